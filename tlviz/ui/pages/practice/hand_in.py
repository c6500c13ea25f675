"""A hand-in: the link of a set, with a student's answers and name."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from tlviz.classroom.files import Found
from tlviz.classroom.gradebook import HandIn, printable
from tlviz.engine.errors import InputError
from tlviz.engine.limits import NAME
from tlviz.engine.work import charge
from tlviz.practice.sets import NamedSet
from tlviz.ui.fields import Fields
from tlviz.ui.html import render
from tlviz.ui.pages.practice.progress import Progress
from tlviz.ui.pages.practice.sets import set_of
from tlviz.ui.view import View

if TYPE_CHECKING:
    from tlviz.ui.pages.practice.page import Practice

VERSION = "1"
CUT_OFF = "It is cut off. Ask for the whole link again."
ENDLESS = "A seed’s list has no end, so it cannot be handed in."


def link_of(page: Practice, name: str) -> str:
    """It says at its start that it has an end, so one that is cut off is known to be."""
    handed_in = replace(page.to_share(Fields([])).with_answers_of(page), student=name)
    return f"handin={VERSION}&{handed_in.link}&end=1"


def student_in(link: Fields) -> str:
    """The name in a link, or "" if it is no hand-in."""
    if link.text("handin", VERSION) != VERSION:
        raise InputError("It comes from a newer version of tlviz.")
    if "handin" in link and "name" not in link:
        raise InputError(CUT_OFF)
    link.texts("end")  # which only marking needs
    return _checked_name(link.text("name", ""))


def _checked_name(text: str) -> str:
    NAME.check(len(text))
    return printable(text)


def read(found: Iterable[Found]) -> Iterator[HandIn | Found]:
    """Each link as a hand-in. Whatever is not one stays a `Found`, and has a fault."""
    for source, link, fault in found:
        source = printable(source)
        try:
            yield Found(source, fault=fault) if fault else _read(source, link)
        except InputError as error:
            yield Found(source, fault=printable(str(error)))


def _read(source: str, text: str) -> HandIn:
    charge(1_000 + len(text))
    link = Fields.of_link(text)
    if re.search("%[0-9A-F]?$", text) and "handin" not in link:
        raise InputError(CUT_OFF)
    if not (name := student_in(link)):
        raise InputError("Its link has no name. It is cut off, or was not made with Hand in.")
    if "seed" in link:
        raise InputError(ENDLESS)
    if "set" not in link and "own" not in link:
        raise InputError("Its link names no set.")
    exercises = set_of(link).without_answers()
    assert isinstance(exercises, NamedSet)
    answers = Progress(exercises).with_progress(link).answers()
    is_cut = "handin" in link and "end" not in link
    return HandIn(source, name, exercises, answers, "It is cut off in its name." if is_cut else "")


def dialog(page: Practice, action: Fields) -> str:
    """It asks for a name, and then gives the link."""
    if not (length := page.exercises.length):
        raise InputError(ENDLESS)
    marks = {n: page.marked(n, answer) for n, answer in page.answers().items()}
    values: dict[str, object] = {
        "missing": [n for n in range(1, length + 1) if n not in marks],
        "unreadable": [n for n in marks if marks[n].fault],
        "changed": [n for n in marks if n in page.solved and not marks[n].is_right],
        "url": "",
    }
    if "as" in action:
        values |= {"name": _name(action), "url": _url(page, action)}
    return render("practice/hand_in", page=page, **values)


def file_view(page: Practice, action: Fields) -> View:
    words = re.findall(r"\w+", f"{page.exercises.name} {_name(action)}")
    text = f"{_url(page, action)}\n"
    return View(
        documents={"Hand-in": text.encode}, file_names={"Hand-in": f"{'-'.join(words)}.txt"}
    )


def _name(action: Fields) -> str:
    if not (name := _checked_name(action.text("as"))):
        raise InputError("Give your name, as your course knows it.")
    return name


def _url(page: Practice, action: Fields) -> str:
    return f"{action.text('address')}#{link_of(page, _name(action))}"

"""Where lessons meet pages: the page behind a link, its still picture, and the check of both."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from markupsafe import Markup

from tlviz.engine.errors import InputError, listing
from tlviz.lessons.lesson import Lesson, first_line, read_lesson
from tlviz.lessons.links import Link, page_link
from tlviz.lessons.markdown import address, at, formula, markup, placed
from tlviz.lessons.tasks import Task
from tlviz.render.svg import svg_markup
from tlviz.ui.fields import Fields
from tlviz.ui.page import Page, Screen
from tlviz.ui.pages.factor.page import Factor
from tlviz.ui.pages.knots.page import Knots
from tlviz.ui.pages.multiply.page import Multiply
from tlviz.ui.pages.practice.page import Practice
from tlviz.ui.pages.states.page import States
from tlviz.ui.pages.words.page import Words

if TYPE_CHECKING:
    from markdown_it.token import Token

_KINDS: list[type[Page]] = [Factor, Multiply, Words, States, Knots, Practice]
LIVE = {kind.route: kind for kind in _KINDS}


@lru_cache(maxsize=256)
def opened(link: Link) -> Page:
    kind = LIVE[link.route]
    fields = Fields.of_link(kind.slide_link(link.fragment))
    page = kind.from_link(fields)
    fields.check_all_read()
    return page


@lru_cache(maxsize=256)
def still(link: Link, title: str = "") -> Markup:
    """One of a page's pictures, or else its first. Pointing at it lights nothing up."""
    pictures = opened(link).view(Screen(is_narrow=True)).pictures
    if title and title not in pictures:
        raise InputError(f"That page has no picture “{title:.40}”. It has {listing([*pictures])}.")
    draw = pictures[title] if title else next(iter(pictures.values()), None)
    return Markup(svg_markup(draw(), has_keys=False) if draw else "")


def html(tokens: "Sequence[Token] | Token", met: set[str] | None = None) -> Markup:
    return Markup(markup(tokens if isinstance(tokens, Sequence) else [tokens], still, met))


@lru_cache(maxsize=32)
def checked(text: str) -> Lesson:
    """A lesson whose every link opens, and whose every formula can be set."""
    lesson = read_lesson(text)
    for line, token in placed(lesson.tokens):
        with at(line):
            if token.type.startswith("math"):
                formula(token)
            elif token.type in ("link_open", "image") and (link := page_link(address(token))):
                _check(link, str(token.attrs.get("title", "")) if token.type == "image" else "")
    for slide in lesson.slides:
        if slide.task and slide.link:
            with at(first_line(slide.labelled["Task"])):
                _check_task(slide.task, opened(slide.link))
    return lesson


def _check_task(task: Task, page: Page) -> None:
    work = page.work()
    is_sum = work is not None and work.terms is not None
    if task.is_on_sum and not is_sum:
        raise InputError("This task needs a sum on Multiply, as in /multiply#e=JW(2).")
    if is_sum != task.is_on_sum or (work is None and not page.drawings()):
        raise InputError("This task needs a stack, and not a sum or the basis.")
    if task.asked and (work is None or task.asked.of(work) is None):
        raise InputError("This question has no answer: its page is unfinished, or too large.")


def _check(link: Link, title: str) -> None:
    try:
        if link.route in LIVE:
            still(link, title)
        else:
            from tlviz.ui.pages.learn import Learn  # which imports this module

            Learn.from_link(fields := Fields.of_link(link.fragment))
            fields.check_all_read()
    except InputError as error:
        raise InputError(f"This link to {link.route.title()} cannot be opened. {error}") from None

"""Marks hand-ins afresh from their answers: a row for each student, a column for each exercise."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from tlviz.classroom.tally import marked
from tlviz.engine.errors import plural, sentences
from tlviz.practice.marking import Answer
from tlviz.practice.sets import NamedSet

Mark = bool | None  # None is for no answer
_JOINERS = "\N{ZERO WIDTH NON-JOINER}\N{ZERO WIDTH JOINER}"  # which some scripts need in names


class HandIn(NamedTuple):
    source: str
    name: str
    exercises: NamedSet
    answers: Mapping[int, Answer]  # by the number of the exercise
    note: str = ""


class Row(NamedTuple):
    source: str
    name: str
    marks: tuple[Mark, ...]
    note: str  # what the lecturer should look into
    is_marked: bool  # one for another set is not

    @property
    def right(self) -> int:
        return self.marks.count(True)


def printable(text: str) -> str:
    r"""On one line, with nothing that could steer a terminal or reverse the text around it.

    >>> printable(" Zoë\n\x1b[2J")
    'Zoë �[2J'
    """
    spaced = " ".join(unicodedata.normalize("NFC", text).split())
    return "".join(c if c.isprintable() or c in _JOINERS else "\ufffd" for c in spaced)


def sets_of(hand_ins: Iterable[HandIn]) -> list[NamedSet]:
    """The commonest first."""
    return [chosen for chosen, _ in Counter(own.exercises for own in hand_ins).most_common()]


def set_title(chosen: NamedSet) -> str:
    """
    >>> set_title(NamedSet.of("week3", 2, None, None))
    '“week3” (type A, level 2, 10 exercises)'
    """
    size = plural(chosen.length, "exercise")
    return f"“{chosen.name}” (type {chosen.family.name}, level {chosen.level}, {size})"


def rows_of(hand_ins: Iterable[HandIn], chosen: NamedSet) -> Iterator[Row]:
    """Each is marked as it comes, and only its name is kept."""

    @lru_cache(maxsize=256)  # many students give the same answer
    def mark(number: int, answer: Answer | None) -> Mark:
        return None if answer is None else marked(chosen.exercise(number), answer).is_right

    first_sources: dict[str, str] = {}
    for source, name, exercises, answers, note in hand_ins:
        if exercises != chosen:
            why = f"It is for another set, {set_title(exercises)}, so it is not marked."
            yield Row(source, name, (None,) * chosen.length, sentences(note, why), False)
            continue
        if first := first_sources.get(name.casefold()):
            note = sentences(note, f"It is a second hand-in under this name, after {first}.")
        first_sources.setdefault(name.casefold(), source)
        marks = tuple(mark(n, answers.get(n)) for n in range(1, chosen.length + 1))
        yield Row(source, name, marks, note, True)


def by_name(rows: Iterable[Row]) -> list[Row]:
    """An accented letter sorts with its plain one, and 9 comes before 10."""

    def key(row: Row) -> str:
        plain = unicodedata.normalize("NFKD", row.name).casefold()
        return re.sub("[0-9]+", lambda number: number[0].zfill(20), plain)

    return sorted(rows, key=key)


def table(rows: Iterable[Row], length: int) -> Iterator[list[str | int]]:
    """For a spreadsheet: 1 is right, 0 is wrong, and no answer is empty."""
    yield ["Name", *range(1, length + 1), "Right", "File", "Note"]
    for row in rows:
        marks: list[str | int] = ["" if mark is None else int(mark) for mark in row.marks]
        yield [row.name, *marks, row.right if row.is_marked else "", row.source, row.note]

"""What a slide can ask for, and how the engine checks it."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from typing import NamedTuple

from tlviz.engine.coxeter.counting import class_count, reduced_word_count
from tlviz.engine.coxeter.permutation import length, permutation_of
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.columns import Columns
from tlviz.engine.diagrams.diagram import Diagram, widened
from tlviz.engine.diagrams.edges import edge_name, is_propagating
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.errors import InputError, listing, plural
from tlviz.engine.limits import PAGE
from tlviz.notation.reader import read_diagram, read_word
from tlviz.notation.writer import subscripted


class Work(NamedTuple):
    """What a student has made on a page."""

    diagram: Diagram  # on Words, that of the word in the algebra
    loops: int = 0
    word: Word = ()
    stack: tuple[Diagram, ...] = ()


class Count(NamedTuple):
    noun: str
    of: Callable[[Work], int | None]  # None is past the limit on counting
    sentence: str = "So far it has {}."


def _boxes(work: Work, is_wanted: Callable[[int], bool]) -> int:
    return sum(is_wanted(len(factor(diagram).word)) for diagram in work.stack)


def _w(work: Work) -> tuple[int, ...]:
    return permutation_of(work.word, work.diagram.strands)


_DIAGRAM = {
    "strands": Count("strand", lambda w: w.diagram.strands),
    "through": Count("propagating edge", lambda w: sum(map(is_propagating, w.diagram.edges))),
    "loops": Count("loop", lambda w: w.loops),
    "factors": Count("factor", lambda w: len(factor(w.diagram).word), "So far it needs {}."),
    "rows": Count("row", lambda w: len(factor(w.diagram).rows)),
    "arrows": Count("arrow", lambda w: len(factor(w.diagram).arrows)),
}
_STACK = {
    "simple": Count("simple diagram", lambda w: _boxes(w, lambda letters: letters == 1)),
    "others": Count("other diagram", lambda w: _boxes(w, lambda letters: letters > 1)),
}
_WORD = {
    "strands": _DIAGRAM["strands"],
    "letters": Count("letter", lambda w: len(w.word)),
    "length": Count("letter", lambda w: length(_w(w)), "So far it reduces to {}."),
    "words": Count("reduced word", lambda w: reduced_word_count(_w(w), PAGE)),
    "classes": Count("commutation class", lambda w: class_count(_w(w), PAGE)),
}
COUNTS = {"factor": _DIAGRAM, "multiply": _DIAGRAM | _STACK, "words": _WORD}
_SIGNS = {"=": operator.eq, ">=": operator.ge, "<=": operator.le}

# Each of these says how some work falls short, or else gives "".
Condition = Callable[[Work], str]


class Task(NamedTuple):
    """Either something to make, or a number to give."""

    text: str
    conditions: tuple[Condition, ...] = ()
    asked: Count | None = None

    def shortfall(self, work: Work | None, answer: int | None = None) -> str:
        """What is still wrong, or "" if the task is done."""
        if work is None:
            return "Give every node its edge."
        if self.asked:
            return "" if answer is not None and answer == self.asked.of(work) else "Try again."
        return next(filter(None, (condition(work) for condition in self.conditions)), "")


def read_task(text: str, route: str) -> Task:
    """
    >>> read_task("d2 = 2 and rows <= 3", "factor").shortfall(Work(Diagram.from_word([2])))
    'So far it has 1 factor $d₂$.'
    """
    if asked := re.fullmatch(r"\s*ask\s+(\w+)\s*", text):
        return Task(text, asked=_count(asked[1], route))
    return Task(text, tuple(_condition(part, route) for part in text.split(" and ")))


def _count(name: str, route: str) -> Count:
    if route != "words" and (found := re.fullmatch(r"(d|column)([1-9][0-9]?)", name)):
        i = int(found[2])
        if found[1] == "d":
            sentence = f"So far it has {{}} ${subscripted('d', i)}$."
            return Count("factor", lambda w: factor(w.diagram).word.count(i), sentence)
        sentence = f"So far it has {{}} across column {i}."
        return Count("edge", lambda w: sum(Columns.of(w.diagram).edge_counts[i : i + 1]), sentence)
    if name not in COUNTS[route]:
        names = [*COUNTS[route], *(() if route == "words" else ("d2", "column2"))]
        raise InputError(
            f"A task cannot count “{name:.20}” on {route.title()}. "
            f"It can count {listing(names, most=20)}."
        )
    return COUNTS[route][name]


def _condition(text: str, route: str) -> Condition:
    name, _, value = (part.strip() for part in text.partition("="))
    if name == "word" and route == "words":
        word = read_word(value, None, PAGE)[0]
        return lambda work: "" if work.word == word else "Keep going."
    if name == "diagram" and route != "words":
        target = read_diagram(value, None, PAGE)
        if target.loops:
            raise InputError("Give the diagram without its loops, and add “and loops = …”.")
        return lambda work: _unlike(work.diagram, target.diagram)
    if not (found := re.fullmatch(r"\s*(\w+)\s*([<>]?=)\s*([0-9]{1,30})\s*", text)):
        goal = "word = s2 s1" if route == "words" else "diagram = d2 d1"
        raise InputError(
            f"“{text.strip():.40}” cannot be checked. Write, for example, `strands = 4`, "
            f"`{goal}` or `ask strands`."
        )
    count, holds, wanted = _count(found[1], route), _SIGNS[found[2]], int(found[3])

    def condition(work: Work) -> str:
        if (number := count.of(work)) is None:
            return "That is past the limit on counting."
        return "" if holds(number, wanted) else count.sentence.format(plural(number, count.noun))

    return condition


def _unlike(made: Diagram, target: Diagram) -> str:
    """Vertical strands on the right make no difference."""
    k = max(made.strands, target.strands)
    wrong = [edge for edge in widened(made, k).edges if edge not in widened(target, k).edges]
    if not wrong:
        return ""
    return f"So far it has the edge ${edge_name(wrong[0])}$, which does not belong."

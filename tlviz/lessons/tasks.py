"""What a slide can ask for, and how the engine checks it."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from typing import NamedTuple

from tlviz.engine.algebra.value import Value
from tlviz.engine.coxeter.group import GroupElement, group_element
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram, closed_loops, widened
from tlviz.engine.diagrams.edges import is_propagating
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.errors import InputError, listing, plural
from tlviz.engine.knots.bracket import jones
from tlviz.engine.knots.braid import Braid
from tlviz.engine.limits import PAGE
from tlviz.engine.link_states.module import Module
from tlviz.engine.link_states.state import LinkState, act
from tlviz.notation.braids import read_braid
from tlviz.notation.reader import read_diagram, read_word
from tlviz.notation.states import read_state
from tlviz.notation.writer import difference, subscripted, typeset_type


class Work(NamedTuple):
    """What a student has made on a page."""

    diagram: Diagram  # on Words, that of the word in the algebra
    loops: int = 0
    twos: int = 0
    word: Word = ()
    stack: tuple[Diagram, ...] = ()
    terms: int | None = None  # of a sum, which stands in place of the stack
    state: LinkState = LinkState(1)  # on which the diagram acts
    at: Value = Value.rational(2)
    braid: Braid = Braid((), 1)


class Count(NamedTuple):
    noun: str
    of: Callable[[Work], int | None]  # None is past the limit on counting
    sentence: str = "So far it has {}."


def _boxes(work: Work, is_wanted: Callable[[int], bool]) -> int:
    return sum(is_wanted(len(factor(diagram).word)) for diagram in work.stack)


def _w(work: Work) -> GroupElement:
    return group_element(work.word, work.diagram.type)


def _module(work: Work) -> Module:
    return Module(work.state.strands, work.state.through)


_DIAGRAM = {
    "strands": Count("strand", lambda w: w.diagram.strands),
    "through": Count("propagating edge", lambda w: sum(map(is_propagating, w.diagram.edges))),
    "loops": Count("loop", lambda w: w.loops),
    "twos": Count("factor", lambda w: w.twos, "So far it has {} of 2."),
    "staying": Count("loop", lambda w: len(w.diagram.decoration.loops), "So far it has {} in it."),
    "factors": Count("factor", lambda w: len(factor(w.diagram).word), "So far it needs {}."),
    "rows": Count("row", lambda w: len(factor(w.diagram).rows)),
    "arrows": Count("arrow", lambda w: len(factor(w.diagram).arrows)),
}
_STACK = {
    "simple": Count("simple diagram", lambda w: _boxes(w, lambda letters: letters == 1)),
    "others": Count("other diagram", lambda w: _boxes(w, lambda letters: letters > 1)),
}
_SUM = {
    "terms": Count("term", lambda w: w.terms),
    "closure": Count("loop", lambda w: len(closed_loops(w.diagram)), "So far its closure has {}."),
    "vanishing": Count("", lambda w: w.at.order or 0, "Try another value."),
}
_WORD = {
    "strands": _DIAGRAM["strands"],
    "letters": Count("letter", lambda w: len(w.word)),
    "length": Count("letter", lambda w: _w(w).length, "So far it reduces to {}."),
    "words": Count("reduced word", lambda w: _w(w).word_count(PAGE)),
    "classes": Count("commutation class", lambda w: _w(w).class_count(PAGE)),
}
_STATE = {
    "strands": _DIAGRAM["strands"],
    "loops": Count("loop", lambda w: w.loops, "So far the action closes {}."),
    "through": Count("through strand", lambda w: w.state.through),
    "lost": Count("through strand", lambda w: act(w.diagram, w.state).lost, "So far it loses {}."),
    "dimension": Count("state", lambda w: _module(w).dimension, "So far the basis has {}."),
    "rank": Count("independent row", lambda w: _module(w).rank(w.at)),
}
_BRAID = {
    "strands": _DIAGRAM["strands"],
    "crossings": Count("crossing", lambda w: len(w.braid.word)),
    "components": Count("component", lambda w: w.braid.components),
    "writhe": Count("", lambda w: w.braid.writhe, "So far its writhe is {}."),
}
COUNTS = {"factor": _DIAGRAM, "multiply": _DIAGRAM | _STACK | _SUM, "words": _WORD}
COUNTS |= {"states": _STATE, "knots": _BRAID}
_FACTORED = ("factor", "multiply")  # the pages on which a task can look at a diagram's factors
_GOALS = {"words": "word = s2 s1", "states": "state = ()|", "knots": "jones = trefoil"}
_SIGNS = {"=": operator.eq, ">=": operator.ge, "<=": operator.le}

# Each of these says how some work falls short, or else gives "".
Condition = Callable[[Work], str]


class Task(NamedTuple):
    """Either something to make, or a number to give."""

    text: str
    conditions: tuple[Condition, ...] = ()
    asked: Count | None = None

    @property
    def is_on_sum(self) -> bool:
        return not _SUM.keys().isdisjoint(re.findall("[a-z]+", self.text))

    def shortfall(self, work: Work | None, answer: int | None = None) -> str:
        """What is still wrong, or "" if the task is done."""
        if work is None:
            return "Give every node its edge."
        if self.is_on_sum == (work.terms is None):
            return "Type a sum." if self.is_on_sum else "This task needs a stack, and not a sum."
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
    if route in _FACTORED and (found := re.fullmatch(r"(d|column)([1-9][0-9]?)", name)):
        i = int(found[2])
        if found[1] == "d":
            sentence = f"So far it has {{}} ${subscripted('d', i)}$."
            return Count("factor", lambda w: factor(w.diagram).word.count(i), sentence)
        sentence = f"So far it has {{}} across column {i}."
        return Count("edge", lambda w: 2 * [*map(abs, factor(w.diagram).word)].count(i), sentence)
    if name not in COUNTS[route]:
        names = [*COUNTS[route], *(("d2", "column2") if route in _FACTORED else ())]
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
    if name == "state" and route == "states":
        state = read_state(value)
        return lambda work: "" if work.state == state else "Keep going."
    if name == "jones" and route == "knots":
        polynomial = jones(read_braid(value, None, PAGE))
        return lambda work: (
            "" if jones(work.braid) == polynomial else "Its polynomial still differs."
        )
    if name == "diagram" and route in _FACTORED:
        target = read_diagram(value, None, PAGE)
        if target.twos:
            raise InputError("Give the diagram without its 2s, and add “and twos = …”.")
        if target.loops:
            raise InputError("Give the diagram without its loops, and add “and loops = …”.")
        return lambda work: _unlike(work.diagram, target.diagram)
    if not (found := re.fullmatch(r"\s*(\w+)\s*([<>]?=)\s*(-?[0-9]{1,30})\s*", text)):
        goal = _GOALS.get(route, "diagram = d2 d1")
        raise InputError(
            f"“{text.strip():.40}” cannot be checked. Write, for example, `strands = 4`, "
            f"`{goal}` or `ask strands`."
        )
    count, holds, wanted = _count(found[1], route), _SIGNS[found[2]], int(found[3])

    def condition(work: Work) -> str:
        if (number := count.of(work)) is None:
            return "That is past the limit on counting."
        amount = plural(number, count.noun) if count.noun else number
        return "" if holds(number, wanted) else count.sentence.format(amount)

    return condition


def _unlike(made: Diagram, target: Diagram) -> str:
    """Vertical strands on the right make no difference."""
    if made.type.is_a and target.type.is_a:
        k = max(made.strands, target.strands)
        made, target = widened(made, k), widened(target, k)
    elif made.type != target.type:
        return f"So far it has type ${typeset_type(made.type)}$."
    return "" if made == target else f"So far it has {difference(made, target)}."

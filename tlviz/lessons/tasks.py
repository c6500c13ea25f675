"""The language of a slide's task. Each page gives its own `TaskRules`, for its own kind of work."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from tlviz.engine.basis.statistics import NAMES, Statistic, find_statistic
from tlviz.engine.errors import InputError, listing, plural
from tlviz.notation.conditions import clauses, comparison_in
from tlviz.practice.marking import ShownAnswer

Work = TypeVar("Work", contravariant=True)
# A condition gives a sentence on how some work falls short, or "" if it is met.
Condition = Callable[[Work], str]


class Count(NamedTuple, Generic[Work]):
    """A number that a task can compare, as in `loops >= 2`, or ask for, as in `ask loops`."""

    noun: str
    # None is past the limit on counting. Several numbers must each pass a comparison.
    of: Callable[[Work], int | Collection[int] | None]
    sentence: str = "So far it has {}."


@dataclass(frozen=True)
class TaskRules(Generic[Work]):
    """What a task can check on one page."""

    counts: Mapping[str, Count[Work]]
    # Each reads the text after its name, as in `diagram = d2 d1`.
    goals: Mapping[str, Callable[[str], Condition[Work]]]
    example: str  # of a goal, for a message
    shown: Callable[[Work], ShownAnswer]  # on the wall of a class's answers
    # Gives the count for one of a diagram's statistics, if the work has them.
    statistic: Callable[[Statistic], Count[Work]] | None = None
    # Given a task's text, a condition that goes before those that it states.
    implied: Callable[[str], Condition[Work]] | None = None


class Task(NamedTuple):
    """Either something to make, or a number to give."""

    text: str
    conditions: tuple[Condition[Any], ...]
    asked: Count[Any] | None = None

    def shortfall(self, work: object, answer: int | None = None) -> str:
        """What is still wrong, or "" if the task is done. Unfinished work is None."""
        if work is None:
            return "Give every node its edge."
        for condition in self.conditions:
            if message := condition(work):
                return message
        if self.asked and (answer is None or answer != self.asked.of(work)):
            return "Try again."
        return ""


def read_task(text: str, rules: TaskRules[Work], route: str) -> Task:
    """
    >>> rules = TaskRules({"letters": Count("letter", len)}, {}, "", ShownAnswer)
    >>> read_task("letters >= 2 and letters <= 3", rules, "words").shortfall((1,))
    'So far it has 1 letter.'
    """
    implied = (rules.implied(text),) if rules.implied else ()
    if asked := re.fullmatch(r"\s*ask\s+(\w+)\s*", text):
        return Task(text, implied, _count(asked[1], rules, route))
    stated = (_condition(part, rules, route) for part in clauses(text))
    return Task(text, (*implied, *stated))


def _count(name: str, rules: TaskRules[Work], route: str) -> Count[Work]:
    if name in rules.counts:
        return rules.counts[name]
    if rules.statistic and (statistic := find_statistic(name)):
        return rules.statistic(statistic)
    names = [*rules.counts, *(NAMES if rules.statistic else ())]
    raise InputError(
        f"A task cannot count “{name:.20}” on {route.title()}. "
        f"It can count {listing(names, most=None)}."
    )


def _condition(text: str, rules: TaskRules[Work], route: str) -> Condition[Work]:
    name, _, value = (part.strip() for part in text.partition("="))
    if name in rules.goals:
        return rules.goals[name](value)
    if not (comparison := comparison_in(text)):
        raise InputError(
            f"“{text.strip():.40}” cannot be checked. Write, for example, `strands = 4`, "
            f"`{rules.example}` or `ask strands`."
        )
    count = _count(comparison.name, rules, route)

    def condition(work: Work) -> str:
        if (found := count.of(work)) is None:
            return "That is past the limit on counting."
        for number in [found] if isinstance(found, int) else found:
            if not comparison.holds(number):
                return count.sentence.format(plural(number, count.noun) if count.noun else number)
        return ""

    return condition

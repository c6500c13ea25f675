"""The language of a slide's task. Each page gives its own `TaskRules`, for its own kind of work."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from tlviz.engine.errors import InputError, listing, plural

Work = TypeVar("Work", contravariant=True)
# A condition gives a sentence on how some work falls short, or "" if it is met.
Condition = Callable[[Work], str]

_COMPARISONS = {"=": operator.eq, ">=": operator.ge, "<=": operator.le}


class Count(NamedTuple, Generic[Work]):
    """A number that a task can compare, as in `loops >= 2`, or ask for, as in `ask loops`."""

    noun: str
    of: Callable[[Work], int | None]  # None is past the limit on counting
    sentence: str = "So far it has {}."


@dataclass(frozen=True)
class TaskRules(Generic[Work]):
    """What a task can check on one page."""

    counts: Mapping[str, Count[Work]]
    # Each reads the text after its name, as in `diagram = d2 d1`.
    goals: Mapping[str, Callable[[str], Condition[Work]]]
    example: str  # of a goal, for a message
    # Counts whose names end in a number, as `column2` does.
    numbered: Mapping[str, Callable[[int], Count[Work]]] = field(default_factory=dict)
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
    >>> rules = TaskRules({"letters": Count("letter", len)}, {}, "")
    >>> read_task("letters >= 2 and letters <= 3", rules, "words").shortfall((1,))
    'So far it has 1 letter.'
    """
    implied = (rules.implied(text),) if rules.implied else ()
    if asked := re.fullmatch(r"\s*ask\s+(\w+)\s*", text):
        return Task(text, implied, _count(asked[1], rules, route))
    stated = (_condition(part, rules, route) for part in text.split(" and "))
    return Task(text, (*implied, *stated))


def _count(name: str, rules: TaskRules[Work], route: str) -> Count[Work]:
    found = re.fullmatch(r"([a-z]+)([1-9][0-9]?)", name)
    if found and found[1] in rules.numbered:
        return rules.numbered[found[1]](int(found[2]))
    if name not in rules.counts:
        names = [*rules.counts, *(f"{prefix}2" for prefix in rules.numbered)]
        raise InputError(
            f"A task cannot count “{name:.20}” on {route.title()}. "
            f"It can count {listing(names, most=20)}."
        )
    return rules.counts[name]


def _condition(text: str, rules: TaskRules[Work], route: str) -> Condition[Work]:
    name, _, value = (part.strip() for part in text.partition("="))
    if name in rules.goals:
        return rules.goals[name](value)
    if not (found := re.fullmatch(r"\s*(\w+)\s*([<>]?=)\s*(-?[0-9]{1,30})\s*", text)):
        raise InputError(
            f"“{text.strip():.40}” cannot be checked. Write, for example, `strands = 4`, "
            f"`{rules.example}` or `ask strands`."
        )
    count = _count(found[1], rules, route)
    compare, wanted = _COMPARISONS[found[2]], int(found[3])

    def condition(work: Work) -> str:
        if (number := count.of(work)) is None:
            return "That is past the limit on counting."
        amount = plural(number, count.noun) if count.noun else number
        return "" if compare(number, wanted) else count.sentence.format(amount)

    return condition

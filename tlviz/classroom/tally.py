"""Marks a class's answers, and counts those that are equal."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol, TypeVar

from tlviz.engine.errors import InputError
from tlviz.engine.limits import ANSWER_WORK, Limit
from tlviz.engine.work import charge
from tlviz.practice.marking import ShownAnswer, Verdict

A = TypeVar("A", contravariant=True)


class Markable(Protocol[A]):
    """An exercise, or a lesson's task."""

    def shown(self, answer: A) -> ShownAnswer: ...

    def mark(self, answer: A) -> Verdict: ...


class Marked(NamedTuple):
    key: str | None  # which equal answers share. One that cannot be read has none.
    is_right: bool
    fault: str = ""  # why it cannot be read


class Group(NamedTuple):
    """Equal answers. A task can tell two such words apart, so they also have one verdict."""

    key: str | None
    is_right: bool
    answer: str  # one of them
    size: int


class Tally(NamedTuple):
    """The answers to a question, in each round in which it was asked."""

    answers: list[tuple[str, list[int]]]  # with their counts, the last round's commonest first
    totals: list[int]
    right: list[int]
    unreadable: list[int]


def marked(question: Markable[A], answer: A, work: Limit = ANSWER_WORK) -> Marked:
    """An answer that takes too much work counts as unreadable, and holds up no other."""
    charge(1_000)
    try:
        with work.on_work():
            return Marked(question.shown(answer).key, question.mark(answer).is_right)
    except InputError as error:
        return Marked(None, False, str(error))


def tally(rounds: Sequence[Iterable[Group]]) -> Tally:
    """
    >>> first, second = [Group("a", False, "d1", 5)], [Group("b", True, "d2", 3)]
    >>> tally([first, [*second, Group(None, False, "?", 1)]])
    Tally(answers=[('d2', [0, 3]), ('d1', [5, 0])], totals=[5, 4], right=[0, 3], unreadable=[0, 1])
    """
    found: dict[tuple[str, bool], tuple[str, list[int]]] = {}
    totals, right, unreadable = ([0] * len(rounds) for _ in range(3))
    for n, groups in enumerate(rounds):
        for key, is_right, answer, size in groups:
            totals[n] += size
            right[n] += size if is_right else 0
            if key is None:
                unreadable[n] += size
            else:
                _, counts = found.setdefault((key, is_right), (answer, [0] * len(rounds)))
                counts[n] += size
    # Ties keep the order of their keys, so that the wall does not shuffle as answers arrive.
    answers = [found[key] for key in sorted(found)]
    answers.sort(key=lambda own: own[1][::-1], reverse=True)
    return Tally(answers, totals, right, unreadable)

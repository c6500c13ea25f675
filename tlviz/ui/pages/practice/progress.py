"""A student's progress through a set, and how that of two tabs or visits is merged."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass, field, replace
from typing import Self

from tlviz.classroom.tally import Marked, marked
from tlviz.practice.marking import Answer
from tlviz.ui.fields import Fields, Pairs, commas, fragment
from tlviz.ui.pages.practice.answers import answer_in, answer_link, answer_of, answer_pairs
from tlviz.ui.pages.practice.sets import Exercises

LAST = 1_000_000  # the highest number of an exercise, in the endless list of a seed


@dataclass(frozen=True)
class Progress:
    exercises: Exercises
    number: int = 1  # one past a set's last exercise is its summary
    solved: frozenset[int] = frozenset()
    # The work on the current exercise.
    answer: Answer = field(default_factory=Answer)
    hints: int = 0  # how many are shown
    is_checked: bool = False
    shows_where: bool = False  # whether the picture of the mistake is shown
    # The work on other exercises, each as its number and its part of a link.
    kept: tuple[tuple[int, str], ...] = ()
    missed: frozenset[int] = frozenset()  # those with a wrong Check, or whose solution was read
    retried: frozenset[int] = frozenset()  # those missed before the misses were tried again
    # In the same form as `kept`, each right answer that has since been changed or cleared.
    accepted: tuple[tuple[int, str], ...] = ()

    @property
    def end(self) -> int:
        """The highest `number`, which is that of the summary if the set has one."""
        return self.exercises.length + 1 if self.exercises.length else LAST

    @property
    def is_solved(self) -> bool:
        return self.number in self.solved

    @property
    def misses(self) -> list[int]:
        """The exercises that are not solved, or were missed on the way."""
        clean = self.solved - self.missed
        return [n for n in range(1, (self.exercises.length or 0) + 1) if n not in clean]

    def answers(self) -> dict[int, Answer]:
        """For each exercise that has one: the answer that was accepted, or else the last."""
        links = self._all_work() | dict(self.accepted)
        answers = {number: answer_of(links[number]) for number in sorted(links)}
        return {number: answer for number, answer in answers.items() if any(answer)}

    def marked(self, number: int, answer: Answer) -> Marked:
        return marked(self.exercises.exercise(number), answer)

    def with_answers_of(self, other: Progress) -> Self:
        """With nothing of the other's hints and misses."""
        answers = other.answers()
        solved = (other.solved | dict(other.accepted).keys()) & answers.keys()
        work = {
            n: answer_link(answer) + "&checked=1" * (n in solved) for n, answer in answers.items()
        }
        return replace(self, solved=frozenset(solved))._at(1, work)

    def with_progress(self, link: Fields) -> Self:
        bounds = self.exercises.length or LAST, "An exercise"
        return replace(
            self,
            number=link.number("n", 1, self.end, default=1),
            solved=link.numbers("solved", *bounds),
            kept=link.numbered("kept", *bounds),
            missed=link.numbers("missed", *bounds),
            retried=link.numbers("retried", *bounds),
            accepted=link.numbered("accepted", *bounds),
        )._with_work(link)

    def _progress_pairs(self) -> Pairs:
        yield "n", self.number if self.number > 1 else None
        yield "solved", commas(self.solved)
        yield "missed", commas(self.missed)
        yield "retried", commas(self.retried)
        yield from self._work_pairs()
        yield from (("kept", f"{number}:{work}") for number, work in self.kept)
        yield from (("accepted", f"{number}:{answer}") for number, answer in self.accepted)

    def _with_work(self, link: Fields) -> Self:
        return replace(
            self,
            answer=answer_in(link),
            hints=link.number("hints", 0, 99, default=0),
            is_checked=bool(link.number("checked", 0, 1, default=0)),
            shows_where=bool(link.number("where", 0, 1, default=0)),
        )

    def _work_pairs(self) -> Pairs:
        yield from answer_pairs(self.answer)
        yield "hints", self.hints or None
        yield "checked", 1 if self.is_checked else None
        yield "where", 1 if self.shows_where else None

    def _all_work(self) -> dict[int, str]:
        """The work on each exercise that has any, the current one included."""
        work = dict(self.kept) | {self.number: fragment(self._work_pairs())}
        return {number: link for number, link in work.items() if link}

    def _at(self, number: int, all_work: dict[int, str]) -> Self:
        """The page at an exercise, with its work opened and the rest kept."""
        page = self._with_work(Fields.of_link(all_work.get(number, "")))
        kept = tuple((n, link) for n, link in all_work.items() if n != number)
        return replace(page, number=number, kept=kept)

    def _answering(self, answer: Answer) -> Self:
        page = self if answer == self.answer else self._keeping_accepted({self.number})
        return replace(page, answer=answer, is_checked=False, shows_where=False)

    def _keeping_accepted(self, numbers: Set[int]) -> Self:
        """Before the work on these exercises changes. What solved them is still handed in."""
        if not (numbers := numbers & self.solved):
            return self
        accepted = dict(self.accepted)
        for n, answer in self.answers().items():
            # Progress that was stored with no `accepted` may have a later, wrong answer here.
            if n in numbers - accepted.keys() and self.marked(n, answer).is_right:
                accepted[n] = answer_link(answer)
        return replace(self, accepted=tuple(sorted(accepted.items())))

    def _with_solve(self) -> Self:
        accepted = tuple((n, answer) for n, answer in self.accepted if n != self.number)
        return replace(self, solved=self.solved | {self.number}, accepted=accepted)

    def _with_miss(self) -> Self:
        """Once an exercise is solved, trying other answers costs nothing."""
        return self if self.is_solved else replace(self, missed=self.missed | {self.number})

    def _merged(self, other: Self, number: int) -> Self:
        """The progress of both, at an exercise. A retry replaces the try before it."""
        first = self._forgetting(other._retried_since(self))
        second = other._forgetting(self._retried_since(other))
        ours, theirs = first._all_work(), second._all_work()
        solved_only_there = {n: theirs[n] for n in second.solved - first.solved if n in theirs}
        page = replace(
            self,
            solved=first.solved | second.solved,
            missed=(first.missed - second.solved) | second.missed,  # as in `_with_miss`
            retried=self.retried | other.retried,
            accepted=tuple(sorted((dict(second.accepted) | dict(first.accepted)).items())),
        )
        return page._at(number, theirs | ours | solved_only_there)

    def _retried_since(self, other: Self) -> frozenset[int]:
        """The exercises that were retried here, where the other has an earlier try."""
        mended = (self.retried & self.solved & other.missed) - self.missed
        return (self.retried - other.retried) | mended

    def _forgetting(self, numbers: Set[int]) -> Self:
        """Without the marks and the work of these exercises."""
        page = self._keeping_accepted(numbers)
        page = replace(page, solved=self.solved - numbers, missed=self.missed - numbers)
        return page._at(
            self.number, {n: w for n, w in self._all_work().items() if n not in numbers}
        )

    def _retrying(self, misses: list[int]) -> Self:
        page = replace(self._forgetting({*misses}), retried=self.retried | {*misses})
        return page._at(misses[0], page._all_work())

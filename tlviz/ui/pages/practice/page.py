"""The Practice page: exercises that mark themselves. The link holds the set and all progress."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Self

from tlviz.engine.diagrams.columns import Columns, Region
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE, WORKSHEET
from tlviz.notation.numbers import whole
from tlviz.notation.writer import drawing_text
from tlviz.practice.kinds import KINDS, MIXED, examples, kinds_in
from tlviz.practice.kinds.base import Exercise
from tlviz.practice.levels import LEVELS
from tlviz.practice.marking import Answer
from tlviz.practice.sets import NamedSet
from tlviz.practice.worksheet import worksheet
from tlviz.scene.diagrams.box import Box
from tlviz.scene.diagrams.diagram import cells, curved_columns
from tlviz.ui.edits import EDITS
from tlviz.ui.fields import Fields, Pairs, commas, fragment
from tlviz.ui.html import render
from tlviz.ui.page import Page, unknown
from tlviz.ui.pager import Pager
from tlviz.ui.pages.practice.sets import (
    Exercises,
    changed,
    composed,
    left_out,
    renamed,
    set_of,
    set_pairs,
)
from tlviz.ui.view import Canvas, Screen, View

LAST = 1_000_000  # the highest number of an exercise, in the endless list of a seed
ROW_LENGTH = 10  # of the row of exercises' numbers


@dataclass(frozen=True)
class Practice(Page):
    route = "practice"
    plots = ("diagram",)
    purpose = "Exercises that mark themselves, with hints."
    sample = "set=sample&kind=shade"
    share_title = "this set of exercises"
    dialogs = ("compose",)
    is_exercise = True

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
    remark: str = field(default="", compare=False)  # on the action that led here

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        exercises = set_of(link)
        bounds = exercises.length or LAST, "An exercise"
        return cls(
            exercises,
            link.number("n", 1, _end(exercises), default=1),
            link.numbers("solved", *bounds),
            kept=link.numbered("kept", *bounds),
            missed=link.numbers("missed", *bounds),
            retried=link.numbers("retried", *bounds),
        )._with_work(link)

    def _with_work(self, link: Fields) -> Self:
        regions = (item.partition(".") for item in link.items("shaded"))
        shaded = frozenset(
            Region(whole(column, 1, 99, "A column"), whole(depth, 0, 99, "A depth"))
            for column, _, depth in regions
        )
        edges, text, twos = (link.text(name, "") for name in ("edges", "answer", "twos"))
        return replace(
            self,
            answer=Answer(text, twos, edges, shaded),
            hints=link.number("hints", 0, 99, default=0),
            is_checked=bool(link.number("checked", 0, 1, default=0)),
            shows_where=bool(link.number("where", 0, 1, default=0)),
        )

    def pairs(self) -> Pairs:
        yield from set_pairs(self.exercises)
        yield "n", self.number if self.number > 1 else None
        yield "solved", commas(self.solved)
        yield "missed", commas(self.missed)
        yield "retried", commas(self.retried)
        yield from self._work_pairs()
        yield from (("kept", f"{number}:{work}") for number, work in self.kept)

    def _work_pairs(self) -> Pairs:
        regions = sorted(self.answer.shaded)
        yield "shaded", ",".join(f"{column}.{depth}" for column, depth in regions)
        yield "edges", self.answer.edges
        yield "answer", self.answer.text
        yield "twos", self.answer.twos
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

    def _stored(self, action: Fields) -> Self:
        """The same set, as another tab or visit left it."""
        other = self.from_link(Fields.of_link(action.text("with")))
        if other.exercises != self.exercises:
            raise InputError("That progress belongs to another set of exercises.")
        return other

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
        )
        return page._at(number, theirs | ours | solved_only_there)

    def _retried_since(self, other: Self) -> frozenset[int]:
        """The exercises that were retried here, where the other has an earlier try."""
        mended = (self.retried & self.solved & other.missed) - self.missed
        return (self.retried - other.retried) | mended

    def _forgetting(self, numbers: Set[int]) -> Self:
        """Without the marks and the work of these exercises."""
        page = replace(self, solved=self.solved - numbers, missed=self.missed - numbers)
        return page._at(
            self.number, {n: w for n, w in self._all_work().items() if n not in numbers}
        )

    def _retrying(self, misses: list[int]) -> Self:
        page = replace(self._forgetting({*misses}), retried=self.retried | {*misses})
        return page._at(misses[0], page._all_work())

    def presented(self) -> Self:
        """Only unfinished work on the exercise in view is left."""
        if self.is_summary:
            return self.shared()
        is_over = self.is_solved or self._shows_solution
        work = {} if is_over else {self.number: fragment(self._work_pairs())}
        return self.shared()._at(self.number, work)

    @property
    def _shows_solution(self) -> bool:
        return self.hints >= len(self.exercise.hints())

    def shared(self) -> Self:
        return type(self)(self.exercises)

    def as_slide(self) -> Self | None:
        return None if self.is_summary else type(self)(self.exercises, self.number)

    @classmethod
    def slide_link(cls, link: str) -> str:
        fields = Fields.of_link(link)
        names_a_set = any(name in fields for name in ("set", "seed", "own"))
        return link if names_a_set else f"{link}&set=lesson"

    @property
    def is_solved(self) -> bool:
        return self.number in self.solved

    def notice(self, name: str) -> str:
        if self.remark:
            return render("notices/undoable", text=self.remark)
        return ""

    @property
    def place(self) -> str:
        return self.shared().link + f" {self.number}"

    @property
    def kinds(self) -> dict[str, str]:
        """The title of each kind that the set's type has, by its name."""
        return {kind: KINDS[kind].title for kind in kinds_in(self.exercises.family)}

    @property
    def set_to_compose(self) -> NamedSet:
        """What the Compose dialog starts from."""
        if isinstance(self.exercises, NamedSet):
            return self.exercises
        return NamedSet.of(self.exercises.name, self.exercises.level, MIXED, None)

    @property
    def own_examples(self) -> list[str]:
        return examples()

    @property
    def is_summary(self) -> bool:
        return self.number > (self.exercises.length or LAST)

    @property
    def misses(self) -> list[int]:
        """The exercises that are not solved, or were missed on the way."""
        clean = self.solved - self.missed
        return [n for n in range(1, (self.exercises.length or 0) + 1) if n not in clean]

    @property
    def following(self) -> int:
        """The next exercise that is not solved yet, or else the summary."""
        end = _end(self.exercises)
        return next((n for n in range(self.number + 1, end) if n not in self.solved), end)

    @property
    def exercise(self) -> Exercise:
        if self.is_summary:
            raise InputError("This is the summary. Choose an exercise first.")
        return self.exercises.exercise(self.number)

    def drawings(self) -> tuple[Drawing, ...]:
        exercise = self.exercise
        return (self.answer.drawing(exercise.type),) if exercise.takes_drawing else ()

    def after(self, name: str, action: Fields) -> Self:
        answer = self.answer
        match name:
            case "set" | "compose":
                read_form = changed if name == "set" else composed
                chosen = read_form(self.exercises, action)
                if chosen == self.exercises:
                    return self
                return type(self)(chosen, remark=left_out(self.exercises, chosen))
            case "new":
                return type(self)(renamed(self.exercises))
            case "go":
                return self._at(action.number("value", 1, _end(self.exercises)), self._all_work())
            case "retry" if misses := self.misses:
                return self._retrying(misses)
            case "merge":
                other = self._stored(action)
                goes_on = self == self.shared() and "stay" not in action
                return self._merged(other, other.number if goes_on else self.number)
            case "catchup":
                other = self._stored(action)
                return other._at(self.number, other._all_work())
            case "restart":
                return replace(self.shared(), remark="Your progress is cleared.")
            case _ if name in EDITS:
                _, drawing = self.redrawn(name, action)
                return self._answering(answer._replace(edges=drawing_text(drawing)))
            case "pick" if self.exercise.takes_shading:
                region = Region(action.number("column", 1, 99), action.number("depth", 0, 99))
                if region not in Columns.of(self.exercise.diagram):
                    raise InputError("This diagram has no such region.")
                return self._answering(answer._replace(shaded=answer.shaded ^ {region}))
            case "answer":
                return self._answering(answer._replace(text=_typed(action, "value")))
            case "twos":
                return self._answering(answer._replace(twos=_typed(action, "value")))
            case "clear":
                return self._answering(Answer())
            case "where":
                return replace(self, shows_where=True)
            case "hint":
                page = self if self._shows_solution else replace(self, hints=self.hints + 1)
                return page._with_miss() if page._shows_solution else page
            case "check":
                return self._checked(action)
        raise unknown(name)

    def _answering(self, answer: Answer) -> Self:
        return replace(self, answer=answer, is_checked=False, shows_where=False)

    def _checked(self, form: Fields) -> Self:
        answer = self.answer._replace(text=_typed(form, "answer"), twos=_typed(form, "twos"))
        verdict = self.exercise.mark(answer)
        form.parsed += verdict.parsed
        page = replace(self._answering(answer), is_checked=True)
        if not verdict.is_right:
            return page._with_miss()
        return replace(page, solved=self.solved | {self.number})

    def _with_miss(self) -> Self:
        """Once an exercise is solved, trying other answers costs nothing."""
        return self if self.is_solved else replace(self, missed=self.missed | {self.number})

    def view(self, screen: Screen) -> View:
        view = View() if self.is_summary else self._exercise_view(screen)
        last = self.exercises.length or LAST
        row = (min(self.number, last) - 1) // ROW_LENGTH + 1
        pager = Pager(row, last, ROW_LENGTH)
        # The worksheet of an endless list goes as far as the row that is shown.
        count = self.exercises.length or min(pager.places.stop, WORKSHEET.most)
        sheet = partial(worksheet, self.exercises, count)
        view.documents["Worksheet"] = lambda: sheet(has_key=False).encode()
        view.documents["Answer key"] = lambda: sheet(has_sheet=False).encode()
        view.values |= {"pager": pager, "kinds": {MIXED: "Mixed"} | self.kinds, "levels": LEVELS}
        return view

    def _exercise_view(self, screen: Screen) -> View:
        exercise, view = self.exercise, View()
        room = screen.room(*exercise.rooms)
        if given := exercise.picture(room):
            view.pictures["Question"] = lambda: given
        if canvas := exercise.canvas(self.answer, room):
            view.canvases["diagram"] = Canvas(canvas, room)
            view.pictures["Diagram"] = lambda: canvas
        if exercise.takes_shading:
            box = Box.within(room, exercise.strands)
            view.values["cells"] = cells(curved_columns(exercise.diagram, box), box)
        try:
            verdict = exercise.mark(self.answer) if self.is_checked else None
        except InputError:
            verdict = None  # a link opens whatever its answer is, and Check will say what is wrong
        if verdict and verdict.where and self.shows_where:
            _, mistake = verdict.where
            view.pictures["Mistake"] = lambda: mistake
        hints = exercise.hints()
        for n, (_, picture) in enumerate(hints[: self.hints], 1):
            if picture:
                view.pictures[f"Hint {n}"] = picture
        view.values |= {"exercise": exercise, "verdict": verdict, "hints": hints}
        return view


def _end(exercises: Exercises) -> int:
    """The highest `number`, which is that of the summary if the set has one."""
    return exercises.length + 1 if exercises.length else LAST


def _typed(action: Fields, name: str) -> str:
    text = action.text(name, "")
    PAGE.characters.check(len(text))
    return text.strip()

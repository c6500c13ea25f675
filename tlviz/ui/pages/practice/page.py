"""The Practice page: exercises that mark themselves. The link holds the set and all progress."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Self

from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError
from tlviz.engine.limits import WORKSHEET
from tlviz.practice.kinds import KINDS, MIXED, examples, kinds_in
from tlviz.practice.kinds.base import Exercise, Hint
from tlviz.practice.levels import LEVELS
from tlviz.practice.own import own_line
from tlviz.practice.sets import NamedSet
from tlviz.practice.worksheet import worksheet
from tlviz.ui.fields import Fields, Pairs, fragment
from tlviz.ui.html import render
from tlviz.ui.page import Page
from tlviz.ui.pager import Pager
from tlviz.ui.pages.practice import hand_in
from tlviz.ui.pages.practice.answers import entered
from tlviz.ui.pages.practice.progress import LAST, Progress
from tlviz.ui.pages.practice.question import ExerciseQuestion, exercise_view
from tlviz.ui.pages.practice.sets import changed, composed, left_out, renamed, set_of, set_pairs
from tlviz.ui.protocol import Reply
from tlviz.ui.view import Screen, View

ROW_LENGTH = 10  # of the row of exercises' numbers


@dataclass(frozen=True)
class Practice(Progress, Page):
    route = "practice"
    plots = ("diagram",)
    purpose = "Exercises that mark themselves, with hints."
    sample = "set=sample&kind=shade"
    share_title = "this set with students"
    dialogs = ("compose", "hand_in")
    is_exercise = True

    has_key: bool = True  # a students' link has none, and its set cannot be changed
    has_solutions: bool = True
    student: str = ""  # whose hand-in this is, if it is one
    remark: str = field(default="", compare=False)  # on the action that led here

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        has_key, has_solutions = (link.number(name, 0, 1, 1) == 1 for name in ("key", "solutions"))
        page = cls(
            set_of(link),
            has_key=has_key and has_solutions,
            has_solutions=has_solutions,
            student=hand_in.student_in(link),
        )
        return page.with_progress(link)

    def pairs(self) -> Pairs:
        yield from set_pairs(self.exercises)
        yield "key", None if self.has_key else 0
        yield "solutions", None if self.has_solutions else 0
        yield from self._progress_pairs()
        yield "name", self.student

    def _stored(self, action: Fields) -> Self:
        """The same set, as another tab or visit left it."""
        other = self.from_link(Fields.of_link(action.text("with")))
        if other.exercises != self.exercises:
            raise InputError("That progress belongs to another set of exercises.")
        return other

    def presented(self) -> Self:
        """Only unfinished work on the exercise in view is left."""
        if self.is_summary:
            return self.shared()
        is_over = self.is_solved or self._shows_solution
        work = {} if is_over else {self.number: fragment(self._work_pairs())}
        return self.shared()._at(self.number, work)

    @property
    def offered_hints(self) -> list[Hint]:
        hints = self.exercise.hints()
        return hints if self.has_solutions else hints[:-1]

    @property
    def _shows_solution(self) -> bool:
        return self.has_solutions and self.hints >= len(self.offered_hints)

    def shared(self) -> Self:
        return type(self)(self.exercises, has_key=self.has_key, has_solutions=self.has_solutions)

    def to_share(self, action: Fields) -> Self:
        has_solutions = self.has_solutions and bool(action.number("solutions", 0, 1, default=1))
        exercises = self.exercises.without_answers()
        return type(self)(exercises, has_key=False, has_solutions=has_solutions)

    def extra_reply(self) -> Reply:
        """A hand-in is someone else's work, so the browser neither stores it nor merges it."""
        return {"shared": ""} if self.student else {}

    def as_slide(self) -> Self | None:
        return None if self.is_summary else replace(self.shared(), number=self.number)

    @classmethod
    def slide_link(cls, link: str) -> str:
        fields = Fields.of_link(link)
        names_a_set = any(name in fields for name in ("set", "seed", "own"))
        return link if names_a_set else f"{link}&set=lesson"

    @property
    def can_be_asked(self) -> bool:
        return self.has_key and not self.is_summary

    def question(self) -> ExerciseQuestion:
        return ExerciseQuestion(type(self)(self.exercises, self.number), self.exercise)

    @classmethod
    def asking(cls, exercise: Exercise) -> ExerciseQuestion:
        """For what another page shows. It has the limits of an exercise of one's own."""
        return cls.from_link(Fields([("own", own_line(exercise))])).question()

    def next_exercise(self) -> Self | None:
        page = self._at(self.number + 1, self._all_work())
        return None if page.is_summary else page

    @classmethod
    def dialog(cls, name: str, page: Page, action: Fields) -> str:
        if name == "hand_in" and isinstance(page, cls):
            return hand_in.dialog(page, action)
        return super().dialog(name, page, action)

    def view_to_save(self, action: Fields) -> View:
        return hand_in.file_view(self, action) if "as" in action else self.view(Screen())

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
    def following(self) -> int:
        """The next exercise that is not solved yet, or else the summary."""
        later = range(self.number + 1, self.end)
        return next((n for n in later if n not in self.solved), self.end)

    @property
    def exercise(self) -> Exercise:
        if self.is_summary:
            raise InputError("This is the summary. Choose an exercise first.")
        return self.exercises.exercise(self.number)

    def drawings(self) -> tuple[Drawing, ...]:
        exercise = self.exercise
        return (self.answer.drawing(exercise.type),) if exercise.takes_drawing else ()

    def after(self, name: str, action: Fields) -> Self:
        match name:
            case "set" | "compose" if self.has_key:
                read_form = changed if name == "set" else composed
                chosen = read_form(self.exercises, action)
                if chosen == self.exercises:
                    return self
                return type(self)(chosen, remark=left_out(self.exercises, chosen))
            case "new" if self.has_key:
                return type(self)(renamed(self.exercises))
            case "go":
                return self._at(action.number("value", 1, self.end), self._all_work())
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
            case "where":
                return replace(self, shows_where=True)
            case "hint":
                page = replace(self, hints=min(self.hints + 1, len(self.offered_hints)))
                return page._with_miss() if page._shows_solution else page
            case "check":
                return self._checked(action)
        return self._answering(entered(self.exercise, self.answer, name, action))

    def _checked(self, form: Fields) -> Self:
        answer = entered(self.exercise, self.answer, "check", form)
        verdict = self.exercise.mark(answer)
        form.parsed += verdict.parsed
        page = replace(self._answering(answer), is_checked=True)
        return page._with_solve() if verdict.is_right else page._with_miss()

    def view(self, screen: Screen) -> View:
        view = View() if self.is_summary else self._exercise_view(screen)
        last = self.exercises.length or LAST
        row = (min(self.number, last) - 1) // ROW_LENGTH + 1
        pager = Pager(row, last, ROW_LENGTH)
        # The worksheet of an endless list goes as far as the row that is shown.
        count = self.exercises.length or min(pager.places.stop, WORKSHEET.most)
        sheet = partial(worksheet, self.exercises, count)
        view.documents["Worksheet"] = lambda: sheet(has_key=False).encode()
        if self.has_key:
            view.documents["Answer key"] = lambda: sheet(has_sheet=False).encode()
        view.values |= {"pager": pager, "kinds": {MIXED: "Mixed"} | self.kinds, "levels": LEVELS}
        return view

    def _exercise_view(self, screen: Screen) -> View:
        exercise = self.exercise
        view = exercise_view(exercise, self.answer, screen)
        try:
            verdict = exercise.mark(self.answer) if self.is_checked else None
        except InputError:
            verdict = None  # a link opens whatever its answer is, and Check will say what is wrong
        if verdict and verdict.where and self.shows_where:
            _, view.pictures["Mistake"] = verdict.where
        hints = self.offered_hints
        for n, (_, picture) in enumerate(hints[: self.hints], 1):
            if picture:
                view.pictures[f"Hint {n}"] = picture
        view.values |= {"verdict": verdict, "hints": hints}
        return view

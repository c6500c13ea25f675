"""The Practice page: exercises that mark themselves. The link holds the set and all progress."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Self

from tlviz.engine.coxeter.types import CoxeterType, check_same_type
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.columns import Columns, Region
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE, WORKSHEET
from tlviz.engine.link_states.state import all_states
from tlviz.notation.braids import braid_text
from tlviz.notation.reader import Parsed, read_diagram, read_drawing
from tlviz.notation.writer import diagram_text, drawing_text, stack_text, word_text
from tlviz.practice import marking, pictures
from tlviz.practice.exercises import LEVELS, MIXED, Exercise, Status, kinds_in
from tlviz.practice.hints import hints
from tlviz.practice.worksheet import worksheet
from tlviz.scene.diagrams.box import Box, Room
from tlviz.scene.diagrams.diagram import cells
from tlviz.scene.diagrams.pulled import curved_columns
from tlviz.scene.shapes import Scene
from tlviz.ui.edits import EDITS
from tlviz.ui.fields import Fields, Pairs, commas, fragment, link_to, whole
from tlviz.ui.html import render
from tlviz.ui.page import Canvas, Page, Pager, Screen, View, unknown
from tlviz.ui.pages.practice.sets import Exercises, changed, composed, renamed, set_of, set_pairs
from tlviz.ui.pages.states.steps import GRAM

LAST = 1_000_000  # exercise
ROUND = 10  # exercises in the row of numbers
CHOICES = {status.name.lower(): status for status in Status}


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
    shaded: frozenset[Region] = frozenset()
    edges: str = ""
    answer: str = ""  # a word, a number of loops, a polynomial, or one of the choices
    hints: int = 0
    is_checked: bool = False
    # The work on other exercises, each as its number and its part of a link.
    kept: tuple[tuple[int, str], ...] = ()
    missed: frozenset[int] = frozenset()  # those with a wrong Check, or whose solution was read
    retried: frozenset[int] = frozenset()  # those missed before the misses were tried again
    shows_where: bool = False  # the mistake is
    twos: str = ""  # the rest of the answer to a product, across a 4-bond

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
        return replace(
            self,
            shaded=frozenset(
                Region(whole(column, 1, 99, "A column"), whole(depth, 0, 99, "A depth"))
                for column, _, depth in regions
            ),
            edges=link.text("edges", ""),
            answer=link.text("answer", ""),
            twos=link.text("twos", ""),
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
        yield "shaded", ",".join(f"{column}.{depth}" for column, depth in sorted(self.shaded))
        yield from [("edges", self.edges), ("answer", self.answer), ("twos", self.twos)]
        yield from [("hints", self.hints or None), ("checked", int(self.is_checked) or None)]
        yield "where", int(self.shows_where) or None

    def _at(self, number: int) -> Self:
        """The page at another exercise. At 0, which is none, all the work is in `kept`."""
        kept = dict(self.kept) | {self.number: fragment(self._work_pairs())}
        page = self._with_work(Fields.of_link(kept.pop(number, "")))
        return replace(page, number=number, kept=tuple(pair for pair in kept.items() if pair[1]))

    def _merged(self, other: Self) -> Self:
        """This page, with the progress that was made in the same set in another tab or visit."""
        if other.exercises != self.exercises:
            raise InputError("That progress belongs to another set of exercises.")
        ours, theirs = (dict(page._at(0).kept) for page in (self, other))
        better = {n: theirs[n] for n in other.solved - self.solved if n in theirs}
        number = other.number if self == self.shared() else self.number
        kept = tuple((theirs | ours | better).items())
        solved, missed = self.solved | other.solved, self.missed | other.missed
        page = type(self)(self.exercises, 0, solved, kept=kept, missed=missed)
        return replace(page, retried=self.retried | other.retried)._at(number)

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
        return render("notices/restarted") if name == "restart" else ""

    @property
    def place(self) -> str:
        return self.shared().link + f" {self.number}"

    @property
    def kinds(self) -> tuple[str, ...]:
        return kinds_in(self.exercises.family)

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
        if exercise.kind not in ("draw", "multiply"):
            return ()
        return (read_drawing(self.edges, exercise.type, PAGE),)

    def after(self, name: str, action: Fields) -> Self:
        working = replace(self, is_checked=False, shows_where=False)
        match name:
            case "set" | "compose":
                chosen = (changed if name == "set" else composed)(self.exercises, action)
                return self if chosen == self.exercises else type(self)(chosen)
            case "new":
                return type(self)(renamed(self.exercises))
            case "go":
                return self._at(action.number("value", 1, _end(self.exercises)))
            case "retry" if misses := self.misses:
                kept = tuple(pair for pair in self._at(0).kept if pair[0] not in misses)
                page = type(self)(self.exercises, misses[0], self.solved - {*misses}, kept=kept)
                return replace(page, retried=self.retried | {*misses})
            case "merge":
                return self._merged(self.from_link(Fields.of_link(action.text("with"))))
            case "restart":
                return self.shared()
            case _ if name in EDITS:
                return replace(working, edges=drawing_text(self.redrawn(name, action)[1]))
            case "pick" if self.exercise.kind == "shade":
                region = Region(action.number("column", 1, 99), action.number("depth", 0, 99))
                if region not in Columns.of(self.exercise.diagrams[0]):
                    raise InputError("This diagram has no such region.")
                return replace(working, shaded=self.shaded ^ {region})
            case "answer":
                return replace(working, answer=_answer(action, "value"))
            case "twos":
                return replace(working, twos=_answer(action, "value"))
            case "clear":
                return replace(working, shaded=frozenset(), edges="", answer="", twos="")
            case "where":
                return replace(self, shows_where=True)
            case "hint":
                count = len(hints(self.exercise))
                page = replace(self, hints=min(self.hints + 1, count))
                return page._missing() if page.hints == count else page
            case "check":
                page = replace(working, answer=_answer(action, "answer"), is_checked=True)
                page = replace(page, twos=_answer(action, "twos"))
                if not page._verdict(action.parsed).is_right:
                    return page._missing()
                return replace(page, solved=self.solved | {self.number})
        raise unknown(name)

    def _missing(self) -> Self:
        """Once an exercise is solved, trying other answers costs nothing."""
        return replace(self, missed=self.missed | ({self.number} - self.solved))

    def _verdict(self, parsed: Parsed = None) -> marking.Verdict:
        exercise = self.exercise
        match exercise.kind:
            case "shade":
                return marking.mark_shading(exercise.diagrams[0], self.shaded)
            case "factor":
                word = _word(self.answer, exercise.type, parsed)
                return marking.mark_factorization(exercise.diagrams[0], word)
            case "trace" | "form":
                return marking.mark_value(exercise, self.answer)
            case "bracket":
                return marking.mark_bracket(exercise, self.answer)
            case "draw":
                return marking.mark_drawing(exercise, *self.drawings())
            case "multiply":
                loops = whole(self.answer, 0, 99, "The number of loops") if self.answer else None
                twos = self.twos or ("" if exercise.type.family.has_four_bond else "0")
                count = whole(twos, 0, 99, "The number of 2s") if twos else None
                return marking.mark_product(exercise, self.drawings()[0], loops, count)
        return marking.mark_status(exercise, CHOICES.get(self.answer))

    def view(self, screen: Screen) -> View:
        view = View() if self.is_summary else self._exercise_view(screen)
        length = self.exercises.length
        pager = Pager((min(self.number, length or LAST) - 1) // ROUND + 1, length or LAST, ROUND)
        sheet = partial(worksheet, self.exercises, length or min(pager.places.stop, WORKSHEET.most))
        view.documents["Worksheet"] = lambda: sheet(has_key=False).encode()
        view.documents["Answer key"] = lambda: sheet(has_sheet=False).encode()
        view.values |= {"pager": pager, "kinds": (MIXED, *self.kinds), "levels": LEVELS}
        return view

    def _exercise_view(self, screen: Screen) -> View:
        exercise, view = self.exercise, View()
        room = screen.room(Room(620, 400), Room(370, 320))
        if exercise.kind == "multiply":
            room = screen.room(Room(400, 300), Room(370, 200))
            view.pictures["Question"] = partial(pictures.stack, exercise, False, room)
        elif exercise.kind in ("form", "bracket"):
            view.pictures["Question"] = partial(pictures.given, exercise)
        if work := self._work(exercise, room):
            view.canvases["diagram"] = Canvas(work, room)
            view.pictures["Diagram"] = lambda: work
        if exercise.kind == "shade":
            box = Box.within(room, exercise.strands)
            view.values["cells"] = cells(curved_columns(exercise.diagrams[0], box), box)
        try:
            verdict = self._verdict() if self.is_checked else None
        except InputError:
            verdict = None  # a link opens whatever its answer is, and Check will say what is wrong
        all_hints = hints(exercise)
        if verdict and verdict.where and self.shows_where:
            view.pictures["Mistake"] = partial(replace, verdict.where[1])
        for n, (_, picture) in enumerate(all_hints[: self.hints], 1):
            if picture:
                view.pictures[f"Hint {n}"] = picture
        view.values |= {"exercise": exercise, "verdict": verdict, "hints": all_hints}
        view.values |= {"choices": CHOICES, "onward": _onward(exercise)}
        return view

    def _work(self, exercise: Exercise, room: Room) -> Scene | None:
        if exercise.kind == "shade":
            return pictures.shading(exercise.diagrams[0], self.shaded, room=room)
        if exercise.kind in ("factor", "trace"):
            scene = pictures.plain(Drawing.of(exercise.diagrams[0]), room)
            scene.targets = []
            return scene
        return next((pictures.plain(drawing, room) for drawing in self.drawings()), None)


def _word(text: str, type: CoxeterType, parsed: Parsed) -> Word:
    """An answer needs no prefix. In type A, marking has its own words for a letter too high."""
    reading = text and read_diagram(text, None if type.is_a else type, PAGE, type.strands, parsed)
    if not reading or reading.word is None:
        raise InputError("Give a word in the simple diagrams, such as d2 d1 d3.")
    if not reading.diagram.type.is_a:
        check_same_type(type, reading.diagram.type)
    return reading.word


def _onward(exercise: Exercise) -> dict[str, str]:
    """The link to the page that explores an exercise."""
    if exercise.kind == "decide":
        return {"Words": link_to("words", w=word_text(exercise.word, "s"), k=exercise.strands)}
    if exercise.kind == "bracket":
        return {"Knots": link_to("knots", b=braid_text(exercise.braid))}
    if exercise.kind == "form":
        upper, lower = exercise.states
        places = (all_states(lower.strands, lower.through).index(own) + 1 for own in (upper, lower))
        return {"States": link_to("states", s=lower, entry=",".join(map(str, places)), step=GRAM)}
    if exercise.kind == "trace":
        return {"Multiply": link_to("multiply", e=f"tr({stack_text(exercise.diagrams)})")}
    if exercise.kind == "multiply":
        return {"Multiply": link_to("multiply", d=stack_text(exercise.diagrams))}
    return {"Factor": link_to("factor", d=diagram_text(exercise.diagrams[0]))}


def _end(exercises: Exercises) -> int:
    return exercises.length + 1 if exercises.length else LAST


def _answer(action: Fields, name: str) -> str:
    PAGE.characters.check(len(text := action.text(name, "")))
    return text.strip()

"""The Practice page: exercises that mark themselves. The link holds the set and all progress."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Self

from tlviz.engine.chance import Chance
from tlviz.engine.columns import Columns, Region
from tlviz.engine.drawing import Drawing
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE, WORKSHEET
from tlviz.notation.reader import Heard, read_diagram, read_drawing
from tlviz.notation.writer import edges_text, stack_text, word_text
from tlviz.practice import marking, pictures
from tlviz.practice.exercises import KINDS, LEVELS, MIXED, Exercise, ExerciseSet, Status
from tlviz.practice.hints import hints
from tlviz.practice.worksheet import worksheet
from tlviz.scene.box import Box, Room
from tlviz.scene.diagram import cells, curved_columns
from tlviz.scene.shapes import Scene
from tlviz.ui.fields import Fields, Pairs, fragment, link_to, whole
from tlviz.ui.page import Canvas, Page, Pager, Screen, View, unknown

LAST = 1_000_000  # exercise
ROUND = 10  # exercises in the row of numbers, and on a worksheet
CHOICES = {status.name.lower(): status for status in Status}


@dataclass(frozen=True)
class Practice(Page):
    route = "practice"
    plots = ("diagram",)
    sample = "seed=sample&kind=shade"

    exercises: ExerciseSet
    number: int = 1
    solved: frozenset[int] = frozenset()
    # The work on the current exercise.
    shaded: frozenset[Region] = frozenset()
    edges: str = ""
    answer: str = ""  # a word, a number of loops, or one of the choices
    hints: int = 0
    is_checked: bool = False
    # The work on other exercises, each as its number and its part of a link.
    kept: tuple[tuple[int, str], ...] = ()

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        kept = (text.partition(":") for text in link.texts("kept"))
        return cls(
            _set_of(link),
            link.number("n", 1, LAST, default=1),
            frozenset(whole(item, 1, LAST, "An exercise") for item in link.items("solved")),
            kept=tuple((whole(n, 1, LAST, "An exercise"), work) for n, _, work in kept),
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
            hints=link.number("hints", 0, 99, default=0),
            is_checked=bool(link.number("checked", 0, 1, default=0)),
        )

    def pairs(self) -> Pairs:
        chosen = self.exercises
        yield from [("seed", chosen.seed), ("level", chosen.level)]
        yield "kind", None if chosen.kind == MIXED else chosen.kind
        yield "n", self.number if self.number > 1 else None
        yield "solved", ",".join(map(str, sorted(self.solved)))
        yield from self._work_pairs()
        yield from (("kept", f"{number}:{work}") for number, work in self.kept)

    def _work_pairs(self) -> Pairs:
        yield "shaded", ",".join(f"{column}.{depth}" for column, depth in sorted(self.shaded))
        yield from [("edges", self.edges), ("answer", self.answer)]
        yield from [("hints", self.hints or None), ("checked", int(self.is_checked) or None)]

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
        return type(self)(self.exercises, 0, self.solved | other.solved, kept=kept)._at(number)

    def shared(self) -> Self:
        return type(self)(self.exercises)

    @property
    def exercise(self) -> Exercise:
        return self.exercises.exercise(self.number)

    def drawings(self) -> tuple[Drawing, ...]:
        exercise = self.exercise
        if exercise.kind not in ("draw", "multiply"):
            return ()
        return (read_drawing(self.edges, exercise.strands, PAGE),)

    def after(self, name: str, action: Fields) -> Self:
        working = replace(self, is_checked=False)
        match name:
            case "set":
                return self if (chosen := _set_of(action)) == self.exercises else type(self)(chosen)
            case "new":
                return type(self)(replace(self.exercises, seed=_new_seed()))
            case "go":
                return self._at(action.number("value", 1, LAST))
            case "merge":
                return self._merged(self.from_link(Fields.of_link(action.text("with"))))
            case "restart":
                return self.shared()
            case "edge" | "delete":
                return replace(working, edges=edges_text(self.redrawn(name, action)[1].edges))
            case "pick" if self.exercise.kind == "shade":
                region = Region(action.number("column", 1, 99), action.number("depth", 0, 99))
                if region not in Columns.of(self.exercise.diagrams[0]):
                    raise InputError("This diagram has no such region.")
                return replace(working, shaded=self.shaded ^ {region})
            case "answer":
                return replace(working, answer=_answer(action, "value"))
            case "clear":
                return replace(working, shaded=frozenset(), edges="", answer="")
            case "hint":
                return replace(self, hints=min(self.hints + 1, len(hints(self.exercise))))
            case "check":
                page = replace(self, answer=_answer(action, "answer"), is_checked=True)
                solved = {self.number} if page._verdict(action.heard).is_right else set()
                return replace(page, solved=self.solved | solved)
        raise unknown(name)

    def _verdict(self, heard: Heard = None) -> marking.Verdict:
        exercise = self.exercise
        match exercise.kind:
            case "shade":
                return marking.mark_shading(exercise.diagrams[0], self.shaded)
            case "factor":
                k = exercise.strands
                word = read_diagram(self.answer, k, PAGE, heard=heard).word if self.answer else None
                if word is None:
                    raise InputError("Give a word in the simple diagrams, such as d2 d1 d3.")
                return marking.mark_factorization(exercise.diagrams[0], word)
            case "draw":
                return marking.mark_drawing(exercise, *self.drawings())
            case "multiply":
                loops = whole(self.answer, 0, 99, "The number of loops") if self.answer else None
                return marking.mark_product(exercise, self.drawings()[0], loops)
        return marking.mark_status(exercise, CHOICES.get(self.answer))

    def view(self, screen: Screen) -> View:
        exercise, view = self.exercise, View()
        room = screen.room(Room(620, 360), Room(370, 320))
        if exercise.kind == "multiply":
            room = screen.room(Room(400, 300), Room(370, 200))
            view.pictures["Question"] = partial(pictures.stack, exercise, False, room)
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
        for title, scene in verdict.pictures if verdict else ():
            view.pictures[title] = partial(replace, scene)
        for n, (_, picture) in enumerate(all_hints[: self.hints], 1):
            if picture:
                view.pictures[f"Hint {n}"] = picture
        pager = Pager((self.number - 1) // ROUND + 1, LAST, ROUND)
        count = min(pager.places.stop, WORKSHEET.most)
        view.documents["Worksheet"] = lambda: worksheet(self.exercises, count).encode()
        view.values |= {
            "exercise": exercise,
            "verdict": verdict,
            "hints": all_hints,
            "pager": pager,
        }
        view.values |= {"kinds": (MIXED, *KINDS), "levels": LEVELS, "choices": CHOICES}
        view.values["onward"] = _onward(exercise)
        return view

    def _work(self, exercise: Exercise, room: Room) -> Scene | None:
        if exercise.kind == "shade":
            return pictures.shading(exercise.diagrams[0], self.shaded, room=room)
        if exercise.kind == "factor":
            scene = pictures.plain(Drawing.of(exercise.diagrams[0]), room)
            scene.targets = []
            return scene
        return next((pictures.plain(drawing, room) for drawing in self.drawings()), None)


def _onward(exercise: Exercise) -> dict[str, str]:
    """The link to the page that explores an exercise."""
    if exercise.kind == "decide":
        return {"Words": link_to("words", w=word_text(exercise.word, "s"), k=exercise.strands)}
    if exercise.kind == "multiply":
        return {"Multiply": link_to("multiply", d=stack_text(exercise.diagrams))}
    return {"Factor": link_to("factor", d=edges_text(exercise.diagrams[0].edges))}


def _new_seed() -> str:
    return str(1000 + Chance().below(9000))


def _set_of(fields: Fields) -> ExerciseSet:
    level = fields.number("level", min(LEVELS), max(LEVELS), default=1)
    kind = fields.choice("kind", (MIXED, *KINDS), default=MIXED)
    return ExerciseSet(fields.text("seed", _new_seed()).strip(), level, kind)


def _answer(action: Fields, name: str) -> str:
    PAGE.characters.check(len(text := action.text(name, "")))
    return text.strip()

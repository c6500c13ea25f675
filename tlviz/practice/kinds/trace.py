"""Give the trace of a diagram."""

from typing import Self

from tlviz.engine.diagrams.basis import random_diagram
from tlviz.engine.diagrams.diagram import closed_loops, identity
from tlviz.engine.diagrams.family import Family
from tlviz.engine.errors import plural
from tlviz.engine.families.a import A
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.coefficients import delta_power
from tlviz.notation.writer import diagram_text, stack_text
from tlviz.practice import pictures
from tlviz.practice.kinds.base import Exercise, Hint, Input, PageLink, read_reduced
from tlviz.practice.levels import any_diagram, type_of_level
from tlviz.practice.marking import (
    Answer,
    ShownAnswer,
    Verdict,
    mark_power_of_delta,
    shown_coefficient,
)
from tlviz.scene.algebra.closures import closure_scene
from tlviz.scene.diagrams.box import Room
from tlviz.scene.shapes import Scene


class TraceExercise(Exercise):
    kind = "trace"
    title = "Trace"
    example = "d1 d3"
    task = "What is the trace of this diagram?"
    instructions = "Type δ as delta or d."
    inputs = (Input("text", example="delta^7"),)

    @classmethod
    def works_in(cls, family: Family) -> bool:
        return family.has_trace

    @classmethod
    def random(cls, family: Family, level: int, rng: SeededRandom) -> Self:
        while True:
            k = type_of_level(family, level, rng).strands
            if (diagram := random_diagram(k, rng)) != identity(k):
                return cls.of(diagram)

    @classmethod
    def for_seed(cls, level: int, rng: SeededRandom) -> Self:
        return cls.of(any_diagram(A, level, rng))

    @classmethod
    def read(cls, text: str) -> Self:
        diagram, _ = read_reduced(text)
        return cls.of(diagram)

    @property
    def text(self) -> str:
        return diagram_text(self.diagram)

    def canvas(self, answer: Answer, room: Room) -> Scene:
        return pictures.read_only(self.diagram, room)

    def link(self) -> PageLink:
        return "multiply", {"e": f"tr({stack_text(self.diagrams)})"}

    def mark(self, answer: Answer) -> Verdict:
        loops = len(closed_loops(self.diagram))
        return mark_power_of_delta(answer.text, loops, "A closure is never zero.", self._closure)

    def shown(self, answer: Answer) -> ShownAnswer:
        return shown_coefficient(answer.text)

    def hints(self) -> list[Hint]:
        loops = len(closed_loops(self.diagram))
        solution = f"The closure has {plural(loops, 'loop')}, so it is ${delta_power(loops)}$."
        return [
            Hint("Join node $1$ to $1′$ round the side of the box, then $2$ to $2′$, and so on."),
            Hint("Follow an edge, and go on from the node opposite its end, until you are back."),
            Hint(solution, self._closure),
        ]

    def _closure(self) -> Scene:
        return closure_scene(self.diagram, spacing=36, height=110)

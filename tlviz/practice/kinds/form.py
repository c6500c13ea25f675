"""Give the entry of the Gram matrix for two link states, which are the halves of `diagram`."""

from typing import Self

from tlviz.engine.diagrams.family import Family
from tlviz.engine.errors import InputError, plural
from tlviz.engine.families.a import A
from tlviz.engine.link_states.state import all_states, cut, glued, with_halves
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.coefficients import entry_text
from tlviz.notation.states import read_state
from tlviz.practice.kinds.base import Exercise, Hint, Input, PageLink
from tlviz.practice.levels import any_diagram
from tlviz.practice.marking import (
    Answer,
    ShownAnswer,
    Verdict,
    mark_power_of_delta,
    shown_coefficient,
)
from tlviz.scene.diagrams.box import Room
from tlviz.scene.link_states.states import glued_scene, state_scene
from tlviz.scene.shapes import Scene, above

NODES = {1: range(4, 7), 2: range(6, 8), 3: range(8, 9)}  # of a link state, by level
GRAM_STEP = 5  # in a link to the States page


class FormExercise(Exercise):
    kind = "form"
    title = "Gram entry"
    example = "()|() * (())|"
    task = "What is the entry of the Gram matrix for these two link states?"
    instructions = "Type δ as delta or d."
    inputs = (Input("text", example="delta^7"),)

    @classmethod
    def works_in(cls, family: Family) -> bool:
        return family.has_link_states

    @classmethod
    def random(cls, family: Family, level: int, rng: SeededRandom) -> Self:
        while True:
            k = rng.choice(NODES[level])
            states = all_states(k, rng.choice(range(k % 2, k - 1, 2)))
            upper, lower = rng.choice(states), rng.choice(states)
            # Left to chance, too many entries would be zero, so only half of those are kept.
            if glued(upper, lower) is not None or rng.below(2) == 0:
                return cls.of(with_halves(upper, lower))

    @classmethod
    def for_seed(cls, level: int, rng: SeededRandom) -> Self:
        return cls.of(any_diagram(A, level, rng))

    @classmethod
    def read(cls, text: str) -> Self:
        sides = text.split("*")
        if len(sides) != 2:
            raise InputError("Give two link states with * between, as in ()| * |().")
        k = max(read_state(side).strands for side in sides)
        upper, lower = (read_state(side, k) for side in sides)
        return cls.of(with_halves(upper, lower))

    @property
    def text(self) -> str:
        return " * ".join(map(str, cut(self.diagram)))

    def picture(self, room: Room) -> Scene:
        return above([state_scene(state, 44) for state in cut(self.diagram)], gap=24)

    def link(self) -> PageLink:
        upper, lower = cut(self.diagram)
        states = all_states(lower.strands, lower.through)
        entry = f"{states.index(upper) + 1},{states.index(lower) + 1}"
        return "states", {"s": lower, "entry": entry, "step": GRAM_STEP}

    def mark(self, answer: Answer) -> Verdict:
        loops, why_not_zero = glued(*cut(self.diagram)), "No through strand turns back here."
        return mark_power_of_delta(answer.text, loops, why_not_zero, self._glued_picture)

    def shown(self, answer: Answer) -> ShownAnswer:
        return shown_coefficient(answer.text)

    def hints(self) -> list[Hint]:
        if (loops := glued(*cut(self.diagram))) is None:
            solution = "A curve joins two through strands of one state, so the entry is $0$."
        else:
            solution = (
                f"No through strand turns back. With {plural(loops, 'loop')}, "
                f"the entry is ${entry_text(loops)}$."
            )
        rule = "If a through strand turns back, the entry is $0$. Otherwise each loop counts $δ$."
        return [
            Hint("Turn the first state over, and set it on top of the second."),
            Hint(rule),
            Hint(solution, self._glued_picture),
        ]

    def _glued_picture(self) -> Scene:
        return glued_scene(*cut(self.diagram), 40)

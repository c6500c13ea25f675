"""Draw the product of a stack of diagrams, and count its loops."""

import re
from collections.abc import Hashable
from functools import partial
from typing import Self

from tlviz.engine.diagrams.diagram import Product, concatenate, stack_product, widened
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.family import Family
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError, plural, sentences
from tlviz.engine.families.a import A
from tlviz.engine.limits import OWN_STACK, PAGE
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.containers.prefix import under_type
from tlviz.notation.numbers import whole
from tlviz.notation.reader import read_expression
from tlviz.notation.source import Source
from tlviz.notation.writer import scale_text, stack_text
from tlviz.practice import pictures
from tlviz.practice.kinds.base import Exercise, Hint, Input, PageLink, read_reduced
from tlviz.practice.levels import any_diagram, diagram_of_level, type_of_level
from tlviz.practice.marking import (
    Answer,
    ShownAnswer,
    Verdict,
    edges_and_loops,
    first_mistake,
    shown_product,
    wrong_drawing,
)
from tlviz.scene.algebra.stack import product_scene, stack_scene
from tlviz.scene.diagrams.box import SMALL, Room
from tlviz.scene.families import pictures_of
from tlviz.scene.shapes import Scene, beside, formula


class MultiplyExercise(Exercise):
    kind = "multiply"
    title = "Multiply"
    example = "[1-2 3-3' 1'-2'] * [1-2 3-1' 2'-3']"
    is_in_mixed_sets = True
    takes_drawing = True
    rooms = Room(400, 300), Room(370, 200)

    @classmethod
    def works_in(cls, family: Family) -> bool:
        return True

    @classmethod
    def random(cls, family: Family, level: int, rng: SeededRandom) -> Self:
        diagram = partial(diagram_of_level, type_of_level(family, level, rng), level, rng)
        if family.marks:
            return cls.of(diagram(), diagram())
        wants_loop = _wants_loop(rng)
        while True:
            top, bottom = diagram(), diagram()
            if bool(concatenate(top, bottom).loops) == wants_loop:
                return cls.of(top, bottom)

    @classmethod
    def for_seed(cls, level: int, rng: SeededRandom) -> Self:
        top = any_diagram(A, level, rng)
        wants_loop = _wants_loop(rng)
        candidates = [diagram_of_level(top.type, level, rng) for _ in range(12)]
        fitting = (d for d in candidates if bool(concatenate(top, d).loops) == wants_loop)
        return cls.of(top, next(fitting, top))

    @property
    def key(self) -> Hashable:
        return tuple(factor(diagram).word for diagram in self.diagrams)

    @classmethod
    def read(cls, text: str) -> Self:
        type = under_type(Source.of(text, PAGE)).type
        if type and not type.family.is_default:
            sides = re.split(r"(?<=[\s\]])\*", text)  # a star straight after an edge is a mark
            if len(sides) > 1:
                return cls.of(*(read_reduced(side, type)[0] for side in OWN_STACK.take(sides)))
        elif len(sides := text.split("*")) > 1:
            stack = [read_reduced(side)[0] for side in OWN_STACK.take(sides)]
            if not all(diagram.type.family.is_default for diagram in stack):
                raise InputError("Put the type first, before all the factors.")
            k = max(diagram.strands for diagram in stack)
            return cls.of(*(widened(diagram, k) for diagram in stack))
        stack = read_expression(text, None, PAGE).stack() or []
        if len(stack) < 2:
            raise InputError("Give two diagrams or words with * between, as in d1 d2 * d2 d1.")
        return cls.of(*OWN_STACK.take(stack))

    @property
    def text(self) -> str:
        return stack_text(self.diagrams)

    @property
    def task(self) -> str:
        counted = pictures_of(self.type.family).what_to_count
        count = "two" if len(self.diagrams) == 2 else len(self.diagrams)
        return f"Multiply these {count} diagrams: draw the product, and count {counted}."

    @property
    def inputs(self) -> list[Input]:
        _, deltas = pictures_of(self.type.family).delta_names
        loops, twos = Input("number", deltas.capitalize()), Input("number", "Factors of 2", "twos")
        return [loops, twos] if self.type.family.has_twos else [loops]

    def picture(self, room: Room, shows_loops: bool = False) -> Scene:
        drawings = [Drawing.of(diagram) for diagram in self.diagrams]
        return stack_scene(drawings, room._replace(height=room.height + 50), shows_loops)

    def _loops_picture(self, room: Room = pictures.ROOM) -> Scene:
        return self.picture(room, shows_loops=True)

    def printed(self) -> Scene:
        empty = pictures.editable(Drawing(self.type))
        return beside([self.picture(pictures.ROOM), formula("=", 36), empty], gap=10)

    def link(self) -> PageLink:
        return "multiply", {"d": self.text}

    def _read_product(self, answer: Answer) -> Product:
        _, deltas = pictures_of(self.type.family).delta_names
        loops, twos = _read_count(answer.text, deltas), _read_count(answer.twos, "2s")
        attempt = answer.diagram(self.type)
        if loops is None:
            raise InputError(f"Give the number of {deltas} too, even if it is 0.")
        if twos is None and self.type.family.has_twos:
            raise InputError("Give the number of 2s too, even if it is 0.")
        return Product(attempt, loops, twos or 0)

    def shown(self, answer: Answer) -> ShownAnswer:
        return shown_product(self._read_product(answer))

    def mark(self, answer: Answer) -> Verdict:
        family_pictures = pictures_of(self.type.family)
        _, deltas = family_pictures.delta_names
        attempt, loops, twos = self._read_product(answer)
        product = stack_product(self.diagrams)
        if attempt != product.diagram:
            backwards = stack_product(self.diagrams[::-1]).diagram
            if attempt == backwards and attempt not in self.diagrams:
                message = "That is the product in the other order. Keep the boxes as they stand."
                return wrong_drawing(attempt, product.diagram, message)
            advice = "In the stack, follow the strand from the outer node"
            return first_mistake(answer.drawing(self.type), self.diagrams, advice)
        if loops != product.loops:
            way = "low" if loops < product.loops else "high"
            if family_pictures.how_to_count_deltas:
                advice = family_pictures.how_to_count_deltas
            elif product.diagram.decoration.loops:
                advice = "A loop that stays in your drawing is not counted."
            elif loops < product.loops:
                advice = "A loop may lie inside another."
            else:
                advice = (
                    "A loop counts once however it winds, and a strand that reaches the top or the "
                    "bottom is no loop."
                )
            message = f"The diagram is right, but your count of {deltas} is too {way}. {advice}"
            return Verdict(False, message, ("Any loops are in colour", self._loops_picture))
        if twos != product.twos:
            way = "low" if twos < product.twos else "high"
            message = (
                f"The diagram and the loops are right, but your count of 2s is too {way}. "
                "Each $•▲$ or $▲▲$ gives one, on a loop too."
            )
            return Verdict(False, message, ("Follow each strand", self._loops_picture))
        scale = f"${scale_text(loops, twos)}$ times " if loops or twos else ""
        return Verdict(True, f"With {self._deltas(loops)}, the product is {scale}your diagram.")

    def _deltas(self, count: int) -> str:
        return f"{count} {pictures_of(self.type.family).delta_names[count != 1]}"

    def hints(self) -> list[Hint]:
        product = stack_product(self.diagrams)
        until = " unless lands fuse" if self.type.family.has_land else ""
        kept = (
            "Copy the cups at the very top and the caps at the very bottom: "
            f"the product keeps them{until}."
        )
        loops = sentences(
            "Curves that reach neither the top nor the bottom are loops. Any here are in colour.",
            pictures_of(self.type.family).how_to_simplify,
        )
        twos = f", {plural(product.twos, 'factor')} of 2," if self.type.family.has_twos else ""
        solution = (
            f"The product has {self._deltas(product.loops)}{twos} "
            f"and edges {edges_and_loops(product.diagram)}."
        )

        def equation() -> Scene:
            stack = self._loops_picture(SMALL)
            return beside([stack, formula("=", 30), product_scene(product)], gap=6)

        return [
            Hint(kept),
            Hint("From each other node at the top, follow the strand until it comes out again."),
            Hint(loops, self._loops_picture),
            Hint(solution, equation),
        ]


def _wants_loop(rng: SeededRandom) -> bool:
    """True three times in four. Left to chance, most small products would close no loop."""
    return rng.below(4) > 0


def _read_count(text: str, noun: str) -> int | None:
    return whole(text, 0, 99, f"The number of {noun}") if text else None

"""Draw the diagram of a reduced word."""

from functools import partial
from typing import Self

from tlviz.engine.diagrams.diagram import Diagram, Product, simple
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.family import Family
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import sentences
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.writer import subscripted, typeset_word, word_text
from tlviz.practice import pictures
from tlviz.practice.kinds.base import DiagramExercise, Hint, PageLink, read_reduced
from tlviz.practice.marking import (
    Answer,
    ShownAnswer,
    Verdict,
    edges_and_loops,
    first_mistake,
    shown_product,
    wrong_drawing,
)
from tlviz.scene.diagrams.diagram import Look
from tlviz.scene.diagrams.drawing import PLAIN
from tlviz.scene.diagrams.proof import ISOTOPY, main_scene
from tlviz.scene.families import pictures_of


class DrawExercise(DiagramExercise):
    kind = "draw"
    title = "Draw"
    example = "d1 d3 d2"
    is_in_mixed_sets = True
    takes_drawing = True

    @classmethod
    def works_in(cls, family: Family) -> bool:
        return True

    @classmethod
    def from_diagram(cls, diagram: Diagram, rng: SeededRandom) -> Self:
        """Random commutations keep the word from giving away the rows of its heap."""
        letters = list(factor(diagram).word)
        for _ in range(3 * len(letters)):
            n = rng.below(len(letters) - 1)
            if diagram.type.graph.bond(letters[n], letters[n + 1]) == 2:
                letters[n], letters[n + 1] = letters[n + 1], letters[n]
        return cls.of(diagram, word=tuple(letters))

    @classmethod
    def read(cls, text: str) -> Self:
        diagram, word = read_reduced(text)
        return cls.of(diagram, word=word)

    @property
    def text(self) -> str:
        return f"{self.type}: {word_text(self.word)}"

    @property
    def task(self) -> str:
        return f"Draw the diagram of ${typeset_word(self.word)}$."

    def mark(self, answer: Answer) -> Verdict:
        attempt = answer.diagram(self.type)
        if attempt == self.diagram:
            return Verdict(True, f"That is the diagram of ${typeset_word(self.word)}$.")
        if attempt == Diagram.from_word(self.word[::-1], type=self.type):
            message = "You have stacked the factors in the wrong order. Which one goes on top?"
            return wrong_drawing(attempt, self.diagram, message)
        advice = "Sketch the factors one under another, and follow the strand from node"
        stack = [simple(s, self.type) for s in self.word]
        return first_mistake(answer.drawing(self.type), stack, advice)

    def shown(self, answer: Answer) -> ShownAnswer:
        return shown_product(Product(answer.diagram(self.type), 0))

    def link_for(self, answer: Answer) -> PageLink:
        return "multiply", {"d": self.text}

    def _sketch(self, s: int) -> str:
        dots = f" with {dot} on each" if (dot := self.type.family.simple_mark(s, self.type)) else ""
        return (
            f"Sketch ${subscripted('d', s)}$: a cup from ${abs(s) or self.strands}$ to "
            f"${abs(s) + 1}$, a cap under it{dots}, and vertical edges elsewhere."
        )

    def hints(self) -> list[Hint]:
        family_pictures, s = pictures_of(self.type.family), self.word[0]
        sketches = [self._sketch(s) for s in self.type.with_cups(self.word)[:1]]
        if not all(map(self.type.family.has_cup, self.word)):
            sketches.insert(self.type.family.has_cup(s), family_pictures.how_to_sketch_other)
        sketch = sentences(*sketches, "Then sketch each later factor under the one before.")
        look = Look(PLAIN | {"labels"}, is_grey=True, letter="d")
        stack = partial(main_scene, self.diagram, ISOTOPY, look, pictures.ROOM)
        fuse = ". Then fuse any lands that can" if self.type.family.has_land else ""
        solution = (
            f"Stack ${typeset_word(self.word)}$, follow each strand to its other end, and pull it "
            f"tight{fuse}: {edges_and_loops(self.diagram)}."
        )
        return [
            Hint(sentences(sketch, family_pictures.how_to_simplify)),
            Hint("Here is the stack. To save room, factors that commute share a level.", stack),
            Hint(solution, partial(pictures.editable, Drawing.of(self.diagram))),
        ]

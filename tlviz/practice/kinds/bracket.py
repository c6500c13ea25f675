"""Give the Kauffman bracket of a braid's closure."""

from functools import partial
from math import sqrt
from typing import Self

from tlviz.engine.diagrams.family import Family
from tlviz.engine.errors import InputError
from tlviz.engine.families.a import A
from tlviz.engine.knots.bracket import Laurent, bracket, in_powers_of_a, normalized
from tlviz.engine.knots.braid import Braid
from tlviz.engine.knots.resolution import element_of
from tlviz.engine.limits import OWN_CROSSINGS, PAGE
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.coefficients import in_a
from tlviz.notation.knots.reader import read_braid
from tlviz.notation.knots.writer import link_text, resolved_text, typeset_braid
from tlviz.notation.laurent import read_laurent
from tlviz.practice.kinds.base import Exercise, Hint, Input, PageLink
from tlviz.practice.levels import any_diagram
from tlviz.practice.marking import Answer, ShownAnswer, Verdict, shown_formula
from tlviz.scene.algebra.sums import Term, sum_scene
from tlviz.scene.diagrams.box import Room
from tlviz.scene.knots.braids import closure_term, knot_scene, state_term
from tlviz.scene.shapes import Scene

SIZES = {  # the numbers of strands and of crossings, by level
    1: (range(2, 5), range(2, 4)),
    2: (range(2, 5), range(4, 6)),
    3: (range(3, 5), range(5, 7)),
}
LINE = 640  # the width of a line of terms


class BracketExercise(Exercise):
    kind = "bracket"
    title = "Bracket"
    example = "[1,1,1]"
    instructions = "Type a sum of powers of A. One loop alone has the bracket 1."
    inputs = (Input("text", example="-A^5 + 2A^-3"),)

    @classmethod
    def random(cls, family: Family, level: int, rng: SeededRandom) -> Self:
        while True:
            k, crossings = map(rng.choice, SIZES[level])
            word = tuple(rng.choice([1, -1]) * (1 + rng.below(k - 1)) for _ in range(crossings))
            if len(set(map(abs, word))) == k - 1:  # every column has a crossing
                return cls(A.on(k), word=word)

    @classmethod
    def for_seed(cls, level: int, rng: SeededRandom) -> Self:
        """A seed fixes only the number of strands, so its braid has no crossings."""
        return cls.of(any_diagram(A, level, rng))

    @classmethod
    def read(cls, text: str) -> Self:
        word, strands = read_braid(text, None, PAGE)
        OWN_CROSSINGS.check(len(word))
        return cls(A.on(strands), word=word)

    @property
    def text(self) -> str:
        return link_text(self.braid)

    @property
    def braid(self) -> Braid:
        return Braid(self.word, self.strands)

    @property
    def task(self) -> str:
        return f"What is the Kauffman bracket of this closure of ${typeset_braid(self.braid)}$?"

    def picture(self, room: Room) -> Scene:
        return knot_scene(self.braid)

    def link(self) -> PageLink:
        return "knots", {"b": link_text(self.braid)}

    def mark(self, answer: Answer) -> Verdict:
        braid = self.braid
        given, right = _polynomial(answer), bracket(braid)
        if given == right:
            return Verdict(True, f"The bracket is ${in_a(right)}$.")
        if given == bracket(braid.mirrored()):
            message = "That is the bracket of the mirror image. Which smoothing gets $A$?"
        elif given == {n: -c for n, c in right.items()}:
            message = "Only the sign is wrong. Both terms of $δ = -A² - A⁻²$ have a minus."
        elif given == bracket(braid._replace(strands=braid.strands + 1)):
            message = "That is $δ$ times too much. One loop of each closure counts as $1$."
        elif given == in_powers_of_a(normalized(right, braid.writhe)):
            message = "You have corrected for the writhe already. The bracket comes before that."
        else:
            power = max(n for n in {*given, *right} if given.get(n) != right.get(n))
            term = in_a({power: 1})
            message = f"Your coefficient of ${term}$ is wrong. Go through the terms again."
        return Verdict(False, message, ("The terms to add up", self._terms_picture))

    def shown(self, answer: Answer) -> ShownAnswer:
        return shown_formula(in_a(_polynomial(answer)))

    def hints(self) -> list[Hint]:
        resolved, value = resolved_text(self.braid), in_a(bracket(self.braid))
        rule = "A closure is worth $δ$ for every loop but one."
        return [
            Hint(f"Smooth each crossing in both ways. The braid becomes ${resolved}$."),
            Hint(f"Multiply out, and close each diagram. {rule}"),
            Hint(f"With $δ = -A² - A⁻²$, these add up to ${value}$.", self._terms_picture),
        ]

    def printed_solution(self) -> Hint:
        """Paper does not scroll, so many terms are set in longer lines, to the shape of a page."""
        terms = self._terms()
        area = sum(term.picture.width * term.picture.height for term in terms)
        width = max(LINE, 1.1 * sqrt(area))
        return self.hints()[-1]._replace(picture=partial(sum_scene, terms, width=width))

    def _terms_picture(self) -> Scene:
        return sum_scene(self._terms(), width=LINE)

    def _terms(self) -> list[Term]:
        """The bracket's states, or if they are many, the closures of the braid's diagrams."""
        if len(self.word) < 4:
            return [state_term(self.braid, index) for index in range(2 ** len(self.word))]
        return [closure_term(*term) for term in element_of(self.braid).items()]


def _polynomial(answer: Answer) -> Laurent:
    if not answer.text:
        raise InputError("Give a polynomial in A, such as -A^4 - A^-4.")
    return read_laurent(answer.text)

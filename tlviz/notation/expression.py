"""A text that has been understood: its type, and its value."""

from itertools import chain
from typing import TYPE_CHECKING

from tlviz.engine.algebra.element import Arithmetic, Element
from tlviz.engine.algebra.polynomial import degree
from tlviz.engine.algebra.quotient import as_ratio
from tlviz.engine.coxeter.permutation import length, reduced_word
from tlviz.engine.coxeter.types import (
    CoxeterType,
    as_type,
    check_same_type,
    check_strands,
)
from tlviz.engine.coxeter.word import Word, checked_word
from tlviz.engine.diagrams.diagram import (
    Diagram,
    check_fits,
    identity,
    simple,
    widened,
)
from tlviz.engine.errors import InputError, plural
from tlviz.engine.limits import STACK
from tlviz.notation.evaluation import Evaluation
from tlviz.notation.source import Source
from tlviz.notation.tree import Tree, folded, is_scalar, parts

if TYPE_CHECKING:
    from tlviz.engine.algebra.value import Value

_WORDS = ("LETTERS", "NUMBERS")


class Expression:
    """Words, diagrams and scalars in sums, products and powers, perhaps as an equation."""

    def __init__(
        self, source: Source, tree: Tree, strands: int | None, current: int, letter: str
    ) -> None:
        self.source, self.tree, self.letter = source, tree, letter
        self.kinds = {part.kind for part in parts(tree)}
        self.type = self._type(strands, current)
        self.strands = self.type.strands
        if source.loop_value is not None:
            self._check_has_no_delta(source.loop_value)

    def _type(self, given: int | None, current: int) -> CoxeterType:
        if not (type := self.source.type) or type.is_a:
            return as_type(self._strands(given, current))
        check_strands(type, given)
        for part in parts(self.tree):
            if part.kind in ("DIAGRAM", "PERMUTATION"):
                own = part.value.type if part.kind == "DIAGRAM" else as_type(len(part.value))
                check_same_type(type, own)
            elif part.kind in _WORDS:
                checked_word(part.value, type)
            check_strands(type, _size(part))
        return type

    def _strands(self, given: int | None, current: int) -> int:
        """The size given; or that of the diagrams; or the fewest for the words; or the current."""
        sizes = [size for part in parts(self.tree) if (size := _size(part)) is not None]
        words = (part.value for part in parts(self.tree) if part.kind in _WORDS)
        highest = max(chain.from_iterable(words), default=0)
        widest = max(self.projectors, default=0)
        self.source.limits.projector.check(widest)
        for size in sizes:
            check_same_type(as_type(sizes[0]), as_type(size))
        self.source.limits.strands.check(max(highest + 1, given or 0, *sizes[:1]))
        if given is not None:
            check_fits(max(sizes, default=1), given)
            return given
        if sizes and highest >= sizes[0]:
            raise InputError(
                f"Generator {highest} needs {highest + 1} strands, but the diagram beside it "
                f"has {plural(sizes[0], 'strand')}. Give them the same number of strands."
            )
        return sizes[0] if sizes else max(highest + bool(highest), widest) or current

    @property
    def is_scalar(self) -> bool:
        """Whether it has no word, diagram, identity or projector in it."""
        return is_scalar(self.tree)

    @property
    def is_trace(self) -> bool:
        """Whether the whole expression is one trace, as tr(d1) is and 2 tr(d1) is not."""
        return self.tree.kind == "trace"

    @property
    def has_trace(self) -> bool:
        return "trace" in self.kinds

    @property
    def projectors(self) -> list[int]:
        """The n of each JW(n)."""
        return [part.value for part in parts(self.tree) if part.kind == "PROJECTOR"]

    def word(self) -> Word | None:
        """The word, if the expression is one. Powers repeat their letters."""
        most = self.source.limits.letters
        if self.tree.kind == "PERMUTATION":
            most.check(length(self.tree.value))
            return reduced_word(self.tree.value)
        if self.tree.kind != "NUMBERS" and self.kinds - {"LETTERS", "IDENTITY", "product", "power"}:
            return None

        def size(tree: Tree, sizes: list[int]) -> int:
            total = len(tree.value) if tree.kind in _WORDS else sum(sizes)
            most.check(total := total * (max(tree.value, 1) if tree.kind == "power" else 1))
            return total

        def letters(tree: Tree, words: list[Word]) -> Word:
            word: Word = tree.value if tree.kind in _WORDS else tuple(chain.from_iterable(words))
            return word * int(tree.value) if tree.kind == "power" and word else word

        folded(self.tree, size)
        return checked_word(folded(self.tree, letters), self.type)[0]

    def stack(self) -> list[Diagram] | None:
        """The diagrams that the expression multiplies, if that is all, and they are few enough."""
        if self.kinds - {*_WORDS, "IDENTITY", "DIAGRAM", "product"}:
            return None
        factors: list[Diagram | int] = []
        for part in parts(self.tree):
            if part.kind in _WORDS and part.value:
                factors += part.value[: STACK.most + 1]
            elif part.kind != "product":
                factors.append(part.value if part.kind == "DIAGRAM" else identity(self.type))
        if len(factors) > STACK.most:
            return None
        return [
            widened(f, self.strands) if isinstance(f, Diagram) else simple(f, self.type)
            for f in factors
        ]

    def sides(
        self, at: "Value | None" = None, traced: list[Element] | None = None
    ) -> list[Element]:
        """The value of each side of an equation, or the one value of anything else.

        δ may be given a value. What each trace closes is added to `traced`.
        """
        limits = self.source.limits
        if self.tree.children:
            limits.expression.check(len(self.source.text.strip()))
        elif self.tree.kind in _WORDS:
            limits.letters.check(len(self.tree.value))
        evaluation = Evaluation(Arithmetic(limits), self.type, at, traced)
        sides = self.tree.children if self.tree.kind == "equation" else (self.tree,)
        return [evaluation.of(side) for side in sides]

    def _check_has_no_delta(self, place: int) -> None:
        """Where a loop is not δ, only what has no δ in it means the same in our algebra."""
        coefficients = (
            p for side in self.sides() for c in side.terms.values() for p in as_ratio(c)
        )
        if self.kinds & {"DELTA", "QUANTUM"} or any(map(degree, coefficients)):
            raise self.source.error(
                place, "this algebra gives a loop another value than δ. Write q in its place."
            )


def _size(tree: Tree) -> int | None:
    """The number of strands that a part fixes."""
    size: int | None = None
    match tree.kind:
        case "DIAGRAM":
            size = tree.value.strands
        case "PERMUTATION":
            size = len(tree.value)
        case "IDENTITY":
            size = tree.value
    return size

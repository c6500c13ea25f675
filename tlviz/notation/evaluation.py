"""The element that a tree stands for."""

from __future__ import annotations

from functools import reduce
from typing import TYPE_CHECKING

from tlviz.engine.algebra.element import Arithmetic, Element, as_element, scalar
from tlviz.engine.algebra.polynomial import delta, quantum_integer
from tlviz.engine.coxeter.types import CoxeterType, check_is_a
from tlviz.engine.diagrams.diagram import widened, word_product
from tlviz.notation.tree import Tree, folded

if TYPE_CHECKING:
    from tlviz.engine.algebra.value import Value


class Evaluation:
    """A value of δ is put in last. Each divisor and each projector must allow it on the way."""

    def __init__(
        self,
        arithmetic: Arithmetic,
        type: CoxeterType,
        at: Value | None,
        traced: list[Element] | None,
    ) -> None:
        self.arithmetic, self.type, self.at, self.traced = arithmetic, type, at, traced

    def of(self, tree: Tree) -> Element:
        return self.arithmetic.listed(self._specialized(folded(tree, self._part)))

    def _specialized(self, element: Element) -> Element:
        return self.arithmetic.at(element, self.at) if self.at else element

    def _part(self, tree: Tree, values: list[Element]) -> Element:
        arithmetic = self.arithmetic
        match tree.kind:
            case "sum":
                signed = zip(tree.value, values, strict=True)
                return arithmetic.sum(-value if minus else value for minus, value in signed)
            case "product":
                return reduce(arithmetic.product, values)
            case "power":
                return arithmetic.power(values[0], tree.value)
            case "inverse":
                self._specialized(inverse := arithmetic.inverse(values[0]))
                return inverse
            case "trace":
                if self.traced is not None:
                    self.traced.append(arithmetic.listed(self._specialized(values[0])))
                return arithmetic.trace(values[0])
        return self._leaf(tree)

    def _leaf(self, tree: Tree) -> Element:
        arithmetic, type = self.arithmetic, self.type
        arithmetic.budget.spend(type.strands)
        match tree.kind:
            case "DIAGRAM":
                return Element(widened(tree.value, type.strands))
            case "LETTERS" | "NUMBERS":
                return as_element(word_product(tree.value, type), arithmetic.limits)
            case "QUANTUM":
                arithmetic.limits.degree.check(abs(tree.value) - 1)
                arithmetic.budget.spend(tree.value**2 // 256 + abs(tree.value))
                return scalar(quantum_integer(tree.value), type)
            case "PROJECTOR":
                from tlviz.engine.algebra import projector  # which few commands need

                check_is_a(type, "A projector")
                if self.at:
                    projector.check_exists(tree.value, self.at)
                return projector.projector(tree.value, type.strands, arithmetic)
        return scalar({"NUMBER": tree.value, "DELTA": delta, "IDENTITY": 1}[tree.kind], type)

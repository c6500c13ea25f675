"""Elements of the Temperley–Lieb algebra over Z[δ] (Sections 2.4 and 3)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from types import MappingProxyType
from typing import TypeAlias

from tlviz.engine.algebra.polynomial import (
    Polynomial,
    add_product,
    as_polynomial,
    checked_exponent,
    monomials,
    power,
    steps,
    within_limits,
)
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram, Product, check_same_size, concatenate, identity
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.errors import InputError, whole_number
from tlviz.engine.limits import ENGINE, Budget, Limits

Operand: TypeAlias = "Element | Diagram | Polynomial | int"
_OVERHEAD = 150  # steps that even the smallest product takes


@dataclass(frozen=True, slots=True, init=False, repr=False, eq=False)
class Element:
    """A sum of diagrams of one size, with coefficients in Z[δ].

    >>> from tlviz.engine.algebra.polynomial import delta
    >>> d1 = Element(Diagram.from_word([1]))
    >>> (delta - d1) ** 2 == delta**2 - delta * d1
    True
    """

    strands: int
    _terms: dict[Diagram, Polynomial]

    def __init__(self, terms: Diagram | Mapping[Diagram, Polynomial | int]) -> None:
        terms = {terms: 1} if isinstance(terms, Diagram) else terms
        if not (isinstance(terms, Mapping) and terms) or not all(
            isinstance(d, Diagram) and isinstance(c, Polynomial | int) for d, c in terms.items()
        ):
            raise InputError("An element is made from a Diagram, or a dict of their coefficients.")
        object.__setattr__(self, "strands", next(iter(terms)).strands)
        for diagram in terms:
            check_same_size(self.strands, diagram.strands)
        object.__setattr__(self, "_terms", {d: as_polynomial(c) for d, c in terms.items() if c})

    @property
    def terms(self) -> Mapping[Diagram, Polynomial]:
        """Each diagram's coefficient, where that is not zero."""
        return MappingProxyType(self._terms)

    def __bool__(self) -> bool:
        return bool(self._terms)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Diagram):
            other = Element(other)
        if isinstance(other, Polynomial | int) and other == 0:
            return not self
        if not isinstance(other, Element):
            return NotImplemented
        return (self.strands, self._terms) == (other.strands, other._terms)

    def __hash__(self) -> int:
        if list(self._terms.values()) == [1]:  # which equals a diagram, so must hash as one
            return hash(next(iter(self._terms)))
        return hash(frozenset(self._terms.items())) if self else hash(0)

    def _lift(self, other: Operand) -> Element:
        if isinstance(other, Element | Diagram):
            return other if isinstance(other, Element) else Element(other)
        if not isinstance(other, Polynomial):
            other = whole_number(other, "A coefficient")
        return scalar(other, self.strands)

    def __add__(self, other: Operand) -> Element:
        return Arithmetic().sum([self, self._lift(other)])

    __radd__ = __add__

    def __neg__(self) -> Element:
        return _element(self.strands, {d: -c for d, c in self._terms.items()})

    def __sub__(self, other: Operand) -> Element:
        return self + -self._lift(other)

    def __rsub__(self, other: Operand) -> Element:
        return -self + other

    def __mul__(self, other: Operand) -> Element:
        return Arithmetic().product(self, self._lift(other))

    def __rmul__(self, other: Operand) -> Element:
        return self._lift(other) * self

    def __pow__(self, exponent: int) -> Element:
        return Arithmetic().power(self, exponent)

    def __repr__(self) -> str:
        return f"Element({self._terms or {identity(self.strands): 0}})"


def _on_diagrams(operation: Callable[..., Element]) -> Callable[..., Element]:
    return lambda diagram, *others: operation(Element(diagram), *others)


for _name in ("add", "radd", "sub", "rsub", "mul", "rmul", "neg", "pow"):
    setattr(Diagram, f"__{_name}__", _on_diagrams(getattr(Element, f"__{_name}__")))


def _element(strands: int, terms: Mapping[Diagram, Polynomial]) -> Element:
    return Element(terms) if terms else scalar(0, strands)


def scalar(value: Polynomial | int, strands: int) -> Element:
    return Element({identity(strands): value})


def as_product(element: Element) -> Product:
    """The element as δ^loops times a diagram. Any other is refused with what it is."""
    if len(element.terms) != 1:
        what = f"a sum of {len(element.terms):,} diagrams" if element else "zero"
        raise InputError(f"This is {what}, not one diagram.")
    [(diagram, coefficient)] = element.terms.items()
    match monomials(coefficient):
        case [(loops, 1)]:
            return Product(diagram, loops)
    raise InputError("This is a multiple of a diagram, not the diagram itself.")


def first_difference(sides: Sequence[Element]) -> tuple[int, Element] | None:
    """In a chain of equations, the place of the first that fails, and its left less its right."""
    unequal = ((n, a - b) for n, (a, b) in enumerate(pairwise(sides)) if a != b)
    return next(unequal, None)


def in_monomial_basis(element: Element) -> list[tuple[Word, Diagram, Polynomial]]:
    """The terms with the word w of each b_w, the shortest first."""
    terms = [(factor(d).word, d, coefficient) for d, coefficient in element.terms.items()]
    return sorted(terms, key=lambda term: (len(term[0]), term[0]))


class Arithmetic:
    """The operations of one calculation. Each is priced first, so a refusal comes before the work.

    A step is about the time that it takes to follow one strand through one product.
    """

    def __init__(self, limits: Limits = ENGINE) -> None:
        self.limits = limits
        self.budget = Budget(limits.arithmetic)

    def sum(self, elements: Iterable[Element]) -> Element:
        """The sum of one or more elements."""
        first, *others = elements
        terms = dict(first.terms)
        for element in others:
            check_same_size(first.strands, element.strands)
        self.budget.spend(sum(map(_storage, (first, *others))))
        for element in others:
            for diagram, coefficient in element.terms.items():
                terms[diagram] = terms[diagram] + coefficient if diagram in terms else coefficient
        return self._checked(first.strands, terms)

    def product(self, left: Element, right: Element) -> Element:
        check_same_size(left.strands, right.strands)
        self.budget.spend(
            _OVERHEAD
            + len(left.terms) * _storage(right)
            + len(right.terms) * _storage(left)
            + steps(left.terms.values(), right.terms.values())
        )
        totals: defaultdict[Diagram, list[int]] = defaultdict(list)
        bottoms = [(bottom, monomials(b)) for bottom, b in right.terms.items()]
        for top, coefficient in left.terms.items():
            a = monomials(coefficient)
            for bottom, b in bottoms:
                diagram, loops = concatenate(top, bottom)
                add_product(totals[diagram], a, b, shift=loops)
            self.limits.terms.check(len(totals))
        return self._checked(left.strands, {d: Polynomial(c) for d, c in totals.items()})

    def power(self, base: Element, exponent: int) -> Element:
        # No other diagrams multiply to the identity, so its coefficient's degree is known at once.
        constant = base.terms.get(identity(base.strands), Polynomial([]))
        exponent = checked_exponent(constant, exponent, self.limits)
        return power(base, exponent, scalar(1, base.strands), self.product)

    def _checked(self, strands: int, terms: dict[Diagram, Polynomial]) -> Element:
        self.limits.terms.check(len(terms))
        return _element(strands, {d: within_limits(c, self.limits) for d, c in terms.items()})


def _storage(element: Element) -> int:
    """The steps that it takes to go once through an element."""
    coefficients = sum(len(c.coefficients) for c in element.terms.values())
    return len(element.terms) * (element.strands + 8) // 2 + coefficients // 4 + 1

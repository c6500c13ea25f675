"""Elements of the Temperley–Lieb algebra over Z[δ] (Sections 2.4 and 3)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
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
from tlviz.engine.coxeter.types import CoxeterType, Size, check_same_type
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram, Product, concatenate, identity
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.rule import price
from tlviz.engine.errors import InputError, whole_number
from tlviz.engine.limits import ENGINE, Budget, Limits

Operand: TypeAlias = "Element | Diagram | Polynomial | int"
_OVERHEAD = 150  # steps that even the smallest product takes

_MARKED = 16  # how much slower a product is in the other types


@dataclass(frozen=True, slots=True, init=False, repr=False, eq=False)
class Element:
    """A sum of diagrams of one type, with coefficients in Z[δ].

    >>> from tlviz.engine.algebra.polynomial import delta
    >>> d1 = Element(Diagram.from_word([1]))
    >>> (delta - d1) ** 2 == delta**2 - delta * d1
    True
    """

    type: CoxeterType
    _terms: dict[Diagram, Polynomial]

    def __init__(self, terms: Diagram | Mapping[Diagram, Polynomial | int]) -> None:
        terms = {terms: 1} if isinstance(terms, Diagram) else terms
        if not (isinstance(terms, Mapping) and terms) or not all(
            isinstance(d, Diagram) and isinstance(c, Polynomial | int) for d, c in terms.items()
        ):
            raise InputError("An element is made from a Diagram, or a dict of their coefficients.")
        object.__setattr__(self, "type", next(iter(terms)).type)
        for diagram in terms:
            check_same_type(self.type, diagram.type)
        object.__setattr__(self, "_terms", {d: as_polynomial(c) for d, c in terms.items() if c})

    @property
    def strands(self) -> int:
        return self.type.strands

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
        return (self.type, self._terms) == (other.type, other._terms)

    def __hash__(self) -> int:
        if list(self._terms.values()) == [1]:  # which equals a diagram, so must hash as one
            return hash(next(iter(self._terms)))
        return hash(frozenset(self._terms.items())) if self else hash(0)

    def _lift(self, other: Operand) -> Element:
        if isinstance(other, Element | Diagram):
            return other if isinstance(other, Element) else Element(other)
        if not isinstance(other, Polynomial):
            other = whole_number(other, "A coefficient")
        return scalar(other, self.type)

    def __add__(self, other: Operand) -> Element:
        return Arithmetic().sum([self, self._lift(other)])

    __radd__ = __add__

    def __neg__(self) -> Element:
        return _element(self.type, {d: -c for d, c in self._terms.items()})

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
        return f"Element({self._terms or {identity(self.type): 0}})"


def _on_diagrams(operation: Callable[..., Element]) -> Callable[..., Element]:
    return lambda diagram, *others: operation(Element(diagram), *others)


for _name in ("add", "radd", "sub", "rsub", "mul", "rmul", "neg", "pow"):
    setattr(Diagram, f"__{_name}__", _on_diagrams(getattr(Element, f"__{_name}__")))


def _element(type: CoxeterType, terms: Mapping[Diagram, Polynomial]) -> Element:
    return Element(terms) if terms else scalar(0, type)


def scalar(value: Polynomial | int, size: Size) -> Element:
    return Element({identity(size): value})


def as_element(product: Product, limits: Limits) -> Element:
    limits.degree.check(product.loops)
    coefficient = Polynomial([0] * product.loops + [1 << product.twos])
    return Element({product.diagram: within_limits(coefficient, limits)})


def as_product(element: Element) -> Product:
    """The element as 2^twos δ^loops times a diagram. Any other is refused with what it is."""
    if len(element.terms) != 1:
        what = f"a sum of {len(element.terms):,} diagrams" if element else "zero"
        raise InputError(f"This is {what}, not one diagram.")
    [(diagram, coefficient)] = element.terms.items()
    match monomials(coefficient):
        case [(loops, 1)]:
            return Product(diagram, loops)
        case [(loops, c)] if c > 0 and c.bit_count() == 1 and diagram.type.family.has_four_bond:
            return Product(diagram, loops, c.bit_length() - 1)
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
            check_same_type(first.type, element.type)
        self.budget.spend(sum(map(_storage, (first, *others))))
        for element in others:
            for diagram, coefficient in element.terms.items():
                terms[diagram] = terms[diagram] + coefficient if diagram in terms else coefficient
        return self._checked(first.type, terms)

    def product(self, left: Element, right: Element) -> Element:
        check_same_type(left.type, right.type)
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
                diagram, loops, twos = concatenate(top, bottom)
                scaled = [(n, c << twos) for n, c in a] if twos else a
                add_product(totals[diagram], scaled, b, shift=loops)
            self.limits.terms.check(len(totals))
        return self._checked(left.type, {d: Polynomial(c) for d, c in totals.items()})

    def power(self, base: Element, exponent: int) -> Element:
        # No other diagrams multiply to the identity, so its coefficient's degree is known at once.
        constant = base.terms.get(identity(base.type), Polynomial([]))
        exponent = checked_exponent(constant, exponent, self.limits)
        raised = partial(power, base, one=scalar(1, base.type), times=self.product)
        k = base.strands
        if len(base.terms) == 1 and not base.type.family.is_finite and exponent > 4 * k:
            # After k factors no more cups close, and from there on the letters grow evenly.
            few, more = (sum(map(price, raised(n).terms)) for n in (2 * k, 4 * k))
            self.limits.letters.check((more - few) * (exponent // (2 * k)))
        return raised(exponent)

    def _checked(self, type: CoxeterType, terms: dict[Diagram, Polynomial]) -> Element:
        self.limits.terms.check(len(terms))
        if not type.family.is_finite:
            letters = [*map(price, terms)]
            self.limits.letters.check(max(letters, default=0))
            self.budget.spend(sum(letters))  # each term will be factored
        return _element(type, {d: within_limits(c, self.limits) for d, c in terms.items()})


def _storage(element: Element) -> int:
    """The steps that it takes to go once through an element."""
    coefficients = sum(len(c.coefficients) for c in element.terms.values())
    each = (element.strands + 8) * (1 if element.type.is_a else _MARKED)
    marks = sum(len(own) for d in element.terms for _, own in d.decoration.marks)
    loops = sum(len(d.decoration.loops) for d in element.terms)
    return len(element.terms) * each // 2 + coefficients // 4 + marks + 2 * loops + 1

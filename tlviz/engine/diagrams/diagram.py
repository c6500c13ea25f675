"""Basis diagrams and their products (Section 3)."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from tlviz.engine.coxeter.word import Word, checked_word
from tlviz.engine.diagrams.decoration import BARE, Decoration, names, simplified
from tlviz.engine.diagrams.edges import Edge, Node, checked, edges_at, node_name, nodes
from tlviz.engine.diagrams.strands import pulled_tight
from tlviz.engine.diagrams.types import (
    CoxeterType,
    TypeOrStrands,
    check_same_type,
    check_strands,
    checked_strands,
    named_type,
)
from tlviz.engine.errors import InputError, listing, plural
from tlviz.engine.families.stacking import stacked

if TYPE_CHECKING:
    from tlviz.engine.algebra.element import Element, Operand


@dataclass(frozen=True, slots=True, init=False, repr=False)
class Diagram:
    """A basis diagram: every node of the k-box is on one edge, and no edges cross.

    >>> Diagram([(1, 2), (3, -1), (-2, -3)]) == Diagram.from_word([1, 2], strands=3)
    True

    Arithmetic on diagrams gives an `Element` of the algebra.
    """

    # Places 0 … k−1 are the north nodes and k … 2k−1 the south nodes. Each holds its partner's.
    _places: tuple[int, ...]
    decoration: Decoration  # what the other types add

    def __init__(self, edges: Iterable[Iterable[Node]]) -> None:
        partner = checked(edges)
        if not partner:
            raise InputError("A diagram needs at least one edge.")
        strands = checked_strands(max(map(abs, partner)))
        check_complete(partner, strands)
        ends = map(partner.__getitem__, nodes(strands))
        object.__setattr__(self, "_places", tuple(_place(end, strands) for end in ends))
        object.__setattr__(self, "decoration", BARE)

    @staticmethod
    def from_word(
        word: Iterable[int], strands: int | None = None, *, type: str | CoxeterType | None = None
    ) -> Diagram:
        """The product of these simple diagrams, the first on top, without its δs and 2s."""
        if type is not None:
            check_strands(type := named_type(type), strands)
        return word_product(word, type or strands).diagram

    def __hash__(self) -> int:
        return hash(self._places if self.decoration == BARE else (self._places, self.decoration))

    @property
    def type(self) -> CoxeterType:
        return CoxeterType(self.decoration.family, self.strands)

    @property
    def strands(self) -> int:
        return len(self._places) // 2

    @property
    def edges(self) -> tuple[Edge, ...]:
        """The edges in the order of their first nodes: 1 … k, then 1′ … k′."""
        return edges_at(self._places)

    def __repr__(self) -> str:
        if self.type.is_a:
            return f"Diagram({list(self.edges)})"
        return f"read('{self.type}: {' '.join(names(self.edges, self.decoration))}')"

    def _as_element(self) -> Element:
        from tlviz.engine.algebra.element import Element  # not at the top: it imports this module

        return Element(self)

    def __neg__(self) -> Element:
        return -self._as_element()

    def __add__(self, other: Operand) -> Element:
        return self._as_element() + other

    def __radd__(self, other: Operand) -> Element:
        return self._as_element().__radd__(other)

    def __sub__(self, other: Operand) -> Element:
        return self._as_element() - other

    def __rsub__(self, other: Operand) -> Element:
        return self._as_element().__rsub__(other)

    def __mul__(self, other: Operand) -> Element:
        return self._as_element() * other

    def __rmul__(self, other: Operand) -> Element:
        return self._as_element().__rmul__(other)

    def __truediv__(self, other: Operand) -> Element:
        return self._as_element() / other

    def __rtruediv__(self, other: Operand) -> Element:
        return self._as_element().__rtruediv__(other)

    def __pow__(self, exponent: int) -> Element:
        return self._as_element() ** exponent


class Product(NamedTuple):
    """2^twos δ^loops times a diagram."""

    diagram: Diagram
    loops: int
    twos: int = 0


def check_complete(partner: Mapping[Node, Node], strands: int) -> None:
    if (last := max(map(abs, partner), default=0)) > strands:
        raise InputError(f"There is no node {last} on {plural(strands, 'strand')}.")
    if missing := [node_name(node) for node in nodes(strands) if node not in partner]:
        raise InputError(
            f"Nodes {listing(missing)} are left out. Each node needs exactly one edge."
        )


def _place(node: Node, strands: int) -> int:
    return node - 1 if node > 0 else strands - node - 1


def _from_places(places: Iterable[int], decoration: Decoration = BARE) -> Diagram:
    """A diagram that is right by construction, and so is not checked again."""
    diagram = object.__new__(Diagram)
    object.__setattr__(diagram, "_places", tuple(places))
    object.__setattr__(diagram, "decoration", decoration)
    return diagram


def unchecked(edges: Sequence[Edge], decoration: Decoration) -> Diagram:
    k, places = len(edges), [0] * (2 * len(edges))
    for a, b in edges:
        places[_place(a, k)], places[_place(b, k)] = _place(b, k), _place(a, k)
    return _from_places(places, decoration)


def partners(diagram: Diagram) -> tuple[list[Node], list[Node]]:
    """The other ends of the edges at 1 … k, and of those at 1′ … k′."""
    names = nodes(diagram.strands)
    ends = [names[place] for place in diagram._places]
    return ends[: diagram.strands], ends[diagram.strands :]


def identity(size: TypeOrStrands) -> Diagram:
    return word_product([], size).diagram


def simple(index: int, size: TypeOrStrands) -> Diagram:
    """The simple diagram d_index (Figure 11).

    >>> simple(1, 3)
    Diagram([(1, 2), (3, -3), (-1, -2)])
    """
    return word_product([index], size).diagram


def longest(strands: int) -> Diagram:
    """A diagram with the longest word, of ⌊k²/4⌋ letters: nested cups over nested caps."""
    cups = [(i, strands + 1 - i) for i in range(1, strands // 2 + 1)]
    if strands % 2 == 0:
        return Diagram(cups + [(-a, -b) for a, b in cups])
    cups = [(a, b - 1) for a, b in cups]
    return Diagram([*cups, (strands, -1), *((-a - 1, -b - 1) for a, b in cups)])


def widened(diagram: Diagram, strands: int) -> Diagram:
    """The diagram of type A with vertical strands added on the right."""
    check_fits(diagram.strands, checked_strands(strands))
    added = range(diagram.strands + 1, strands + 1)
    return Diagram([*diagram.edges, *((i, -i) for i in added)]) if added else diagram


def word_product(word: Iterable[int], size: TypeOrStrands | None = None) -> Product:
    """The product of simple diagrams, in O(k + letters).

    >>> word_product([1, 1])
    Product(diagram=Diagram([(1, 2), (-1, -2)]), loops=1, twos=0)
    """
    word, type = checked_word(word, size)
    if not type.is_a:
        return marked_product(word, type)
    k = type.strands
    places = [*range(k, 2 * k), *range(k)]
    loops = 0
    for letter in word:
        # The cup of d_i joins whatever ended at i′ and (i+1)′, and its cap takes their place.
        right = k + letter
        left = right - 1
        a, b = places[left], places[right]
        if a == right:
            loops += 1
        else:
            places[a], places[b] = b, a
            places[left], places[right] = right, left
    return Product(_from_places(places), loops)


def marked_product(word: Word, type: CoxeterType) -> Product:
    places, (decoration, loops, twos) = stacked(word, type)
    return Product(_from_places(places, decoration), loops, twos)


def check_fits(size: int, strands: int) -> None:
    if strands < size:
        raise InputError(
            f"The diagram has {size} strands, so it does not fit on {plural(strands, 'strand')}."
        )


def stack_product(diagrams: Sequence[Diagram]) -> Product:
    """The product of one or more diagrams of any type, the first on top."""
    for diagram in diagrams:
        check_same_type(diagrams[0].type, diagram.type)
    edges, raw = pulled_tight(diagrams)
    decoration, loops, twos = simplified(edges, raw)
    return Product(unchecked(edges, BARE if decoration == BARE else decoration), loops, twos)


def concatenate(top: Diagram, bottom: Diagram) -> Product:
    """The product of two diagrams. Type A, which has no marks to collect, has a quicker way."""
    upper, lower, k = top._places, bottom._places, top.strands
    if not (top.decoration is bottom.decoration is BARE and len(upper) == len(lower)):
        return stack_product([top, bottom])
    places = [-1] * (2 * k)
    unvisited = set(range(k))
    for start in range(2 * k):
        if places[start] < 0:
            in_top = start < k
            end = upper[start] if in_top else lower[start]
            while (end >= k) == in_top:
                unvisited.remove(end % k)
                end = lower[end - k] if in_top else upper[end + k]
                in_top = not in_top
            places[start], places[end] = end, start
    loops = 0
    while unvisited:
        loops += 1
        first = node = unvisited.pop()
        while True:
            unvisited.remove(lower[node])
            node = upper[lower[node] + k] - k
            if node == first:
                break
            unvisited.remove(node)
    return Product(_from_places(places), loops)


def closed_loops(diagram: Diagram) -> list[list[Node]]:
    """The nodes of each loop, once every node i is joined round the side to i′.

    >>> closed_loops(simple(1, 3))
    [[1, 2, -2, -1], [3, -3]]
    """
    names = nodes(diagram.strands)
    waiting = {node: names[place] for node, place in zip(names, diagram._places, strict=True)}
    loops: list[list[Node]] = []
    for node in names:
        loops += [[]] * (node in waiting)
        while node in waiting:
            loops[-1] += [node, end := waiting.pop(node)]
            del waiting[end]
            node = -end
    return loops

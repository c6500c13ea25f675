"""Loop-free diagrams and their products (Section 3)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from tlviz.engine.coxeter.word import checked_strands, checked_word
from tlviz.engine.diagrams.edges import Edge, Node, checked, node_name, nodes
from tlviz.engine.errors import InputError, listing, plural


@dataclass(frozen=True, slots=True, init=False, repr=False)
class Diagram:
    """A loop-free diagram: every node of the k-box is on one edge, and no edges cross.

    >>> Diagram([(1, 2), (3, -1), (-2, -3)]) == Diagram.from_word([1, 2], strands=3)
    True

    Arithmetic on diagrams gives an `Element` of the algebra.
    """

    # Places 0 … k−1 are the north nodes and k … 2k−1 the south nodes. Each holds its partner's.
    _places: tuple[int, ...]

    def __init__(self, edges: Iterable[Iterable[Node]]) -> None:
        partner = checked(edges)
        if not partner:
            raise InputError("A diagram needs at least one edge.")
        strands = checked_strands(max(map(abs, partner)))
        if missing := [node_name(node) for node in nodes(strands) if node not in partner]:
            raise InputError(
                f"Nodes {listing(missing)} are left out. Each node needs exactly one edge."
            )
        ends = map(partner.__getitem__, nodes(strands))
        object.__setattr__(self, "_places", tuple(_place(end, strands) for end in ends))

    @staticmethod
    def from_word(word: Iterable[int], strands: int | None = None) -> Diagram:
        """The product of these simple diagrams, the first on top, with its loops removed."""
        return word_product(word, strands).diagram

    @property
    def strands(self) -> int:
        return len(self._places) // 2

    @property
    def edges(self) -> tuple[Edge, ...]:
        """The edges in the order of their first nodes: 1 … k, then 1′ … k′."""
        names = nodes(self.strands)
        return tuple((names[a], names[b]) for a, b in enumerate(self._places) if a < b)

    def __repr__(self) -> str:
        return f"Diagram({list(self.edges)})"

    if TYPE_CHECKING:
        # `algebra/element.py` supplies the arithmetic, so that diagrams know nothing of sums.
        def __mul__(self, other: Any) -> Any: ...
        def __neg__(self) -> Any: ...

        __rmul__ = __add__ = __radd__ = __sub__ = __rsub__ = __pow__ = __mul__


class Product(NamedTuple):
    """δ^loops times a diagram."""

    diagram: Diagram
    loops: int


def _place(node: Node, strands: int) -> int:
    return node - 1 if node > 0 else strands - node - 1


def _from_places(places: Iterable[int]) -> Diagram:
    """A diagram that is right by construction, and so is not checked again."""
    diagram = object.__new__(Diagram)
    object.__setattr__(diagram, "_places", tuple(places))
    return diagram


def partners(diagram: Diagram) -> tuple[list[Node], list[Node]]:
    """The other ends of the edges at 1 … k, and of those at 1′ … k′."""
    names = nodes(diagram.strands)
    ends = [names[place] for place in diagram._places]
    return ends[: diagram.strands], ends[diagram.strands :]


def identity(strands: int) -> Diagram:
    return Diagram.from_word([], strands)


def simple(index: int, strands: int) -> Diagram:
    """The simple diagram d_index (Figure 11).

    >>> simple(1, strands=3)
    Diagram([(1, 2), (3, -3), (-1, -2)])
    """
    return Diagram.from_word([index], strands)


def longest(strands: int) -> Diagram:
    """A diagram with the longest word, of ⌊k²/4⌋ letters: nested cups over nested caps."""
    cups = [(i, strands + 1 - i) for i in range(1, strands // 2 + 1)]
    if strands % 2 == 0:
        return Diagram(cups + [(-a, -b) for a, b in cups])
    cups = [(a, b - 1) for a, b in cups]
    return Diagram([*cups, (strands, -1), *((-a - 1, -b - 1) for a, b in cups)])


def widened(diagram: Diagram, strands: int) -> Diagram:
    """The diagram with vertical strands added on the right."""
    check_fits(diagram.strands, checked_strands(strands))
    added = range(diagram.strands + 1, strands + 1)
    return Diagram([*diagram.edges, *((i, -i) for i in added)]) if added else diagram


def word_product(word: Iterable[int], strands: int | None = None) -> Product:
    """The product of simple diagrams, in O(k + letters).

    >>> word_product([1, 1])
    Product(diagram=Diagram([(1, 2), (-1, -2)]), loops=1)
    """
    word, k = checked_word(word, strands)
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


def check_fits(size: int, strands: int) -> None:
    if strands < size:
        raise InputError(
            f"The diagram has {size} strands, so it does not fit on {plural(strands, 'strand')}."
        )


def check_same_size(first: int, second: int) -> None:
    if first != second:
        raise InputError(
            f"One diagram has {plural(first, 'strand')} and another has "
            f"{plural(second, 'strand')}. Give them the same number of strands."
        )


def concatenate(top: Diagram, bottom: Diagram) -> Product:
    """The product of two diagrams: follow each strand through the face that they share."""
    upper, lower, k = top._places, bottom._places, top.strands
    check_same_size(k, bottom.strands)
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

"""The basis of loop-free diagrams: counted, listed, looked up by index, and sampled."""

from collections.abc import Iterable, Iterator
from math import comb

from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.edges import Edge, Node
from tlviz.engine.diagrams.types import checked_strands
from tlviz.engine.seeded_random import SeededRandom


def catalan(strands: int) -> int:
    """The number of diagrams.

    >>> [catalan(k) for k in range(1, 7)]
    [1, 2, 5, 14, 42, 132]
    """
    return comb(2 * strands, strands) // (strands + 1)


def propagating_numbers(strands: int) -> range:
    """The numbers of propagating edges that a diagram can have, the largest first."""
    return range(strands, -1, -2)


def count(strands: int, propagating: int | None = None) -> int:
    """The number of diagrams, or of those with so many propagating edges."""
    return catalan(strands) if propagating is None else face_count(strands, 0, propagating) ** 2


def diagram_at(index: int, strands: int, propagating: int | None = None) -> Diagram:
    """The diagram at this 0-based place in the basis, found without listing the others.

    A diagram is a north face and a south face that leave equally many edges open.
    """
    for through in propagating_numbers(strands) if propagating is None else [propagating]:
        faces = face_count(strands, 0, through)
        if index < faces**2:
            north, south = (face_at(part, strands, through) for part in divmod(index, faces))
            return from_brackets(north + [not opens for opens in reversed(south)])
        index -= faces**2
    raise IndexError("the basis has no diagram at that place")


def all_diagrams(strands: int) -> Iterator[Diagram]:
    return (diagram_at(index, strands) for index in range(catalan(checked_strands(strands))))


def random_diagram(strands: int, rng: SeededRandom) -> Diagram:
    """A uniformly random diagram, in O(k).

    Of the rotations of k opening and k+1 closing brackets, exactly one is balanced until its
    last bracket (the cycle lemma): the one that starts after the first lowest point.
    """
    brackets = rng.shuffled([True] * checked_strands(strands) + [False] * (strands + 1))
    height = lowest = start = 0
    for place, opens in enumerate(brackets, 1):
        height += 1 if opens else -1
        if height < lowest:
            lowest, start = height, place
    return from_brackets((brackets[start:] + brackets[:start])[:-1])


def face_count(length: int, opened: int, left_open: int) -> int:
    """The ways for a row of nodes to start with `opened` edges open, and end with `left_open`.

    Each node opens an edge or closes the last one, so this is a ballot number.
    """
    openings, odd = divmod(length + left_open - opened, 2)
    if odd or openings < 0:
        return 0
    return comb(length, openings) - comb(length, openings + opened + 1)


def face_at(index: int, strands: int, left_open: int) -> list[bool]:
    """For each node of a face, whether it opens an edge."""
    brackets: list[bool] = []
    opened = 0
    for rest in reversed(range(strands)):
        closing = face_count(rest, opened - 1, left_open) if opened else 0
        brackets.append(index >= closing)
        if brackets[-1]:
            index -= closing
            opened += 1
        else:
            opened -= 1
    return brackets


def from_brackets(brackets: list[bool]) -> Diagram:
    """The diagram whose nodes, clockwise from node 1, open and close edges in this way."""
    strands = len(brackets) // 2
    around: Iterable[Node] = [*range(1, strands + 1), *range(-strands, 0)]
    opened: list[Node] = []
    edges: list[Edge] = []
    for node, opens in zip(around, brackets, strict=True):
        if opens:
            opened.append(node)
        else:
            edges.append((opened.pop(), node))
    return Diagram(edges)

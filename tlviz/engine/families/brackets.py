"""How types B and D number their marked diagrams: as rows of brackets that need not balance.

Clockwise from node 1, each node opens or closes a bracket. Where a closing bracket comes too soon,
that edge and all inside it are read backwards. The edge is then one that has a mark.
"""

from collections.abc import Sequence
from math import comb

from tlviz.engine.diagrams.basis import from_brackets
from tlviz.engine.diagrams.decoration import FILLED
from tlviz.engine.diagrams.edges import Edge, clockwise
from tlviz.engine.families.walls import exposed
from tlviz.engine.seeded_random import SeededRandom


def brackets_at(index: int, length: int, opening: int) -> list[bool]:
    """The row at a 0-based place among those with so many opening brackets. True opens.

    >>> [brackets_at(index, 2, 1) for index in range(2)]
    [[True, False], [False, True]]
    """
    brackets = []
    for rest in reversed(range(length)):
        if_it_opens = comb(rest, opening - 1) if opening else 0
        brackets.append(index < if_it_opens)
        if brackets[-1]:
            opening -= 1
        else:
            index -= if_it_opens
    return brackets


def random_brackets(length: int, opening: int, rng: SeededRandom) -> list[bool]:
    return rng.shuffled([True] * opening + [False] * (length - opening))


def read_brackets(brackets: Sequence[bool]) -> tuple[tuple[Edge, ...], dict[Edge, bool]]:
    """The edges; and clockwise, those exposed to the left wall, with whether each is backwards."""
    balanced, backwards, height = [], set(), 0
    for place, opens in enumerate(brackets):
        if height == 0 and not opens:
            backwards.add(place)
        after = height + 1 if opens else height - 1
        balanced.append(abs(after) > abs(height))
        height = after
    edges = from_brackets(balanced).edges
    k = len(edges)
    starts = {edge: min(clockwise(node, k) for node in edge) for edge in exposed(edges, FILLED, k)}
    return edges, {
        edge: starts[edge] in backwards for edge in sorted(starts, key=starts.__getitem__)
    }

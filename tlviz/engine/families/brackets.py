"""The bases of types B and D: counted, looked up by index, and sampled.

A marked diagram is k opening and k closing brackets in any order. Where the closing ones lead, an
edge and all inside it are turned over, and that outermost edge has a mark.
"""

from collections.abc import Sequence
from math import comb
from typing import NamedTuple

from tlviz.engine.coxeter.fully_commutative import random_word
from tlviz.engine.diagrams import basis
from tlviz.engine.diagrams.decoration import FILLED, Decoration
from tlviz.engine.diagrams.diagram import Diagram, unchecked
from tlviz.engine.diagrams.edges import Edge, clockwise
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.families.walls import exposed
from tlviz.engine.seeded_random import SeededRandom


class _Parts(NamedTuple):
    """A basis has some diagrams of type A, some marked by brackets, and some with a lone mark."""

    strands: int  # of the diagrams of type A
    has_unmarked: bool  # whether they are a part of their own
    free: int  # the brackets that can be chosen: all but the last, and in B the first
    opening: int  # how many of those open


def _parts(type: CoxeterType) -> _Parts:
    k = type.strands
    if type.family.is_forked:
        return _Parts(k, False, 2 * k - 1, k)
    return _Parts(k - 1, True, 2 * k - 2, k - 2)


def dimension(type: CoxeterType) -> int:
    """
    >>> from tlviz.engine.diagrams.types import named_type
    >>> dimension(named_type("B4")), dimension(named_type("D4"))
    (83, 48)
    """
    strands, has_unmarked, free, opening = _parts(type)
    return (1 + has_unmarked) * basis.catalan(strands) - 1 + comb(free, opening)


def marked_at(index: int, type: CoxeterType) -> Diagram:
    """The diagram at this 0-based place in the basis, found without listing the others."""
    strands, has_unmarked, free, opening = _parts(type)
    unmarked = has_unmarked * basis.catalan(strands)
    if index < unmarked:
        return _beside_wall(basis.diagram_at(index, strands), type, has_mark=False)
    if (index := index - unmarked) >= comb(free, opening):
        plain = basis.diagram_at(1 + index - comb(free, opening), strands)
        return _beside_wall(plain, type, has_mark=True)
    brackets = []
    for rest in reversed(range(free)):
        opened = comb(rest, opening - 1) if opening else 0
        brackets.append(index < opened)
        index, opening = (index, opening - 1) if brackets[-1] else (index - opened, opening)
    return _of_brackets(brackets, type)


def random_marked(type: CoxeterType, rng: SeededRandom) -> Diagram:
    """A uniformly random diagram, in O(k)."""
    k = type.strands
    strands, has_unmarked, free, opening = _parts(type)
    # The sizes of the parts, in halves of a Catalan number. The last, 2, has an identity too many.
    plain, marked = (2, 2 * k - 2) if has_unmarked else (0, k + 1)
    while True:
        if (lot := rng.below(plain + marked + 2)) < marked:
            brackets = [True] * opening + [False] * (free - opening)
            return _of_brackets(rng.shuffled(brackets), type)
        diagram, has_mark = basis.random_diagram(strands, rng), lot >= marked + plain
        if not has_mark or any(a != -b for a, b in diagram.edges):
            return _beside_wall(diagram, type, has_mark)


def _beside_wall(plain: Diagram, type: CoxeterType, has_mark: bool) -> Diagram:
    """A diagram of type A with D's loop, or to the right of B's edge 1–1′."""
    if type.family.is_forked:
        return unchecked(plain.edges, Decoration(type.family, loops=("•",)))
    moved = [(a + a // abs(a), b + b // abs(b)) for a, b in plain.edges]
    return unchecked([(1, -1), *moved], Decoration(type.family, (((1, -1), "▲"),) * has_mark))


def _of_brackets(free: Sequence[bool], type: CoxeterType) -> Diagram:
    k, is_forked = type.strands, type.family.is_forked
    upright, turned, height = [], set(), 0
    for place, opens in enumerate([*free, False] if is_forked else [True, *free, True]):
        if not height and not opens:
            turned.add(place)
        upright.append(abs(height + (1 if opens else -1)) > abs(height))
        height += 1 if opens else -1
    edges = basis.from_brackets(upright).edges

    def start(edge: Edge) -> int:
        return min(clockwise(node, k) for node in edge)

    *outer, last = sorted(exposed(edges, FILLED, k), key=start)
    marks = {edge: "•" if is_forked else "▲" for edge in outer if start(edge) in turned}
    marks |= {last: "•" * (len(marks) % 2)} if is_forked else {outer[0]: "•", last: "•"}
    return unchecked(edges, Decoration(type.family).with_marks(marks))


def random_of_type(type: CoxeterType, rng: SeededRandom) -> Diagram:
    """A uniformly random diagram; or where there is no end to them, one of a few rows."""
    if type.is_a:
        return basis.random_diagram(type.strands, rng)
    if type.family.is_finite:
        return random_marked(type, rng)
    length = type.strands + rng.below(2 * type.strands)
    return Diagram.from_word(random_word(type, length, rng), type=type)

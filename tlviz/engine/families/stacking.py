"""The product of simple diagrams that have marks, in O(k + letters)."""

from itertools import pairwise
from typing import TypeAlias

from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.decoration import RING, Decoration, Simplified, keeps_order, simplified
from tlviz.engine.diagrams.edges import edges_at
from tlviz.engine.diagrams.types import CoxeterType

# What an edge has met: dots, and > or < for the seam. Joining two copies neither.
Met: TypeAlias = "str | tuple[Met, str, Met]"


def stacked(word: Word, type: CoxeterType) -> tuple[list[int], Simplified]:
    """The partner of each place, as in `Diagram`, and the decoration of a word's product."""
    k = type.strands
    places = [*range(k, 2 * k), *range(k)]
    met: list[Met] = [""] * (2 * k)  # going in from each place
    # For each letter: the places of its cap, and what lies between them, rightwards and leftwards.
    caps = [(2 * k - 1, k, ">", "<")] * (k + 1)
    for s in set(word) - {0}:
        caps[s] = k + abs(s) - 1, k + abs(s), type.dot(s), type.dot(s)
    loops: list[Met] = []
    for left, right, there, back in map(caps.__getitem__, word):
        a, b, leftwards, rightwards = places[left], places[right], met[left], met[right]
        if a == right:
            loops.append((rightwards, there, "") if rightwards else there)
        else:
            places[a], places[b] = b, a
            places[left], places[right] = right, left
            if there or (leftwards and rightwards):
                met[a], met[b] = (met[a], there, rightwards), (met[b], back, leftwards)
            elif leftwards:
                met[b] = leftwards
            elif rightwards:
                met[a] = rightwards
        met[left], met[right] = there, back
    edges = edges_at(places)
    firsts = (_spelt(met[a]) for a, b in enumerate(places) if a < b)
    along, closed = dict(zip(edges, firsts, strict=True)), map(_spelt, loops)
    if type.family.is_cyclic:
        raw = Decoration(type.family, loops=tuple(RING * bool(_turns(loop)) for loop in closed))
        raw = raw.with_windings({edge: _turns(own) for edge, own in along.items() if own})
    else:
        raw = Decoration(type.family, loops=tuple(closed)).with_marks(along)
    if keeps_order(edges, type.family):
        order = "".join(caps[s][2] + caps[t][2] for s, t in pairwise(word) if s != t)
        raw = raw.with_order(edges, order)
    return places, simplified(edges, raw)


def _spelt(met: Met) -> str:
    parts, waiting = [], [met]
    while waiting:
        part = waiting.pop()
        while not isinstance(part, str):
            part, middle, last = part
            waiting += (last, middle)
        parts.append(part)
    return "".join(parts)


def _turns(met: str) -> int:
    return met.count(">") - met.count("<")

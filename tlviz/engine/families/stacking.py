"""The product of simple diagrams that have dots or cross a seam, in O(k + letters).

This is `plain_word_product`, which also notes what each edge passes on its way.
"""

from typing import TypeAlias

from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.decoration import RING, Decoration
from tlviz.engine.diagrams.edges import Edge, edges_at
from tlviz.engine.diagrams.types import CoxeterType

# What an edge passes, in order: marks, and > or < for the seam. It is a rope, since joining long
# strings again and again would take quadratic time.
Rope: TypeAlias = "str | tuple[Rope, str, Rope]"


def stacked(word: Word, type: CoxeterType) -> tuple[tuple[Edge, ...], Decoration]:
    """The edges of a word's product, with every mark and every loop that the stack has."""
    k = type.strands
    places = [*range(k, 2 * k), *range(k)]  # as in `Diagram`
    passed: list[Rope] = [""] * (2 * k)  # by the edge that starts at each place
    caps = {s: _cap(s, type) for s in set(word)}
    loops: list[Rope] = []
    for left, right, rightwards, leftwards in map(caps.__getitem__, word):
        # The letter's cup joins the edges from a and from b, and its cap takes their places.
        a, b, to_a, to_b = places[left], places[right], passed[left], passed[right]
        if a == right:
            loops.append((to_b, rightwards, "") if to_b else rightwards)
        else:
            places[a], places[b] = b, a
            places[left], places[right] = right, left
            if rightwards or (to_a and to_b):
                passed[a], passed[b] = (passed[a], rightwards, to_b), (passed[b], leftwards, to_a)
            elif to_a:
                passed[b] = to_a
            elif to_b:
                passed[a] = to_b
        passed[left], passed[right] = rightwards, leftwards
    edges = edges_at(places)
    texts = (_text(passed[a]) for a, b in enumerate(places) if a < b)
    along = {edge: text for edge, text in zip(edges, texts, strict=True) if text}
    closed = (RING if _winding(text) else text.strip("<>") for text in map(_text, loops))
    raw = Decoration(loops=tuple(closed))
    raw = raw.with_marks({edge: text.strip("<>") for edge, text in along.items()})
    return edges, raw.with_windings({edge: _winding(text) for edge, text in along.items()})


def _cap(s: int, type: CoxeterType) -> tuple[int, int, str, str]:
    """The places of the ends of d_s's cap, and what lies between them, rightwards and leftwards."""
    k, column, dot = type.strands, abs(s), type.family.simple_mark(s, type)
    if column == 0:
        return 2 * k - 1, k, ">", "<"
    return k + column - 1, k + column, dot, dot


def _text(rope: Rope) -> str:
    parts, waiting = [], [rope]
    while waiting:
        part = waiting.pop()
        while not isinstance(part, str):
            part, middle, last = part
            waiting += (last, middle)
        parts.append(part)
    return "".join(parts)


def _winding(passed: str) -> int:
    return passed.count(">") - passed.count("<")

"""What a diagram of another type has beside its edges, and how a product's marks merge."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from tlviz.engine.diagrams.edges import Edge, edge_name, is_propagating, reading_order
from tlviz.engine.diagrams.types import A, Family

# The marks of each wall: its dot, and the triangle that two dots make.
FILLED, OPEN = ("•", "▲"), ("○", "△")
Wall = tuple[str, str]
DOTS, TRIANGLES = "•○", "▲△"
RING = "ring"  # a loop round the cylinder
T = TypeVar("T")


class Decoration(NamedTuple):
    """Marks and windings are read from an edge's first node to its second."""

    family: Family = A
    marks: tuple[tuple[Edge, str], ...] = ()
    windings: tuple[tuple[Edge, int], ...] = ()  # how often the seam is passed, rightwards
    loops: tuple[str, ...] = ()  # each is its marks, or RING
    order: str = ""  # with one cup, the marks on propagating edges from the top, if of both walls

    def with_marks(self, marks: Mapping[Edge, str]) -> Decoration:
        return self._replace(marks=_in_order(marks))

    def windings_of(self, edges: Iterable[Edge]) -> dict[Edge, int]:
        return dict.fromkeys(edges, 0) | dict(self.windings)

    def with_windings(self, windings: Mapping[Edge, int]) -> Decoration:
        return self._replace(windings=_in_order(windings))

    def with_order(self, edges: Sequence[Edge], order: str) -> Decoration:
        """These marks from the top: filled on the first propagating edge, open on the last."""
        first, *_, last = filter(is_propagating, edges)
        filled, open = only(FILLED, order), only(OPEN, order)
        marked = self.with_marks(dict(self.marks) | {first: filled, last: open})
        return marked._replace(order=order if filled and open else "")


BARE = Decoration()  # that of every diagram of type A


def _in_order(by_edge: Mapping[Edge, T]) -> tuple[tuple[Edge, T], ...]:
    kept = (item for item in by_edge.items() if item[1])
    return tuple(sorted(kept, key=lambda item: reading_order(item[0][0])))


def wall_of(mark: str) -> Wall:
    return FILLED if mark in FILLED else OPEN


def only(wall: Wall, marks: str) -> str:
    dot, triangle = OPEN if wall == FILLED else FILLED
    return marks.replace(dot, "").replace(triangle, "")


def keeps_order(edges: Sequence[Edge], family: Family) -> bool:
    """Whether marks keep their order in height: in affine C, with exactly one cup."""
    return family.dots == DOTS and sum(not is_propagating(edge) for edge in edges) == 2


def heights(decoration: Decoration) -> str:
    """The marks on the propagating edges of a diagram that keeps their order, from the top."""
    return decoration.order or "".join(m for e, m in decoration.marks if is_propagating(e))


def merged(marks: str) -> str:
    """Marks in a row, after •• = ▲ and •▲ = 2•, without the 2s.

    >>> merged("•▲○○△▲▲")
    '•△▲'
    """
    for dot, triangle in (FILLED, OPEN) if len(marks) > 1 else ():
        spread = marks.replace(triangle, 2 * dot)
        marks = re.sub(f"{dot}(?:{dot}{dot})++", dot, spread).replace(2 * dot, triangle)
    return marks


def opened(loop: str) -> str:
    """A loop's marks from where a run of filled ones starts, so that no run is cut in two."""
    start = re.search("(?<=[○△])[•▲]", loop[-1:] + loop)
    return loop[start.start() - 1 :] + loop[: start.start() - 1] if start else loop


class Simplified(NamedTuple):
    decoration: Decoration
    loops: int  # the power of δ
    twos: int  # the power of 2


def simplified(edges: Sequence[Edge], raw: Decoration) -> Simplified:
    """The decoration when its marks have merged, and its loops have left."""
    if raw.family.is_forked:
        is_dotted = any(len(loop) % 2 for loop in raw.loops)
        dots = {edge: "•" for edge, marks in raw.marks if len(marks) % 2 and not is_dotted}
        result = raw.with_marks(dots)._replace(loops=("•",) * is_dotted)
        return Simplified(result, len(raw.loops) - is_dotted, 0)
    shapes = {loop: merged(opened(loop)) for loop in set(raw.loops)}
    result = raw._replace(
        marks=tuple((edge, merged(marks)) for edge, marks in raw.marks),
        loops=tuple(map(shapes.__getitem__, raw.loops)),
    )
    if raw.order:
        result = result.with_order(edges, merged(raw.order))
    twos = (_dots(raw) - _dots(result)) // 2  # each 2 has taken the place of two dots
    staying = tuple(loop for loop in result.loops if loop not in ("", *TRIANGLES))
    return Simplified(result._replace(loops=staying), len(raw.loops) - len(staying), twos)


def _dots(decoration: Decoration) -> int:
    marks = "".join([*(marks for _, marks in decoration.marks), *decoration.loops])
    return sum(marks.count(dot) + 2 * marks.count(triangle) for dot, triangle in (FILLED, OPEN))


def names(
    edges: Iterable[Edge], decoration: Decoration, name: Callable[[Edge], str] = edge_name
) -> list[str]:
    """Each edge with its marks and its winding, then the loops, and then the order.

    >>> names([(1, 2)], Decoration(marks=(((1, 2), "•"),), loops=("▲△",)))
    ['1–2•', 'loop▲△']
    """
    if decoration == BARE:
        return [*map(name, edges)]
    after = dict(decoration.marks) | {edge: f"({n:+})" for edge, n in decoration.windings}
    side = "left" if decoration.order[:1] in FILLED else "right"
    return [
        *(name(edge) + after.get(edge, "") for edge in edges),
        *(loop if loop == RING else f"loop{loop}" for loop in decoration.loops),
        *[f"{side}-first"] * bool(decoration.order),
    ]

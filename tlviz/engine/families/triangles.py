"""What types B and affine C share: a 4-bond at a wall, across which two dots make a triangle."""

import re
from collections.abc import Iterator, Mapping, Sequence

from tlviz.engine.diagrams.decoration import (
    FILLED,
    OPEN,
    TRIANGLES,
    Decoration,
    DiagramLike,
    Wall,
    cut_open,
    wall_of,
)
from tlviz.engine.diagrams.diagram import Diagram, Product, unchecked
from tlviz.engine.diagrams.edges import Edge, edge_name
from tlviz.engine.diagrams.reductions import LoopLeaves, MarksMerge
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.families.rule import PulledFamily
from tlviz.engine.families.walls import SIDES, mark_faults, reaching_walls

_TO_TRIANGLE = "Two dots next to each other make a triangle."
_TO_TWO = "A triangle next to a mark of the same wall becomes a factor 2."


class TriangleFamily(PulledFamily):
    walls: tuple[Wall, ...]  # those that have marks
    has_twos = True
    reductions = (
        *(
            merge
            for dot, triangle in (FILLED, OPEN)
            for merge in (
                MarksMerge(dot + dot, triangle, _TO_TRIANGLE),
                MarksMerge(triangle + triangle, triangle, _TO_TWO, twos=1),
                MarksMerge(dot + triangle, dot, _TO_TWO, twos=1),
                MarksMerge(triangle + dot, dot, _TO_TWO, twos=1),
            )
        ),
        *(LoopLeaves(marks) for marks in ("", *TRIANGLES)),
    )

    def simple_mark(self, s: int, type: CoxeterType) -> str:
        return "".join(self._corner_dots((s, s + 1), type.strands))

    def _corner_dots(self, edge: Edge, strands: int) -> tuple[str, str]:
        """The dot that belongs next to each of an edge's nodes. Only a node by a wall has one."""
        dots = {1: "•", strands: "○" if OPEN in self.walls else ""}
        return dots.get(abs(edge[0]), ""), dots.get(abs(edge[1]), "")

    def simplified(self, type: CoxeterType, edges: Sequence[Edge], raw: Decoration) -> Product:
        on_loops = {loop: merged(cut_open(loop)) for loop in set(raw.loops)}
        result = raw._replace(
            marks=tuple((edge, merged(marks)) for edge, marks in raw.marks),
            loops=tuple(on_loops[loop] for loop in raw.loops),
        )
        if raw.order:
            result = result.with_order(edges, merged(raw.order))
        twos = (_dot_count(raw) - _dot_count(result)) // 2  # each 2 takes the place of two dots
        staying = tuple(loop for loop in result.loops if loop not in ("", *TRIANGLES))
        diagram = unchecked(type, edges, result._replace(loops=staying))
        return Product(diagram, len(raw.loops) - len(staying), twos)

    def pulled_to(self, strands: int) -> Mapping[str, int]:
        return {"▲": 1, "△": strands}

    def bulges(self, drawing: DiagramLike) -> list[int]:
        return list(_lone_triangles(drawing))

    def without_bulges(self, diagram: Diagram) -> Diagram:
        lone = _lone_triangles(diagram).values()
        marks = {edge: own for edge, own in diagram.decoration.marks if edge not in lone}
        return unchecked(diagram.type, diagram.edges, diagram.decoration.with_marks(marks))

    def can_merge(self, drawing: DiagramLike) -> bool:
        on_edges = (self.marks_on(drawing, edge) for edge, _ in drawing.decoration.marks)
        return "" in drawing.decoration.loops or any(merged(marks) != marks for marks in on_edges)

    def faults(self, drawing: DiagramLike) -> Iterator[str]:
        yield from mark_faults(drawing)
        yield from self._dot_faults(drawing)
        yield from self.loop_faults(drawing)

    def _dot_faults(self, drawing: DiagramLike) -> Iterator[str]:
        marks = dict(drawing.decoration.marks)
        for edge in drawing.edges:
            first, last = self._corner_dots(edge, drawing.strands)
            if not has_ends(marks.get(edge, ""), first, last):
                yield f"The edge {edge_name(edge)} {_wanted_ends(first, last)}."

    def allowed_marks(self, drawing: DiagramLike, edge: Edge) -> list[str]:
        size = len(self.marks_on(drawing, edge))
        return reaching_walls(drawing, edge, self._options(drawing, edge, size))

    def after_edit(self, drawing: DiagramLike) -> Decoration:
        """Put the dots right, and keep the triangles where that is possible."""
        old = dict(drawing.decoration.marks)
        marks = {e: self._nearest(drawing, e, merged(old.get(e, ""))) for e in drawing.edges}
        return drawing.decoration.with_marks(marks)._replace(order="")

    def _options(self, drawing: DiagramLike, edge: Edge, size: int) -> list[str]:
        """What the edge can have, if it has `size` marks now."""
        return self._between(*self._corner_dots(edge, drawing.strands), size)

    def _between(self, first: str, last: str, size: int) -> list[str]:
        """Rows of marks that have these dots and cannot merge, the shortest first.

        With two walls there is no end to them, so only the short and those near `size` are given.
        """
        triangles = "".join(triangle for _, triangle in self.walls) * (size + 3)
        lengths = {0, *range(max(0, size - 4), size + 3)}
        runs = [triangles[start : start + n] for n in lengths for start in range(len(self.walls))]
        options = {*runs, *(first + run + last for run in runs)}
        fitting = [m for m in options if merged(m) == m and has_ends(m, first, last)]
        fitting.sort(key=lambda marks: (len(marks), marks[:1] in OPEN))
        return [m for m in fitting if m == fitting[0] or len(m) < 4 or abs(len(m) - size) <= 2]

    def _nearest(self, drawing: DiagramLike, edge: Edge, marks: str) -> str:
        """The option for an edge whose triangles differ least from these."""

        def distance(option: str) -> tuple[int, bool]:
            changes = sum(abs(option.count(sign) - marks.count(sign)) for sign in TRIANGLES)
            return changes, option != marks

        return min(self._options(drawing, edge, len(marks)), key=distance)


def merged(marks: str) -> str:
    """Marks in a row, after •• = ▲ and •▲ = 2•, without the 2s.

    >>> merged("•▲○○△▲▲")
    '•△▲'
    """
    if len(marks) < 2:
        return marks
    for dot, triangle in FILLED, OPEN:
        # Count a triangle as two dots. An odd run of dots is then a dot, an even one a triangle.
        dots = marks.replace(triangle, dot + dot)
        marks = re.sub(f"{dot}(?:{dot}{dot})++", dot, dots).replace(dot + dot, triangle)
    return marks


def _dot_count(decoration: Decoration) -> int:
    marks = decoration.all_marks()
    return len(marks) + marks.count("▲") + marks.count("△")


def _lone_triangles(drawing: DiagramLike) -> dict[int, Edge]:
    """Each vertical edge by a wall that has one triangle and no other mark, by its column."""
    k, decoration = drawing.strands, drawing.decoration
    lone = {1: ((1, -1), "▲"), k - 1: ((k, -k), "△")}
    if decoration.order:
        return {}
    return {i: edge for i, (edge, mark) in lone.items() if (edge, mark) in decoration.marks}


def has_ends(marks: str, first: str, last: str) -> bool:
    """Whether marks are triangles between these dots. Two like dots may merge, or both be missing.

    >>> has_ends("•△•", "•", "•"), has_ends("▲", "•", "•"), has_ends("▲", "•", "")
    (True, True, False)
    """
    if first and first == last and marks in ("", wall_of(first)[1]):
        return True
    return marks == first + marks.replace("•", "").replace("○", "") + last


def _wanted_ends(first: str, last: str) -> str:
    if not first and not last:
        return "can have triangles, but no dot: a dot stands only by a corner node"
    if first == last:
        return f"must have no mark, one {wall_of(first)[1]}, or {first} at each end"
    ends = " and ".join(f"{dot} by its {SIDES[wall_of(dot)]} corner node" for dot in first + last)
    return f"must have {ends}, and no other dot"

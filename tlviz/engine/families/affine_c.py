"""Affine C: type B's 4-bond and filled marks on the left, and the same with open ones on the right.

With exactly one cup, the marks on the propagating edges keep their order in height. That
exception is all that this file adds.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from tlviz.engine.coxeter.graph import CoxeterGraph
from tlviz.engine.coxeter.word import Rows, Word
from tlviz.engine.diagrams.decoration import (
    FILLED,
    OPEN,
    TRIANGLES,
    Decoration,
    DiagramLike,
    has_identity_edges,
    heights,
    only,
)
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.edges import Edge, edge_name, has_one_cup, is_propagating
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.families.rule import walk
from tlviz.engine.families.triangles import TriangleFamily, has_ends


class AffineC(TriangleFamily):
    name = "~C"
    least_strands = 4
    strands_over_rank = 2
    marks = "•▲○△"
    walls = (FILLED, OPEN)
    staying_loop = TRIANGLES
    has_order = True

    def graph(self, strands: int) -> CoxeterGraph:
        return CoxeterGraph(strands - 1, bonds=((1, 2, 4), (strands - 2, strands - 1, 4)))

    def stacked(self, word: Word, type: CoxeterType) -> tuple[tuple[Edge, ...], Decoration]:
        edges, raw = super().stacked(word, type)
        if not has_one_cup(edges):
            return edges, raw
        # Between two equal letters, the cap and the cup close a loop.
        dots = {s: self.simple_mark(s, type) for s in set(word)}
        order = "".join(dots[s] + dots[t] for s, t in pairwise(word) if s != t)
        return edges, raw.with_order(edges, order)

    def pulled_tight(self, stack: Sequence[DiagramLike]) -> tuple[tuple[Edge, ...], Decoration]:
        edges, raw = super().pulled_tight(stack)
        if not has_one_cup(edges):
            return edges, raw
        boxes = [box for box in stack if not has_identity_edges(box)]
        order = [heights(boxes[0].decoration)]
        for upper, lower in pairwise(boxes):
            cap, cup = _cup_and_cap(upper)[1], _cup_and_cap(lower)[0]
            if cup != (-cap[0], -cap[1]):  # or else they close a loop
                order += [self.marks_on(upper, cap), self.marks_on(lower, cup)]
            order.append(heights(lower.decoration))
        return edges, raw.with_order(edges, "".join(order))

    def rule(self, diagram: Diagram) -> Rows:
        if diagram.decoration.order:
            return tuple((s,) for letters in _chain(diagram) for s in letters)
        return super().rule(diagram)

    def letter_count(self, drawing: DiagramLike) -> int:
        if drawing.decoration.order and _keeps_order(drawing):
            return sum(map(len, _chain(drawing)))
        return super().letter_count(drawing)

    def _dot_faults(self, drawing: DiagramLike) -> Iterator[str]:
        if not _keeps_order(drawing):
            yield from super()._dot_faults(drawing)
            return
        order, (first, last) = heights(drawing.decoration), self._order_dots(drawing)
        if only(FILLED, order) and only(OPEN, order) and not drawing.decoration.order:
            yield "With one cup, say which mark is the highest: add left-first or right-first."
        if not has_ends(order, first, last):
            top = f"start with {first}, as the cup has it, then " if first else ""
            bottom = f", and end with a {last} of their own, as the cap has it" if last else ""
            yield (
                f"With one cup, the marks on the propagating edges must, from the top, {top}"
                f"be triangles{bottom}. Here they are {order[:12] or 'missing'}."
            )
        for edge, dot in zip(_cup_and_cap(drawing), (first, last), strict=True):
            if self.marks_on(drawing, edge) != dot:
                wanted = f"{dot} and no other mark" if dot else "no mark"
                yield f"With only one cup, {edge_name(edge)} must have {wanted}."

    def _order_dots(self, drawing: DiagramLike) -> tuple[str, str]:
        """The dots that start and end the order: those that belong on the cup and on the cap."""
        cup, cap = ("".join(self._corner_dots(e, drawing.strands)) for e in _cup_and_cap(drawing))
        return cup, cap

    # In the editor, the menu of either outer propagating edge sets the whole order.

    def marks_title(self, drawing: DiagramLike, edge: Edge) -> str:
        if edge in _ordered_edges(drawing):
            return "Marks from the top"
        return super().marks_title(drawing, edge)

    def marks_on(self, drawing: DiagramLike, edge: Edge) -> str:
        if edge in _ordered_edges(drawing):
            return heights(drawing.decoration)
        return super().marks_on(drawing, edge)

    def with_marks(self, drawing: DiagramLike, edge: Edge, marks: str) -> Decoration:
        if edge in _ordered_edges(drawing):
            return drawing.decoration.with_order(drawing.edges, marks)
        return super().with_marks(drawing, edge, marks)

    def after_edit(self, drawing: DiagramLike) -> Decoration:
        decoration = super().after_edit(drawing)
        if not (edges := _ordered_edges(drawing)):
            return decoration
        order = self._nearest(drawing, edges[0], heights(drawing.decoration))
        return decoration.with_order(drawing.edges, order)

    def _options(self, drawing: DiagramLike, edge: Edge, size: int) -> list[str]:
        if not (edges := _ordered_edges(drawing)):
            return super()._options(drawing, edge, size)
        if edge in edges:
            return self._between(*self._order_dots(drawing), size)
        return ["".join(self._corner_dots(edge, drawing.strands))]


def _keeps_order(drawing: DiagramLike) -> bool:
    return len(drawing.edges) == drawing.strands and has_one_cup(drawing.edges)


def _cup_and_cap(drawing: DiagramLike) -> list[Edge]:
    return [edge for edge in drawing.edges if not is_propagating(edge)]


def _ordered_edges(drawing: DiagramLike) -> tuple[Edge, ...]:
    """The first and the last propagating edge, if their marks keep an order."""
    if not _keeps_order(drawing):
        return ()
    first, *_, last = filter(is_propagating, drawing.edges)
    return first, last


def _chain(drawing: DiagramLike) -> Iterator[Sequence[int]]:
    """The letters, in runs: from the cup's column to the wall of each mark, and on to the cap's."""
    cup, cap = (abs(edge[0]) for edge in _cup_and_cap(drawing))
    walls = [1 if mark in FILLED else drawing.strands - 1 for mark in drawing.decoration.order]
    yield [cup]
    for here, there in pairwise([cup, *walls, cap]):
        yield walk(here, there)


AFFINE_C = AffineC()

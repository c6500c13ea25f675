"""Affine A: the box is a cylinder, and the generator 0 joins node k to node 1 round the back."""

from collections.abc import Iterable, Iterator, Mapping

from tlviz.engine.coxeter.graph import CoxeterGraph
from tlviz.engine.diagrams.decoration import RING, Decoration, DiagramLike, has_identity_edges
from tlviz.engine.diagrams.edges import (
    Edge,
    crossing_error,
    edges_of,
    is_propagating,
    paired,
    unrolled,
)
from tlviz.engine.diagrams.reductions import LoopLeaves
from tlviz.engine.families.rule import PulledFamily

_End = tuple[bool, int]  # whether it is on the south face, and its place round the unrolled box


class AffineA(PulledFamily):
    name = "~A"
    least_strands = 3
    strands_over_rank = 1
    has_seam = True
    staying_loop = RING
    reductions = (
        LoopLeaves("", "A loop that can shrink to a point leaves, and becomes a factor $δ$."),
    )

    def graph(self, strands: int) -> CoxeterGraph:
        return CoxeterGraph(strands - 1, off_path=(0,), bonds=((strands - 1, 0, 3), (0, 1, 3)))

    def can_join(self, edge: Edge, winding: int, strands: int) -> bool:
        a, b = unrolled(edge, winding, strands)
        if is_propagating(edge):
            return (b - a) % 2 == 0  # a simple diagram moves a strand by two lines
        return (b - a) % 2 == 1 and abs(b - a) < strands

    def cross(self, windings: Mapping[Edge, int], strands: int) -> bool:
        return _crossing_pair(windings, strands) is not None

    def planar(self, edges: Iterable[Edge], raw: Decoration, strands: int) -> tuple[Edge, ...]:
        ordered = edges_of(paired(edges))
        if pair := _crossing_pair(raw.windings_of(ordered), strands):
            raise crossing_error(*pair)
        return ordered

    def faults(self, drawing: DiagramLike) -> Iterator[str]:
        if has_identity_edges(drawing) and drawing.decoration.windings:
            yield "With no cup this is a rotation, and rotations are not in this algebra."
        yield from self.loop_faults(drawing)
        advice = " Add a ring, or remove one." if self.with_loop(drawing) else ""
        for column, count in enumerate(self.crossings(drawing)):
            if count % 2:
                yield f"Column {column} must be crossed an even number of times.{advice}"


def _copies(edge: Edge, winding: int, strands: int) -> Iterator[tuple[_End, _End]]:
    """The unrolled copies of an edge that end in the box or beside it. These show any crossing."""
    lines = unrolled(edge, winding, strands)
    for turn in {n + near for n in (0, -winding) for near in (-1, 0, 1)}:
        a, b = (
            (True, -line - turn * strands) if node < 0 else (False, line + turn * strands)
            for node, line in zip(edge, lines, strict=True)
        )
        yield min(a, b), max(a, b)


def _crossing_pair(windings: Mapping[Edge, int], strands: int) -> tuple[Edge, Edge] | None:
    """Two of these edges that cross, if any do. They share no node."""
    # Round the unrolled box, the ends of edges that do not cross nest like brackets.
    opened: list[tuple[_End, Edge]] = []
    chords = ((*ends, edge) for edge, n in windings.items() for ends in _copies(edge, n, strands))
    for start, end, edge in sorted(chords):
        while opened and opened[-1][0] < start:
            opened.pop()
        if opened and opened[-1][0] < end:
            return opened[-1][1], edge
        opened.append((end, edge))
    return None


AFFINE_A = AffineA()

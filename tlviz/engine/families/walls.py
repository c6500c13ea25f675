"""A filled mark must be able to reach the left wall, and an open mark the right wall."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from tlviz.engine.diagrams.decoration import (
    BARE,
    FILLED,
    OPEN,
    Decoration,
    DiagramLike,
    Wall,
    has_identity_edges,
    only,
)
from tlviz.engine.diagrams.edges import Edge, clockwise, edge_name

SIDES = {FILLED: "left", OPEN: "right"}


def exposed(edges: Sequence[Edge], wall: Wall, strands: int) -> set[Edge]:
    """The edges from which a mark can reach its wall: those that no other edge shuts in."""
    start, around = (0 if wall == FILLED else strands), 2 * strands
    found, reached = set(), -1
    # Going round the box from the wall, an edge is shut in if it starts before another has ended.
    spans = ((sorted((clockwise(n, strands) - start) % around for n in e), e) for e in edges)
    for (first, last), edge in sorted(spans):
        if first > reached:
            found.add(edge)
            reached = last
    return found


def wall_faults(edges: Sequence[Edge], decoration: Decoration, strands: int) -> Iterator[str]:
    for wall, side in SIDES.items():
        marked = [(edge, own[0]) for edge, marks in decoration.marks if (own := only(wall, marks))]
        free = exposed(edges, wall, strands) if marked else set()
        for edge, mark in marked:
            if edge not in free:
                yield (
                    f"The {mark} on {edge_name(edge)} cannot reach the {side} wall without "
                    "crossing an edge. Remove it."
                )
    on_cups = "".join(marks for (_, second), marks in decoration.marks if second > 0)
    on_caps = "".join(marks for (first, _), marks in decoration.marks if first < 0)
    for face, marks in ("cups", on_cups), ("caps", on_caps):
        if any(a in OPEN and b in FILLED for a, b in pairwise(marks)):
            yield (
                f"Along the {face}, an open mark comes before a filled one, so their ways to the "
                "walls would cross. Put the filled marks first."
            )


def mark_faults(drawing: DiagramLike) -> Iterator[str]:
    """The conditions that every family with walls has."""
    yield from wall_faults(drawing.edges, drawing.decoration, drawing.strands)
    if has_identity_edges(drawing) and drawing.decoration != BARE:
        yield "The identity has no mark and no loop. Remove them, or draw a cup."


def reaching_walls(drawing: DiagramLike, edge: Edge, options: list[str]) -> list[str]:
    """Those options for an edge whose marks reach their walls; or if none does, the first."""

    def faults(marks: str) -> set[str]:
        decoration = drawing.type.family.with_marks(drawing, edge, marks)
        return set(wall_faults(drawing.edges, decoration, drawing.strands))

    if has_identity_edges(drawing):
        return [""]
    elsewhere = faults("")  # these are no reason to refuse a mark here
    return [marks for marks in options if faults(marks) <= elsewhere] or options[:1]

"""The curves that run through a stack of diagrams (Figures 8, 10 and 12)."""

from collections.abc import Sequence
from typing import NamedTuple

from tlviz.engine.diagrams.decoration import RING, Decoration, DiagramLike
from tlviz.engine.diagrams.edges import Edge, Node, edge_between, nodes


class Strand(NamedTuple):
    """One curve through a stack."""

    pieces: list[tuple[int, Edge]]  # each edge with the 0-based place of its box
    ends: Edge | None  # its edge in the product, if it reaches the outer faces at both ends
    is_loop: bool
    marks: str  # in the order in which it meets them
    winding: int


def strands_through(stack: Sequence[DiagramLike]) -> list[Strand]:
    """The curves that the edges of a stack join up into. Unfinished drawings leave loose ends."""
    # From each end of an edge: its other end, and the marks and the winding on the way.
    onward: dict[tuple[int, Node], tuple[Node, str, int]] = {}
    for box, drawing in enumerate(stack):
        marks, windings = dict(drawing.decoration.marks), dict(drawing.decoration.windings)
        for a, b in drawing.edges:
            own, winding = marks.get((a, b), ""), windings.get((a, b), 0)
            onward[box, a], onward[box, b] = (b, own, winding), (a, own[::-1], -winding)

    def across(box: int, node: Node) -> tuple[int, Node]:
        return (box - 1 if node > 0 else box + 1), -node

    places = [(box, node) for box, drawing in enumerate(stack) for node in nodes(drawing.strands)]
    open_ends = {place for place in onward if across(*place) not in onward}
    strands = []
    # Open curves go first, so that each is followed from its first end and only loops remain.
    for start in sorted(places, key=lambda place: place not in open_ends):
        pieces, met, turns, place, end = [], [], 0, start, start
        while place in onward:
            node, own, winding = onward.pop(place)
            del onward[end := (place[0], node)]
            pieces.append((place[0], edge_between(place[1], node)))
            met.append(own)
            turns += winding
            place = across(*end)
        if pieces:
            is_whole = all(across(*p)[0] in (-1, len(stack)) for p in (start, end))
            ends = (start[1], end[1]) if is_whole else None
            strands.append(Strand(pieces, ends, start not in open_ends, "".join(met), turns))
    return strands


def pulled_tight(stack: Sequence[DiagramLike]) -> tuple[tuple[Edge, ...], Decoration]:
    """The edges of a product, with every mark and every loop that the stack has."""
    strands = strands_through(stack)
    whole = {strand.ends: strand for strand in strands if strand.ends}
    closed = [RING if strand.winding else strand.marks for strand in strands if strand.is_loop]
    loops = (*closed, *(loop for box in stack for loop in box.decoration.loops))
    raw = Decoration(loops=loops)
    raw = raw.with_marks({edge: strand.marks for edge, strand in whole.items()})
    raw = raw.with_windings({edge: strand.winding for edge, strand in whole.items()})
    return tuple(whole), raw

"""Edges on the cylinder of affine A. Unrolled, node i stands at i + nk for every whole n."""

from collections.abc import Iterator, Mapping

from tlviz.engine.diagrams.edges import Edge, is_propagating

End = tuple[bool, int]  # whether it is on the south face, and its place round the unrolled box


def unrolled(edge: Edge, winding: int, strands: int) -> tuple[int, int]:
    """The lines of an edge's ends, when the first is in the box.

    >>> unrolled((1, 4), winding=-1, strands=4)
    (1, 0)
    """
    return abs(edge[0]), abs(edge[1]) + winding * strands


def can_wind(edge: Edge, winding: int, strands: int) -> bool:
    """Whether some diagram has this edge. A simple diagram moves a strand by two lines."""
    a, b = unrolled(edge, winding, strands)
    return (b - a) % 2 == 0 if is_propagating(edge) else (b - a) % 2 == 1 and abs(b - a) < strands


def _copies(edge: Edge, winding: int, strands: int) -> Iterator[tuple[End, End]]:
    """Those with an end in the box or just beside it. Any crossing shows among such copies."""
    lines = unrolled(edge, winding, strands)
    for turn in {n + near for n in (0, -winding) for near in (-1, 0, 1)}:
        a, b = (
            (True, -line - turn * strands) if node < 0 else (False, line + turn * strands)
            for node, line in zip(edge, lines, strict=True)
        )
        yield min(a, b), max(a, b)


def crossing(windings: Mapping[Edge, int], strands: int) -> tuple[Edge, Edge] | None:
    """Two of these edges that cross, if any do. They share no node."""
    opened: list[tuple[End, Edge]] = []
    chords = ((*ends, edge) for edge, n in windings.items() for ends in _copies(edge, n, strands))
    for start, end, edge in sorted(chords):
        while opened and opened[-1][0] < start:
            opened.pop()
        if opened and opened[-1][0] < end:
            return opened[-1][1], edge
        opened.append((end, edge))
    return None

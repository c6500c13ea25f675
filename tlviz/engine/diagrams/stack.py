"""Stacks of diagrams: the strands and loops that run through a product (Figures 8, 10 and 12)."""

from collections.abc import Sequence
from typing import NamedTuple

from tlviz.engine.diagrams.diagram import Diagram, Product, concatenate
from tlviz.engine.diagrams.drawing import Drawing
from tlviz.engine.diagrams.edges import Edge, Node, edge_between, nodes


class Strand(NamedTuple):
    """One curve through a stack."""

    pieces: list[tuple[int, Edge]]  # each edge with the 0-based place of its box
    ends: Edge | None  # its edge in the product, if it reaches the outer faces at both ends
    is_loop: bool


def stack_product(diagrams: Sequence[Diagram]) -> Product:
    """The product of one or more diagrams, the first on top."""
    product, loops = diagrams[0], 0
    for diagram in diagrams[1:]:
        product, new_loops = concatenate(product, diagram)
        loops += new_loops
    return Product(product, loops)


def strands_through(stack: Sequence[Drawing]) -> list[Strand]:
    """The curves that the edges of a stack join up into. Unfinished drawings leave loose ends."""
    partner = {
        (box, a): b
        for box, drawing in enumerate(stack)
        for edge in drawing.edges
        for a, b in (edge, edge[::-1])
    }

    def across(box: int, node: Node) -> tuple[int, Node]:
        return (box - 1 if node > 0 else box + 1), -node

    places = [(box, node) for box, drawing in enumerate(stack) for node in nodes(drawing.strands)]
    open_ends = {place for place in partner if across(*place) not in partner}
    strands = []
    # Open curves go first, so that each is followed from an end and only loops remain.
    for start in sorted(places, key=lambda place: place not in open_ends):
        pieces, place, end = [], start, start
        while place in partner:
            end = (place[0], partner.pop(place))
            del partner[end]
            pieces.append((place[0], edge_between(place[1], end[1])))
            place = across(*end)
        if pieces:
            is_whole = all(across(*p)[0] in (-1, len(stack)) for p in (start, end))
            ends = edge_between(start[1], end[1]) if is_whole else None
            strands.append(Strand(pieces, ends, is_loop=start not in open_ends))
    return strands

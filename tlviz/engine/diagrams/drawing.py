"""Diagrams that are being drawn, and what a new edge does to them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations

from tlviz.engine.coxeter.word import checked_strands
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.edges import (
    Edge,
    Node,
    checked,
    cross,
    edge_between,
    edge_name,
    is_possible,
    node_name,
    nodes,
    nodes_cut_off,
    reading_order,
)
from tlviz.engine.errors import InputError, plural


@dataclass(frozen=True, slots=True, init=False)
class Drawing:
    """Some of the edges of a diagram. It can always be finished.

    >>> Drawing(2).with_edge(1, 2).free_nodes
    [-1, -2]
    """

    strands: int
    edges: tuple[Edge, ...]

    def __init__(self, strands: int, edges: Iterable[Edge] = ()) -> None:
        partner = checked(edges)
        ordered = (edge_between(node, partner[node]) for node in sorted(partner, key=reading_order))
        object.__setattr__(self, "strands", checked_strands(strands))
        object.__setattr__(self, "edges", tuple(dict.fromkeys(ordered)))
        for edge in self.edges:
            check_possible(edge, strands)

    @staticmethod
    def of(diagram: Diagram) -> Drawing:
        """A diagram's edges are in order and never cross, so they are not checked again."""
        drawing = object.__new__(Drawing)
        object.__setattr__(drawing, "strands", diagram.strands)
        object.__setattr__(drawing, "edges", diagram.edges)
        return drawing

    @property
    def free_nodes(self) -> list[Node]:
        used = {node for edge in self.edges for node in edge}
        return [node for node in nodes(self.strands) if node not in used]

    @property
    def is_finished(self) -> bool:
        return len(self.edges) == self.strands

    @property
    def diagram(self) -> Diagram | None:
        return Diagram(self.edges) if self.is_finished else None

    def in_the_way(self, new: Edge) -> list[Edge]:
        """The edges that share a node with a new edge, or cross it."""
        return [
            edge
            for edge in self.edges
            if edge != new and (edge[0] in new or edge[1] in new or cross(edge, new, self.strands))
        ]

    def with_edge(self, a: Node, b: Node) -> Drawing:
        """The new edge wins over those in its way, and a finished drawing stays finished."""
        new = edge_between(a, b)
        check_possible(new, self.strands)
        kept = set(self.edges).difference(self.in_the_way(new))
        return self._redrawn(self.strands, kept | {new})

    def without(self, node: Node) -> Drawing:
        """The drawing without the edge at this node."""
        return Drawing(self.strands, (edge for edge in self.edges if node not in edge))

    def resized(self, strands: int) -> Drawing:
        kept = (edge for edge in self.edges if max(map(abs, edge)) <= strands)
        return self._redrawn(strands, kept)

    def finished(self) -> Drawing:
        """The drawing with its free nodes paired, by the shortest edges first."""
        free, edges = self.free_nodes, list(self.edges)
        unpaired = set(free)
        for new in sorted(combinations(free, 2), key=lambda e: abs(abs(e[0]) - abs(e[1]))):
            if (
                unpaired.issuperset(new)
                and is_possible(new, self.strands)
                and not any(cross(new, edge, self.strands) for edge in edges)
            ):
                edges.append(new)
                unpaired.difference_update(new)
        return Drawing(self.strands, edges)

    def _redrawn(self, strands: int, edges: Iterable[Edge]) -> Drawing:
        drawing = Drawing(strands, edges)
        return drawing.finished() if self.is_finished and not drawing.is_finished else drawing


def check_possible(edge: Edge, strands: int) -> None:
    """Refuse an edge that no diagram on so many strands contains."""
    for node in edge:
        if not 1 <= abs(node) <= strands:
            raise InputError(f"There is no node {node_name(node)} on {plural(strands, 'strand')}.")
    if edge[0] == edge[1]:
        raise InputError("An edge needs two different nodes.")
    if not is_possible(edge, strands):
        cut_off = plural(nodes_cut_off(edge, strands), "node")
        raise InputError(
            f"No diagram has the edge {edge_name(edge)}: it would cut off {cut_off}, "
            "and an odd number cannot pair up."
        )

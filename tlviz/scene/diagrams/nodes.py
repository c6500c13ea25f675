"""The nodes of a box. An edit keeps its box, so their shapes are made only once."""

from collections.abc import Sequence
from functools import lru_cache

from tlviz.engine.diagrams.edges import Node, node_name, nodes
from tlviz.scene.diagrams.box import Box
from tlviz.scene.shapes import Dot, Label, Target


@lru_cache(maxsize=64)
def targets(box: Box, number: int = 0) -> Sequence[Target]:
    """The nodes, and then their repeats beyond the seams of a cylinder."""
    k = box.strands
    own = [Target(*box.at(node), number, node) for node in nodes(k)]
    return own + [
        Target(box.x(line), y, number, sign * ((line - 1) % k + 1), (line - 1) // k)
        for sign, y in ((1, box.top), (-1, box.bottom))
        for line in box.lines
        if not 1 <= line <= k
    ]


@lru_cache(maxsize=64)
def node_dots(box: Box, free: frozenset[Node] = frozenset()) -> Sequence[Dot]:
    """The nodes. Those that still need an edge are rings."""
    radius = round(max(1.2, min(5, box.spacing / 7, box.height / 22)), 1)
    ring = min(1.4 * radius, box.spacing / 2.4)
    return [
        Dot(x, y, ring, "faint" if turn else "accent", is_hollow=True)
        if node in free
        else Dot(x, y, radius, "repeat" if turn else "ink")
        for x, y, _, node, turn in targets(box)
    ]


@lru_cache(maxsize=64)
def node_numbers(box: Box, north: bool = True, south: bool = True) -> Sequence[Label]:
    size = round(max(12, min(18, box.spacing / 2)), 1)
    wanted = set(numbered(box.strands, box.spacing))
    return [
        Label(
            x,
            y + (-20 if node > 0 else 21),
            node_name(node),
            size - 4 if turn else size,
            "faint",
        )
        for x, y, _, node, turn in targets(box)
        if abs(node) in wanted and (north if node > 0 else south)
    ]


def numbered(count: int, spacing: float) -> list[int]:
    """Which of 1 … count have room for their numbers."""
    every = next((n for n in (1, 2, 5, 10, 20) if n * spacing >= 19), 50)
    return [i for i in range(1, count + 1) if i % every == 0 or (i == 1 and every > 2)]

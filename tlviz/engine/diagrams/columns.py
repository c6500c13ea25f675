"""Columns, their regions, and how regions are adjacent (Section 4)."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from tlviz.engine.diagrams.diagram import Diagram, partners
from tlviz.engine.diagrams.edges import Edge, edge_between


class Region(NamedTuple):
    """The part of a column between two consecutive edges, or an edge and a face.

    >>> Region(column=2, depth=3).is_shaded
    True
    """

    column: int
    depth: int

    @property
    def is_shaded(self) -> bool:
        """Whether this is a 1-region."""
        return self.depth % 2 == 1


@dataclass(frozen=True, slots=True)
class Columns:
    """The columns of a diagram, from one sweep over the lines x = 1 … k.

    An edge that ends at node i is the northernmost in its column, so across line i every depth
    shifts alike: by +1 if that edge leaves to the right, and by −1 if to the left. A vertical
    edge has shift 0, and walls the two columns off.

    >>> columns = Columns.of(Diagram.from_word([1, 2]))
    >>> columns.successors(Region(column=1, depth=1))
    [Region(column=2, depth=1)]
    """

    edge_counts: tuple[int, ...]  # by column; 0 and k are the empty margins of the box
    shifts: tuple[int, ...]  # by line; there is no line 0

    @staticmethod
    def of(diagram: Diagram) -> Columns:
        counts, shifts = [0], [0]
        for line, (north, south) in enumerate(zip(*partners(diagram), strict=True), 1):
            shifts.append(_direction(line, north))
            counts.append(counts[-1] + shifts[-1] + _direction(line, south))
        return Columns(tuple(counts), tuple(shifts))

    @property
    def numbers(self) -> range:
        return range(1, len(self.edge_counts) - 1)

    def regions(self, column: int) -> list[Region]:
        return [Region(column, depth) for depth in range(self.edge_counts[column] + 1)]

    def __iter__(self) -> Iterator[Region]:
        return (region for column in self.numbers for region in self.regions(column))

    def __contains__(self, region: Region) -> bool:
        column, depth = region
        return 0 < column < len(self.edge_counts) - 1 and 0 <= depth <= self.edge_counts[column]

    def horizontally_adjacent(self, region: Region) -> list[Region]:
        column, depth = region
        left = Region(column - 1, depth - self.shifts[column])
        right = Region(column + 1, depth + self.shifts[column + 1])
        return [r for r in (left, right) if r.depth != depth and r in self]

    def successors(self, region: Region) -> list[Region]:
        """Each R′ with region → R′: those horizontally adjacent to the region S below it."""
        below = Region(region.column, region.depth + 1)
        return self.horizontally_adjacent(below) if below in self else []


def _direction(line: int, other_end: int) -> int:
    """+1 if an edge leaves this line to the right, −1 if to the left, and 0 if it is vertical."""
    if abs(other_end) == line:
        return 0
    return 1 if abs(other_end) > line else -1


def edges_by_column(diagram: Diagram) -> dict[int, tuple[Edge, ...]]:
    """The edges through each column, from north to south."""
    passing: deque[Edge] = deque()
    columns = {}
    for line, (north, south) in enumerate(zip(*partners(diagram), strict=True), 1):
        if abs(north) < line:
            passing.popleft()
        if abs(south) < line:
            passing.pop()
        if abs(north) > line:
            passing.appendleft(edge_between(line, north))
        if abs(south) > line:
            passing.append(edge_between(-line, south))
        if line < diagram.strands:
            columns[line] = tuple(passing)
    return columns

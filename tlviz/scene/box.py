"""The standard k-box on the page, and the curves that its edges follow."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from math import log, sqrt, tanh
from typing import NamedTuple

from tlviz.engine.diagrams.edges import Edge, Node, node_name, nodes
from tlviz.engine.pause import pause
from tlviz.scene.shapes import Dot, Label, Line, Path, Pen, Point, Scene, rectangle, straight

MARGIN = 34  # above and below a box, for the numbers of its nodes


class Room(NamedTuple):
    """The space that a picture should fill."""

    width: float
    height: float
    least_spacing: float = 0  # between nodes, which may make the picture wider than the room


WIDE = Room(760, 420)
NARROW = Room(370, 290)
SMALL = Room(330, 220)


class Box(NamedTuple):
    strands: int
    spacing: float
    height: float
    left: float = 2
    top: float = MARGIN
    span: int = 0  # the most columns that an edge may cross, if that is fewer than all

    @staticmethod
    def within(room: Room, strands: int) -> Box:
        spacing = min((room.width - 4) / (strands + 1), room.height / 3.6)
        return Box(strands, round(max(spacing, room.least_spacing), 2), room.height - 2 * MARGIN)

    def snug(self, edges: Iterable[Edge]) -> Box:
        """The box for just these edges. In a low box, short edges would otherwise lie flat."""
        span = max(2, *(abs(abs(a) - abs(b)) for a, b in edges))
        return self._replace(span=min(span, self.strands - 1))

    @property
    def right(self) -> float:
        return self.x(self.strands + 1)

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def pen(self) -> Pen:
        """For edges, which thin as they crowd."""
        return Pen("strand", round(max(0.7, min(2.6, self.height / self.strands / 6)), 1))

    def x(self, line: float) -> float:
        return round(self.left + line * self.spacing, 2)

    def at(self, node: Node) -> Point:
        return self.x(abs(node)), self.top if node > 0 else self.bottom

    def scene(self, title: str) -> Scene:
        """An empty scene around the box, in which node i is at data point (i, 1)."""
        axes = (self.left, self.bottom), (self.left + self.spacing, self.top)
        return Scene(self.right + self.left, self.bottom + self.top, title, axes=axes)

    def frame(self) -> Line:
        return Line(rectangle(self.left, self.top, self.right, self.bottom), Pen("box", 1), "faint")

    def dots(self, free: frozenset[Node] = frozenset()) -> list[Dot]:
        """The nodes. Those that still need an edge are rings."""
        radius = round(max(1.2, min(5, self.spacing / 7, self.height / 22)), 1)
        return [
            Dot(*self.at(node), min(1.4 * radius, self.spacing / 2.4), "accent", is_hollow=True)
            if node in free
            else Dot(*self.at(node), radius)
            for node in nodes(self.strands)
        ]

    def numbers(self, north: bool = True, south: bool = True) -> list[Label]:
        size = round(max(12, min(18, self.spacing / 2)), 1)
        return [
            Label(self.x(i), y, node_name(sign * i), size, "faint")
            for sign, y, shown in [(1, self.top - 20, north), (-1, self.bottom + 21, south)]
            for i in numbered(self.strands, self.spacing)
            if shown
        ]


def numbered(count: int, spacing: float) -> list[int]:
    """Which of 1 … count have room for their numbers."""
    every = next((n for n in (1, 2, 5, 10, 20) if n * spacing >= 19), 50)
    return [i for i in range(1, count + 1) if i % every == 0 or (i == 1 and every > 2)]


@lru_cache(maxsize=1024)  # an edit keeps most edges
def pieces(edge: Edge, box: Box) -> dict[int, Path]:
    """An edge's curve in each column that it crosses, from left to right.

    With y from −1 (south) to 1 (north), and signs that tell which face each end is on, the curve is

        y(x) = tanh(sign_a g(x − a) + sign_b g(b − x)),   g(t) = ¼ ln(L / t),

    where L is k − 1, or any length that no edge exceeds.

    Edges in a column come in the same order by their left ends as by their right ends, and g
    decreases, so the curves keep that order. Each depends on its own ends alone, so none moves when
    another is drawn. A piece has the curve's heights and slopes at both sides of its column.
    """
    first, last = sorted(edge, key=abs)
    a, b, sign_a, sign_b = abs(first), abs(last), first // abs(first), last // abs(last)
    span = box.span or box.strands - 1

    def g(t: float) -> float:
        return log(span / t) / 4

    def y(x: float) -> float:
        return tanh(sign_a * g(x - a) + sign_b * g(b - x))

    def half(line: int, other: int) -> list[tuple[float, float]]:
        """The point on a line, and the control beside it towards the column's other line."""
        if line in (a, b):
            # Near a node y is smooth in √t, not in t, and so the piece leaves at a right angle.
            sign, far = (sign_a, sign_b) if line == a else (sign_b, sign_a)
            if b - a == 1:
                return [(line, sign), (line, (4 * y(a + 0.5) - sign) / 3 if sign == far else 0)]
            rate = 2 / sqrt(span) * sqrt((b - a) / span) ** (sign * far)
            return [(line, sign), (line, sign - sign * min(rate / 3, 0.8 * abs(sign - y(other))))]
        reach = (other - line) * (2 if other in (a, b) else 1) / 3
        slope = (1 - y(line) ** 2) * (sign_b / (b - line) - sign_a / (line - a)) / 4
        return [(line, y(line)), (line + reach, y(line) + reach * slope)]

    return {
        column: tuple(
            (box.x(x), round(box.top + (1 - height) * box.height / 2, 2))
            for x, height in half(column, column + 1) + half(column + 1, column)[::-1]
        )
        for column in range(a, b)
    }


def curve(edge: Edge, box: Box) -> Path:
    """An edge from its left end to its right end."""
    pause()
    parts = list(pieces(edge, box).values())
    if not parts:
        return straight(*map(box.at, edge))
    return (parts[0][0], *(point for part in parts for point in part[1:]))


def middle_height(piece: Path) -> float:
    """Where a piece crosses the middle of its column."""
    (x0, y0), (x1, y1), (x2, y2), (x3, y3) = piece
    # A piece with one end at a node is the parabola x = t² in its parameter, or the mirror of that.
    t = 0.5 if (x0 == x1) == (x2 == x3) else sqrt(0.5) if x0 == x1 else 1 - sqrt(0.5)
    s = 1 - t
    return s**3 * y0 + 3 * s * t * (s * y1 + t * y2) + t**3 * y3

"""The standard k-box on the page."""

from __future__ import annotations

from typing import NamedTuple

from tlviz.engine.diagrams.cylinder import unrolled
from tlviz.engine.diagrams.edges import Node
from tlviz.engine.diagrams.strands import DiagramLike
from tlviz.engine.diagrams.types import TypeOrStrands, as_type
from tlviz.scene.shapes import (
    Line,
    Pen,
    Point,
    Scene,
    rectangle,
    straight,
)

MARGIN = 34  # above and below a box, for the numbers of its nodes
PAD = 12  # beside the last node that is seen of a cylinder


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
    repeat: int = 0  # the nodes that are seen beyond each seam of a cylinder
    free: float = 0  # the share of the height that cups and caps leave for loops between them

    @staticmethod
    def within(room: Room, size: TypeOrStrands, most_repeat: int = 3) -> Box:
        """With half the nodes repeated, any cup can be drawn in one stroke."""
        family, k = as_type(size)
        repeat = min(k // 2, most_repeat) * family.is_cyclic
        widest = (
            (room.width - 2 * PAD) / (k - 1 + 2 * repeat) if repeat else (room.width - 4) / (k + 1)
        )
        box = Box(k, 0, room.height - 2 * MARGIN, repeat=repeat)
        return box.spaced(max(min(widest, room.height / 3.6), room.least_spacing))

    def spaced(self, spacing: float) -> Box:
        spacing = round(spacing, 2)
        left = PAD + (self.repeat - 1) * spacing if self.repeat else self.left
        return self._replace(spacing=spacing, left=left)

    def snug(self, drawing: DiagramLike) -> Box:
        """The box for just these edges. In a low box, short edges would otherwise lie flat."""
        return self._replace(span=min(max(2, _longest(drawing)), self.strands - 1))

    def around(self, drawing: DiagramLike) -> Box:
        """The box with room for a drawing's windings and loops."""
        family, _, windings, loops, _ = drawing.decoration
        box = (
            self._replace(span=max(self.span or self.strands - 1, _longest(drawing)))
            if windings
            else self
        )
        count = len(loops) * (not family.is_forked)
        return box._replace(free=(count - 0.5) / (count + 2)) if count else box

    @property
    def lines(self) -> range:
        return range(1 - self.repeat, self.strands + self.repeat + 1)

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

    def y(self, height: float) -> float:
        """From −1 at the south face to 1 at the north."""
        return round(self.top + (1 - height) * self.height / 2, 2)

    def line_at(self, x: float) -> float:
        return (x - self.left) / self.spacing

    def at(self, node: Node) -> Point:
        return self.x(abs(node)), self.top if node > 0 else self.bottom

    def scene(self, title: str) -> Scene:
        """An empty scene around the box, in which node i is at data point (i, 1)."""
        axes = (self.left, self.bottom), (self.left + self.spacing, self.top)
        width = self.x(self.lines[-1]) + PAD if self.repeat else self.right + self.left
        return Scene(width, self.bottom + self.top, title, axes=axes)

    def frame(self) -> list[Line]:
        pen, top, bottom = Pen("box", 1), self.top, self.bottom
        if not self.repeat:
            return [Line(rectangle(self.left, top, self.right, bottom), pen, "faint")]
        west, east = self.x(self.lines[0]), self.x(self.lines[-1])
        seam = Pen("seam", round(0.7 * self.pen.width, 1), is_dashed=True)
        return [
            *(Line(straight((west, y), (east, y)), pen, "faint") for y in (top, bottom)),
            *(
                Line(straight((x, top), (x, bottom)), seam, "accent")
                for x in (self.x(0.5), self.x(self.strands + 0.5))
            ),
        ]


def _longest(drawing: DiagramLike) -> int:
    windings = drawing.decoration.windings_of(drawing.edges)
    ends = (unrolled(edge, n, drawing.strands) for edge, n in windings.items())
    return max((abs(a - b) for a, b in ends), default=0)

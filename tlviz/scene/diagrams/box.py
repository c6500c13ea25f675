"""The standard k-box on the page."""

from __future__ import annotations

from typing import NamedTuple

from tlviz.engine.diagrams.decoration import DiagramLike
from tlviz.engine.diagrams.edges import Node, unrolled
from tlviz.engine.diagrams.types import TypeOrStrands, as_type
from tlviz.scene.shapes import Line, Pen, Point, Scene, rectangle, straight

MARGIN = 34  # above and below a box, for the numbers of its nodes
PAD = 12  # beside the last node that is seen of a cylinder


class Room(NamedTuple):
    """The space that a picture should fill."""

    width: float
    height: float
    least_spacing: float = 0  # between nodes. It may make the picture wider than the room.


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
        """The box that fills a room. A cylinder repeats some nodes beyond each seam.

        With half of them repeated, any cup can be drawn in one stroke.
        """
        family, k = as_type(size)
        repeat = min(k // 2, most_repeat) if family.has_seam else 0
        if repeat:
            widest = (room.width - 2 * PAD) / (k - 1 + 2 * repeat)
        else:
            widest = (room.width - 4) / (k + 1)
        box = Box(k, 0, room.height - 2 * MARGIN, repeat=repeat)
        return box.spaced(max(min(widest, room.height / 3.6), room.least_spacing))

    def spaced(self, spacing: float) -> Box:
        spacing = round(spacing, 2)
        left = PAD + (self.repeat - 1) * spacing if self.repeat else self.left
        return self._replace(spacing=spacing, left=left)

    def snug(self, drawing: DiagramLike) -> Box:
        """The box with its curves scaled to this drawing's longest edge, so that none lies flat."""
        return self._replace(span=min(max(2, _longest(drawing)), self.strands - 1))

    def around(self, drawing: DiagramLike) -> Box:
        """The box with room for a drawing's windings and loops."""
        box, loops = self, len(drawing.decoration.loops)
        if drawing.decoration.windings:
            box = box._replace(span=max(self.span or self.strands - 1, _longest(drawing)))
        if loops and drawing.type.family.loop_spans_box:
            box = box._replace(free=(loops - 0.5) / (loops + 2))
        return box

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
        """The pen for edges. It is thinner where there are many."""
        return Pen("strand", round(max(0.7, min(2.6, self.height / self.strands / 6)), 1))

    def x(self, line: float) -> float:
        return round(self.left + line * self.spacing, 2)

    def y(self, height: float) -> float:
        """The y of a height that runs from −1 at the south face to 1 at the north."""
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

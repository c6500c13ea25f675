"""Where marks stand on the curves of edges, and where the loops that stay lie."""

from bisect import bisect_left
from collections.abc import Mapping
from itertools import accumulate
from math import dist

from tlviz.engine.diagrams.decoration import FILLED, OPEN, RING, Wall, only, wall_of
from tlviz.engine.diagrams.edges import Edge, is_propagating
from tlviz.engine.editing.drawing import Drawing
from tlviz.scene.diagrams.box import Box
from tlviz.scene.diagrams.curves import sampled
from tlviz.scene.diagrams.cylinder import wrapped
from tlviz.scene.shapes import Label, Line, Mark, Path, Pen, Point, Scene, circle, joined, straight


def mark_radius(box: Box) -> float:
    """Well above that of a node, so that a mark is never taken for one."""
    return round(max(1.6, min(10, box.spacing / 4.6, box.height / 12)), 1)


def spread(marks: str, line: Line, radius: float) -> list[Mark]:
    """Marks at even distances along a line. They shrink if they would touch."""
    points = sampled(line.path)
    lengths = [0.0, *accumulate(map(dist, points, points[1:]))]
    gap = lengths[-1] / (len(marks) + 1)
    size = round(min(radius, gap / 2.4), 1)
    places = (_where(points, lengths, n * gap) for n in range(1, len(marks) + 1))
    return [
        Mark(*at, size, sign, line.ink, line.key) for at, sign in zip(places, marks, strict=True)
    ]


def _where(points: list[Point], measures: list[float], wanted: float) -> Point:
    """Interpolate: each point has a measure, and those increase. Find where it is `wanted`."""
    n = max(1, min(len(points) - 1, bisect_left(measures, wanted)))
    t = (wanted - measures[n - 1]) / (measures[n] - measures[n - 1] or 1)
    x, y = (round(a + t * (b - a), 1) for a, b in zip(points[n - 1], points[n], strict=True))
    return x, y


def add_marks(scene: Scene, drawing: Drawing, box: Box, lines: Mapping[Edge, Line]) -> None:
    order = drawing.decoration.order
    for edge, marks in drawing.decoration.marks:
        if not (order and is_propagating(edge)):
            is_leftwards = abs(edge[0]) > abs(edge[1])  # a curve starts at its left end
            scene.marks += spread(
                marks[::-1] if is_leftwards else marks, lines[edge], mark_radius(box)
            )
    if order:
        first, *_, last = (line for edge, line in lines.items() if is_propagating(edge))
        _add_order(scene, order, box, {FILLED: first, OPEN: last})


def _add_order(scene: Scene, order: str, box: Box, lines: Mapping[Wall, Line]) -> None:
    """Each mark at its own height, and numbered from the top where there is room."""
    gap = 0.8 * box.height / (len(order) + 1)
    radius = round(min(mark_radius(box), gap / 1.4), 1)
    points = {wall: sorted(sampled(line.path), key=lambda p: p[1]) for wall, line in lines.items()}
    levels = {wall: [y for _, y in own] for wall, own in points.items()}
    for n, sign in enumerate(order, 1):
        wall = wall_of(sign)
        x, y = _where(points[wall], levels[wall], box.top + 0.1 * box.height + n * gap)
        scene.marks.append(Mark(x, y, radius, sign, lines[wall].ink, lines[wall].key))
        if radius > 6:
            margin = box.x(0.3 if wall == FILLED else box.strands + 0.7)
            scene.labels.append(Label(margin, y, str(n), 1.5 * radius + 4, "accent"))
            start = margin + (radius if wall == FILLED else -radius)
            scene.lines.insert(0, Line(straight((start, y), (x, y)), Pen("level", 0.8), "repeat"))


def loop_heights(count: int) -> list[float]:
    return [(count - 1 - 2 * n) / (count + 2) for n in range(count)]


def ring(height: float, box: Box) -> dict[int, Path]:
    """A ring's piece in each column."""
    y = box.y(height)
    return {i: straight((box.x(i), y), (box.x(i + 1), y)) for i in range(box.strands)}


def add_staying_loop(scene: Scene, loop: str, height: float, count: int, box: Box) -> None:
    """A ring, a ▲△ loop from wall to wall, or a dotted loop beside the left wall."""
    y, radius, key = box.y(height), mark_radius(box), "stays"
    if loop == RING:
        scene.lines += wrapped(Line(joined(*ring(height, box).values()), box.pen, key=key), box)
        return
    if loop == "•":
        half = min(0.27 * box.spacing, box.height / 7)
        scene.lines.append(Line(circle(box.x(0.55), y, half), box.pen, key=key))
        scene.marks.append(Mark(box.x(0.55) - half, y, min(radius, half / 2), loop, key=key))
        return
    left, right, half = box.x(1), box.x(box.strands), box.height / (count + 2) / 4
    scene.lines.append(Line(oval(left, right, y, half), box.pen, key=key))
    radius = round(min(radius, 1.2 * half, (right - left) / len(loop) / 4), 1)
    for wall, end, inwards in (FILLED, left, 1), (OPEN, right, -1):
        # Marks that have yet to merge follow the first along the top.
        for n, sign in enumerate(only(wall, loop)):
            x = end + inwards * (half + 2.8 * n * radius) if n else end
            scene.marks.append(Mark(x, y - half if n else y, radius, sign, key=key))


def oval(left: float, right: float, y: float, half: float) -> Path:
    lower = (right, y), (right, y + half), (right - half, y + half), (right - 2 * half, y + half)
    back = (left + 2 * half, y + half), (left + half, y + half), (left, y + half), (left, y)
    path = joined(lower, back)
    return joined(path, tuple((x, 2 * y - own) for x, own in reversed(path)))

"""The curves that edges follow, which cannot cross."""

from functools import lru_cache
from itertools import pairwise
from math import asin, log, sin, sqrt, tanh

from tlviz.engine.cache import sized_cache
from tlviz.engine.diagrams.edges import Edge, unrolled
from tlviz.engine.work import charge
from tlviz.scene.diagrams.box import Box
from tlviz.scene.shapes import Path, Point, straight

Layout = dict[int, list[Path]]  # the pieces of edges in each column, from north to south


@sized_cache(1024)  # an edit keeps most edges
def pieces(edge: Edge, box: Box, winding: int = 0) -> dict[int, Path]:
    """An edge's curve in each column that it crosses, from left to right.

    With y from −1 (south) to 1 (north), and signs that tell which face each end is on, the curve is

        y(x) = tanh(sign_a g(x − a) + sign_b g(b − x)),   g(t) = ¼ ln(L / t),

    where L is k − 1, or any length that no edge exceeds.

    Edges in a column come in the same order by their left ends as by their right ends, and g
    decreases, so the curves keep that order. Each depends on its own ends alone, so none moves when
    another is drawn. A piece has the curve's heights and slopes at both sides of its column.
    """
    signs = (node // abs(node) for node in edge)
    (a, sign_a), (b, sign_b) = sorted(zip(unrolled(edge, winding, box.strands), signs, strict=True))
    free = box.free if sign_a == sign_b else 0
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
            (box.x(x), box.y(free * sign_a + (1 - free) * height))
            for x, height in half(column, column + 1) + half(column + 1, column)[::-1]
        )
        for column in range(a, b)
    }


def curve(edge: Edge, box: Box, winding: int = 0) -> Path:
    """An edge from its left end to its right end."""
    parts = list(pieces(edge, box, winding).values())
    charge(50 + (150 if winding else 50) * len(parts))
    if not parts:
        return straight(*map(box.at, edge))
    return (parts[0][0], *(point for part in parts for point in part[1:]))


def _parameter(piece: Path, across: float) -> float:
    """Where a piece is this share of the way across its column. An upright end starts slowly."""
    (x0, _), (x1, _), (x2, _), (x3, _) = piece
    if x0 == x1 and x2 == x3:
        return 0.5 - sin(asin(1 - 2 * across) / 3)
    return sqrt(across) if x0 == x1 else 1 - sqrt(1 - across) if x2 == x3 else across


@lru_cache(maxsize=4096)  # an edit keeps most pieces
def height_at(piece: Path, across: float = 0.5) -> float:
    t = _parameter(piece, across)
    s, ((_, y0), (_, y1), (_, y2), (_, y3)) = 1 - t, piece
    return s**3 * y0 + 3 * s * t * (s * y1 + t * y2) + t**3 * y3


def halves(piece: Path) -> tuple[Path, Path]:
    """A piece cut at the middle of its column."""
    return split(piece, _parameter(piece, 0.5))


def split(piece: Path, t: float) -> tuple[Path, Path]:
    """One curve, cut at a value of its parameter (de Casteljau)."""
    points, before, after = [complex(*point) for point in piece], [], []
    while points:
        before.append((points[0].real, points[0].imag))
        after.append((points[-1].real, points[-1].imag))
        points = [a + t * (b - a) for a, b in pairwise(points)]
    return tuple(before), tuple(reversed(after))


def sampled(path: Path, each: int = 12) -> list[Point]:
    """Points along a path, so many to each of its curves."""
    points = [path[0]]
    for n in range(0, len(path) - 1, 3):
        a, b, c, d = (complex(*point) for point in path[n : n + 4])
        for step in range(1, each + 1):
            t, s = step / each, 1 - step / each
            z = s**3 * a + 3 * s * t * (s * b + t * c) + t**3 * d
            points.append((z.real, z.imag))
    return points

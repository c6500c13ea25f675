"""What a picture is made of. Lengths are pixels at the natural size, and y grows downwards."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import hypot
from typing import NamedTuple

from tlviz.engine.work import charge
from tlviz.notation.containers.figure import Stamp

Point = tuple[float, float]
# Cubic Bézier curves end to end: a point, and then two controls and a point for each curve.
Path = tuple[Point, ...]

# A shape's key names what it stands for, such as "one 2 1" for the 1-region of column 2 at depth 1.
# Shapes that share a key light up together. Several keys of one shape are separated by "|".


class Pen(NamedTuple):
    name: str  # which becomes a style in TikZ
    width: float
    is_dashed: bool = False


class Area(NamedTuple):
    path: Path
    ink: str | None  # with None, it shows only while it is highlighted
    key: str = ""


class Block(NamedTuple):
    x: float  # of the centre
    y: float
    width: float
    height: float
    radius: float
    ink: str
    key: str = ""


class Line(NamedTuple):
    path: Path
    pen: Pen
    ink: str = "ink"
    key: str = ""


class Arrow(NamedTuple):
    start: Point
    tip: Point
    width: float  # the same throughout a scene
    key: str = ""

    @property
    def head(self) -> tuple[Point, Point, Point]:
        x, y = self.tip
        dx, dy = x - self.start[0], y - self.start[1]
        scale = HEAD * self.width / (hypot(dx, dy) or 1)
        dx, dy = dx * scale, dy * scale
        return (
            (x, y),
            (x - dx + dy * 0.4, y - dy - dx * 0.4),
            (x - dx - dy * 0.4, y - dy + dx * 0.4),
        )


class Dot(NamedTuple):
    x: float
    y: float
    radius: float
    ink: str = "ink"
    is_hollow: bool = False
    key: str = ""


class Mark(NamedTuple):
    """One of • ▲ ○ △ ■. They differ in shape and fill, so colour is never needed."""

    x: float
    y: float
    radius: float  # 0 in a frame that does not show it
    sign: str
    ink: str = "ink"
    key: str = ""

    @property
    def is_hollow(self) -> bool:
        return self.sign in "○△"

    @property
    def path(self) -> Path:
        x, y, radius, sign, *_ = self
        if sign not in CORNERS:
            return circle(x, y, radius)
        return straight(*((x + dx * radius, y + dy * radius) for dx, dy in CORNERS[sign]))


class Label(NamedTuple):
    """Mathematics, centred on a point."""

    x: float
    y: float
    text: str
    size: float  # 0 where there is no room
    ink: str = "ink"
    key: str = ""


class Target(NamedTuple):
    """A node that edges can be drawn from."""

    x: float
    y: float
    box: int
    node: int
    turn: int = 0  # which repeat of the cylinder it is in


HEAD = 6.5  # the length of an arrow's head, in widths of its line
OUTLINE = 1.5  # the width of the line around a block or a hollow dot, if that is large enough
CORNERS = {  # of each mark that is not round, in radii
    **dict.fromkeys("▲△", ((0, -1.45), (1.3, 0.8), (-1.3, 0.8), (0, -1.45))),
    "■": ((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9), (-0.9, -0.9)),
}
RIM = 0.3  # the width of the line around a mark, in radii
BASELINE = 0.275  # how far under a label's centre its baseline lies, in ems


@dataclass(slots=True)
class Scene:
    """A picture. Its shapes are painted in the order of these fields."""

    width: float
    height: float
    title: str = ""
    bands: list[Line] = field(default_factory=list)  # broad lines in the pale tone
    areas: list[Area] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    arrows: list[Arrow] = field(default_factory=list)
    dots: list[Dot] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    targets: list[Target] = field(default_factory=list)
    # Where a plot's data points (0, 0) and (1, 1) lie.
    axes: tuple[Point, Point] = ((0, 0), (1, -1))
    stamp: Stamp | None = None
    em: float = 0  # the size of the type, if it is a formula to be set in a line of text

    def place(self, other: Scene, left: float, top: float) -> None:
        """Paint another scene into this one."""
        charge(
            40 + 15 * (len(other.areas) + len(other.lines) + len(other.dots) + len(other.labels))
        )
        self.bands += [band._replace(path=moved(band.path, left, top)) for band in other.bands]
        self.areas += [area._replace(path=moved(area.path, left, top)) for area in other.areas]
        self.lines += [line._replace(path=moved(line.path, left, top)) for line in other.lines]
        for arrow in other.arrows:
            start, tip = moved((arrow.start, arrow.tip), left, top)
            self.arrows.append(arrow._replace(start=start, tip=tip))
        self.blocks += [s._replace(x=s.x + left, y=s.y + top) for s in other.blocks]
        self.marks += [s._replace(x=s.x + left, y=s.y + top) for s in other.marks]
        self.dots += [s._replace(x=s.x + left, y=s.y + top) for s in other.dots]
        self.labels += [s._replace(x=s.x + left, y=s.y + top) for s in other.labels]


def beside(scenes: Sequence[Scene], gap: float = 0) -> Scene:
    """Scenes in a row, with their middles level."""
    whole = Scene(-gap, max(s.height for s in scenes), " ".join(s.title for s in scenes).strip())
    for scene in scenes:
        whole.place(scene, whole.width + gap, (whole.height - scene.height) / 2)
        whole.width += gap + scene.width
    return whole


def above(scenes: Sequence[Scene], gap: float = 0) -> Scene:
    """Scenes in a centred column."""
    whole = Scene(max(s.width for s in scenes), -gap, " ".join(s.title for s in scenes).strip())
    for scene in scenes:
        whole.place(scene, (whole.width - scene.width) / 2, whole.height + gap)
        whole.height += gap + scene.height
    return whole


def sheet(parts: Sequence[Scene], width: float = 900, gap: float = 14) -> Scene:
    """Scenes in lines, like words in a paragraph."""
    lines: list[list[Scene]] = []
    for part in parts:
        if not lines or sum(s.width + gap for s in lines[-1]) + part.width > width:
            lines.append([])
        lines[-1].append(part)
    return above([beside(line, gap) for line in lines], gap)


def moved(path: Path, right: float, down: float = 0) -> Path:
    return tuple((x + right, y + down) for x, y in path)


def straight(*points: Point) -> Path:
    """The path that goes straight from each point to the next."""
    path = [points[0]]
    for point in points[1:]:
        path += [path[-1], point, point]
    return tuple(path)


def joined(*paths: Path) -> Path:
    """Paths in order, with a straight line from the end of each to the start of the next."""
    whole = paths[0]
    for path in paths[1:]:
        whole += (whole[-1], path[0], *path)
    return whole


def rectangle(left: float, top: float, right: float, bottom: float) -> Path:
    return straight((left, top), (right, top), (right, bottom), (left, bottom), (left, top))


def circle(x: float, y: float, radius: float) -> Path:
    c = 0.5523  # which puts the middle of each quarter on the circle
    quarter = [complex(1, c), complex(c, 1), 1j]
    points = [1 + 0j, *(point * 1j**turn for turn in range(4) for point in quarter)]
    return tuple((x + radius * z.real, y + radius * z.imag) for z in points)


def arch(left: float, right: float, y: float, depth: float) -> Path:
    """Half an ellipse. One that is narrower and less deep than another lies inside it."""
    half = (right - left) / 2
    semicircle = circle(0, 0, 1)[:7]
    return tuple((left + half * (1 - x), y + depth * down) for x, down in semicircle)


def segments(path: Path) -> Iterator[Path]:
    """Each segment without its start: one point for a straight line, or three for a curve."""
    for n in range(1, len(path), 3):
        start, first, second, end = path[n - 1 : n + 3]
        if (first, second) != (start, end):
            yield first, second, end
        elif start != end:
            yield (end,)


def outline(size: float) -> float:
    """The width of the line around a block of this height, or a hollow dot of this diameter."""
    return min(OUTLINE, size / 8)


_WIDTHS = dict.fromkeys("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᐟ′ []", 0.4) | dict.fromkeys("A+-=", 0.72)
_WIDTHS |= dict.fromkeys("()tr", 0.37) | dict.fromkeys("·,fil", 0.3) | dict.fromkeys("−⊗mW", 0.8)
_WIDTHS |= dict.fromkeys("_{}\N{COMBINING MACRON}", 0)


def text_width(text: str, size: float) -> float:
    """About how wide a label is."""
    return size * sum(_WIDTHS.get(c, 0.56) for c in text)


def fitted(text: str, width: float, largest: float) -> float:
    """The size at which a label fits a width, or 0 if that would be too small to read."""
    size = min(largest, width / text_width(text, 1))
    return round(size, 1) if size >= 9 else 0


def formula(text: str, size: float = 24) -> Scene:
    width = text_width(text, size) + size / 2
    return Scene(width, 1.5 * size, labels=[Label(width / 2, 0.75 * size, text, size)])

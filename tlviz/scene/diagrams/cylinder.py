"""The cylinder, cut open at its seam. Beyond it on each side is a faint repeat."""

from collections import defaultdict
from collections.abc import Iterator
from math import ceil, floor

from tlviz.scene.diagrams.box import Box
from tlviz.scene.diagrams.curves import halves
from tlviz.scene.shapes import Line, Path, Scene, joined, moved


def wrapped(line: Line, box: Box) -> list[Line]:
    """The parts of an unrolled line and of its copies that are in view. It must not double back."""
    if not box.repeat:
        return [line]
    k, runs = box.strands, defaultdict[tuple[int, int], list[Path]](list)
    for part in _parts(line.path, box):
        x = box.line_at((part[0][0] + part[3][0]) / 2)
        for turn in _turns(x, box):
            side = floor((x + turn * k - 0.5) / k)
            runs[turn, side].append(moved(part, turn * k * box.spacing))
    faint = line._replace(pen=line.pen._replace(name="repeat"), ink="repeat")
    return [
        (faint if side else line)._replace(path=joined(*parts)) for (_, side), parts in runs.items()
    ]


def _parts(path: Path, box: Box) -> Iterator[Path]:
    """Each curve of a path, cut in two if it passes the seam."""
    for n in range(0, len(path) - 1, 3):
        part = path[n : n + 4]
        left, right = sorted(round(box.line_at(x)) for x, _ in (part[0], part[3]))
        yield from halves(part) if left < right and left % box.strands == 0 else [part]


def _turns(x: float, box: Box) -> range:
    """The whole turns that bring a place into view."""
    low, high = box.lines[0] - 0.01, box.lines[-1] + 0.01
    return range(ceil((low - x) / box.strands), floor((high - x) / box.strands) + 1)


def repeat_regions(scene: Scene, box: Box) -> None:
    """Repeat the regions, and what stands in them. Column 0 is shown in full at both seams."""
    if not box.repeat:
        return

    def copies(x: float) -> Iterator[tuple[float, bool]]:
        for turn in _turns(line := box.line_at(x), box):
            shift = turn * box.strands
            yield shift * box.spacing, 0.4 < line + shift < box.strands + 0.6

    def again(x: float, y: float) -> list[float]:
        return [x + dx for dx, is_own in copies(x) if is_own] if box.top < y < box.bottom else [x]

    scene.areas = [
        area._replace(path=moved(area.path, dx), ink=area.ink if is_own else area.ink and "repeat")
        for area in scene.areas
        for dx, is_own in copies((area.path[0][0] + area.path[3][0]) / 2)
    ]
    scene.dots = [dot._replace(x=x) for dot in scene.dots for x in again(dot.x, dot.y)]
    scene.labels = [own._replace(x=x) for own in scene.labels for x in again(own.x, own.y)]

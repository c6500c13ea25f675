"""A diagram as the pieces of its edges in each column, once its marks have been pulled."""

from itertools import pairwise
from statistics import fmean

from tlviz.engine.diagrams.columns import edges_by_column
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import Factorization, factor
from tlviz.engine.diagrams.routes import End, ends_by_line, joints
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.pause import pause
from tlviz.scene.diagrams.box import Box
from tlviz.scene.diagrams.curves import height_at, pieces
from tlviz.scene.diagrams.marks import loop_heights, ring
from tlviz.scene.shapes import Path, moved

Layout = dict[int, list[Path]]  # the pieces of edges in each column, from north to south
_CHECKED = (0.02, 0.08, 0.2, 0.35, 0.5, 0.65, 0.8, 0.92, 0.98)  # of the way across a column
ROUNDS = 20
EVEN = 0.22  # how much a point follows even spacing, and not its strand


def is_pulled(found: Factorization) -> bool:
    """Whether any edge turns back."""
    if not found.diagram.type.family.dots:
        return False
    lines = ends_by_line(found.word, found.diagram.type).values()
    return any(a.is_right == b.is_right for ends in lines for a, b in joints(ends))


def curved_columns(diagram: Diagram, box: Box) -> Layout:
    if diagram.type.family.is_cyclic:
        return _round_the_cylinder(diagram, box.around(diagram))
    if not diagram.type.is_a and is_pulled(found := factor(diagram)):
        return _relaxed(ends_by_line(found.word, diagram.type), box)
    by_edge = {edge: pieces(edge, box) for edge in diagram.edges}
    return {
        c: [by_edge[edge][c] for edge in edges] for c, edges in edges_by_column(diagram).items()
    }


def _round_the_cylinder(diagram: Diagram, box: Box) -> Layout:
    k, columns = box.strands, Layout({column: [] for column in diagram.type.columns})
    curves = [pieces(edge, box, n) for edge, n in Drawing.of(diagram).windings.items()]
    curves += [ring(height, box) for height in loop_heights(len(diagram.decoration.loops))]
    for curve in curves:
        for column, piece in curve.items():
            columns[column % k].append(moved(piece, (column % k - column) * box.spacing))
    return {column: sorted(own, key=height_at) for column, own in columns.items()}


def _relaxed(lines: dict[int, list[End]], box: Box) -> Layout:
    """Curves that meet each line in the order that the heap gives."""
    depths = _depths(lines)
    smooth = _curves(lines, depths, box, is_smooth=True)
    is_clear = all(_are_apart(own, box.height) for own in smooth.values())
    return smooth if is_clear else _curves(lines, depths, box, is_smooth=False)


def _are_apart(column: list[Path], height: float) -> bool:
    pause()
    levels = ([height_at(piece, x) for piece in column] for x in _CHECKED)
    return all(b - a > 0.04 * height / len(column) for own in levels for a, b in pairwise(own))


def _curves(
    lines: dict[int, list[End]], depths: dict[End, float], box: Box, is_smooth: bool
) -> Layout:
    """Crowded curves may touch if they are smooth.

    Otherwise they cannot: all cross their column at one pace, with their controls in order.
    """
    halves: dict[End, Path] = {}  # an end's point, and the control beside it
    upright = {end for ends in lines.values() for end in ends[:1] + ends[-1:]}
    upright |= {e for ends in lines.values() for j in joints(ends) if _turns(*j) for e in j}

    def half(end: End, depth: float, control: float, slope: float = 0) -> Path:
        line, way = end.column + end.is_right, -1 if end.is_right else 1
        reach = way / 3
        if is_smooth:
            reach *= 0 if end in upright else 2 if end.other in upright else 1
        points = (line, depth), (line + reach, control + reach * slope * is_smooth)
        return tuple((box.x(x), box.y(1 - 2 * y)) for x, y in points)

    for ends in lines.values():
        for a, b in joints(ends):
            slope = (depths[b.other] - depths[a.other]) / 2 * (1 if a.is_right else -1)
            for end in a, b:
                halves[end] = half(end, (depths[a] + depths[b]) / 2, depths[end], slope)
        for end, face in zip(ends[:1] + ends[-1:], (0, 1), strict=False):
            halves[end] = half(end, face, _bend(end, face, lines, depths))
    columns = Layout({column: [] for column in range(1, box.strands)})
    for end in sorted(end for end in halves if not end.is_right):
        columns[end.column].append(halves[end] + halves[end.other][::-1])
    return columns


def _turns(a: End, b: End) -> bool:
    return a.is_right == b.is_right


def _depths(lines: dict[int, list[End]]) -> dict[End, float]:
    """From 0 at the north face to 1. Each point moves towards its neighbours along its strand."""
    depths = {}
    points: list[list[tuple[End, ...]]] = []  # on each line; a turn is two, to keep it round
    for ends in filter(None, lines.values()):
        depths[ends[0]], depths[ends[-1]] = 0.1, 0.9  # a node pulls less far than to its face
        points.append(
            [p for a, b in joints(ends) for p in ([(a,), (b,)] if _turns(a, b) else [(a, b)])]
        )
        depths |= {e: n / (len(points[-1]) + 1) for n, p in enumerate(points[-1], 1) for e in p}
    for _ in range(ROUNDS):
        pause()
        old = dict(depths)
        for own in points:
            wanted = (old[p[0]] + fmean([old[e.other] for e in p]) for p in own)
            for n, (point, twice) in enumerate(zip(own, sorted(wanted), strict=True), 1):
                depths |= dict.fromkeys(point, (1 - EVEN) * twice / 2 + EVEN * n / (len(own) + 1))
    return depths


def _bend(end: End, face: int, lines: dict[int, list[End]], depths: dict[End, float]) -> float:
    """The depth of the control beside a node: well short of the next piece in the column."""
    beside = (lines[line] for line in (end.column, end.column + 1))
    rooms = [abs(depths[ends[-2 if face else 1]] - face) for ends in beside]
    reach = min(0.3, 0.6 * min(rooms))
    return 1 - reach if face else reach

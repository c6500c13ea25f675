"""A braid, its closure, and the states in which each of its crossings is smoothed."""

from collections.abc import Iterator, Sequence
from itertools import product

from tlviz.engine.diagrams.diagram import Diagram, closed_loops
from tlviz.engine.errors import plural
from tlviz.engine.knots.bracket import Laurent
from tlviz.engine.knots.braid import Braid
from tlviz.engine.knots.resolution import Piece, State, curves, pieces
from tlviz.notation.coefficients import entry_text, laurent_parts
from tlviz.notation.containers.figure import Stamp
from tlviz.notation.knots.writer import crossing_text, link_text
from tlviz.scene.algebra.closures import closable, closing_arcs, closure_scene
from tlviz.scene.algebra.sums import Term
from tlviz.scene.diagrams.box import Box, Room
from tlviz.scene.diagrams.curves import split
from tlviz.scene.diagrams.nodes import node_numbers
from tlviz.scene.inks import loop_ink
from tlviz.scene.shapes import (
    Area,
    Arrow,
    Label,
    Line,
    Path,
    Pen,
    Point,
    Scene,
    above,
    arch,
    beside,
    formula,
    rectangle,
    straight,
)

UNDER = 0.37  # the share of a strand that is seen on each side of the one that passes over it


def _row_height(braid: Braid, box: Box) -> float:
    return box.height / max(len(braid.word), 1)


def _paths(piece: Piece, braid: Braid, box: Box) -> Sequence[Path]:
    row = _row_height(braid, box)
    (x0, y0), (x1, y1) = ((box.x(i), round(box.top + level * row, 2)) for level, i in piece.ends)
    if y0 == y1:
        is_cup = piece.ends[0][0] == piece.row
        return [arch(x0, x1, y0, 0.36 * row if is_cup else -0.36 * row)]
    if x0 == x1:
        return [straight((x0, y0), (x1, y1))]
    path = (x0, y0), (x0, y0 + 0.55 * row), (x1, y1 - 0.55 * row), (x1, y1)
    return [split(path, UNDER)[0], split(path, 1 - UNDER)[1]] if piece.is_under else [path]


def _lines(
    braid: Braid, box: Box, turns: Sequence[bool] | None, arcs: Sequence[Path] = ()
) -> Iterator[Line]:
    """Each curve of the closure has its colour, even where the arcs are not drawn."""
    parts = pieces(braid, turns)
    numbers, pen = curves(parts, braid.strands), Pen("strand", round(min(4, box.spacing / 10), 1))
    if turns is None:
        # Paths that go on from one another are joined, or a canvas would show the seams.
        by_end: dict[Point, tuple[tuple[int, int], Path]] = {}
        for piece in parts:
            for path in _paths(piece, braid, box):
                _, earlier = by_end.pop(path[0], (None, path[:1]))
                by_end[path[-1]] = piece.ends[0], earlier + path[1:]
        paths = list(by_end.values())
    else:
        paths = [(piece.ends[0], _paths(piece, braid, box)[0]) for piece in parts]
    paths += [((0, i), arc) for i, arc in enumerate(arcs, 1)]
    first_ink = 1 if turns is None else 0
    for point, path in paths:
        yield Line(path, pen, loop_ink(first_ink + numbers[point]))


def _titled(scene: Scene, braid: Braid, start: str) -> Scene:
    crossings = " ".join(map(crossing_text, braid.word))
    scene.title = f"{start} on {plural(braid.strands, 'strand')}: {crossings or 'no crossings'}."
    scene.stamp = Stamp(f"braid {link_text(braid)}", braid.strands)
    return scene


def braid_box(braid: Braid, room: Room) -> Box:
    n, k = max(len(braid.word), 1), braid.strands
    row = max(30, min(76, (room.height - 80) / n))
    return Box(k, min(76, 1.2 * row, (room.width - 50) / (k + 0.4)), row * n, left=30)


def braid_scene(braid: Braid, box: Box, is_live: bool = False) -> Scene:
    """A braid. A live one has a cell to tap at each crossing, and at each gap."""
    scene, row = box.scene(""), _row_height(braid, box)
    scene.lines += _lines(braid, box, None)
    scene.labels += node_numbers(box, south=False)
    for place, letter in enumerate(braid.word):
        y = box.top + (place + 0.5) * row
        scene.labels.append(Label(24, y, crossing_text(letter), min(21, 0.6 * row), "faint"))
    if is_live:
        # Each cell has a column, a depth in half rows, and a reach in rows above and below that.
        flips = [(abs(letter), 2 * place + 1, 0.3) for place, letter in enumerate(braid.word)]
        gaps = product(range(1, braid.strands), range(0, 2 * len(braid.word) + 1, 2), [0.5])
        for i, depth, reach in [*flips, *gaps]:  # the first that is hit wins
            top, bottom = (box.top + (depth / 2 + way * reach) * row for way in (-1, 1))
            bottom = bottom if braid.word else box.bottom
            cell = rectangle(box.x(i), top, box.x(i + 1), bottom)
            scene.areas.append(Area(cell, None, f"pick {i} {depth}"))
    return _titled(scene, braid, "A braid")


def _closed(
    braid: Braid, spacing: float, row: float, turns: Sequence[bool] | None
) -> tuple[Scene, Box]:
    box = closable(braid.strands, spacing, row * max(len(braid.word), 1))
    box = box._replace(left=6 - spacing)
    scene = box.scene("")
    scene.lines += _lines(braid, box, turns, closing_arcs(scene, box, clear=0.4))
    return scene, box


def knot_scene(braid: Braid, has_signs: bool = False) -> Scene:
    """The closure. With the sign of each crossing, it has the arrows that the signs depend on."""
    row = max(16, min(56, 420 / max(len(braid.word), 1)))
    scene, box = _closed(braid, 52, row, None)
    if has_signs:
        tops = (box.x(i) for i in range(1, braid.strands + 1))
        scene.arrows += [Arrow((x, box.top - 12), (x, box.top), 2.4) for x in tops]
        signs = Scene(44, scene.height)
        for place, letter in enumerate(braid.word):
            y, text = box.top + (place + 0.5) * row, "+1" if letter > 0 else "-1"
            signs.labels.append(Label(20, y, text, min(22, row)))
        scene = beside([signs, scene])
    return _titled(scene, braid, "The closure of a braid")


def plain_lines(braid: Braid, box: Box, pen: Pen) -> list[Line]:
    """A braid's strands, with no colours."""
    return [line._replace(ink="ink", pen=pen) for line in _lines(braid, box, None)]


def crossing_scene(letter: int, box: Box) -> Scene:
    """One crossing, as large as a small diagram."""
    scene = box.scene(f"The crossing {crossing_text(letter)}.")
    scene.lines += [*box.frame(), *plain_lines(Braid((letter,), box.strands), box, box.pen)]
    return scene


def _bracket_term(coefficient: Laurent, picture: Scene, loops: int) -> Term:
    return Term(*laurent_parts(coefficient), above([picture, formula(entry_text(loops - 1))]))


def state_term(braid: Braid, index: int) -> Term:
    """A state as a term of the bracket, with its value under it."""
    turns, power, loops = State.at(index, braid)
    scene, _ = _closed(braid, 24, 26, turns)
    scene.title = f"A state with {plural(loops, 'loop')}."
    return _bracket_term({power: 1}, scene, loops)


def closure_term(diagram: Diagram, coefficient: Laurent) -> Term:
    return _bracket_term(coefficient, closure_scene(diagram), len(closed_loops(diagram)))

"""The simple representation (Figure 13b), the isotopy to it, and the stack (Figure 15e)."""

from itertools import pairwise

from tlviz.engine.diagrams.columns import edges_by_column
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.drawing import Drawing
from tlviz.engine.diagrams.edges import Edge
from tlviz.engine.diagrams.factorization import factor
from tlviz.notation.writer import subscripted, word_text
from tlviz.scene.box import MARGIN, Box, Room, numbered
from tlviz.scene.diagram import (
    Layout,
    Look,
    add_vertices,
    cells,
    column_lines,
    curved_columns,
    drawing_scene,
    edge_key,
    region_inks,
    region_key,
    stamp_of,
)
from tlviz.scene.shapes import (
    Area,
    Label,
    Line,
    Path,
    Pen,
    Scene,
    fitted,
    joined,
    rectangle,
    straight,
)


def isotopy(diagram: Diagram, box: Box, look: Look) -> list[Scene]:
    """Three frames with the same shapes in order, from the diagram to its simple representation.

    Each edge is cut at the column lines, and its pieces are joined by vertical segments. All three
    layouts have the same order in every column and on every line, so moving each point straight
    from one to the next crosses nothing. The middle one is there to keep corners from forming.
    """
    curved, simple = curved_columns(diagram, box), _simple_columns(diagram, box)
    layouts = [(curved, 0), (_wavy_columns(diagram, box, curved, simple), 0.5), (simple, 1)]
    return [_frame(diagram, box, look, columns, progress) for columns, progress in layouts]


def simple_scene(diagram: Diagram, box: Box, look: Look) -> Scene:
    return _frame(diagram, box, look, _simple_columns(diagram, box), progress=1)


def _places(diagram: Diagram) -> dict[Edge, list[tuple[int, int]]]:
    """Each edge's pieces from left to right, as a column and a place in it."""
    places: dict[Edge, list[tuple[int, int]]] = {edge: [] for edge in diagram.edges}
    for column, edges in edges_by_column(diagram).items():
        for place, edge in enumerate(edges):
            places[edge].append((column, place))
    return places


def _wavy_columns(diagram: Diagram, box: Box, curved: Layout, simple: Layout) -> Layout:
    """The cups and caps, each stretched until it meets the next with no segment between them."""
    wavy = {column: [list(piece) for piece in pieces] for column, pieces in simple.items()}
    for edge, places in _places(diagram).items():
        pieces = [(wavy[column][n], curved[column][n]) for column, n in places]
        if pieces:
            pieces[0][0][0], pieces[-1][0][3] = map(box.at, sorted(edge, key=abs))
        for (left, old_left), (right, old_right) in pairwise(pieces):
            x, y = left[3][0], (left[3][1] + right[0][1]) / 2
            # Controls that keep the ratio of their lengths stay in line as they turn.
            before, after = x - old_left[2][0], old_right[1][0] - x
            reach = (right[1][1] - y) / max(before, after)
            left[2:] = (x, round(y - before * reach, 2)), (x, round(y, 2))
            right[:2] = left[3], (x, round(y + after * reach, 2))
    return {column: [tuple(piece) for piece in pieces] for column, pieces in wavy.items()}


def _simple_columns(diagram: Diagram, box: Box) -> Layout:
    """The cup and the cap of each block, in a band for each row of the heap."""
    rows = factor(diagram).rows
    band = box.height / max(len(rows), 1)
    bend = min(0.36 * band, 0.66 * box.spacing)
    columns: Layout = {column: [] for column in range(1, box.strands)}
    for number, row in enumerate(rows):
        top, bottom = (round(box.top + n * band, 2) for n in (number, number + 1))
        for column in row:
            left, right = box.x(column), box.x(column + 1)
            for y, turn in (top, round(top + bend, 2)), (bottom, round(bottom - bend, 2)):
                columns[column].append(((left, y), (left, turn), (right, turn), (right, y)))
    return columns


def _frame(diagram: Diagram, box: Box, look: Look, columns: Layout, progress: float) -> Scene:
    found = factor(diagram)
    scene = drawing_scene(Drawing.of(diagram), box, look.layers - {"edges"})
    regions, inks = cells(columns, box), region_inks(found, look.is_grey)
    if "columns" in look.layers:
        scene.lines += column_lines(box, weight=1 - progress)
    if "box" in look.layers:
        for number in range(1, len(found.rows)):
            y = round(box.top + number * box.height / len(found.rows), 2)
            divider = straight((box.left, y), (box.right, y))
            scene.lines.append(Line(divider, Pen("band", 0.6 * progress), "faint"))
    if "edges" in look.layers:
        for edge, places in _places(diagram).items():
            between = (columns[column][place] for column, place in places)
            left, right = map(box.at, sorted(edge, key=abs))
            scene.lines.append(
                Line(joined((left,), *between, (right,)), box.pen, key=edge_key(edge))
            )
    if "shading" in look.layers:
        scene.areas = [Area(regions[r].path, ink, region_key(r)) for r, ink in inks.items()]
    if "labels" in look.layers:
        add_vertices(scene, regions, inks, look, is_frame=True)
    return scene


def has_box_for_each(letters: int, room: Room) -> bool:
    return letters <= room.width / 24


def factor_stack(diagram: Diagram, room: Room, look: Look) -> Scene:
    """The simple factors in a row: the stack, turned so that its north face is on the left.

    Each factor has its own box if there is room, and otherwise each row of the heap has.
    """
    found, k = factor(diagram), diagram.strands
    inks = region_inks(found, look.is_grey)
    remaining = iter(inks)
    groups = [[next(remaining) for _ in row] for row in found.rows]
    if has_box_for_each(len(inks), room):
        groups = [[region] for region in inks]
    count, top, bottom = max(len(groups), 1), 8, room.height - MARGIN
    width, spacing = min(110, (room.width - 2 * MARGIN) / count), (bottom - top) / (k + 1)
    right, bend = MARGIN + count * width, min(0.3 * width, 0.6 * spacing)
    title = f"The simple diagrams {word_text(found.word[:60])}, in a row."
    scene = Scene(right + MARGIN, room.height, title, stamp=stamp_of(diagram))
    pen = Pen("strand", round(max(0.7, min(2.4, spacing / 7, width / 10)), 1))

    def y(strand: float) -> float:
        return round(bottom - strand * spacing, 2)

    def arc(x: float, reach: float, i: int) -> Path:
        return (x, y(i)), (x + reach, y(i)), (x + reach, y(i + 1)), (x, y(i + 1))

    edges, since = [], dict.fromkeys(range(1, k + 1), float(MARGIN))
    for number, group in enumerate(groups or [[]]):
        west, east = (round(MARGIN + n * width, 2) for n in (number, number + 1))
        if "box" in look.layers:
            scene.lines.append(Line(rectangle(west, top, east, bottom), Pen("box", 0.6), "faint"))
        for region in group:
            i, key = region.column, region_key(region)
            cup, cap = arc(west, bend, i), arc(east, -bend, i)
            edges += [joined(((since[i], y(i)),), cup, ((since[i + 1], y(i + 1)),)), cap]
            since[i] = since[i + 1] = east
            if "shading" in look.layers:
                scene.areas.append(Area(joined(cup, cap[::-1]), inks[region], key))
            if "labels" in look.layers and len(groups) == len(inks):
                text = subscripted("d", i)
                size = fitted(text, 0.9 * width, 22)
                scene.labels.append(
                    Label((west + east) / 2, bottom + 18, text, size, inks[region], key)
                )
    edges += [straight((x, y(i)), (right, y(i))) for i, x in since.items() if x < round(right, 2)]
    if "edges" in look.layers:
        scene.lines += [Line(path, pen) for path in edges]
    if "nodes" in look.layers:
        for i in numbered(k, spacing * 1.3):
            scene.labels.append(Label(MARGIN - 15, y(i), str(i), 15, "faint"))
            scene.labels.append(Label(right + 17, y(i), f"{i}′", 15, "faint"))
    return scene

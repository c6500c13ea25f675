"""The simple representation (Figure 13b), the isotopy to it, and the stack (Figure 15e)."""

from collections.abc import Mapping, Sequence

from tlviz.engine.columns import edges_by_column
from tlviz.engine.diagram import Diagram
from tlviz.engine.drawing import Drawing
from tlviz.engine.edges import Edge
from tlviz.engine.factorization import factor
from tlviz.notation.writer import subscripted, word_text
from tlviz.scene.box import MARGIN, Box, Room, numbered
from tlviz.scene.diagram import (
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


def isotopy(diagram: Diagram, box: Box, look: Look) -> tuple[Scene, Scene]:
    """The diagram and its simple representation, with the same shapes in the same order.

    Each edge is cut at the column lines, and its pieces are joined by vertical segments. Both
    layouts have the same order in every column and on every line, so moving each point straight
    from one to the other crosses nothing.
    """
    return (
        _frame(diagram, box, look, curved_columns(diagram, box), progress=0),
        _frame(diagram, box, look, _simple_columns(diagram, box), progress=1),
    )


def _simple_columns(diagram: Diagram, box: Box) -> dict[int, list[Path]]:
    """The cup and the cap of each block, in a band for each row of the heap."""
    rows = factor(diagram).rows
    band = box.height / max(len(rows), 1)
    bend = min(0.36 * band, 0.66 * box.spacing)
    columns: dict[int, list[Path]] = {column: [] for column in range(1, box.strands)}
    for number, row in enumerate(rows):
        top, bottom = (round(box.top + n * band, 2) for n in (number, number + 1))
        for column in row:
            left, right = box.x(column), box.x(column + 1)
            for y, turn in (top, round(top + bend, 2)), (bottom, round(bottom - bend, 2)):
                columns[column].append(((left, y), (left, turn), (right, turn), (right, y)))
    return columns


def _frame(
    diagram: Diagram, box: Box, look: Look, columns: Mapping[int, Sequence[Path]], progress: int
) -> Scene:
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
        parts: dict[Edge, list[Path]] = {edge: [] for edge in diagram.edges}
        for column, edges in edges_by_column(diagram).items():
            for edge, piece in zip(edges, columns[column], strict=True):
                parts[edge].append(piece)
        for edge, between in parts.items():
            left, right = map(box.at, sorted(edge, key=abs))
            scene.lines.append(
                Line(joined((left,), *between, (right,)), box.pen, key=edge_key(edge))
            )
    if "shading" in look.layers:
        scene.areas = [Area(regions[r].path, ink, region_key(r)) for r, ink in inks.items()]
    if "labels" in look.layers:
        add_vertices(scene, regions, inks, is_labelled=True)
    return scene


def factor_stack(diagram: Diagram, room: Room, look: Look) -> Scene:
    """The simple factors in a row: the stack, turned so that its north face is on the left.

    Each factor has its own box if there is room, and otherwise each row of the heap has.
    """
    found, k = factor(diagram), diagram.strands
    inks = region_inks(found, look.is_grey)
    remaining = iter(inks)
    groups = [[next(remaining) for _ in row] for row in found.rows]
    if len(inks) <= room.width / 24:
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
            if "labels" in look.layers and len(group) == 1:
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

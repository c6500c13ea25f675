"""A diagram with its columns, regions and the graph G_d^S (Figures 13 to 15)."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from itertools import pairwise
from math import hypot
from typing import NamedTuple

from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.columns import Columns, Region, edges_by_column
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.drawing import Drawing
from tlviz.engine.diagrams.edges import Edge, edge_name, nodes
from tlviz.engine.diagrams.factorization import Factorization, factor, shaded_regions
from tlviz.engine.errors import InputError, listing, plural
from tlviz.engine.pause import pause
from tlviz.notation.containers.figure import Stamp
from tlviz.notation.writer import edges_text, subscripted, word_text
from tlviz.scene.box import Box, curve, middle_height, pieces
from tlviz.scene.inks import row_ink
from tlviz.scene.shapes import (
    Area,
    Arrow,
    Dot,
    Label,
    Line,
    Path,
    Pen,
    Scene,
    Target,
    fitted,
    joined,
    straight,
)

# What a user can switch off. The steps of the proof also use "parity", the numbers 0 and 1.
LAYERS = ("box", "nodes", "edges", "columns", "shading", "arrows", "labels", "heap")
PLAIN = frozenset({"box", "nodes", "edges"})

Layout = dict[int, list[Path]]  # the pieces of edges in each column, from north to south


class Look(NamedTuple):
    layers: frozenset[str] = frozenset(LAYERS)
    is_grey: bool = False
    pin: tuple[Region, Region] | None = None  # an arrow R → R′, to show with its reason S
    letter: str = "s"  # of the labels


class Cell(NamedTuple):
    """A region on the page."""

    path: Path
    x: float
    y: float
    clearance: float  # about how far the nearest boundary is from (x, y)


@lru_cache(maxsize=8192)
def region_key(region: Region) -> str:
    return f"{'one' if region.is_shaded else 'zero'} {region.column} {region.depth}"


def arrow_key(tail: Region, head: Region) -> str:
    return f"arrow {tail.column} {tail.depth} {tail.depth + 1} {head.column} {head.depth}"


def edge_key(edge: Edge, box: int = 0) -> str:
    return f"edge {box} {edge[0]} {edge[1]}"


def stamp_of(diagram: Diagram | Drawing) -> Stamp:
    return Stamp(edges_text(diagram.edges), diagram.strands)


def word_stamp(word: Word, strands: int) -> Stamp:
    return Stamp(word_text(word, "s"), strands)


def generator_label(x: float, y: float, i: int, size: float, key: str, letter: str = "s") -> Label:
    """The label s_i, raised so that it looks centred in spite of its subscript."""
    return Label(x, y - 0.13 * size, subscripted(letter, i), size, "ink", key)


def checked_layers(names: Iterable[str]) -> frozenset[str]:
    layers = frozenset(names)
    if unknown := sorted(layers - set(LAYERS)):
        raise InputError(f"There is no layer “{unknown[0]}”. The layers are {listing(LAYERS)}.")
    return layers


def description(drawing: Drawing) -> str:
    edges = listing([edge_name(edge) for edge in drawing.edges], most=16)
    edges = f"edges {edges}" if edges else "no edges"
    return f"A box with {plural(drawing.strands, 'strand')} and {edges}."


def drawing_scene(
    drawing: Drawing, box: Box, layers: Collection[str] = PLAIN, marked: Collection[Edge] = ()
) -> Scene:
    """The box, its nodes and its edges. Marked edges are dashed as well as coloured."""
    scene = box.scene(description(drawing))
    scene.targets = [Target(*box.at(node), 0, node) for node in nodes(box.strands)]
    if "box" in layers:
        scene.lines.append(box.frame())
    if "edges" in layers:
        pen, dashed = box.pen, Pen("marked", box.pen.width + 0.6, is_dashed=True)
        scene.lines += [
            Line(curve(edge, box), dashed, "wrong", edge_key(edge))
            if edge in marked
            else Line(curve(edge, box), pen, "ink", edge_key(edge))
            for edge in drawing.edges
        ]
    if "nodes" in layers:
        scene.dots += box.dots(frozenset(drawing.free_nodes))
        scene.labels += box.numbers() if box.top > 20 else []
    if drawing.is_finished:
        scene.stamp = stamp_of(drawing)
    return scene


def thumbnail_box(strands: int) -> Box:
    return Box(strands, max(min(150 / (strands + 1), 26), 4), height=76, top=5)


def thumbnail(diagram: Diagram) -> Scene:
    return drawing_scene(Drawing.of(diagram), thumbnail_box(diagram.strands).snug(diagram.edges))


def curved_columns(diagram: Diagram, box: Box) -> Layout:
    by_edge = {edge: pieces(edge, box) for edge in diagram.edges}
    return {
        c: [by_edge[edge][c] for edge in edges] for c, edges in edges_by_column(diagram).items()
    }


def cells(columns: Layout, box: Box) -> dict[Region, Cell]:
    """Every region, between the pieces or faces that bound it."""
    found = {}
    for column, crossing in columns.items():
        pause()
        left, x, right = box.x(column), box.x(column + 0.5), box.x(column + 1)
        north, south = (straight((left, y), (right, y)) for y in (box.top, box.bottom))
        bounds = [(piece, middle_height(piece)) for piece in (north, *crossing, south)]
        for depth, ((upper, top), (lower, bottom)) in enumerate(pairwise(bounds)):
            rise = (upper[3][1] - upper[0][1] + lower[3][1] - lower[0][1]) / 2
            clearance = (bottom - top) / 2 / hypot(1, 0.6 * rise / box.spacing)
            path, y = joined(upper, lower[::-1]), round((top + bottom) * 50) / 100
            found[Region(column, depth)] = Cell(path, x, y, min(clearance, box.spacing / 2))
    return found


def region_inks(found: Factorization, is_grey: bool) -> dict[Region, str]:
    """The ink of each 1-region, in the order of the word."""
    inks = (row_ink(number, is_grey) for number, row in enumerate(found.rows) for _ in row)
    return dict(zip(shaded_regions(found.word), inks, strict=True))


def column_lines(box: Box, weight: float = 1) -> list[Line]:
    pen = Pen("column", weight * (1 if box.spacing > 16 else 0.5), is_dashed=True)
    return [Line(straight(box.at(i), box.at(-i)), pen, "faint") for i in range(1, box.strands + 1)]


def diagram_scene(diagram: Diagram, box: Box, look: Look) -> Scene:
    scene = drawing_scene(Drawing.of(diagram), box, look.layers)
    regions = cells(curved_columns(diagram, box), box)
    inks = region_inks(factor(diagram), look.is_grey)
    if "columns" in look.layers:
        scene.lines[:0] = column_lines(box)
    # Pointing at a region says what it is, so regions wait until they are numbered or shaded.
    if look.layers - PLAIN - {"columns", "word"} or look.pin:
        shading = inks if "shading" in look.layers else {}
        scene.areas = [Area(c.path, shading.get(r), region_key(r)) for r, c in regions.items()]
    if "parity" in look.layers:
        for region, cell in regions.items():
            size = fitted("0", 1.1 * cell.clearance, 21)
            ink = "ink" if region.is_shaded else "faint"
            scene.labels.append(Label(cell.x, cell.y, str(region.depth % 2), size, ink))
    vertices = {}
    if look.layers & {"arrows", "labels"}:
        vertices = add_vertices(scene, regions, inks, look)
    if look.pin:
        vertices |= _add_reason(scene, regions, *look.pin, box)
    if "arrows" in look.layers:
        scene.arrows = _arrows(Columns.of(diagram), vertices, box)
    elif look.pin:
        scene.arrows = [_arrow(*look.pin, vertices, _arrow_width(box))]
    return scene


def _add_reason(
    scene: Scene, regions: Mapping[Region, Cell], tail: Region, head: Region, box: Box
) -> dict[Region, Dot]:
    """Name R, S and R′. Their letters take the place of whatever stood in those regions."""
    under = Region(tail.column, tail.depth + 1)
    named = {tail: "R", under: "S", head: "R′"}
    places = {(regions[region].x, regions[region].y) for region in named}
    keys = set(map(region_key, named))
    # S is outlined, since a colour would pass for shading.
    outline = joined(regions[under].path, regions[under].path[:1])
    scene.lines.insert(0, Line(outline, Pen("reason", 2.6, is_dashed=True), "accent"))
    scene.dots = [dot for dot in scene.dots if dot.key not in keys]
    scene.labels = [s for s in scene.labels if s.key not in keys and (s.x, s.y) not in places]
    radius = max(9, min(17, box.spacing / 2.6))
    rings = {
        r: Dot(regions[r].x, regions[r].y, radius, "accent", True, region_key(r)) for r in named
    }
    scene.dots += rings.values()
    scene.labels += [
        Label(dot.x, dot.y, named[r], round(1.2 * radius, 1), "accent", dot.key)
        for r, dot in rings.items()
    ]
    return rings


def add_vertices(
    scene: Scene,
    regions: Mapping[Region, Cell],
    inks: Mapping[Region, str],
    look: Look,
    is_frame: bool = False,
) -> dict[Region, Dot]:
    """A vertex in each 1-region: a ring around its label, or a dot where that has no room.

    The frames of a motion must have the same shapes, so they keep a label of size 0 by a dot.
    """
    vertices = {}
    for region, ink in inks.items():
        _, x, y, clearance = regions[region]
        radius, key = min(16, clearance - 1), region_key(region)
        size = 0.0
        if "labels" in look.layers and radius > 7:
            size = fitted(subscripted("s", region.column), 1.5 * radius, 1.2 * radius)
        radius = radius if size else min(5, clearance / 2.2)
        vertices[region] = Dot(x, y, round(radius, 1), ink if size else "ink", bool(size), key)
        if size or is_frame:
            scene.labels.append(generator_label(x, y, region.column, size, key, look.letter))
    scene.dots += vertices.values()
    return vertices


def _arrow_width(box: Box) -> float:
    return round(max(0.45, min(1.7, box.spacing / 28)), 2)


def _arrows(columns: Columns, vertices: Mapping[Region, Dot], box: Box) -> list[Arrow]:
    width = _arrow_width(box)
    shaded = (region for region in vertices if region.is_shaded)
    return [_arrow(r, s, vertices, width) for r in shaded for s in columns.successors(r)]


def _arrow(
    region: Region, successor: Region, vertices: Mapping[Region, Dot], width: float
) -> Arrow:
    (x, y, radius, *_), head = vertices[region], vertices[successor]
    dx, dy = head.x - x, head.y - y
    length = hypot(dx, dy)
    early, late = (radius + width) / length, 1 - (head.radius + width) / length
    # Rounding to a whole number is several times as quick as rounding to a decimal place.
    start = round(10 * (x + dx * early)) / 10, round(10 * (y + dy * early)) / 10
    tip = round(10 * (x + dx * late)) / 10, round(10 * (y + dy * late)) / 10
    return Arrow(start, tip, width, arrow_key(region, successor))

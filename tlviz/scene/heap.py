"""Heaps, as blocks (Figure 15c) and as Hasse diagrams (Figure 2)."""

from collections.abc import Collection

from tlviz.engine.coxeter.heap import Heap, covers, row_numbers
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.factorization import shaded_regions
from tlviz.engine.errors import plural
from tlviz.notation.writer import subscripted, word_text
from tlviz.scene.box import Room
from tlviz.scene.diagram import generator_label, region_key, word_stamp
from tlviz.scene.inks import row_ink
from tlviz.scene.shapes import Block, Dot, Line, Pen, Scene, fitted, straight

PAD = 4


def block_keys(word: Word, name: str = "") -> list[str]:
    """For each letter, the key of its 1-region; or, given a name, a key of that kind."""
    regions = shaded_regions(word)
    return [f"{name} {r.column} {r.depth // 2 + 1}" if name else region_key(r) for r in regions]


def block_inks(word: Word, is_grey: bool = False, pink: Collection[int] = ()) -> list[str]:
    """Each letter's ink: that of its row, unless some places are to stand out in pink."""
    if pink:
        return ["rose" if place in pink else "grey" for place in range(len(word))]
    return [row_ink(row, is_grey) for row in row_numbers(word)]


def _empty(word: Word, strands: int, half: float, height: float, kind: str) -> Scene:
    rows = Heap(word).rows
    listed = "; ".join(word_text(row[:20], "s") for row in rows[:12])
    title = f"{kind} with {plural(len(rows), 'row')}: {listed}." if rows else "An empty heap."
    axes = (PAD, PAD), (PAD + half, PAD - height)
    size = strands * half + 2 * PAD, max(len(rows), 1) * height + 2 * PAD
    return Scene(*size, title, axes=axes, stamp=word_stamp(word, strands))


def heap_scene(
    word: Word,
    strands: int,
    room: Room,
    inks: list[str] | None = None,
    name: str = "",
    letter: str = "s",
) -> Scene:
    """Blocks that overlap by half. The block of s_i spans the lines i − 1 and i + 1."""
    rows = row_numbers(word)
    half = round(min(54, (room.width - 2 * PAD) / strands), 2)
    height = round(min(58, 1.2 * half, (room.height - 2 * PAD) / (max(rows, default=0) + 1)), 2)
    scene = _empty(word, strands, half, height, "A heap")
    gap = min(3, height / 10)
    shape = round(2 * half - gap, 2), round(height - gap, 2), round(min(height, half) / 4.5, 1)
    sizes = {
        i: fitted(subscripted("s", i), 1.6 * half, max(0.56 * height + 2, min(0.82 * height, 20)))
        for i in set(word)
    }
    for i, row, ink, key in zip(
        word, rows, inks or block_inks(word), block_keys(word, name), strict=True
    ):
        x, y = round(PAD + i * half, 2), round(PAD + (row + 0.5) * height, 2)
        scene.blocks.append(Block(x, y, *shape, ink, key))
        if size := min(sizes[i], 28):
            scene.labels.append(generator_label(x, y, i, size, key, letter))
    return scene


def hasse_scene(word: Word, strands: int, room: Room, inks: list[str], name: str = "") -> Scene:
    rows = row_numbers(word)
    half = min(52, (room.width - 2 * PAD) / strands)
    height = min(62, 1.5 * half, (room.height - 2 * PAD) / (max(rows, default=0) + 1))
    scene = _empty(word, strands, half, height, "A Hasse diagram")
    points = [
        (PAD + i * half, PAD + (row + 0.5) * height) for i, row in zip(word, rows, strict=True)
    ]
    radius = min(17, 0.42 * half, 0.42 * height)
    pen = Pen("cover", round(max(0.5, min(1.8, radius / 5)), 1))
    scene.lines = [Line(straight(points[a], points[b]), pen) for a, b in covers(word)]
    for i, (x, y), ink, key in zip(word, points, inks, block_keys(word, name), strict=True):
        size = fitted(subscripted("s", i), 1.5 * radius, 1.25 * radius)
        scene.dots.append(Dot(x, y, radius if size else radius / 1.5, ink, bool(size), key))
        scene.labels.append(generator_label(x, y, i, size, key))
    return scene

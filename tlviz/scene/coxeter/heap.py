"""Heaps, as blocks (Figure 15c) and as Hasse diagrams (Figure 2)."""

from collections.abc import Collection

from tlviz.engine.coxeter.heap import covers, row_numbers, rows_of
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.factorization import shaded_regions
from tlviz.engine.diagrams.types import ANY_A, BAR, CoxeterType, TypeOrStrands, as_type
from tlviz.engine.errors import plural
from tlviz.notation.writer import subscripted, word_text
from tlviz.scene.diagrams.box import Room
from tlviz.scene.diagrams.diagram import generator_label, region_key
from tlviz.scene.diagrams.drawing import word_stamp
from tlviz.scene.inks import row_ink
from tlviz.scene.shapes import Block, Dot, Line, Pen, Point, Scene, fitted, straight

PAD = 4


def block_keys(word: Word, name: str = "") -> list[str]:
    """For each letter, the key of its 1-region; or, given a name, a key of that kind."""
    regions = shaded_regions(word)
    return [f"{name} {r.column} {r.depth // 2 + 1}" if name else region_key(r) for r in regions]


def block_inks(
    word: Word, is_grey: bool = False, pink: Collection[int] = (), type: CoxeterType = ANY_A
) -> list[str]:
    """Each letter's ink: that of its row, unless some places are to stand out in pink."""
    if pink:
        return ["rose" if place in pink else "grey" for place in range(len(word))]
    return [row_ink(row, is_grey) for row in row_numbers(word, type)]


def _halves(type: CoxeterType) -> tuple[int, int]:
    """In half blocks, a heap's width and the place of column 0. A cylinder repeats a column."""
    return (type.strands + 3, 2) if type.family.is_cyclic else (type.strands, 0)


def _empty(word: Word, type: CoxeterType, half: float, height: float, kind: str) -> Scene:
    rows, (width, start) = rows_of(word, type), _halves(type)
    listed = "; ".join(word_text(row[:20], "s") for row in rows[:12])
    title = f"{kind} with {plural(len(rows), 'row')}: {listed}." if rows else "An empty heap."
    axes = (PAD + start * half, PAD), (PAD + (start + 1) * half, PAD - height)
    size = width * half + 2 * PAD, max(len(rows), 1) * height + 2 * PAD
    return Scene(*size, title, axes=axes, stamp=word_stamp(word, type))


def _places(word: Word, rows: list[int], type: CoxeterType) -> list[tuple[int, float, bool]]:
    """Each letter's place in the word and across the heap; and then the same for its repeats.

    Where 1̄ and 1 are in one row, they stand side by side in their column.
    """
    shared = {row for s, row in zip(word, rows, strict=True) if s == BAR}
    shared &= {row for s, row in zip(word, rows, strict=True) if s == 1}
    own = [
        (n, 1 + s / 2 if abs(s) == 1 and row in shared else abs(s), False)
        for n, (s, row) in enumerate(zip(word, rows, strict=True))
    ]
    again = {0: type.strands, type.strands - 1: -1} if type.family.is_cyclic else {}
    return own + [(n, again[s], True) for n, s in enumerate(word) if s in again]


def heap_scene(
    word: Word,
    size: TypeOrStrands,
    room: Room,
    inks: list[str] | None = None,
    name: str = "",
    letter: str = "s",
) -> Scene:
    """Blocks that overlap by half. The block of s_i spans the lines i − 1 and i + 1."""
    rows = row_numbers(word, type := as_type(size))
    half = round(min(54, (room.width - 2 * PAD) / _halves(type)[0]), 2)
    height = round(min(58, 1.2 * half, (room.height - 2 * PAD) / (max(rows, default=0) + 1)), 2)
    scene = _empty(word, type, half, height, "A heap")
    gap = min(3, height / 10)
    shape = round(2 * half - gap, 2), round(height - gap, 2), round(min(height, half) / 4.5, 1)
    sizes = {
        i: fitted(subscripted("s", i), 1.6 * half, max(0.56 * height + 2, min(0.82 * height, 20)))
        for i in set(word)
    }
    inks, keys = inks or block_inks(word, type=type), block_keys(word, name)
    for n, place, is_repeat in _places(word, rows, type):
        x, y = round(scene.axes[0][0] + place * half, 2), round(PAD + (rows[n] + 0.5) * height, 2)
        block = Block(x, y, *shape, "repeat" if is_repeat else inks[n], keys[n])
        scene.blocks.append(block._replace(width=round(half - gap, 2)) if place % 1 else block)
        if em := min(sizes[word[n]], 0.8 * half if place % 1 else 28, 28):
            label = generator_label(x, y, word[n], em, keys[n], letter)
            scene.labels.append(label._replace(ink="faint") if is_repeat else label)
    return scene


def hasse_scene(
    word: Word, size: TypeOrStrands, room: Room, inks: list[str], name: str = ""
) -> Scene:
    rows = row_numbers(word, type := as_type(size))
    half = min(52, (room.width - 2 * PAD) / _halves(type)[0])
    height = min(62, 1.5 * half, (room.height - 2 * PAD) / (max(rows, default=0) + 1))
    scene = _empty(word, type, half, height, "A Hasse diagram")

    def point(n: int, place: float) -> Point:
        return scene.axes[0][0] + place * half, PAD + (rows[n] + 0.5) * height

    radius = min(17, 0.42 * half, 0.42 * height)
    pen = Pen("cover", round(max(0.5, min(1.8, radius / 5)), 1))
    places, keys = _places(word, rows, type), block_keys(word, name)
    for a, b in covers(word, type):
        here, there = places[a][1], places[b][1]
        turn = type.strands * (1 if here > there else -1) * (abs(here - there) > 1.5)
        for back in {0, turn}:  # an edge across the seam is seen at both sides
            scene.lines.append(
                Line(straight(point(a, here - back), point(b, there + turn - back)), pen)
            )
    for n, place, is_repeat in places:
        (x, y), em = point(n, place), fitted(subscripted("s", word[n]), 1.5 * radius, 1.25 * radius)
        ink = "repeat" if is_repeat else inks[n]
        scene.dots.append(Dot(x, y, radius if em else radius / 1.5, ink, bool(em), keys[n]))
        label = generator_label(x, y, word[n], em, keys[n])
        scene.labels.append(label._replace(ink="faint") if is_repeat else label)
    return scene

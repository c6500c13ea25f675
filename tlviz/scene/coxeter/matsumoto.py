"""The graph of an element's reduced words, or of its commutation classes (Proposition 2.1)."""

from collections.abc import Mapping, Sequence
from itertools import product
from math import hypot
from statistics import median

from tlviz.engine.coxeter.heap import normal_form
from tlviz.engine.coxeter.matsumoto import neighbouring_classes, neighbours
from tlviz.engine.coxeter.moves import Relation
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.errors import plural
from tlviz.engine.pause import pause
from tlviz.notation.writer import typeset_word
from tlviz.scene.coxeter.graph_layout import layout
from tlviz.scene.diagrams.drawing import word_stamp
from tlviz.scene.shapes import Block, Label, Line, Pen, Point, Scene, straight, text_width

MOST_WORDS = 48
LONGEST_WORD = 14
MOST_CLASSES = 64

Links = Mapping[tuple[int, int], Relation]
_LENGTHS = {Relation.COMMUTATION: 0.9, Relation.BRAID: 1}
_PENS = {
    Relation.COMMUTATION: (Pen("commutation", 2), "blue"),
    Relation.BRAID: (Pen("braid", 2.6, is_dashed=True), "rose"),
}


def word_graph(
    words: Sequence[Word], classes: Sequence[Word], own: Word, type: CoxeterType
) -> Scene:
    """Every reduced word, with a band behind each commutation class."""
    places = {word: place for place, word in enumerate(words)}
    links = {
        (place, places[other]): relation
        for word, place in places.items()
        for other, relation in neighbours(word, type.graph)
        if place < places[other]
    }
    texts = [_text(word) for word in words]
    keys = [f"class {classes.index(normal_form(word, type.graph)) + 1}" for word in words]
    scene = _graph(texts, keys, links, places[own])
    scene.title = f"{plural(len(words), 'reduced word')}, joined by commutations and braid moves."
    scene.stamp = word_stamp(own, type)
    return scene


def class_graph(classes: Sequence[Word], own: Word, type: CoxeterType) -> Scene:
    places = {word: place for place, word in enumerate(classes)}
    pairs = {
        (n, places[other])
        for word, n in places.items()
        for other in neighbouring_classes(word, type.graph)
    }
    numbers = [str(n + 1) for n in range(len(classes))]
    links = {(a, b): Relation.BRAID for a, b in sorted(pairs) if a < b}
    scene = _graph(
        numbers, [f"class {n}" for n in numbers], links, places[normal_form(own, type.graph)]
    )
    scene.title = "The commutation classes, joined by braid moves."
    scene.stamp = word_stamp(own, type)
    return scene


def _text(word: Word) -> str:
    """A long word is written as its subscripts alone."""
    if len(word) <= 6 or min(word) < 0:
        return typeset_word(word, "s")
    return (" " if max(word) > 9 else "").join(map(str, word))


def _graph(texts: Sequence[str], keys: Sequence[str], links: Links, own: int) -> Scene:
    width, height = max(text_width(text, 17) for text in texts) + 14, 28
    points = _layout(len(texts), links, (width + 22, height + 20))
    scene = Scene(max(x for x, _ in points) + width / 2 + 12, max(y for _, y in points) + height)
    for (a, b), relation in links.items():
        path = straight(points[a], points[b])
        scene.lines.append(Line(path, *_PENS[relation]))
        if relation is Relation.COMMUTATION:
            scene.bands.append(Line(path, Pen("class", 40), "faint", keys[a]))
    for place, ((x, y), text, key) in enumerate(zip(points, texts, keys, strict=True)):
        band = straight((x - width / 2 + 13, y), (x + width / 2 - 12, y))
        scene.bands.append(Line(band, Pen("class", 42), "faint", key))
        scene.blocks.append(Block(x, y, width, height, 9, "orange" if place == own else "ink", key))
        scene.labels.append(Label(x, y - 1, text, 17, "ink", key))
    return scene


def _layout(count: int, links: Links, cell: Point) -> list[Point]:
    """The graph's layout, with each vertex moved to the nearest spot where its cell is free."""
    points = layout(count, {pair: _LENGTHS[relation] for pair, relation in links.items()})
    # Cells are wide and low, so the long axis goes upright unless the graph is small.
    axis = sum(z * z for z in points) ** 0.5 or 1
    points = [z * (1j if count > 6 else 1) * abs(axis) / axis for z in points]
    scale = 1.35 / median(abs(points[a] - points[b]) for a, b in links) if links else 1
    near = sorted(product(range(-14, 15), repeat=2), key=lambda step: hypot(*step))
    spots: list[Point] = []
    for z in points:
        pause()
        tries = ((z.real * scale + dx / 4, z.imag * scale + dy / 4) for dx, dy in near)
        is_free = (
            p for p in tries if all(max(abs(p[0] - x), abs(p[1] - y)) >= 0.99 for x, y in spots)
        )
        spots.append(next(is_free, (max((x for x, _ in spots), default=0) + 1, z.imag * scale)))
    left, top = (min(values) for values in zip(*spots, strict=True))
    return [((x - left + 0.5) * cell[0], (y - top + 0.55) * cell[1]) for x, y in spots]

"""The proof of Theorem 4.7 as ten steps, each with its pictures."""

from __future__ import annotations

from typing import NamedTuple

from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import Factorization, factor
from tlviz.notation.writer import subscripted
from tlviz.scene.box import WIDE, Box, Room
from tlviz.scene.diagram import LAYERS, PLAIN, Look, diagram_scene, stamp_of
from tlviz.scene.heap import block_inks, heap_scene
from tlviz.scene.inks import row_ink
from tlviz.scene.shapes import Label, Scene, above, beside, sheet, text_width
from tlviz.scene.simple import factor_stack, simple_scene


class Step(NamedTuple):
    name: str
    layers: frozenset[str]


_COLUMNS = PLAIN | {"columns"}
_GRAPH = _COLUMNS | {"shading", "arrows"}
_ALL = frozenset({*LAYERS, "word"})

# Step 0 is the whole picture at once.
STEPS = (
    Step("Everything", _ALL),
    Step("Diagram", PLAIN),
    Step("Columns", _COLUMNS),
    Step("Regions", _COLUMNS | {"parity"}),
    Step("Shading", _COLUMNS | {"parity", "shading"}),
    Step("Arrows", _GRAPH),
    Step("Labels", _GRAPH | {"labels"}),
    Step("Heap", _ALL - {"word"}),
    Step("Word", _ALL),
    Step("Isotopy", _ALL),
    Step("Stack", _ALL),
)
ARROWS, HEAP, ISOTOPY, STACK = 5, 7, 9, 10
SLIDE = Room(440, 340)


def look_at(step: int, hidden: frozenset[str] = frozenset(), is_grey: bool = False) -> Look:
    """Colours stand for rows, so the shading is grey until there is a heap."""
    return Look(STEPS[step].layers - hidden, is_grey or 0 < step < HEAP)


def main_scene(diagram: Diagram, step: int, look: Look, room: Room = WIDE) -> Scene:
    box = Box.within(room, diagram.strands)
    if step == STACK:
        return factor_stack(diagram, room, look)
    return (simple_scene if step == ISOTOPY else diagram_scene)(diagram, box, look)


def heap_of(found: Factorization, look: Look, room: Room) -> Scene:
    word = found.word
    scene = heap_scene(
        word, found.diagram.strands, room, block_inks(word, look.is_grey), letter=look.letter
    )
    scene.stamp = stamp_of(found.diagram)
    return scene


def word_scene(found: Factorization, width: float, is_grey: bool) -> Scene:
    """The factorization, with each row of the heap in its colour, on as many lines as it needs."""
    parts = [("d =", "ink")] if found.rows else [("d = 1", "ink")]
    for number, row in enumerate(found.rows):
        parts += [("·", "faint")] if number else []
        parts += [(subscripted("d", i), row_ink(number, is_grey)) for i in row]
    size = 30 if len(parts) < 60 else 14
    scenes = []
    for text, ink in parts:
        advance = text_width(text, size) + size / 5
        label = Label(advance / 2, 0.7 * size, text, size, ink)
        scenes.append(Scene(advance, 1.5 * size, labels=[label]))
    return sheet(scenes, width, gap=0)


def room_for(diagram: Diagram) -> Room:
    """A figure is not held to a screen, so it grows with the strands."""
    return Room(max(WIDE.width, 12 * diagram.strands), max(WIDE.height, 7 * diagram.strands))


def figure(diagram: Diagram, step: int, look: Look, keeps_room: bool = False) -> Scene:
    """The diagram, its heap and its word in one picture. On slides, hidden parts keep room."""
    found = factor(diagram)
    # A figure is printed small, so it is only as wide as its labels need.
    room = room_for(diagram)
    room = Room(min(room.width, 44 * max(10, diagram.strands + 1)), room.height - 30)
    room = SLIDE if keeps_room else room
    whole = main_scene(diagram, step, look, room)
    if keeps_room:
        whole = above([whole, Scene(room.width, 0)])
    heap = heap_of(found, look, Room(0.55 * room.width, room.height - 20))
    if "heap" in look.layers or keeps_room:
        whole = beside(
            [whole, heap if "heap" in look.layers else Scene(heap.width, heap.height)], 30
        )
    word = word_scene(found, whole.width, look.is_grey)
    if "word" in look.layers or keeps_room:
        whole = above([whole, word if "word" in look.layers else Scene(word.width, word.height)], 6)
    whole.stamp = stamp_of(diagram)
    return whole

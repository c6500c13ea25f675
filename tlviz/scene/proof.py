"""The proof of Theorem 4.7 as ten steps, each with its pictures and its words."""

from __future__ import annotations

from typing import NamedTuple

from tlviz.engine.columns import Columns
from tlviz.engine.diagram import Diagram
from tlviz.engine.edges import is_propagating
from tlviz.engine.errors import plural
from tlviz.engine.factorization import Factorization, factor
from tlviz.notation.writer import subscripted
from tlviz.scene.box import WIDE, Box, Room
from tlviz.scene.diagram import LAYERS, PLAIN, Look, diagram_scene, stamp_of
from tlviz.scene.heap import block_inks, heap_scene
from tlviz.scene.inks import row_ink
from tlviz.scene.shapes import Label, Scene, above, beside, sheet, text_width
from tlviz.scene.simple import factor_stack, has_box_for_each, simple_scene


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
HEAP, ISOTOPY, STACK = 7, 9, 10
SLIDE = Room(540, 380)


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
    scene = heap_scene(word, found.diagram.strands, room, block_inks(word, look.is_grey))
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
    room = SLIDE if keeps_room else room_for(diagram)
    whole = main_scene(diagram, step, look, room)
    if keeps_room:
        whole = above([whole, Scene(room.width, 0)])
    heap = heap_of(found, look, Room(0.55 * room.width, room.height - 40))
    if "heap" in look.layers or keeps_room:
        whole = beside(
            [whole, heap if "heap" in look.layers else Scene(heap.width, heap.height)], 30
        )
    word = word_scene(found, whole.width, look.is_grey)
    if "word" in look.layers or keeps_room:
        whole = above([whole, word if "word" in look.layers else Scene(word.width, word.height)], 6)
    whole.stamp = stamp_of(diagram)
    return whole


def caption(diagram: Diagram, step: int, room: Room = WIDE) -> str:
    """What a step shows of this diagram. Mathematics stands between dollar signs."""
    found, columns, k = factor(diagram), Columns.of(diagram), diagram.strands
    if step == 1:
        through = sum(map(is_propagating, diagram.edges))
        return (
            f"This diagram $d$ has {plural(k, 'edge')}, and {through or 'none'} of them "
            f"{'go' if through > 1 else 'goes'} from face to face. "
            "We will read its factors off the picture."
        )
    if not found.word:
        return _IDENTITY[step]
    busiest = max(columns.numbers, key=columns.occurrences)
    blocks, first = len(found.word), found.word[0]
    arrows = len(found.arrows) if step == 5 else 0
    parts = "factors" if has_box_for_each(blocks, room) else "rows of factors"
    return {
        2: f"Lines through the nodes cut out {plural(k - 1, 'column')}. An even number of edges "
        f"crosses each one: column {busiest} has {columns.edge_counts[busiest]}.",
        3: "The edges cut each column into regions. Number them 0, 1, 0, … from the north: "
        f"column {busiest} has {columns.edge_counts[busiest] + 1} regions, so it ends on a 0.",
        4: f"Shade the 1-regions. No two of the {blocks:,} share a side: it is a checkerboard."
        if blocks > 1
        else "Shade the 1-regions. This diagram has just one.",
        5: "Draw $R → R′$ when the region $S$ under $R$ lies side by side with $R′$. "
        f"That gives the graph $G_d$, here with {plural(arrows, 'arrow')}.",
        6: "Label each vertex by its column: a 1-region in column "
        f"{first} gets ${subscripted('s', first)}$. This is the labelled graph $G_d^S$.",
        7: "Each vertex becomes a block, as high as it can go under the blocks that point to it. "
        f"This heap has {plural(blocks, 'block')} in {plural(len(found.rows), 'row')}.",
        8: f"Read the rows from the top, with ${subscripted('d', first)}$ for "
        f"${subscripted('s', first)}$. That factors $d$ into {plural(blocks, 'simple diagram')}, "
        "and no shorter product gives it.",
        9: "Slide the edges, never crossing, until each 1-region is its block of the heap. "
        f"It is still $d$, now cut into {plural(len(found.rows), 'band')} of cups and caps.",
        10: f"Pull the {parts} apart, and turn the stack so that north is on the left. "
        f"Read from the left, starting with ${subscripted('d', first)}$, their product is $d$.",
    }[step]


_IDENTITY = {
    2: "Every edge runs along a line, so no edge crosses a column.",
    3: "No edge cuts a column, so there are only 0-regions.",
    4: "There is no 1-region to shade.",
    5: "With no 1-region, the graph $G_d$ has no vertices and no arrows.",
    6: "There is no vertex to label.",
    7: "The heap is empty.",
    8: "The word is empty: this diagram is the identity, a product of no factors.",
    9: "The edges are straight already, so nothing needs to slide.",
    10: "The stack has no simple diagram in it.",
}

"""The proof of Theorem 4.7 as ten steps, and the rule of the other types, with their pictures."""

from __future__ import annotations

from typing import NamedTuple

from tlviz.engine.diagrams.decoration import TRIANGLES
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import Factorization, factor
from tlviz.engine.diagrams.routes import routes
from tlviz.engine.diagrams.strands import DiagramLike
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.families.rule import bulges, without_bulges
from tlviz.notation.writer import subscripted
from tlviz.scene.coxeter.heap import block_inks, heap_scene
from tlviz.scene.diagrams.box import WIDE, Box, Room
from tlviz.scene.diagrams.diagram import LAYERS, Look, column_lines, diagram_scene, pulled_scene
from tlviz.scene.diagrams.drawing import PLAIN, description, drawing_scene, edge_key, stamp_of
from tlviz.scene.diagrams.factors import factor_stack
from tlviz.scene.diagrams.marks import mark_radius
from tlviz.scene.diagrams.pulled import curved_columns
from tlviz.scene.diagrams.simple import simple_scene
from tlviz.scene.inks import row_ink
from tlviz.scene.shapes import Label, Mark, Pen, Scene, above, beside, sheet, text_width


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
    # The other types put some of these in between. See `sequence`.
    *(Step(name, PLAIN) for name in ("Seam", "Pull", "Bulge", "Order", "Chain")),
    Step("Fork", _GRAPH | {"fork"}),
)
ARROWS, HEAP, ISOTOPY, STACK = 5, 7, 9, 10
SEAM, PULL, BULGE, ORDER, CHAIN, FORK = range(11, 17)
MOST_STEPS = 12
SLIDE = Room(440, 340)


def sequence(drawing: DiagramLike) -> tuple[int, ...]:
    """The places in STEPS of the steps that a diagram goes through."""
    family, early, late = drawing.decoration.family, [], []
    if family.is_cyclic:
        early = [SEAM]
    elif drawing.decoration.order:
        early = [ORDER, CHAIN]
    elif family.dots:
        lone, marks = len(bulges(drawing)), "".join(own for _, own in drawing.decoration.marks)
        has_others = sum(map(marks.count, TRIANGLES)) > lone
        early = [PULL] * (has_others or not lone) + [BULGE] * bool(lone)
        late = [FORK] * (family.is_forked and BULGE not in early)
    return 0, 1, *early, *range(2, ARROWS + 1), *late, *range(ARROWS + 1, STACK + 1)


def look_at(step: int, hidden: frozenset[str] = frozenset(), is_grey: bool = False) -> Look:
    """Colours stand for rows, so the shading is grey until there is a heap."""
    return Look(STEPS[step].layers - hidden, is_grey or "heap" not in STEPS[step].layers)


def main_scene(diagram: Diagram, step: int, look: Look, room: Room = WIDE) -> Scene:
    box = Box.within(room, diagram.type)
    if step in (PULL, BULGE, CHAIN):
        return _pull_scene(diagram, step, box, look)
    if step == STACK:
        return factor_stack(diagram, room, look)
    return (simple_scene if step == ISOTOPY else diagram_scene)(diagram, box, look)


def _pull_scene(diagram: Diagram, step: int, box: Box, look: Look) -> Scene:
    """The pulled picture, with the edges that this step moves in colour."""
    shown = without_bulges(diagram) if step == PULL else diagram
    moving = _turning(shown) - (_turning(without_bulges(diagram)) if step == BULGE else set())
    if not moving:
        return drawing_scene(Drawing.of(diagram), box, look.layers)
    scene = pulled_scene(factor(shown), curved_columns(shown, box), box, look.layers)
    pen = Pen("pulled", round(1.3 * box.pen.width, 1))
    scene.lines = [s._replace(pen=pen, ink="accent") if s.key in moving else s for s in scene.lines]
    walls = (1, box.strands)[: len(diagram.type.family.dots)]
    scene.lines[:0] = [column_lines(box)[line - 1] for line in walls]
    for (a, _), marks in set(diagram.decoration.marks) - set(shown.decoration.marks):
        scene.marks.append(Mark(box.x(a), box.y(0), mark_radius(box), marks))
    scene.title, scene.stamp = description(Drawing.of(diagram)), stamp_of(diagram)
    return scene


def _turning(diagram: Diagram) -> set[str]:
    """The keys of the strands that turn back."""
    found = routes(factor(diagram).word, diagram.type)
    turning = (edge for edge, ends in found if len({end.is_right for end in ends}) > 1)
    return {edge_key(edge) if edge else "stays" for edge in turning}


def heap_of(found: Factorization, look: Look, room: Room) -> Scene:
    word, type = found.word, found.diagram.type
    scene = heap_scene(
        word, type, room, block_inks(word, look.is_grey, type=type), letter=look.letter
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
    room, is_cyclic = room_for(diagram), diagram.type.family.is_cyclic
    room = Room(
        min(room.width, 44 * max(10, diagram.strands + 1 + 6 * is_cyclic)), room.height - 30
    )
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

"""The pictures in questions, diagnoses and hints."""

from collections.abc import Collection

from tlviz.engine.coxeter.heap import first_braid
from tlviz.engine.coxeter.types import TypeOrStrands, as_type
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.columns import Region
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.marks import names
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.knots.resolution import element_of
from tlviz.practice.exercises import Exercise
from tlviz.scene.algebra.closures import closure_scene
from tlviz.scene.algebra.stack import stack_scene
from tlviz.scene.algebra.sums import sum_scene
from tlviz.scene.coxeter.heap import block_inks, heap_scene
from tlviz.scene.coxeter.words import wiring_scene
from tlviz.scene.diagrams.box import SMALL, Box, Room
from tlviz.scene.diagrams.diagram import Look, cells, column_lines
from tlviz.scene.diagrams.drawing import PLAIN, drawing_scene
from tlviz.scene.diagrams.proof import ISOTOPY, look_at, main_scene
from tlviz.scene.diagrams.pulled import curved_columns
from tlviz.scene.knots.braids import closure_term, knot_scene, state_term
from tlviz.scene.link_states.states import glued_scene, state_scene
from tlviz.scene.shapes import Area, Label, Scene, above

HINT = Room(470, 300)


def plain(drawing: Drawing, room: Room = HINT) -> Scene:
    return drawing_scene(drawing, Box.within(room, drawing.type, most_repeat=2))


def step(diagram: Diagram, number: int, pin: tuple[Region, Region] | None = None) -> Scene:
    """A step of the proof. An exercise on diagrams calls each factor d, wherever it stands."""
    return main_scene(diagram, number, look_at(number)._replace(pin=pin, letter="d"), HINT)


def bands(diagram: Diagram) -> Scene:
    return main_scene(diagram, ISOTOPY, Look(PLAIN | {"labels"}, is_grey=True, letter="d"), HINT)


def shading(
    diagram: Diagram, shaded: Collection[Region], wrong: Collection[Region] = (), room: Room = HINT
) -> Scene:
    """A student's shading. Its keys do not tell 0-regions from 1-regions."""
    box = Box.within(room, diagram.strands)
    scene = drawing_scene(Drawing.of(diagram), box)
    scene.lines = [*column_lines(box), *(line._replace(key="") for line in scene.lines)]
    scene.targets = []
    for region, cell in cells(curved_columns(diagram, box), box).items():
        ink = "blue" if region in shaded else None
        scene.areas.append(Area(cell.path, ink, f"pick {region.column} {region.depth}"))
        if region in wrong:
            scene.labels.append(Label(cell.x, cell.y, "×", 28, "wrong"))
    return scene


def faulted(attempt: Diagram, target: Diagram) -> Scene:
    """An attempt, with dashes for the edges that the target lacks, or marks otherwise."""
    box = Box.within(SMALL, target.type, most_repeat=1)
    own, wanted = names(attempt.edges, attempt.decoration), names(target.edges, target.decoration)
    wrong = [edge for edge, name in zip(attempt.edges, own, strict=False) if name not in wanted]
    return drawing_scene(Drawing.of(attempt), box, wrong=wrong)


def stack(exercise: Exercise, shows_loops: bool, room: Room = HINT) -> Scene:
    drawings = [Drawing.of(diagram) for diagram in exercise.diagrams]
    return stack_scene(drawings, room._replace(height=room.height + 50), shows_loops)


def wiring(exercise: Exercise) -> Scene:
    return wiring_scene(exercise.word, exercise.strands, HINT)


def heap(word: Word, size: TypeOrStrands, letter: str, room: Room = HINT) -> Scene:
    pink = first_braid(word, type := as_type(size))
    return heap_scene(word, type, room, block_inks(word, pink=pink, type=type), "block", letter)


def given(exercise: Exercise) -> Scene:
    """What a trace, a form or a bracket is asked of."""
    if exercise.kind == "bracket":
        return knot_scene(exercise.braid)
    if exercise.kind == "form":
        upper, lower = (state_scene(state, 44) for state in exercise.states)
        return above([upper, lower], gap=24)
    return plain(Drawing.of(exercise.diagrams[0]))


def closed(exercise: Exercise) -> Scene:
    """The picture whose loops give a trace or a form."""
    if exercise.kind == "form":
        return glued_scene(*exercise.states, 40)
    return closure_scene(exercise.diagrams[0], 36, 110)


def smoothed(exercise: Exercise) -> Scene:
    """The bracket's states, or if they are many, the closures of the braid's diagrams."""
    braid = exercise.braid
    if len(braid.word) < 4:
        terms = [state_term(braid, index) for index in range(2 ** len(braid.word))]
    else:
        terms = [closure_term(*term) for term in element_of(braid).items()]
    return sum_scene(terms, width=640)

"""The picture that stands for a value in a notebook."""

from tlviz.engine.algebra.element import Element
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import Factorization, letter_count
from tlviz.engine.diagrams.heap import Heap, type_of
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.limits import DRAWN_LETTERS, DRAWN_STRANDS, PAGE
from tlviz.scene.algebra.sums import element_scene
from tlviz.scene.coxeter.heap import heap_scene
from tlviz.scene.diagrams.box import Box, Room
from tlviz.scene.diagrams.drawing import drawing_scene
from tlviz.scene.diagrams.proof import EVERYTHING, figure, look_at
from tlviz.scene.shapes import Scene

ROOM = Room(640, 230)


def _fits(diagram: Diagram) -> bool:
    is_short = diagram.type.family.is_finite or letter_count(diagram) <= DRAWN_LETTERS.most
    return diagram.strands <= DRAWN_STRANDS.most and is_short


def scene_of(value: Diagram | Factorization | Heap | Element) -> Scene | None:
    """The value's picture, unless it is too large to draw."""
    most = DRAWN_STRANDS.most
    match value:
        case Diagram() if _fits(value):
            return drawing_scene(Drawing.of(value), Box.within(ROOM, value.type))
        case Factorization() if _fits(value.diagram):
            return figure(value.diagram, EVERYTHING, look_at(EVERYTHING))
        case Heap(word=word) if len(word) <= PAGE.letters.most and type_of(value).strands <= most:
            return heap_scene(word, type_of(value), ROOM._replace(height=400))
        case Element() if value.strands <= most and all(map(_fits, value.terms)):
            return element_scene(value)
    return None

"""The picture that stands for a value in a notebook."""

from tlviz.engine.algebra.element import Element
from tlviz.engine.coxeter.heap import Heap
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.drawing import Drawing
from tlviz.engine.diagrams.factorization import Factorization
from tlviz.engine.limits import DRAWN_STRANDS, PAGE
from tlviz.scene.box import Box, Room
from tlviz.scene.diagram import drawing_scene
from tlviz.scene.heap import heap_scene
from tlviz.scene.proof import figure, look_at
from tlviz.scene.shapes import Scene
from tlviz.scene.sums import element_scene

ROOM = Room(640, 230)


def scene_of(value: Diagram | Factorization | Heap | Element) -> Scene | None:
    """The value's picture, unless it is too large to draw."""
    most = DRAWN_STRANDS.most
    match value:
        case Diagram() if value.strands <= most:
            return drawing_scene(Drawing.of(value), Box.within(ROOM, value.strands))
        case Factorization() if value.diagram.strands <= most:
            return figure(value.diagram, 0, look_at(0))
        case Heap(word=word) if len(word) <= PAGE.letters.most and max(word, default=0) < most:
            return heap_scene(word, max(word, default=0) + 1, ROOM._replace(height=400))
        case Element() if value.strands <= most:
            return element_scene(value)
    return None

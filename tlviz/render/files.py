"""The kinds of file that a picture can be saved as."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from math import sqrt

from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import factor
from tlviz.notation.letter import in_text
from tlviz.render import tikz
from tlviz.render.svg import svg_file
from tlviz.scene.diagrams.proof import SLIDE, figure, look_at, steps_of
from tlviz.scene.shapes import Scene

FORMATS: dict[str, Callable[[Scene], bytes]] = {
    "svg": lambda scene: svg_file(scene).encode(),
    "tex": lambda scene: tikz.document(scene).encode(),
}
# A phone's canvas can hold a PNG of this size.
MOST_PIXELS = 12_000_000
LONGEST_SIDE = 16_000


def in_scene(scene: Scene, letter: str) -> Scene:
    """The scene with the reader's letter for the generators."""
    labels = [label._replace(text=in_text(label.text, letter)) for label in scene.labels]
    return replace(scene, labels=labels, title=in_text(scene.title, letter))


def png_zoom(scene: Scene) -> float:
    """How much to enlarge a scene's SVG, for a PNG that is sharp on a slide."""
    width, height = scene.width, scene.height
    return min(3, sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / max(width, height))


def slides(diagram: Diagram, hidden: frozenset[str], is_grey: bool) -> bytes:
    """The steps of the proof as a beamer frame with overlays."""
    found = factor(diagram)

    def overlays() -> Iterator[tuple[str, Scene, str]]:
        for step in steps_of(diagram)[1:]:
            scene = figure(diagram, step, look_at(step, hidden, is_grey), keeps_room=True)
            yield step.name, scene, step.caption(found, SLIDE)

    return tikz.beamer("Factoring a Temperley–Lieb diagram", overlays()).encode()

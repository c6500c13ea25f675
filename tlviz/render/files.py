"""The kinds of file that a picture can be saved as."""

from collections.abc import Callable

from tlviz.engine.diagram import Diagram
from tlviz.render import tikz
from tlviz.render.png import png_file
from tlviz.render.svg import svg_file
from tlviz.scene.proof import SLIDE, STEPS, caption, figure, look_at
from tlviz.scene.shapes import Scene

FORMATS: dict[str, Callable[[Scene], bytes]] = {
    "svg": lambda scene: svg_file(scene).encode(),
    "png": png_file,
    "tex": lambda scene: tikz.document(scene).encode(),
}


def slides(diagram: Diagram, hidden: frozenset[str], is_grey: bool) -> bytes:
    """The steps of the proof as a beamer frame with overlays."""
    overlays = [
        (
            step.name,
            figure(diagram, n, look_at(n, hidden, is_grey), True),
            caption(diagram, n, SLIDE),
        )
        for n, step in enumerate(STEPS)
        if n
    ]
    return tikz.beamer("Factoring a Temperley–Lieb diagram", overlays).encode()

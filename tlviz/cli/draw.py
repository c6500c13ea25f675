"""`tlviz draw`: the pictures of the pages, as files."""

import sys
from argparse import Namespace
from pathlib import Path

from tlviz.cli.inputs import one_input, save
from tlviz.engine.diagram import Diagram
from tlviz.engine.errors import InputError, plural
from tlviz.engine.factorization import factor
from tlviz.engine.limits import DRAWN_STRANDS
from tlviz.notation.reader import read_diagram
from tlviz.render.files import FORMATS, slides
from tlviz.scene import proof
from tlviz.scene.diagram import LAYERS, checked_layers
from tlviz.scene.shapes import Scene
from tlviz.ui.fields import Fields
from tlviz.ui.page import Page, Screen
from tlviz.ui.pages import Multiply, Words

# The views that are a picture of another page: that page, its field for the text, and the title.
FROM_PAGES: dict[str, tuple[type[Page], str, str]] = {
    "product": (Multiply, "d", "Stack and product"),
    "sum": (Multiply, "e", "Sum"),
    "hasse": (Words, "w", "Hasse diagram"),
    "wiring": (Words, "w", "Wiring diagram"),
    "coxeter": (Words, "w", "Coxeter graph"),
    "graph": (Words, "w", "Graph"),
}


def draw(options: Namespace) -> None:
    suffix = Path(options.output).suffix.lower().removeprefix(".")
    if suffix not in FORMATS or (options.view == "slides" and suffix != "tex"):
        endings = ".tex" if options.view == "slides" else ".svg, .png or .tex"
        raise InputError(f"The name of the output must end in {endings}.")
    if not 0 <= options.step <= proof.STACK:
        raise InputError(f"The steps are 1 to {proof.STACK}.")
    hidden = _layers(options.hide)
    if options.layers is not None:
        hidden |= frozenset(LAYERS) - _layers(options.layers)
    if options.view in FROM_PAGES:
        if hidden or options.step or options.grey:
            raise InputError(f"The view “{options.view}” has no layers and no steps.")
        return save(options.output, FORMATS[suffix](_from_page(options)))
    diagram, loops, _ = read_diagram(one_input(options), options.strands)
    DRAWN_STRANDS.check(diagram.strands)
    if loops:
        print(f"tlviz: This view omits {plural(loops, 'loop')}. See --view sum.", file=sys.stderr)
    if options.view == "slides":
        return save(options.output, slides(diagram, hidden, options.grey))
    return save(options.output, FORMATS[suffix](_of_diagram(diagram, hidden, options)))


def _layers(text: str) -> frozenset[str]:
    return checked_layers(text.replace(",", " ").split())


def _of_diagram(diagram: Diagram, hidden: frozenset[str], options: Namespace) -> Scene:
    step = {"simple": proof.ISOTOPY, "stack": proof.STACK}.get(options.view, options.step)
    look, room = proof.look_at(step, hidden, options.grey), proof.room_for(diagram)
    if options.view == "all":
        return proof.figure(diagram, step, look)
    if options.view == "heap":
        return proof.heap_of(factor(diagram), look, room)
    return proof.main_scene(diagram, step, look, room)


def _from_page(options: Namespace) -> Scene:
    kind, name, title = FROM_PAGES[options.view]
    size = [("k", str(options.strands))] if options.strands is not None else []
    pictures = kind.from_link(Fields([(name, one_input(options)), *size])).view(Screen()).pictures
    if title in pictures:
        return pictures[title]()
    if options.view == "product":
        raise InputError("That is not a plain product of a few diagrams. Try --view sum.")
    raise InputError("The graph is too large to draw. For its counts, use tlviz word.")

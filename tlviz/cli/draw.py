"""`tlviz draw`: the pictures of the pages, as files."""

import re
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from tlviz.cli.inputs import one_input
from tlviz.cli.outputs import save, say, say_parsed
from tlviz.cli.png import png_file
from tlviz.engine.coxeter.heap import first_braid
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram, check_fits
from tlviz.engine.diagrams.factorization import factor, letter_count
from tlviz.engine.errors import InputError, plural
from tlviz.engine.knots.braid import Braid
from tlviz.engine.limits import DRAWN_LETTERS, DRAWN_STRANDS, PAGE, REQUEST_WORK
from tlviz.notation.containers.figure import Stamp
from tlviz.notation.echo import typeset
from tlviz.notation.expression import Expression
from tlviz.notation.formula import as_typed
from tlviz.notation.knots.reader import read_link
from tlviz.notation.letter import in_latex
from tlviz.notation.reader import Reading, read_diagram, read_expression
from tlviz.notation.states import read_state
from tlviz.render import files
from tlviz.scene.algebra.formula import formula_scene
from tlviz.scene.coxeter.heap import block_inks, heap_scene
from tlviz.scene.diagrams import proof
from tlviz.scene.diagrams.box import Room
from tlviz.scene.diagrams.diagram import LAYERS, checked_layers
from tlviz.scene.knots.braids import braid_box, braid_scene, knot_scene
from tlviz.scene.link_states.states import state_scene
from tlviz.scene.shapes import Scene
from tlviz.ui.fields import Fields
from tlviz.ui.page import Page
from tlviz.ui.pages import Multiply, Words
from tlviz.ui.view import Screen

FORMATS = files.FORMATS | {"png": png_file}

# The views that are a picture of another page: that page, its field for the text, and the title.
FROM_PAGES: dict[str, tuple[type[Page], str, str]] = {
    "product": (Multiply, "d", "Stack and product"),
    "sum": (Multiply, "e", "Sum"),
    "hasse": (Words, "w", "Hasse diagram"),
    "wiring": (Words, "w", "Wiring diagram"),
    "coxeter": (Words, "w", "Coxeter graph"),
    "graph": (Words, "w", "Graph"),
}
# The views that need nothing worked out, so that a page's calculation cannot refuse them.
AS_READ = ("formula", "state", "braid", "closure")
SPACING, BRAID_ROOM = 56, Room(330, 380)  # of a link state's nodes, and for a braid


def draw(options: Namespace) -> None:
    suffix = Path(options.output).suffix.lower().removeprefix(".")
    if suffix not in FORMATS or (options.view == "slides" and suffix != "tex"):
        endings = ".tex" if options.view == "slides" else ".svg, .png or .tex"
        raise InputError(f"The name of the output must end in {endings}.")
    hidden = _layers(options.hide)
    if options.layers is not None:
        hidden |= frozenset(LAYERS) - _layers(options.layers)
    text, parsed = one_input(options), list[Expression]()
    view = _view_for(text) if options.view == "all" else options.view

    def file_of(scene: Scene) -> bytes:
        return FORMATS[suffix](files.in_scene(scene, options.letter))

    if view in (*FROM_PAGES, *AS_READ):
        if hidden or options.step or options.grey:
            raise InputError(f"The view “{view}” has no layers and no steps.")
        scene_of = _as_read if view in AS_READ else _from_page
        scene, remark = scene_of(view, text, options.strands, parsed)
        content = file_of(scene)
    else:
        reading = read_diagram(text, options.strands, parsed=parsed)
        DRAWN_STRANDS.check(reading.diagram.strands)
        if not reading.diagram.type.family.is_finite:
            DRAWN_LETTERS.check(letter_count(reading.diagram))
        last = len(proof.steps_of(reading.diagram)) - 1
        if not 0 <= options.step <= last:
            raise InputError(f"The steps are 1 to {last}.")
        content, remark = _diagram_file(reading, hidden, file_of, options)
    save({options.output: content})
    say_parsed(parsed, options.letter)
    if remark:
        say(remark)


def _view_for(text: str) -> str:
    """The view of a text that can only be a link state or a braid, and otherwise "all"."""
    # Its tag starts it, or is in a figure's stamp or in a command of the package.
    if tag := re.search(r"(?:\A\s*+|strands=[0-9]+: |\\tl)(state|braid)\b(?!\s*+:?=)", text):
        return tag[1]
    return "state" if "|" in text and re.fullmatch(r"[\s()|]*", text) else "all"


def _as_read(
    view: str, text: str, strands: int | None, parsed: list[Expression]
) -> tuple[Scene, str]:
    if view == "formula":
        with REQUEST_WORK.on_work():
            expression = read_expression(text, strands, PAGE, parsed=parsed)
            stamp = Stamp(typeset(expression), expression.strands)
            return formula_scene(as_typed(expression), stamp.text, stamp), ""
    if view == "state":
        state = read_state(text)
        check_fits(state.strands, strands := strands or state.strands)
        PAGE.module.check(strands)
        return state_scene(state._replace(strands=strands), SPACING), ""
    link, remarks = read_link(text, strands, PAGE)
    if not isinstance(link, Braid):
        raise InputError("This is a PD code, and a picture needs a braid.")
    scene = (
        knot_scene(link) if view == "closure" else braid_scene(link, braid_box(link, BRAID_ROOM))
    )
    return scene, " ".join(remarks)


def _diagram_file(
    reading: Reading, hidden: frozenset[str], file_of: Callable[[Scene], bytes], options: Namespace
) -> tuple[bytes, str]:
    """A file's content, and a remark on what it does not show."""
    diagram, loops, word, twos = reading
    shortest = len(factor(diagram).word)
    remarks = []
    if word and len(word) > shortest:
        if options.view == "heap" and len(word) <= DRAWN_LETTERS.most:
            return file_of(_heap_of_word(word, diagram, options.grey)), ""
        remarks.append(
            f"The word has {plural(len(word), 'letter')}, but is not reduced in the algebra. "
            f"This shows its diagram, which has {plural(shortest, 'factor')}."
        )
    if loops:
        remarks.append(f"This view omits {plural(loops, 'loop')}. See --view sum.")
    if twos:
        remarks.append(f"This view omits {plural(twos, 'factor')} of 2. See --view sum.")
    if options.view == "slides":
        frame = files.slides(diagram, hidden, options.grey).decode()
        return in_latex(frame, options.letter).encode(), " ".join(remarks)
    return file_of(_diagram_scene(diagram, hidden, options)), " ".join(remarks)


def _heap_of_word(word: Word, diagram: Diagram, is_grey: bool) -> Scene:
    """The heap of a word that is not reduced, with its first braid in pink as on the Words page."""
    pink = () if is_grey else first_braid(word, diagram.type.graph)
    room = proof.room_for(diagram)
    return heap_scene(word, diagram.type, room, block_inks(word, is_grey, pink, diagram.type.graph))


def _layers(text: str) -> frozenset[str]:
    return checked_layers(text.replace(",", " ").split())


def _diagram_scene(diagram: Diagram, hidden: frozenset[str], options: Namespace) -> Scene:
    # A page's step 0 is for drawing on, and may leave the shading for later.
    chosen = proof.steps_of(diagram)[options.step] if options.step else proof.EVERYTHING
    step = {"simple": proof.ISOTOPY, "stack": proof.STACK}.get(options.view, chosen)
    look, room = proof.look_at(step, hidden, options.grey), proof.room_for(diagram)
    if options.view == "all":
        return proof.figure(diagram, step, look)
    if options.view == "heap":
        return proof.heap_of(factor(diagram), look, room)
    return proof.main_scene(diagram, step, look, room)


def _from_page(
    view: str, text: str, strands: int | None, parsed: list[Expression]
) -> tuple[Scene, str]:
    """A page's picture, and a remark if it shows something other than the text as typed."""
    page, name, title = FROM_PAGES[view]
    link = Fields([(name, text), *([("k", str(strands))] if strands is not None else [])])
    shown = page.from_link(link).view(Screen())
    parsed += link.parsed
    if title in shown.pictures:
        return shown.pictures[title](), shown.remarks.get(title, "")
    if view == "product":
        raise InputError("That is not a plain product of a few diagrams. Try --view sum.")
    if view == "wiring":
        raise InputError("Only type A has a wiring diagram. Try --view coxeter or --view hasse.")
    raise InputError("The graph is too large to draw. For its counts, use tlviz word.")

"""The cells of type A, and where a generator sends each of their diagrams."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from tlviz.engine.basis.query import Query
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.basis import propagating_numbers
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.limits import CELL_STRANDS, PAGE
from tlviz.engine.link_states.cells import Entry
from tlviz.engine.link_states.module import Module
from tlviz.notation.coefficients import entry_text
from tlviz.notation.writer import diagram_text, scale_text, subscripted, typeset_word, word_text
from tlviz.render.spreadsheet import Row
from tlviz.scene.basis.cells import cell_scene, entry_key
from tlviz.scene.link_states.modules import heat
from tlviz.scene.shapes import above, beside
from tlviz.ui.fields import link_to
from tlviz.ui.pages.basis import answers
from tlviz.ui.pages.basis.hotspots import HotspotLink, hotspots
from tlviz.ui.pages.basis.window import Corner, Window
from tlviz.ui.pages.states.steps import GRAM
from tlviz.ui.view import Screen, View

ALL_AT_ONCE = 5  # on more strands, one cell is shown at a time
SIDE = 9  # rows and columns in view, which is a whole cell on 6 strands


def add_cells(
    view: View, query: Query, through: int | None, corner: Corner, generator: int, screen: Screen
) -> None:
    """`through` names the cell to show, if only one can be. By default it has the most chosen."""
    CELL_STRANDS.check(k := query.type.strands)
    modules = shown = [Module(k, t) for t in propagating_numbers(k)]
    if k > ALL_AT_ONCE:
        counts = answers.counts(query, ("through",))
        shown = [max(modules, key=lambda m: (m.through == through, counts.get((m.through,), 0)))]
    windows = {m: Window.at(corner, m.dimension, m.dimension, SIDE) for m in shown}
    chosen = answers.chosen_words(query)

    def is_chosen(diagram: Diagram) -> bool:
        return factor(diagram).word in chosen

    squares = [cell_scene(m, w.rows, w.columns, generator, is_chosen) for m, w in windows.items()]
    scene = above(squares, gap=16) if screen.is_narrow else beside(squares, gap=12)
    entries = [
        Entry(*m, *place) for m, w in windows.items() for place in product(w.rows, w.columns)
    ]
    spots, keys = hotspots(scene), _keys(entries, generator)
    links = [
        HotspotLink(spots[entry_key(e)], _factor_link(e), _label(e, generator), "|".join(keys[e]))
        for e in entries
    ]
    grams = {m.through: _gram_link(m) for m in shown if k <= PAGE.module.most}
    view.pictures["Cells"] = lambda: scene
    view.values |= {"scene": scene, "links": links, "window": windows[shown[-1]], "grams": grams}
    view.values |= {"modules": modules if k > ALL_AT_ONCE else [], "module": shown[-1]}
    powers = sorted({power for entry in entries if (power := entry.gram_power) is not None})
    view.values["swatches"] = {entry_text(power): heat(power) for power in powers}
    view.add_table("The cells", lambda: _rows(modules, chosen))


def _keys(entries: list[Entry], generator: int) -> dict[Entry, list[str]]:
    """A diagram shares its own key with its image, so that pointing at it lights up both."""
    keys = defaultdict(list, {entry: [f"from {entry.number}"] for entry in entries})
    for entry in entries if generator else ():
        keys[entry.under(generator)[0]].append(f"from {entry.number}")
    return keys


def _factor_link(entry: Entry) -> str:
    return link_to("factor", d=diagram_text(entry.diagram))


def _gram_link(module: Module) -> str:
    return link_to("states", s=module.states[0], step=GRAM)


def _label(entry: Entry, generator: int) -> str:
    name = typeset_word(factor(entry.diagram).word)
    if not generator:
        return f"{name}, idempotent" if entry.is_idempotent else name
    image, loops = entry.under(generator)
    result = scale_text(loops, 0) + typeset_word(factor(image.diagram).word)
    return f"{subscripted('d', generator)} · {name} = {result}"


def _rows(modules: list[Module], chosen: set[Word]) -> Iterator[Row]:
    yield "diagram", "word", "through", "row", "column", "idempotent"
    for module in modules:
        for row, column in product(range(module.dimension), repeat=2):
            entry = Entry(*module, row, column)
            if (word := factor(entry.diagram).word) in chosen:
                names = diagram_text(entry.diagram), word_text(word)
                yield *names, module.through, row + 1, column + 1, int(entry.is_idempotent)

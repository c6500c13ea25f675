"""What each step of the States page shows."""

from functools import lru_cache, partial

from tlviz.engine.algebra.value import Value
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import plural
from tlviz.engine.link_states.module import Module
from tlviz.engine.link_states.state import Action, LinkState, act, all_states, glued
from tlviz.engine.work import charge
from tlviz.notation.coefficients import (
    delta_power,
    entry_text,
    factored_text,
    on_a_line,
    parts_at,
    quantum_parts,
)
from tlviz.notation.formula import listed, total
from tlviz.notation.writer import subscripted
from tlviz.render import latex
from tlviz.render.tikz import math
from tlviz.scene.algebra.sums import Term
from tlviz.scene.diagrams.box import Box, Room
from tlviz.scene.diagrams.drawing import drawing_scene
from tlviz.scene.link_states.modules import REACH, bratteli_scene, matrix_scene, roots_scene
from tlviz.scene.link_states.states import (
    action_scene,
    flipped_scene,
    glued_scene,
    halves_scene,
    state_scene,
)
from tlviz.scene.shapes import Scene, above, beside, formula, sheet
from tlviz.ui.sheets import Sheet, filling
from tlviz.ui.view import Canvas, Screen, View

STATE, ACTION, HALVES, PATHS, MATRICES, GRAM, ROOTS = range(7)
SMALL, LARGE = 22, 56  # the spacing of nodes
JOINED = "The dashed curve joins two through strands to each other, so"

_gram = lru_cache(maxsize=8)(Module.gram)  # pointing asks for it again and again


def add_state(view: View, state: LinkState, drawing: Drawing, step: int, screen: Screen) -> None:
    """The steps on which one can draw."""
    room, diagram = screen.room(Room(520, 400), Room(370, 300)), drawing.diagram
    if step == ACTION:
        title, scene = "Diagram on the state", action_scene(drawing, state, room)
    elif step == HALVES:
        title, scene = "Diagram", drawing_scene(drawing, Box.within(room, state.strands))
    else:
        spacing = min(76, (room.width - 4) / (state.strands + 1))
        title, scene = "Link state", state_scene(state, spacing, is_live=True)
    view.canvases["diagram"] = Canvas(scene, room._replace(height=scene.height))
    view.pictures[title] = lambda: scene
    if step in (STATE, PATHS):
        view.add_formula("Small link state", lambda: [state], scene.stamp)
        view.formulas[title] = view.formulas[view.subject]
    if step == STATE:
        cards = [state_scene(own, SMALL) for own in all_states(state.strands, state.through)]
        width, height = cards[0].width, cards[0].height
        fill = width, *filling([width + 22] * len(cards), height + 22, 1.7)
        view.values |= {"cards": cards, "fill": fill}
        view.pictures["Basis"] = partial(sheet, cards)
        view.formulas["Basis"] = partial(listed, all_states(state.strands, state.through))
    elif step == PATHS:
        view.pictures["Bratteli diagram"] = partial(bratteli_scene, state)
    elif step == HALVES and diagram:
        view.pictures["Halves"] = partial(halves_scene, diagram, LARGE)
        view.add_diagram(diagram)
    elif diagram:
        action = act(diagram, state)
        view.values |= {"action": action, "why": _why(action)}
        view.pictures["Result"] = partial(_result_scene, action)
        view.pictures["Action and result"] = lambda: beside([scene, _result_scene(action)])
        result = total([] if action.lost else [("+", entry_text(action.loops), "", action.state)])
        view.formulas["Result"] = lambda: result
        view.add_formula("Small action and result", lambda: [diagram, state, "=", *result])


def _result_scene(action: Action) -> Scene:
    if action.lost:
        scene = beside([formula("= 0", 40), Scene(100, 120)])
        scene.title = "The result is zero."
        return scene
    scale = delta_power(action.loops)
    scene = beside([formula(f"= {scale}".strip(), 40), state_scene(action.state, LARGE)])
    scene.title = f"{scale or 1} times: {scene.title}"
    return scene


def _why(action: Action) -> str:
    if action.lost:
        return f"{JOINED} the result has too few of them. In this module that counts as $0$."
    if action.loops:
        return f"The stack closes {plural(action.loops, 'loop')}, and each counts $δ$."
    return "Follow each strand from the top, and pull it tight. No loop closes."


def add_matrix(view: View, module: Module, acting: Drawing | None, entry: tuple[int, int]) -> None:
    """The matrix of the acting diagram, or else the Gram matrix, and one entry's picture."""
    charge(300 * len(module.states) + 20 * len(module.states) ** 2)
    view.values["entry"] = entry
    upper, lower = (module.states[place] for place in entry)
    small = [state_scene(state, 13) for state in module.states]
    if acting is None:
        title, powers, why = "Gram matrix", _gram(module), _why_glued(upper, lower)
        rows = [flipped_scene(state, 13) for state in module.states]
        picture = partial(glued_scene, upper, lower, LARGE)
    elif diagram := acting.diagram:
        action, view.values["word"] = act(diagram, lower), factor(diagram).word
        title, powers, why = "Matrix", module.matrix(diagram), _why_entry(action, module, entry[0])
        rows, picture = small, partial(_entry_scene, acting, lower, action)
    else:
        return
    view.pictures |= {title: partial(matrix_scene, powers, (rows, small), entry), "Entry": picture}
    view.values |= {"title": title, "why": why}
    formulas = [] if acting else _add_determinant(view, module)
    texts = [[*map(entry_text, row)] for row in powers]
    view.documents["Formulas"] = lambda: latex.document([latex.matrix(texts), *map(math, formulas)])


def _entry_scene(acting: Drawing, state: LinkState, action: Action) -> Scene:
    return above([action_scene(acting, state, Room(460, 300)), _result_scene(action)], gap=8)


def _why_entry(action: Action, module: Module, row: int) -> str:
    if action.lost:
        return f"{JOINED} this whole column is $0$."
    own, scale = module.states.index(action.state), entry_text(action.loops)
    result = f"The result is ${scale}$ times the state of row {own + 1}"
    return f"{result}, so this entry is ${scale if own == row else 0}$."


def _why_glued(upper: LinkState, lower: LinkState) -> str:
    if (loops := glued(upper, lower)) is None:
        return f"{JOINED} this entry is $0$."
    start = "Every through strand gets across" if upper.through else "There is no through strand"
    return f"{start}. With {plural(loops, 'loop')}, this entry is ${entry_text(loops)}$."


def _add_determinant(view: View, module: Module) -> list[str]:
    forms = on_a_line(*quantum_parts(module.quantum_powers)), factored_text(module.factors)
    formulas = [" = ".join(["det G", *dict.fromkeys(forms)])]
    view.values["determinant"] = formulas[0]
    view.add_texts("Determinant", formulas)
    return formulas


def add_roots(view: View, module: Module, value: Value, page: int, screen: Screen) -> None:
    view.pictures["Roots"] = partial(roots_scene, module, value, 370 if screen.is_narrow else 900)
    formulas = [*_add_determinant(view, module), f"δ = {value.name}"]
    vector = [(state, parts_at(c, value)) for state, c in module.radical_vector(value).items()]
    radical = Sheet.of(vector, lambda term: Term(*term[1], state_scene(term[0], SMALL)), page, 14)
    view.values |= {"rank": module.rank(value), "radical": radical, "reach": REACH}
    if vector:
        view.pictures["Vector of the radical"] = radical.scene
        view.formulas["Vector of the radical"] = partial(total, [(*c, s) for s, c in vector])
    names = [subscripted("v", n) for n in range(1, len(vector) + 1)]
    written = latex.inline(
        total((*parts, name) for (_, parts), name in zip(vector, names, strict=True))
    )
    key = (f"{name} = {state}" for (state, _), name in zip(vector, names, strict=True))
    lines = [*map(math, formulas)]
    if vector:
        lines += [written, *map(math, key)]
    view.documents["Formulas"] = partial(latex.document, lines)

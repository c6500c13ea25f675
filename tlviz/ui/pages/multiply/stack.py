"""The Multiply page's stack, and the steps from it to the product."""

from functools import partial
from itertools import islice

from tlviz.engine.cache import sized_cache
from tlviz.engine.diagrams.diagram import Product, stack_product
from tlviz.engine.diagrams.factorization import factor, letter_count
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.editing.rewriting import Stage, stages
from tlviz.engine.errors import plural, sentences
from tlviz.engine.limits import PAGE
from tlviz.notation.containers.figure import Stamp
from tlviz.notation.formula import of_product
from tlviz.notation.writer import prefixed, scale_text, stack_text, word_text
from tlviz.scene.algebra.stack import equation_scene, product_scene, stack_scene, stage_scene
from tlviz.scene.diagrams.box import Room
from tlviz.scene.families import pictures_of
from tlviz.ui.pages.multiply.formula import shown_terms
from tlviz.ui.view import Canvas, Screen, View

# The numbers of two steps. Each reduction that is used may have one, between LOOPS and the last.
FACTORS, LOOPS = 1, 3


@sized_cache(8)
def _stages(stack: tuple[Drawing, ...]) -> list[Stage]:
    if not stack[0].type.family.is_finite:
        PAGE.letters.check(sum(map(letter_count, stack)))
    if not all(drawing.diagram for drawing in stack):
        return []
    return [*islice(stages(stack), None if _has_reduction_steps(stack[0].type) else 1)]


def _has_reduction_steps(type: CoxeterType) -> bool:
    return pictures_of(type.family).has_reduction_steps


def step_names(stack: tuple[Drawing, ...]) -> tuple[str, ...]:
    if not _has_reduction_steps(stack[0].type):
        return "Everything", "Factors", "Stack", "Loops", "Result"
    # The bullet of a text font is too small to pass for a mark.
    rules = (s.reduction.name.replace("•", "●") for s in _stages(stack) if s.reduction)
    return "Everything", "Factors", "Stack", "Strands", *rules, "Result"


def stack_view(stack: tuple[Drawing, ...], step: int, screen: Screen) -> View:
    last = len(step_names(stack)) - 1
    step = step or last
    # On a slide and in Present, the stack is alone until there is a product.
    width = (860 if step < LOOPS else 470) if screen.is_staged else 620
    room = screen.room(Room(width, 500), Room(370, 380), stack[0].strands)
    scene = stack_scene(stack, room, shows_loops=step >= LOOPS, is_joined=step > FACTORS)
    view = View(
        {"product": None, "small_pictures": [], "is_tight": step >= LOOPS},
        pictures={"Stack": lambda: scene},
    )
    view.canvases["diagram"] = Canvas(scene, room._replace(height=scene.height))
    type = stack[0].type
    view.values |= {"text": prefixed(type, ""), "is_result": step == last}
    if not (found := _stages(stack)):
        return view
    diagrams = [diagram for drawing in stack if (diagram := drawing.diagram)]
    product, words = stack_product(diagrams), [factor(diagram).word for diagram in diagrams]
    word = factor(product.diagram).word
    PAGE.letters.check(len(word))
    is_simple = all(len(own) == 1 for own in words)
    text = word_text(sum(words, ()), type=type) if is_simple else stack_text(diagrams)
    view.values |= {"product": product, "word": word, "text": text, "factors": words}
    view.diagram = product.diagram
    titles = ["Product with its loops", *(f"Product after rule {n}" for n in range(1, len(found)))]
    view.pictures |= {
        t: partial(stage_scene, s, product) for t, s in zip(titles, found, strict=True)
    }
    view.pictures["Product"] = partial(product_scene, product)
    view.pictures["Stack and product"] = partial(equation_scene, stack, product, room)
    formula = [*diagrams, "=", *of_product(product)]
    stamp = Stamp(text, type.strands)
    view.add_formula("As typed, with its value", lambda: formula, stamp)
    view.add_formula("As typed", lambda: diagrams, stamp)
    view.formulas["Product"] = partial(of_product, product)
    if step == last and not screen.is_staged:
        view.values["small_pictures"] = shown_terms(formula)
    shown = {title: _heading(stage) for title, stage in zip(titles, found, strict=True)}
    if step < last:
        current = step - LOOPS  # this stage is shown, beside the one before it
        shown = dict([*shown.items()][max(0, current - 1) : current + 1])
    elif found[0].drawing == Drawing.of(product.diagram):
        shown = {"Product": shown[titles[0]]}
    else:
        result = (
            "After all the rules" if _has_reduction_steps(type) else "Each loop is a factor\xa0$δ$"
        )
        shown = {titles[0]: shown[titles[0]], "Product": result}
    view.values |= {"shown": shown, "caption": _caption(step, last, found, product)}
    return view


def _heading(stage: Stage) -> str:
    if stage.reduction:
        return stage.reduction.heading
    loops = len(stage.drawing.decoration.loops)
    return f"Pull the strands tight: {plural(loops, 'loop') if loops else 'no loops'}"


def _caption(step: int, last: int, found: list[Stage], product: Product) -> str:
    if step == FACTORS:
        return "The first diagram goes on top, and each later one under it."
    if step < LOOPS:
        return "Join each node to the one just below it, and follow the strands."
    if step == LOOPS:
        return _tight_caption(found[0].drawing)
    if step < last and (stage := found[step - LOOPS]).reduction:
        return stage.reduction.caption(stage.uses)
    scale = scale_text(product.loops, product.twos)
    if _has_reduction_steps(product.diagram.type):
        multiple = f"${scale}$ times " if scale else ""
        stays = " A loop that stays is part of it." if product.diagram.decoration.loops else ""
        return f"No rule is left to use. The product is {multiple}this diagram.{stays}"
    if scale:
        return f"Take each loop out, and multiply by $δ$ for it. That gives ${scale}$."
    return "With no loop, the product is that diagram alone."


def _tight_caption(tight: Drawing) -> str:
    keeps = pictures_of(tight.type.family).when_pulled_tight
    if loops := len(tight.decoration.loops):
        closed = f"The stack has closed {plural(loops, 'loop')}."
        return sentences("Pull the strands tight.", keeps, closed)
    start = "Every strand reaches the top or the bottom, so there is no loop. Pull them tight."
    return sentences(start, keeps)

"""The Multiply page's stack, and the steps from it to the product."""

from functools import lru_cache, partial
from itertools import islice

from tlviz.engine.diagrams.decoration import Decoration
from tlviz.engine.diagrams.diagram import Product, stack_product
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.editing.rewriting import Erase, Leave, Merge, Rule, Stage, stages
from tlviz.engine.errors import plural, times
from tlviz.engine.families.rule import letter_count
from tlviz.engine.limits import PAGE
from tlviz.notation.writer import prefixed, scale_text, stack_text, word_text
from tlviz.scene.algebra.stack import equation_scene, product_scene, stack_scene, stage_scene
from tlviz.scene.diagrams.box import Room
from tlviz.ui.page import Canvas, Screen, View

# The numbers of two steps. Each rule that is used has a step too, between LOOPS and the last.
FACTORS, LOOPS = 1, 3


@lru_cache(maxsize=8)
def _stages(stack: tuple[Drawing, ...]) -> list[Stage]:
    """Type A has one rule, which needs no step of its own."""
    if not stack[0].type.family.is_finite:
        PAGE.letters.check(sum(map(letter_count, stack)))
    if not all(drawing.diagram for drawing in stack):
        return []
    return [*islice(stages(stack), 1 if stack[0].type.is_a else None)]


def step_names(stack: tuple[Drawing, ...]) -> tuple[str, ...]:
    if stack[0].type.is_a:
        return "Everything", "Factors", "Stack", "Loops", "Result"
    # The bullet of a text font is too small to pass for a mark.
    rules = (_equation(s.rule).replace("•", "●") for s in _stages(stack) if s.rule)
    return "Everything", "Factors", "Stack", "Strands", *rules, "Result"


def stack_view(stack: tuple[Drawing, ...], step: int, screen: Screen) -> View:
    last = len(step_names(stack)) - 1
    step = step or last
    is_alone = screen.is_staged and step < LOOPS
    room = screen.room(Room(860 if is_alone else 470, 500), Room(370, 380))
    scene = stack_scene(stack, room, shows_loops=step >= LOOPS, is_joined=step > FACTORS)
    view = View({"product": None, "is_tight": step >= LOOPS}, pictures={"Stack": lambda: scene})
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
    shown = {title: _heading(stage) for title, stage in zip(titles, found, strict=True)}
    if step < last:
        current = step - LOOPS  # this stage is shown, beside the one before it
        shown = dict([*shown.items()][max(0, current - 1) : current + 1])
    elif found[0].drawing == Drawing.of(product.diagram):
        shown = {"Product": shown[titles[0]]}
    else:
        result = "Each loop is a factor\xa0$δ$" if type.is_a else "After all the rules"
        shown = {titles[0]: shown[titles[0]], "Product": result}
    view.values |= {"shown": shown, "caption": _caption(step, last, found, product)}
    return view


def _equation(rule: Rule) -> str:
    match rule:
        case Merge(old, new, twos):
            return f"{old} = {'2' * twos}{new}" if new else "Cancel"
        case Leave(loop):
            return f"{loop} loop" if loop else "Loop"
    return "Erase"


def _heading(stage: Stage) -> str:
    if isinstance(stage.rule, Merge):
        return f"After ${_equation(stage.rule)}$" if stage.rule.new else "After two dots cancel"
    if stage.rule:
        return "After the loop leaves" if isinstance(stage.rule, Leave) else "After erasing"
    loops = len(stage.drawing.decoration.loops)
    return f"Pull the strands tight: {plural(loops, 'loop') if loops else 'no loops'}"


def _caption(step: int, last: int, found: list[Stage], product: Product) -> str:
    if step == FACTORS:
        return "The first diagram goes on top, and each later one under it."
    if step < LOOPS:
        return "Join each node to the one just below it, and follow the strands."
    if step == LOOPS:
        return _tight_caption(found[0].drawing.decoration)
    if step < last:
        stage = found[step - LOOPS]
        if isinstance(stage.rule, Erase):
            return f"{_rule_caption(stage)} Here it erases {plural(stage.uses, 'dot')}."
        return f"{_rule_caption(stage)} Here that is used {times(stage.uses)}."
    scale = scale_text(product.loops, product.twos)
    if not product.diagram.type.is_a:
        multiple = f"${scale}$ times " if scale else ""
        stays = " A loop that stays is part of it." if product.diagram.decoration.loops else ""
        return f"No rule is left to use. The product is {multiple}this diagram.{stays}"
    if scale:
        return f"Take each loop out, and multiply by $δ$ for it. That gives ${scale}$."
    return "With no loop, the product is that diagram alone."


def _tight_caption(decoration: Decoration) -> str:
    family, loops = decoration.family, len(decoration.loops)
    keeps = ""
    if family.is_cyclic:
        keeps = " Windings add."
    elif family.dots:
        keeps = " They keep their marks."
    if loops:
        return f"Pull the strands tight.{keeps} The stack has closed {plural(loops, 'loop')}."
    start = "Every strand reaches the top or the bottom, so there is no loop."
    return f"{start} Pull them tight.{keeps}"


def _rule_caption(stage: Stage) -> str:
    match stage.rule:
        case Merge(_, ""):
            return "Two dots on one strand cancel."
        case Merge(_, _, 0):
            return "Two dots next to each other make a triangle."
        case Merge():
            return "A triangle next to a mark of the same wall becomes a factor 2."
        case Leave() if stage.drawing.type.family.is_cyclic:
            return "A loop that can shrink to a point leaves, and becomes a factor $δ$."
        case Leave(loop):
            return f"A loop with {f'one {loop}' if loop else 'no mark'} leaves, as a factor $δ$."
    return "One dotted loop stays, and erases every other dot, on other loops too."

"""What each step of the Knots page shows."""

from collections.abc import Callable
from functools import partial

from tlviz.engine.algebra.element import in_monomial_basis
from tlviz.engine.cache import sized_cache
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram, identity, simple
from tlviz.engine.diagrams.types import as_type
from tlviz.engine.errors import plural
from tlviz.engine.knots.bracket import Laurent, in_powers_of_a, normalized
from tlviz.engine.knots.braid import Braid
from tlviz.engine.knots.planar import Link
from tlviz.engine.knots.resolution import by_loops, element_of
from tlviz.notation.coefficients import (
    delta_power,
    in_a,
    laurent_parts,
    powers_text,
    signed_sum,
    superscripted,
)
from tlviz.notation.formula import total
from tlviz.notation.knots.writer import resolved_text, typeset_braid
from tlviz.notation.writer import typeset_word
from tlviz.render import latex
from tlviz.render.tikz import math
from tlviz.scene.algebra.sums import Term, term_scene
from tlviz.scene.diagrams.drawing import thumbnail, thumbnail_box
from tlviz.scene.knots.braids import closure_term, crossing_scene, knot_scene, state_term
from tlviz.scene.shapes import Scene, beside, formula, sheet
from tlviz.ui.pages.knots.invariants import add_table, bracket_of, in_t, known, results
from tlviz.ui.sheets import Sheet
from tlviz.ui.view import View

STEPS = (
    *("Everything", "Closure", "Crossings", "States", "Element"),
    *("Closures", "Bracket", "Writhe", "Jones"),
)
MOST_BROWSED = 10  # crossings
MOST_WRITTEN = 132  # terms of the element in LaTeX, which is all of them on 6 strands
Monomial = tuple[Word, Diagram, Laurent]


def add_step(view: View, braid: Braid, before: Link | None, step: int, page: int) -> None:
    """Add a step's picture or sum, as the first of the pictures, and any formulas."""
    name, closure = STEPS[step], partial(knot_scene, braid)
    title, terms = "Closure", _sum(name, braid, page)
    picture: Callable[[], Scene] = closure
    if terms:
        title, picture = name, terms.scene
    elif name == "Crossings" and braid.word:
        title, picture = name, partial(_crossings_scene, braid)
    elif name == "Writhe":
        title, picture = "Signs", partial(knot_scene, braid, has_signs=True)
    view.pictures = {title: picture} | {"Closure": closure}
    formulas = _formulas(name, braid)
    if formulas:
        view.add_texts("Formulas", formulas)
    if name == "Element" and len(_monomials(braid)) <= MOST_WRITTEN:
        view.formulas[name] = lambda: total((*laurent_parts(c), d) for _, d, c in _monomials(braid))
    view.documents["Every step"] = partial(_document, braid)
    view.values |= {"title": title, "sum": terms, "formulas": formulas}
    view.values["caption"] = _caption(name, braid)
    if not step:
        add_table(view, braid, before)
        if isinstance(before, Braid):
            view.pictures["Closure before the move"] = partial(knot_scene, before)


@sized_cache(4)
def _monomials(braid: Braid) -> list[Monomial]:
    return in_monomial_basis(element_of(braid))


def _sum(name: str, braid: Braid, page: int) -> Sheet | None:
    def term(own: Monomial) -> Term:
        _, diagram, coefficient = own
        if name == "Element":
            return Term(*laurent_parts(coefficient), thumbnail(diagram))
        return closure_term(diagram, coefficient)

    if name == "States" and len(braid.word) <= MOST_BROWSED:
        return Sheet.of(range(2 ** len(braid.word)), partial(state_term, braid), page, 8)
    return Sheet.of(_monomials(braid), term, page, 6) if name in ("Element", "Closures") else None


def _crossings_scene(braid: Braid) -> Scene:
    """The rule for each kind of crossing that the braid has."""
    k, rules = braid.strands, []
    for letter in dict.fromkeys(braid.word):
        sign = 1 if letter > 0 else -1
        straight = Term(*laurent_parts({sign: 1}), thumbnail(identity(k)))
        turned = Term(*laurent_parts({-sign: 1}), thumbnail(simple(abs(letter), k)))
        parts = [crossing_scene(letter, thumbnail_box(as_type(k))), formula("=")]
        rules.append(beside([*parts, term_scene(straight, is_first=True), term_scene(turned)]))
    columns = 2 if len(rules) > 5 else 1
    scene = sheet(rules, (rules[0].width + 40) * columns + 1, gap=24)
    scene.title = "Each crossing is a sum of two diagrams: the identity, and a simple diagram."
    return scene


def _formulas(name: str, braid: Braid) -> list[str]:
    w = braid.writhe
    match name:
        case "Everything":
            return results(braid)
        case "Crossings":
            return [f"b = {resolved_text(braid)}"]
        case "Bracket":
            groups = by_loops({d: c for _, d, c in _monomials(braid)})
            parts = ((laurent_parts(c), delta_power(loops - 1)) for loops, c in groups.items())
            terms = [
                (sign, powers_text({text: text != "1", d: bool(d)})) for (sign, text, _), d in parts
            ]
            return [f"⟨b⟩ = {signed_sum(terms)}", f"= {in_a(bracket_of(braid))}"]
        case "Writhe":
            plus = sum(letter > 0 for letter in braid.word)
            return [f"w = {plus} - {len(braid.word) - plus} = {w}"]
        case "Jones":
            corrected = in_powers_of_a(normalized(bracket_of(braid), w))
            return [
                f"{superscripted('(-A³)', -w)} ⟨b⟩ = {in_a(corrected)}",
                f"V = {in_t(braid)}",
            ]
    return []


def _document(braid: Braid) -> bytes:
    terms = _monomials(braid)
    element = rf"\mbox{{a sum of {len(terms):,} diagrams}}"
    if len(terms) <= MOST_WRITTEN:
        element = latex.inline(
            total((*laurent_parts(c), typeset_word(word)) for word, _, c in terms)
        )
    later = (text for name in ("Bracket", "Writhe", "Jones") for text in _formulas(name, braid))
    first = f"b = {typeset_braid(braid)}", *_formulas("Crossings", braid)
    return latex.document([*map(math, first), f"b = {element}", *map(math, later)])


def _caption(name: str, braid: Braid) -> str:
    n = len(braid.word)
    match name:
        case "Closure":
            what = plural(braid.components, "component") + ", each in its own colour"
            return (
                "Join the end of each strand to the start above it. This closure "
                f"{'is a knot: one closed curve' if braid.components == 1 else f'has {what}'}."
            )
        case "Crossings":
            return (
                "Smooth each crossing in two ways: straight down, or into a cup and a cap. "
                "The braid $b$ is then a product in the algebra."
            )
        case "States":
            count = f"One choice at each crossing gives {plural(2**n, 'state')}."
            if n > MOST_BROWSED:
                return f"{count} They are drawn for braids of up to {MOST_BROWSED} crossings."
            return f"{count} Under each is its value: $δ$ for every loop but one."
        case "Element":
            count = plural(len(_monomials(braid)), "diagram")
            return f"Or multiply out before closing, with $δ = -A² - A⁻²$. That leaves {count}."
        case "Closures":
            return "Close each diagram. Under it is its value: $δ$ for every loop but one."
        case "Bracket":
            return "Add the values up, and put $δ = -A² - A⁻²$. This is the Kauffman bracket $⟨b⟩$."
        case "Writhe":
            return (
                "A kink multiplies $⟨b⟩$ by $-A³$ or $-A⁻³$. The writhe $w$ keeps count: "
                "it is the sum of the signs of the crossings."
            )
        case "Jones":
            last = "Cancel the kinks, and put $t = A⁻⁴$. This is the Jones polynomial."
            return f"{last} {known(braid)}"
    return ""

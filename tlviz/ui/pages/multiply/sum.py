"""The Multiply page's sum of diagrams, with the closures and the projectors behind it."""

from functools import partial
from typing import NamedTuple

from tlviz.engine.algebra.arithmetic import first_difference
from tlviz.engine.algebra.element import Element, in_monomial_basis
from tlviz.engine.algebra.polynomial import ONE, Polynomial, degree, digit_count, monomials
from tlviz.engine.algebra.quantum import in_quantum_integers
from tlviz.engine.algebra.quotient import Coefficient, as_ratio
from tlviz.engine.algebra.value import Value, VanishingError
from tlviz.engine.cache import sized_cache
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram, closed_loops, identity
from tlviz.engine.diagrams.types import CoxeterType, as_type
from tlviz.engine.errors import plural
from tlviz.engine.limits import PAGE, SMALL_PICTURES
from tlviz.engine.work import charge
from tlviz.notation.coefficients import (
    delta_power,
    on_a_line,
    parts_at,
    polynomial_text,
    quantum_parts,
)
from tlviz.notation.containers.figure import Stamp
from tlviz.notation.echo import shortened, typeset
from tlviz.notation.expression import Expression
from tlviz.notation.formula import Formula, as_typed, listed, picture_count, total
from tlviz.notation.reader import read_expression
from tlviz.notation.tree import Equation, Trace, Tree
from tlviz.notation.writer import element_text, prefixed, typeset_word
from tlviz.render import latex
from tlviz.render.tikz import math
from tlviz.scene.algebra.closures import closure_scene
from tlviz.scene.algebra.projectors import recursion_scene
from tlviz.scene.algebra.sums import MOST_TERMS, Term
from tlviz.scene.diagrams.drawing import thumbnail
from tlviz.scene.shapes import Scene, above, formula
from tlviz.ui.pages.multiply.formula import MOST_PICTURES, shown_terms
from tlviz.ui.pages.multiply.operations import Operation, drawn_operations
from tlviz.ui.pages.multiply.tasks import SumWork
from tlviz.ui.sheets import Sheet
from tlviz.ui.view import View

Monomial = tuple[Word, Diagram, Coefficient]
MOST_TRACES = 2  # whose closures are drawn, as for the two sides of an equation
MOST_CLOSURES = 14  # on a page
# About how many characters of HTML a page of terms may take, and a letter and a digit do take.
PAGE_SIZE, LETTER_SIZE, DIGIT_SIZE = 2_000_000, 300, 2


@sized_cache(16)
def _read(text: str, type: CoxeterType) -> Expression:
    return read_expression(text, type, PAGE)


def projector_steps(text: str, type: CoxeterType) -> tuple[str, ...]:
    """One for each stage of the recursion that builds an expression's largest projector."""
    largest = _largest_projector(_read(text, type)) if text else 0
    return tuple(f"JW({n})" for n in range(1, largest + 1))


def _largest_projector(expression: Expression) -> int:
    return max((part.value for part in expression.projectors), default=0)


def sum_view(text: str, type: CoxeterType, at: Value | None, page: int, step: int) -> View:
    """At a step, the sum is that step's projector."""
    stages = [step] if step else range(len(projector_steps(text, type)), 1, -1)
    view = View({"text": text, "sum": None, "at": at, "traces": {}})
    shown, type = (f"JW({step})", as_type(step)) if step else (text, type)
    written = typeset(_read(shown, type)).removeprefix(prefixed(type, ""))
    view.values |= {
        "formula": shortened(written),
        "type": type,
        "remarks": _remarks(shown, type, at),
    }
    try:
        _add_sum(view, _evaluated(shown, type, at), written, at, page)
    except VanishingError as error:
        view.values["vanishing"] = str(error)
    _add_typed(view, _read(shown, type), written, at, step)
    recursions = {f"Recursion for JW({n})": partial(recursion_scene, n) for n in stages}
    view.pictures |= recursions
    view.values["recursions"] = [*recursions]
    return view


def _add_typed(
    view: View, expression: Expression, written: str, at: Value | None, step: int
) -> None:
    """The text with small pictures, and then also with its value, if it has one to show."""
    typed = partial(as_typed, expression)
    stamp = None if at else Stamp(prefixed(expression.type, written), expression.strands)
    where = [",", "δ", "=", at.name] if at else []
    if (value := view.formulas.get("Sum")) and not expression.contains(Equation):
        view.add_formula(
            "As typed, with its value", lambda: [*typed(), "=", *value(), *where], stamp
        )
    view.add_formula("As typed", lambda: [*typed(), *where], stamp)
    is_shown = not step and picture_count(expression) <= MOST_PICTURES
    view.values["small_pictures"] = shown_terms(typed()) if is_shown else []


class _Sum(NamedTuple):
    element: Element  # for an equation that fails, the left side less the right
    terms: list[Monomial]
    sides: int  # of an equation, or 1
    failing: int  # the number of the first equals sign that fails, or 0
    traced: list[list[Monomial]]  # the terms inside each trace that is drawn
    is_trace: bool  # whether the whole expression is one trace
    operations: list[Operation]  # those that are drawn


@sized_cache(4)  # each page of a sum, and each of its pictures, is a request of its own
def _evaluated(text: str, type: CoxeterType, at: Value | None) -> _Sum:
    expression, operands = _read(text, type), dict[Tree, list[Element]]()
    sides = expression.sides(at, operands)
    traced = [own[0] for part, own in operands.items() if isinstance(part, Trace)]
    gap = first_difference(sides, PAGE)
    element, failing = (gap[1], gap[0] + 1) if gap else (sides[0], 0)
    is_trace = expression.is_trace
    closed = [in_monomial_basis(own.terms) for own in traced[-1 if is_trace else -MOST_TRACES :]]
    terms, operations = in_monomial_basis(element.terms), drawn_operations(expression, operands)
    return _Sum(element, terms, len(sides), failing, closed, is_trace, operations)


def sum_work(text: str, type: CoxeterType, at: Value | None) -> SumWork:
    written = typeset(_read(text, type))
    try:
        found = _evaluated(text, type, at)
    except VanishingError:
        return SumWork(identity(type), formula=written, terms=0, at=at)
    closed = (diagram for own in found.traced for _, diagram, _ in own)
    return SumWork(next(closed, identity(type)), formula=written, terms=len(found.terms), at=at)


def _add_sum(view: View, found: _Sum, written: str, at: Value | None, page: int) -> None:
    element, terms, sides, failing, traced, is_trace, operations = found

    def plain(term: Monomial) -> Term:
        return Term(*parts_at(term[2], at), thumbnail(term[1]))

    sheet = Sheet.of(terms, plain, page, _page_size(terms, MOST_TERMS))

    def picture() -> Scene:
        text = element_text(element) if sheet.pager.last == 1 else ""
        if text and operations and sides == 1 and not at:  # so that it opens with their pictures
            text = prefixed(element.type, written)
        if not text or (at and "δ" in text):  # which would be read back with no value for δ
            return sheet.scene()
        return sheet.scene(Stamp(text, element.strands))

    def pictured() -> Formula:
        """A trace is a number, and needs no identity beside it."""
        SMALL_PICTURES.check(len(terms))
        return total((*parts_at(c, at), "1" if is_trace else d) for _, d, c in terms)

    def in_monomials() -> Formula:
        return total((*parts_at(c, at), f"b_{{{typeset_word(w, 's')}}}") for w, _, c in terms)

    def closure(term: Monomial) -> Term:
        charge(400 * term[1].strands)
        value = formula(delta_power(len(closed_loops(term[1]))))
        return Term(*parts_at(term[2], at), above([closure_scene(term[1]), value]))

    def document() -> bytes:
        left = "\\mbox{The difference}" if failing else math(written)
        value = latex.inline(total((*parts_at(c, at), typeset_word(w)) for w, _, c in terms))
        return latex.document([f"{left} = {value}", *([math(f"δ = {at.name}")] if at else [])])

    if sides > 1:
        view.remarks["Sum"] = (
            "The equation does not hold. This shows its left side less its right."
            if failing
            else "The equation holds. This shows the value of each side."
        )
    trace_page = page if is_trace else 1
    traces = {
        f"Closures {n}" if len(traced) > 1 else "Closures": Sheet.of(
            own, closure, trace_page, _page_size(own, MOST_CLOSURES)
        )
        for n, own in enumerate(traced, 1)
    }
    places = sheet.pager.places
    view.values |= {"sum": sheet, "monomials": [terms[place][:2] for place in places]}
    view.values |= {"sides": sides, "failing": failing, "traces": traces}
    view.values["value"] = _scalar_text(terms[0][2] if terms else ONE * 0, at) if is_trace else ""
    stamp = None if at else Stamp(written, element.strands)
    closures = {title: partial(own.scene, stamp) for title, own in traces.items()}
    # The first picture is the one that Save offers.
    view.pictures |= closures | {"Sum": picture} if is_trace else {"Sum": picture} | closures
    view.pictures |= {own.title: partial(own.scene, is_stamped=not at) for own in operations}
    view.values["operations"] = operations
    view.pictures |= {f"Term {n + 1}": partial(thumbnail, terms[n][1]) for n in places}
    view.formulas |= {"Sum": pictured, "Monomials": in_monomials}
    view.formulas |= {f"Term {n + 1}": partial(listed, [terms[n][1]]) for n in places}
    view.documents["Formula"] = document
    view.diagram = terms[0][1] if len(terms) == 1 else None


def _page_size(terms: list[Monomial], most: int) -> int:
    """Fewer terms go on a page if some wind many times, or have very long coefficients."""

    def size(term: Monomial) -> int:
        word, diagram, coefficient = term
        letters = 0 if diagram.type.family.is_finite else len(word)
        return 1 + LETTER_SIZE * letters + DIGIT_SIZE * sum(map(digit_count, as_ratio(coefficient)))

    return max(1, min(most, PAGE_SIZE // max(map(size, terms), default=1)))


def _scalar_text(value: Coefficient, at: Value | None) -> str:
    """With the quantum integers too, if it is a product of them."""
    sign, over, under = parts_at(value, at)
    forms = [on_a_line(over, under) if under or sign == "-" else over]
    if isinstance(value, Polynomial) and degree(value) > 1 and not at:
        rest, powers = in_quantum_integers(value)
        if rest in (1, -1) and len(monomials(value)) > 1:
            forms.append(on_a_line(*quantum_parts(powers)))
    return " = ".join(sign.strip("+") + form for form in forms)


def _remarks(text: str, type: CoxeterType, at: Value | None) -> list[str]:
    expression, remarks = _read(text, type), []
    for part in expression.projectors:
        if part.value < (k := expression.type_of(part).strands):
            what = "All this" if k == type.strands else "Its part of the expression"
            remarks.append(
                f"{what} is on {plural(k, 'strand')}, "
                f"so $JW({part.value})$ has plain ones added on its right."
            )
            break
    if expression.has_trace and not expression.is_trace:
        remarks.append("A trace is a number. In a sum it counts as that multiple of the identity.")
    if not at:
        return remarks
    if degree(at.minimal) > 1 and not at.name.startswith("√"):
        remarks.append(f"Here ${polynomial_text(at.minimal)} = 0$, which has been used.")
    n = _largest_projector(expression)
    if (m := at.order) and m <= n and (n + 1) % m == 0:
        remarks.append(
            f"The recursion divides by $[{m}] = 0$. In $JW({n})$ itself those zeros cancel."
        )
    return remarks

"""The Multiply page's sheets of small diagrams: a sum, and the gallery of the basis."""

from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import accumulate
from math import ceil
from typing import NamedTuple

from tlviz.engine.algebra.element import Element, first_difference, in_monomial_basis
from tlviz.engine.coxeter.commutative import of_length
from tlviz.engine.coxeter.types import CoxeterType
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams import basis
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.marked_basis import dimension, marked_at
from tlviz.engine.limits import PAGE
from tlviz.notation.containers.figure import Stamp
from tlviz.notation.echo import shortened, typeset
from tlviz.notation.reader import read_expression
from tlviz.notation.writer import element_text, prefixed
from tlviz.scene.drawing import thumbnail, thumbnail_box
from tlviz.scene.shapes import Scene, sheet, text_width
from tlviz.scene.sums import MOST_TERMS, Term, prefix, sum_scene
from tlviz.ui.page import Pager, View

MOST_SORTED = 1_100  # a larger basis of type B or D is not listed, but looked up by index


def sum_view(text: str, type: CoxeterType, page: int) -> View:
    element, terms, sides, failing, formula = _evaluated(text, type)
    pager = Pager.at(page, len(terms), MOST_TERMS)
    shown = [terms[place] for place in pager.places]

    def picture() -> Scene:
        scene = sum_scene(shown, pager.number == 1, pager.number == pager.last)
        scene.stamp = Stamp(element_text(element), element.strands) if pager.last == 1 else None
        return scene

    rows = [
        (f"Term {place + 1}", prefix(coefficient, place == 0), diagram, word)
        for place, (word, diagram, coefficient) in zip(pager.places, shown, strict=True)
    ]
    view = View({"pager": pager, "text": text, "terms": rows})
    view.values |= {"sides": sides, "failing": failing, "formula": formula}
    size = thumbnail_box(type).scene("")
    widths = [size.width + text_width(sign, 26) + 20 for _, sign, _, _ in rows]
    view.values["fill"] = size.width, *filling(widths, size.height + 12)
    if sides > 1:
        view.remarks["Sum"] = (
            "The equation does not hold. This shows its left side less its right."
            if failing
            else "The equation holds. This shows the value of each side."
        )
    view.pictures["Sum"] = picture
    view.pictures |= {title: partial(thumbnail, diagram) for title, _, diagram, _ in rows}
    view.diagram = terms[0][1] if len(terms) == 1 else None
    return view


def gallery_view(type: CoxeterType, propagating: int | None, length: int | None, page: int) -> View:
    k = type.strands
    size = basis.catalan(k) if type.is_a else dimension(type) if type.family.is_finite else None
    total, at = size or 0, partial(marked_at, type=type)
    if type.is_a:
        total, at = (
            basis.count(k, propagating),
            partial(basis.diagram_at, strands=k, propagating=propagating),
        )
    elif length is not None or total <= MOST_SORTED:
        words = _by_length(type) if length is None else of_length(type, length)
        total, at = len(words), partial(_of_word, words, type)
    pager = Pager.at(page, total, MOST_TERMS)
    diagrams = {f"Diagram {n + 1}": at(n) for n in pager.places}
    view = View({"pager": pager, "dimension": size})
    view.values["cards"] = [(title, d, factor(d).word) for title, d in diagrams.items()]
    view.values["filters"] = {n: basis.count(k, n) for n in basis.propagating_numbers(k)}
    box = thumbnail_box(type).scene("")
    view.values["fill"] = box.width, *filling([box.width + 21] * len(diagrams), box.height + 40)
    if diagrams:
        view.pictures["Gallery"] = lambda: sheet([thumbnail(d) for d in diagrams.values()])
    view.pictures |= {title: partial(thumbnail, d) for title, d in diagrams.items()}
    return view


@lru_cache(maxsize=8)
def _by_length(type: CoxeterType) -> list[Word]:
    words = (factor(marked_at(place, type)).word for place in range(dimension(type)))
    return sorted(words, key=lambda word: (len(word), word))


def _of_word(words: Sequence[Word], type: CoxeterType, place: int) -> Diagram:
    return Diagram.from_word(words[place], type=type)


class _Sum(NamedTuple):
    element: Element  # for an equation that fails, the left side less the right
    terms: list[Term]
    sides: int
    failing: int  # the number of the first equals sign that fails, or 0
    formula: str


@lru_cache(maxsize=4)  # each page of a sum, and each of its pictures, is a request of its own
def _evaluated(text: str, type: CoxeterType) -> _Sum:
    expression = read_expression(text, type, PAGE)
    sides = expression.sides()
    gap = first_difference(sides)
    element, failing = (gap[1], gap[0] + 1) if gap else (sides[0], 0)
    formula = shortened(typeset(expression).removeprefix(prefixed(type, "")))
    return _Sum(element, in_monomial_basis(element), len(sides), failing, formula)


def filling(widths: Sequence[float], height: float) -> tuple[int, int]:
    """The size of the lines of small pictures that can be enlarged the most on a wide screen.

    >>> filling([100] * 8, 100)
    (400, 200)
    """

    def size(width: float) -> tuple[int, int]:
        lines, used = 1, 0.0
        for own in widths:
            lines, used = (lines + 1, own) if used and used + own > width else (lines, used + own)
        return ceil(width), ceil(lines * height)

    sizes = (size(max(width, *widths)) for width in accumulate(widths))
    return min(sizes, key=lambda s: max(s[0], 2.2 * s[1]), default=(100, ceil(height)))

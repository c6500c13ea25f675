"""The Multiply page's sheets of small diagrams: a sum, and the gallery of the basis."""

from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import accumulate
from math import ceil
from typing import NamedTuple

from tlviz.engine.algebra.element import Element, first_difference, in_monomial_basis
from tlviz.engine.diagrams import basis
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.limits import PAGE
from tlviz.notation.containers.figure import Stamp
from tlviz.notation.echo import shortened, typeset
from tlviz.notation.reader import read_expression
from tlviz.notation.writer import element_text
from tlviz.scene.diagram import thumbnail, thumbnail_box
from tlviz.scene.shapes import Scene, sheet, text_width
from tlviz.scene.sums import MOST_TERMS, Term, prefix, sum_scene
from tlviz.ui.page import Pager, View


def sum_view(text: str, strands: int, page: int) -> View:
    element, terms, sides, failing, formula = _evaluated(text, strands)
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
    view = View({"pager": pager, "strands": element.strands, "text": text, "terms": rows})
    view.values |= {"sides": sides, "failing": failing, "formula": formula}
    size = thumbnail_box(element.strands).scene("")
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


def gallery_view(k: int, propagating: int | None, page: int) -> View:
    pager = Pager.at(page, basis.count(k, propagating), MOST_TERMS)
    diagrams = {f"Diagram {n + 1}": basis.diagram_at(n, k, propagating) for n in pager.places}
    view = View({"pager": pager, "catalan": basis.catalan(k)})
    view.values["cards"] = [(title, d, factor(d).word) for title, d in diagrams.items()]
    view.values["filters"] = {n: basis.count(k, n) for n in basis.propagating_numbers(k)}
    size = thumbnail_box(k).scene("")
    view.values["fill"] = size.width, *filling([size.width + 21] * len(diagrams), size.height + 40)
    view.pictures["Gallery"] = lambda: sheet([thumbnail(d) for d in diagrams.values()])
    view.pictures |= {title: partial(thumbnail, d) for title, d in diagrams.items()}
    return view


class _Sum(NamedTuple):
    element: Element  # for an equation that fails, the left side less the right
    terms: list[Term]
    sides: int
    failing: int  # the number of the first equals sign that fails, or 0
    formula: str


@lru_cache(maxsize=4)  # each page of a sum, and each of its pictures, is a request of its own
def _evaluated(text: str, strands: int) -> _Sum:
    expression = read_expression(text, strands, PAGE)
    sides = expression.sides()
    gap = first_difference(sides)
    element, failing = (gap[1], gap[0] + 1) if gap else (sides[0], 0)
    formula = shortened(typeset(expression))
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

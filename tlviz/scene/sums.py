"""Elements of the algebra, and parts of its basis, as sheets of small diagrams."""

from collections.abc import Sequence

from tlviz.engine.algebra.element import Element, in_monomial_basis
from tlviz.engine.algebra.polynomial import Polynomial
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.errors import plural
from tlviz.notation.writer import coefficient_text
from tlviz.scene.drawing import thumbnail
from tlviz.scene.shapes import Scene, beside, formula, sheet

Term = tuple[Word, Diagram, Polynomial]
MOST_TERMS = 24  # in one picture
LONGEST_COEFFICIENT = 60


def prefix(coefficient: Polynomial, is_first: bool) -> str:
    """What stands before a term's diagram."""
    sign, text = coefficient_text(coefficient)
    return f"{'' if is_first and sign == '+' else sign} {text}".strip()


def sum_scene(terms: Sequence[Term], is_start: bool = True, is_end: bool = True) -> Scene:
    """Some consecutive terms of a sum. Dots stand for the others."""
    parts = [] if is_start else [formula("…")]
    for number, (_, diagram, coefficient) in enumerate(terms):
        text = prefix(coefficient, is_start and not number)
        text = text if len(text) <= LONGEST_COEFFICIENT else text[:LONGEST_COEFFICIENT] + "…"
        parts.append(beside([formula(text), thumbnail(diagram)]))
    scene = sheet(parts + [formula("+ …")] * (not is_end) or [formula("0")], gap=6)
    scene.title = f"A sum of {plural(len(terms), 'diagram')}."
    return scene


def element_scene(element: Element) -> Scene:
    terms = in_monomial_basis(element)
    return sum_scene(terms[:MOST_TERMS], is_end=len(terms) <= MOST_TERMS)

"""A formula with pictures in it, as a row of items. It is drawn as a scene, or written as LaTeX."""

import re
from collections.abc import Iterable, Sequence
from enum import Enum
from functools import partial
from itertools import chain, pairwise
from typing import NamedTuple

from tlviz.engine.algebra.element import Element, in_monomial_basis
from tlviz.engine.diagrams.diagram import Diagram, Product, check_fits, identity, simple, widened
from tlviz.engine.diagrams.factorization import Factorization
from tlviz.engine.diagrams.types import check_has_trace
from tlviz.engine.knots.braid import Braid
from tlviz.engine.limits import SMALL_PICTURES
from tlviz.engine.link_states.state import LinkState
from tlviz.notation import tree as ast
from tlviz.notation.coefficients import fraction_parts, on_a_line, superscripted
from tlviz.notation.echo import ATOM, POWER, PRODUCT, SUM, TENSOR, typeset_part
from tlviz.notation.expression import Expression
from tlviz.notation.tree import Tree, fold, walk
from tlviz.notation.writer import scale_text, subscripted


class Projector(NamedTuple):
    """JW(size), with plain strands on its right."""

    size: int
    strands: int


class Fraction(NamedTuple):
    over: str
    under: str


class Bracket(Enum):
    """A round bracket that is as tall as a picture."""

    OPENING = "("
    CLOSING = ")"


class Exponent(NamedTuple):
    """That of a picture, or of a tall bracket."""

    value: int


Picture = Diagram | LinkState | Braid | Projector
Item = str | Picture | Fraction | Bracket | Exponent  # a string is mathematics in Unicode
Formula = Sequence[Item]
SIGNS = ("+", "−", "=", "⊗")  # each stands between two terms. The minus of one term is "-".
LONGEST_FRACTION = 40  # characters. A longer one is written with /, so that it can be broken.


def signed(terms: Iterable[tuple[bool, Formula]]) -> list[Item]:
    """A sum, from whether each term is subtracted, and its items."""
    items: list[Item] = []
    for is_minus, term in terms:
        if items:
            items.append("−" if is_minus else "+")
        elif is_minus:
            items.append("-")
        items += term
    return items or ["0"]


def total(terms: Iterable[tuple[str, str, str, Item]]) -> Formula:
    """A sum. Each term has a sign, a numerator, a denominator (or "") and what they multiply.

    >>> total([("+", "1", "", "1"), ("-", "1", "[2]", "d₁")])
    ['1', '−', Fraction(over='1', under='[2]'), 'd₁']
    """

    def term(over: str, under: str, item: Item) -> Formula:
        is_stacked = under and max(len(over), len(under)) <= LONGEST_FRACTION
        factors: Formula = [Fraction(over, under)] if is_stacked else _split(on_a_line(over, under))
        if factors == ["1"]:
            return [item]
        return factors if item == "1" else [*factors, item]

    return signed((sign == "-", term(over, under, item)) for sign, over, under, item in terms)


def listed(items: Iterable[Item]) -> Formula:
    return _joined(",", [[item] for item in items])


def of_element(element: Element) -> Formula:
    return total((*fraction_parts(c), d) for _, d, c in in_monomial_basis(element.terms))


def of_product(product: Product) -> Formula:
    return total([("+", scale_text(product.loops, product.twos) or "1", "", product.diagram)])


def of_factorization(found: Factorization) -> Formula:
    rows = [[subscripted("d", s) for s in row] for row in found.rows]
    return [found.diagram, "=", *(_joined("·", rows) or ["1"])]


def of_texts(texts: Sequence[str]) -> Formula:
    """Formulas that have no pictures. One that starts with = goes on from the one before it."""
    return _split(", ".join(texts).replace(", =", " ="))


def _split(text: str) -> Formula:
    """
    >>> _split("-(δ - 1)²")
    ['-', '(', 'δ', '−', '1', ')', '²']
    """
    return [part for part in re.split("([()])|(,) | ([+−=]) ", text.replace(" - ", " − ")) if part]


def picture_count(expression: Expression) -> int:
    def own(part: Tree) -> int:
        if isinstance(part, ast.WORDS):
            return max(len(part.value), 1)
        return isinstance(part, (ast.DiagramLeaf, ast.Identity, ast.Projector))

    return sum(map(own, walk(expression.tree)))


def as_typed(expression: Expression) -> Formula:
    """With a picture in place of each diagram, generator and projector. Nothing is worked out."""
    SMALL_PICTURES.check(picture_count(expression))
    whole: _Piece = fold(expression.tree, partial(_piece, expression))
    return whole.items


class _Piece(NamedTuple):
    items: Formula
    precedence: int = ATOM

    @property
    def is_text(self) -> bool:
        return all(isinstance(item, str) for item in self.items)

    @property
    def text(self) -> str:
        return "".join(f" {item} " if item in SIGNS else str(item) for item in self.items)

    def bracketed(self) -> Formula:
        left, right = ("(", ")") if self.is_text else (Bracket.OPENING, Bracket.CLOSING)
        return [left, *self.items, right]

    def operand(self, least: int) -> Formula:
        return self.items if self.precedence >= least else self.bracketed()


def _piece(expression: Expression, tree: Tree, pieces: list[_Piece]) -> _Piece:
    type = expression.type_of(tree)
    match tree:
        case ast.Equation():
            return _Piece(_joined("=", [piece.items for piece in pieces]), SUM)
        case ast.Sum(signs):
            return _Piece(signed(zip(signs, [p.operand(TENSOR) for p in pieces], strict=True)), SUM)
        case ast.Operation("tensor"):
            return _Piece(_joined("⊗", [piece.operand(PRODUCT) for piece in pieces]), TENSOR)
        case ast.Operation(name):
            return _Piece([name, *pieces[0].bracketed()])
        case ast.Trace():
            return _Piece(["tr", *pieces[0].bracketed()])
        case ast.Product():
            return _product(_with_fractions(tree.children, pieces))
        case ast.Inverse():
            return pieces[0]  # its product divides by it
        case ast.Power(n):
            raised = superscripted("", n) if pieces[0].is_text else Exponent(n)
            return _Piece([*pieces[0].operand(ATOM), raised], POWER)
        case ast.Letters(word) | ast.Numbers(word) if word:
            return _Piece([simple(s, type) for s in word], PRODUCT if len(word) > 1 else ATOM)
        case ast.Letters() | ast.Numbers() | ast.Identity():
            return _Piece([identity(type)])
        case ast.DiagramLeaf(diagram):
            return _Piece([widened(diagram, type.strands)])
        case ast.Projector(n):
            check_has_trace(type, "A projector")
            check_fits(n, type.strands)
            return _Piece([Projector(n, type.strands)])
    text = typeset_part(tree, expression)
    return _Piece([text], SUM if text.startswith("−") else ATOM)


def _joined(sign: str, parts: Sequence[Formula]) -> Formula:
    return [*chain.from_iterable([sign, *part] for part in parts)][1:]


def _with_fractions(children: Sequence[Tree], pieces: list[_Piece]) -> list[_Piece]:
    """A product's factors. A divisor goes under the coefficients before it, or else after a /."""
    factors: list[_Piece] = []
    over: list[_Piece] = []
    for child, piece in zip(children, pieces, strict=True):
        is_divisor = isinstance(child, ast.Inverse)
        if piece.is_text and not is_divisor:
            over.append(piece)
            continue
        if piece.is_text and over:
            factors.append(_Piece([Fraction(_product(over).text, piece.text)], PRODUCT))
        else:
            factors += [*over, _Piece(["/", *piece.operand(POWER)]) if is_divisor else piece]
        over = []
    return factors + over


def _product(factors: list[_Piece]) -> _Piece:
    """Factors side by side. A dot keeps a number or a divisor from running into its neighbour."""
    if len(factors) == 1:
        return factors[0]
    parts = [factor.operand(PRODUCT) for factor in factors]
    items = [*parts[0]]
    for before, part in pairwise(parts):
        is_number = isinstance(part[0], str) and part[0][0].isdigit()
        if part[0] != "/" and (is_number or isinstance(part[0], Fraction) or before[0] == "/"):
            items.append("·")
        items += part
    return _Piece(items, PRODUCT)

"""The "Read as …" line, which shows the user how their text was understood."""

import re
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from tlviz.engine.diagrams.decoration import names
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.errors import plural
from tlviz.engine.limits import PAGE
from tlviz.notation import tree as ast
from tlviz.notation.coefficients import superscripted
from tlviz.notation.containers.package import has_pictures
from tlviz.notation.expression import Expression
from tlviz.notation.spellings import DIGITS, SUPERSCRIPTS, plain_characters
from tlviz.notation.tree import Tree, fold
from tlviz.notation.writer import prefixed, subscripted, typeset_word

LONGEST = 120  # characters that are shown
_MOST_ITEMS = PAGE.letters.most  # letters or edges that are typeset
SUM, TENSOR, PRODUCT, POWER, ATOM = range(5)  # precedence, from the loosest


class Echo(NamedTuple):
    formula: str
    rest: str  # the size, and what was left out

    def __str__(self) -> str:
        return f"Read as {self.formula}{self.rest}"


def echo(expression: Expression, notes: Sequence[str] = ()) -> Echo | None:
    """How the text was read, and a page's `notes` on it. None if that would only repeat it."""
    source, formula = expression.source, typeset(expression)
    tree, remarks = expression.tree, [*source.remarks, *notes]
    if expression.contains(ast.Quantum):
        remarks.append("Each [n] is a quantum integer.")
    is_same = _normalized(formula) == _normalized(source.original[: 20 * len(formula)])
    if is_same and not (source.container or remarks):
        return None
    if isinstance(tree, ast.Permutation):
        line = shortened(" ".join(map(str, tree.value[:LONGEST])))
        remarks.insert(0, f"That is a reduced word for the permutation {line}.")
    elif isinstance(tree, ast.Identity) or (isinstance(tree, ast.WORDS) and not tree.value):
        remarks.insert(0, "That is the identity.")
    size = f", on {plural(expression.strands, 'strand')}."
    return Echo(shortened(formula), " ".join([size, *remarks]))


def fewer_strands(expression: Expression, before: CoxeterType | None) -> list[str]:
    """A note, if a text that gives no size has taken strands away from a page of type A."""
    source = expression.source
    is_sized = source.strands or source.type or expression.has_size
    if (
        is_sized
        or not (before and before.family.is_default)
        or expression.strands >= before.strands
    ):
        return []
    return [f"To keep {before.strands}, start with “k = {before.strands};”."]


def shortened(text: str) -> str:
    return text if len(text) <= LONGEST else f"{text[:LONGEST]}…"


def _normalized(text: str) -> str:
    """A formula with its typesetting removed, so that d₁² and d1^2 compare equal."""
    text = re.sub(f"[{SUPERSCRIPTS}]+", r"^\g<0>", plain_characters(text))
    return re.sub(r"[ *·]", "", text.strip().translate(DIGITS)).replace("id", "1")


def on_one_line(expression: Expression) -> str:
    """The text for a field: as it was typed, unless that is not one line of our own notation."""
    source = expression.source
    text = source.text if source.container else source.original
    is_retyped = (
        source.remarks
        or "\n" in source.text.strip()
        or (source.container and source.type)
        or has_pictures(source.original)
    )
    return typeset(expression) if is_retyped else text.strip()


def typeset(expression: Expression) -> str:
    """The expression on one line, which reads back as the same."""
    tree = expression.tree
    if isinstance(tree, ast.Permutation):
        tree = ast.Letters(tree.place, expression.word() or ())
    text = typeset_part(tree, expression)
    return prefixed(expression.type, text[1:-1] if isinstance(tree, ast.DiagramLeaf) else text)


def typeset_part(part: Tree, expression: Expression) -> str:
    text: str = fold(part, partial(_piece, expression))[0]
    return text


def _piece(expression: Expression, tree: Tree, pieces: list[tuple[str, int]]) -> tuple[str, int]:
    """A part's text and precedence, given those of its children."""
    letter = expression.letter

    def operands(least: int) -> list[str]:
        return [text if precedence >= least else f"({text})" for text, precedence in pieces]

    match tree:
        case ast.Equation():
            return " = ".join(operands(SUM)), SUM
        case ast.Sum(signs):
            terms = zip(signs, operands(TENSOR), strict=True)
            text = "".join(f" {'−' if minus else '+'} {term}" for minus, term in terms)
            return "−" + text.removeprefix(" − ") if signs[0] else text.removeprefix(" + "), SUM
        case ast.Product():
            text = "·".join(operands(PRODUCT))
            # No dot is needed between two generators, or before a division.
            return re.sub(r"(?<=[₀-₉\u0304])·(?=[ds])|·(?=/)", "", text), PRODUCT
        case ast.Inverse():
            return f"/{operands(POWER)[0]}", PRODUCT
        case ast.Trace():
            return f"tr({operands(SUM)[0]})", ATOM
        case ast.Operation("tensor"):
            return " ⊗ ".join(operands(PRODUCT)), TENSOR
        case ast.Operation(name):
            return f"{name}({operands(SUM)[0]})", ATOM
        case ast.Identity(int(size)) if expression.contains(ast.Operation):
            return subscripted("id", size), ATOM  # since parts may differ in size
        case ast.Projector(n):
            return f"JW({n})", ATOM
        case ast.Power(exponent):
            return superscripted(operands(ATOM)[0], exponent), POWER
        case ast.Letters(word) | ast.Numbers(word):
            text = typeset_word(word[:_MOST_ITEMS], letter) + _ellipsis(len(word))
            return text, PRODUCT if len(word) > 1 else ATOM
        case ast.DiagramLeaf(diagram):
            edges = " ".join(names(diagram.edges[:_MOST_ITEMS], diagram.decoration))
            return f"[{edges}{_ellipsis(diagram.strands)}]", ATOM
        case ast.Number(n):
            return str(n).replace("-", "−"), SUM if n < 0 else ATOM
        case ast.Quantum(n):
            return f"[{n}]".replace("-", "−"), ATOM
    return "δ" if isinstance(tree, ast.Delta) else typeset_word((), letter), ATOM


def _ellipsis(items: int) -> str:
    return "…" if items > _MOST_ITEMS else ""

"""The one reader behind every text field, link, file and command.

Each function takes `strands`, the size that is asked for. Without it a text has the fewest strands
that fit, and one that says nothing of its size, such as `id`, keeps the `current` ones. Given a
type as its size, a text needs no prefix. What was understood is added to `parsed`, for `echo.py`.
"""

import re
from typing import Literal, NamedTuple

from tlviz.engine.algebra.element import Element, as_product
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.decorated import check_drawable
from tlviz.engine.diagrams.diagram import Diagram, Product, widened, word_product
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.types import (
    CoxeterType,
    TypeOrStrands,
    as_type,
    check_same_type,
    named_type,
)
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError
from tlviz.engine.limits import ENGINE, Limits
from tlviz.notation import tree as ast
from tlviz.notation.containers import extract
from tlviz.notation.containers.prefix import under_type
from tlviz.notation.decorations import decoration_in
from tlviz.notation.edge_list import edges_in, has_south
from tlviz.notation.expression import Expression
from tlviz.notation.meaning import as_algebra, as_diagram, renumbered
from tlviz.notation.plain import plain_list
from tlviz.notation.source import Source
from tlviz.notation.spellings import AMBIGUOUS_SIZE, TYPE, plain_characters
from tlviz.notation.tree import Tree, walk

Parsed = list[Expression] | None
_Wanted = Literal["diagram", "word", "element", "expression"]
_USE_MULTIPLY = "Use the Multiply page, or tlviz multiply."
_USE_WORDS = "A diagram has south nodes, such as 1' or -1. Use the Words page, or tlviz word."


class Reading(NamedTuple):
    """2^twos δ^loops times a diagram, with the word that gave it if the text was one."""

    diagram: Diagram
    loops: int = 0
    word: Word | None = None
    twos: int = 0

    @staticmethod
    def of(product: Product, word: Word | None = None) -> "Reading":
        return Reading(product.diagram, product.loops, word, product.twos)


def read_diagram(
    text: str,
    strands: TypeOrStrands | None = None,
    limits: Limits = ENGINE,
    current: int = 1,
    parsed: Parsed = None,
) -> Reading:
    """A diagram, from its edges or from a word.

    >>> read_diagram("1–2 1′–2′") == read_diagram("{{-2, -1}, {1, 2}}")
    True
    >>> read_diagram("$d_1^3$")
    Reading(diagram=Diagram([(1, 2), (-1, -2)]), loops=2, word=(1, 1, 1), twos=0)
    """
    expression = _read("diagram", text, strands, limits, current, parsed)
    if (word := expression.word()) is not None:
        return Reading.of(word_product(word, expression.type), word)
    if isinstance(expression.tree, ast.DiagramLeaf):
        return Reading(widened(expression.tree.value, expression.strands))
    if expression.contains(ast.Number, ast.Quantum) and expression.is_scalar:
        raise InputError(f"This is a coefficient, not a diagram. {_USE_MULTIPLY}")
    element = expression.sides()[0]
    try:
        return Reading.of(as_product(element))
    except InputError as error:
        raise InputError(f"{error} {_USE_MULTIPLY}") from None


def read_word(
    text: str,
    strands: TypeOrStrands | None = None,
    limits: Limits = ENGINE,
    current: int = 1,
    parsed: Parsed = None,
) -> tuple[Word, CoxeterType]:
    """A word and its type. A diagram stands for its factorization."""
    expression = _read("word", text, strands, limits, current, parsed)
    type = expression.type
    if isinstance(expression.tree, ast.DiagramLeaf):
        return factor(widened(expression.tree.value, type.strands)).word, type
    if (word := expression.word()) is not None:
        return word, type
    if isinstance(expression.tree, ast.Operation):
        terms = expression.sides()[0].terms
        if [*terms.values()] == [1]:
            return factor(*terms).word, type
    raise InputError(f"This is an expression of the algebra, not a word. {_USE_MULTIPLY}")


def read_expression(
    text: str,
    strands: TypeOrStrands | None = None,
    limits: Limits = ENGINE,
    current: int = 1,
    parsed: Parsed = None,
) -> Expression:
    """An expression of the algebra, or an equation. It is not worked out yet."""
    return _read("expression", text, strands, limits, current, parsed)


def read_element(
    text: str, strands: TypeOrStrands | None = None, limits: Limits = ENGINE
) -> Element:
    """An element of the algebra.

    >>> read_element("d1 d1 - δ d1").terms == {}
    True
    """
    return _read("element", text, strands, limits, 1, None).sides()[0]


def read_type(text: str, limits: Limits = ENGINE) -> CoxeterType:
    """
    >>> read_type("Ã₃")
    <type ~A3>
    """
    source = under_type(Source.of(f"{text:.40}:", limits))
    return source.type if source.type and not source.text.strip() else named_type(text)


def read_drawing(
    text: str, size: TypeOrStrands | None, limits: Limits = ENGINE, current: int = 1
) -> Drawing:
    """Any number of the edges of a diagram, with any marks that can be drawn on them."""
    if size is not None:
        limits.strands.check(as_type(size).strands)
    if size is not None and not text.strip():
        return Drawing(size)
    if size is None and re.fullmatch(rf"{TYPE}\s*", plain_characters(text)):
        return Drawing(read_type(text.partition(":")[0], limits))
    source, tree = _parse(text, "diagram", limits, None if size is None else as_type(size))
    edges = edges_in(source, tree)
    fitting = max(current, *(abs(node) for edge in edges for node in edge), 1)
    size = size or source.type or source.strands or fitting
    limits.strands.check(as_type(size).strands)
    drawing = Drawing(size, edges, decoration_in(source, tree, edges))
    check_drawable(drawing, limits)
    return drawing


def _read(
    wanted: _Wanted,
    text: str,
    strands: TypeOrStrands | None,
    limits: Limits,
    current: int,
    parsed: Parsed,
) -> Expression:
    source, tree = _parse(text, "expression" if wanted == "element" else wanted, limits, strands)
    letter = "s" if wanted == "word" else "d"
    if isinstance(tree, ast.Equation):
        tree = _equation(source, tree, wanted)
    is_algebra = wanted in ("expression", "element")
    tree = as_algebra(source, tree) if is_algebra else as_diagram(source, tree, letter)
    if source.generators:
        tree = renumbered(source, tree)
    for part in walk(tree):
        if isinstance(part, ast.Permutation) and (wanted != "word" or part is not tree):
            advice = "Give it on its own." if wanted == "word" else _USE_WORDS
            raise source.error(part.place, f"this is a permutation. {advice}")
    size = source.strands if strands is None else strands
    given = None if size is None else as_type(size).strands
    expression = Expression(_remarking_on_sigma(source, tree), tree, given, current, letter)
    if parsed is not None:
        parsed.append(expression)
    return expression


def _remarking_on_sigma(source: Source, tree: Tree) -> Source:
    """In most books σ is a crossing, so whoever types it may not mean our generator."""
    if "σ" not in source.text and "\\sigma" not in source.text:
        return source
    # Before the first generator, σ is a name.
    places = (part.place for part in walk(tree) if isinstance(part, ast.Letters))
    text = re.sub("[#%].*", "", source.text[min(places, default=len(source.text)) :])
    if not re.search(r"σ|\\sigma", text):
        return source
    return source.remarking(
        "Each σ is read as a generator, and not as a crossing. "
        "For a braid, use the Knots page, or tlviz jones."
    )


def _equation(source: Source, tree: Tree, wanted: _Wanted) -> Tree:
    """The equation if one is allowed, or its right side if the left is only a name."""
    name, value, *others = tree.children
    for side in tree.children:
        if isinstance(side, ast.List):
            raise source.several(side.children[1].place, "things")
    if wanted == "expression":
        return tree
    if not others:
        # d_1 is a name in d_1 = e_2 e_1 and before edges, though it could be a generator.
        letters = {source.text[part.place] for part in walk(value) if isinstance(part, ast.Letters)}
        has_own_letter = isinstance(name, ast.Letters) and source.text[name.place] not in letters
        if has_own_letter and (letters or has_south(value)):
            return value
        # JW_2 is a name too, but JW(2) is not.
        left_side = source.text[: value.place].partition("=")[0]
        if isinstance(name, ast.Projector) and "(" not in left_side:
            return value
    advice = "check it with the Multiply page or tlviz multiply"
    if wanted == "word":
        advice = "compare the permutations of its sides"
    raise source.error(
        value.place, f"this is an equation, not one {wanted}. Give one side, or {advice}."
    )


def _parse(
    text: str, wanted: str, limits: Limits, size: TypeOrStrands | None
) -> tuple[Source, Tree]:
    source = extract(text, wanted, limits)
    if isinstance(size, CoxeterType) and not (size.family.is_default and source.has_default_type):
        check_same_type(size, source.type or size)
        source = source._replace(type=size)
    start, end = len(source.text) - len(source.text.lstrip()), len(source.text.rstrip())
    if re.compile(AMBIGUOUS_SIZE).match(source.text, start):
        raise source.error(start, "this could be a size or a letter. Give a size as k = 5.")
    if start < end and (plain := plain_list(source, start)) and plain[1] == end:
        return source, plain[0]
    # Loading the grammar takes as long as all the rest of a small command.
    from tlviz.notation.grammar import parse

    return parse(source)

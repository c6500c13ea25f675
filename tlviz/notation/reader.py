"""The one reader behind every text field, link, file and command."""

import re
from typing import NamedTuple

from tlviz.engine.diagram import Diagram, simple, widened, word_product
from tlviz.engine.drawing import Drawing
from tlviz.engine.element import Element
from tlviz.engine.errors import InputError
from tlviz.engine.factorization import factor
from tlviz.engine.limits import ENGINE, EXPRESSION, STACK, Limits
from tlviz.engine.polynomial import Polynomial, monomials, within_limits
from tlviz.engine.word import Word, checked_strands, checked_word
from tlviz.notation.edge_list import read_edges
from tlviz.notation.files import unwrapped, without_header
from tlviz.notation.letters import GENERATOR, IDENTITY, is_flat_list, read_letters, read_numbers
from tlviz.notation.source import Source

# A sum, a δ, a difference of generators, or a product of diagrams in brackets.
_ALGEBRA = re.compile(rf"[+δ]|-\s{{0,9}}{GENERATOR}|[\]}}][\s)]{{0,9}}\*[\s(]{{0,40}}[\[{{]")
_LETTERS = re.compile(rf"(?:[^0-9]{{0,200}}?|[0-9\s*]{{1,200}})(?:{GENERATOR}|{IDENTITY})")


class Reading(NamedTuple):
    """δ^loops times a diagram, with the word that gave it if the text was one."""

    diagram: Diagram
    loops: int = 0
    word: Word | None = None


def read_diagram(text: str, strands: int | None = None, limits: Limits = ENGINE) -> Reading:
    """A diagram, from its edges or from a word.

    >>> read_diagram("1–2 1′–2′") == read_diagram("{{-2, -1}, {1, 2}}")
    True
    >>> read_diagram("$d_1^3$")
    Reading(diagram=Diagram([(1, 2), (-1, -2)]), loops=2, word=(1, 1, 1))
    """
    source = without_header(_source(text, strands, limits))
    if (word := _word(source)) is None:
        return _diagram(source)
    return Reading(*word_product(word, source.strands), word)


def read_word(text: str, strands: int | None = None, limits: Limits = ENGINE) -> tuple[Word, int]:
    """A word and its number of strands. A diagram stands for its factorization."""
    source = without_header(_source(text, strands, limits))
    if (word := _word(source)) is not None:
        return checked_word(word, source.strands)
    diagram, loops, _ = _diagram(source)
    if loops:
        raise InputError("A word of the Coxeter group has no δ. For that, use multiply.")
    return factor(diagram).word, diagram.strands


def read_element(text: str, strands: int | None = None, limits: Limits = ENGINE) -> Element:
    """An element of the algebra, from an expression.

    >>> read_element("d1 d1 - δ d1").terms == {}
    True
    """
    source = _source(text, strands, limits)
    if _is_bare_diagram(source):
        return Element(_edges(without_header(source)))
    if _is_long_word(source):
        diagram, loops = word_product(read_letters(source), source.strands)
        return Element({diagram: within_limits(Polynomial([0] * loops + [1]), limits)})
    return _value(source)


def read_stack(
    text: str, strands: int | None = None, limits: Limits = ENGINE
) -> list[Diagram] | None:
    """The diagrams of an expression that only multiplies them, if they are few enough to stack."""
    from tlviz.notation.expression import Expression

    source = _source(text, strands, limits)
    if _is_bare_diagram(source):
        return [_edges(without_header(source))]
    expression = Expression(source)
    parts: list[Diagram | int] = []
    for part in expression.factors() or []:
        parts += [part] if isinstance(part, Diagram) else part
    k = expression.strands
    if not 0 < len(parts) <= STACK.most:
        return None
    return [widened(p, k) if isinstance(p, Diagram) else simple(p, k) for p in parts]


def read_drawing(text: str, strands: int, limits: Limits = ENGINE) -> Drawing:
    """Any number of the edges of a diagram."""
    return Drawing(strands, read_edges(Source.of(text, checked_strands(strands), limits)))


def _source(text: str, strands: int | None, limits: Limits) -> Source:
    if not isinstance(text, str):
        raise InputError(f"Expected text, not {text!r:.40}.")
    text, declared = unwrapped(text)
    strands = declared if strands is None else strands
    source = Source.of(text, None if strands is None else checked_strands(strands), limits)
    if not source.text.strip(",; \t\n\v\f"):
        raise InputError("There is nothing to read. Try edges, 1-2 1'-2', or a word, d1 d2.")
    return source


def _word(source: Source) -> Word | None:
    """The word that the source is, unless it is edges or an expression."""
    if is_flat_list(source.text):
        word = read_numbers(source)
    elif _LETTERS.match(source.text.lstrip()) and not _is_algebra(source.text):
        word = read_letters(source)
    else:
        return None
    source.limits.strands.check(max(word, default=0) + 1)
    return word


def _is_algebra(text: str) -> bool:
    return any(sign in text for sign in "+δ-]}") and bool(_ALGEBRA.search(text))


def _diagram(source: Source) -> Reading:
    if not _is_algebra(source.text):
        return Reading(_edges(source))
    terms = [(d, m) for d, c in _value(source).terms.items() for m in monomials(c)]
    match terms:
        case [(diagram, (loops, 1))]:
            return Reading(diagram, loops)
    raise InputError("This is a sum or a multiple of diagrams, not one diagram. Use multiply.")


def _edges(source: Source) -> Diagram:
    diagram = Diagram(read_edges(source))
    return widened(diagram, source.strands or diagram.strands)


def _is_bare_diagram(source: Source) -> bool:
    """Whether the source is edges with no brackets around them all, which no expression is."""
    text = without_header(source).text.strip(",; \t\n")
    return not re.search(r"[^\W\d]|[+*^]|\A[\s(]*[\[{]", text) and bool(re.search("[',;\t]", text))


def _is_long_word(source: Source) -> bool:
    """Whether the source is too long for the grammar, and is only named generators."""
    return len(source.text) > EXPRESSION.most and not re.search(
        r"[-+δ^]|(?<![\w{])[0-9]", source.text
    )


def _value(source: Source) -> Element:
    # Building the grammar takes longer than all the rest of a small command.
    from tlviz.notation.expression import Expression

    return Expression(source).value()

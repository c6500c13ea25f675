"""The one reader behind every text field, link, file and command."""

import re
from typing import TYPE_CHECKING, NamedTuple

from tlviz.engine.diagram import Diagram, simple, widened, word_product
from tlviz.engine.drawing import Drawing
from tlviz.engine.element import Element
from tlviz.engine.errors import InputError
from tlviz.engine.factorization import factor
from tlviz.engine.limits import ENGINE, STACK, Limits
from tlviz.engine.polynomial import Polynomial, monomials, within_limits
from tlviz.engine.word import Word, checked_strands, checked_word
from tlviz.notation.edge_list import read_blocks, read_edges
from tlviz.notation.files import unwrapped, without_header
from tlviz.notation.letters import GENERATOR, IDENTITY, is_flat_list, read_letters, read_numbers
from tlviz.notation.source import Source

if TYPE_CHECKING:
    from tlviz.notation.expression import Expression

_SUM = re.compile(rf"[+δ]|-\s{{0,9}}{GENERATOR}")
_TIMES = re.compile(r"[\]}][\s)]{0,9}\*[\s(]{0,40}[\[{]")
# Brackets around more nodes than one edge has, beside another factor.
_WHOLE = r"[\[{]\s*+(?:[0-9]++[\s,;'~:-]++){3}[0-9\s,;'~:-]++[\]}]"
_FACTOR = re.compile(rf"{_WHOLE}[\s*]{{0,9}}(?:[\[{{]|{GENERATOR})|{GENERATOR}[\s*]{{0,9}}{_WHOLE}")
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
    source = _source(text, strands, limits)
    if (word := _word(source)) is None:
        return _diagram(source)
    return Reading(*word_product(word, source.strands), word)


def read_word(text: str, strands: int | None = None, limits: Limits = ENGINE) -> tuple[Word, int]:
    """A word and its number of strands. A diagram stands for its factorization."""
    source = _source(text, strands, limits)
    if (word := _word(source)) is not None:
        return checked_word(word, source.strands)
    if _is_algebra(source.text):
        raise InputError("That is an expression of the algebra, not a word. Use multiply.")
    diagram = _edges(source)
    return factor(diagram).word, diagram.strands


def read_element(text: str, strands: int | None = None, limits: Limits = ENGINE) -> Element:
    """An element of the algebra, from an expression.

    >>> read_element("d1 d1 - δ d1").terms == {}
    True
    """
    source = _source(text, strands, limits)
    if _is_bare_diagram(source):
        return Element(_edges(source))
    if _is_plain_word(source):
        diagram, loops = word_product(read_letters(source), source.strands)
        return Element({diagram: within_limits(Polynomial([0] * loops + [1]), limits)})
    return _expression(source).value()


def read_stack(
    text: str, strands: int | None = None, limits: Limits = ENGINE
) -> list[Diagram] | None:
    """The diagrams of an expression that only multiplies them, if they are few enough to stack."""
    source = _source(text, strands, limits)
    if _is_bare_diagram(source):
        return [_edges(source)]
    parts: list[Diagram | int] = []
    if _is_plain_word(source):
        word, k = checked_word(read_letters(source), source.strands)
        parts += word
    else:
        expression = _expression(source)
        k = expression.strands
        for part in expression.factors() or []:
            parts += [part] if isinstance(part, Diagram) else part
    if not 0 < len(parts) <= STACK.most:
        return None
    return [widened(p, k) if isinstance(p, Diagram) else simple(p, k) for p in parts]


def strands_for(text: str, least: int, limits: Limits = ENGINE) -> int:
    """The size of an expression. If the text does not fix that, it is no less than `least`."""
    source = _source(text, None, limits)
    if _is_bare_diagram(source):
        return _edges(source).strands
    if _is_plain_word(source):
        return source.strands or max(least, max(read_letters(source), default=0) + 1)
    expression = _expression(source)
    is_fixed = source.strands or any(isinstance(p, Diagram) for p in expression.parts.values())
    return expression.strands if is_fixed else max(least, expression.strands)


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
    return without_header(source)


def _word(source: Source) -> Word | None:
    """The word that the source is, unless it is edges or an expression."""
    if is_flat_list(source.text) and not _lists_blocks(source):
        word = read_numbers(source)
        source.limits.strands.check(max(word, default=0) + 1)
        return word
    if _LETTERS.match(source.text.lstrip()) and not _is_algebra(source.text, among_letters=True):
        return read_letters(source)
    return None


def _is_algebra(text: str, among_letters: bool = False) -> bool:
    if any(sign in text for sign in "+δ-") and _SUM.search(text):
        return True
    if "]" not in text and "}" not in text:
        return False
    return bool(_FACTOR.search(text) or (not among_letters and _TIMES.search(text)))


def _lists_blocks(source: Source) -> bool:
    """Whether this is libsemigroups' flat form, which gives each node the number of its block."""
    return "Bipartition" in source.original and is_flat_list(source.text)


def _diagram(source: Source) -> Reading:
    if not _is_algebra(source.text):
        return Reading(_edges(source))
    terms = [(d, m) for d, c in _expression(source).value().terms.items() for m in monomials(c)]
    match terms:
        case [(diagram, (loops, 1))]:
            return Reading(diagram, loops)
    raise InputError("This is a sum or a multiple of diagrams, not one diagram. Use multiply.")


def _edges(source: Source) -> Diagram:
    diagram = Diagram((read_blocks if _lists_blocks(source) else read_edges)(source))
    return widened(diagram, source.strands or diagram.strands)


def _is_bare_diagram(source: Source) -> bool:
    """Whether the source is edges with no brackets around them all, which no expression is."""
    text = source.text.strip(",; \t\n")
    if _lists_blocks(source):
        return True
    if re.search(r"[^\W\d]|[+*^]|\A[\s(]*[\[{]", text):
        return False
    return bool(re.search("[',;\t]", text) or ("-" in text and re.search(r"[0-9]\s+[0-9]", text)))


def _is_plain_word(source: Source) -> bool:
    """Whether the source is only named generators, which need no grammar."""
    is_more = re.search(r"[-+δ^⁰¹²³⁴⁵⁶⁷⁸⁹]|(?<![\w{])[0-9]", source.text)
    return not is_more and bool(_LETTERS.match(source.text.lstrip()))


def _expression(source: Source) -> "Expression":
    # Building the grammar takes longer than all the rest of a small command.
    from tlviz.notation.expression import Expression

    return Expression(source)

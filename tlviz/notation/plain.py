"""A fast path: a plain list that fills a text or a bracket becomes one token.

It makes millions of letters quick, and spares a small command the time to load the grammar.
A property test checks that the grammar reads each such text in the same way.
"""

import re

from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.edges import Edge
from tlviz.engine.limits import ENGINE
from tlviz.notation import tree as ast
from tlviz.notation.source import Source
from tlviz.notation.spellings import DIGITS, LETTER
from tlviz.notation.tree import Tree

_NUMBER = r"[1-9][0-9]{0,8}+"
_NODE = rf"-?{_NUMBER}'?"
_CELL = rf'(?:{_NODE}|"{_NODE}")'
_LINKED = rf"{_NUMBER}'?(?:-| ?→ ?){_NUMBER}'?"
_PAIR = rf"\s*+{_NODE}\s*+,\s*+{_NODE}\s*+"
_BRACKETED = rf"(?:\[{_PAIR}\]|\({_PAIR}\)|\\?\{{{_PAIR}\\?\}})"
_ROW = rf"{_CELL}(?: *+[,;\t] *+| ++(?=[1-9])){_CELL}"
_INDEX = rf"(?:_?{_NUMBER}|_\{{{_NUMBER}\}}|\[{_NUMBER}\]|[₁-₉][₀-₉]{{0,8}}+)"
_LETTER = rf"(?:{LETTER}|\\sigma){_INDEX}"
_AT_END = r"(?=[\s$;]*+(?:\\?[)\]}]|\Z))"

# The leaf, the first character and the pattern. Checking that character first saves compiling
# most of the patterns.
_LISTS: tuple[tuple[type[ast.Edges | ast.Letters | ast.Numbers], str, str], ...] = (
    (ast.Edges, "[1-9]", rf"{_LINKED}(?:[\s,;]++{_LINKED})++"),
    (ast.Edges, r"[(\[{\\]", rf"{_BRACKETED}(?:\s*+,?\s*+{_BRACKETED})++"),
    (ast.Edges, '[-"1-9]', rf"{_ROW}(?: *+\n\s*+{_ROW})++"),
    (ast.Letters, rf"{LETTER}|\\", rf"{_LETTER}(?:[ \n]*+(?:·|\\cdot )?[ \n]*+{_LETTER})*+"),
    (ast.Letters, rf"{LETTER}|\\", rf"{_LETTER}(?:(?:\s*+\*\s*+| *+){_LETTER})++"),
    (ast.Numbers, "[1-9]", rf"(?!{_ROW}[ ,;\t]*+\n){_NUMBER}(?:[\s,;]++{_NUMBER}){{2,}}+"),
)
_BARE_LISTS = (*_LISTS, (ast.Letters, LETTER, rf"{_LETTER}(?:,\s*+{_LETTER})++"))
_OTHER_WORD = rf"[ds](?:1'|0|{_NUMBER})(?: *+[ds](?:1'|0|{_NUMBER}))*+"  # outside type A


def plain_list(source: Source, start: int, is_bracketed: bool = False) -> tuple[Tree, int] | None:
    """The token for the plain list that starts here, and its end."""
    if not source.has_default_type and (
        found := re.compile(_OTHER_WORD + _AT_END).match(source.text, start)
    ):
        word = _word(found[0].replace("1'", "-1"), "[^-0-9]+")
        return ast.Letters(start, word), found.end()
    for kind, first, pattern in _LISTS if is_bracketed else _BARE_LISTS:
        if re.match(first, source.text[start]) and (
            found := re.compile(pattern + _AT_END).match(source.text, start)
        ):
            if issubclass(kind, ast.WORDS):
                return kind(start, _word(found[0])), found.end()
            edges = _edges(found[0])
            return (ast.Edges(start, edges), found.end()) if edges else None
    return None


def _word(text: str, gap: str = "[^0-9]+") -> Word:
    numbers = re.sub(gap, " ", text.translate(DIGITS)).split(None, ENGINE.letters.most)
    ENGINE.letters.check(len(numbers))
    return tuple(map(int, numbers))


def _edges(text: str) -> list[Edge]:
    """The edges, or none if only the grammar can tell them from a word, a sum or a product."""
    has_primes, has_signs = "'" in text, bool(re.search(r"(?<![0-9'])-", text))
    if has_primes == has_signs:
        return []
    ENGINE.strands.check(text.count("'" if has_primes else "-") // 2)
    names = re.findall("[0-9]+'?" if has_primes else "-?[0-9]+", text)
    nodes = [-int(name[:-1]) if name[-1] == "'" else int(name) for name in names]
    if re.search(r"[)\]}]\s*+\\?[(\[{]", text) and len(set(nodes)) < len(nodes):
        return []
    return list(zip(nodes[::2], nodes[1::2], strict=True))

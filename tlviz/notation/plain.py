"""A fast path: a plain list that fills a text or a bracket becomes one token.

It changes no reading, which a property test holds it to. It makes millions of letters quick, and
spares a small command the time to load the grammar.
"""

import re

from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.edges import Edge
from tlviz.engine.limits import ENGINE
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
_FILLS = r"(?=[\s$;]*+(?:\\?[)\]}]|\Z))"

# Each with the characters that it can start with, so that most patterns are never compiled.
_LISTS = (
    ("EDGES", "[1-9]", rf"{_LINKED}(?:[\s,;]++{_LINKED})++"),
    ("EDGES", r"[(\[{\\]", rf"{_BRACKETED}(?:\s*+,?\s*+{_BRACKETED})++"),
    ("EDGES", '[-"1-9]', rf"{_ROW}(?: *+\n\s*+{_ROW})++"),
    ("LETTERS", rf"{LETTER}|\\", rf"{_LETTER}(?:[ \n]*+(?:·|\\cdot )?[ \n]*+{_LETTER})*+"),
    ("LETTERS", rf"{LETTER}|\\", rf"{_LETTER}(?:(?:\s*+\*\s*+| *+){_LETTER})++"),
    ("NUMBERS", "[1-9]", rf"(?!{_ROW}[ ,;\t]*+\n){_NUMBER}(?:[\s,;]++{_NUMBER}){{2,}}+"),
)
_BARE_LISTS = (*_LISTS, ("LETTERS", LETTER, rf"{_LETTER}(?:,\s*+{_LETTER})++"))
_TYPED = rf"[ds](?:1'|0|{_NUMBER})(?: *+[ds](?:1'|0|{_NUMBER}))*+"  # a word of another type


def plain_list(source: Source, start: int, is_bracketed: bool = False) -> tuple[Tree, int] | None:
    """The token for the plain list that starts here, and its end."""
    if not source.is_a and (found := re.compile(_TYPED + _FILLS).match(source.text, start)):
        word = _word(found[0].replace("1'", "-1"), "[^-0-9]+")
        return Tree("LETTERS", start, word), found.end()
    for kind, first, pattern in _LISTS if is_bracketed else _BARE_LISTS:
        if re.match(first, source.text[start]) and (
            found := re.compile(pattern + _FILLS).match(source.text, start)
        ):
            value = _edges(found[0]) if kind == "EDGES" else _word(found[0])
            return (Tree(kind, start, value), found.end()) if value else None
    return None


def _word(text: str, gap: str = "[^0-9]+") -> Word:
    numbers = re.sub(gap, " ", text.translate(DIGITS)).split(None, ENGINE.letters.most)
    ENGINE.letters.check(len(numbers))
    return tuple(map(int, numbers))


def _edges(text: str) -> list[Edge]:
    """No edges, if it takes the grammar to tell them from a word, a sum or a product."""
    has_primes, has_signs = "'" in text, bool(re.search(r"(?<![0-9'])-", text))
    if has_primes == has_signs:
        return []
    ENGINE.strands.check(text.count("'" if has_primes else "-") // 2)
    names = re.findall("[0-9]+'?" if has_primes else "-?[0-9]+", text)
    nodes = [-int(name[:-1]) if name[-1] == "'" else int(name) for name in names]
    if re.search(r"[)\]}]\s*+\\?[(\[{]", text) and len(set(nodes)) < len(nodes):
        return []
    return list(zip(nodes[::2], nodes[1::2], strict=True))

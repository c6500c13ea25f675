"""Where the layout of a text parts two things that would otherwise be multiplied.

A long product may run over several lines, so a new line alone parts nothing.
"""

import re
from collections.abc import Iterator

from tlviz.notation.source import Source
from tlviz.notation.tokens import BLANKS, ENDS_FACTOR, STARTS_FACTOR
from tlviz.notation.tree import Tree

_WIDE = frozenset({"LINE", "TAB", "WIDE"})
_SIGNS = ("PLUS", "MINUS")


def with_separators(source: Source, tokens: list[Tree]) -> Iterator[Tree]:
    """The tokens, with a semicolon in each such gap outside brackets."""
    layout = _Layout(source, tokens)
    last, gap, depth = Tree("START", 0), list[Tree](), 0
    for token in tokens:
        if token.kind in BLANKS:
            gap.append(token)
        else:
            if gap and not depth and last.kind in (*ENDS_FACTOR, "STOP"):
                layout.check_not_numbered(gap, token)
                if layout.parts(last, gap, token):
                    yield Tree("SEMICOLON", token.place)
            last, gap = token, []
            depth += (token.kind == "OPEN") - (token.kind == "CLOSE")
        yield token


class _Layout:
    def __init__(self, source: Source, tokens: list[Tree]) -> None:
        self.source, self.text = source, source.text
        self.first = next((token for token in tokens if token.kind not in BLANKS), None)
        self.equals = [token.place for token in tokens if token.kind == "EQUALS"] or [0]
        self.has_stars = any(t.kind == "TIMES" and self.text[t.place] == "*" for t in tokens)
        self.is_one_formula = "{split}" in self.text or "{multline" in self.text

    def parts(self, last: Tree, gap: list[Tree], token: Tree) -> bool:
        kinds = {blank.kind for blank in gap} & _WIDE
        if not kinds or last.kind == token.kind == "NUMBER":
            return False
        if self.equals[0] < token.place < self.equals[-1]:  # two equations would pass for a chain
            opens_equation = re.compile(r"(?:(?!\\\\)[^\n=]){0,999}+=").match(
                self.text, token.place
            )
            return token.kind in STARTS_FACTOR or (token.kind in _SIGNS and bool(opens_equation))
        if token.kind not in STARTS_FACTOR or last.kind == "DELTA":
            return False
        if "LINE" not in kinds:  # cells, or formulas side by side
            return last.kind != "NUMBER"
        is_row = any(blank.kind == "LINE" and self.text[blank.place] != "\n" for blank in gap)
        return (is_row and not self.is_one_formula) or self._are_lines_apart(last, token)

    def _are_lines_apart(self, last: Tree, token: Tree) -> bool:
        if self.has_stars:  # whoever writes * would have written one here
            return True
        if last.kind in ("CLOSE", "DIAGRAM") and token.kind in ("OPEN", "FUNCTION", "DIAGRAM"):
            return (last.value, token.value) != (")", "(")
        # A list of the basis starts with the identity, on a line of its own.
        is_one = last.kind in ("IDENTITY", "ONE") or (last.kind, last.value) == ("NUMBER", 1)
        return is_one and last == self.first

    def check_not_numbered(self, gap: list[Tree], token: Tree) -> None:
        is_set_off = self.equals[0] or token.place - gap[0].place > 1
        is_last = re.compile(r"\([0-9]+\)[ $]*+(?:\n|\\\\|\\end|\\\]|\Z)").match(
            self.text, token.place
        )
        if is_set_off and is_last:
            raise self.source.error(
                token.place,
                "this could be a factor or an equation’s number. Put * before it, or leave it out.",
            )

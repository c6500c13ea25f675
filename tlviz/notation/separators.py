"""Finds the gaps that separate the items of a list, which would otherwise be multiplied.

A long product may run over several lines, so a new line alone is not a separator.
"""

import re
from collections.abc import Iterator

from tlviz.notation import symbols as sym
from tlviz.notation import tree as ast
from tlviz.notation.source import Source
from tlviz.notation.symbols import Token

_WIDE_BLANKS = (sym.Newline, sym.Tab, sym.WideSpace)


def with_separators(source: Source, tokens: list[Token]) -> Iterator[Token]:
    """The tokens, with a semicolon added in each such gap outside brackets."""
    layout = _Layout(source, tokens)
    last: Token = sym.START
    gap: list[sym.Blank] = []
    depth = 0
    for token in tokens:
        if isinstance(token, sym.Blank):
            gap.append(token)
        else:
            if gap and depth == 0 and isinstance(last, (sym.ENDS_FACTOR, sym.Stop)):
                layout.check_no_equation_number(gap, token)
                if layout.separates(last, gap, token):
                    yield sym.Semicolon(token.place)
            last, gap = token, []
            if isinstance(token, sym.Open):
                depth += 1
            elif isinstance(token, sym.Close):
                depth -= 1
        yield token


class _Layout:
    def __init__(self, source: Source, tokens: list[Token]) -> None:
        self.source, self.text = source, source.text
        self.first = next((token for token in tokens if not isinstance(token, sym.Blank)), None)
        self.equals = [token.place for token in tokens if isinstance(token, sym.Equals)] or [0]
        self.has_stars = any(isinstance(t, sym.Times) and self.text[t.place] == "*" for t in tokens)
        self.is_one_formula = "{split}" in self.text or "{multline" in self.text

    def separates(self, last: Token, gap: list[sym.Blank], token: Token) -> bool:
        if not any(isinstance(blank, _WIDE_BLANKS) for blank in gap):
            return False
        if isinstance(last, ast.Number) and isinstance(token, ast.Number):
            return False
        starts_factor = isinstance(token, sym.STARTS_FACTOR)
        # Between equals signs, two equations in a row must not be read as one chain.
        if self.equals[0] < token.place < self.equals[-1]:
            equation = re.compile(r"(?:(?!\\\\)[^\n=]){0,999}+=").match(self.text, token.place)
            return starts_factor or (isinstance(token, (sym.Plus, sym.Minus)) and bool(equation))
        if not starts_factor or isinstance(last, ast.Delta):
            return False
        newlines = [self.text[blank.place] for blank in gap if isinstance(blank, sym.Newline)]
        if not newlines:  # cells, or formulas side by side
            return not isinstance(last, ast.Number)
        ends_latex_row = "\\" in newlines and not self.is_one_formula
        return ends_latex_row or self._newline_separates(last, token)

    def _newline_separates(self, last: Token, token: Token) -> bool:
        if self.has_stars:  # whoever writes * would have written one here
            return True
        match last, token:
            case sym.Close(value=")"), sym.Open(value="("):
                return False
            case (
                sym.Close() | ast.DiagramLeaf(),
                sym.Open() | sym.FunctionName() | ast.DiagramLeaf(),
            ):
                return True
            case ast.Identity() | sym.BoldOne() | ast.Number(1), _:
                return last is self.first  # a list of the basis starts with the identity
        return False

    def check_no_equation_number(self, gap: list[sym.Blank], token: Token) -> None:
        """Refuse a (3) at the end of a line, if it may be the number of an equation."""
        is_set_off = self.equals[0] > 0 or token.place - gap[0].place > 1
        ends_line = re.compile(r"\([0-9]+\)[ $]*+(?:\n|\\\\|\\end|\\\]|\Z)").match(
            self.text, token.place
        )
        if is_set_off and ends_line:
            raise self.source.error(
                token.place,
                "this could be a factor or an equation’s number. Put * before it, or leave it out.",
            )

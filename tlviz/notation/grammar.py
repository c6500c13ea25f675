"""Tokens to a tree, by `grammar.lark`."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedToken, v_args

from tlviz.engine.errors import InputError
from tlviz.notation.clauses import Terminal, terminals
from tlviz.notation.edge_list import is_one_diagram
from tlviz.notation.separators import with_separators
from tlviz.notation.source import Source
from tlviz.notation.spellings import EXAMPLES
from tlviz.notation.tokens import tokens
from tlviz.notation.tree import BRACKETS, NUMERALS, SIDE_BY_SIDE, Tree


def parse(source: Source) -> tuple[Source, Tree]:
    """The tree of a text, and its source with what the text declares about the whole."""
    found = tokens(source)
    for token in found:
        if token.kind in ("PLUS", "DELTA", "EQUALS"):
            source.limits.expression.check(len(source.text.strip()))
            break
    for token in found:
        if token.kind == "SIZE":
            if source.strands not in (None, token.value):
                raise source.error(token.place, "this is a second size. Give only one.")
            source = source._replace(strands=token.value)
        elif token.kind == "FUNCTION" and not token.value.is_generic:
            source = source._replace(loop_value=token.place)
    found = [*with_separators(source, [token for token in found if token.kind != "SIZE"])]
    return source, _parse(source, terminals(source, found))


def _parse(source: Source, terminals: Iterable[Terminal]) -> Tree:
    parser = _parser().parse_interactive()
    place = None
    try:
        for name, leaf in terminals:
            token, place = Token(name, ""), leaf.place
            token.value = leaf
            parser.feed_token(token)
        if place is None:
            raise InputError("There is nothing to read. Try edges, 1-2 1'-2', or a word, d1 d2.")
        place = len(source.text)
        return _tree(parser.feed_token(Token("$END", "")))
    except UnexpectedToken:
        raise source.unreadable(place or 0, EXAMPLES) from None


@cache
def _parser() -> Lark:
    return Lark.open_from_package(
        __package__, "grammar.lark", parser="lalr", lexer="basic", transformer=_Builder()
    )


def _tree(child: Any) -> Tree:
    tree: Tree = child.value if isinstance(child, Token) else child
    return tree


def _list(mark: str, items: Iterable[Tree]) -> Tree:
    items = tuple(items)
    kind = "nodes" if all(item.kind in NUMERALS for item in items) else "list"
    return Tree(kind, items[0].place, mark, items)


def _is_bracketed(tree: Tree) -> bool:
    return tree.kind == "nodes" and tree.value in BRACKETS


def _with_inverses(chain: Sequence[Tree]) -> Iterator[Tree]:
    """A product's factors and signs, with each divisor as an inverse."""
    kinds = ["TIMES", *(part.kind for part in chain), "TIMES"]
    for before, part, after in zip(kinds, chain, kinds[2:], strict=False):
        if before == "OVER":
            yield Tree("inverse", part.place, after not in ("TIMES", "OVER"), (part,))
        elif part.kind != "OVER":
            yield part


@v_args(wrapper=lambda method, _, children, __: method(*map(_tree, children)))
class _Builder(Transformer[Token, Tree]):
    """One method for each rule."""

    def equation(self, *sides: Tree) -> Tree:
        return Tree("equation", sides[0].place, None, sides)

    def lines(self, *items: Tree) -> Tree:
        return _list("\n", items)

    def phrases(self, *items: Tree) -> Tree:
        return _list(";", items)

    def cells(self, *items: Tree) -> Tree:
        return _list(",", items)

    def item(self, *items: Tree) -> Tree:
        return _list(" ", items)

    def linked(self, *chain: Tree) -> Tree:
        return _list(max(link.value for link in chain[1::2]), chain[::2])

    def marked(self, *chain: Tree) -> Tree:
        first, *others, marks = chain
        if len(others) != 2:
            return self.linked(first, *others)  # which is refused, as it is no edge
        return Tree("MARKED", first.place, ((first.value, others[1].value), marks.value))

    def sum(self, *chain: Tree) -> Tree:
        terms, signs, is_negative = [], [], False
        for child in chain:
            if child.kind in ("PLUS", "MINUS"):
                is_negative ^= child.kind == "MINUS"
            else:
                terms.append(child)
                signs.append(is_negative)
                is_negative = False
        return Tree("sum", chain[0].place, tuple(signs), tuple(terms))

    signed = negated = sum

    def product(self, *chain: Tree) -> Tree:
        """Brackets of numbers in a row stay together, since they may be one diagram's edges."""
        chain = tuple(_with_inverses(chain))
        starless = [factor for factor in chain if factor.kind != "TIMES"]
        factors: list[Tree] = []
        if all(map(_is_bracketed, starless)) and is_one_diagram(_list(SIDE_BY_SIDE, starless)):
            chain = tuple(starless)
        for are_bracketed, run in groupby(chain, _is_bracketed):
            found = [factor for factor in run if factor.kind != "TIMES"]
            factors += [_list(SIDE_BY_SIDE, found)] if are_bracketed and found[1:] else found
        return Tree("product", chain[0].place, None, tuple(factors)) if factors[1:] else factors[0]

    def power(self, base: Tree, exponent: Tree) -> Tree:
        return Tree("power", base.place, exponent.value, (base,))

    def fraction(self, command: Tree, above: Tree, below: Tree) -> Tree:
        above, below = (side._replace(value="(") for side in (above, below))  # which hold no list
        return Tree(
            "product", command.place, None, (above, Tree("inverse", below.place, False, (below,)))
        )

    def call(self, function: Tree, argument: Tree) -> Tree:
        kind = "trace" if function.kind == "TRACE" else "call"
        return Tree(kind, function.place, function.value, (argument,))

    def group(self, bracket: Tree, *inside: Tree) -> Tree:
        kind = "nodes" if all(item.kind in NUMERALS for item in inside) else "group"
        return Tree(kind, bracket.place, bracket.value, inside)

"""Expressions in the algebra, such as `(δ - d1)^2`. `expression.lark` is their grammar."""

import re
from dataclasses import replace
from functools import cache, reduce
from pathlib import Path

from lark import Lark, Token, Tree, UnexpectedInput, UnexpectedToken
from lark.exceptions import VisitError
from lark.visitors import Transformer_NonRecursive

from tlviz.engine.diagram import Diagram, check_same_size, widened, word_product
from tlviz.engine.element import Arithmetic, Element, scalar
from tlviz.engine.errors import InputError, plural
from tlviz.engine.polynomial import Polynomial, delta
from tlviz.engine.word import Word
from tlviz.notation import letters
from tlviz.notation.edge_list import read_edges
from tlviz.notation.source import Source

_ADVICE = "An expression looks like (δ - d1)^2 or 2 d1 d2 + [1-2 1'-2' 3-3']."


@cache
def _parser() -> Lark:
    terminals = {
        "GENERATOR.1": letters.GENERATOR,
        "IDENTITY": letters.IDENTITY,
        "POWER": letters.POWER,
    }
    grammar = Path(__file__).with_suffix(".lark").read_text("utf-8")
    grammar += "".join(f"{name}: /{pattern}/\n" for name, pattern in terminals.items())
    return Lark(grammar, start="sum", parser="lalr")


class Expression:
    """A parsed expression, and the number of strands that all its parts share."""

    def __init__(self, source: Source) -> None:
        source.limits.expression.check(len(source.text))
        self.source = source = replace(source, text=source.text.rstrip(",; \t\n"))
        try:
            self.tree = _parser().parse(source.text)
        except UnexpectedInput as error:
            is_cut_short = isinstance(error, UnexpectedToken) and error.token.type == "$END"
            place = len(source.original) if is_cut_short else error.pos_in_stream or 0
            raise source.unreadable(place, _ADVICE) from None
        for token in _numbers(self.tree):
            # A copy from a PDF flattens δ³ to δ3, and a thousand may be written 1 000.
            before = source.text[max(0, _place(token) - 99) : _place(token)].rstrip()
            if before[-1:] not in ("", *"+-*([{"):
                raise source.error(
                    _place(token),
                    "this number could be a power or a factor. Put ^ or * before it.",
                )
        # What each generator and each bracketed diagram stands for, by its place in the text.
        self.parts = {
            _place(token): self._part(token)
            for tree in self.tree.iter_subtrees()
            for token in tree.children
            if isinstance(token, Token) and token.type in ("GENERATOR", "DIAGRAM")
        }
        self.strands = self._strands()

    def _part(self, token: Token) -> Diagram | Word:
        start, end = _place(token), _place(token) + len(token)
        if token.type == "GENERATOR":
            return letters.generator(self.source, token, start)
        if len(re.findall("[0-9]+", token)) == 1:
            raise self.source.error(start, "write a lone number without brackets, or as d1.")
        if letters.is_flat_list(token):
            return letters.read_numbers(self.source, start, end)
        return Diagram(read_edges(self.source, start, end))

    def _strands(self) -> int:
        parts = [self.parts[place] for place in sorted(self.parts)]
        sizes = [part.strands for part in parts if isinstance(part, Diagram)]
        highest = max((max(p, default=0) for p in parts if not isinstance(p, Diagram)), default=0)
        for size in sizes:
            check_same_size(sizes[0], size)
        self.source.limits.strands.check(highest + 1)
        if self.source.strands is not None:
            return self.source.strands
        if sizes and highest >= sizes[0]:
            raise InputError(
                f"Generator {highest} needs {highest + 1} strands, but the diagram in brackets "
                f"has {plural(sizes[0], 'strand')}. Give them the same number of strands."
            )
        return sizes[0] if sizes else highest + 1

    def factors(self) -> list[Diagram | Word] | None:
        """The parts from left to right, if the expression does nothing but multiply them."""
        kinds = {tree.data for tree in self.tree.iter_subtrees() if len(tree.children) != 1}
        kinds |= {tree.data for tree in self.tree.iter_subtrees()} & {"number", "identity"}
        return [self.parts[place] for place in sorted(self.parts)] if kinds <= {"product"} else None

    def value(self) -> Element:
        try:
            return _Evaluation(self).transform(self.tree)
        except VisitError as error:
            raise error.orig_exc from None


def _numbers(tree: Tree[Token]) -> list[Token]:
    return [t for part in tree.find_data("number") for t in part.children if isinstance(t, Token)]


def _place(token: Token) -> int:
    return token.start_pos or 0


class _Evaluation(Transformer_NonRecursive[Token, Element]):
    """One method for each rule of the grammar."""

    def __init__(self, expression: Expression) -> None:
        super().__init__(visit_tokens=False)
        self.expression = expression
        self.arithmetic = Arithmetic(expression.source.limits)

    def _scalar(self, value: Polynomial | int) -> Element:
        self.arithmetic.budget.spend(self.expression.strands)
        return scalar(value, self.expression.strands)

    def number(self, children: list[Token]) -> Element:
        return self._scalar(self.expression.source.number(children[0]))

    def delta(self, _: list[Token]) -> Element:
        return self._scalar(delta)

    def identity(self, _: list[Token]) -> Element:
        return self._scalar(1)

    def diagram(self, children: list[Token]) -> Element:
        part, strands = self.expression.parts[_place(children[0])], self.expression.strands
        self.arithmetic.budget.spend(strands)
        if isinstance(part, Diagram):
            return Element(widened(part, strands))
        diagram, loops = word_product(part, strands)
        return Element({diagram: delta**loops})

    generator = diagram

    def power(self, children: tuple[Element, Token]) -> Element:
        base, token = children
        return self.arithmetic.power(
            base, letters.exponent(self.expression.source, token, _place(token))
        )

    def product(self, factors: list[Element]) -> Element:
        return reduce(self.arithmetic.product, factors)

    def sum(self, children: list[Element | Token]) -> Element:
        terms, is_negative = [], False
        for child in children:
            if isinstance(child, Element):
                terms.append(-child if is_negative else child)
                is_negative = False
            elif child == "-":
                is_negative = not is_negative
        return self.arithmetic.sum(terms)

    signed = sum

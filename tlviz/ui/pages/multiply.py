"""The Multiply page: a stack of diagrams, a typed expression, or the gallery of the basis."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import NamedTuple, Self

from tlviz.engine import basis
from tlviz.engine.chance import Chance
from tlviz.engine.diagram import Diagram, check_same_size, identity, simple
from tlviz.engine.drawing import Drawing
from tlviz.engine.element import Element, first_difference, in_monomial_basis
from tlviz.engine.errors import InputError
from tlviz.engine.factorization import factor
from tlviz.engine.limits import PAGE, STACK
from tlviz.engine.polynomial import Polynomial
from tlviz.engine.stack import stack_product
from tlviz.engine.word import Word
from tlviz.notation.containers.figure import Stamp
from tlviz.notation.echo import on_one_line, shortened, typeset
from tlviz.notation.expression import Expression
from tlviz.notation.reader import read_diagram, read_drawing, read_expression
from tlviz.notation.writer import edges_text, element_text, stack_text, word_text
from tlviz.scene.box import Room
from tlviz.scene.diagram import thumbnail
from tlviz.scene.shapes import Scene, sheet
from tlviz.scene.stack import equation_scene, product_scene, stack_scene
from tlviz.scene.sums import MOST_TERMS, prefix, sum_scene
from tlviz.ui import examples
from tlviz.ui.fields import Fields, Pairs, whole
from tlviz.ui.page import (
    LAST_PAGE,
    Canvas,
    Page,
    Pager,
    Screen,
    View,
    example,
    link_strands,
    strand_count,
    unknown,
)


@dataclass(frozen=True)
class Multiply(Page):
    """The stack is always there. An expression or the gallery is shown in its place."""

    route = "multiply"
    plots = ("diagram",)

    stack: tuple[Drawing, ...]
    expression: str = ""
    gallery: int | None = None  # its number of strands
    propagating: int | None = None
    page: int = 1

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        strands, boxes = link_strands(link), link.texts("edges") if "k" in link else []
        STACK.check(len(boxes))
        stack = tuple(read_drawing(text.replace("none", ""), strands or 1, PAGE) for text in boxes)
        if "d" in link or not (strands or "e" in link):
            text = link.text("d", examples.FIGURE_10)
            page = cls._typed(read_expression(text, strands, PAGE, heard=link.heard))
        elif "e" in link:
            page = cls._summed(read_expression(link.text("e"), strands, PAGE, heard=link.heard))
        else:
            page = cls(stack or (Drawing(strands or 1),) * 2)
        if "basis" in link:
            k = link.number("basis", 1, PAGE.strands.most)
            page = replace(page, gallery=k)._filtered(link.text("through", ""))
        return replace(page, page=link.number("page", 1, LAST_PAGE, default=1))

    def pairs(self) -> Pairs:
        if self.expression:
            yield from [("e", self.expression), ("k", self.strands)]
        else:
            yield "k", self.strands
            yield from (("edges", edges_text(drawing.edges) or "none") for drawing in self.stack)
        yield from [("basis", self.gallery), ("through", self.propagating)]
        yield "page", self.page if self.page > 1 else None

    @property
    def strands(self) -> int:
        return self.stack[0].strands

    def drawings(self) -> tuple[Drawing, ...]:
        return () if self.expression or self.gallery else self.stack

    def after(self, name: str, action: Fields) -> Self:
        match name:
            case "type":
                text = action.text("text")
                return self._typed(read_expression(text, None, PAGE, self.strands, action.heard))
            case "example":
                return self._typed(read_expression(example(action, examples.PRODUCTS)))
            case "page":
                return replace(self, page=action.number("value", 1, LAST_PAGE))
            case "show":
                is_basis = action.choice("name", ("product", "basis")) == "basis"
                gallery = (self.gallery or self.strands) if is_basis else None
                return replace(self, gallery=gallery, propagating=None, page=1)
            case "strands" if self.gallery:
                k = strand_count(action, self.gallery)
                return replace(self, gallery=k, propagating=None, page=1)
            case "strands" if self.expression:
                k = strand_count(action, self.strands)
                return self._summed(read_expression(self.expression, k, PAGE))
            case "through" if self.gallery:
                return self._filtered(action.text("value"))
        stack = self._restacked(name, action)
        STACK.check(len(stack))
        return type(self)(tuple(stack))

    def _restacked(self, name: str, action: Fields) -> list[Drawing]:
        stack, k = list(self.stack), self.strands
        match name:
            case "strands":
                return [drawing.resized(strand_count(action, k)) for drawing in stack]
            case "clear":
                return [Drawing(k)] * 2
            case "random":
                return [Drawing.of(basis.random_diagram(k, Chance())) for _ in stack]
            case "add":
                i = action.number("column", 0, k - 1)
                # A simple diagram takes the place of the first empty box.
                place = stack.index(Drawing(k)) if i and Drawing(k) in stack else len(stack)
                stack[place : place + 1] = [Drawing.of(simple(i, k)) if i else Drawing(k)]
            case "edge" | "delete":
                box, stack[box] = self.redrawn(name, action)
            case "retype":
                box, _ = self.box_of(action)
                stack[box] = Drawing.of(_one_factor(action, k))
            case "move":
                box, _ = self.box_of(action)
                stack.insert(max(0, box + action.number("by", -1, 1)), stack.pop(box))
            case "remove":
                del stack[self.box_of(action)[0]]
            case _:
                raise unknown(name)
        return stack or [Drawing(k)]

    @classmethod
    def _typed(cls, expression: Expression) -> Self:
        """A plain product becomes the stack. Anything else is shown as a sum."""
        if diagrams := expression.stack():
            diagrams += [identity(expression.strands)] * (len(diagrams) == 1)
            return cls(tuple(map(Drawing.of, diagrams)))
        return cls._summed(expression)

    @classmethod
    def _summed(cls, expression: Expression) -> Self:
        """The expression is not worked out until it is shown."""
        return cls((Drawing(expression.strands),) * 2, on_one_line(expression))

    def _filtered(self, text: str) -> Self:
        k = self.gallery or 1
        through = whole(text, 0, k, "The number of propagating edges") if text else None
        if through is not None and through not in basis.propagating_numbers(k):
            raise InputError(f"No diagram on {k} strands has {through} propagating edges.")
        return replace(self, propagating=through, page=1)

    def view(self, screen: Screen) -> View:
        if self.gallery:
            view = self._gallery_view(self.gallery)
        else:
            view = self._sum_view() if self.expression else self._stack_view(screen)
        view.values["menu"] = list(examples.PRODUCTS)
        return view

    def _stack_view(self, screen: Screen) -> View:
        room = screen.room(Room(470, 500), Room(370, 380))
        scene = stack_scene(self.stack, room)
        view = View({"product": None, "text": ""}, pictures={"Stack": lambda: scene})
        view.canvases["diagram"] = Canvas(scene, room._replace(height=scene.height))
        diagrams = [diagram for drawing in self.stack if (diagram := drawing.diagram)]
        if len(diagrams) == len(self.stack):
            product = stack_product(diagrams)
            words = [factor(diagram).word for diagram in diagrams]
            is_simple = all(len(word) == 1 for word in words)
            text = " ".join(map(word_text, words)) if is_simple else stack_text(diagrams)
            view.values = {"product": product, "word": factor(product.diagram).word, "text": text}
            view.diagram = product.diagram
            view.pictures |= {
                "Product with its loops": partial(product_scene, product, with_loops=True),
                "Product": partial(product_scene, product),
                "Stack and product": partial(equation_scene, self.stack, product, room),
            }
        return view

    def _sum_view(self) -> View:
        element, terms, sides, failing, formula = _evaluated(self.expression, self.strands)
        pager = Pager.at(self.page, len(terms), MOST_TERMS)
        shown = [terms[place] for place in pager.places]

        def picture() -> Scene:
            scene = sum_scene(shown, pager.number == 1, pager.number == pager.last)
            scene.stamp = Stamp(element_text(element), element.strands) if pager.last == 1 else None
            return scene

        view = View({"pager": pager, "strands": element.strands, "text": self.expression})
        view.values["terms"] = [
            (f"Term {place + 1}", prefix(coefficient, place == 0), diagram, word)
            for place, (word, diagram, coefficient) in zip(pager.places, shown, strict=True)
        ]
        view.values |= {"sides": sides, "failing": failing, "formula": formula}
        if sides > 1:
            view.remarks["Sum"] = (
                "The equation does not hold. This shows its left side less its right."
                if failing
                else "The equation holds. This shows the value of each side."
            )
        view.pictures["Sum"] = picture
        for place, (_, diagram, _) in zip(pager.places, shown, strict=True):
            view.pictures[f"Term {place + 1}"] = partial(thumbnail, diagram)
        view.diagram = terms[0][1] if len(terms) == 1 else None
        return view

    def _gallery_view(self, k: int) -> View:
        pager = Pager.at(self.page, basis.count(k, self.propagating), MOST_TERMS)
        diagrams = {
            f"Diagram {place + 1}": basis.diagram_at(place, k, self.propagating)
            for place in pager.places
        }
        view = View({"pager": pager, "catalan": basis.catalan(k)})
        view.values["cards"] = [(title, d, factor(d).word) for title, d in diagrams.items()]
        view.values["filters"] = {n: basis.count(k, n) for n in basis.propagating_numbers(k)}
        view.pictures["Gallery"] = lambda: sheet([thumbnail(d) for d in diagrams.values()])
        view.pictures |= {title: partial(thumbnail, d) for title, d in diagrams.items()}
        return view


class _Sum(NamedTuple):
    element: Element  # for an equation that fails, the left side less the right
    terms: list[tuple[Word, Diagram, Polynomial]]
    sides: int
    failing: int  # the number of the first equals sign that fails, or 0
    formula: str


@lru_cache(maxsize=4)  # each page of a sum, and each of its pictures, is a request of its own
def _evaluated(text: str, strands: int) -> _Sum:
    expression = read_expression(text, strands, PAGE)
    sides = expression.sides()
    gap = first_difference(sides)
    element, failing = (gap[1], gap[0] + 1) if gap else (sides[0], 0)
    formula = shortened(typeset(expression)) if sides[1:] else ""
    return _Sum(element, in_monomial_basis(element), len(sides), failing, formula)


def _one_factor(action: Fields, strands: int) -> Diagram:
    """A typed box. The stack gives a word its size, but edges must have that size already."""
    text = action.text("text")
    own = read_diagram(text, None, PAGE)
    if own.loops:
        raise InputError("That has a loop, and one box cannot. Give each factor its own box.")
    if own.word is None:
        check_same_size(own.diagram.strands, strands)
    return read_diagram(text, strands, PAGE, heard=action.heard).diagram

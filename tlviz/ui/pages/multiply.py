"""The Multiply page: a stack of diagrams, a typed expression, or the gallery of the basis."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Self

from tlviz.engine.chance import Chance
from tlviz.engine.diagrams import basis
from tlviz.engine.diagrams.diagram import Diagram, Product, check_same_size, identity, simple
from tlviz.engine.diagrams.drawing import Drawing
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.stack import stack_product
from tlviz.engine.errors import InputError, plural
from tlviz.engine.limits import PAGE, STACK
from tlviz.lessons.tasks import Work
from tlviz.notation.echo import on_one_line
from tlviz.notation.expression import Expression
from tlviz.notation.reader import read_diagram, read_drawing, read_expression
from tlviz.notation.writer import delta_power, edges_text, stack_text, word_text
from tlviz.scene.box import Room
from tlviz.scene.stack import equation_scene, product_scene, stack_scene
from tlviz.ui import examples
from tlviz.ui.fields import Fields, Pairs, whole
from tlviz.ui.page import (
    LAST_PAGE,
    Canvas,
    Screen,
    Stepped,
    View,
    example,
    link_strands,
    strand_count,
    unknown,
)
from tlviz.ui.pages.sums import gallery_view, sum_view

STEPS = ("Everything", "Factors", "Stack", "Loops", "Result")
FACTORS, LOOPS, RESULT = 1, 3, 4


@dataclass(frozen=True)
class Multiply(Stepped):
    """The stack is always there. An expression or the gallery is shown in its place."""

    route = "multiply"
    plots = ("diagram",)
    purpose = "Stack diagrams to multiply them, and count the loops."

    stack: tuple[Drawing, ...]
    expression: str = ""
    gallery: int | None = None  # its number of strands
    propagating: int | None = None
    page: int = 1
    step: int = field(default=0, compare=False)
    until: int = field(default=0, compare=False)
    hides_word: bool = field(default=False, compare=False)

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
        page = replace(page, page=link.number("page", 1, LAST_PAGE, default=1))
        hides_word = "hide" in link and bool(link.choice("hide", ["word"]))
        return replace(page.with_steps(link), hides_word=hides_word)

    def pairs(self) -> Pairs:
        if self.expression:
            yield from [("e", self.expression), ("k", self.strands)]
        else:
            yield "k", self.strands
            yield from (("edges", edges_text(drawing.edges) or "none") for drawing in self.stack)
        yield from [("basis", self.gallery), ("through", self.propagating)]
        yield "page", self.page if self.page > 1 else None
        yield from self.step_pairs()
        yield "hide", "word" * self.hides_word

    @property
    def steps(self) -> tuple[str, ...]:
        return STEPS

    @property
    def last_step(self) -> int:
        """Only a stack has steps."""
        return super().last_step if self.drawings() else 0

    def on_its_own(self) -> Self:
        return replace(self, until=0, hides_word=False)

    def work(self) -> Work | None:
        diagrams = tuple(diagram for drawing in self.drawings() if (diagram := drawing.diagram))
        if len(diagrams) < len(self.stack):
            return None
        return Work(*stack_product(diagrams), stack=diagrams)

    @property
    def strands(self) -> int:
        return self.stack[0].strands

    def drawings(self) -> tuple[Drawing, ...]:
        return () if self.expression or self.gallery else self.stack

    def after(self, name: str, action: Fields) -> Self:
        if name == "step":
            return self.stepped(action)
        return self._edited(name, action).looking_like(self)

    def _edited(self, name: str, action: Fields) -> Self:
        match name:
            case "type":
                text = action.text("text")
                return self._typed(read_expression(text, None, PAGE, self.strands, action.heard))
            case "example":
                return self._typed(read_expression(example(action, examples.PRODUCTS)))
            case "page":
                return replace(self, page=action.number("value", 1, LAST_PAGE))
            case "tab":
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
            view = gallery_view(self.gallery, self.propagating, self.page)
        elif self.expression:
            view = sum_view(self.expression, self.strands, self.page)
        else:
            view = self._stack_view(screen)
        view.values["menu"] = list(examples.PRODUCTS)
        return view

    def _stack_view(self, screen: Screen) -> View:
        step = self.step or RESULT
        is_alone = screen.is_staged and step < LOOPS
        room = screen.room(Room(860 if is_alone else 470, 500), Room(370, 380))
        scene = stack_scene(self.stack, room, shows_loops=step >= LOOPS, is_joined=step > FACTORS)
        view = View({"product": None, "text": "", "stage": step}, pictures={"Stack": lambda: scene})
        view.canvases["diagram"] = Canvas(scene, room._replace(height=scene.height))
        if work := self.work():
            product = Product(work.diagram, work.loops)
            words = [factor(diagram).word for diagram in work.stack]
            is_simple = all(len(word) == 1 for word in words)
            text = " ".join(map(word_text, words)) if is_simple else stack_text(work.stack)
            view.values |= {"product": product, "word": factor(product.diagram).word, "text": text}
            view.values |= {"factors": words, "caption": _caption(step, product.loops)}
            view.diagram = product.diagram
            view.pictures |= {
                "Product with its loops": partial(product_scene, product, with_loops=True),
                "Product": partial(product_scene, product),
                "Stack and product": partial(equation_scene, self.stack, product, room),
            }
        return view


def _caption(step: int, loops: int) -> str:
    if step == FACTORS:
        return "The first diagram goes on top, and each later one under it."
    if step < LOOPS:
        return "Join each node to the one just below it, and follow the strands."
    if not loops:
        return (
            "Every strand reaches the top or the bottom, so there is no loop. Pull them tight."
            if step == LOOPS
            else "With no loop, the product is that diagram alone."
        )
    if step == LOOPS:
        return f"Pull the strands tight. The stack has closed {plural(loops, 'loop')}."
    return f"Take each loop out, and multiply by $δ$ for it. That gives ${delta_power(loops)}$."


def _one_factor(action: Fields, strands: int) -> Diagram:
    """A typed box. The stack gives a word its size, but edges must have that size already."""
    text = action.text("text")
    own = read_diagram(text, None, PAGE)
    if own.loops:
        raise InputError("That has a loop, and one box cannot. Give each factor its own box.")
    if own.word is None:
        check_same_size(own.diagram.strands, strands)
    return read_diagram(text, strands, PAGE, heard=action.heard).diagram

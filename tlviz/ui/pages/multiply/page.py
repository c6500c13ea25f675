"""The Multiply page: a stack of diagrams, or a typed expression."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Self

from tlviz.engine.algebra.value import Value
from tlviz.engine.diagrams.diagram import Diagram, identity, simple, stack_product
from tlviz.engine.diagrams.types import CoxeterType, check_same_type
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE, STACK
from tlviz.engine.seeded_random import SeededRandom
from tlviz.lessons.links import Link
from tlviz.lessons.tasks import Task
from tlviz.notation.echo import on_one_line, typeset
from tlviz.notation.expression import Expression
from tlviz.notation.reader import read_diagram, read_drawing, read_expression
from tlviz.notation.values import read_value
from tlviz.notation.writer import drawing_text, retyped
from tlviz.practice.kinds.multiply import MultiplyExercise
from tlviz.scene.families import pictures_of
from tlviz.scene.families.a import FIGURE_10
from tlviz.ui.edits import EDITS
from tlviz.ui.fields import STALE, Fields, Pairs
from tlviz.ui.page import Stepped, example, unknown
from tlviz.ui.pages.multiply.gallery import basis_link
from tlviz.ui.pages.multiply.stack import stack_view, step_names
from tlviz.ui.pages.multiply.sum import projector_steps, sum_view, sum_work
from tlviz.ui.pages.multiply.tasks import RULES, StackWork, SumWork, needs_sum
from tlviz.ui.pages.practice.page import Practice
from tlviz.ui.question import Question
from tlviz.ui.sizes import RESIZES, letter_of, link_size, link_type, resized, size_pair
from tlviz.ui.view import Screen, View


@dataclass(frozen=True)
class Multiply(Stepped):
    """The stack is always there. An expression is shown in its place."""

    route = "multiply"
    plots = ("diagram",)
    purpose = "Stack diagrams to multiply them, and count the loops."
    task_rules = RULES

    stack: tuple[Drawing, ...]
    expression: str = ""
    page: int = 1
    step: int = field(default=0, compare=False)
    until: int = field(default=0, compare=False)
    hides_word: bool = field(default=False, compare=False)
    at: Value | None = None  # the value of δ in the expression

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        type, size = link_type(link), link_size(link)
        boxes = link.texts("edges") if type else []
        STACK.check(len(boxes))
        stack = tuple(read_drawing(text.replace("none", ""), size, PAGE) for text in boxes)
        if "d" in link or not (type or "e" in link):
            text = link.text("d", FIGURE_10)
            page = cls._typed(read_expression(text, size, PAGE, parsed=link.parsed))
        elif "e" in link:
            page = cls._summed(read_expression(link.text("e"), size, PAGE, parsed=link.parsed))
        else:
            page = cls(stack or (Drawing(size or 1),) * 2)
        if "delta" in link and "e" in link:
            page = replace(page, at=read_value(link.text("delta")))
        page = replace(page, page=link.page_number("page"))
        hides_word = "hide" in link and bool(link.choice("hide", ["word"]))
        return replace(page.with_steps(link), hides_word=hides_word)

    @classmethod
    def moved(cls, link: Fields) -> Link | None:
        return basis_link(link, cls.from_link(link).type.family) if "basis" in link else None

    def pairs(self) -> Pairs:
        if self.expression:
            yield from [("e", self.expression), size_pair(self.type)]
            yield "delta", self.at and self.at.name
        else:
            yield size_pair(self.type)
            yield from (("edges", drawing_text(drawing) or "none") for drawing in self.stack)
        yield "page", self.page if self.page > 1 else None
        yield from self.step_pairs()
        yield "hide", "word" if self.hides_word else None

    @property
    def steps(self) -> tuple[str, ...]:
        stages = projector_steps(self.expression, self.type)
        return ("Everything", *stages) if stages else step_names(self.stack)

    @property
    def last_step(self) -> int:
        """Only a stack and a projector have steps."""
        has_steps = self.drawings() or projector_steps(self.expression, self.type)
        return super().last_step if has_steps else 0

    @property
    def needs_typing(self) -> bool:
        return not self.drawings()

    def outside_lesson(self) -> Self:
        return replace(self, until=0, hides_word=False)

    def as_understood(self) -> Self:
        if not self.expression:
            return self
        return replace(self, expression=typeset(read_expression(self.expression, self.type, PAGE)))

    def chosen_type(self) -> CoxeterType:
        return self.type

    @property
    def can_be_asked(self) -> bool:
        return len(self.drawings()) > 1 and all(drawing.diagram for drawing in self.stack)

    def question(self) -> Question:
        if not self.can_be_asked:
            raise InputError("Only a stack of two or more finished diagrams can be asked.")
        diagrams = filter(None, (drawing.diagram for drawing in self.stack))
        return Practice.asking(MultiplyExercise.of(*diagrams))

    def work(self) -> StackWork | None:
        if self.expression:
            return sum_work(self.expression, self.type, self.at)
        diagrams = tuple(diagram for drawing in self.drawings() if (diagram := drawing.diagram))
        if len(diagrams) < len(self.stack):
            return None
        return StackWork(*stack_product(diagrams), stack=diagrams)

    def check_task(self, task: Task) -> None:
        is_sum = isinstance(self.work(), SumWork)
        if needs_sum(task.text):
            if not is_sum:
                raise InputError("This task needs a sum on Multiply, as in /multiply#e=JW(2).")
        elif is_sum:
            raise InputError("This task needs a stack, and not a sum.")
        super().check_task(task)

    @property
    def type(self) -> CoxeterType:
        return self.stack[0].type

    @property
    def menu(self) -> Mapping[str, str]:
        return pictures_of(self.type.family).examples.products

    def drawings(self) -> tuple[Drawing, ...]:
        return () if self.expression else self.stack

    def after(self, name: str, action: Fields) -> Self:
        if name == "step":
            return self.stepped(action)
        page = self._edited(name, action).with_display_of(self)
        if page.expression != self.expression and projector_steps(page.expression, page.type):
            # A step shows only a projector, and would hide the sum that has just been typed.
            return page.at_step(0)
        return page

    def _edited(self, name: str, action: Fields) -> Self:
        match name:
            case "type":
                text = action.text("text")
                typed = read_expression(text, None, PAGE, self.type.strands, action.parsed)
                if not self.at:
                    return self._typed(typed)
                action.remarks.append(f"δ is still {self.at.name}, until you empty its field.")
                return self._summed(typed, self.at)
            case "delta" if self.expression:
                text = action.text("value").strip()
                return replace(self, at=read_value(text) if text else None)
            case "example":
                return self._typed(read_expression(example(action, self.menu)))
            case "page":
                return replace(self, page=action.page_number("value"))
            case _ if name in RESIZES:
                return self._resized(name, action)
            case "delta":
                raise InputError(STALE)
        stack = self._restacked(name, action)
        STACK.check(len(stack))
        return self.__class__(tuple(stack))

    def _resized(self, name: str, action: Fields) -> Self:
        type = resized(name, action, self.type)
        if not self.expression:
            return self.__class__(tuple(drawing.resized(type) for drawing in self.stack))
        return self._summed(read_expression(retyped(self.expression, type), type, PAGE), self.at)

    def _restacked(self, name: str, action: Fields) -> list[Drawing]:
        stack, empty = list(self.stack), Drawing(self.type)
        match name:
            case "clear":
                return [empty] * 2
            case "random":
                return [
                    Drawing.of(self.type.family.random_diagram(self.type, SeededRandom()))
                    for _ in stack
                ]
            case "box":
                stack.append(empty)
            case "add":
                # A simple diagram takes the place of the first empty box.
                place = stack.index(empty) if empty in stack else len(stack)
                added = simple(letter_of(action, self.type), self.type)
                stack[place : place + 1] = [Drawing.of(added)]
            case _ if name in EDITS:
                box, drawing = self.redrawn(name, action)
                stack[box] = drawing
            case "retype":
                box, _ = self.box_of(action)
                stack[box] = _typed_box(action, self.type)
            case "move":
                box, _ = self.box_of(action)
                stack.insert(max(0, box + action.number("by", -1, 1)), stack.pop(box))
            case "remove":
                del stack[self.box_of(action)[0]]
            case _:
                raise unknown(name)
        return stack or [empty]

    @classmethod
    def _typed(cls, expression: Expression) -> Self:
        """A plain product becomes the stack. Anything else is shown as a sum."""
        if diagrams := expression.stack():
            if len(diagrams) == 1:
                diagrams.append(identity(expression.type))
            return cls(tuple(map(Drawing.of, diagrams)))
        return cls._summed(expression)

    @classmethod
    def _summed(cls, expression: Expression, at: Value | None = None) -> Self:
        """The expression is not worked out until it is shown."""
        return cls((Drawing(expression.type),) * 2, on_one_line(expression), at=at)

    def view(self, screen: Screen) -> View:
        if self.expression:
            return sum_view(
                self.expression, self.type, self.at, self.page, min(self.step, self.last_step)
            )
        return stack_view(self.stack, self.step, screen)


def _typed_box(action: Fields, type: CoxeterType) -> Drawing:
    """One factor, or else the edges of an unfinished box, as its field shows them."""
    try:
        return Drawing.of(_one_factor(action, type))
    except InputError:
        with suppress(InputError):
            return read_drawing(action.text("text"), type, PAGE)
        raise


def _one_factor(action: Fields, type: CoxeterType) -> Diagram:
    """The stack gives a word its size, but edges must have that size already."""
    text, parsed = action.text("text"), list[Expression]()
    own = read_diagram(text, None if type.family.is_default else type, PAGE, parsed=parsed)
    if own.loops or own.twos:
        what = "a loop" if own.loops else "a factor 2"
        raise InputError(f"That has {what}, and one box cannot. Give each factor its own box.")
    if own.word is None and parsed[0].has_size:
        check_same_type(own.diagram.type, type)
    return read_diagram(text, type, PAGE, parsed=action.parsed).diagram

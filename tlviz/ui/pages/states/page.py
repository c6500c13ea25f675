"""The States page: a link state, the diagram that acts on it, and their module."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from typing import Self

from tlviz.engine.algebra.value import Value
from tlviz.engine.diagrams.basis import random_diagram
from tlviz.engine.diagrams.diagram import identity, simple
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE
from tlviz.engine.link_states.module import Module
from tlviz.engine.link_states.state import LinkState, act, cut
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.numbers import whole
from tlviz.notation.reader import read_diagram, read_drawing
from tlviz.notation.states import is_state, read_state
from tlviz.notation.values import read_value
from tlviz.notation.writer import drawing_text
from tlviz.ui.fields import STALE, Fields, Pairs
from tlviz.ui.page import Page, Stepped, unknown
from tlviz.ui.pages.states import steps
from tlviz.ui.pages.states.steps import ACTION, HALVES, MATRICES
from tlviz.ui.pages.states.tasks import RULES, StateWork
from tlviz.ui.sizes import letter_of, strands_of
from tlviz.ui.view import Screen, View

SNAP = 0.06  # how near to a root the slider must come


@dataclass(frozen=True)
class States(Stepped):
    """Its steps are ways to look at the one state, and none of them shows everything."""

    route = "states"
    plots = ("diagram",)
    purpose = "Halves of diagrams, and their Gram matrix."
    task_rules = RULES
    steps = ("State", "Action", "Halves", "Paths", "Matrices", "Gram", "Roots")

    state: LinkState
    drawing: Drawing
    step: int = field(default=0, compare=False)
    until: int = field(default=0, compare=False)
    entry: tuple[int, int] | None = field(default=None, compare=False)  # of a matrix, from 1
    at: Value | None = field(default=None, compare=False)
    page: int = field(default=1, compare=False)  # of the radical's vector

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        k = link.number("k", 1, PAGE.module.most, default=0)
        state = read_state(link.text("s", "|" * k or "()|()"), k or 1)
        if k not in (0, state.strands):
            raise InputError(f"Its link state has {state.strands} nodes, and not {k}.")
        k = state.strands
        page = cls(state, Drawing.of(simple(min(2, k - 1), k) if k > 1 else identity(k)))
        if "edges" in link:
            page = cls(state, read_drawing(link.text("edges").replace("none", ""), k, PAGE))
        elif "d" in link:
            page = page._with_diagram(link.text("d"), k, link)
        at = read_value(link.text("delta")) if "delta" in link else None
        page = replace(page, at=at, page=link.page_number("page"))
        if "entry" in link:
            page = page._with_entry(link.text("entry"))
        return page.with_steps(link)

    def pairs(self) -> Pairs:
        yield from [("s", self.state), ("edges", drawing_text(self.drawing) or "none")]
        yield "entry", self.entry and f"{self.entry[0]},{self.entry[1]}"
        yield "delta", self.at and self.at.name
        yield "page", self.page if self.page > 1 else None
        yield from self.step_pairs()

    @property
    def module(self) -> Module:
        return Module(self.state.strands, self.state.through)

    @property
    def value(self) -> Value:
        """Until one is chosen, δ is at the determinant's last root."""
        if self.at:
            return self.at
        roots = self.module.roots
        return roots[-1][0] if roots else Value.rational(2)

    @property
    def is_on_diagram(self) -> bool:
        """Whether Random and Clear are for the diagram, and not for the state."""
        return self.step in (ACTION, HALVES, MATRICES)

    def drawings(self) -> tuple[Drawing, ...]:
        return (self.drawing,) if self.step == HALVES else (self.state.drawing(), self.drawing)

    def work(self) -> StateWork | None:
        if (diagram := self.drawing.diagram) is None:
            return None
        return StateWork(self.state, diagram, act(diagram, self.state), self.module, self.value)

    def after(self, name: str, action: Fields) -> Self:
        k, states = self.state.strands, self.module.states
        match name:
            case "step":
                return self.stepped(action)
            case "type" if is_state(text := action.text("text")):
                return self._with_state(read_state(text, k))
            case "type":
                page = self._with_diagram(action.text("text"), None, action)
                return page if page.step in (HALVES, MATRICES) else page.at_step(ACTION)
            case "strands":
                return self._with_state(self.state.resized(strands_of(action, k, PAGE.module.most)))
            case "through":
                return self._with_state(Module.checked(k, action.number("value", 0, k)).states[0])
            case "choose":
                return self._with_state(states[action.number("value", 1, len(states)) - 1])
            case "take":
                if (diagram := self.drawing.diagram) is None:
                    raise InputError(STALE)
                parts = {"result": act(diagram, self.state).state}
                parts |= zip(("upper", "lower"), cut(diagram), strict=True)
                page = self._with_state(parts[action.choice("part", parts)])
                return page.at_step(0) if self.step == HALVES else page
            case "add":
                letter = letter_of(action, self.drawing.type)
                return replace(self, drawing=Drawing.of(simple(letter, k)))
            case "random" if self.is_on_diagram:
                return replace(self, drawing=Drawing.of(random_diagram(k, SeededRandom())))
            case "random":
                return self._with_state(cut(random_diagram(k, SeededRandom()))[0])
            case "clear" if self.step == MATRICES:  # which has no box to draw in
                return replace(self, drawing=Drawing.of(identity(k)))
            case "clear" if self.is_on_diagram:
                return replace(self, drawing=Drawing(k))
            case "clear":
                return self._with_state(LinkState(k))
            case "edge" | "delete":
                return self._redrawn(name, action)
            case "point":
                return self._with_entry(action.text("key"))
            case "entry":
                return self._with_entry(f"{action.text('row')},{action.text('column')}")
            case "delta":
                text = action.text("value").strip()
                return replace(self, at=read_value(text) if text else None, page=1)
            case "snap":
                return replace(self, at=self._snapped(action), page=1)
            case "page":
                return replace(self, page=action.page_number("value"))
        raise unknown(name)

    def _with_state(self, state: LinkState) -> Self:
        return replace(self, state=state, drawing=self.drawing.resized(state.strands), entry=None)

    def _with_diagram(self, text: str, strands: int | None, fields: Fields) -> Self:
        """A word takes the state's strands. Edges have their own, and the state follows."""
        k = self.state.strands
        own = read_diagram(text, strands, PAGE, k)
        if not own.diagram.type.family.has_link_states:
            raise InputError(f"Link states are for type A, and this has type {own.diagram.type}.")
        if own.loops:
            raise InputError("That has a loop. Give a diagram with none.")
        k = own.diagram.strands if own.word is None else max(k, own.diagram.strands)
        PAGE.module.check(k)
        diagram = read_diagram(text, k, PAGE, parsed=fields.parsed).diagram
        return replace(self._with_state(self.state.resized(k)), drawing=Drawing.of(diagram))

    def _redrawn(self, name: str, action: Fields) -> Self:
        k = self.state.strands
        box, _ = self.box_of(action)
        if box == 1 or self.step == HALVES:  # the diagram, and not the state
            return replace(self, drawing=self.redrawn(name, action)[1])
        a = action.number("a", 1, k)
        if name == "delete":
            return self._with_state(self.state.without(a))
        return self._with_state(self.state.with_cup((a, action.number("b", 1, k))))

    def _with_entry(self, text: str) -> Self:
        places = re.split("[, ]", text.removeprefix("entry ").strip(), maxsplit=1)
        if len(places) == 1:
            places.append("")  # which is refused below
        row, column = (whole(p, 1, self.module.dimension, "A row or column") for p in places)
        return replace(self, entry=(row, column))

    def with_display_of(self, other: Page) -> Self:
        page = super().with_display_of(other)
        if page.entry and max(page.entry) > page.module.dimension:
            return replace(page, entry=None)
        return page

    def _snapped(self, action: Fields) -> Value:
        """The next or previous root. Or else the slider's value, which snaps to a root near it."""
        roots, now = [root for root, _ in self.module.roots], self.value
        if by := action.number("by", -1, 1, default=0):
            ahead = [root for root in roots[::by] if by * (root.near - now.near) > 1e-9]
            return ahead[0] if ahead else now
        chosen = read_value(action.text("value"))
        nearest = min(roots, key=lambda root: abs(root.near - chosen.near), default=chosen)
        return nearest if abs(nearest.near - chosen.near) <= SNAP else chosen

    def _entry(self) -> tuple[int, int]:
        """The row and column to explain, from 0. At first it is in the state's own column."""
        if self.entry:
            return self.entry[0] - 1, self.entry[1] - 1
        states, diagram = self.module.states, self.drawing.diagram
        image = act(diagram, self.state).state if diagram and self.step == MATRICES else None
        return states.index(image) if image in states else 0, states.index(self.state)

    def view(self, screen: Screen) -> View:
        module, step, view = self.module, self.step, View()
        if step < MATRICES:
            steps.add_state(view, self.state, self.drawing, step, screen)
        elif step == steps.ROOTS:
            steps.add_roots(view, module, self.value, self.page, screen)
        else:
            acting = self.drawing if step == MATRICES else None
            steps.add_matrix(view, module, acting, self._entry())
        view.diagram = self.drawing.diagram
        return view

"""The Knots page: a braid and the steps to its Jones polynomial, or the polynomial of a PD code."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from tlviz.engine.errors import InputError, plural
from tlviz.engine.knots.braid import Braid
from tlviz.engine.knots.planar import Link, PlanarDiagram
from tlviz.engine.limits import PAGE
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.echo import Echo, shortened
from tlviz.notation.knots.names import KNOTS
from tlviz.notation.knots.reader import read_link
from tlviz.notation.knots.writer import crossing_text, link_text, typeset_braid
from tlviz.scene.diagrams.box import Room
from tlviz.scene.knots.braids import braid_box, braid_scene
from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.page import Stepped, unknown
from tlviz.ui.pages.knots.invariants import add_table, named_braid, results
from tlviz.ui.pages.knots.steps import STEPS, add_step
from tlviz.ui.pages.knots.tasks import RULES
from tlviz.ui.sizes import strands_of
from tlviz.ui.view import Canvas, Screen, View

_SAMPLE = KNOTS["3₁, trefoil"]


@dataclass(frozen=True)
class Knots(Stepped):
    route = "knots"
    plots = ("diagram",)
    purpose = "Close a braid, and find its Jones polynomial."
    task_rules = RULES
    menu = KNOTS

    knot: Link
    before: Link | None = None  # the knot before the last move
    step: int = field(default=0, compare=False)
    until: int = field(default=0, compare=False)
    page: int = field(default=1, compare=False)

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        strands = link.number("k", 1, PAGE.braid.most, default=0) or None
        if not (strands or "b" in link):
            knot: Link = _SAMPLE
            before: Link | None = knot.mirrored()
        else:
            knot, before = _read(link.text("b", "[]"), strands, link), None
        if "was" in link:
            before = read_link(link.text("was"), None, PAGE).link
            if type(before) is not type(knot):
                raise InputError("No move goes between a braid and a PD code. Leave out “was”.")
        page = cls(knot, before, page=link.page_number("page"))
        return page.with_steps(link)

    def pairs(self) -> Pairs:
        yield from [("b", link_text(self.knot)), ("was", self.before and link_text(self.before))]
        yield "page", self.page if self.page > 1 else None
        yield from self.step_pairs()

    def work(self) -> Link:
        return self.knot

    @property
    def steps(self) -> Sequence[str]:
        return STEPS if isinstance(self.knot, Braid) else STEPS[:1]

    @property
    def needs_typing(self) -> bool:
        return not isinstance(self.knot, Braid)

    @property
    def braid(self) -> Braid:
        """What the controls change. In place of a PD code, they start a new braid."""
        return self.knot if isinstance(self.knot, Braid) else Braid((), 3)

    @property
    def moves(self) -> dict[str, Link | None]:
        """The result of each Markov move and of the mirror, or None if it cannot be made."""
        if not isinstance(braid := self.knot, Braid):
            return {"mirror": self.knot.mirrored()}
        has_room = braid.strands < PAGE.braid.most and braid.crossings < PAGE.crossings.most
        return {
            "conjugate": braid.conjugated() if braid.word else None,
            "plus": braid.stabilized(1) if has_room else None,
            "minus": braid.stabilized(-1) if has_room else None,
            "destabilize": braid.destabilized(),
            "mirror": braid.mirrored(),
        }

    def after(self, name: str, action: Fields) -> Self:
        match name:
            case "step":
                return replace(self.stepped(action), page=1)
            case "page":
                return replace(self, page=action.page_number("value"))
            case "move":
                return replace(self, knot=self._moved(action), before=self.knot, page=1)
            case "type":
                knot = _read(action.text("text"), None, action)
            case _:
                knot = Braid.checked(*self._edited(name, action), PAGE)
        if knot == self.knot:
            return self
        return replace(type(self)(knot).with_display_of(self), page=1)  # a PD code has no steps

    def _moved(self, action: Fields) -> Link:
        moved: Link | None
        if "place" in action:
            found = self.braid.relation_at(action.number("place", 0, len(self.braid.word)))
            moved = found and found[1]
        else:
            moved = self.moves[name := action.choice("name", self.moves)]
            if not moved and name == "destabilize":
                raise InputError("There is no kink: an outer strand must have just one crossing.")
        if not moved:
            raise InputError("That move cannot be made on this braid.")
        return moved

    def _edited(self, name: str, action: Fields) -> Braid:
        word, k = braid = self.braid
        match name:
            case "example":
                return KNOTS[action.choice("value", KNOTS)]
            case "strands":
                k = strands_of(action, k, PAGE.braid.most)
                return Braid(tuple(letter for letter in word if abs(letter) < k), k)
            case "clear":
                return Braid((), k)
            case "random":
                rng, k = SeededRandom(), max(k, 2)
                letters = [letter for letter in range(1 - k, k) if letter]
                return Braid(tuple(rng.choice(letters) for _ in range(2 * k)), k)
            case "add":
                return braid.spliced(len(word), 0, action.number("column", 1 - k, k - 1))
            case "remove":
                return braid.spliced(action.number("place", 0, len(word) - 1), 1)
            case "pick":
                # Going down, gaps and crossings alternate.
                place, is_crossing = divmod(action.number("depth", 0, 2 * len(word)), 2)
                if is_crossing:
                    return braid.spliced(place, 1, -word[place])
                return braid.spliced(place, 0, action.number("column", 1, k - 1))
        raise unknown(name)

    def view(self, screen: Screen) -> View:
        if not isinstance(self.knot, Braid):
            return _code_view(self.knot, self.before)
        braid, view = self.knot, View()
        room = screen.room(Room(330, 380), Room(370, 270))
        box = braid_box(braid, room)
        scene = braid_scene(braid, box, is_live=not screen.is_disabled)
        add_step(view, braid, self.before, self.step, self.page)
        view.canvases["diagram"] = Canvas(
            scene, Room(room.width if screen.is_narrow else scene.width, scene.height)
        )
        view.pictures["Braid"] = lambda: scene
        view.add_formula("Small braid", lambda: [braid], scene.stamp)
        relations = [*map(braid.relation_at, range(len(braid.word)))]
        view.values |= {"text": link_text(braid), "box": box, "relations": relations}
        view.values["letters"] = [*map(crossing_text, braid.word)]
        return view


def _read(text: str, strands: int | None, fields: Fields) -> Link:
    """The knot in a text. Any remarks on how it was read are left in `fields`."""
    knot, remarks = read_link(text, strands, PAGE)
    if remarks and isinstance(knot, Braid):
        size = f", on {plural(knot.strands, 'strand')}."
        fields.echo = Echo(shortened(typeset_braid(knot)), " ".join([size, *remarks]))
    elif remarks:
        fields.echo = Echo("", " ".join(["a PD code.", *remarks]))
    return knot


def _code_view(diagram: PlanarDiagram, before: Link | None) -> View:
    view, named = View(template="knots/code"), named_braid(diagram)
    add_table(view, diagram, before)
    view.add_texts("Formulas", results(diagram))
    view.values |= {"text": link_text(diagram), "named": named and link_text(named[1])}
    return view

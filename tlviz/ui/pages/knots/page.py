"""The Knots page: a braid, its closure, and the steps to its Jones polynomial."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Self

from tlviz.engine.errors import InputError
from tlviz.engine.knots.braid import Braid
from tlviz.engine.limits import PAGE
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.braids import braid_text, crossing_text, read_braid
from tlviz.notation.knots import KNOTS
from tlviz.scene.diagrams.box import Room
from tlviz.scene.knots.braids import braid_box, braid_scene
from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.page import Canvas, Screen, Stepped, View, unknown
from tlviz.ui.pages.knots.steps import STEPS, add_step
from tlviz.ui.pages.knots.tasks import RULES
from tlviz.ui.sizes import strands_of


@dataclass(frozen=True)
class Knots(Stepped):
    route = "knots"
    plots = ("diagram",)
    purpose = "Close a braid, and find its Jones polynomial."
    task_rules = RULES
    steps = STEPS
    menu = KNOTS

    braid: Braid
    before: Braid | None = None  # the braid before the last move
    step: int = field(default=0, compare=False)
    until: int = field(default=0, compare=False)
    page: int = field(default=1, compare=False)

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        strands = link.number("k", 1, PAGE.braid.most, default=0) or None
        is_sample = not (strands or "b" in link)
        braid = read_braid(link.text("b", "trefoil" if is_sample else "[]"), strands, PAGE)
        before = braid.mirrored() if is_sample else None
        if "was" in link:
            before = read_braid(link.text("was"), None, PAGE)
        page = cls(braid, before, page=link.page_number("page"))
        return page.with_steps(link)

    def pairs(self) -> Pairs:
        yield from [("b", braid_text(self.braid)), ("was", self.before and braid_text(self.before))]
        yield "page", self.page if self.page > 1 else None
        yield from self.step_pairs()

    def work(self) -> Braid:
        return self.braid

    @property
    def moves(self) -> dict[str, Braid | None]:
        """The result of each Markov move and of the mirror, or None if it cannot be made."""
        braid = self.braid
        has_room = braid.strands < PAGE.braid.most and len(braid.word) < PAGE.crossings.most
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
                return replace(self, braid=self._moved(action), before=self.braid, page=1)
        braid = Braid.checked(*self._edited(name, action), PAGE)
        return self if braid == self.braid else replace(self, braid=braid, before=None, page=1)

    def _moved(self, action: Fields) -> Braid:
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
            case "type":
                return read_braid(action.text("text"), None, PAGE)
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
        braid, view = self.braid, View()
        room = screen.room(Room(330, 380), Room(370, 270))
        box = braid_box(braid, room)
        scene = braid_scene(braid, box, is_live=not screen.is_disabled)
        add_step(view, braid, self.before, self.step, self.page)
        view.canvases["diagram"] = Canvas(
            scene, Room(room.width if screen.is_narrow else scene.width, scene.height)
        )
        view.pictures["Braid"] = lambda: scene
        relations = [*map(braid.relation_at, range(len(braid.word)))]
        view.values |= {"text": braid_text(braid), "box": box, "relations": relations}
        view.values["letters"] = [*map(crossing_text, braid.word)]
        return view

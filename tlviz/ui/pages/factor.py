"""The Factor page: draw a diagram, and read its factorization off the picture."""

from __future__ import annotations

from bisect import bisect
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice
from typing import Self

from tlviz.engine.chance import Chance
from tlviz.engine.coxeter.counting import reduced_word_count
from tlviz.engine.coxeter.heap import braids
from tlviz.engine.coxeter.permutation import permutation_of
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.basis import random_diagram
from tlviz.engine.diagrams.columns import Columns, Region
from tlviz.engine.diagrams.diagram import Diagram, identity, longest, word_product
from tlviz.engine.diagrams.drawing import Drawing
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE
from tlviz.lessons.tasks import Work
from tlviz.notation.reader import Heard, read_diagram, read_drawing
from tlviz.notation.writer import delta_power, edges_text, subscripted, typeset_word, word_text
from tlviz.render.files import slides
from tlviz.scene import captions, proof
from tlviz.scene.box import WIDE, Box, Room
from tlviz.scene.diagram import LAYERS, PLAIN, arrow_key, checked_layers, drawing_scene
from tlviz.scene.heap import block_keys
from tlviz.scene.inks import row_ink
from tlviz.scene.simple import isotopy
from tlviz.ui import examples
from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.page import Canvas, Page, Screen, Stepped, View, link_strands, strand_count, unknown

MENU = (*examples.DIAGRAMS, examples.IDENTITY, examples.LONGEST)
STEPS = tuple(step.name for step in proof.STEPS)
SWITCHES = (*LAYERS, "word")
HEAP_ROOM = Room(440, 300)
ALONE = Room(880, 420)  # for a diagram with no heap beside it
# Past so many strands, a projected heap needs half of the screen and all of its height.
CROWDED, TALL, TALL_HEAP = 10, Room(680, 480), Room(560, 480)


@dataclass(frozen=True)
class Factor(Stepped):
    route = "factor"
    plots = ("diagram", "heap")
    purpose = "Draw a Temperley–Lieb diagram, and see it factored."

    drawing: Drawing
    word: Word | None = None  # one that gave the diagram, kept only if it is not reduced
    loops: int = 0
    step: int = field(default=0, compare=False)
    hidden: frozenset[str] = field(default=frozenset(), compare=False)
    is_grey: bool = field(default=False, compare=False)
    until: int = field(default=0, compare=False)
    pin: int = field(default=0, compare=False)  # the number of an arrow, whose reason is shown

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        hidden = frozenset(link.items("hide"))
        checked_layers(hidden - {"word"})
        is_grey = bool(link.number("grey", 0, 1, default=0))
        page = cls(Drawing(1), hidden=hidden, is_grey=is_grey).with_steps(link)
        strands = link_strands(link)
        if strands and "d" not in link:
            page = page.showing(read_drawing(link.text("edges", ""), strands, PAGE))
        else:
            page = page._typed(link.text("d", examples.EXAMPLE_4_9), strands, heard=link.heard)
        if "pin" not in link:
            return page
        return replace(page, pin=link.number("pin", 0, len(page._arrows)))

    @property
    def steps(self) -> tuple[str, ...]:
        return STEPS

    @property
    def _arrows(self) -> list[tuple[Region, Region]]:
        diagram = self.drawing.diagram
        return Columns.of(diagram).arrows if diagram else []

    def at_step(self, step: int) -> Self:
        """A pin would stand in place of the next step's caption."""
        page = super().at_step(step)
        return page if page.step == self.step else replace(page, pin=0)

    def work(self) -> Work | None:
        diagram = self.drawing.diagram
        return Work(diagram, self.loops) if diagram else None

    def looking_like(self, other: Page) -> Self:
        page = super().looking_like(other)
        return page if page == other else replace(page, pin=self.pin)

    def pairs(self) -> Pairs:
        k, edges = self.drawing.strands, edges_text(self.drawing.edges)
        if not self.drawing.is_finished:
            yield from [("k", k), ("edges", edges)]
        elif self.word:
            yield from [("d", word_text(self.word)), ("k", k)]
        else:
            yield "d", f"{delta_power(self.loops)} [{edges}]" if self.loops else edges
        yield from self.step_pairs()
        yield "hide", ",".join(layer for layer in SWITCHES if layer in self.hidden)
        yield "pin", self.pin or None
        yield "grey", int(self.is_grey) or None

    def drawings(self) -> tuple[Drawing, ...]:
        return (self.drawing,)

    def after(self, name: str, action: Fields) -> Self:
        k = self.drawing.strands
        match name:
            case "edge" | "delete":
                return self.showing(self.redrawn(name, action)[1])
            case "type":
                return self._typed(action.text("text"), current=k, heard=action.heard)
            case "strands":
                return self.showing(self.drawing.resized(strand_count(action, k)))
            case "clear":
                return self.showing(Drawing(k))
            case "random":
                return self.showing(Drawing.of(random_diagram(k, Chance())))
            case "example":
                if (chosen := action.choice("value", MENU)) in examples.DIAGRAMS:
                    return self._typed(examples.DIAGRAMS[chosen])
                return self.showing(
                    Drawing.of((longest if chosen == examples.LONGEST else identity)(k))
                )
            case "drop" | "lift":
                return self._rebuilt(name, action.number("column", 1, k - 1))
            case "step":
                return self.stepped(action)
            case "pin":
                return replace(self, pin=self._pinned(action))
            case "unpin":
                return replace(self, pin=0)
            case "layer":
                return replace(self, hidden=self.hidden ^ {action.choice("name", SWITCHES)})
            case "grey":
                return replace(self, is_grey=not self.is_grey)
        raise unknown(name)

    def showing(self, drawing: Drawing, word: Word | None = None, loops: int = 0) -> Self:
        return replace(self, drawing=drawing, word=word, loops=loops, pin=0)

    def _pinned(self, action: Fields) -> int:
        """The arrow with this key, or none if it is pinned already. With no key, the next."""
        keys = [arrow_key(*arrow) for arrow in self._arrows]
        if "key" not in action:
            return self.pin % len(keys) + 1 if keys else 0
        number = keys.index(action.choice("key", keys)) + 1
        return 0 if number == self.pin else number

    def _product(self, diagram: Diagram, loops: int, word: Word | None) -> Self:
        is_longer = word is not None and len(word) > len(factor(diagram).word)
        return self.showing(Drawing.of(diagram), word if is_longer else None, loops)

    def _typed(
        self, text: str, strands: int | None = None, current: int = 1, heard: Heard = None
    ) -> Self:
        return self._product(*read_diagram(text, strands, PAGE, current, heard))

    def _rebuilt(self, name: str, column: int) -> Self:
        """The page after a block is dropped on the heap, or lifted off it."""
        if (diagram := self.drawing.diagram) is None:
            raise InputError("Finish the diagram first: it has no heap yet.")
        found = factor(diagram)
        word = (column, *found.word)
        if name == "lift":
            if not found.rows or column not in found.rows[0]:
                raise InputError(f"Column {column} has no top block: one that nothing rests on.")
            place = found.word.index(column)
            word = found.word[:place] + found.word[place + 1 :]
        return self._product(*word_product(word, diagram.strands), word)

    def view(self, screen: Screen) -> View:
        k, look = self.drawing.strands, proof.look_at(self.step, self.hidden, self.is_grey)
        can_pin = "arrows" in look.layers and self.step < proof.ISOTOPY and not screen.is_disabled
        if can_pin and self.pin:
            look = look._replace(pin=self._arrows[self.pin - 1])
        is_heapless = screen.is_staged and "heap" not in look.layers
        is_crowded = screen.is_presenting and k > CROWDED and not is_heapless
        is_tall = is_crowded or screen.is_inset
        room = screen.room(ALONE if is_heapless else TALL if is_tall else WIDE)
        if screen.is_staged and not screen.is_narrow and self.step < proof.STACK:
            # A narrow box is enlarged by its own width, and not by that of the widest.
            room = room._replace(width=Box.within(room, k).scene("").width)
        view = View({"menu": MENU, "layers": SWITCHES, "look": look, "can_pin": can_pin})
        view.values["shape"] = "heapless" if is_heapless else "crowded" * is_crowded
        if (diagram := self.drawing.diagram) is None:
            scene = drawing_scene(
                self.drawing, Box.within(room, k), PLAIN - (self.hidden & {"box"})
            )
            view.canvases["diagram"] = Canvas(scene, room)
            view.pictures["Diagram"] = lambda: scene
            view.values["found"] = None
            return view
        found, view.diagram = factor(diagram), diagram
        if self.step == proof.ISOTOPY:
            *earlier, scene = isotopy(diagram, Box.within(room, k), look)
            view.canvases["diagram"] = Canvas(scene, room, "isotopy", earlier)
        else:
            scene = proof.main_scene(diagram, self.step, look, room)
            view.canvases["diagram"] = Canvas(scene, room)
        view.pictures["Diagram"] = lambda: scene
        if "heap" in look.layers:
            phone = Room(350, min(250, 50 * len(found.rows) + 40))
            heap_room = phone if screen.is_narrow else TALL_HEAP if is_crowded else HEAP_ROOM
            heap = proof.heap_of(found, look, heap_room)
            view.canvases["heap"] = Canvas(
                heap, Room(340, min(heap_room.height, 230)), "fall" * (self.step == proof.HEAP)
            )
            view.pictures["Heap"] = lambda: heap
        view.pictures["Diagram, heap and word"] = partial(proof.figure, diagram, self.step, look)
        view.documents["Beamer steps"] = partial(slides, diagram, self.hidden, self.is_grey)
        keys = iter(block_keys(found.word))
        view.values |= {
            "found": found,
            "rows": [
                (
                    row_ink(number, look.is_grey),
                    [subscripted("d", i) for i in row],
                    [*islice(keys, len(row))],
                )
                for number, row in enumerate(found.rows)
            ],
            "columns": Columns.of(diagram),
            "blocks": Counter(found.word),
            "counted": lambda: reduced_word_count(permutation_of(found.word, k), PAGE),
            "caption": captions.caption(diagram, self.step, room) if self.step else "",
            "reason": captions.reason(*look.pin) if look.pin else "",
            "collapse": collapse(self.word, k, self.loops) if self.word else "",
        }
        return view


def collapse(word: Word, strands: int, loops: int) -> str:
    """The relation that first shortens a word that is not reduced, as its heap is built upwards."""

    def is_too_long(size: int) -> bool:
        return len(factor(Diagram.from_word(word[len(word) - size :], strands)).word) < size

    end = word[-bisect(range(len(word)), False, key=is_too_long) :]
    i = end[0]
    between = next((end[middle] for first, middle, _ in braids(end) if first == 0), None)
    if between is None:
        return f"${typeset_word((i, i))} = δ{typeset_word((i,))}$"
    later = " and later closes a loop" if loops else ""
    return f"${typeset_word((i, between, i))} = {typeset_word((i,))}${later}"

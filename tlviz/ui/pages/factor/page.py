"""The Factor page: draw a diagram, and read its factorization off the picture."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice
from typing import Self

from tlviz.engine.coxeter.group import group_element
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.columns import Region
from tlviz.engine.diagrams.diagram import Product, word_product
from tlviz.engine.diagrams.factorization import factor, letter_count, region_arrows
from tlviz.engine.diagrams.types import CoxeterType, TypeOrStrands
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE
from tlviz.engine.seeded_random import SeededRandom
from tlviz.lessons.diagram_tasks import DIAGRAM_RULES, DiagramWork
from tlviz.notation.formula import of_factorization
from tlviz.notation.reader import Parsed, Reading, read_diagram, read_drawing
from tlviz.notation.spellings import plain_characters
from tlviz.notation.writer import drawing_text, product_text, subscripted, word_text
from tlviz.practice.kinds.factor import FactorExercise
from tlviz.render.files import slides
from tlviz.scene.coxeter.heap import block_keys
from tlviz.scene.diagrams import captions, proof
from tlviz.scene.diagrams.box import WIDE, Box, Room
from tlviz.scene.diagrams.diagram import LAYERS, arrow_key, checked_layers
from tlviz.scene.diagrams.drawing import PLAIN, drawing_scene, stamp_of
from tlviz.scene.families import pictures_of
from tlviz.scene.families.a import EXAMPLE_4_9
from tlviz.scene.inks import row_ink
from tlviz.ui.edits import EDITS
from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.html import render
from tlviz.ui.page import Page, Stepped, unknown
from tlviz.ui.pages.practice.page import Practice
from tlviz.ui.question import Question
from tlviz.ui.sizes import RESIZES, letter_of, link_size, link_strands, resized, size_pair
from tlviz.ui.view import Canvas, Screen, View
from tlviz.ui.word_list import WordList

LAYER_SWITCHES = (*LAYERS, "word")
HEAP_ROOM = Room(440, 300)
ALONE = Room(880, 420)  # for a diagram with no heap beside it
# In Present, a heap on more strands than this needs half of the screen and all of its height.
CROWDED = 10
TALL, TALL_HEAP = Room(680, 480), Room(560, 480)


@dataclass(frozen=True)
class Factor(Stepped):
    route = "factor"
    plots = ("diagram", "heap")
    purpose = "Draw a Temperley–Lieb diagram, and see it factored."
    dialogs = ("factorizations",)
    task_rules = DIAGRAM_RULES

    drawing: Drawing
    word: Word | None = None  # one that gave the diagram, kept only if it is not reduced
    loops: int = 0
    step: int = field(default=0, compare=False)
    hidden: frozenset[str] = field(default=frozenset(), compare=False)
    is_grey: bool = field(default=False, compare=False)
    until: int = field(default=0, compare=False)
    pin: int = field(default=0, compare=False)  # the number of an arrow, whose reason is shown
    twos: int = 0
    says_why: bool = field(default=False, compare=False)

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        hidden = frozenset(link.items("hide"))
        checked_layers(hidden - {"word"})
        is_grey = bool(link.number("grey", 0, 1, default=0))
        says_why = bool(link.number("why", 0, 1, default=0))
        page = cls(Drawing(1), hidden=hidden, is_grey=is_grey, says_why=says_why)
        size = link_size(link)
        if size and "d" not in link:
            page = page.showing(read_drawing(link.text("edges", ""), size, PAGE))
        else:
            page = page._typed(link.text("d", EXAMPLE_4_9), size, parsed=link.parsed)
        page = page.with_steps(link)
        if "pin" not in link:
            return page
        return replace(page, pin=link.number("pin", 0, len(page._arrows)))

    @property
    def steps(self) -> tuple[str, ...]:
        return tuple(step.name for step in proof.steps_of(self.drawing))

    @property
    def current_step(self) -> proof.Step:
        return proof.steps_of(self.drawing)[self.step]

    @property
    def menu(self) -> tuple[str, ...]:
        examples = pictures_of(self.drawing.type.family).examples
        return *examples.diagrams, *examples.of_any_size

    @property
    def _arrows(self) -> list[tuple[Region, Region]]:
        """Those that can be pinned, since they join two 1-regions."""
        diagram = self.drawing.diagram
        arrows = region_arrows(factor(diagram)) if diagram else []
        return [(tail, head) for tail, head in arrows if tail.is_shaded and head.is_shaded]

    def at_step(self, step: int) -> Self:
        """A new step unpins the arrow, whose reason would hide the step's caption."""
        page = super().at_step(step)
        return page if page.step == self.step else replace(page, pin=0)

    def chosen_type(self) -> CoxeterType:
        return self.drawing.type

    @property
    def can_be_asked(self) -> bool:
        return self.drawing.diagram is not None

    def question(self) -> Question:
        if (diagram := self.drawing.diagram) is None:
            raise InputError("Finish the diagram first.")
        return Practice.asking(FactorExercise.of(diagram))

    def work(self) -> DiagramWork | None:
        diagram = self.drawing.diagram
        return DiagramWork(diagram, self.loops, self.twos) if diagram else None

    def with_display_of(self, other: Page) -> Self:
        page = super().with_display_of(other)
        return page if page == other else replace(page, pin=self.pin)

    def pairs(self) -> Pairs:
        type, diagram = self.drawing.type, self.drawing.diagram
        if diagram is None or diagram.edges != self.drawing.edges:  # which have yet to fuse
            yield from [size_pair(type), ("edges", drawing_text(self.drawing))]
        elif self.word:
            yield "d", word_text(self.word, type=type)
            yield "k", link_strands(type)
        else:
            yield "d", product_text(Product(diagram, self.loops, self.twos))
        yield from self.step_pairs()
        yield "hide", ",".join(layer for layer in LAYER_SWITCHES if layer in self.hidden)
        yield "pin", self.pin or None
        yield "grey", 1 if self.is_grey else None
        yield "why", 1 if self.says_why else None

    def drawings(self) -> tuple[Drawing, ...]:
        return (self.drawing,)

    def after(self, name: str, action: Fields) -> Self:
        type, k = self.drawing.type, self.drawing.strands
        match name:
            case _ if name in EDITS:
                return self.showing(self.redrawn(name, action)[1])
            case "type":
                return self._typed(action.text("text"), current=k, parsed=action.parsed)
            case _ if name in RESIZES:
                return self.showing(self.drawing.resized(resized(name, action, type)))
            case "clear":
                return self.showing(Drawing(type))
            case "random":
                return self.showing(Drawing.of(type.family.random_diagram(type, SeededRandom())))
            case "example":
                examples = pictures_of(type.family).examples
                if (chosen := action.choice("value", self.menu)) in examples.diagrams:
                    return self._typed(examples.diagrams[chosen])
                return self.showing(Drawing.of(examples.of_any_size[chosen](k)))
            case "drop" | "lift":
                return self._with_block_moved(name, letter_of(action, type))
            case "step":
                return self.stepped(action)
            case "pin":
                return replace(self, pin=self._pinned(action))
            case "unpin":
                return replace(self, pin=0)
            case "layer":
                return replace(self, hidden=self.hidden ^ {action.choice("name", LAYER_SWITCHES)})
            case "grey":
                return replace(self, is_grey=not self.is_grey)
            case "why":
                return replace(self, says_why=not self.says_why, pin=0)
        raise unknown(name)

    def showing(
        self, drawing: Drawing, word: Word | None = None, loops: int = 0, twos: int = 0
    ) -> Self:
        """The page with another drawing, at the same step."""
        page = replace(self, drawing=drawing, word=word, loops=loops, twos=twos)
        return replace(Stepped.with_display_of(page, self), pin=0)

    def _pinned(self, action: Fields) -> int:
        """The number of the arrow with this key, or 0 to unpin it. With no key, the next one."""
        keys = [arrow_key(*arrow) for arrow in self._arrows]
        if "key" not in action:
            return self.pin % len(keys) + 1 if keys else 0
        number = keys.index(action.choice("key", keys)) + 1
        return 0 if number == self.pin else number

    def _product(self, reading: Reading) -> Self:
        diagram, loops, word, twos = reading
        if not diagram.type.family.is_finite:
            PAGE.letters.check(letter_count(diagram))
        is_longer = word is not None and len(word) > len(factor(diagram).word)
        return self.showing(Drawing.of(diagram), word if is_longer else None, loops, twos)

    def _typed(
        self, text: str, size: TypeOrStrands | None = None, current: int = 0, parsed: Parsed = None
    ) -> Self:
        """A text from the field comes with the `current` strands, and one from a link does not."""
        try:
            reading = read_diagram(text, size, PAGE, current or 1, parsed)
            return self._as_written(text, reading) or self._product(reading)
        except InputError:
            # A drawing is shown with what it lacks, if it can be drawn at all.
            with suppress(InputError):
                type = size if isinstance(size, CoxeterType) else None
                drawing = read_drawing(text, type, PAGE, current)
                fits = size in (None, drawing.type, drawing.strands)
                # With no dash, pairs of numbers are more likely a word or a permutation.
                is_meant = current and "-" in plain_characters(text)
                if fits and (is_meant or not drawing.type.family.is_default):
                    return self.showing(drawing)
            raise

    def _as_written(self, text: str, reading: Reading) -> Self | None:
        """A list of edges whose lands fuse is kept as it is, so that a step can show the fusing."""
        type = reading.diagram.type
        if type.family.has_land and not reading.loops:
            with suppress(InputError):
                if (drawing := read_drawing(text, type, PAGE)).diagram == reading.diagram:
                    return self.showing(drawing)
        return None

    def _with_block_moved(self, name: str, letter: int) -> Self:
        """The page after a block is dropped on the heap, or lifted off it."""
        if (diagram := self.drawing.diagram) is None:
            raise InputError("Finish the diagram first: it has no heap yet.")
        found = factor(diagram)
        word = (letter, *found.word)
        if name == "lift":
            if not found.rows or letter not in found.rows[0]:
                raise InputError(f"Column {letter} has no top block: one that nothing rests on.")
            place = found.word.index(letter)
            word = found.word[:place] + found.word[place + 1 :]
        PAGE.letters.check(len(word))
        return self._product(Reading.of(word_product(word, diagram.type), word))

    @classmethod
    def dialog(cls, name: str, page: Page, action: Fields) -> str:
        if not isinstance(page, Factor):
            raise unknown(name)
        listed = page._factorizations(action.page_number("value"))
        return render("factor/factorizations", list=listed)

    def view_to_save(self, action: Fields) -> View:
        """The page of the dialog's list is not in the link, so its button says which it is."""
        view = super().view_to_save(action)
        if "list" in action:
            self._factorizations(action.page_number("list")).add_to(view)
        return view

    def _factorizations(self, page: int) -> WordList:
        if (diagram := self.drawing.diagram) is None:
            raise InputError("Finish the diagram first: it has no factorizations yet.")
        return WordList(factor(diagram).word, diagram.type, page, "d")

    def view(self, screen: Screen) -> View:
        type, step = self.drawing.type, self.current_step
        look = proof.look_at(step, self.hidden, self.is_grey)
        is_deformed = step.frames or step == proof.STACK
        can_pin = "arrows" in look.layers and not (is_deformed or screen.is_disabled)
        if can_pin and self.pin:
            look = look._replace(pin=self._arrows[self.pin - 1])
        is_heapless = screen.is_staged and "heap" not in look.layers
        is_crowded = screen.is_presenting and type.strands > CROWDED and not is_heapless
        is_tall = is_crowded or screen.is_inset
        room = screen.room(
            ALONE if is_heapless else TALL if is_tall else WIDE, strands=type.strands
        )
        if screen.is_staged and not screen.is_narrow and step != proof.STACK:
            # A narrow box is enlarged by its own width, and not by that of the widest.
            room = room._replace(width=Box.within(room, type).scene("").width)
        view = View({"layers": LAYER_SWITCHES, "look": look, "can_pin": can_pin})
        view.values["is_moving"] = bool(step.frames)
        view.values["layout"] = "heapless" if is_heapless else "crowded" if is_crowded else ""
        if (diagram := self.drawing.diagram) is None:
            layers = PLAIN - (self.hidden & {"box"})
            scene = drawing_scene(self.drawing, Box.within(room, type), layers)
            view.canvases["diagram"] = Canvas(scene, room)
            view.pictures["Diagram"] = lambda: scene
            view.values["found"] = None
            return view
        found = factor(diagram)
        if step.frames:
            *earlier, scene = step.frames(diagram, Box.within(room, type), look)
            view.canvases["diagram"] = Canvas(scene, room, step.name, earlier)
        else:
            scene = proof.main_scene(diagram, step, look, room)
            view.canvases["diagram"] = Canvas(scene, room)
        view.pictures["Diagram"] = lambda: scene
        if "heap" in look.layers:
            phone = Room(350, min(250, 50 * len(found.rows) + 40))
            heap_room = phone if screen.is_narrow else TALL_HEAP if is_crowded else HEAP_ROOM
            heap = proof.heap_of(found, look, heap_room)
            motion = "fall" if step == proof.HEAP else ""
            view.canvases["heap"] = Canvas(heap, Room(340, min(heap_room.height, 230)), motion)
            view.pictures["Heap"] = lambda: heap
        view.pictures["Diagram, heap and word"] = partial(proof.figure, diagram, step, look)
        view.add_diagram(diagram)
        if step == proof.DIAGRAM:
            view.formulas["Diagram"] = view.formulas[view.subject]
        if "word" in look.layers:
            view.add_formula("Factorization", partial(of_factorization, found), stamp_of(diagram))
        view.documents["Beamer steps"] = partial(slides, diagram, self.hidden, self.is_grey)
        offers_why = self.step > 0 and not screen.is_disabled
        keys = iter(block_keys(found.word, type))
        view.values |= {
            "found": found,
            "has_arrow": lambda: bool(self._arrows),
            "rows": [
                (
                    row_ink(number, look.is_grey),
                    [subscripted("d", i) for i in row],
                    [*islice(keys, len(row))],
                )
                for number, row in enumerate(found.rows)
            ],
            "blocks": Counter(map(abs, type.with_cups(found.word))),
            "counted": lambda: group_element(found.word, type.graph).word_count(PAGE),
            "caption": step.caption(found, room),
            "why": pictures_of(type.family).why(step, found) if offers_why else "",
            "reason": pictures_of(type.family).reason(diagram, *look.pin) if look.pin else "",
            "collapse": captions.collapse(self.word, type, self.loops) if self.word else "",
        }
        return view

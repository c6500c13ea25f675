"""The Words page: a word of a Coxeter group, its moves, its heap and its reduced words."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice
from typing import Self

from tlviz.engine.cache import sized_cache
from tlviz.engine.coxeter.dictionary_order import first_word
from tlviz.engine.coxeter.group import group_element
from tlviz.engine.coxeter.heap import first_braid, gathered, normal_form
from tlviz.engine.coxeter.matsumoto import commutation_classes, reduced_words
from tlviz.engine.coxeter.moves import move_at, move_between, reduction
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram, word_product
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.family import Family
from tlviz.engine.diagrams.types import CoxeterType, checked_word
from tlviz.engine.errors import InputError
from tlviz.engine.families.a import A
from tlviz.engine.limits import LISTED_MOVES, PAGE
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.reader import read_word
from tlviz.notation.writer import word_text
from tlviz.scene.coxeter import matsumoto
from tlviz.scene.coxeter.heap import block_inks, block_keys, hasse_scene, heap_scene
from tlviz.scene.coxeter.words import coxeter_scene, wiring_scene
from tlviz.scene.diagrams.box import Box, Room
from tlviz.scene.diagrams.diagram import Look, diagram_scene
from tlviz.scene.diagrams.drawing import PLAIN
from tlviz.scene.families import pictures_of
from tlviz.scene.families.a import EXAMPLE_2_3
from tlviz.scene.shapes import Scene
from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.page import Stepped, example, unknown
from tlviz.ui.pager import Pager
from tlviz.ui.pages.words.tasks import RULES, WordWork
from tlviz.ui.sizes import RESIZES, letter_of, link_size, link_strands, resized
from tlviz.ui.view import Canvas, Screen, View
from tlviz.ui.word_list import WordList

ROOM = Room(330, 280)
CLASS_ROOM = Room(156, 130)
FIRST_PAGE = 12  # moves or heaps, where there are too many to show
MOST_BLOCKS = 2_000  # in all the heaps of classes together


@dataclass(frozen=True)
class Words(Stepped):
    route = "words"
    plots = ("diagram", "heap")
    purpose = "Reduce a word of swaps, and see its heaps."
    task_rules = RULES

    word: Word
    strands: int
    page: int = 1  # of the steps that reduce the word
    step: int = field(default=0, compare=False)
    until: int = field(default=0, compare=False)
    family: Family = A
    list_page: int = 1  # of the reduced words
    # Until a step is chosen, only the word and its heap are shown, though `step` is 0.
    is_opening: bool = field(default=True, compare=False)

    @classmethod
    def of(cls, word: Word, type: CoxeterType, page: int = 1, list_page: int = 1) -> Self:
        return cls(word, type.strands, page, family=type.family, list_page=list_page)

    @property
    def type(self) -> CoxeterType:
        return CoxeterType(self.family, self.strands)

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        size = link_size(link)
        text = link.text("w", "id" if size else EXAMPLE_2_3)
        word, type = read_word(text, size, PAGE, parsed=link.parsed)
        page = cls.of(word, type, link.page_number("page"), link.page_number("list"))
        is_opening = not any(name in link for name in ("step", "until", "page", "list"))
        return replace(page.with_steps(link), is_opening=is_opening)

    def pairs(self) -> Pairs:
        yield "w", word_text(self.word, "s", self.type)
        yield "k", link_strands(self.type)
        yield "step", None if self.is_opening else self.step
        yield "until", self.until or None
        yield "page", self.page if self.page > 1 else None
        yield "list", self.list_page if self.list_page > 1 else None

    def at_step(self, step: int) -> Self:
        return replace(super().at_step(step), is_opening=False)

    def link_to(self, word: Word) -> str:
        """The link to another word of this element, at the same step and page of the list."""
        return f"{self.route}#{replace(self, word=word, page=1, until=0, is_opening=False).link}"

    @property
    def steps(self) -> tuple[str, ...]:
        return (
            "Everything",
            "Wiring" if self.type.family.has_wiring_diagram else "Graph",
            "Heap",
            "Classes",
        )

    @property
    def menu(self) -> Mapping[str, str]:
        return pictures_of(self.type.family).examples.words

    def chosen_type(self) -> CoxeterType:
        return self.type

    def work(self) -> WordWork:
        return WordWork(self.word, self.type)

    def after(self, name: str, action: Fields) -> Self:
        word, type, list_page = self.word, self.type, 1
        match name:
            case "type":
                word, type = read_word(action.text("text"), None, PAGE, type.strands, action.parsed)
            case "example":
                word, type = read_word(example(action, self.menu))
            case _ if name in RESIZES:
                type = resized(name, action, type)
                if name == "family":  # 1̄ and 0 are each in one family, and Undo brings them back
                    word = tuple(filter(type.graph.has, word))
            case "add":
                word += (letter_of(action, type),)
            case "back":
                word = word[:-1]
            case "clear":
                word = ()
            case "random":
                rng, letters = SeededRandom(), type.graph.generators
                word = tuple(rng.choice(letters) for _ in range(type.strands + 1) if letters)
            case "move" | "letter":
                place = action.number("place", 0, len(word) - 1)
                move = move_between(word, place, type.graph)
                if name == "letter":
                    move = move_at(word, place, type.graph) or move_between(
                        word, place - 1, type.graph
                    )
                if not move:
                    raise InputError(
                        "No move is possible there: neighbouring generators do not commute."
                    )
                word, list_page = move.applied_to(word), self.list_page
            case "page":
                return replace(self, page=action.page_number("value"))
            case "list":
                return replace(self, list_page=action.page_number("value"))
            case "step":
                return self.stepped(action)
            case _:
                raise unknown(name)
        PAGE.letters.check(len(word))
        return self.of(*checked_word(word, type), list_page=list_page).with_display_of(self)

    def view(self, screen: Screen) -> View:
        word, type = self.word, self.type
        w = group_element(word, type.graph)
        steps = list(islice(reduction(word, type.graph), LISTED_MOVES.most + 1))
        is_cut_short = len(steps) > LISTED_MOVES.most
        reduced = word
        if is_cut_short:
            reduced = w.reduced_word
        elif steps:
            last_word, last_move = steps[-1]
            reduced = last_move.applied_to(last_word)
        product = word_product(word, type)
        view = View()
        view.values = {
            "permutation": w.one_line,
            "length": w.length,
            "moves": [move_between(word, place, type.graph) for place in range(len(word) - 1)],
            "letter_keys": block_keys(word, self.type, "letter"),
            "steps": steps,
            "pager": Pager.at(self.page, min(len(steps), LISTED_MOVES.most), FIRST_PAGE),
            "is_cut_short": is_cut_short,
            "reduced": reduced,
            "product": product,
            "monomial": factor(product.diagram).word,
        }
        if type.family.has_wiring_diagram:
            view.pictures["Wiring diagram"] = partial(
                wiring_scene, word, type.strands, ROOM, "letter"
            )
        view.pictures["Coxeter graph"] = partial(coxeter_scene, word, type, ROOM.width)
        if steps:
            element = "permutation" if type.family.has_wiring_diagram else "element"
            remark = f"The word is not reduced. This shows a reduced word for its {element}."
            view.remarks = dict.fromkeys(("Hasse diagram", "Graph"), remark)
        self._add_heap(view, reduced)
        self._add_classes(view, reduced)
        if self.step and self.steps[self.step] != "Heap":
            view.canvases.clear()
        return view

    def _add_heap(self, view: View, reduced: Word) -> None:
        type, word = self.type, reduced
        pink = range(0)  # the places of a braid's letters
        # Every reduced word that is not fully commutative can be commuted until it shows a braid.
        if braid := first_braid(reduced, type.graph):
            word, start = gathered(reduced, braid, type.graph)
            pink = range(start, start + len(braid))
        else:
            view.diagram = Diagram.from_word(word, type=type)
            look = Look(PLAIN | {"columns", "shading"})
            diagram = diagram_scene(view.diagram, Box.within(ROOM, type, most_repeat=1), look)
            diagram.targets = []
            view.canvases["diagram"] = Canvas(diagram, ROOM)
            view.pictures["Diagram"] = lambda: diagram
        inks = block_inks(word, pink=pink, graph=type.graph)
        name = "block" if pink else ""  # in the keys by which pointing lights a block up
        heap = heap_scene(word, type, ROOM, inks, name)
        view.canvases["heap"] = Canvas(heap, ROOM._replace(height=heap.height))
        view.pictures["Heap"] = lambda: heap
        view.pictures["Hasse diagram"] = partial(hasse_scene, word, type, ROOM, inks, name)
        if view.diagram:
            view.add_diagram(view.diagram)
        letters = zip(word, inks, block_keys(word, self.type, name), strict=True)
        view.values |= {"heap_word": word, "heap_letters": list(letters)}

    def _add_classes(self, view: View, reduced: Word) -> None:
        type = self.type
        listed = WordList(reduced, type, self.list_page, "s")
        words, classes = listed.count, _class_count(reduced, type)
        most = max(1, MOST_BLOCKS // max(len(reduced), 1))
        is_whole = classes is not None and classes <= min(most, matsumoto.MOST_CLASSES)
        shown = classes if is_whole else min(most, FIRST_PAGE)
        # The search starts from a word that depends on the element alone, and so do the numbers.
        first = first_word(reduced, type.graph)
        heaps = list(islice(commutation_classes(first, type.graph), shown))
        if words and words <= matsumoto.MOST_WORDS and len(reduced) <= matsumoto.LONGEST_WORD:
            graph = "words"
            every = list(reduced_words(reduced, type.graph))
            view.pictures["Graph"] = partial(matsumoto.word_graph, every, heaps, reduced, type)
        else:
            graph = "classes" if is_whole and len(heaps) > 1 else ""
            if graph:
                view.pictures["Graph"] = partial(matsumoto.class_graph, heaps, reduced, type)
        for number, heap in enumerate(heaps, 1):
            view.pictures[f"Class {number}"] = partial(_class_heap, heap, type)
        listed.add_to(view)
        view.values |= {"word_count": words, "class_count": classes, "graph": graph}
        view.values |= {"heaps": heaps, "is_whole": is_whole, "listed": listed}
        view.values["own_class"] = normal_form(reduced, type.graph)


@sized_cache(16)  # so that turning a page does not count again
def _class_count(reduced: Word, type: CoxeterType) -> int | None:
    return group_element(reduced, type.graph).class_count(PAGE)


def _class_heap(word: Word, type: CoxeterType) -> Scene:
    scene = heap_scene(word, type, CLASS_ROOM)
    scene.blocks = [block._replace(key="") for block in scene.blocks]
    scene.labels = [label._replace(key="") for label in scene.labels]
    return scene

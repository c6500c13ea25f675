"""The Words page: a word of the symmetric group, its moves, its heap and its reduced words."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice
from typing import Self

from tlviz.engine.chance import Chance
from tlviz.engine.coxeter.counting import class_count, reduced_word_count
from tlviz.engine.coxeter.heap import Heap, braids, gathered
from tlviz.engine.coxeter.matsumoto import commutation_classes, reduced_words
from tlviz.engine.coxeter.moves import move_at, move_between, reduction
from tlviz.engine.coxeter.permutation import (
    Permutation,
    is_fully_commutative,
    length,
    permutation_of,
    reduced_word,
)
from tlviz.engine.coxeter.word import Word, checked_word
from tlviz.engine.diagrams.diagram import Diagram, word_product
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.errors import InputError
from tlviz.engine.limits import LISTED_MOVES, PAGE
from tlviz.lessons.tasks import Work
from tlviz.notation.reader import read_word
from tlviz.notation.writer import word_text
from tlviz.scene import matsumoto
from tlviz.scene.box import Box, Room
from tlviz.scene.diagram import PLAIN, Look, diagram_scene
from tlviz.scene.heap import block_inks, block_keys, hasse_scene, heap_scene
from tlviz.scene.shapes import Scene
from tlviz.scene.words import coxeter_scene, wiring_scene
from tlviz.ui import examples
from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.page import (
    LAST_PAGE,
    Canvas,
    Pager,
    Screen,
    Stepped,
    View,
    example,
    link_strands,
    strand_count,
    unknown,
)

ROOM = Room(330, 280)
CLASS_ROOM = Room(156, 130)
FIRST_PAGE = 12  # words or heaps, where there are too many to show
MOST_BLOCKS = 2_000  # in all the heaps of classes together


@dataclass(frozen=True)
class Words(Stepped):
    route = "words"
    plots = ("diagram", "heap")
    purpose = "Reduce a word of swaps, and see its heaps."

    word: Word
    strands: int
    page: int = 1  # of the steps that reduce the word
    step: int = field(default=0, compare=False)
    until: int = field(default=0, compare=False)

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        strands = link_strands(link)
        text = link.text("w", "id" if strands else examples.EXAMPLE_2_3)
        word, k = read_word(text, strands, PAGE, heard=link.heard)
        return cls(word, k, link.number("page", 1, LAST_PAGE, default=1)).with_steps(link)

    def pairs(self) -> Pairs:
        yield from [("w", word_text(self.word, "s")), ("k", self.strands)]
        yield "page", self.page if self.page > 1 else None
        yield from self.step_pairs()

    @property
    def steps(self) -> tuple[str, ...]:
        return "Everything", "Wiring", "Heap", "Classes"

    def work(self) -> Work:
        return Work(*word_product(self.word, self.strands), self.word)

    def after(self, name: str, action: Fields) -> Self:
        word, k = self.word, self.strands
        match name:
            case "type":
                word, k = read_word(action.text("text"), None, PAGE, k, action.heard)
            case "example":
                word, k = read_word(example(action, examples.WORDS))
            case "strands":
                k = strand_count(action, k)
            case "add":
                word += (action.number("column", 1, k - 1),)
            case "back":
                word = word[:-1]
            case "clear":
                word = ()
            case "random":
                chance = Chance()
                word = tuple(1 + chance.below(k - 1) for _ in range(k + 1 if k > 1 else 0))
            case "move" | "letter":
                place = action.number("place", 0, len(word) - 1)
                move = move_between(word, place)
                if name == "letter":
                    move = move_at(word, place) or move_between(word, place - 1)
                if not move:
                    raise InputError(
                        "No move is possible there: neighbouring generators do not commute."
                    )
                word = move.applied_to(word)
            case "page":
                return replace(self, page=action.number("value", 1, LAST_PAGE))
            case "step":
                return self.stepped(action)
            case _:
                raise unknown(name)
        PAGE.letters.check(len(word))
        return type(self)(*checked_word(word, k)).looking_like(self)

    def view(self, screen: Screen) -> View:
        word, k = self.word, self.strands
        w = permutation_of(word, k)
        steps = list(islice(reduction(word), LISTED_MOVES.most + 1))
        is_cut_short = len(steps) > LISTED_MOVES.most
        reduced = steps[-1][1].applied_to(steps[-1][0]) if steps else word
        reduced = reduced_word(w) if is_cut_short else reduced
        product = word_product(word, k)
        view = View()
        view.values = {
            "menu": list(examples.WORDS),
            "permutation": w,
            "length": length(w),
            "moves": [move_between(word, place) for place in range(len(word) - 1)],
            "letter_keys": block_keys(word, "letter"),
            "steps": steps,
            "pager": Pager.at(self.page, min(len(steps), LISTED_MOVES.most), FIRST_PAGE),
            "is_cut_short": is_cut_short,
            "reduced": reduced,
            "product": product,
            "monomial": factor(product.diagram).word,
        }
        view.pictures = {
            "Wiring diagram": partial(wiring_scene, word, k, ROOM, name="letter"),
            "Coxeter graph": partial(coxeter_scene, word, k, ROOM.width),
        }
        if steps:
            remark = "The word is not reduced. This shows a reduced word for its permutation."
            view.remarks = dict.fromkeys(("Hasse diagram", "Graph"), remark)
        self._add_heap(view, w, reduced)
        self._add_classes(view, w, reduced)
        return view

    def _add_heap(self, view: View, w: Permutation, reduced: Word) -> None:
        k, word, pink = self.strands, reduced, range(0)
        if is_fully_commutative(w):
            view.diagram = Diagram.from_word(word, k)
            look = Look(PLAIN | {"columns", "shading"})
            diagram = diagram_scene(view.diagram, Box.within(ROOM, k), look)
            diagram.targets = []
            view.canvases["diagram"] = Canvas(diagram, ROOM)
            view.pictures["Diagram"] = lambda: diagram
        else:
            # Every reduced word of such an element can be commuted until it shows a braid.
            word, start = gathered(reduced, braids(reduced)[0])
            pink = range(start, start + 3)
        inks, name = block_inks(word, pink=pink), "block" if pink else ""
        heap = heap_scene(word, k, ROOM, inks, name)
        view.canvases["heap"] = Canvas(heap, ROOM._replace(height=heap.height))
        view.pictures["Heap"] = lambda: heap
        view.pictures["Hasse diagram"] = partial(hasse_scene, word, k, ROOM, inks, name)
        letters = zip(word, inks, block_keys(word, name), strict=True)
        view.values |= {"heap_word": word, "heap_letters": list(letters)}

    def _add_classes(self, view: View, w: Permutation, reduced: Word) -> None:
        k = self.strands
        words, classes = reduced_word_count(w, PAGE), class_count(w, PAGE)
        most = max(1, MOST_BLOCKS // max(len(reduced), 1))
        is_whole = classes is not None and classes <= min(most, matsumoto.MOST_CLASSES)
        heaps = list(
            islice(commutation_classes(reduced), classes if is_whole else min(most, FIRST_PAGE))
        )
        if words and words <= matsumoto.MOST_WORDS and len(reduced) <= matsumoto.LONGEST_WORD:
            graph = "words"
            listed: list[Word] = list(reduced_words(w))
            view.pictures["Graph"] = partial(matsumoto.word_graph, listed, heaps, reduced, k)
        else:
            graph = "classes" if is_whole and len(heaps) > 1 else ""
            listed = list(islice(reduced_words(w), min(most, FIRST_PAGE)))
            if graph:
                view.pictures["Graph"] = partial(matsumoto.class_graph, heaps, reduced, k)
        for number, heap in enumerate(heaps, 1):
            view.pictures[f"Class {number}"] = partial(_class_heap, heap, k)
        view.values |= {"word_count": words, "class_count": classes, "graph": graph}
        view.values |= {"heaps": heaps, "is_whole": is_whole, "listed": listed}


def _class_heap(heap: Heap, strands: int) -> Scene:
    scene = heap_scene(heap.word, strands, CLASS_ROOM)
    scene.blocks = [block._replace(key="") for block in scene.blocks]
    scene.labels = [label._replace(key="") for label in scene.labels]
    return scene

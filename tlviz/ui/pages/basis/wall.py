"""The wall of the chosen diagrams, one page at a time."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from tlviz.engine.basis.query import Query, Values
from tlviz.engine.basis.statistics import Monomial
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams import basis
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.limits import PAGE
from tlviz.engine.progress import with_progress
from tlviz.engine.work import charge
from tlviz.notation.formula import listed
from tlviz.render.tables import diagram_rows
from tlviz.scene.algebra.sums import MOST_TERMS
from tlviz.scene.coxeter.heap import heap_scene
from tlviz.scene.diagrams.box import Room
from tlviz.scene.diagrams.drawing import thumbnail, thumbnail_box
from tlviz.scene.shapes import Scene, sheet
from tlviz.ui.pager import Pager
from tlviz.ui.pages.basis import answers
from tlviz.ui.sheets import filling
from tlviz.ui.view import View

Listed = tuple[Monomial, Values]


class Listing(NamedTuple):
    """Diagrams in an order, each with its values of some statistics."""

    type: CoxeterType
    total: int
    names: Sequence[str]
    at: Callable[[int], Listed]


def sorted_listing(query: Query, sort: str = "length", is_descending: bool = False) -> Listing:
    places = answers.chosen(query, sort, is_descending)
    names = [*dict.fromkeys([sort, *query.names])]
    columns = [answers.column(query.candidates, name) for name in names]

    def at(n: int) -> Listed:
        return answers.monomial_at(query, places[n]), tuple(own[places[n]] for own in columns)

    return Listing(query.type, len(places), names, at)


def indexed_listing(query: Query) -> Listing | None:
    """The diagrams in their family's own order, if each can be found without listing the others.

    That is so for a whole basis, and for one cell.
    """
    family, k = type = query.type
    diagram_at: Callable[[int], Diagram]
    match query.where:
        case () if family.is_finite:
            total, diagram_at = family.dimension(type), partial(family.diagram_at, type=type)
        case [("through", "=", t)] if family.has_link_states:
            total = basis.count(k, t) if t in basis.propagating_numbers(k) else 0
            diagram_at = partial(basis.diagram_at, strands=k, propagating=t)
        case _:
            return None

    def at(n: int) -> Listed:
        word = factor(diagram_at(n)).word
        return Monomial(word, type), (len(word),)

    return Listing(type, total, ["length"], at)


class Card(NamedTuple):
    title: str  # of its picture
    diagram: Diagram
    word: Word
    value: int  # of the statistic by which it is sorted


def add_wall(view: View, listing: Listing, page: int, shows_heaps: bool, shape: float) -> None:
    """`shape` is the width of its place over its height."""
    pager, cards = Pager.at(page, listing.total, MOST_TERMS), []
    size, pictures = thumbnail_box(listing.type).scene(""), {}
    for place in pager.places:
        monomial, values = listing.at(place)
        title = f"{'Heap' if shows_heaps else 'Diagram'} {place + 1}"
        cards.append(Card(title, diagram := monomial.diagram, monomial.word, values[0]))
        pictures[title] = (
            partial(_heap, monomial, size) if shows_heaps else partial(thumbnail, diagram)
        )
    captions = 40 if listing.names[0] == "length" else 56  # their height
    fill = size.width, *filling([size.width + 21] * len(cards), size.height + captions, shape)
    view.values |= {"pager": pager, "cards": cards, "fill": fill, "sorted_by": listing.names[0]}
    if cards:
        view.pictures["Gallery"] = lambda: sheet([picture() for picture in pictures.values()])
    view.pictures |= pictures
    if cards and not shows_heaps:
        before, after = ["…"] * (pager.number > 1), ["…"] * (pager.number < pager.last)
        view.formulas["Gallery"] = partial(
            listed, [*before, *(card.diagram for card in cards), *after]
        )
        view.formulas |= {card.title: partial(listed, [card.diagram]) for card in cards}
    view.add_table("The list", lambda: diagram_rows(_all(listing), listing.names))


def _heap(monomial: Monomial, size: Scene) -> Scene:
    """Its heap, in as much room as its diagram would take."""
    heap = heap_scene(monomial.word, monomial.type, Room(size.width, size.height), letter="d")
    heap.width, heap.height = size.width, size.height
    return heap


def _all(listing: Listing) -> Iterator[Listed]:
    PAGE.basis.check(listing.total)
    charge(listing.total * 4 * (listing.type.strands + listing.type.family.product_cost))
    return map(listing.at, with_progress(range(listing.total), listing.total))

"""The factorization of a diagram, read off its 1-regions (Theorem 4.7)."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import chain

from tlviz.engine.coxeter.heap import Heap, contacts
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.columns import Columns, Region
from tlviz.engine.diagrams.diagram import Diagram, Product, marked_product
from tlviz.engine.errors import InputError
from tlviz.engine.families.rule import letter_count, rows_by_rule
from tlviz.engine.limits import ENGINE


@dataclass(frozen=True, slots=True, repr=False)
class Factorization:
    """A diagram and the rows of its canonical heap. `factor` makes it."""

    diagram: Diagram
    rows: tuple[Word, ...]

    @property
    def word(self) -> Word:
        """The simple factors, in Cartier–Foata form."""
        return tuple(chain.from_iterable(self.rows))

    @property
    def heap(self) -> Heap:
        return Heap(self.word, type=self.diagram.type)

    @property
    def arrows(self) -> tuple[tuple[int, int], ...]:
        """The arrows of G_d, as pairs of 0-based places in `word`, which labels them as G_d^S."""
        if not self.diagram.type.is_a:
            return tuple(contacts(self.word, self.diagram.type))
        columns = Columns.of(self.diagram)
        places = {region: place for place, region in enumerate(shaded_regions(self.word))}
        return tuple(
            sorted(
                (place, places[successor])
                for region, place in places.items()
                for successor in columns.successors(region)
            )
        )

    def __repr__(self) -> str:
        return f"factor({self.diagram!r})"


def factor(diagram: Diagram) -> Factorization:
    """Factor a diagram into simple diagrams, in O(k + letters).

    >>> f = factor(Diagram([(1, 2), (3, 4), (5, -1), (-2, -5), (-3, -4)]))
    >>> f.word, f.rows
    ((1, 3, 2, 4, 3), ((1, 3), (2, 4), (3,)))
    """
    if not diagram.type.is_a:
        return _by_rule(diagram)
    columns = Columns.of(diagram)
    ENGINE.letters.check(sum(columns.edge_counts) // 2)
    levels = _levels(columns)
    height = max((column[-1] + 1 for column in levels if column), default=0)
    rows: list[list[int]] = [[] for _ in range(height)]
    for letter, column in enumerate(levels):
        for level in column:
            rows[level].append(letter)
    return Factorization(diagram, tuple(map(tuple, rows)))


def _by_rule(diagram: Diagram) -> Factorization:
    """The other types have no theorem, so the word is multiplied back."""
    ENGINE.letters.check(letter_count(diagram))
    found = Factorization(diagram, rows_by_rule(diagram))
    if marked_product(found.word, diagram.type) != Product(diagram, 0, 0):
        raise InputError("This is no basis diagram: the rule’s word does not multiply back to it.")
    return found


def _levels(columns: Columns) -> list[list[int]]:
    """For each column, the heap rows of its 1-regions from north to south.

    A region's row is the length of the longest path of G_d that ends in it. In the checkerboard
    (Remark 4.6) a step left and then right can be traded for a step right and then left, so some
    longest path takes all its steps to the right first. One sweep each way therefore finds it.
    """
    counts, shifts = columns.edge_counts, columns.shifts
    levels: list[list[int]] = [[]] * len(counts)
    for i in columns.numbers:
        if counts[i]:
            # Each 1-region has an arrow from the left, unless it is first and node i opens it.
            skipped = [0] * (shifts[i] > 0)
            pointing = levels[i - 1][: counts[i] // 2 - len(skipped)]
            levels[i] = skipped + [level + 1 for level in pointing]
    for i in reversed(columns.numbers):
        if counts[i]:
            first = int(shifts[i + 1] < 0)
            pairs = zip(levels[i][first:], levels[i + 1], strict=False)
            levels[i][first:] = [own if own > other else other + 1 for own, other in pairs]
    return levels


def shaded_regions(word: Word) -> list[Region]:
    """The 1-region of each letter of a reduced factorization."""
    depths: dict[int, int] = {}
    regions = []
    for column in map(abs, word):
        depths[column] = depth = depths.get(column, -1) + 2
        regions.append(Region(column, depth))
    return regions


def graph(found: Factorization) -> list[tuple[Region, Region]]:
    """Each R → R′ of G_d, column by column."""
    if found.diagram.type.is_a:
        return Columns.of(found.diagram).arrows
    regions = shaded_regions(found.word)
    return sorted((regions[tail], regions[head]) for tail, head in found.arrows)

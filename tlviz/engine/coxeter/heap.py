"""Heaps of words (Section 2.3)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain

from tlviz.engine.coxeter.word import Word, checked_word
from tlviz.engine.diagrams.types import ANY_A, CoxeterType, named_type


@dataclass(frozen=True, slots=True, init=False, repr=False)
class Heap:
    """The canonical heap of a word: the first letter on top, and each block as high as it can go.

    Two words have equal heaps when commutations turn one into the other.

    >>> Heap([2, 3, 4, 1, 2]).rows, Heap([1, -1, 2], type="D4").rows
    (((2,), (1, 3), (2, 4)), ((-1, 1), (2,)))
    """

    rows: tuple[Word, ...]
    _type: CoxeterType

    def __init__(self, word: Iterable[int], *, type: str | CoxeterType = ANY_A) -> None:
        word, type = checked_word(word, named_type(type))
        object.__setattr__(self, "rows", rows_of(word, type))
        object.__setattr__(self, "_type", ANY_A if type.is_a else type)

    @property
    def word(self) -> Word:
        """The Cartier–Foata form: the rows from the top down, each from left to right."""
        return tuple(chain.from_iterable(self.rows))

    def __repr__(self) -> str:
        type = "" if self._type.is_a else f", type='{self._type}'"
        return f"Heap({list(self.word)}{type})"


def type_of(heap: Heap) -> CoxeterType:
    """In type A, the smallest that fits."""
    return checked_word(heap.word, None if heap._type.is_a else heap._type)[1]


def _neighbours(word: Word, type: CoxeterType) -> dict[int, tuple[int, ...]]:
    return {s: type.neighbours(s) for s in set(word)}


def rows_of(word: Word, type: CoxeterType) -> tuple[Word, ...]:
    levels = row_numbers(word, type)
    rows: list[list[int]] = [[] for _ in range(max(levels, default=-1) + 1)]
    for letter, level in zip(word, levels, strict=True):
        rows[level].append(letter)
    return tuple(tuple(sorted(row)) for row in rows)


def row_numbers(word: Word, type: CoxeterType = ANY_A) -> list[int]:
    """For each letter, the 0-based row of its block."""
    near = _neighbours(word, type)
    lowest = dict.fromkeys(chain(near, *near.values()), -1)
    rows = []
    for s in word:
        row = lowest[s]
        for t in near[s]:
            if lowest[t] > row:
                row = lowest[t]
        lowest[s] = row = row + 1
        rows.append(row)
    return rows


def contacts(word: Word, type: CoxeterType = ANY_A) -> list[tuple[int, int]]:
    """Each block and the next that it does not commute with, as (upper, lower) places."""
    near, last, edges = _neighbours(word, type), dict[int, int](), []
    for place, s in enumerate(word):
        above = [last[t] for t in near[s] if last.get(t, -1) > last.get(s, -1)]
        if not above and s in last:
            above = [last[s]]
        edges += [(upper, place) for upper in above]
        last[s] = place
    return sorted(edges)


def covers(word: Word, type: CoxeterType = ANY_A) -> list[tuple[int, int]]:
    """The edges of the heap's Hasse diagram, as (upper, lower) places in the word.

    Round a cylinder, a longer chain may join two blocks that are in contact.

    >>> covers((2, 1, 3, 2))
    [(0, 1), (0, 2), (1, 3), (2, 3)]
    """
    below, edges = [0] * len(word), []  # for each place, a bit for each place under it
    for upper, lower in sorted(contacts(word, type), key=lambda edge: (-edge[0], edge[1])):
        if not below[upper] >> lower & 1:
            below[upper] |= below[lower] | 1 << lower
            edges.append((upper, lower))
    return sorted(edges)


def braids(word: Word, type: CoxeterType = ANY_A) -> Iterator[tuple[int, ...]]:
    """The places of each sts, or stst across a 4-bond, that commutations can bring together.

    In sts, consecutive blocks of one letter have a single block between them (Figure 3).
    """
    near, last = _neighbours(word, type), dict[int, int]()
    between: dict[int, list[int]] = {}
    started: dict[tuple[int, int], int] = {}  # the first place of sts, by its other two
    for place, s in enumerate(word):
        if s in last and len(between[s]) == 1:
            first, middle = last[s], between[s][0]
            if type.bond(s, word[middle]) == 3:
                yield first, middle, place
            else:
                started[middle, place] = first
                if (first, middle) in started:
                    yield started[first, middle], first, middle, place
        last[s], between[s] = place, []
        for t in near[s]:
            between.setdefault(t, []).append(place)


def first_braid(word: Word, type: CoxeterType = ANY_A) -> tuple[int, ...]:
    return next(braids(word, type), ())


def gathered(word: Word, braid: tuple[int, ...], type: CoxeterType = ANY_A) -> tuple[Word, int]:
    """A word with the same heap in which the braid is a subword, and the place where it starts.

    >>> gathered((1, 2, 3, 4, 5, 2), (1, 2, 5))
    ((1, 2, 3, 2, 4, 5), 1)
    """
    first, *_, last = braid
    before, after = list(word[:first]), []
    below = {word[first]}  # the letters of the blocks that hang under the first one
    for place in range(first + 1, last):
        s = word[place]
        if below.isdisjoint((s, *type.neighbours(s))):
            before.append(s)
        else:
            below.add(s)
            if place not in braid:
                after.append(s)
    return (*before, *(word[place] for place in braid), *after, *word[last + 1 :]), len(before)

"""Heaps of words (Section 2.3)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain

from tlviz.engine.coxeter.word import Word, checked_word


@dataclass(frozen=True, slots=True, init=False, repr=False)
class Heap:
    """The canonical heap of a word: the first letter on top, and each block as high as it can go.

    Two words have equal heaps when commutations turn one into the other.

    >>> Heap([2, 3, 4, 1, 2]).rows
    ((2,), (1, 3), (2, 4))
    """

    rows: tuple[Word, ...]

    def __init__(self, word: Iterable[int]) -> None:
        word, _ = checked_word(word)
        levels = row_numbers(word)
        rows: list[list[int]] = [[] for _ in range(max(levels, default=-1) + 1)]
        for letter, level in zip(word, levels, strict=True):
            rows[level].append(letter)
        object.__setattr__(self, "rows", tuple(tuple(sorted(row)) for row in rows))

    @property
    def word(self) -> Word:
        """The Cartier–Foata form: the rows from the top down, each from left to right."""
        return tuple(chain.from_iterable(self.rows))

    def __repr__(self) -> str:
        return f"Heap({list(self.word)})"


def row_numbers(word: Word) -> list[int]:
    """For each letter, the 0-based row of its block."""
    lowest: dict[int, int] = {}
    rows = []
    for i in word:
        lowest[i] = 1 + max(lowest.get(i - 1, -1), lowest.get(i, -1), lowest.get(i + 1, -1))
        rows.append(lowest[i])
    return rows


def covers(word: Word) -> list[tuple[int, int]]:
    """The edges of the heap's Hasse diagram, as (upper, lower) places in the word.

    >>> covers((2, 1, 3, 2))
    [(0, 1), (0, 2), (1, 3), (2, 3)]
    """
    last: dict[int, int] = {}
    edges = []
    for place, i in enumerate(word):
        above = [last[j] for j in (i - 1, i + 1) if last.get(j, -1) > last.get(i, -1)]
        if not above and i in last:
            above = [last[i]]
        edges += [(upper, place) for upper in above]
        last[i] = place
    return sorted(edges)


def braids(word: Word) -> list[tuple[int, int, int]]:
    """The places of each i, i±1, i that commutations can bring together.

    Those are consecutive blocks in one column with a single block between them (Figure 3).
    """
    last: dict[int, int] = {}
    between: dict[int, list[int]] = {}
    found = []
    for place, i in enumerate(word):
        if i in last and len(between[i]) == 1:
            found.append((last[i], between[i][0], place))
        last[i], between[i] = place, []
        for j in (i - 1, i + 1):
            between.setdefault(j, []).append(place)
    return found


def gathered(word: Word, braid: tuple[int, int, int]) -> tuple[Word, int]:
    """A word with the same heap in which the braid is a subword, and the place where it starts.

    >>> gathered((1, 2, 3, 4, 5, 2), (1, 2, 5))
    ((1, 2, 3, 2, 4, 5), 1)
    """
    first, middle, last = braid
    before, after = list(word[:first]), []
    below = {word[first]}  # the columns of the blocks that hang under the first one
    for place in range(first + 1, last):
        i = word[place]
        if below.isdisjoint((i - 1, i, i + 1)):
            before.append(i)
        else:
            below.add(i)
            if place != middle:
                after.append(i)
    return (*before, *(word[place] for place in braid), *after, *word[last + 1 :]), len(before)

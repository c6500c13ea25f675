"""Heaps of words (Section 2.3)."""

from collections.abc import Iterator
from itertools import chain

from tlviz.engine.coxeter.graph import ANY_PATH, CoxeterGraph
from tlviz.engine.coxeter.word import Rows, Word
from tlviz.engine.work import charge


def _neighbours(word: Word, graph: CoxeterGraph) -> dict[int, tuple[int, ...]]:
    return {s: graph.neighbours(s) for s in set(word)}


def rows_of(word: Word, graph: CoxeterGraph = ANY_PATH) -> Rows:
    """The canonical heap: the first letter is on top, and each block as high as it can go."""
    levels = row_numbers(word, graph)
    rows: list[list[int]] = [[] for _ in range(max(levels, default=-1) + 1)]
    for letter, level in zip(word, levels, strict=True):
        rows[level].append(letter)
    return tuple(tuple(sorted(row)) for row in rows)


def word_of(rows: Rows) -> Word:
    return tuple(chain.from_iterable(rows))


def normal_form(word: Word, graph: CoxeterGraph = ANY_PATH) -> Word:
    """The Cartier–Foata form, which two words share if commutations turn one into the other.

    >>> normal_form((2, 3, 4, 1, 2))
    (2, 1, 3, 2, 4)
    """
    return word_of(rows_of(word, graph))


def row_numbers(word: Word, graph: CoxeterGraph = ANY_PATH) -> list[int]:
    """For each letter, the 0-based row of its block."""
    charge(4 * len(word))
    near = _neighbours(word, graph)
    lowest = dict.fromkeys(chain(near, *near.values()), -1)
    rows = []
    for s in word:
        row = lowest[s]
        for t in near[s]:
            if lowest[t] > row:
                row = lowest[t]
        lowest[s] = row + 1
        rows.append(row + 1)
    return rows


def contacts(word: Word, graph: CoxeterGraph = ANY_PATH) -> list[tuple[int, int]]:
    """The pairs of blocks of which one rests on the other, as (upper, lower) places in the word."""
    near, edges = _neighbours(word, graph), []
    last: dict[int, int] = {}  # the place of each letter's latest block
    for place, s in enumerate(word):
        above = [last[t] for t in near[s] if last.get(t, -1) > last.get(s, -1)]
        if not above and s in last:
            above = [last[s]]
        edges += [(upper, place) for upper in above]
        last[s] = place
    return sorted(edges)


def covers(word: Word, graph: CoxeterGraph = ANY_PATH) -> list[tuple[int, int]]:
    """The edges of the heap's Hasse diagram, as (upper, lower) places in the word.

    If the graph has a cycle, a longer chain may join two blocks that are in contact.

    >>> covers((2, 1, 3, 2))
    [(0, 1), (0, 2), (1, 3), (2, 3)]
    """
    below, edges = [0] * len(word), []  # for each place, the places under it, as a bit set
    for upper, lower in sorted(contacts(word, graph), key=lambda edge: (-edge[0], edge[1])):
        if not below[upper] >> lower & 1:
            below[upper] |= below[lower] | 1 << lower
            edges.append((upper, lower))
    return sorted(edges)


def braids(word: Word, graph: CoxeterGraph = ANY_PATH) -> Iterator[tuple[int, ...]]:
    """The places of each sts, or stst across a 4-bond, that commutations can bring together.

    In sts, consecutive blocks of one letter have a single block between them (Figure 3).
    """
    near = _neighbours(word, graph)
    last: dict[int, int] = {}  # the place of each letter's latest block
    between: dict[int, list[int]] = {}  # the places of its neighbours since then
    started: dict[tuple[int, int], int] = {}  # the first place of sts, by its other two
    for place, s in enumerate(word):
        if s in last and len(between[s]) == 1:
            first, middle = last[s], between[s][0]
            if graph.bond(s, word[middle]) == 3:
                yield first, middle, place
            else:
                started[middle, place] = first
                if (first, middle) in started:
                    yield started[first, middle], first, middle, place
        last[s], between[s] = place, []
        for t in near[s]:
            between.setdefault(t, []).append(place)


def first_braid(word: Word, graph: CoxeterGraph = ANY_PATH) -> tuple[int, ...]:
    return next(braids(word, graph), ())


def gathered(
    word: Word, braid: tuple[int, ...], graph: CoxeterGraph = ANY_PATH
) -> tuple[Word, int]:
    """A word with the same heap in which the braid is a subword, and the place where it starts.

    >>> gathered((1, 2, 3, 4, 5, 2), (1, 2, 5))
    ((1, 2, 3, 2, 4, 5), 1)
    """
    first, *_, last = braid
    before, after = list(word[:first]), []
    below = {word[first]}  # the letters of the blocks that hang under the first one
    for place in range(first + 1, last):
        s = word[place]
        if below.isdisjoint((s, *graph.neighbours(s))):
            before.append(s)
        else:
            below.add(s)
            if place not in braid:
                after.append(s)
    return (*before, *(word[place] for place in braid), *after, *word[last + 1 :]), len(before)

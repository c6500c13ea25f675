"""The Coxeter group W(A_n), as permutations in one-line form (Section 2.1)."""

from collections.abc import Iterator
from itertools import combinations

from tlviz.engine.coxeter.word import Word

Permutation = tuple[int, ...]


def permutation_of(word: Word, strands: int) -> Permutation:
    """Start from 1 … k and, for each letter i in turn, swap places i and i+1.

    >>> permutation_of((1, 2), strands=3)
    (2, 3, 1)
    """
    line = list(range(1, strands + 1))
    for i in word:
        line[i - 1], line[i] = line[i], line[i - 1]
    return tuple(line)


def swapped(w: Permutation, i: int) -> Permutation:
    """The product w s_i."""
    return (*w[: i - 1], w[i], w[i - 1], *w[i + 1 :])


def inverse(w: Permutation) -> Permutation:
    places = [0] * len(w)
    for place, value in enumerate(w, 1):
        places[value - 1] = place
    return tuple(places)


def descents(w: Permutation) -> list[int]:
    """The letters that a reduced word for w can end in."""
    return [i for i in range(1, len(w)) if w[i - 1] > w[i]]


def code(w: Permutation) -> list[int]:
    """For each place, how many smaller values stand to its right, in O(k log k)."""
    tree = [0] * (len(w) + 1)  # a Fenwick tree of the values passed so far
    counts = []
    for value in reversed(w):
        smaller, index = 0, value
        while index:
            smaller += tree[index]
            index &= index - 1
        counts.append(smaller)
        while value < len(tree):
            tree[value] += 1
            value += value & -value
    return counts[::-1]


def length(w: Permutation) -> int:
    """The number of letters in a reduced word, which is the number of inversions."""
    return sum(code(w))


def inversions(w: Permutation) -> list[tuple[int, int]]:
    """The pairs of values that stand in the wrong order.

    >>> inversions((2, 3, 1))
    [(2, 1), (3, 1)]
    """
    return [(a, b) for a, b in combinations(w, 2) if a > b]


def cancelling(word: Word) -> tuple[int, int] | None:
    """The first two places whose letters swap the same two values. A reduced word has none.

    >>> cancelling((1, 2, 1, 2))
    (0, 3)
    """
    line = list(range(max(word, default=0) + 2))
    swaps: dict[frozenset[int], int] = {}
    for place, i in enumerate(word):
        if (first := swaps.setdefault(frozenset(line[i : i + 2]), place)) != place:
            return first, place
        line[i], line[i + 1] = line[i + 1], line[i]
    return None


def swapped_by(word: Word, place: int, strands: int) -> list[int]:
    """The two values that the letter at this place swaps, the smaller first."""
    i = word[place]
    return sorted(permutation_of(word[:place], strands)[i - 1 : i + 1])


def reduced_word(w: Permutation) -> Word:
    """One reduced word: bring each value in turn to its place, from the right."""
    return tuple(i for place, far in enumerate(code(w)) for i in range(place + far, place, -1))


def is_fully_commutative(w: Permutation) -> bool:
    """Whether w avoids 321: the values that are not a maximum so far must increase.

    >>> is_fully_commutative((2, 3, 1)), is_fully_commutative((3, 2, 1))
    (True, False)
    """
    highest = second = 0
    for value in w:
        if value < second:
            return False
        highest, second = (value, second) if value > highest else (highest, value)
    return True


def components(w: Permutation) -> Iterator[Permutation]:
    """The parts of w that commute with one another, each renumbered from 1. Fixed points drop."""
    start = highest = 0
    for place, value in enumerate(w, 1):
        highest = max(highest, value)
        if highest == place:
            if place - start > 1:
                yield tuple(v - start for v in w[start:place])
            start = place

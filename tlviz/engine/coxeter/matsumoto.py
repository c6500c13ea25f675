"""The reduced words of an element, its commutation classes, and the moves between them."""

from collections import deque
from collections.abc import Iterator

from tlviz.engine.coxeter.heap import Heap, braids, gathered
from tlviz.engine.coxeter.moves import Move, Relation, move_at
from tlviz.engine.coxeter.permutation import Permutation, descents, inverse, swapped
from tlviz.engine.coxeter.word import Word


def reduced_words(w: Permutation) -> Iterator[Word]:
    """The reduced words in dictionary order, each found only when it is asked for.

    >>> list(reduced_words((3, 2, 1)))
    [(1, 2, 1), (2, 1, 2)]
    """
    rest, word = inverse(w), []
    choices = descents(rest)
    while True:
        while choices:
            word.append(choices[0])
            rest = swapped(rest, choices[0])
            choices = descents(rest)
        yield tuple(word)
        while not choices:
            if not word:
                return
            last = word.pop()
            rest = swapped(rest, last)
            choices = [i for i in descents(rest) if i > last]


def neighbours(word: Word) -> Iterator[tuple[Word, Relation]]:
    """The words that are one move away."""
    for place in range(len(word)):
        if move := move_at(word, place):
            yield move.applied_to(word), move.relation


def neighbouring_classes(heap: Heap) -> Iterator[Heap]:
    """The commutation classes that are one braid move away."""
    word = heap.word
    for braid in braids(word):
        together, place = gathered(word, braid)
        yield Heap(Move(Relation.BRAID, place).applied_to(together))


def commutation_classes(reduced: Word) -> Iterator[Heap]:
    """A heap for each class, this word's first. Braid moves reach them all (Matsumoto)."""
    waiting = deque([Heap(reduced)])
    seen = set(waiting)
    yield waiting[0]
    while waiting:
        for heap in neighbouring_classes(waiting.popleft()):
            if heap not in seen:
                seen.add(heap)
                waiting.append(heap)
                yield heap

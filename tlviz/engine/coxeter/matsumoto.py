"""The reduced words of an element, its commutation classes, and the moves between them."""

from collections import deque
from collections.abc import Iterator

from tlviz.engine.coxeter.heap import Heap, braids, gathered, type_of
from tlviz.engine.coxeter.moves import Move, Relation, move_at
from tlviz.engine.coxeter.numbers_game import NumbersGame, descents
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.types import ANY_A, CoxeterType


def reduced_words(word: Word, type: CoxeterType = ANY_A) -> Iterator[Word]:
    """The reduced words of a word's element, in dictionary order. Each is found when asked for.

    >>> list(reduced_words((2, 1, 2)))
    [(1, 2, 1), (2, 1, 2)]
    """
    game, start = NumbersGame(word, type), []
    rest = game.after(reversed(word))  # the inverse of what is left to write
    choices = descents(rest)
    while True:
        while choices:
            start.append(choices[0])
            game.fire(rest, choices[0])
            choices = descents(rest)
        yield tuple(start)
        while not choices:
            if not start:
                return
            game.fire(rest, last := start.pop())
            choices = [s for s in descents(rest) if s > last]


def neighbours(word: Word, type: CoxeterType = ANY_A) -> Iterator[tuple[Word, Relation]]:
    """The words that are one move away."""
    for place in range(len(word)):
        if move := move_at(word, place, type):
            yield move.applied_to(word), move.relation


def neighbouring_classes(heap: Heap) -> Iterator[Heap]:
    """The commutation classes that are one braid move away."""
    word, type = heap.word, type_of(heap)
    for braid in braids(word, type):
        together, place = gathered(word, braid, type)
        yield Heap(Move(Relation.BRAID, place, len(braid)).applied_to(together), type=type)


def commutation_classes(reduced: Word, type: CoxeterType = ANY_A) -> Iterator[Heap]:
    """A heap for each class, this word's first. Braid moves reach them all (Matsumoto)."""
    waiting = deque([Heap(reduced, type=type)])
    seen = set(waiting)
    yield waiting[0]
    while waiting:
        for heap in neighbouring_classes(waiting.popleft()):
            if heap not in seen:
                seen.add(heap)
                waiting.append(heap)
                yield heap

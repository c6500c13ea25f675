"""The reduced words of an element, its commutation classes, and the moves between them."""

from collections import deque
from collections.abc import Iterator

from tlviz.engine.coxeter.graph import ANY_PATH, CoxeterGraph
from tlviz.engine.coxeter.heap import braids, gathered, normal_form
from tlviz.engine.coxeter.moves import Move, Relation, move_at
from tlviz.engine.coxeter.numbers_game import NumbersGame, descents
from tlviz.engine.coxeter.word import Word


def reduced_words(word: Word, graph: CoxeterGraph = ANY_PATH) -> Iterator[Word]:
    """The reduced words of a word's element, in dictionary order. Each is found when asked for.

    >>> list(reduced_words((2, 1, 2)))
    [(1, 2, 1), (2, 1, 2)]
    """
    # A depth-first search: any descent of what is left to write can be the next letter.
    game, start = NumbersGame(word, graph), []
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


def neighbours(word: Word, graph: CoxeterGraph = ANY_PATH) -> Iterator[tuple[Word, Relation]]:
    """The words that are one move away."""
    for place in range(len(word)):
        if move := move_at(word, place, graph):
            yield move.applied_to(word), move.relation


def neighbouring_classes(word: Word, graph: CoxeterGraph = ANY_PATH) -> Iterator[Word]:
    """The commutation classes that are one braid move away, each as its normal form."""
    for braid in braids(word, graph):
        together, place = gathered(word, braid, graph)
        yield normal_form(Move(Relation.BRAID, place, len(braid)).applied_to(together), graph)


def commutation_classes(reduced: Word, graph: CoxeterGraph = ANY_PATH) -> Iterator[Word]:
    """The normal form of each class, this word's first. Braid moves reach them all (Matsumoto)."""
    waiting = deque([normal_form(reduced, graph)])
    seen = set(waiting)
    yield waiting[0]
    while waiting:
        for other in neighbouring_classes(waiting.popleft(), graph):
            if other not in seen:
                seen.add(other)
                waiting.append(other)
                yield other

"""Commutations, braid moves and cancellations in words of the Coxeter group (Section 2.1)."""

from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

from tlviz.engine.coxeter.graph import ANY_PATH, CoxeterGraph
from tlviz.engine.coxeter.numbers_game import NumbersGame
from tlviz.engine.coxeter.word import Word
from tlviz.engine.work import charge


class Relation(Enum):
    COMMUTATION = "commutation"
    BRAID = "braid move"
    CANCELLATION = "cancellation"


class Move(NamedTuple):
    """A relation, applied to the subword that starts at a 0-based place."""

    relation: Relation
    place: int
    size: int = 2  # of the subword

    @property
    def places(self) -> range:
        return range(self.place, self.place + self.size)

    def applied_to(self, word: Word) -> Word:
        s, t = word[self.place : self.place + 2]
        new = () if s == t else _alternating(t, s, self.size)
        return word[: self.place] + new + word[self.places.stop :]


def _alternating(s: int, t: int, size: int) -> Word:
    return (s, t, s, t)[:size]


def _move(bond: int, place: int) -> Move:
    relation = {1: Relation.CANCELLATION, 2: Relation.COMMUTATION}.get(bond, Relation.BRAID)
    return Move(relation, place, max(2, bond))


def move_at(word: Word, place: int, graph: CoxeterGraph = ANY_PATH) -> Move | None:
    """The move on the subword that starts at this place, if there is one.

    >>> move_at((2, 3, 2), 0).applied_to((2, 3, 2))
    (3, 2, 3)
    """
    if not 0 <= place < len(word) - 1:
        return None
    s, t = word[place : place + 2]
    move = _move(graph.bond(s, t), place)
    return move if word[place : move.places.stop] == _alternating(s, t, move.size) else None


def move_between(word: Word, place: int, graph: CoxeterGraph = ANY_PATH) -> Move | None:
    """The move that takes in the letters at `place` and `place + 1`, if there is one."""
    moves = (move_at(word, place - back, graph) for back in range(3))
    return next((move for move in moves if move and place + 1 in move.places), None)


def reduction(word: Word, graph: CoxeterGraph = ANY_PATH) -> Iterator[tuple[Word, Move]]:
    """Each word on the way to a reduced one, with the move made on it (Example 2.2).

    The first letter that shortens the reduced word before it is a descent of that word. So
    moves can make that word end in the same letter, and then the two cancel.
    """
    game = NumbersGame(word, graph)
    position, end = game.after(()), 0
    for s in word:
        if position[s] > 0:
            end += 1
        else:
            # A stack in place of recursion, since the word may be long.
            pending: list[Move | tuple[int, int]] = [_move(1, end - 1), (end, s)]
            while pending:
                task = pending.pop()
                if isinstance(task, Move):
                    charge(30 + len(word) // 8)
                    yield word, task
                    word = task.applied_to(word)
                else:
                    pending += reversed(_to_end_in(word, *task, graph))
            end -= 1
        game.fire(position, s)


def _to_end_in(word: Word, end: int, s: int, graph: CoxeterGraph) -> list[Move | tuple[int, int]]:
    """How to make word[:end] end in its descent s.

    Each pair (end, letter) is the same task for a shorter prefix. One move then finishes it.
    """
    t = word[end - 1]
    if t == s:
        return []
    bond = graph.bond(s, t)
    tasks = [(end - back, u) for back, u in enumerate(_alternating(s, t, bond - 1), 1)]
    return [*tasks, _move(bond, end - bond)]

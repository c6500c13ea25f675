"""Commutations, braid moves and cancellations in words of the Coxeter group (Section 2.1)."""

from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

from tlviz.engine.coxeter.word import Word


class Relation(Enum):
    COMMUTATION = "commutation"
    BRAID = "braid move"
    CANCELLATION = "cancellation"


class Move(NamedTuple):
    """A relation, applied to the subword that starts at a 0-based place."""

    relation: Relation
    place: int

    @property
    def places(self) -> range:
        return range(self.place, self.place + (3 if self.relation is Relation.BRAID else 2))

    def applied_to(self, word: Word) -> Word:
        s, t = word[self.place : self.place + 2]
        new = {Relation.COMMUTATION: (t, s), Relation.BRAID: (t, s, t), Relation.CANCELLATION: ()}
        return word[: self.place] + new[self.relation] + word[self.places.stop :]


def move_at(word: Word, place: int) -> Move | None:
    """The move on the subword that starts at this place, if there is one.

    >>> move_at((2, 3, 2), 0).applied_to((2, 3, 2))
    (3, 2, 3)
    """
    if not 0 <= place < len(word) - 1:
        return None
    distance = abs(word[place] - word[place + 1])
    if distance != 1:
        return Move(Relation.COMMUTATION if distance else Relation.CANCELLATION, place)
    return Move(Relation.BRAID, place) if word[place + 2 : place + 3] == (word[place],) else None


def move_between(word: Word, place: int) -> Move | None:
    """The move that takes in the letters at `place` and `place + 1`, if there is one."""
    earlier = move_at(word, place - 1)
    return move_at(word, place) or (earlier if earlier and place + 1 in earlier.places else None)


def reduction(word: Word) -> Iterator[tuple[Word, Move]]:
    """Each word on the way to a reduced one, with the move made on it (Example 2.2).

    The first letter that shortens the reduced word before it is a descent of that word. So
    moves can make that word end in the same letter, and then the two cancel.
    """
    line = list(range(max(word, default=0) + 2))
    end = 0
    for s in word:
        if line[s] < line[s + 1]:
            end += 1
        else:
            pending: list[Move | tuple[int, int]] = [Move(Relation.CANCELLATION, end - 1), (end, s)]
            while pending:
                task = pending.pop()
                if isinstance(task, Move):
                    yield word, task
                    word = task.applied_to(word)
                else:
                    pending += reversed(_to_end_in(word, *task))
            end -= 1
        line[s], line[s + 1] = line[s + 1], line[s]


def _to_end_in(word: Word, end: int, s: int) -> list[Move | tuple[int, int]]:
    """What makes word[:end] end in its descent s: smaller tasks of this kind, then one move."""
    t = word[end - 1]
    if t == s:
        return []
    if abs(t - s) > 1:
        return [(end - 1, s), Move(Relation.COMMUTATION, end - 2)]
    return [(end - 1, s), (end - 2, t), Move(Relation.BRAID, end - 3)]

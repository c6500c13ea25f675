"""An element of any of our groups, as a position of the numbers game on its Coxeter graph.

The identity has 1 on each generator. Multiplying by s on the right adds the number on s to its
neighbours, and changes its sign. The descents are then the generators with negative numbers.
See Björner and Brenti, *Combinatorics of Coxeter Groups*, Section 4.3.
"""

from collections.abc import Iterable

from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.types import CoxeterType

Position = dict[int, int]


class NumbersGame:
    """The game on the generators that occur in a word. No word for its element needs others.

    >>> from tlviz.engine.diagrams.types import named_type
    >>> game = NumbersGame((1, 2), named_type("B2"))
    >>> game.after((1, 2, 1, 2)) == game.after((2, 1, 2, 1))
    True
    """

    def __init__(self, word: Word, type: CoxeterType) -> None:
        own = set(word)
        # Across a 4-bond the number is doubled in one direction.
        self.shares = {
            s: [(t, 1 + (type.bond(s, t) == 4 and s < t)) for t in type.neighbours(s) if t in own]
            for s in sorted(own)
        }

    def fire(self, position: Position, s: int) -> None:
        number = position[s]
        position[s] = -number
        for t, share in self.shares[s]:
            position[t] += share * number

    def after(self, word: Iterable[int]) -> Position:
        position = dict.fromkeys(self.shares, 1)
        for s in word:
            self.fire(position, s)
        return position

    def reduced_word(self, position: Position) -> Word:
        position, letters = dict(position), []
        waiting = descents(position)
        while waiting:
            if position[s := waiting.pop()] < 0:
                self.fire(position, s)
                letters.append(s)
                waiting += [t for t, _ in self.shares[s] if position[t] < 0]
        return tuple(reversed(letters))


def descents(position: Position) -> list[int]:
    """The letters that a reduced word can end in."""
    return [s for s, number in position.items() if number < 0]

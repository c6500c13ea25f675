"""An element of a Coxeter group, as a position of the numbers game on its Coxeter graph.

The identity has 1 on each generator. Multiplying by s on the right adds the number on s to its
neighbours, and changes its sign. The descents are then the generators with negative numbers.
See Björner and Brenti, *Combinatorics of Coxeter Groups*, Section 4.3.
"""

from collections.abc import Iterable

from tlviz.engine.coxeter.graph import CoxeterGraph
from tlviz.engine.coxeter.word import Word

Position = dict[int, int]


class NumbersGame:
    """The game on the generators that occur in a word. No word for its element needs others.

    >>> game = NumbersGame((1, 2), CoxeterGraph(2, bonds=((1, 2, 4),)))
    >>> game.after((1, 2, 1, 2)) == game.after((2, 1, 2, 1))
    True
    """

    def __init__(self, word: Word, graph: CoxeterGraph) -> None:
        letters = set(word)
        # For each generator: its neighbours, and how many times its number is added to each.
        self.weights = {
            s: [(t, _weight(s, t, graph)) for t in graph.neighbours(s) if t in letters]
            for s in sorted(letters)
        }

    def fire(self, position: Position, s: int) -> None:
        number = position[s]
        position[s] = -number
        for t, weight in self.weights[s]:
            position[t] += weight * number

    def after(self, word: Iterable[int]) -> Position:
        position = dict.fromkeys(self.weights, 1)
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
                waiting += [t for t, _ in self.weights[s] if position[t] < 0]
        return tuple(reversed(letters))


def _weight(s: int, t: int, graph: CoxeterGraph) -> int:
    """Across a 4-bond the number is doubled in one direction."""
    return 2 if s < t and graph.bond(s, t) == 4 else 1


def descents(position: Position) -> list[int]:
    """The letters that a reduced word can end in."""
    return [s for s, number in position.items() if number < 0]

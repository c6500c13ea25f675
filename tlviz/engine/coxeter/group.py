"""What is known of the group element that a word stands for."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property

from tlviz.engine.coxeter import counting, permutation
from tlviz.engine.coxeter.graph import CoxeterGraph
from tlviz.engine.coxeter.heap import first_braid
from tlviz.engine.coxeter.numbers_game import NumbersGame, descents
from tlviz.engine.coxeter.word import Word
from tlviz.engine.limits import COUNTED_LETTERS, ENGINE, Budget, LimitError, Limits

Letters = frozenset[int]


class GroupElement:
    """An element of any Coxeter group. A count past its limit is `None`.

    >>> w = group_element((1, 2, 3) * 3, CoxeterGraph(3, bonds=((1, 2, 4),)))
    >>> w.length, w.word_count(), w.class_count()
    (9, 42, 14)
    """

    one_line: permutation.Permutation | None = None

    def __init__(self, word: Word, graph: CoxeterGraph) -> None:
        self.word, self.graph = word, graph

    @cached_property
    def reduced_word(self) -> Word:
        game = NumbersGame(self.word, self.graph)
        return game.reduced_word(game.after(self.word))

    @property
    def length(self) -> int:
        return len(self.reduced_word)

    @property
    def is_fully_commutative(self) -> bool:
        return not first_braid(self.reduced_word, self.graph)

    def word_count(self, limits: Limits = ENGINE) -> int | None:
        return self._count(lambda s, forbidden: forbidden, limits)

    def class_count(self, limits: Limits = ENGINE) -> int | None:
        """Count one word of each class: the first in dictionary order, read from the right."""
        if self.is_fully_commutative:
            return 1
        letters = set(self.reduced_word)

        def forbid(s: int, forbidden: Letters) -> Letters:
            # A smaller letter that commutes with s could have been taken off before it.
            skipped = frozenset(t for t in letters if t < s or t in forbidden)
            return skipped.difference(self.graph.neighbours(s))

        return self._count(forbid, limits)

    def _count(self, forbid: Callable[[int, Letters], Letters], limits: Limits) -> int | None:
        """The ways to shorten the element to the identity, one descent at a time.

        After each letter, `forbid` says which letters may not be the next.
        """
        game, budget = NumbersGame(self.reduced_word, self.graph), Budget(limits.counting)
        ways = Counter([(tuple(game.after(self.reduced_word).values()), Letters())])
        try:
            COUNTED_LETTERS.check(self.length)
            for _ in self.reduced_word:
                earlier, ways = ways, Counter()
                for (numbers, forbidden), count in earlier.items():
                    position = dict(zip(game.weights, numbers, strict=True))
                    for s in set(descents(position)) - forbidden:
                        budget.spend(16 + len(numbers))
                        game.fire(position, s)
                        ways[tuple(position.values()), forbid(s, forbidden)] += count
                        game.fire(position, s)
            limits.check_digits(ways.total())
        except LimitError:
            return None
        return ways.total()


class _Permutation(GroupElement):
    """The group of a plain path is the symmetric group, whose formulas reach much further."""

    one_line: permutation.Permutation

    def __init__(self, word: Word, graph: CoxeterGraph) -> None:
        super().__init__(word, graph)
        self.one_line = permutation.permutation_of(word, graph.path + 1)

    @property
    def length(self) -> int:
        return permutation.length(self.one_line)

    @property
    def is_fully_commutative(self) -> bool:
        return permutation.is_fully_commutative(self.one_line)

    def word_count(self, limits: Limits = ENGINE) -> int | None:
        return counting.reduced_word_count(self.one_line, limits)

    def class_count(self, limits: Limits = ENGINE) -> int | None:
        return counting.class_count(self.one_line, limits)


def group_element(word: Word, graph: CoxeterGraph) -> GroupElement:
    if graph == CoxeterGraph(graph.path):
        return _Permutation(word, graph)
    return GroupElement(word, graph)

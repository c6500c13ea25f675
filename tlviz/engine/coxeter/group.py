"""What is known of the group element that a word stands for."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property

from tlviz.engine.coxeter import counting, permutation
from tlviz.engine.coxeter.heap import first_braid
from tlviz.engine.coxeter.numbers_game import NumbersGame, descents
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.limits import COUNTED_LETTERS, ENGINE, Budget, LimitError, Limits

Letters = frozenset[int]


class GroupElement:
    """An element of any type. A count past its limit is `None`.

    >>> from tlviz.engine.diagrams.types import named_type
    >>> w = group_element((1, 2, 3) * 3, named_type("B3"))
    >>> w.length, w.word_count(), w.class_count()
    (9, 42, 14)
    """

    one_line: permutation.Permutation | None = None

    def __init__(self, word: Word, type: CoxeterType) -> None:
        self.word, self.type = word, type

    @cached_property
    def reduced_word(self) -> Word:
        game = NumbersGame(self.word, self.type)
        return game.reduced_word(game.after(self.word))

    @property
    def length(self) -> int:
        return len(self.reduced_word)

    @property
    def is_fully_commutative(self) -> bool:
        return not first_braid(self.reduced_word, self.type)

    def word_count(self, limits: Limits = ENGINE) -> int | None:
        return self._count(lambda s, barred: barred, limits)

    def class_count(self, limits: Limits = ENGINE) -> int | None:
        """Each class has one word that comes first in dictionary order, read from the right."""

        def bars(s: int, barred: Letters) -> Letters:
            return frozenset(t for t in own if t < s or t in barred) - {*self.type.neighbours(s)}

        own = set(self.reduced_word)
        return 1 if self.is_fully_commutative else self._count(bars, limits)

    def _count(self, bars: Callable[[int, Letters], Letters], limits: Limits) -> int | None:
        """The ways to take a reduced word off from the right, if each letter bars some next."""
        game, budget = NumbersGame(self.reduced_word, self.type), Budget(limits.counting)
        ways = Counter([(tuple(game.after(self.reduced_word).values()), Letters())])
        try:
            COUNTED_LETTERS.check(self.length)
            for _ in self.reduced_word:
                earlier, ways = ways, Counter()
                for (numbers, barred), count in earlier.items():
                    position = dict(zip(game.shares, numbers, strict=True))
                    for s in set(descents(position)) - barred:
                        budget.spend(16 + len(numbers))
                        game.fire(position, s)
                        ways[tuple(position.values()), bars(s, barred)] += count
                        game.fire(position, s)
            limits.check_digits(ways.total())
        except LimitError:
            return None
        return ways.total()


class _Permutation(GroupElement):
    """Type A has formulas, which reach much further."""

    one_line: permutation.Permutation

    def __init__(self, word: Word, type: CoxeterType) -> None:
        super().__init__(word, type)
        self.one_line = permutation.permutation_of(word, type.strands)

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


def group_element(word: Word, type: CoxeterType) -> GroupElement:
    return (_Permutation if type.is_a else GroupElement)(word, type)

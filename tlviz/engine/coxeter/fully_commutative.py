"""The fully commutative elements, grown a letter at a time."""

from functools import lru_cache

from tlviz.engine.coxeter.heap import first_braid, rows_of
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.limits import LISTED_LETTERS, Budget
from tlviz.engine.seeded_random import SeededRandom


def _can_follow(word: Word, s: int, type: CoxeterType) -> bool:
    near = (s, *type.neighbours(s))
    above = next((t for t in reversed(word) if t in near), None)
    return above != s and not first_braid((*word, s), type)


@lru_cache(maxsize=8)  # each page of a list is a request of its own
def of_length(type: CoxeterType, length: int) -> list[Word]:
    """Their words, in Cartier–Foata form and in dictionary order.

    >>> from tlviz.engine.diagrams.types import named_type
    >>> of_length(named_type("B2"), 3)
    [(1, 2, 1), (2, 1, 2)]
    """
    words, budget = {Word()}, Budget(LISTED_LETTERS)
    for size in range(length):
        shorter, words = words, set()
        for word in shorter:
            budget.spend((size + 4) * type.strands)
            longer = ((*word, s) for s in type.generators if _can_follow(word, s, type))
            words.update(sum(rows_of(own, type), ()) for own in longer)
    return sorted(words)


def random_word(type: CoxeterType, length: int, rng: SeededRandom) -> Word:
    """A reduced word for one of them, which is shorter only if it cannot go on."""
    word: Word = ()
    for _ in range(length):
        letters = (s for s in rng.shuffled(type.generators) if _can_follow(word, s, type))
        if (s := next(letters, None)) is None:
            break
        word += (s,)
    return word

"""The fully commutative elements, grown a letter at a time."""

from tlviz.engine.cache import sized_cache
from tlviz.engine.coxeter.graph import CoxeterGraph
from tlviz.engine.coxeter.heap import first_braid, normal_form
from tlviz.engine.coxeter.word import Word
from tlviz.engine.limits import LISTED_LETTERS, Budget
from tlviz.engine.seeded_random import SeededRandom


def _can_follow(word: Word, s: int, graph: CoxeterGraph) -> bool:
    """Whether the word stays reduced and fully commutative with s at its end."""
    near = (s, *graph.neighbours(s))
    above = next((t for t in reversed(word) if t in near), None)
    return above != s and not first_braid((*word, s), graph)


@sized_cache(8)  # each page of a list is a request of its own
def of_length(graph: CoxeterGraph, length: int) -> list[Word]:
    """The words of those of one length, in Cartier–Foata form and dictionary order.

    >>> of_length(CoxeterGraph(2, bonds=((1, 2, 4),)), 3)
    [(1, 2, 1), (2, 1, 2)]
    """
    words, budget = {Word()}, Budget(LISTED_LETTERS)
    for size in range(length):
        shorter, words = words, set()
        for word in shorter:
            budget.spend((size + 4) * (graph.path + 1))
            longer = ((*word, s) for s in graph.generators if _can_follow(word, s, graph))
            words.update(normal_form(own, graph) for own in longer)
    return sorted(words)


def random_word(graph: CoxeterGraph, length: int, rng: SeededRandom) -> Word:
    """A reduced word for a random one. It is shorter than asked only if no letter can follow."""
    word: Word = ()
    for _ in range(length):
        letters = (s for s in rng.shuffled(graph.generators) if _can_follow(word, s, graph))
        if (s := next(letters, None)) is None:
            break
        word += (s,)
    return word

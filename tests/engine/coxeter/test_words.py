from itertools import permutations
from math import factorial, prod

import networkx
import pytest
from hypothesis import given

from tests.strategies import FIGURE_15, words
from tlviz import Heap, factor
from tlviz.engine.coxeter.counting import class_count, reduced_word_count
from tlviz.engine.coxeter.heap import braids, covers, gathered
from tlviz.engine.coxeter.matsumoto import commutation_classes, neighbours, reduced_words
from tlviz.engine.coxeter.moves import Relation, move_between, reduction
from tlviz.engine.coxeter.permutation import (
    is_fully_commutative,
    length,
    permutation_of,
    reduced_word,
)
from tlviz.engine.diagrams.diagram import longest
from tlviz.engine.limits import PAGE


def test_example_2_2_reduces_to_length_five():
    steps = list(reduction((1, 2, 4, 5, 2, 6, 5)))
    assert steps[-1][1].applied_to(steps[-1][0]) == (1, 4, 5, 6, 5)
    assert [move.relation for _, move in steps].count(Relation.CANCELLATION) == 1


def test_example_2_3_has_four_words_in_two_classes():
    w = permutation_of((1, 2, 3, 4, 2), 5)
    expected = {(1, 2, 3, 4, 2), (1, 2, 3, 2, 4), (1, 3, 2, 3, 4), (3, 1, 2, 3, 4)}
    assert set(reduced_words(reduced_word(w))) == expected
    assert class_count(w) == 2


@given(words(longest=16))
def test_a_reduction_is_a_chain_of_moves_that_ends_in_a_reduced_word(word):
    w, current = permutation_of(word, 6), word
    for before, move in reduction(word):
        assert before == current
        current = move.applied_to(before)
        assert (current, move.relation) in list(neighbours(before))
        assert permutation_of(current, 6) == w
    assert len(current) == length(w)


def test_a_move_between_two_letters_takes_in_both():
    moves = [move_between((1, 2, 1, 4, 5), place) for place in range(4)]
    assert moves == [*[(Relation.BRAID, 0, 3)] * 2, (Relation.COMMUTATION, 2, 2), None]


def test_a_block_covers_the_next_in_its_column_if_nothing_is_between():
    assert covers((1, 3, 1)) == [(0, 2)]


def test_counts_agree_with_the_graph_of_reduced_words_on_all_of_s5():
    for w in permutations(range(1, 6)):
        every = list(reduced_words(reduced_word(w)))
        moves, commutations = networkx.empty_graph(every), networkx.empty_graph(every)
        for word in every:
            for other, relation in neighbours(word):
                moves.add_edge(word, other)
                if relation is Relation.COMMUTATION:
                    commutations.add_edge(word, other)
        classes = networkx.number_connected_components(commutations)
        assert networkx.is_connected(moves)
        assert reduced_word_count(w) == len(every) == len(moves)
        assert class_count(w) == classes == len(list(commutation_classes(every[0])))
        assert is_fully_commutative(w) == (classes == 1)


@given(words())
def test_an_element_that_is_not_fully_commutative_shows_a_braid(word):
    w = permutation_of(word, 6)
    reduced = reduced_word(w)
    assert any(braids(reduced)) != is_fully_commutative(w)
    for braid in braids(reduced):
        shown, start = gathered(reduced, braid)
        assert Heap(shown) == Heap(reduced)
        assert shown[start] == shown[start + 2] != shown[start + 1]


@pytest.mark.parametrize(
    ("k", "word_count", "classes"), [(6, 292_864, 908), (7, 1_100_742_656, 24_698)]
)
def test_the_longest_elements_have_their_known_counts(k, word_count, classes):
    w = tuple(range(k, 0, -1))
    assert (reduced_word_count(w, PAGE), class_count(w, PAGE)) == (word_count, classes)


def test_example_4_9_has_84_reduced_factorizations():
    assert reduced_word_count(permutation_of(factor(FIGURE_15).word, 7)) == 84


def test_the_longest_diagram_on_64_strands_has_as_many_words_as_a_square_has_tableaux():
    hooks = prod(i + j + 1 for i in range(32) for j in range(32))
    w = permutation_of(factor(longest(64)).word, 64)
    assert reduced_word_count(w, PAGE) == factorial(1024) // hooks


def test_a_count_past_its_limit_is_none():
    assert class_count(tuple(range(30, 0, -1)), PAGE) is None
    assert reduced_word_count((*range(2, 10_003), 1)) is None  # one word, of 10,001 letters

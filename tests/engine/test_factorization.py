from collections import Counter
from itertools import combinations

import networkx
import pytest
from hypothesis import given

from tests.strategies import FIGURE_13, FIGURE_14, FIGURE_15, diagrams
from tlviz import Diagram, Heap, InputError, factor
from tlviz.engine.coxeter.matsumoto import reduced_words
from tlviz.engine.coxeter.permutation import permutation_of
from tlviz.engine.diagrams.basis import all_diagrams
from tlviz.engine.diagrams.columns import Columns, edges_by_column
from tlviz.engine.diagrams.diagram import longest, word_product


def test_example_4_9():
    assert factor(FIGURE_15).rows == ((2, 6), (1, 3), (2, 4), (3, 5), (4,))


def test_example_3_7():
    assert factor(FIGURE_13).word == (1, 3, 2, 4, 3)


def test_example_4_5_has_the_arrows_of_figure_14():
    found = factor(FIGURE_14)
    paper = networkx.DiGraph([*map(tuple, ["AB", "BE", "EH", "AC", "CF", "FI", "DF", "DG", "GI"])])
    ours = networkx.DiGraph(found.arrows)
    assert networkx.isomorphism.DiGraphMatcher(ours, paper).subgraph_is_monomorphic()
    assert set(found.arrows) == hasse_diagram(found.word)


def hasse_diagram(word):
    """From the definition: the covers of the order in which letters that do not commute stay."""
    below = [set() for _ in word]
    covers = set()
    for a in reversed(range(len(word))):
        for b in range(a + 1, len(word)):
            if abs(word[a] - word[b]) <= 1 and b not in below[a]:
                covers.add((a, b))
                below[a] |= {b} | below[b]
    return covers


@pytest.mark.parametrize(("k", "catalan"), [*enumerate([1, 2, 5, 14, 42, 132, 429, 1430, 4862], 1)])
def test_every_small_diagram(k, catalan):
    every = list(all_diagrams(k))
    assert len(every) == len(set(every)) == catalan
    for diagram in every:
        found = factor(diagram)
        w = permutation_of(found.word, k)
        assert word_product(found.word, k) == (diagram, 0, 0)
        assert len(found.word) == sum(a > b for a, b in combinations(w, 2))
        assert not any(a > b > c for a, b, c in combinations(w, 3))
        assert set(found.arrows) == hasse_diagram(found.word)
        assert found.rows == Heap(found.word).rows


@given(diagrams(30, 120))
def test_large_diagrams_multiply_back(diagram):
    found = factor(diagram)
    assert word_product(found.word, diagram.strands) == (diagram, 0, 0)
    assert found.rows == Heap(found.word).rows


def test_a_deep_diagram_overflows_no_stack():
    staircase = tuple(range(1, 100_000))
    assert factor(Diagram.from_word(staircase)).word == staircase
    assert len(factor(longest(600)).word) == 90_000


def test_a_word_past_the_limit_is_refused_before_it_is_made():
    with pytest.raises(InputError, match="limit of 10,000,000 letters"):
        factor(longest(6_326))  # 3,163² letters


def crossing(diagram, column):
    return [edge for edge in diagram.edges if min(map(abs, edge)) <= column < max(map(abs, edge))]


@given(diagrams())
def test_lemmas_4_1_and_4_2_a_column_has_even_edges_and_odd_regions(diagram):
    columns = Columns.of(diagram)
    for column in range(1, diagram.strands):
        edges = len(crossing(diagram, column))
        assert edges % 2 == 0
        assert len(columns.regions(column)) == edges + 1


@given(diagrams())
def test_lemma_4_3_regions_side_by_side_differ_in_depth_by_one(diagram):
    columns, edges = Columns.of(diagram), edges_by_column(diagram)

    for region in columns:
        for other in columns.horizontally_adjacent(region):
            assert abs(other.depth - region.depth) == abs(other.column - region.column) == 1
            assert region in columns.horizontally_adjacent(other)
            # What goes on across the line must be above both regions, or below both.
            for edge in set(edges[region.column]) & set(edges[other.column]):
                above = [edges[r.column].index(edge) < r.depth for r in (region, other)]
                assert above[0] == above[1]


@given(diagrams())
def test_lemma_4_4_arrows_join_regions_of_one_kind(diagram):
    columns = Columns.of(diagram)
    for region in columns:
        for successor in columns.successors(region):
            assert successor.is_shaded == region.is_shaded
            assert successor in columns.diagonally_adjacent(region)


@given(diagrams())
def test_remark_4_6_consecutive_1_regions_are_joined_on_both_sides(diagram):
    columns = Columns.of(diagram)
    for upper in columns:
        if upper.is_shaded and (lower := upper._replace(depth=upper.depth + 2)) in columns:
            between = [r for r in columns.successors(upper) if lower in columns.successors(r)]
            assert [r.column for r in between] == [upper.column - 1, upper.column + 1]


@given(diagrams(most=6))
def test_corollary_4_8_holds_for_every_reduced_factorization(diagram):
    k = diagram.strands
    halves = +Counter({column: len(crossing(diagram, column)) // 2 for column in range(1, k)})
    for word in reduced_words(factor(diagram).word):
        assert Diagram.from_word(word, k) == diagram
        assert Counter(word) == halves

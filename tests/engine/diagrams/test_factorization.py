from bisect import bisect
from collections import Counter
from itertools import combinations, pairwise

import networkx
import pytest
from hypothesis import given

from tests.scene.geometry import curve_heights, polyline
from tests.strategies import FIGURE_13, FIGURE_14, FIGURE_15, diagrams
from tlviz import Diagram, Heap, InputError, factor
from tlviz.engine.coxeter.matsumoto import reduced_words
from tlviz.engine.coxeter.permutation import permutation_of
from tlviz.engine.diagrams.basis import all_diagrams, random_diagram
from tlviz.engine.diagrams.columns import Columns, Region, edges_by_column
from tlviz.engine.diagrams.diagram import longest, word_product
from tlviz.engine.seeded_random import SeededRandom
from tlviz.scene.diagrams.box import WIDE, Box
from tlviz.scene.diagrams.curves import curve

EXAMPLE_4_5 = networkx.DiGraph(map(tuple, ["AB", "BE", "EH", "AC", "CF", "FI", "DF", "DG", "GI"]))


def test_example_4_9():
    assert factor(FIGURE_15).rows == ((2, 6), (1, 3), (2, 4), (3, 5), (4,))


def test_example_3_7():
    assert factor(FIGURE_13).word == (1, 3, 2, 4, 3)


def test_example_4_5_has_the_arrows_of_figure_14():
    found = factor(FIGURE_14)
    ours = networkx.DiGraph(found.arrows)
    assert networkx.isomorphism.DiGraphMatcher(ours, EXAMPLE_4_5).subgraph_is_monomorphic()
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


class Picture:
    """A diagram's regions and their adjacency, measured on its drawn curves, without `Columns`."""

    def __init__(self, diagram):
        self.diagram = diagram
        self.box = Box.within(WIDE, diagram.strands)
        self.curves = {edge: polyline(curve(edge, self.box)) for edge in diagram.edges}
        self.edges = {
            column: tuple(edge for _, edge in self.edges_at(self.box.x(column + 0.5)))
            for column in range(1, diagram.strands)
        }
        self.beside = {
            Region(column, depth): set()
            for column, edges in self.edges.items()
            for depth in range(len(edges) + 1)
        }
        for line in range(2, diagram.strands):
            for left, right in self.joined_across(line):
                self.beside[left].add(right)
                self.beside[right].add(left)

    def edges_at(self, x):
        """The edges that cross a vertical line, each after its height, from north to south."""
        return sorted((y, edge) for edge, c in self.curves.items() for y in curve_heights(c, x))

    def joined_across(self, line):
        """The paper's horizontal adjacency: a segment joins the regions, and crosses no edge.

        Any such segment passes through a gap between the edges on the line, and so does a short
        level one between the same regions. So it is enough to try one of those in each gap.
        """
        left, right = self.box.x(line) - 1e-4, self.box.x(line) + 1e-4
        on_left, on_right = ([y for y, _ in self.edges_at(x)] for x in (left, right))
        for above, below in pairwise(sorted([self.box.top, *on_left, *on_right, self.box.bottom])):
            y = (above + below) / 2
            crossed = (x for c in self.curves.values() for x in curve_heights(c[:, ::-1], y))
            if not any(left <= x <= right for x in crossed):
                yield Region(line - 1, bisect(on_left, y)), Region(line, bisect(on_right, y))

    def successors(self, region):
        """R → R′ if the region just below R is horizontally adjacent to R′."""
        return self.beside.get(Region(region.column, region.depth + 1), set())


@pytest.fixture(scope="module")
def pictures():
    small = [diagram for k in range(1, 7) for diagram in all_diagrams(k)]
    large = [random_diagram(k, SeededRandom(f"{k} {n}")) for k in range(7, 25) for n in range(3)]
    return [Picture(diagram) for diagram in (*small, *large, longest(24))]


def test_the_picture_of_figure_14_has_the_arrows_of_example_4_5():
    picture = Picture(FIGURE_14)
    shaded = [region for region in picture.beside if region.depth % 2 == 1]
    drawn = networkx.DiGraph([(r, head) for r in shaded for head in picture.successors(r)])
    assert networkx.isomorphism.DiGraphMatcher(drawn, EXAMPLE_4_5).subgraph_is_monomorphic()


def test_lemma_4_3_regions_side_by_side_differ_in_depth_by_one(pictures):
    pairs = [(a, b) for picture in pictures for a in picture.beside for b in picture.beside[a]]
    assert {abs(a.depth - b.depth) for a, b in pairs} == {1}
    assert all(a.is_shaded != b.is_shaded for a, b in pairs)


def test_lemma_4_4_arrows_join_regions_of_one_kind(pictures):
    arrows = [(a, b) for picture in pictures for a in picture.beside for b in picture.successors(a)]
    assert {(a.is_shaded, b.is_shaded) for a, b in arrows} == {(True, True), (False, False)}


def test_columns_has_the_regions_and_the_adjacency_of_the_picture(pictures):
    for picture in pictures:
        columns = Columns.of(picture.diagram)
        assert edges_by_column(picture.diagram) == picture.edges
        assert [r for i in picture.edges for r in columns.regions(i)] == list(picture.beside)
        for region, beside in picture.beside.items():
            assert columns.horizontally_adjacent(region) == sorted(beside)
            assert columns.successors(region) == sorted(picture.successors(region))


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

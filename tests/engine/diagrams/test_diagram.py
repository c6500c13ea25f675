from collections import Counter
from functools import reduce
from itertools import repeat

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tlviz
from tests.strategies import FIGURE_10, FIGURE_15, diagrams, words
from tlviz import Diagram, InputError
from tlviz.engine.diagrams.basis import all_diagrams, count, diagram_at, random_diagram
from tlviz.engine.diagrams.diagram import (
    concatenate,
    identity,
    longest,
    simple,
    stack_product,
    word_product,
)
from tlviz.engine.diagrams.edges import edge_between, is_propagating, nodes
from tlviz.engine.diagrams.strands import strands_through
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.seeded_random import SeededRandom


@pytest.mark.parametrize(
    ("edges", "cause"),
    [
        ([(1, 3), (2, 4), (-1, -2), (-3, -4)], "1–3 and 2–4 cross"),
        ([(1, -2), (2, -1)], "cross"),
        ([(1, 2), (2, -1)], "node 2 is used twice"),
        ([(1, 2)], "1′ and 2′ are left out"),
        ([(1, 1)], "to itself"),
        ([(0, 1)], "no node 0"),
        ([(1, 2, 3)], "exactly two"),
        ([(1.0, -1)], "whole number"),
        ([], "at least one edge"),
        ("1-2", "list of edges"),
    ],
)
def test_a_bad_diagram_is_refused_with_its_cause(edges, cause):
    with pytest.raises(InputError, match=cause):
        Diagram(edges)


@pytest.mark.parametrize(
    ("make", "item", "most"),
    [(Diagram, (1, 2), 10**6), (Diagram.from_word, 1, 10**7), (tlviz.Heap, 1, 10**7)],
)
def test_too_many_edges_or_letters_are_refused_before_all_are_read(make, item, most):
    items = repeat(item, most + 2)
    with pytest.raises(InputError, match=f"limit of {most:,}"):
        make(items)
    assert list(items) == [item]


@given(diagrams())
def test_a_repr_evaluates_back_and_order_does_not_matter(diagram):
    assert eval(repr(diagram), vars(tlviz)) == diagram
    assert {Diagram(edge[::-1] for edge in reversed(diagram.edges))} == {diagram}


def test_figure_10_has_three_loops():
    assert stack_product(FIGURE_10) == (Diagram.from_word([1, 4]), 3, 0)


@given(words())
def test_a_word_gives_the_product_of_its_simple_diagrams(word):
    assert word_product(word, 6) == stack_product([identity(6), *(simple(i, 6) for i in word)])


@given(st.lists(diagrams(6, 6), min_size=1, max_size=5))
def test_tracing_a_stack_finds_the_edges_and_loops_of_its_product(stack):
    traced, (product, loops, _) = strands_through([*map(Drawing.of, stack)]), stack_product(stack)
    assert {strand.ends for strand in traced if not strand.is_loop} == set(product.edges)
    assert sum(strand.is_loop for strand in traced) == loops


def test_diagrams_of_different_sizes_are_refused_by_both_sizes():
    with pytest.raises(InputError, match=r"3 strands.*7 strands"):
        concatenate(identity(3), FIGURE_15)


def test_random_diagrams_are_uniform():
    rng = SeededRandom(1)
    counts = Counter(random_diagram(4, rng) for _ in range(14_000))
    assert len(counts) == 14
    assert sum((n - 1000) ** 2 / 1000 for n in counts.values()) < 34.5  # χ², 13 degrees, p = 0.001


@pytest.mark.parametrize("through", [1, 3, 5, 7])
def test_the_basis_can_be_filtered_by_propagating_edges(through):
    wanted = {d for d in all_diagrams(7) if sum(map(is_propagating, d.edges)) == through}
    assert {diagram_at(n, 7, through) for n in range(count(7, through))} == wanted


@pytest.mark.parametrize("k", range(1, 8))
def test_no_diagram_has_a_longer_word_than_the_longest(k):
    most = max(len(tlviz.factor(d).word) for d in all_diagrams(k))
    assert len(tlviz.factor(longest(k)).word) == most == k * k // 4


def test_an_edge_is_declined_exactly_when_no_diagram_has_it():
    possible = {edge for diagram in all_diagrams(5) for edge in diagram.edges}
    for edge in {edge_between(a, b) for a in nodes(5) for b in nodes(5) if a != b}:
        if edge in possible:
            assert Drawing(5).with_edge(*edge).edges == (edge,)
        else:
            with pytest.raises(InputError, match="odd number"):
                Drawing(5).with_edge(*edge)


@given(diagrams(9, 9), diagrams(9, 9), st.integers(0, 8))
def test_a_new_edge_wins_and_leaves_the_diagram_finished(diagram, other, place):
    assert Drawing.of(diagram) == Drawing(diagram.strands, diagram.edges[::-1])
    before, new = Drawing.of(diagram), other.edges[place]
    after = before.with_edge(*new)
    assert after.diagram is not None
    assert {new} | (set(before.edges) - set(before.in_the_way(new))) <= set(after.edges)


@given(diagrams(9, 9), diagrams(9, 9))
def test_drawing_every_edge_of_a_diagram_gives_it_from_any_start(start, target):
    drawn = reduce(lambda drawing, edge: drawing.with_edge(*edge), target.edges, Drawing.of(start))
    assert drawn.diagram == target


def test_freed_nodes_are_paired_by_short_edges():
    assert Drawing.of(identity(4)).with_edge(1, 2).diagram == simple(1, 4)


def test_an_unfinished_drawing_gains_and_loses_only_the_edges_that_it_must():
    drawing = Drawing(4, [(1, -3), (-1, -2)])
    assert drawing.with_edge(2, 3).edges == ((1, -3), (2, 3), (-1, -2))
    assert drawing.resized(3).edges == drawing.edges
    assert drawing.without(1).edges == drawing.without(-3).edges == ((-1, -2),)


@given(diagrams(), st.integers(1, 30))
def test_resizing_keeps_a_diagram_finished(diagram, strands):
    assert Drawing.of(diagram).resized(strands).diagram.strands == strands

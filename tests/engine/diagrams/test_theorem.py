"""Theorem 4.7, as it is stated, against the fast ways that `factor` takes."""

from hypothesis import given

from tests.strategies import FIGURE_15, diagrams
from tlviz import factor
from tlviz.engine.diagrams.basis import all_diagrams
from tlviz.engine.diagrams.factorization import canonical_rows, region_arrows, rows_by_sweep
from tlviz.engine.diagrams.region_graph import region_graph


def check(diagram):
    assert canonical_rows(diagram) == rows_by_sweep(diagram) == factor(diagram).rows
    assert region_graph(diagram).arrows == region_arrows(factor(diagram))


def test_the_theorem_gives_the_heap_of_example_4_9():
    assert canonical_rows(FIGURE_15) == ((2, 6), (1, 3), (2, 4), (3, 5), (4,))


def test_the_sweep_agrees_with_the_theorem_on_every_small_diagram():
    for strands in range(1, 9):
        for diagram in all_diagrams(strands):
            check(diagram)


@given(diagrams(20, 60))
def test_the_sweep_agrees_with_the_theorem(diagram):
    check(diagram)

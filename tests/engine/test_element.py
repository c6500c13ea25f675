from itertools import combinations, permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tlviz
from tests.strategies import elements
from tlviz import Diagram, Element, InputError, delta
from tlviz.engine.basis import all_diagrams
from tlviz.engine.diagram import simple, word_product
from tlviz.engine.permutation import reduced_word


@given(elements(), elements(), elements())
def test_products_associate_and_distribute(a, b, c):
    assert (a * b) * c == a * (b * c)
    assert a * (b + c) == a * b + a * c
    assert (a - b) * c == a * c - b * c


@given(st.integers(1, 8), st.integers(1, 8))
def test_the_defining_relations(i, j):
    a, b = simple(i, 9), simple(j, 9)
    if i == j:
        assert a * a == delta * a
    elif abs(i - j) == 1:
        assert a * b * a == a != a * b != b * a
    else:
        assert a * b == b * a


@given(elements())
def test_powers_repeat_products_and_a_repr_evaluates_back(a):
    assert a**3 == a * a * a
    assert a**0 * a == a
    assert eval(repr(a), vars(tlviz)) == a


@pytest.mark.parametrize("k", range(1, 8))
def test_theta_is_a_bijection_from_fully_commutative_elements_to_diagrams(k):
    avoiding = [
        w
        for w in permutations(range(1, k + 1))
        if not any(a > b > c for a, b, c in combinations(w, 3))
    ]
    images = [word_product(reduced_word(w), k) for w in avoiding]
    assert len(set(images)) == len(avoiding)
    assert set(images) == {(diagram, 0) for diagram in all_diagrams(k)}


@pytest.mark.parametrize(
    ("work", "cause"),
    [
        (lambda: simple(1, 2) + simple(1, 3), r"2 strands.*3 strands"),
        (lambda: simple(1, 2) ** -1, "negative"),
        (lambda: simple(1, 2) ** 10**9, "limit of 10,000 for the degree"),
        (lambda: (1 + delta + simple(1, 2)) ** 10_001, "limit of 10,000 for the degree"),
        (lambda: (1 + delta) ** 10_001, "limit of 10,000 for the degree"),
        (lambda: (1 + delta) ** 9_000, "steps of arithmetic"),
        (lambda: (delta**0) ** 10**5000, "limit of 4,000 digits"),
        (lambda: delta + 10**5000, "limit of 4,000 digits"),
        (lambda: delta**-1, "negative"),
        (lambda: (2 * Element(Diagram([(1, -1)]))) ** 10**9, "limit of 4,000 digits"),
        (lambda: Element(dict.fromkeys(all_diagrams(9), 1)) ** 2, "steps of arithmetic"),
    ],
)
def test_impossible_or_endless_work_is_refused_by_name(work, cause):
    with pytest.raises(InputError, match=cause):
        work()

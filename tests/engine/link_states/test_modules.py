"""Link states, and the formulas for their Gram matrices against elimination."""

from fractions import Fraction
from itertools import product
from math import cos, pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.strategies import diagrams
from tlviz import Diagram, InputError, LinkModule, delta
from tlviz.engine.algebra.polynomial import degree, divided
from tlviz.engine.algebra.value import Value
from tlviz.engine.diagrams.basis import all_diagrams, catalan
from tlviz.engine.diagrams.diagram import concatenate
from tlviz.engine.link_states.module import Module
from tlviz.engine.link_states.state import LinkState, act, cut, glued, with_halves

MODULES = [Module(k, t) for k in range(1, 9) for t in range(k % 2, k + 1, 2)]
PRIME = 1_680_000_000_003_361  # see `cosine_modulo`


def flipped(diagram):
    return Diagram((-a, -b) for a, b in diagram.edges)


def eliminated(rows, inverse, reduced=lambda x: x):
    """The rank and the determinant of a square matrix over a field."""
    rank, determinant = 0, 1
    for column in range(len(rows)):
        place = next((n for n in range(rank, len(rows)) if rows[n][column]), None)
        if place is None:
            determinant = 0
            continue
        rows[place], rows[rank] = rows[rank], rows[place]
        pivot, rank = rows[rank], rank + 1
        determinant *= pivot[column] * (1 if place == rank - 1 else -1)
        for n in range(rank, len(rows)):
            ratio = rows[n][column] * inverse(pivot[column])
            rows[n] = [reduced(a - ratio * b) for a, b in zip(rows[n], pivot, strict=True)]
    return rank, reduced(determinant)


def modulo(gram, x):
    rows = [[0 if n is None else pow(x, n, PRIME) for n in row] for row in gram]
    return eliminated(rows, lambda a: pow(a, -1, PRIME), lambda a: a % PRIME)


def cosine_modulo(n):
    """q + 1/q for a q of order n. The prime is 1 modulo every n that is asked for."""
    roots = (pow(base, (PRIME - 1) // n, PRIME) for base in range(2, 99))
    q = next(q for q in roots if len({pow(q, m, PRIME) for m in range(n)}) == n)
    assert pow(q, n, PRIME) == 1
    return (q + pow(q, -1, PRIME)) % PRIME


@pytest.mark.parametrize("k", range(1, 13))
def test_the_squares_of_the_dimensions_sum_to_the_catalan_number(k):
    modules = [LinkModule(k, t) for t in range(k % 2, k + 1, 2)]
    assert sum(module.dimension**2 for module in modules) == catalan(k)
    assert all(len({*module.states}) == module.dimension for module in modules)


def test_a_diagram_is_its_two_halves():
    assert all(with_halves(*cut(diagram)) == diagram for diagram in all_diagrams(6))


@given(*[diagrams(7, 7)] * 3)
def test_a_product_acts_as_its_factors_do(a, b, other):
    state, (ab, loops, _) = cut(other)[0], concatenate(a, b)
    inner, whole = act(b, state), act(ab, state)
    outer = act(a, inner.state)
    assert (whole.state, whole.lost) == (outer.state, inner.lost + outer.lost)
    assert whole.lost or loops + whole.loops == inner.loops + outer.loops


@given(diagrams(6, 6))
def test_the_form_is_symmetric_and_invariant(diagram):
    def paired(acting, u, v):
        image, loops, lost = act(acting, v)
        return None if lost or (own := glued(u, image)) is None else loops + own

    for u, v in product(Module(6, 2).states, repeat=2):
        assert paired(diagram, u, v) == paired(flipped(diagram), v, u)


@pytest.mark.parametrize("module", MODULES, ids=str)
def test_the_determinant_is_that_of_elimination(module):
    """Two polynomials of one degree that agree at more points than that are equal."""
    gram, determinant = module.gram(), module.determinant
    assert degree(determinant) == len(gram) * gram[0][0]  # the diagonal has the highest powers
    for x in range(degree(determinant) + 1):
        value = sum(c * x**n for n, c in enumerate(determinant.coefficients))
        assert modulo(gram, x)[1] == value % PRIME
    assert sum(power for _, power in module.roots) == degree(determinant)


@pytest.mark.parametrize("module", [*MODULES, Module(10, 0), Module(10, 4)], ids=str)
def test_the_rank_is_that_of_elimination(module):
    gram = module.gram()
    for n in 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20:
        assert module.rank(Value.cosine(2, n)) == modulo(gram, cosine_modulo(n))[0]
    for x in (0, 1, -1, Fraction(1, 2)) if module.strands < 8 else ():
        rows = [[0 if n is None else Fraction(x) ** n for n in row] for row in gram]
        assert LinkModule(*module).rank(x) == eliminated(rows, lambda a: 1 / a)[0]


@pytest.mark.parametrize("module", MODULES, ids=str)
def test_the_rank_drops_at_each_root_where_a_vector_pairs_to_zero(module):
    assert module.radical_vector(Value.rational(3)) == {}
    for root, _ in module.roots:
        vector = module.radical_vector(root)
        assert vector and module.rank(root) < module.dimension and {*vector} <= {*module.states}
        for upper in module.states:
            pairs = ((c, glued(upper, state)) for state, c in vector.items())
            total = sum((c * delta**n for c, n in pairs if n is not None), start=0 * delta)
            assert not divided(total, root.minimal)[1]


def test_the_roots_lie_where_they_are_drawn():
    roots = [(root.near, power) for root, power in Module(4, 2).roots]
    assert roots == [(pytest.approx(2 * cos(a * pi / 4), abs=1e-12), 1) for a in (3, 2, 1)]


@given(diagrams(8, 8), st.integers(1, 7), st.integers(0, 3))
def test_a_drawn_cup_wins_and_leaves_a_link_state(diagram, a, pairs):
    cup = a, min(a + 1 + 2 * pairs, 8 - (1 - a % 2))
    state = cut(diagram)[0].with_cup(cup)
    assert cup in state.cups and a in state.without(a).ends
    for own in state, state.without(a), state.resized(a):
        assert LinkState.checked(*own) == own and own.path[-1] == own.through


@pytest.mark.parametrize(
    ("make", "why"),
    [
        (lambda: LinkModule(4, 1), "can be 0, 2 or 4"),
        (lambda: LinkModule(13, 1), "limit of 12"),
        (lambda: LinkModule(4, 0).rank(1.5), "exactly"),
        (lambda: LinkModule(4, 0).matrix(Diagram.from_word([1])), "strands"),
    ],
)
def test_bad_modules(make, why):
    with pytest.raises(InputError, match=why):
        make()

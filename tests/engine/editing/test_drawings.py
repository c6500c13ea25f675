"""Which marked drawings are basis diagrams, and how they are made."""

from itertools import combinations, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.coxeter import fully_commutative
from tests.sizes import sized
from tests.strategies import TYPES
from tlviz import Diagram, InputError, factor
from tlviz.engine.diagrams.basis import all_diagrams
from tlviz.engine.diagrams.decorated import decorated
from tlviz.engine.diagrams.decoration import Decoration
from tlviz.engine.diagrams.edges import nodes
from tlviz.engine.diagrams.types import named_type
from tlviz.engine.editing.drawing import Drawing, oriented
from tlviz.notation.reader import read_drawing
from tlviz.notation.writer import drawing_text


def basis(name, longest):
    return {Diagram.from_word(word, type=name) for word in fully_commutative(name, longest)}


def matchings(free):
    if not free:
        yield ()
    for n, other in enumerate(free[1:], 1):
        yield from (((free[0], other), *rest) for rest in matchings(free[1:n] + free[n + 1 :]))


def drawings(type, signs, most, loops):
    """Every drawing with signs on at most so many edges, and each of these lists of loops."""
    k, family = type.strands, type.family
    for edges in matchings(nodes(k)) if family.has_seam else (d.edges for d in all_diagrams(k)):
        for chosen in (c for count in range(most + 1) for c in combinations(edges, count)):
            for own, kept in product(product(signs, repeat=len(chosen)), loops):
                name = "windings" if family.has_seam else "marks"
                yield (
                    edges,
                    Decoration(loops=kept, **{name: (*zip(chosen, own, strict=True),)}),
                )


def check_verdicts(name, cases):
    """Each refusal must name its cause, before the last test: that of multiplying back."""
    type, accepted = named_type(name), 0
    known = {(d.edges, d.decoration): d for d in basis(name, 24)}
    for edges, decoration in cases:
        try:
            diagram = decorated(type, edges, decoration).diagram
        except InputError as error:
            assert "multiply back" not in str(error)
            diagram = None
        assert diagram == known.get((edges, decoration)), (edges, decoration)
        accepted += bool(diagram)
    assert accepted > 6


SINGLE = [*"•○▲△"]
PAIRS = [a + b for a, b in product("•▲", "○△")] + [a + b for a, b in product("○△", "•▲")]


@pytest.mark.parametrize(
    ("name", "signs", "most", "loops"),
    [
        *((name, "•▲", 9, [(), ("•",)]) for name in ("B2", "B3")),
        ("B4", "•▲", 9, [()]),
        *((name, "•", 9, [(), ("•",), ("•", "•")]) for name in ("D4", "D5", "D6")),
        ("~A2", (1, -1, 2, -2, 3, -3), 3, [(), ("ring",)]),
        ("~A3", (1, -1), sized(4, quick=2), [(), ("ring",), ("ring", "ring")]),
        ("~C2", SINGLE, sized(4, quick=2), [(), ("▲△",)]),
        ("~C2", SINGLE + PAIRS, 2, [()]),
        ("~C3", SINGLE, sized(3, quick=2), [()]),
    ],
)
def test_exactly_the_basis_diagrams_are_accepted(name, signs, most, loops):
    check_verdicts(name, drawings(named_type(name), signs, most, loops))


@pytest.mark.parametrize("name", ["~C2", "~C3"])
def test_exactly_the_right_orders_are_accepted(name):
    def ordered():
        for edges, bare in drawings(named_type(name), "•○", 2, [()]):
            through = [(a, b) for a, b in edges if a > 0 > b]
            if len(through) == len(edges) - 2 and not dict(bare.marks).keys() & through:
                for size, walls in product((2, 3, 4), (["•▲", "○△"], ["○△", "•▲"])):
                    for order in product(*(walls * 2)[:size]):
                        yield edges, bare.with_order(edges, "".join(order))

    check_verdicts(name, ordered())


@pytest.mark.parametrize("name", ["B3", "D4", "D5", "~C2", "~C3"])
def test_every_basis_diagram_can_be_made_from_what_is_offered(name):
    """Edges are drawn, and offers taken. In B and C nothing offered leads out of the basis."""
    type, reached = named_type(name), set()
    for shape in all_diagrams(type.strands):
        drawing = Drawing(type)
        for edge in shape.edges:
            drawing = drawing.with_edge(*edge)
        found = [drawing]
        for own in found:
            if own.diagram is None:
                assert "even" in own.fault, own
            elif len(factor(own.diagram).word) > 14:
                continue
            options = [
                own.decorated(type.family.with_marks(own, edge, marks))
                for edge in own.edges
                for marks in type.family.allowed_marks(own, edge)
            ]
            found += {*options, own.with_loops(1) or own}.difference(found)
        reached |= {own.diagram for own in found}
    assert reached >= basis(name, 10)


@given(st.sampled_from(TYPES), st.data())
def test_an_edit_leaves_a_drawing_that_its_link_can_hold(name, data):
    type = named_type(name)
    word = data.draw(st.lists(st.sampled_from(type.graph.generators), max_size=9))
    drawing = Drawing.of(Diagram.from_word(word, type=name))
    for _ in range(6):
        a, b = (data.draw(st.sampled_from(nodes(type.strands))) for _ in range(2))
        winding = data.draw(st.integers(-1, 1)) * type.family.has_seam
        if type.family.can_join(*oriented(a, b, winding), type.strands):
            drawing = drawing.with_edge(a, b, winding)
        elif a == b:
            drawing = drawing.without(a)
        assert read_drawing(drawing_text(drawing), type) == drawing

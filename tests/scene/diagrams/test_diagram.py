from itertools import pairwise

import numpy as np
import pytest

from tests.scene.geometry import doubles_back, edges_of, heights_at, meet, polyline
from tests.sizes import sized
from tests.strategies import FIGURE_15
from tlviz import factor
from tlviz.engine.diagrams.basis import all_diagrams, random_diagram
from tlviz.engine.diagrams.diagram import longest
from tlviz.engine.seeded_random import SeededRandom
from tlviz.scene.algebra.sums import Term, term_scene
from tlviz.scene.coxeter.heap import block_inks, hasse_scene, heap_scene
from tlviz.scene.coxeter.words import coxeter_scene, wiring_scene
from tlviz.scene.diagrams.box import NARROW, WIDE, Box
from tlviz.scene.diagrams.diagram import Look, diagram_scene
from tlviz.scene.diagrams.drawing import thumbnail
from tlviz.scene.diagrams.proof import heap_of, look_at, steps_of
from tlviz.scene.diagrams.simple import isotopy
from tlviz.scene.shapes import Scene, straight

LARGE = [random_diagram(k, SeededRandom(k)) for k in (9, 10, 12, 16, 20, 28, 40, 52, 64)]
LARGE += [longest(k) for k in (11, 24, 63, 64)]


def check_apart(edges):
    assert not any(map(doubles_back, edges))
    assert not meet(*edges)


def check_geometry(diagram, room):
    box = Box.within(room, diagram.strands)
    scene = diagram_scene(diagram, box, Look())
    edges = edges_of(scene)
    assert len(edges) == diagram.strands
    check_apart(edges)
    check_apart(edges_of(thumbnail(diagram)))
    vertices = {dot.key: dot for dot in scene.dots if dot.key}
    assert len(vertices) == len(factor(diagram).word)
    for area in scene.areas:
        x = box.x(int(area.key.split()[1]) + 0.5)
        top, bottom = heights_at(area.path, x + 1e-3)
        assert bottom - top > 0.4 * box.height / diagram.strands
        if dot := vertices.get(area.key):
            assert dot.x == x
            assert top < dot.y - dot.radius < dot.y + dot.radius < bottom


def test_the_check_sees_crossings():
    down, up = polyline(straight((0, 0), (2, 2))), polyline(straight((0, 2), (2, 0)))
    assert meet(down, up)
    assert meet(down, polyline(straight((1, 0), (1, 2))))
    assert not meet(down, down + np.array([0, 1]))


def test_the_check_sees_a_crossing_between_vertices_and_a_touch_at_an_end():
    down, up = np.array([[0.0, 0], [4, 4]]), np.array([[0.0, 4], [4, 0]])
    ends_between = np.array([[-1.0, 2], [0, 2]])
    assert meet(down, ends_between, up)
    assert not meet(down, ends_between)
    assert meet(down, np.array([[4.0, 4], [5, 0]]))


@pytest.mark.parametrize("k", range(1, sized(9, quick=7)))
def test_every_small_diagram_has_clean_geometry(k):
    for diagram in all_diagrams(k):
        check_geometry(diagram, WIDE)


@pytest.mark.parametrize("room", [WIDE, NARROW])
@pytest.mark.parametrize("diagram", LARGE, ids=lambda d: d.strands)
def test_large_diagrams_have_clean_geometry(diagram, room):
    check_geometry(diagram, room)


def check_isotopy(diagram):
    frames = isotopy(diagram, Box.within(WIDE, diagram.strands), Look())
    check_apart(edges_of(frames[0]))
    for first, second in pairwise(frames):
        for shapes in "areas", "lines", "dots", "labels":
            keys = [[shape.key for shape in getattr(frame, shapes)] for frame in (first, second)]
            assert keys[0] == keys[1]
        pairs = list(zip(edges_of(first), edges_of(second), strict=True))
        for t in 0.03, 0.15, 0.4, 0.7, 1:
            check_apart([(1 - t) * a + t * b for a, b in pairs])


@pytest.mark.parametrize("k", range(1, sized(8, quick=6)))
def test_no_frame_of_a_small_isotopy_has_a_crossing(k):
    for diagram in all_diagrams(k):
        check_isotopy(diagram)


@pytest.mark.parametrize("diagram", LARGE, ids=lambda d: d.strands)
def test_no_frame_of_a_large_isotopy_has_a_crossing(diagram):
    check_isotopy(diagram)


def test_the_isotopy_ends_with_each_region_in_the_row_of_its_block():
    box = Box.within(WIDE, 7)
    vertices = [dot for dot in isotopy(FIGURE_15, box, Look())[-1].dots if dot.key]
    rows = [round((dot.y - box.top) / box.height * 5 - 0.5, 2) for dot in vertices]
    assert rows == [0, 0, 1, 1, 2, 2, 3, 3, 4]


def test_a_region_shares_its_key_and_colour_with_its_block():
    regions = diagram_scene(FIGURE_15, Box.within(WIDE, 7), Look()).areas
    blocks = heap_of(factor(FIGURE_15), Look(), WIDE).blocks
    assert {(a.key, a.ink) for a in regions if a.ink} == {(b.key, b.ink) for b in blocks}
    assert len({(block.y, block.ink) for block in blocks}) == len({b.ink for b in blocks}) == 5


def test_the_shading_is_grey_until_there_is_a_heap():
    assert [n for n, step in enumerate(steps_of(FIGURE_15)) if look_at(step).is_grey] == [
        1,
        2,
        3,
        4,
        5,
        6,
    ]


def test_a_heap_and_its_hasse_diagram_have_the_shape_of_their_word():
    word = (2, 1, 3, 2)
    top, left, right, bottom = heap_scene(word, 4, WIDE).blocks
    assert left.x < top.x == bottom.x < right.x
    assert top.y < left.y == right.y < bottom.y
    hasse = hasse_scene(word, 4, WIDE, block_inks(word))
    places = {(dot.x, dot.y): place for place, dot in enumerate(hasse.dots)}
    joined = {(places[line.path[0]], places[line.path[-1]]) for line in hasse.lines}
    assert joined == {(0, 1), (0, 2), (1, 3), (2, 3)}


def test_the_pictures_of_a_word_mark_its_braid_its_generators_and_its_double_crossing():
    assert block_inks((4, 1, 2, 1), pink=(1, 2, 3)) == ["grey", "rose", "rose", "rose"]
    assert [dot.is_hollow for dot in coxeter_scene((1, 2), 4, 300).dots] == [False, False, True]
    wiring = wiring_scene((1, 2, 2), 3, WIDE)
    assert wiring.title.endswith("Wires 1 and 3 cross twice.")
    assert [label.text for label in wiring.labels if label.ink == "ink"] == ["2", "1", "3"]


def test_only_the_first_term_of_a_sum_drops_its_sign_and_only_a_plus():
    terms = [(Term(sign, "1", "", Scene(1, 1)), n < 2) for n, sign in enumerate("+-+-")]
    assert [term_scene(*term).labels[0].text for term in terms] == ["", "-", "+", "-"]

"""Formulas with small pictures, as scenes."""

import pytest

from tlviz.engine.limits import LimitError
from tlviz.notation.formula import Bracket, as_typed
from tlviz.notation.reader import read_expression
from tlviz.scene.algebra.formula import LINE, broken, formula_scene


def scene_of(text):
    return formula_scene(as_typed(read_expression(text)))


def frames(scene):
    """The left, top and bottom of each picture's box."""
    paths = (line.path for line in scene.lines if line.pen.name == "box")
    return [(path[0][0], min(y for _, y in path), max(y for _, y in path)) for path in paths]


def test_signs_fractions_and_pictures_share_one_axis():
    scene = scene_of("JW(3) = JW(2) - [2]/[3] d2 + δ")
    (bar,) = (line.path for line in scene.lines if line.pen.name == "fraction")
    signs = [label.y for label in scene.labels if label.text in ("=", "−", "+", "δ")]
    middles = [(top + bottom) / 2 for _, top, bottom in frames(scene)]
    assert (len(signs), len(middles)) == (4, 3)
    assert [*signs, *middles] == pytest.approx([bar[0][1]] * 7)
    over, under = (label for label in scene.labels if label.text in ("[2]", "[3]"))
    assert (over.text, under.text) == ("[2]", "[3]") and over.y < bar[0][1] < under.y


def test_nothing_is_worked_out():
    assert len(frames(scene_of("d1 d2 d1 = d2 - d2 + d1/0"))) == 6


@pytest.mark.parametrize("text", [" + ".join(["δ d1 d4"] * 12), "(" + "d1 d4 " * 12 + ")^2"])
def test_a_long_formula_breaks_into_lines_that_start_with_a_sign(text):
    scene = scene_of(text)
    rows = sorted({(top + bottom) / 2 for _, top, bottom in frames(scene)})
    assert scene.width <= LINE + 24 and len(rows) > 3 and len(frames(scene)) == 24
    for y in rows[1:]:
        first = min((label for label in scene.labels if abs(label.y - y) < 1), key=lambda s: s.x)
        assert first.text in "+·"
        assert all(first.x < left for left, top, bottom in frames(scene) if top < y < bottom)


def test_too_many_pictures_are_refused():
    with pytest.raises(LimitError, match="500 small pictures"):
        scene_of("d1 " * 501)


def test_a_bracket_that_fits_on_a_line_is_not_broken():
    lines = broken(as_typed(read_expression("(1 + d1)(1 + d3)(1 + d5)(1 + d7)")), LINE)
    assert len(lines) > 1
    assert all(line.count(Bracket.OPENING) == line.count(Bracket.CLOSING) for line in lines)

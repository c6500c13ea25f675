"""Multiply's pictures of operations."""

import re

import pytest

from tests.ui.asking import ask
from tlviz import read, read_element
from tlviz.render.svg import svg_file
from tlviz.scene.algebra.operations import operation_scene
from tlviz.ui.fields import Fields
from tlviz.ui.pages.multiply.page import Multiply
from tlviz.ui.view import Screen


def drawn(text):
    return Multiply.from_link(Fields([("e", text)])).view(Screen()).values["operations"]


def test_each_kind_is_drawn_however_many_others_come_first():
    flips = " + ".join(f"flip(d{i})" for i in range(1, 30))
    titles = [o.title for o in drawn(f"{flips} + rotate(mirror(ptr(d1 ⊗ d1)))")]
    assert titles == [
        "Flip",
        "Flip 2",
        "Tensor product",
        "Partial trace",
        "Mirror image",
        "Rotation",
    ]


def test_a_repeated_operation_is_drawn_once_with_its_own_operands():
    [operation] = drawn("(d1 ⊗ id_1) d2 (d1 ⊗ id_1)")
    assert operation.operands == [(read("d1"), read("id_1"))]


def test_a_long_sum_says_that_only_some_terms_are_drawn():
    [operation] = drawn("ptr(JW(4))")
    assert len(operation.pictures()) == 6
    assert "6 of the 14" in operation.caption


@pytest.mark.parametrize("kind", ["flip", "mirror", "rotate", "ptr", "tensor"])
def test_each_kind_has_an_example_in_the_menu(kind):
    menu = Multiply.from_link(Fields([])).menu
    [name] = [name for name in menu if kind in name]
    assert 'class="operation"' in str(ask(Multiply, "", "example", value=name))


@pytest.mark.parametrize(
    ("kind", "operands", "result"),
    [
        ("flip", ["d1 d2"], "1–3′, 2–3 and 1′–2′"),
        ("mirror", ["d2"], "1–2, 3–3′ and 1′–2′"),
        ("rotate", ["id_3"], "1–2, 3–1′ and 2′–3′"),
        ("ptr", ["d2"], "1–1′ and 2–2′"),
        ("tensor", ["id_1", "d1"], "1–1′, 2–3 and 2′–3′"),
    ],
)
def test_a_picture_ends_with_the_result(kind, operands, result):
    assert operation_scene(kind, [*map(read, operands)]).title.endswith(f"edges {result}.")


def test_a_saved_picture_reads_back_as_its_own_part():
    inner, _ = drawn("ptr(mirror(d1)) + d2")
    assert read_element(svg_file(inner.scene(is_stamped=True))) == read("d3")


def test_a_saved_formula_has_the_operations_in_tex():
    page = Multiply.from_link(Fields([("e", "ptr(id_1 ⊗ flip(d1))")]))
    tex = page.view(Screen()).documents["Formula"]().decode()
    assert r"\mathrm{ptr}(\mathrm{id}_{1}\otimes\mathrm{flip}(d_{1}))" in re.sub(" ", "", tex)


def test_an_operation_in_a_box_has_the_strands_of_the_stack():
    typed = ask(Multiply, "k=4", "retype", box="0", text="rotate(d1)")
    assert (
        typed["link"] == ask(Multiply, "k=4", "retype", box="0", text="2-3 1-1' 4-2' 3'-4'")["link"]
    )


def test_a_page_says_how_sigma_was_read():
    assert "Each σ is read as a generator" in str(
        ask(Multiply, "", "type", text="σ1 + σ2")["understood"]
    )

"""A page takes its own text back, and says what a text has changed or kept."""

import html
import re

import pytest

from tests.ui.asking import ask
from tlviz import InputError, read
from tlviz.ui.pages import Factor, Knots, Multiply, States, Words


def field_of(kind, link, label):
    page = ask(kind, link, "show")["html"]
    return html.unescape(re.search(f'value="([^"]*)" aria-label="{label}"', page)[1])


@pytest.mark.parametrize(
    "link", ["k=5&edges=1-2", "k=5&edges=1-4 2-3", "k=4&edges=1-2 3-1'", "type=B3"]
)
def test_the_text_of_an_unfinished_drawing_can_be_typed_back(link):
    text, own = field_of(Factor, link, "Diagram or word"), ask(Factor, link, "show")["link"]
    cleared = ask(Factor, link, "clear")["link"]
    assert ask(Factor, cleared, "type", text=text)["link"] == own


def test_unfinished_edges_add_the_strands_that_they_need():
    assert ask(Factor, "k=2", "type", text="4-5")["link"] == "k=5&edges=4-5"
    assert ask(Factor, "k=2", "type", text="k = 6; 4-5")["link"] == "k=6&edges=4-5"


def test_what_is_not_meant_for_an_unfinished_drawing_is_still_refused():
    assert "permutation" in ask(Factor, "k=5", "type", text="(1,2)(3,4)")["problem"]
    assert "cross" in ask(Factor, "k=5", "type", text="1-3 2-4")["problem"]
    assert "left out" in ask(Factor, "", "load", to="d=1-2")["problem"]


@pytest.mark.parametrize("size", ["k=4", "type=B3"])
@pytest.mark.parametrize("edges", ["none", "1-2 3-1'", "1-2 1'-2'"])
def test_the_text_of_an_unfinished_box_can_be_typed_back(size, edges):
    link = f"{size}&edges={edges}"
    text = field_of(Multiply, link, "Diagram 1")
    typed = ask(Multiply, f"{size}&edges=3-4", "retype", box="0", text=text)
    assert typed["link"] == ask(Multiply, link, "show")["link"]


@pytest.mark.parametrize(
    ("kind", "text"), [(Multiply, "tr(d1)=δ^3"), (Factor, "d1"), (Words, "s1")]
)
def test_a_text_that_takes_strands_away_says_how_to_keep_them(kind, text):
    _, said = ask(kind, "k=4", "type", text=text)["understood"]
    assert said == ", on 2 strands. To keep 4, start with “k = 4;”."
    assert 'max="64" value="4"' in ask(kind, "k=4", "type", text=f"k = 4; {text}")["html"]


@pytest.mark.parametrize("text", ["1-2 1'-2'", "id_2", "k = 2; d1", "A1: d1"])
def test_a_text_that_gives_its_size_needs_no_such_advice(text):
    assert "To keep" not in str(ask(Factor, "k=4", "type", text=text)["understood"])


def test_a_new_number_of_strands_replaces_the_one_in_the_text():
    link = ask(Multiply, "k=4", "type", text="k = 4; tr(d1)")["link"]
    assert field_of(Multiply, ask(Multiply, link, "strands", by="1")["link"], "Expression") == (
        "tr(d1)"
    )


def test_a_value_of_delta_that_carries_over_is_announced():
    reply = ask(Multiply, "e=JW(2)&delta=√2", "type", text="d1 d1")
    assert "δ is still √2" in reply["understood"][1]
    assert not ask(Multiply, "e=JW(2)", "type", text="d1 d1")["understood"]


def test_clear_and_random_act_on_the_diagram_whose_matrix_is_shown():
    link = "s=()|()|&step=4"
    replies = [ask(States, link, "random") for _ in range(8)]
    assert all('data-state="()|()|"' in reply["html"] for reply in replies)
    assert len({reply["link"] for reply in replies}) > 1
    identity = ask(States, f"{link}&d=id", "show")["link"]
    assert ask(States, link, "clear")["link"] == identity


@pytest.mark.parametrize(
    "name", ["figure 8", "Figure-8 knot", "figure8", "fig. 8", "figure of eight"]
)
def test_the_figure_eight_is_known_by_its_usual_names(name):
    assert ask(Knots, "", "type", text=name)["link"] == ask(Knots, "b=4_1", "show")["link"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("B2: 1 -2•", "a mark stands straight after its edge"),
        ("B2: loop loop", "Nodes 1, 2, 3, 1′, 2′ and 3′ are left out"),
    ],
)
def test_a_slip_in_a_decorated_diagram_gets_fitting_advice(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize("loops", [("•", "○"), ("○", "•")])
def test_the_first_bad_loop_is_the_one_that_is_named(loops):
    edges = " ".join(f"loop{marks}" for marks in loops)
    problem = ask(Factor, "", "load", to=f"type=~C3&edges={edges}")["problem"]
    assert f"No loop with the marks {loops[0]} " in problem


def test_states_speaks_of_removing_a_cup_only_where_there_is_one():
    assert "then Delete edge" in ask(States, "s=()|", "show")["html"]
    assert "To remove" not in ask(States, "s=|||", "show")["html"]


@pytest.mark.parametrize("link", ["d=D4: d1", "d=D20: d1"])
def test_the_bar_of_1_bar_is_set_only_in_our_own_font(link):
    """Other fonts may put it beside the digit, and ours draws it for a subscript."""
    page = ask(Factor, link, "show")["html"]
    assert '<span class="math">s₁\N{COMBINING MACRON}</span>' in page
    assert "1\N{COMBINING MACRON}" not in page

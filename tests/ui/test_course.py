"""States, Knots, and the projectors on Multiply, without a browser."""

import re
from base64 import b64decode
from html import unescape

import pytest

from tests.planar_code import planar_code
from tests.sizes import sized
from tests.ui.asking import ask
from tlviz.engine.algebra.value import Value
from tlviz.engine.diagrams.diagram import simple
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.knots.bracket import bracket
from tlviz.engine.knots.braid import Braid
from tlviz.engine.link_states.state import LinkState
from tlviz.lessons.tasks import read_task
from tlviz.notation.coefficients import in_a
from tlviz.practice.levels import LEVELS
from tlviz.practice.marking import Answer
from tlviz.practice.own import read_exercise
from tlviz.practice.sets import NamedSet
from tlviz.scene.knots.braids import knot_scene
from tlviz.ui.fields import Fields
from tlviz.ui.pages import Knots, Multiply, States
from tlviz.ui.view import Screen

LONG = "[" + ",".join(["1,-2,3,-4,5,-6,7,1,2,3"] * 6) + "]"
PD = "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]"
LINKS = [
    *((Knots, f"b={link}") for link in (PD, f"{PD}&was={PD}", "[[1,1,2,2],[3,3,4,4]]")),
    *((Knots, f"b={b}&step={n}") for b in ("[]", "[1,-2,1,-2]", "{3,{-1}}") for n in range(9)),
    *((States, f"s={s}&step={n}") for s in ("|", "()", "(())|", "()()()||") for n in range(7)),
    *((States, f"k=3&edges=1-2&step={n}") for n in (1, 2, 4)),
    *((Knots, f"b={LONG}&step={n}") for n in sized((0, 3, 5, 6), quick=(3, 5))),
    *((Multiply, f"e={e}") for e in ("JW(3)&step=1", "JW(4)&delta=sqrt(2)", "tr(d1)=tr(d2)")),
    *((Multiply, f"e={e}") for e in ("JW(3)&delta=sqrt(2)", "tr(JW(3))&delta=2cos(pi/5)")),
]


def page_of(kind, link):
    return kind.from_link(Fields.of_link(link))


def after(kind, link, action, **fields):
    return page_of(kind, ask(kind, link, action, **fields)["link"])


def said(kind, link):
    html = ask(kind, "", "load", to=link)["html"]
    return " ".join(unescape(re.sub("<[^>]*>", "", html)).split())


def test_stored_links():
    """People keep these. Every later release must open them so."""
    state, d1 = LinkState(3, ((1, 2),)), Drawing.of(simple(1, 3))
    page = page_of(States, "s=%28%29%7C&edges=1-2%203-3'%201'-2'&entry=2,1&delta=%E2%88%9A2&step=5")
    assert page == States(state, d1) == page_of(States, "k=3&s=1-2&d=d1")
    assert (page.entry, page.at, page.steps[page.step]) == ((2, 1), Value.square_root(2), "Gram")
    knots = Knots(Braid((1, -1), 3), Braid((), 1))
    assert page_of(Knots, "b=%7B3,%20%7B1,-1%7D%7D&was=%5B%5D") == knots
    assert page_of(Knots, "b=%5B%5B1,1,2,2%5D%5D").knot.code == [(1, 1, 2, 2)]
    assert page_of(Multiply, "e=JW%282%29&k=2&delta=1%2F2").at == Value.rational(1, 2)


@pytest.mark.parametrize(("kind", "link"), LINKS, ids=lambda own: str(own)[-30:])
def test_a_view_opens_from_its_own_link_and_saves_all_that_it_has(kind, link):
    reply = ask(kind, "", "load", to=link, narrow="")
    assert "problem" not in reply
    assert ask(kind, "", "load", to=reply["link"], narrow="")["html"] == reply["html"]
    view = page_of(kind, link).view(Screen())
    for title in view.pictures:
        assert ask(kind, link, "save", picture=title, format="png")["file"]["zoom"] > 0
        tex = b64decode(ask(kind, link, "save", picture=title, format="tex")["file"]["data"])
        assert re.sub(b"%.*", b"", tex).isascii()
    assert all(write().isascii() for write in view.documents.values())


@pytest.mark.parametrize(
    ("kind", "link", "picture"),
    [
        (States, "s=(())", "Link state"),
        (States, "s=|()|", "Link state"),
        (Knots, "b=[-2]&k=4", "Closure"),
    ],
)
def test_a_saved_picture_opens_again(kind, link, picture):
    data = ask(kind, link, "save", picture=picture, format="svg")["file"]["data"]
    assert f"Use the {kind.route.title()} page" in ask(Multiply, "", "open", data=data)["problem"]
    assert (
        after(kind, "", "open", data=data).link.split("&")[0]
        == page_of(kind, link).link.split("&")[0]
    )


@pytest.mark.parametrize(
    ("kind", "link", "text"),
    [
        (States, "s=()||&d=d3&step=1", "joins two through strands"),
        (States, "s=()()&d=d1 d3&step=1", "closes 2 loops"),
        (States, "s=()()&step=5&entry=1,2", "With 1 loop, this entry is δ."),
        (States, "s=()()&step=6&delta=-1", "where [3] = 0, the Gram matrix has rank 1 of 2"),
        (Knots, "", "Jones polynomial t + t³ - t⁴-t⁻⁴ + t⁻³ + t⁻¹"),
        (Knots, "b=[1,1]&step=6", "⟨b⟩ = A²δ + (1 - A⁻⁴)= -A⁴ - A⁻⁴"),
        (Knots, "b=[-1,-1,-1]&step=8", "the mirror image of 3₁"),
        (Multiply, "e=tr(JW(3))", "= δ³ - 2δ = [4]"),
        (Multiply, "e=JW(5)&delta=2cos(pi/5)", "[5] vanishes, so JW(5) does not exist"),
        (Multiply, "e=JW(3)&delta=0", "those zeros cancel"),
    ],
)
def test_what_a_page_says(kind, link, text):
    assert text in said(kind, link)


def test_the_slider_snaps_to_a_root_that_is_near_and_keys_go_from_root_to_root():
    link = "s=()||&step=6&delta=1"
    slid = [after(States, link, "snap", value=value).at.name for value in ("1.37", "1.2", "-0.03")]
    assert slid == ["√2", "1.2", "0"]
    assert [after(States, link, "snap", by=by).at.name for by in ("1", "-1")] == ["√2", "0"]


def test_an_entry_that_undo_leaves_outside_the_matrix_is_dropped():
    assert after(States, "s=()()||&step=5&entry=9,9", "restore", to="s=()").entry is None
    assert after(States, "s=()()||&step=5&entry=9,9", "type", text="1-2 1'-2'").entry is None


def test_a_value_outlasts_typing_and_a_product_then_has_it():
    link = ask(Multiply, "e=JW(2)&delta=3", "type", text="d1 d1")["link"]
    assert "3 bs₁" in said(Multiply, link)


def test_a_typed_sum_is_not_hidden_behind_a_stage():
    assert after(Multiply, "e=JW(4)&step=3", "type", text="tr(JW(4))").step == 0


def test_the_difference_of_an_equation_is_priced_too():
    many = "".join(f"(1 + {2**i} d{i})" for i in range(1, 13))
    assert "limit" in ask(Multiply, "", "type", text=f"{many} = 1/(δ^2500 + 1)")["problem"]


def test_a_move_is_compared_with_the_braid_before_it_and_an_edit_is_not():
    moved = after(Knots, "b=[1,2,1]", "move", place="0")
    assert moved == Knots(Braid((2, 1, 2), 3), Braid((1, 2, 1), 3))
    assert said(Knots, moved.link).count("in both") == 5
    assert after(Knots, moved.link, "pick", depth="3") == Knots(Braid((2, -1, 2), 3))
    assert after(Knots, moved.link, "pick", column="1", depth="0").braid.word == (1, 2, 1, 2)
    assert after(Knots, "b=[1,1]", "pick", column="1", depth="2").braid.word == (1, 1, 1)
    assert after(Knots, "b=[2,-2,1]", "move", name="destabilize").braid == Braid((1, -1), 2)
    assert "no kink" in ask(Knots, "b=[1,1]", "move", name="destabilize")["problem"]
    assert "limit of 60" in ask(Knots, f"b={LONG}", "add", column="1")["problem"]


def test_a_pd_code_has_its_polynomial_but_no_pictures_or_steps():
    typed = ask(Knots, "b=[1]&step=5", "type", text="PD[X[1,5,2,4], X[3,1,4,6], X[5,3,6,2]]")
    assert page_of(Knots, typed["link"]) == page_of(Knots, f"b={PD}")
    assert typed["canvases"] == {} and "step" not in typed["link"]
    text = said(Knots, typed["link"])
    assert "Jones polynomial t + t³ - t⁴" in text and "need a braid" in text
    mirrored = after(Knots, typed["link"], "move", name="mirror")
    assert (mirrored.knot.writhe, mirrored.before.writhe) == (-3, 3)
    assert after(Knots, typed["link"], "clear") == Knots(Braid((), 3))
    assert "problem" not in ask(Knots, typed["link"], "present", present="")
    assert "“was”" in ask(Knots, "", "load", to=f"b={PD}&was=[1]")["problem"]


def test_a_pd_code_that_is_too_wide_for_a_page_is_refused_and_changes_nothing():
    wide = str(planar_code([*range(1, 11)] * 11, 11))
    reply = ask(Knots, "b=[1]", "type", text=wide)
    assert "for a bracket on a page" in reply["problem"] and "link" not in reply


def test_the_page_passes_on_the_remarks_of_the_reader():
    assert "KnotInfo" in ask(Knots, "", "type", text="5_2")["understood"][1]
    assert "DT code" in ask(Knots, "", "load", to="b=[4,6,2]")["understood"][1]
    assert "understood" not in ask(Knots, "", "type", text="[1,1]")


def test_a_task_counts_the_strands_of_a_braid_only():
    knot = page_of(Knots, f"b={PD}").work()
    tasks = "jones = trefoil and writhe = 3", f"jones = {PD}", "jones = trefoil and strands <= 2"
    shortfalls = [read_task(task, Knots.task_rules, "knots").shortfall(knot) for task in tasks]
    assert shortfalls == ["", "", "A PD code has no strands. Give a braid."]


@pytest.mark.parametrize("letter", [1, -1])
def test_in_a_positive_crossing_the_strand_from_the_upper_right_is_whole(letter):
    curves = [line.path for line in knot_scene(Braid((letter,), 2)).lines if len(line.path) == 4]
    (x0, y0), *_, (x1, y1) = max(curves, key=lambda path: path[-1][1] - path[0][1])
    assert len(curves) == 3 and y0 < y1 and (x0 > x1) == (letter > 0)


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize("kind", ["trace", "form", "bracket"])
def test_the_value_in_each_solution_is_marked_right_and_no_other_is(kind, level):
    for exercise in map(NamedSet.of("a", level, kind, 10).exercise, range(1, 11)):
        value = exercise.hints()[-1].text.split("$")[-2]
        assert exercise.mark(Answer(value)).is_right
        assert not exercise.mark(Answer(f"{value} + 1")).is_right


def test_a_wrong_bracket_has_its_mistake_named():
    exercise = read_exercise("bracket: [1,1,1]")
    mirror, loose = (in_a(bracket(own)) for own in (Braid((-1,) * 3, 2), Braid((1,) * 3, 3)))
    for text, why in (mirror, "mirror"), (loose, "times too much"), ("A^-4+A^-12-A^-16", "writhe"):
        assert why in exercise.mark(Answer(text)).message

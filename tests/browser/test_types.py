"""Drawing and factoring in types B, D, affine A and affine C."""

import pytest

from tests.browser.solutions import draws
from tests.browser.tab import PHONE

HOSTS = ["server", pytest.param("site", marks=pytest.mark.system)]


@pytest.mark.parametrize("host", HOSTS)
def test_a_diagram_of_each_type_is_drawn_and_factored(request, tabs, host):
    """The diagrams and their words are those of Otis and Rivanis, Davis, and Salmon."""
    tab = tabs(request.getfixturevalue(host).url + "/factor#k=5", reduced_motion="reduce")
    tab.choose("Coxeter type", "B")
    draws("1-2 4-5 3-5' 1'-4' 2'-3'")(tab)
    assert tab.link == "d=B4: 1-2• 3-5' 4-5 1'-4'• 2'-3'"
    assert (tab.menu(-2), tab(".pin.edge p").inner_text()) == ([], "No mark can stand here")
    tab.keys("Escape")
    assert tab.menu(3) == ["None", "▲"]
    tab.press("▲")
    assert tab.word == "1 4 2 1 3 2"

    tab.open("type=D4")
    draws("1-2 3-4 1'-2' 3'-4'")(tab)
    tab.mark(1, "•")
    assert "even" in tab("#lacking").inner_text()
    tab.reload()
    tab.mark(-3, "•")
    assert tab.word == "-1 3 2 1"
    tab.press("Add a dotted loop")
    assert tab.word == "-1 1 3"

    tab.open("type=~A3")
    for a, b in (1, 2), (3, 4), (-2, -3), (-4, -5):  # the last ends on a faint node
        tab.drag(a, b)
    assert "ring" in tab("#lacking").inner_text()
    tab.press("Add a ring")
    assert tab.word == "1 3 0 2"

    tab.open("type=~C4")
    draws("1-2 3-3' 4-4' 5-5' 6-6' 1'-2'")(tab)
    tab.mark(6, "•△•")
    assert tab.word == "1 2 3 4 5 4 3 2 1"
    assert tab.link.endswith("left-first")


def test_marks_by_keyboard_and_the_order_in_height(visit):
    tab = visit("/factor#d=~C2: 1-1'▲ 2-3 4-4'△ 2'-3' left-first&step=2")
    assert tab.word == "2 1 2 3 2"
    tab("[role=application]").focus()
    tab.keys("m")
    tab.keys(*["ArrowRight"] * 4, "Enter")
    assert tab.word == "2 3 2 1 2"
    tab.keys("m")  # the focus is back on the node
    tab.keys("Tab", "Enter")
    assert tab.link == "d=~C2: 1-1'▲ 2-3 4-4' 2'-3'&step=1"
    tab.example("Dots at both walls")
    assert tab.word == "1 4"


def test_marks_and_the_seam_by_touch(visit):
    tab = visit("/factor#d=B3: d1", **PHONE)
    tab.menu(3, tab.page.touchscreen.tap)
    menu = tab(".pin.edge").bounding_box()
    assert 0 <= menu["x"] < menu["x"] + menu["width"] <= 390
    tab.page.get_by_role("button", name="▲").tap()
    tab.settle()
    assert tab.word == "1 2 1"
    tab.open("d=~A3: id")
    tab.swipe(tab.node(1), tab.pixel(0, 1))
    assert tab.link == "d=~A3: 1-4(-1) 2-2' 3-3' 1'-4'(-1)"


def test_the_heap_moves_the_diagram_and_the_isotopy_plays(visit):
    tab = visit("/factor#d=D4: d1 d2", reduced_motion="reduce")
    tab.press("Drop a block into column 1 bar")
    assert (tab.word, "loop•" in tab.link) == ("-1 1 2", True)
    tab.press("Lift the top block off column 1")
    assert tab.word == "-1 2"
    tab.open("d=~C3: d1 d3 d2 d4 d1 d3 d2 d4&step=10")
    assert len(tab.glyphs("blocks")["xs"]) == 8  # two dots for each letter at a wall
    tab("[data-local=scrub]").fill("0")
    tab.settle()
    assert len(tab.glyphs("blocks")["xs"]) == 6  # the diagram's own marks

import re
from math import isnan

import pytest
from playwright.sync_api import expect

from tests.browser.tab import PHONE
from tests.strategies import FIGURE_15

WORD = "2 6 1 3 2 4 3 5 4"


def test_figure_15_by_mouse(visit):
    tab = visit("/factor#k=7")
    for edge in FIGURE_15.edges:
        assert tab("[data-word]").count() == 0
        tab.drag(*edge)
    assert tab.word == WORD
    assert "".join(tab("[data-word]").inner_text().split()) == "d=d₂d₆·d₁d₃·d₂d₄·d₃d₅·d₄"
    shading, blocks = tab.glyphs("areas")["fill"], tab.glyphs("blocks", "heap")["fill"]
    assert sorted(shading) == sorted(blocks)
    assert (len(blocks), len(set(blocks))) == (9, 5)
    [heads] = tab.glyphs("blocks")["xs"]
    assert sum(map(isnan, heads)) == 11  # a gap follows each arrow's head


def test_figure_15_by_tapping_and_swiping_on_a_phone(visit):
    tab = visit("/factor#k=7", **PHONE)
    for a, b in FIGURE_15.edges[:3]:
        tab.swipe(tab.node(a), tab.node(b))
    for node in (node for edge in FIGURE_15.edges[3:] for node in edge):
        x, y = tab.node(node)
        tab.page.touchscreen.tap(x + 10, y - 14)  # as a finger would miss
    tab.settle()
    assert tab.word == WORD


def test_figure_15_by_keyboard_alone(visit):
    tab = visit("/factor#k=7")
    for _ in range(40):
        if tab("[role=application]:focus").count():
            break
        tab.page.keyboard.press("Tab")
    column = 1
    for node in (node for edge in FIGURE_15.edges for node in edge):
        across = ["ArrowRight" if abs(node) > column else "ArrowLeft"] * abs(abs(node) - column)
        tab.keys(*across, "ArrowUp" if node > 0 else "ArrowDown", "Enter")
        column = abs(node)
    assert tab.word == WORD
    tab.keys("Delete")
    expect(tab(".unfinished")).to_contain_text("4′ and 5′")


def test_a_drag_may_rest_first(visit):
    tab = visit("/factor#d=id&k=3")
    tab.drag(1, 2, rest=700)
    assert tab.word == "1"


def test_a_drag_sends_two_requests_however_it_wanders(visit):
    """The students of the benchmarks send just these."""
    tab = visit("/factor#d=id&k=4")
    tab.sent.clear()
    tab.hold(tab.node(1), tab.node(4))
    tab.page.wait_for_timeout(200)
    tab.page.mouse.move(*tab.node(2))
    tab.page.wait_for_timeout(200)
    tab.page.mouse.up()
    tab.settle()
    assert re.findall(r'"do","(\w+)"', "".join(tab.sent)) == ["reach", "edge"]
    assert tab.word == "1"


def test_a_drag_shows_what_it_can_reach_and_what_is_in_its_way(visit):
    tab = visit("/factor")
    tab.hold(tab.node(5), tab.node(6))
    expect(tab(".overlay .reachable")).to_have_count(7)
    expect(tab(".overlay .doomed")).to_have_count(2)
    expect(tab(".overlay .band")).to_have_count(1)
    tab.page.mouse.up()
    tab.settle()
    assert tab.link == "d=1-4 2-3 5-6 7-1' 2'-7' 3'-6' 4'-5'"


def test_an_impossible_edge_is_declined_with_its_reason(visit):
    tab = visit("/factor")
    tab.drag(1, 3)
    expect(tab(".problem")).to_contain_text("cut off 1 node")
    assert tab.word == WORD


def test_a_selected_edge_can_be_deleted_and_no_stale_result_stays(visit):
    tab = visit("/factor#d=d1&k=3")
    tab.page.mouse.click(*tab.pixel(3, 0.5))
    tab.press("Delete edge")
    expect(tab(".result")).to_have_text("Nodes left to join: 3 and 3′")
    assert tab.glyphs("areas")["xs"] == []
    assert tab("[data-plot=heap]").count() == 0


@pytest.mark.parametrize("edge", [(1, 2), (6, 7), (-1, -2), (-6, -7)])
def test_the_delete_button_is_in_view_and_leaves_the_nodes_free(visit, edge):
    tab = visit("/factor#d=d1 d6", **PHONE)
    tab.page.touchscreen.tap(*tab.pixel(abs(sum(edge)) / 2, 0.925 if edge[0] > 0 else 0.075))
    expect(tab(".delete")).to_be_in_viewport(ratio=0.99)
    button = tab(".delete").bounding_box()
    north, south = tab.node(1)[1], tab.node(-1)[1]
    assert north + 24 < button["y"] < south - 24 - button["height"]


def test_undo_and_redo_by_button_and_by_key(visit):
    tab = visit("/factor#d=id&k=4")
    tab.drag(1, 2)
    tab.drag(3, 4)
    tab.press("Undo")
    assert tab.word == "1"
    tab.keys("Control+z")
    assert tab.word == ""
    tab.keys("Control+Shift+z")
    tab.press("Redo")
    assert tab.word == "1 3"


@pytest.mark.parametrize("edges", [FIGURE_15.edges, FIGURE_15.edges[:2]], ids=["whole", "part"])
def test_a_reload_and_a_copied_link_give_the_same_page(visit, tabs, edges):
    tab = visit("/factor#k=7&grey=1&hide=arrows")
    for edge in edges:
        tab.drag(*edge)
    before = tab("main").inner_text(), tab.glyphs("lines"), tab.glyphs("areas")["fill"]
    tab.reload()
    for same in tab, tabs(tab.page.url):
        assert (
            same("main").inner_text(),
            same.glyphs("lines"),
            same.glyphs("areas")["fill"],
        ) == before
    tab.press("Undo")
    assert tab.link.count("-") == len(edges) - 1


def test_many_strands_can_be_spread_for_a_finger(visit):
    tab = visit("/factor#k=40", **PHONE)
    tab.press("Spread the nodes")
    assert tab.node(2)[0] - tab.node(1)[0] > 36
    tab.swipe(tab.node(2), tab.node(3))
    assert tab.link == "k=40&edges=2-3"

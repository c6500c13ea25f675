"""What a tap on the canvas lands on, and how long a choice lasts."""

import pytest
from playwright.sync_api import expect

from tests.browser.tab import PHONE

SCREENS = pytest.mark.parametrize("screen", [{}, PHONE], ids=["mouse", "finger"])


def tapper(tab, screen):
    return tab.page.touchscreen.tap if screen else tab.page.mouse.click


@SCREENS
def test_a_short_cup_can_be_tapped_among_many_nodes(visit, screen):
    tab = visit("/factor", **screen)
    for strands in 9, 16, 24:
        tab.open(f"d=d4&k={strands}")
        tab.menu(4, tapper(tab, screen))
        assert tab(".overlay .started").count() == 0
        tab.press("Delete edge")
        assert tab("#unfinished").inner_text() == "Nodes left to join: 4 and 5"


@pytest.mark.parametrize(
    ("path", "gone"),
    [
        ("/multiply#k=16&edges=4-5", "edges=none"),
        ("/states#s=|||()|||&step=3", "s=||||||||"),
    ],
)
def test_a_short_cup_can_be_tapped_on_the_other_pages(visit, path, gone):
    tab = visit(path, **PHONE)
    tab.menu(4, tab.page.touchscreen.tap)
    expect(tab(".delete")).to_be_in_viewport(ratio=0.99)
    tab.press("Delete edge")
    assert gone in tab.link


def test_the_nodes_of_a_short_cup_can_still_be_tapped_and_dragged(visit):
    tab = visit("/factor#d=d4&k=12", **PHONE)
    for node in 5, 6:
        tab.page.touchscreen.tap(*tab.node(node))
    tab.settle()
    assert " 5-6 " in tab.link
    tab.swipe(tab.pixel(5.4, 0.97), tab.node(4))  # which starts nearer to the cup than to node 5
    assert " 4-5 " in tab.link


@SCREENS
def test_an_edge_takes_the_tap_where_an_arrow_crosses_it(visit, screen):
    tab = visit("/factor#d=d1 d2", **screen)
    [(xs, ys)] = [
        (xs, ys)
        for xs, ys in zip(tab.glyphs("lines")["xs"], tab.glyphs("lines")["ys"], strict=True)
        if len(xs) == 3 and xs[2] != xs[2]  # an arrow's shaft ends in a gap, which is NaN
    ]
    tapper(tab, screen)(*tab.pixel(xs[1], ys[1]))
    tab.settle()
    assert "pin=1" in tab.link
    tab.press("Unpin")
    along = (2 - xs[0]) / (xs[1] - xs[0])  # it meets the edge 3–1′ in the middle of the box
    tapper(tab, screen)(*tab.pixel(2, ys[0] + along * (ys[1] - ys[0])))
    tab.settle()
    assert "pin" not in tab.link and tab(".overlay .selected").count() == 1


def test_a_drag_that_misses_every_node_is_no_tap(visit):
    tab = visit("/factor#d=id&k=3")
    tab.hold(tab.pixel(1.5, 0.5), tab.pixel(2, 0.5))
    tab.page.mouse.up()
    tab.settle()
    assert tab(".overlay .selected").count() == 0


def test_a_chosen_node_is_let_go_when_the_drawing_changes(visit):
    tab = visit("/factor#k=4")
    tab.drag(1, 2)
    for change in lambda: tab.keys("Control+z"), lambda: tab.open("k=6"):
        tab.page.mouse.click(*tab.node(3))
        tab.settle()
        assert tab(".overlay .started").count() == 1
        change()
        assert tab(".overlay .started").count() == 0


def test_a_chosen_node_outlasts_the_answer_to_the_edge_before_it(visit):
    tab = visit("/factor#k=4")
    places = [tab.node(node) for node in (1, 2, 3)]
    taps = """(overlay, places) => places.forEach(([clientX, clientY]) => {
        for (const type of ["pointerdown", "pointerup"])
            overlay.dispatchEvent(
                new PointerEvent(type, { clientX, clientY, pointerId: 1, isPrimary: true }));
    })"""
    tab("[data-plot=diagram] .overlay").evaluate(taps, places)  # with no time for an answer
    tab.settle()
    tab.page.mouse.click(*tab.node(4))
    tab.settle()
    assert tab.link == "k=4&edges=1-2 3-4"


def test_nodes_are_spread_only_while_the_button_for_it_is_there(visit):
    tab = visit("/factor#k=12", **PHONE)
    usual = tab.node(12)
    tab.open("k=40")
    tab.press("Spread the nodes")
    tab.open("k=12")
    assert tab.node(12) == pytest.approx(usual)

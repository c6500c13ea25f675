import pytest
from playwright.sync_api import expect

from tests.browser.tab import PHONE

HOSTS = ["server", pytest.param("site", marks=pytest.mark.system)]


def state(tab):
    return tab("#panes").get_attribute("data-state")


def braid(tab):
    return tab("#panes").get_attribute("data-braid")


@pytest.mark.parametrize("host", HOSTS)
def test_a_state_is_drawn_acted_on_glued_and_followed_to_a_root(request, tabs, host):
    tab = tabs(request.getfixturevalue(host).url + "/states#k=6")
    tab.drag(2, 5)
    assert state(tab) == "|(())|"
    tab.press("Action")
    tab.press("Act with d1")
    tab.press("Take the result")
    assert state(tab) == "()()||"
    tab.press("Gram")
    tab("[data-key='entry 2 4']").hover()
    expect(tab(".place [name=column]")).to_have_value("4")
    tab.press("Roots")
    box = tab("[data-snaps]").bounding_box()
    tab.page.mouse.click(box["x"] + 0.51 * box["width"], box["y"] + box["height"] / 2)
    tab.settle()
    assert (tab("[data-snaps]").input_value(), tab("#rank").get_attribute("data-rank")) == (
        "0",
        "5",
    )
    tab.keys("ArrowRight", "ArrowRight")
    assert (tab(".value input").input_value(), tab("#rank").get_attribute("data-rank")) == (
        "√2",
        "4",
    )
    tab.press("Save")
    assert b"\\sqrt{2}" in tab.download("Formulas")


@pytest.mark.parametrize("host", HOSTS)
def test_a_braid_is_built_by_touch_and_stepped_to_its_polynomial(request, tabs, host):
    tab = tabs(request.getfixturevalue(host).url + "/knots#k=3", **PHONE)
    tab.press("Add σ1")
    for crossing in "[2,1]", "[-2,1]":
        tab.page.touchscreen.tap(*tab.pixel(2.5, 0.75))
        tab.settle()
        assert braid(tab) == crossing
    tab.press("Kink +")
    assert tab(".same").evaluate_all("(all) => all.map((td) => td.parentNode.dataset.fact)") == [
        "Components",
        "Jones polynomial",
    ]
    tab.press("Undo")
    assert braid(tab) == "[-2,1]"
    tab("button.letter").last.focus()
    tab.keys("Enter", "Enter", "Enter")
    assert braid(tab) == "[-2,-1]"
    tab.example("4₁, figure eight")
    tab.keys(*["ArrowRight"] * 8)
    assert tab(".formula").last.inner_text() == "V = t⁻² - t⁻¹ + 1 - t + t²"
    links = tab("nav a:visible").evaluate_all(
        "(all) => all.map((a) => a.getBoundingClientRect().right)"
    )
    assert len(links) == 8 and max(links) <= 390
    tab.press("Save")
    assert tab.download("PNG").startswith(b"\x89PNG")


def test_a_pd_code_is_pasted_mirrored_and_exchanged_for_a_braid(visit):
    tab = visit("/knots#b=[1,1]&step=2")
    tab.type("PD[X[1,5,2,4], X[3,1,4,6], X[5,3,6,2]]")
    assert "need a braid" in tab(".pd").inner_text()
    tab.press("Mirror")
    assert tab("[data-fact=Writhe] td").all_inner_texts() == ["-3", "3"]
    tab.double_click("Show one with this polynomial")
    assert braid(tab) == "[-1,-1,-1]" and tab("#diagram canvas").count()
    tab.press("Undo")
    tab.reload()
    assert tab(".pd").get_attribute("data-pd") == "[[1,4,2,5],[3,6,4,1],[5,2,6,3]]"

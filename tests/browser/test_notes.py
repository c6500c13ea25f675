"""Copying LaTeX and pasting it back, and the reader's own letter."""

import pytest
from playwright.sync_api import expect

from tests.browser.tab import PHONE
from tlviz.ui.pages import PAGES

CLIPBOARD = {"permissions": ["clipboard-read", "clipboard-write"]}
# As on a plain http address. The second line records what the older way copies.
NO_CLIPBOARD = """() => {
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    addEventListener("copy", () => (window.copied = document.activeElement.value));
}"""


def copy(tab, name="Copy LaTeX"):
    tab.page.evaluate("navigator.clipboard.writeText('')")
    tab.press(name)
    return tab.page.wait_for_function("navigator.clipboard.readText()").json_value()


def test_one_press_copies_a_diagram_and_offers_the_package(visit):
    tab = visit("/factor#d=d1 d2", **CLIPBOARD)
    assert copy(tab) == r"\tl{1-2 3-1' 2'-3'}"
    assert rb"\ProvidesPackage{tlviz}" in tab.download("Save tlviz.sty")
    tab.press("Clear")
    tab.keys("Control+v")
    assert tab.word == "1 2"


def test_what_is_pasted_on_another_page_opens_on_its_own_and_back_returns(visit):
    tab = visit("/states#s=(())|&step=5", **CLIPBOARD)
    link = tab.link
    assert "tikzpicture" in copy(tab, "Copy LaTeX: Gram matrix")
    tab.go("Multiply")
    typed = tab(".field input").input_value()
    tab(".field input").select_text()
    with tab.page.expect_navigation():
        tab.page.keyboard.press("Control+v")
    expect(tab("main.states")).to_be_visible()
    tab.settle()
    assert tab.link == link
    tab.page.go_back()
    expect(tab("main.multiply .field input")).to_have_value(typed)


def test_save_copies_any_picture_even_with_no_clipboard(visit):
    tab = visit("/multiply#e=d1 d1 = δ d1")
    tab.page.evaluate(NO_CLIPBOARD)
    tab.press("Save")
    tab.choose("Picture", "As typed")
    tab("dialog").get_by_role("button", name="Copy LaTeX").click()
    copied = tab.page.wait_for_function("window.copied").json_value()
    assert copied == r"\tl{1-2 1'-2'} \, \tl{1-2 1'-2'} = \delta \, \tl{1-2 1'-2'}"
    expect(tab(".told textarea")).to_have_count(0)


def test_a_chosen_letter_lasts_and_a_links_letter_does_not_replace_it(visit, server):
    tab = visit("/factor#d=d1")
    tab.press("The letter of the generators")
    tab.press("U₁")
    expect(tab("#word")).to_contain_text("U₁")
    tab.page.wait_for_function("location.hash.endsWith('&letter=U')")
    tab.go("Multiply")
    expect(tab("#adders")).to_contain_text("U₁")
    tab.page.goto(f"{server.url}/factor#d=d1&letter=h")
    expect(tab("#word")).to_contain_text("h₁")
    tab.reload()
    expect(tab("#word")).to_contain_text("h₁")
    other = tab.page.context.new_page()
    other.goto(f"{server.url}/factor")
    expect(other.locator("#word")).to_contain_text("U₂")


def test_on_a_phone_the_letter_is_in_help(visit):
    tab = visit("/factor#d=d1", **PHONE)
    tab.press("Help")
    tab.press("e₁")
    expect(tab("#word")).to_contain_text("e₁")


@pytest.mark.system
@pytest.mark.parametrize("route", PAGES)
def test_the_headers_controls_stay_on_its_first_line(visit, route):
    tab = visit(f"/{route}")
    for width in 1561, 1366, 1361, 1280, 1241, 1240, 1024, 901, 768:
        tab.page.set_viewport_size({"width": width, "height": 768})
        assert tab(".utilities").bounding_box()["y"] < 20, width

"""Present gives no wrong answer, gives none away, and cuts nothing off."""

import pytest
from playwright.sync_api import expect

from tests.browser.tab import PHONE
from tlviz.lessons.library import packed

WORD = "d1 d3 d5 d7 d2 d4 d6 d8 d3 d5 d7 d9 d4 d6 d8 d10 d5 d7 d9 d11 d6 d8 d10 d12"
SUM = "+".join(f"a_{{{n}}}x^{{{n}}}" for n in range(12))
FRACTION = rf"\frac{{{SUM[:60].rpartition('+')[0]}+b+c}}{{2}}"
BOXES = "(all) => all.map((part) => part.getBoundingClientRect().toJSON())"


def test_typing_keeps_its_first_character_and_says_how_it_was_read(visit):
    tab = visit("/factor#present=1")
    for text, type in ("~A3: d1 d2", "~A3"), ("B4: d1", "B4"), ("b3: d1", "B3"):
        tab.page.keyboard.type(text + "\n")
        tab.settle()
        assert tab.link.startswith(f"d={type}:") and tab(".blank").count() == 0
    expect(tab(".understood")).to_contain_text("Read as B3")
    expect(tab(".understood")).to_be_in_viewport()
    tab.page.keyboard.type(".d2 d1\n")  # a clicker has blanked the screen
    tab.settle()
    assert tab.word == "2 1"
    with_alt_gr = {"key": "~", "ctrlKey": True, "altKey": True, "modifierAltGraph": True}
    for init in with_alt_gr, {"key": "Dead"}:
        tab.app.focus()
        press = "(app, init) => app.dispatchEvent(new KeyboardEvent('keydown', init))"
        tab.app.evaluate(press, init | {"bubbles": True})
        expect(tab(".field input")).to_be_focused()


def test_it_opens_on_the_first_step_and_is_stepped_by_touch(visit):
    tab = visit("/factor#d=d1 d2", **PHONE)
    tab.press("Present")
    for name, step in ("Back", "1. "), ("Forward", "2. "), ("Back", "1. "):
        tab.page.get_by_role("button", name=name, exact=True).tap()
        tab.settle()
        expect(tab(".caption")).to_contain_text(step)
        assert tab("#word [data-key]").count() == 0
    tab.keys(*["PageDown"] * 10)
    tab.page.wait_for_url(lambda url: "step" not in url)
    tab.reload()
    assert "step" not in tab.link and tab("#word [data-key]").count() == 2


def test_a_rehearsal_is_not_shown_and_not_lost(visit):
    tab = visit("/learn#lesson=checkerboard&n=2")
    tab.type("4", ".ask input")
    expect(tab(".verdict.right")).to_be_visible()
    tab.press("Present")
    expect(tab(".verdict")).to_have_count(0)
    expect(tab(".ask input")).to_have_value("")
    tab.keys("Control+z")
    assert tab(".verdict").count() == 0
    tab.open("lesson=checkerboard&n=2&present=1")
    assert tab(".verdict, .dots .done").count() == 0
    tab.open("lesson=checkerboard&n=6&present=1")
    tab.type("3", ".ask input")
    expect(tab(".verdict.right")).to_be_visible()
    tab.open("lesson=checkerboard&present=1")
    tab.press("Leave present mode")
    expect(tab(".dots .done")).to_have_count(2)
    tab.keys("Control+z")
    assert tab(".dots .done").count() == 2
    tab.press("Slide 8")
    tab.press("Start again")
    for _ in range(3):
        tab.page.go_back()
    expect(tab(".folio")).to_have_text("6 / 8")
    expect(tab(".dots .done")).to_have_count(0)


def test_a_long_word_stays_clear_of_the_picture_and_the_caption(visit):
    tab = visit(f"/factor#d={WORD}&step=8&present=1")
    picture, word, caption = tab(".drawing .stage, #word, .caption").evaluate_all(BOXES)
    assert picture["bottom"] <= word["top"] + 1 and word["bottom"] <= caption["top"] + 1


@pytest.mark.parametrize("settings", [{}, PHONE], ids=["projector", "phone"])
def test_a_long_formula_is_whole(visit, settings):
    formulas = f"$${SUM}$$", f"${SUM}$", f"$${FRACTION}$$"
    text = "\n\n".join(["# Sums", "## A sum", "[](/factor#d=d1)", *formulas])
    tab = visit(f"/learn#text={packed(text)}&present=1", **settings)
    [line] = tab(".prose").evaluate_all(BOXES)
    parts = tab(".prose :is(mi, mn)").evaluate_all(BOXES)
    assert len(parts) > 2 * 4 * 12
    assert all(
        line["left"] - 2 <= part["left"] < part["right"] <= line["right"] + 2 for part in parts
    )

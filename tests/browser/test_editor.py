"""Editors in someone else's Panel app."""

import re
from itertools import combinations
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.servers import manuals_example, panel_serve
from tests.browser.solutions import draws
from tests.browser.tab import PHONE, PLOT

WORD = "2 6 1 3 2 4 3 5 4"
IS_FULL_SIZE = f"""() => {{
    const {{bbox, el}} = ({PLOT})("diagram");
    return Math.abs(bbox.width - el.offsetWidth) < 2;
}}"""


@pytest.fixture(scope="module")
def host_server(tmp_path_factory):
    example = manuals_example(tmp_path_factory.mktemp("manual"))
    with panel_serve(Path(__file__).with_name("apps") / "host.py", example) as running:
        yield running
        assert "Traceback" not in running.log.read_text()


@pytest.fixture
def host(tabs, host_server):
    return lambda path, **settings: tabs(host_server.url + path, is_settled=False, **settings)


def click(tab, name):
    tab.page.get_by_role("button", name=name, exact=True).click()


def has_word(editor, word):
    expect(editor("[data-word]")).to_have_attribute("data-word", word)
    editor.settle()


def test_the_manuals_example_multiplies_two_drawings(host):
    tab = host("/product")
    top, _, result = (tab.editor(f"div:has(> .app) >> nth={n}") for n in range(3))
    has_word(result, "1 3 2")
    expect(result(".label")).to_have_text("ab is delta times this diagram")
    top.drag(2, 3)
    has_word(result, "2 1 3 2")
    top.press("Clear")
    expect(result(".label")).to_have_text("Finish both diagrams.")


def test_a_drawing_reaches_python_and_each_parameter_redraws(host):
    tab = host("/host?case=pair")
    a = tab.editor(".a")
    assert a(".label").inner_text() == "<b>a</b>"
    a.drag(1, 2)
    expect(tab(".said")).to_contain_text("Diagram([(1, 2), (3, -3), (4, -4), (-1, -2)])")
    click(tab, "Value")
    has_word(a, WORD)
    assert len(a.glyphs("areas")["fill"]) == 9
    click(tab, "Layers")
    expect(a("[data-plot=heap]")).to_have_count(0)
    assert not a.glyphs("areas")["fill"]
    a.press("Undo")  # which skips ways of looking
    assert a.word == "1"
    click(tab, "Step")
    expect(a(".caption")).to_contain_text("3. Regions.")


def test_an_editor_takes_marks_and_loops(host):
    tab = host("/host?case=marked")
    editor = tab.editor("div:has(> .app)")
    draws("1-2 3-4 1'-2' 3'-4'")(editor)
    editor.mark(1, "•")
    editor.mark(-3, "•")
    expect(tab(".value")).to_contain_text("D4: 1–2• 3–4 1′–2′ 3′–4′•")
    editor.press("Add a dotted loop")
    expect(tab(".value")).to_contain_text("loop•")


def test_a_disabled_editor_takes_no_edge_and_no_undo(host):
    tab = host("/host?case=pair")
    a = tab.editor(".a")
    a.drag(1, 2)
    click(tab, "Disable")
    expect(a("button:visible")).to_have_count(0)
    a.drag(3, 4)
    a.keys("Control+z")
    assert a.word == "1"
    click(tab, "Enable")
    expect(a("[role=application]")).to_be_visible()
    a.drag(3, 4)
    assert a.word == "1 3"


def test_two_editors_share_no_keys_undo_or_address(host):
    tab = host("/host?case=pair#mine")
    a, b = tab.editor(".a"), tab.editor(".b")
    a.drag(1, 2)
    a.page.mouse.click(*a.pixel(4, 0.5))  # which selects an edge
    b(".canvas[role=application]").focus()
    b.keys("ArrowRight", "Enter", "ArrowRight", "Enter")
    assert (a.word, b.word) == ("1", "2")
    b.keys("Delete")
    assert (a.word, b("[data-word]").count()) == ("1", 0)
    b.keys("Control+z", "Control+z", "Control+z")
    assert (a.word, b.word, tab.link) == ("1", "", "mine")
    tab("body").click(position={"x": 900, "y": 700})
    a.keys("Control+z")
    assert a.word == "1"
    assert tab.page.evaluate("localStorage.length + sessionStorage.length") == 0
    faults = Axe().run(tab.page, options={"runOnly": ["wcag2a", "wcag2aa"]})
    assert faults.response["violations"] == []


def test_a_hidden_tab_keeps_its_drawing_and_its_undo(host):
    tab = host("/host?case=tabs")

    def show(title, editor):
        tab(".bk-tab").get_by_text(title, exact=True).click()
        return tab.editor(editor)

    tab.editor(".a").drag(1, 2)
    show("Page", ".b").type("d2 d3")
    editor = show("Editor", ".a")
    editor.drag(-1, -2)
    assert editor.word == "1"
    assert len(editor.glyphs("blocks", "heap")["fill"]) == 1
    page = show("Page", ".b")
    assert page.word == "2 3"
    page.press("Undo")
    assert page.word == ""


def boxes(editor):
    """The parts of an editor, which must lie within it and clear of one another."""
    parts = editor("section, .toolbar > :not(.history, .understood), .editor > .proof").all()
    found = [box for part in parts if (box := part.bounding_box()) and box["height"]]
    edges = [(b["x"], b["y"], b["x"] + b["width"], b["y"] + b["height"]) for b in found]
    for a, b in combinations(edges, 2):
        assert min(a[2], b[2]) - max(a[0], b[0]) < 1 or min(a[3], b[3]) - max(a[1], b[1]) < 1
    whole = editor.app.bounding_box()
    assert max(right for _, _, right, _ in edges) <= whole["x"] + whole["width"] + 1
    assert max(bottom for *_, bottom in edges) <= whole["y"] + whole["height"] + 1
    return whole, editor("section.drawing").bounding_box(), editor(".side").bounding_box()


def test_an_editor_is_laid_out_by_its_own_size(host):
    tab = host("/host?case=sizes", viewport={"width": 1400, "height": 1700})
    for name in ".page:has(.app)", ".column", ".filled":
        _, drawing, heap = boxes(tab.editor(name))
        assert heap["y"] > drawing["y"] + drawing["height"]
    whole, drawing, heap = boxes(tab.editor(".fixed"))
    assert (whole["width"], whole["height"], heap["y"]) == (500, 260, drawing["y"])
    filled = tab.editor(".filled")
    click(tab, "Widen")
    expect(filled("[data-plot=diagram]")).to_have_attribute("style", re.compile("--width: 760"))
    whole, drawing, heap = boxes(tab.editor(".filled"))
    assert (whole["width"], whole["height"], heap["y"]) == (840, 590, drawing["y"])
    filled.drag(1, 2)
    assert filled.word == "1 3 6 2 4 3 5 4"


def test_the_pictures_fit_a_height_however_it_is_given(host):
    tab = host("/host?case=heights", viewport={"width": 1366, "height": 1200})
    for name, height in (".capped", 250), (".scaled", 400), (".short", 450):
        assert height / 2 < tab.editor(name)("section.drawing").bounding_box()["height"] < height


def test_an_editor_that_panel_updates_in_place_keeps_its_plots(host):
    tab = host("/host?case=bound")
    a = tab.editor(".a")
    click(tab, "Next")
    has_word(a, "2")
    a.drag(4, 5)
    assert a.word == "2 4"


def test_an_editor_that_was_scaled_at_first_takes_its_size(host):
    tab = host("/host?case=growing")
    a = tab.editor(".a")
    click(tab, "Grow")
    tab.page.wait_for_function(IS_FULL_SIZE)
    a.drag(3, 4)
    assert a.word == "3"


def test_an_editor_follows_its_host_and_not_the_system(host):
    tab = host("/host?case=theme", color_scheme="dark", **PHONE)
    a = tab.editor(".a")
    assert "#1c2028" in a.glyphs("lines")["line"]
    click(tab, "Dark")
    expect(a.app).to_have_css("background-color", "rgb(17, 34, 51)")
    assert "#eceef2" in a.glyphs("lines")["line"]
    a.swipe(a.node(1), a.node(2))
    assert a.word == "1 3 6 2 4 3 5 4"

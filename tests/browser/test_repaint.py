"""What makes an edit quick in the browser leaves the picture as it would be."""

import pytest

from tests.browser.tab import PLOT, Tab
from tlviz.engine.diagrams.diagram import longest
from tlviz.notation.writer import drawing_text

GLYPHS = f"""() => ["diagram", "heap"].map({PLOT})
    .map((plot) => plot.model.renderers.map((renderer) => renderer.data_source))
    .map((sources) => sources.map((source) => source.get_length() ? source.data : {{}}))"""
# From now on, the glyphs of the diagram's lines that take in new data, and the searches in them.
WATCH = f"""() => {{
    const plot = ({PLOT})("diagram"), calls = (window.calls = []);
    const view = plot.views.find_one(plot.model.renderers.find((r) => r.name === "lines"));
    const watch = (object, name) => {{
        const kind = Object.getPrototypeOf(object), method = kind[name];
        kind[name] = function (...values) {{
            if (this === view || this.parent === view) calls.push(name);
            return method.apply(this, values);
        }};
    }};
    for (const name of ["set_data", "mask_data"]) watch(view.glyph, name);
    watch(view, "update_position");
}}"""


def test_a_picture_made_of_changes_is_the_picture_of_its_link(visit):
    tab = visit(f"/factor#d={drawing_text(longest(9))}")
    for change in (
        lambda: (tab.drag(4, 3), tab.drag(-1, -2)),
        lambda: (tab.press("Random"), tab.press("Clear"), tab.press("Undo")),
        lambda: (tab.type("d1 d3 d2"), tab.type("d2 d1 d3 d2")),  # the same paths, in other inks
    ):
        change()
        changed = str(tab.page.evaluate(GLYPHS))  # as text, in which NaN equals itself
        tab.reload()
        assert changed == str(tab.page.evaluate(GLYPHS))


def test_a_letter_of_a_long_word_lights_and_is_lit(visit):
    tab = visit(f"/factor#d={drawing_text(longest(40))}")
    assert tab("[data-word] [data-key]").count() == 0
    tab("[data-word] [data-keys]").first.hover()
    assert "Column 20, depth 1" in tab(".tip").inner_text()
    tab.page.mouse.move(*tab.pixel(20, -18.5, "heap"))
    assert tab("[data-word] .lit").all_inner_texts() == ["d₂₀"]
    assert tab("[data-word] .lit").get_attribute("data-key") == "one 20 19"


def test_pointing_beside_a_word_leaves_its_moves(visit):
    tab = visit("/words#w=s1 s3 s2")
    tab(".letters .word").hover(position={"x": 2, "y": 2})
    assert tab(".letters button.move").count() == 1


@pytest.mark.parametrize("is_ours", [True, False])
def test_bokeh_prepares_one_glyph_for_an_edit(browser, server, is_ours):
    """It fails when `dropSpares` no longer works, and when Bokeh no longer needs it."""

    def without_ours(route):
        page = route.fetch()
        route.fulfill(response=page, body=page.text().replace("dropSpares(plotView);", ""))

    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        if not is_ours:
            context.grant_permissions(["local-network-access"])  # a rewritten page has no address
            context.route("**/factor", without_ours)
        tab = Tab(context, server.url + "/factor#d=id&k=4")
        tab.page.evaluate(WATCH)
        tab.drag(1, 2)
        calls = tab.page.evaluate("calls")
    if is_ours:
        assert calls == ["set_data"]
    else:
        assert calls.count("set_data") > 4
        assert {"mask_data", "update_position"} < set(calls)

"""What a visitor to a server sees before the page is alive, and if it never is."""

from io import BytesIO

import pytest
from PIL import Image, ImageChops
from playwright.sync_api import expect

from tests.browser.servers import fetch
from tests.browser.tab import PHONE, Tab
from tlviz.ui.pages import PAGES

WIDE = {"viewport": {"width": 1366, "height": 768}}
SENT = """performance.getEntries().filter((entry) => entry.transferSize)
    .map((entry) => [entry.name, entry.transferSize])"""
PLACES = """[...document.querySelectorAll(".page :is(a, button, input, p, .canvas):not(.pin)")]
    .map((element) => Object.values(element.getBoundingClientRect().toJSON()))"""


def test_a_first_visit_is_under_a_megabyte_and_a_second_fetches_only_the_page(
    browser, tlviz_server
):
    with browser.new_context() as context:
        received = []
        page = context.new_page()
        page.on("websocket", lambda s: s.on("framereceived", lambda f: received.append(len(f))))
        sizes = []
        for route in "factor", "words":
            page.goto(f"{tlviz_server.url}/{route}")
            page.locator(".app[aria-busy=false]").wait_for()
            sizes.append(dict(page.evaluate(SENT)))
            if route == "factor":
                assert 500_000 < sum(sizes[0].values()) + sum(received) <= 1_000_000
        assert [url.partition("#")[0] for url in sizes[1]] == [tlviz_server.url + "/words"]


def test_scripts_reach_a_client_that_takes_no_gzip(tlviz_server):
    assert fetch(tlviz_server.url + "/static/js/bokeh.min.js").read(300).decode().count("Copyright")


@pytest.mark.parametrize(
    ("route", "settings"),
    [
        ("factor", WIDE),
        ("factor", PHONE | {"color_scheme": "dark"}),
        ("multiply", WIDE),
        ("words", PHONE),
    ],
)
def test_nothing_jumps_when_the_page_comes_alive(browser, tlviz_server, route, settings):
    def seen():
        picture = tab.page.screenshot(style=".notices { display: none !important }")
        return tab.page.evaluate(PLACES), Image.open(BytesIO(picture)).convert("L").reduce(8)

    with browser.new_context(**settings) as context:
        held = []
        context.route("**/bokeh.min.js*", lambda route: held.append(route))
        tab = Tab(context, f"{tlviz_server.url}/{route}", is_settled=False)
        tab(".canvas > .plot").first.wait_for()
        assert tab("h1").is_visible() and tab(".still").first.is_visible()
        expect(tab(".purpose:visible")).to_have_text(PAGES[route].purpose)
        places, picture = seen()
        held[0].continue_()
        tab.settle()
        expect(tab(".still")).to_have_count(0)
        live_places, live_picture = seen()
        assert live_places == places
        assert max(ImageChops.difference(live_picture, picture).getextrema()) < 40


def test_another_diagram_than_the_link_names_is_faded_and_cannot_be_drawn_on(browser, tlviz_server):
    with browser.new_context() as context:
        context.route("**/bokeh.min.js*", lambda route: route.abort())
        tab = Tab(context, tlviz_server.url + "/factor#d=d1", is_settled=False)
        expect(tab(".offline")).to_contain_text("Some of its scripts did not arrive")
        expect(tab(".drawing")).to_have_css("pointer-events", "none")
        expect(tab(".result")).not_to_have_css("opacity", "1")
        assert (tab("[data-word]").count(), tab.link) == (0, "d=d1")


def test_with_scripts_off_the_picture_shows_and_the_page_says_why(browser, server):
    with browser.new_context(java_script_enabled=False, **PHONE) as context:
        tab = Tab(context, server.url + "/factor", is_settled=False)
        expect(tab("[data-plot=diagram] .still")).to_be_visible()
        expect(tab(".purpose:visible")).to_contain_text("Temperley–Lieb")
        assert "JavaScript is off" in tab(".notices").inner_text()
        expect(tab("progress")).to_be_hidden()


def test_an_old_browser_is_told_so(browser, server):
    with browser.new_context() as context:
        context.add_init_script("delete HTMLScriptElement.supports")
        tab = Tab(context, server.url + "/factor", is_settled=False)
        expect(tab(".offline")).to_contain_text("too old")
        expect(tab("[data-plot=diagram] .still")).to_be_visible()


@pytest.mark.parametrize("route", ["factor", "practice"])
def test_a_page_works_inside_someone_elses_document(browser, server, route):
    """As Bokeh's `server_document` puts it there."""
    source = f"{route}/autoload.js?bokeh-autoload-element=here&bokeh-app-path=/{route}"
    html = "<script>window.esmsInitOptions = { shimMode: true }</script>"  # which Panel needs
    html += f'<script id="here" src="{source}&bokeh-absolute-url={server.url}/{route}"></script>'
    with browser.new_context(**WIDE) as context:
        context.route(
            "**/host", lambda r: r.fulfill(content_type="text/html", body=f"<body>{html}")
        )
        context.grant_permissions(["local-network-access"])
        tab = Tab(context, server.url + "/host#" + ("d=id&k=3" if route == "factor" else "seed=a"))
        if route == "factor":
            tab.drag(1, 2)
            assert tab.word == "1"
        assert tab(f"main.{route}").is_visible()

"""Live figures, in notes that come from another origin."""

import json
import zlib
from base64 import urlsafe_b64encode
from copy import copy
from urllib.parse import quote, unquote

import pytest
from playwright.sync_api import expect

from tests.browser.servers import http_server
from tests.browser.tab import APP, PHONE, Tab
from tests.browser.test_screens import LINKS
from tests.ui.test_embed import shared_code
from tlviz.ui.pages import PAGES

STORED = "JSON.stringify([{ ...localStorage }, { ...sessionStorage }])"
OPEN = """(app, link) => {
    const way = Object.assign(document.createElement("a"), { href: location.pathname + link });
    app.append(way), way.click(), way.remove();
}"""
FAULTS = """(app) => {
    const shown = (css) => [...app.querySelectorAll(css)].filter((e) =>
        e.checkVisibility({ opacityProperty: true }));
    const box = (element) => element.getBoundingClientRect();
    const floor = box(app.querySelector("footer")).top + 4;
    const parts = `:is(.page, .poster)
        :is(img, svg[role=img], .canvas, p:not(:empty), button:not(.history *))`;
    return Object.entries({
        "is empty": !shown(parts).length,
        "has a header": shown("header").length,
        "scrolls": app.matches(".overfull") || document.body.scrollHeight > innerHeight,
        "cuts something": shown(parts).map(box).some(({ left, top, right, bottom }) =>
            left < -1 || top < -1 || right > innerWidth + 1 || bottom > floor),
        "has a tiny canvas": shown(".canvas").some((canvas) => box(canvas).height < 70),
    }).flatMap(([name, isSo]) => (isSo ? [name] : []));
}"""


def by_hand(url):
    return f'<iframe src="{url}" width="700" height="480" style="max-width: 100%"></iframe>'


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    folder = tmp_path_factory.mktemp("notes")
    with http_server(folder) as running:
        yield folder, running.url


@pytest.fixture
def notes(browser, host):
    """Opens notes that have these frames, with text above and below. Gives their tab."""
    folder, url = host
    opened = []

    def open_notes(*frames, name="127.0.0.1", **settings):
        head = '<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
        body = '<input autofocus><p style="height: 100px">Notes</p>' + "<p>Text</p>".join(frames)
        page = f'<!DOCTYPE html><meta charset="utf-8">{head}{body}<p style="height: 2000px"></p>'
        (folder / "notes.html").write_text(page, "utf-8")
        address = f"{url.replace('localhost', name)}/notes.html"
        opened.append(Tab(browser, address, is_settled=False, **settings))
        return opened[-1]

    yield open_notes
    for tab in opened:
        tab.page.context.close()
        assert tab.errors == []


def figure(tab, n=0):
    """The same tab, with only this frame in view."""
    part = copy(tab)
    part.frame = tab("iframe").nth(n)
    part.root = part.frame.content_frame
    part.app = part(APP)
    return part


def node(part, n):
    corner, (x, y) = part.frame.bounding_box(), part.node(n)
    border = part.frame.evaluate("(frame) => frame.clientLeft")
    return corner["x"] + border + x, corner["y"] + border + y


def start(part):
    part(".poster img").first.click()
    part.settle()


def whole_link(part):
    return unquote(part(".whole").evaluate("(way) => way.href"))


def test_a_figure_is_drawn_on_and_leaves_the_host_and_the_readers_own_work_alone(notes, server):
    tab = notes(
        shared_code("factor#d=d1&k=3", server.url, letter="e"),
        by_hand(f"{server.url}/learn#lesson=heap&n=2&embed=1"),
        name="localhost",  # so that the figures share the storage of the reader's own tabs
        color_scheme="dark",
    )
    first, lesson = figure(tab), figure(tab, 1)
    expect(first(".poster img")).to_have_count(2)
    assert first(".poster img").evaluate_all("(all) => all.every((image) => image.naturalWidth)")
    lesson.settle()
    assert tab.page.evaluate("[document.activeElement.tagName, scrollY]") == ["INPUT", 0]
    assert not first.app.evaluate("(app) => app.matches('.live, .dark')")
    entries = tab.page.evaluate("history.length")

    start(first)
    first.hold(node(first, 1), node(first, -1))
    tab.page.mouse.up()
    first.settle()
    assert whole_link(first).startswith(f"{server.url}/factor#d=1-1'")
    first.press("Type")
    first.type("d2 d1")
    assert first.word == "2 1"
    expect(first(".field")).to_have_css("opacity", "0")
    with tab.page.context.expect_page() as new:
        first(".whole").click()
    expect(new.value.locator("[data-word]")).to_have_attribute("data-word", "2 1")
    assert new.value.url.endswith("&letter=e") and new.value.locator("header").is_visible()
    new.value.close()
    stored = first.app.evaluate(STORED)
    first.press("Reset")
    assert first.word == "1"
    first.press("Undo")
    assert first.word == "2 1"

    # A slide scrolls itself into view, and half of this frame is out of sight.
    lesson(".slide h2").click()
    top = tab.page.evaluate("scrollY")
    lesson.keys("PageUp")
    expect(lesson("#slide-1")).to_be_visible()
    assert tab.page.evaluate("[history.length, scrollY]") == [entries, top]
    assert first.app.evaluate(STORED) == stored
    assert "heap" not in stored


def test_a_finger_scrolls_the_host_until_it_has_tapped_the_figure(notes, server):
    tab = notes(by_hand(f"{server.url}/factor#d=d1&k=3&embed=1"), **PHONE)
    part = figure(tab)
    part.settle()
    part.swipe(node(part, -3), node(part, 1))
    tab.page.wait_for_function("scrollY > 0")
    assert (part.word, tab.page.evaluate("document.activeElement.tagName")) == ("1", "INPUT")
    tab.page.reload()  # which ends the fling
    tab.page.evaluate("scrollTo(0, 0)")
    part.settle()
    part(".word").tap()
    part.swipe(node(part, -1), node(part, 1))
    assert "1-1'" in whole_link(part)


def test_a_picture_that_is_not_the_links_own_is_never_shown(notes, server):
    def forged(link, picture):
        rows = [{"texts": [{"text": "<b>bold</b>"}]}, {"pictures": [picture]}]
        poster = {"checksum": zlib.crc32(f"factor#{link}".encode()), "rows": rows}
        code = urlsafe_b64encode(zlib.compress(json.dumps(poster).encode())).decode()
        return by_hand(f"{server.url}/factor#{link}&embed=1&picture={code}")

    picture = {"title": "", "width": 99, "height": 99, "shapes": "<script>throw 1</script>"}
    tab = notes(
        forged("d=d1", picture),
        forged("d=d2", picture | {"shapes": " " * 400_000}),
        shared_code("words#w=s1 s3", server.url).replace("w=s1", "w=s2"),
        by_hand(f"{server.url}/factor#d=nonsense&embed=1"),
        viewport={"width": 900, "height": 2400},
    )
    script, large, edited, bad = (figure(tab, n) for n in range(4))
    expect(script(".poster")).to_have_text("<b>bold</b>")
    assert script(".poster :is(b, svg, script)").count() == 0
    for part in large, edited:
        part.settle()
        assert part(".poster img").count() == 0
    assert (large.word, edited("[data-letters]").get_attribute("data-letters")) == ("2", "2 3")
    expect(bad(".problem")).to_contain_text("This link cannot be opened")
    expect(bad(".stand-in")).to_contain_text("d = nonsense")
    expect(bad("main")).to_be_hidden()


def test_a_link_to_another_page_opens_outside_the_frame(notes, server):
    tab = notes(by_hand(f"{server.url}/basis#k=2&letter=U&theme=dark&embed=1"))
    part = figure(tab)
    part.settle()
    with tab.page.context.expect_page() as new:
        part(".gallery a").last.click()
    assert unquote(new.value.url) == f"{server.url}/factor#d=1-2 1'-2'&letter=U"
    assert part(".dark main.basis").is_visible()


def test_a_figure_that_is_touched_after_its_token_has_expired_still_starts(notes, server):
    tab = notes(shared_code("factor#d=d2", server.url))
    part = figure(tab)
    expect(part(".start")).to_be_visible()
    part.app.evaluate("() => { const now = Date.now; Date.now = () => now() + 3600e3; }")
    start(part)
    assert part.word == "2"
    assert part.app.evaluate("performance.getEntriesByType('navigation')[0].type") == "reload"


@pytest.mark.system
@pytest.mark.parametrize("route", [route for route in PAGES if PAGES[route].can_be_figure])
def test_a_figure_fits_its_frame(notes, server, route):
    links = [link for link in LINKS[route] if not link.startswith("edit=")]
    tab, faults = notes(shared_code(f"{route}#{links[-1]}", server.url)), []
    part = figure(tab)

    def check(name):
        for width in 320, 374, 540, 700:
            part.frame.evaluate("(frame, width) => (frame.width = width)", width)
            part.app.evaluate("new Promise((done) => setTimeout(done, 100))")
            faults.extend((name, width, fault) for fault in part.app.evaluate(FAULTS))

    expect(part(".start")).to_be_visible()
    check("poster")
    part.press("Try it")
    for link in links:
        part.app.evaluate(OPEN, f"#{link}")
        part.settle()
        check(link)
    assert faults == []


@pytest.mark.system
def test_ten_figures_on_the_site_start_no_python_and_a_touch_starts_one(notes, site):
    codes = [shared_code(f"factor#d=d{n}", site.url) for n in range(1, 9)]
    codes += [
        codes[0].replace(quote("1-2 1'-2'"), "d3"),
        by_hand(f"{site.url}/knots#b=4_1&embed=1"),
    ]
    tab, asked = notes(*codes), []
    tab.page.context.on("request", lambda request: asked.append(request.url))
    parts, sources = [figure(tab, n) for n in range(10)], set()
    for part in parts:
        part.frame.scroll_into_view_if_needed()
        expect(part(".start")).to_be_visible()
    for part in parts[:8]:
        sources.add(part(".poster img").first.get_attribute("src"))
    assert len(sources) == 8
    expect(parts[8](".stand-in")).to_contain_text("d = d3")
    expect(parts[8](".stand-in .hint")).to_be_visible()
    expect(parts[9](".stand-in")).to_contain_text("b = 4_1")
    assert [part(":is(svg[role=img], img)").count() for part in parts[8:]] == [0, 0]

    parts[2].frame.hover()
    top = tab.page.evaluate("scrollY")
    tab.page.mouse.wheel(0, 100)
    tab.page.wait_for_function(f"scrollY >= {top + 99}")
    assert ([url for url in asked if "/files/" in url], tab.page.workers) == ([], [])

    parts[2](".poster").click()
    assert parts[2](".starting progress").is_visible()
    parts[2].settle()
    assert (parts[2].word, len(tab.page.workers)) == ("3", 1)
    parts[2].press("Type")
    parts[2].type("d2 d1")
    assert whole_link(parts[2]) == f"{site.url}/factor#d=1-3' 2-3 1'-2'"

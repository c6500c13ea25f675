"""A first visit on a slow line, and the static site."""

import re
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from benchmarks.pages import APPS, edit
from benchmarks.row import Row
from tests.browser.chromium import launch
from tests.browser.servers import build_site, gzip_host, panel_serve, tlviz_serve
from tests.browser.tab import Tab
from tlviz.engine.diagrams.diagram import longest
from tlviz.notation.writer import edges_text
from tlviz.render.svg import svg_file
from tlviz.site.runtime import runtime
from tlviz.ui.fields import Fields
from tlviz.ui.page import Screen
from tlviz.ui.pages import Factor

SLOW = {"offline": False, "latency": 40, "downloadThroughput": 500_000, "uploadThroughput": 500_000}
WINDOW = {"width": 1366, "height": 768}
# Each makes `window.moment` the time since the navigation began, at the end of the first frame in
# which `isDone` holds.
WATCH = """window.moment = new Promise((done) => {{
    const isDone = {};
    const check = () =>
        isDone() ? setTimeout(() => done(performance.now())) : requestAnimationFrame(check);
    requestAnimationFrame(check);
}});"""
# The element with this class comes just after the picture, so all of that has been parsed.
PICTURE = """() => document.querySelector(".result")"""
EDIT = """() => {
    const clear = document.querySelector("[data-do=clear]");
    if (!window.isPressed && document.querySelector(".plot")) window.isPressed = !clear.click();
    return document.querySelector("#unfinished");
}"""
PANEL_EDIT = """() => {
    const button = [...window.Bokeh?.index?.all_views?.() ?? []].find((view) => view.button_el);
    if (!window.isPressed && button) window.isPressed = !button.button_el.click();
    return button?.model.label === "Answered";
}"""
BARE = """<!DOCTYPE html><script type="module">
import { loadPyodide } from "./pyodide.mjs";
window.sum = (await loadPyodide()).runPython("1 + 1");
</script>"""


def moment(context, url, is_done, is_slow):
    page = context.new_page()
    if is_slow:
        session = context.new_cdp_session(page)
        session.send("Network.enable")
        session.send("Network.emulateNetworkConditions", SLOW)
    page.add_init_script(WATCH.format(is_done))
    page.wait_for_timeout(500)  # for the new tab's own start
    page.goto(url, wait_until="commit")
    time = page.evaluate("window.moment")
    page.wait_for_timeout(0 if is_slow else 1000)
    page.close()
    return time


def first(browser, url, is_done):
    with browser.new_context(viewport=WINDOW) as context:
        return moment(context, url, is_done, is_slow=True)


def medians(rounds, *measures):
    """The measures take turns. The first round is not counted."""
    times = [[measure() for measure in measures] for _ in range(rounds + 1)][1:]
    return [median(own) for own in zip(*times, strict=True)]


@contextmanager
def hosted():
    """The site, a plain page with its opening picture, and bare Pyodide, all on one host."""
    with TemporaryDirectory() as name:
        folder = build_site(Path(name))
        scene = Factor.from_link(Fields([])).view(Screen()).canvases["diagram"].scene
        plain = f'<!DOCTYPE html><meta charset="utf-8">{svg_file(scene)}<p class="result">'
        others = {"plain.html": plain.encode(), "bare.html": BARE.encode()}
        for file, content in (others | runtime()).items():
            (folder / file).write_bytes(content)
        with gzip_host(folder) as host:
            yield host


def arrival():
    with (
        sync_playwright() as playwright,
        hosted() as host,
        tlviz_serve() as server,
        panel_serve(APPS / "figures.py") as panel,
    ):
        browser = launch(playwright.chromium)

        def visit(url, is_done):
            return lambda: first(browser, url, is_done)

        urls = server.url + "/factor", host.url + "/factor/", host.url + "/plain.html"
        *own, plain = medians(9, *(visit(url, PICTURE) for url in urls))
        for name, time in zip(("server", "site"), own, strict=True):
            yield Row(f"First visit until the picture, {name}; a plain page", time, plain, "ms", 2)
        times = medians(3, visit(urls[0], EDIT), visit(panel.url + "/figures", PANEL_EDIT))
        yield Row("First visit until an edit's answer, server; two figures", *times, "ms", 0.5)
        host.log.write_text("")
        time = first(browser, urls[1], EDIT)
        yield Row("First visit until an edit's answer, site; server", time, times[0], "ms", None)
        sent = sum(map(int, re.findall(r"sent (\d+)", host.log.read_text())))
        yield Row("The site's first visit; the allowance", sent / 1e6, 8, "MB", 1)


def site():
    with sync_playwright() as playwright, hosted() as host, tlviz_serve() as server:
        browser = launch(playwright.chromium)
        # A profile on disk, since a private one has less room to cache what it compiles.
        with (
            TemporaryDirectory() as profile,
            launch(playwright.chromium, profile=profile) as context,
        ):
            times = medians(
                7,
                lambda: moment(context, host.url + "/factor/", EDIT, is_slow=False),
                lambda: moment(context, host.url + "/bare.html", "() => window.sum", is_slow=False),
            )
        yield Row("The site, cached, until an edit's answer; bare Pyodide", *times, "ms", 1.5)
        link = f"/factor#d={edges_text(longest(9).edges)}"
        tabs = [Tab(browser, place.url + link) for place in (host, server)]
        pairs = [[edit(tab, 9, n % 2) for tab in tabs] for n in range(44)][4:]
        work = "Release to repaint, 9 strands, in the site; on a server"
        yield Row(work, *map(median, zip(*pairs, strict=True)), "ms", 1.2)

"""A first visit on a slow line, and the static site."""

from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from benchmarks.pages import APPS, WINDOW, edit_timer, median_repaints
from benchmarks.row import Row
from benchmarks.timing import medians
from tests.browser.chromium import launch
from tests.browser.servers import build_site, bytes_sent, gzip_host, panel_serve, tlviz_serve
from tlviz.render.svg import svg_file
from tlviz.site.runtime import runtime
from tlviz.ui.fields import Fields
from tlviz.ui.pages import Factor
from tlviz.ui.view import Screen

SLOW = {"offline": False, "latency": 40, "downloadThroughput": 500_000, "uploadThroughput": 500_000}
# Sets `window.moment` to the time from the start of the navigation until the end of the first frame
# in which a condition holds. The conditions follow.
WATCH = """window.moment = new Promise((done) => {{
    const isDone = {};
    const check = () =>
        isDone() ? setTimeout(() => done(performance.now())) : requestAnimationFrame(check);
    requestAnimationFrame(check);
}});"""
# The element with this class comes just after the picture, so all of that has been parsed.
HAS_PICTURE = """() => document.querySelector(".result")"""
# These two press a button as soon as they can, and hold once its answer shows.
HAS_EDIT = """() => {
    const clear = document.querySelector("[data-do=clear]");
    if (!window.isPressed && document.querySelector(".plot")) window.isPressed = !clear.click();
    return document.querySelector("#unfinished");
}"""
HAS_PANEL_EDIT = """() => {
    const button = [...window.Bokeh?.index?.all_views?.() ?? []].find((view) => view.button_el);
    if (!window.isPressed && button) window.isPressed = !button.button_el.click();
    return button?.model.label === "Answered";
}"""
BARE_PYODIDE = """<!DOCTYPE html><script type="module">
import { loadPyodide } from "./pyodide.mjs";
window.sum = (await loadPyodide()).runPython("1 + 1");
</script>"""


def time_until(context, url, condition, is_slow=False):
    page = context.new_page()
    if is_slow:
        session = context.new_cdp_session(page)
        session.send("Network.enable")
        session.send("Network.emulateNetworkConditions", SLOW)
    page.add_init_script(WATCH.format(condition))
    page.wait_for_timeout(500)  # for the new tab's own start
    page.goto(url, wait_until="commit")
    time = page.evaluate("window.moment")
    if not is_slow:
        page.wait_for_timeout(1000)  # for the cache to be written before the next visit
    page.close()
    return time


def time_first_visit(browser, url, condition):
    with browser.new_context(viewport=WINDOW) as context:
        return time_until(context, url, condition, is_slow=True)


@contextmanager
def static_host():
    """The site, a plain page with its opening picture, and bare Pyodide, all on one host."""
    with TemporaryDirectory() as name:
        folder = build_site(Path(name))
        scene = Factor.from_link(Fields([])).view(Screen()).canvases["diagram"].scene
        plain = f'<!DOCTYPE html><meta charset="utf-8">{svg_file(scene)}<p class="result">'
        others = {"plain.html": plain.encode(), "bare.html": BARE_PYODIDE.encode()}
        for file, content in (others | runtime()).items():
            (folder / file).write_bytes(content)
        with gzip_host(folder) as host:
            yield host


def arrival():
    with (
        sync_playwright() as playwright,
        static_host() as host,
        tlviz_serve() as server,
        panel_serve(APPS / "figures.py") as panel,
    ):
        browser = launch(playwright.chromium)
        server_url, site_url = server.url + "/factor", host.url + "/factor/"

        def visit(url, condition):
            return partial(time_first_visit, browser, url, condition)

        urls = server_url, site_url, host.url + "/plain.html"
        *times, plain = medians(*(visit(url, HAS_PICTURE) for url in urls), rounds=9, warm_up=1)
        for name, time in zip(("server", "site"), times, strict=True):
            yield Row(f"First visit until the picture, {name}; a plain page", time, plain, "ms", 2)

        visits = visit(server_url, HAS_EDIT), visit(panel.url + "/figures", HAS_PANEL_EDIT)
        server_time, panel_time = medians(*visits, rounds=3, warm_up=1)
        title = "First visit until an edit's answer"
        yield Row(f"{title}, server; two figures", server_time, panel_time, "ms", 0.5)

        host.log.write_text("")
        site_time = time_first_visit(browser, site_url, HAS_EDIT)
        yield Row(f"{title}, site; server", site_time, server_time, "ms", None)
        yield Row("The site's first visit; the allowance", bytes_sent(host) / 1e6, 8, "MB", 1)


def site():
    with sync_playwright() as playwright, static_host() as host, tlviz_serve() as server:
        browser = launch(playwright.chromium)
        # A profile on disk, since a private one has less room to cache what it compiles.
        with (
            TemporaryDirectory() as profile,
            launch(playwright.chromium, profile=profile) as context,
        ):
            times = medians(
                partial(time_until, context, host.url + "/factor/", HAS_EDIT),
                partial(time_until, context, host.url + "/bare.html", "() => window.sum"),
                rounds=7,
                warm_up=1,
            )
        yield Row("The site, cached, until an edit's answer; bare Pyodide", *times, "ms", 1.5)
        times = median_repaints(edit_timer(browser, host, 9), edit_timer(browser, server, 9))
        yield Row("Release to repaint, 9 strands, in the site; on a server", *times, "ms", 1.2)

"""The pages, in Chromium."""

from functools import partial
from itertools import cycle
from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmarks.row import Row
from benchmarks.timing import medians
from tests.browser.chromium import launch
from tests.browser.servers import ROOT, panel_serve
from tests.browser.tab import PLOT, Tab
from tlviz.engine.diagrams.diagram import longest
from tlviz.notation.writer import drawing_text

APPS = Path(__file__).with_name("apps")
WINDOW = {"width": 1366, "height": 768}

# Sets `window.lag` to the time from the next release of the pointer until the end of the frame in
# which each of the named plots has new data.
WATCH = f"""(names) => {{
    const once = {{capture: true, once: true}};
    const released = new Promise((done) => addEventListener("pointerup", done, once));
    const painted = names.map({PLOT}).map((view) => new Promise((done) => {{
        const data = () => view.model.renderers.map((r) => r.data_source.data), before = data();
        const isNew = () => data().some((columns, n) => columns !== before[n]);
        const check = () => isNew() && (view.repainted.disconnect(check), done());
        view.repainted.connect(check);
    }}));
    window.lag = Promise.all([released, ...painted]).then(([event]) =>
        new Promise((done) => setTimeout(() => done(performance.now() - event.timeStamp))));
}}"""


def time_release(page):
    page.mouse.up()
    return page.evaluate("window.lag")


def edit_timer(browser, server, strands):
    """Open the longest element, and return a function that makes an edit and returns its time.

    One edit changes the two innermost cups, and the next changes them back.
    """
    tab = Tab(browser, f"{server.url}/factor#d={drawing_text(longest(strands))}")
    middle = strands // 2
    neighbours = cycle([middle - 1, middle + 1])

    def time_edit():
        (x, y), end = tab.node(middle), tab.node(next(neighbours))
        tab.page.bring_to_front()
        tab.page.evaluate(WATCH, ["diagram", "heap"])
        tab.hold((x, y), (x, y + 80))
        tab.page.wait_for_timeout(150)
        tab.page.mouse.move(*end)
        return time_release(tab.page)

    return time_edit


def time_click(page):
    page.bring_to_front()
    page.evaluate(WATCH, ["diagram"])
    page.get_by_role("button", name="Move").hover()
    page.mouse.down()
    page.wait_for_timeout(100)
    return time_release(page)


def median_repaints(*timers):
    return medians(*timers, rounds=40, warm_up=4)


def repaint():
    with (
        sync_playwright() as playwright,
        panel_serve(ROOT / "apps/factor.py", APPS / "tiny.py") as server,
    ):
        browser = launch(playwright.chromium)
        tiny = browser.new_page(viewport=WINDOW)
        tiny.goto(server.url + "/tiny")
        tiny.wait_for_timeout(2000)
        # These targets guard against a regression. They leave room for the baseline's noise.
        for strands, target in (9, 2), (40, 6):
            with browser.new_context(viewport=WINDOW) as context:
                time_edit = edit_timer(context, server, strands)
                times = median_repaints(time_edit, partial(time_click, tiny))
            title = f"Release to repaint, {strands} strands; one tiny source"
            yield Row(title, *times, "ms", target)


def browser_memory():
    with sync_playwright() as playwright, panel_serve() as server:
        tab = Tab(launch(playwright.chromium), server.url + "/factor#k=9")
        session = tab.page.context.new_cdp_session(tab.page)

        def megabytes_after_edits(times):
            for _ in range(times):
                tab("[data-do=random]").dispatch_event("click")
                tab.settle()
            session.send("HeapProfiler.collectGarbage")
            return session.send("Runtime.getHeapUsage")["usedSize"] / 1e6

        before = megabytes_after_edits(250)  # by when the list of undos is full
        after = megabytes_after_edits(1000)
        yield Row("Browser heap after 1,000 more edits; before", after, before, "MB", 1.1)

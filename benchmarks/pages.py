"""The pages, in Chromium."""

from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from benchmarks.row import Row
from tests.browser.chromium import launch
from tests.browser.servers import ROOT, panel_serve
from tests.browser.tab import PLOT, Tab
from tlviz.engine.diagrams.diagram import longest
from tlviz.notation.writer import edges_text

APPS = Path(__file__).with_name("apps")

# From the next release of the pointer until the end of the frame in which every plot has new data.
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


def lag(page):
    page.mouse.up()
    return page.evaluate("window.lag")


def longest_on(k, browser, server):
    return Tab(browser, f"{server.url}/factor#d={edges_text(longest(k).edges)}")


def edit(tab, k, is_back):
    """Change the two innermost cups of the longest element, or change them back."""
    start, end = tab.node(k // 2), tab.node(k // 2 + (1 if is_back else -1))
    tab.page.bring_to_front()
    tab.page.evaluate(WATCH, ["diagram", "heap"])
    tab.hold(start, (start[0], start[1] + 80))
    tab.page.wait_for_timeout(150)
    tab.page.mouse.move(*end)
    return lag(tab.page)


def click(page):
    page.bring_to_front()
    page.evaluate(WATCH, ["diagram"])
    page.get_by_role("button", name="Move").hover()
    page.mouse.down()
    page.wait_for_timeout(100)
    return lag(page)


def repaint():
    with (
        sync_playwright() as playwright,
        panel_serve(ROOT / "apps/factor.py", APPS / "tiny.py") as server,
    ):
        browser = launch(playwright.chromium)
        tiny = browser.new_page(viewport={"width": 1366, "height": 768})
        tiny.goto(server.url + "/tiny")
        tiny.wait_for_timeout(2000)
        for k, most in (9, 1.6), (40, 4.5):
            tab = longest_on(k, browser, server)
            pairs = [(edit(tab, k, n % 2), click(tiny)) for n in range(44)][4:]
            work = f"Release to repaint, {k} strands; one tiny source"
            yield Row(work, *map(median, zip(*pairs, strict=True)), "ms", most)
            tab.page.close()


def heap():
    with sync_playwright() as playwright, panel_serve() as server:
        tab = Tab(launch(playwright.chromium), server.url + "/factor#k=9")
        session = tab.page.context.new_cdp_session(tab.page)

        def edited(times):
            for _ in range(times):
                tab("[data-do=random]").dispatch_event("click")
                tab.settle()
            session.send("HeapProfiler.collectGarbage")
            return session.send("Runtime.getHeapUsage")["usedSize"] / 1e6

        before = edited(250)  # by when the list of undos is full
        yield Row("Browser heap after 1,000 more edits; before", edited(1000), before, "MB", 1.1)

"""The pages, in Chromium."""

from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from tests.bench.row import Row
from tests.browser.chromium import launch
from tests.browser.servers import ROOT, panel_serve
from tests.browser.tab import PLOT, Tab
from tlviz.engine.diagram import longest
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


def lag(page, plots):
    page.evaluate(WATCH, plots)
    page.wait_for_timeout(200)
    page.mouse.up()
    return page.evaluate("window.lag")


def edit(tab, k, is_back):
    """Change the two innermost cups of the longest element, or change them back."""
    middle = k // 2
    tab.page.bring_to_front()
    tab.hold(tab.node(middle), tab.node(middle + 1 if is_back else middle - 1))
    return lag(tab.page, ["diagram", "heap"])


def click(page):
    page.bring_to_front()
    page.get_by_role("button", name="Move").hover()
    page.mouse.down()
    return lag(page, ["diagram"])


def repaint():
    with (
        sync_playwright() as playwright,
        panel_serve(ROOT / "apps/factor.py", APPS / "tiny.py") as server,
    ):
        browser = launch(playwright)
        tiny = browser.new_page(viewport={"width": 1366, "height": 768})
        tiny.goto(server.url + "/tiny")
        tiny.wait_for_timeout(2000)
        for k, most in (9, 1.5), (40, 3.5):
            tab = Tab(browser, f"{server.url}/factor#d={edges_text(longest(k).edges)}")
            pairs = [(edit(tab, k, n % 2), click(tiny)) for n in range(34)][4:]
            medians = map(median, zip(*pairs, strict=True))
            yield Row(
                f"Release to repaint, longest on {k} strands; one tiny source", *medians, "ms", most
            )
            tab.page.close()


def heap():
    with sync_playwright() as playwright, panel_serve() as server:
        tab = Tab(launch(playwright), server.url + "/factor#k=9")
        session = tab.page.context.new_cdp_session(tab.page)

        def edited(times):
            for _ in range(times):
                tab("[data-do=random]").dispatch_event("click")
                tab.settle()
            session.send("HeapProfiler.collectGarbage")
            return session.send("Runtime.getHeapUsage")["usedSize"] / 1e6

        before = edited(250)  # by when the list of undos is full
        yield Row("Browser heap after 1,000 more edits; before", edited(1000), before, "MB", 1.1)

"""What each use of Panel's and Bokeh's internals gains. One that gains too little should go."""

import asyncio
from contextlib import contextmanager
from statistics import median

from playwright.sync_api import sync_playwright

from benchmarks.pages import APPS, edit, longest_on
from benchmarks.row import Row
from benchmarks.server import cpu_time, opened, student
from tests.browser.chromium import launch
from tests.browser.servers import ROOT, panel_serve

MOST = 0.85


@contextmanager
def with_and_without(name):
    with (
        panel_serve(ROOT / "apps/factor.py") as ours,
        panel_serve(APPS / "factor.py", "--args", name) as plain,
    ):
        yield ours, plain


def row(work, name, pairs):
    return Row(
        f"{work}, with `{name}`; without", *map(median, zip(*pairs, strict=True)), "ms", MOST
    )


async def cost(server):
    client = await opened(server.url)
    before = cpu_time(server)
    await student(client, 0, 100, 0.03)
    return (cpu_time(server) - before) / 100


async def wait(server):
    return 1000 * median(await student(await opened(server.url), 0, 20, 0.1))


def internals():
    with sync_playwright() as playwright, with_and_without("dropSpares") as servers:
        browser = launch(playwright.chromium)
        tabs = [longest_on(9, browser, server) for server in servers]
        pairs = [[edit(tab, 9, n % 2) for tab in tabs] for n in range(44)][4:]
    yield row("Release to repaint, 9 strands", "dropSpares", pairs)

    for work, name, measure in [
        ("Server CPU for an edit", "_process_bokeh_event", cost),
        ("An answer asked for 10 ms after the last", "_send_at_once", wait),
    ]:
        with with_and_without(name) as servers:
            pairs = [[asyncio.run(measure(server)) for server in servers] for _ in range(5)]
        yield row(work, name, pairs)

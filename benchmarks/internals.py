"""What each use of Panel's and Bokeh's internals gains. One that gains too little should go."""

import asyncio
from contextlib import contextmanager
from functools import partial
from statistics import median

from playwright.sync_api import sync_playwright

from benchmarks.pages import APPS, edit_timer, median_repaints
from benchmarks.row import Row
from benchmarks.server import cpu_time, open_factor, student
from benchmarks.timing import medians
from tests.browser.chromium import launch
from tests.browser.servers import ROOT, panel_serve

TARGET = 0.85


@contextmanager
def servers_with_and_without(name):
    with (
        panel_serve(ROOT / "apps/factor.py") as with_it,
        panel_serve(APPS / "factor.py", "--args", name) as without_it,
    ):
        yield with_it, without_it


async def cpu_per_edit(server):
    client = await open_factor(server.url)
    before = cpu_time(server)
    await student(client, seed=0, edits=100, interval=0.03)
    return (cpu_time(server) - before) / 100


async def median_wait(server):
    client = await open_factor(server.url)
    return 1000 * median(await student(client, seed=0, edits=20, interval=0.1))


def run(measure, server):
    return asyncio.run(measure(server))


def internals():
    with sync_playwright() as playwright, servers_with_and_without("dropSpares") as servers:
        browser = launch(playwright.chromium)
        times = median_repaints(*(edit_timer(browser, server, 9) for server in servers))
    yield Row("Release to repaint, 9 strands, with `dropSpares`; without", *times, "ms", TARGET)

    for title, name, measure in [
        ("Server CPU for an edit", "_process_bokeh_event", cpu_per_edit),
        ("An answer asked for 10 ms after the last", "_send_at_once", median_wait),
    ]:
        with servers_with_and_without(name) as servers:
            times = medians(*(partial(run, measure, server) for server in servers), rounds=5)
        yield Row(f"{title}, with `{name}`; without", *times, "ms", TARGET)

"""Many visitors on one real server."""

import asyncio
import gc
import json
import re
import sys
import threading
import time
import weakref

import pytest

from tests.browser.client import Client
from tests.browser.servers import tlviz_serve
from tests.sizes import sized
from tests.ui.here import served_here
from tlviz.engine.pause import pause
from tlviz.ui import component
from tlviz.ui.changes import Changes
from tlviz.ui.component import Line

PATIENCE = 120  # seconds, which only end a hang


async def until(condition):
    async with asyncio.timeout(PATIENCE):
        while not condition():
            await asyncio.sleep(0.05)


def test_a_bystander_goes_before_a_crowd_of_heavy_requests_which_are_told_their_places(monkeypatch):
    """The heavy requests work until the test lets them end, whatever the machine's speed."""
    may_end, answer = threading.Event(), Changes.answer
    deadline = time.monotonic() + PATIENCE

    def answer_slowly(self, kind, request):
        while request["do"] == "random" and not may_end.is_set():
            assert time.monotonic() < deadline
            pause()
        return answer(self, kind, request)

    monkeypatch.setattr(Changes, "answer", answer_slowly)

    async def visit():
        with served_here() as (_, url):
            crowd = [await Client(url).connect() for _ in range(10)]
            light = await Client(url).connect()
            await light.ask("load", to="d=id&k=4")
            slow = [asyncio.create_task(client.ask("random")) for client in crowd]
            await until(lambda: any(9 in client.places for client in crowd))
            for _ in range(20):
                assert "html" in await light.ask("edge", a=1, b=2)
            assert not any(task.done() for task in slow)
            may_end.set()
            assert all("html" in reply for reply in await asyncio.gather(*slow))

    try:
        asyncio.run(visit())
    finally:
        may_end.set()


def test_a_socket_to_another_server_than_sent_the_page_names_no_outside_host():
    async def visit():
        with served_here() as (_, page_url), tlviz_serve() as other:
            return await Client(other.url + "/factor").connect(page_url)

    stylesheets = re.findall(r'"url": "(.*?)"', json.dumps(asyncio.run(visit()).document))
    assert stylesheets
    assert all(url.startswith("static/") for url in stylesheets)


def test_a_closed_tab_is_forgotten(monkeypatch):
    alive, build = weakref.WeakSet(), Line.__init__

    def build_and_watch(self, route):
        build(self, route)
        alive.add(self)

    def are_all_collected():
        gc.collect()
        return not alive

    monkeypatch.setattr(Line, "__init__", build_and_watch)

    async def visit():
        expiry = {
            "unused_session_lifetime_milliseconds": 500,
            "check_unused_sessions_milliseconds": 100,
        }
        with served_here(**expiry) as (_, url):
            clients = [await Client(url).connect() for _ in range(5)]
            for client in clients:
                await client.ask("load", to="")
            assert len(alive) >= 5
            for client in clients:
                client.close()
            await until(are_all_collected)

    asyncio.run(visit())


@pytest.mark.parametrize("takes_turns", [False, True])
def test_edits_leave_nothing_behind(monkeypatch, takes_turns):
    edits = sized(1000, quick=200)
    if takes_turns:
        monkeypatch.setattr(component, "run_if_quick", lambda _: None)

    async def blocks_after_edits(client, times):
        for n in range(times):
            assert "html" in await client.ask("edge", a=2, b=3 if n % 2 else 1)
        gc.collect()
        sys._clear_type_cache()  # which keeps the names of attributes that were looked up
        return sys.getallocatedblocks()

    async def growth():
        with served_here() as (_, url):
            client = await Client(url).connect()
            await client.ask("load", to="d=id&k=4")
            before = await blocks_after_edits(client, edits // 5)
            return await blocks_after_edits(client, edits) - before

    # The count wanders by up to 300 blocks, however many edits there are.
    assert asyncio.run(growth()) < 500

"""Many visitors on one real server."""

import asyncio
import gc
import json
import re
import sys
import weakref

import pytest

from tests.browser.client import Client
from tests.browser.servers import tlviz_serve
from tests.strategies import HEAVY_LINK
from tests.ui.here import served_here
from tlviz.ui import component
from tlviz.ui.component import Line


def test_a_bystander_goes_before_a_crowd_of_heavy_requests_which_are_told_their_places():
    async def visit(url):
        crowd = [await Client(f"{url}/multiply").connect() for _ in range(10)]
        light = await Client(f"{url}/factor").connect()
        await light.ask("load", to="d=id&k=4")
        slow = [asyncio.create_task(client.ask("load", to=HEAVY_LINK)) for client in crowd]
        for _ in range(20):
            assert "html" in await light.ask("edge", a=1, b=2)
        assert not any(task.done() for task in slow)
        assert all("html" in reply for reply in await asyncio.gather(*slow))
        assert max(place for client in crowd for place in client.places) >= 9

    with tlviz_serve() as server:
        asyncio.run(visit(server.url))


def test_a_socket_to_another_server_than_sent_the_page_names_no_outside_host():
    with tlviz_serve() as first, tlviz_serve() as second:
        client = asyncio.run(Client(second.url + "/factor").connect(first.url + "/factor"))
    stylesheets = re.findall(r'"url": "(.*?)"', json.dumps(client.document))
    assert stylesheets
    assert all(url.startswith("static/") for url in stylesheets)


def test_a_closed_tab_is_forgotten(monkeypatch):
    alive = weakref.WeakSet()
    build = Line.__init__
    monkeypatch.setattr(
        Line, "__init__", lambda self, route: (build(self, route), alive.add(self))[0]
    )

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
            for _ in range(150):
                await asyncio.sleep(0.2)
                gc.collect()
                if not alive:
                    break

    asyncio.run(visit())
    assert not alive


@pytest.mark.parametrize("takes_turns", [False, True])
def test_a_thousand_edits_leave_nothing_behind(monkeypatch, takes_turns):
    if takes_turns:
        monkeypatch.setattr(component, "at_once", lambda _: None)

    async def edit(client, times):
        for n in range(times):
            assert "html" in await client.ask("edge", a=2, b=3 if n % 2 else 1)
        gc.collect()
        return sys.getallocatedblocks()

    async def growth():
        with served_here() as (_, url):
            client = await Client(url).connect()
            await client.ask("load", to="d=id&k=4")
            before = await edit(client, 200)
            return await edit(client, 1000) - before

    assert asyncio.run(growth()) < 500  # half of one object for each edit

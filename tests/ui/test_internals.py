"""Where speed comes from reaching into Panel and Bokeh.

Each test runs with and without our part, so it fails both when the library no longer lets that
work, and when the library already behaves as we make it.
"""

import asyncio
import inspect
import re
import socket

import pytest
from panel.io.state import state
from panel.reactive import Reactive

from tests.browser.client import Client
from tests.ui.here import served_here
from tlviz.ui import app
from tlviz.ui.component import Line


def after_an_edit(look):
    async def visit():
        with served_here() as (server, url):
            client = await Client(url).connect()
            await client.ask("load", to="d=id&k=4")
            return await look(server, client)

    return asyncio.run(visit())


@pytest.mark.parametrize("is_ours", [True, False])
def test_a_request_does_not_feed_the_busy_indicator(monkeypatch, is_ours):
    if not is_ours:
        monkeypatch.delattr(Line, "_process_bokeh_event")

    async def is_fed(_, client):
        seen = []
        watcher = state.param.watch(seen.append, "busy")
        assert "html" in await client.ask("edge", a=1, b=2)
        state.param.unwatch(watcher)
        return bool(seen)

    assert after_an_edit(is_fed) != is_ours


def test_panel_does_nothing_else_that_we_leave_out():
    _, *called = re.findall(r"(\w+)\(", inspect.getsource(Reactive._process_bokeh_event))
    left_out = {"_log", "uuid4", "_add_busy_event", "_remove_busy_event"}
    assert [name for name in called if name not in left_out] == ["set_curdoc", "_process_event"]


@pytest.mark.parametrize("is_ours", [True, False])
def test_the_socket_holds_nothing_back(monkeypatch, is_ours):
    if not is_ours:
        monkeypatch.setattr(app, "_send_at_once", lambda _: None)

    async def is_prompt(server, _):
        (connection,) = server._tornado._clients
        own = connection._socket.ws_connection.stream.socket
        return bool(own.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY))

    assert after_an_edit(is_prompt) == is_ours

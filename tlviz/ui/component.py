"""A page as a Panel component: Bokeh's plots, and the line between the browser and `answer`."""

import asyncio
from functools import partial
from typing import Any, ClassVar

import orjson
import param
from bokeh.document import Document
from bokeh.events import Event
from panel.custom import Children, JSComponent
from panel.io.state import set_curdoc, state

from tlviz.render.bokeh import plot
from tlviz.ui import bundle
from tlviz.ui.answer import Reply, answer
from tlviz.ui.html import render
from tlviz.ui.pages import PAGES
from tlviz.ui.turns import Turn, Turns

HEARTBEAT = 0.5  # seconds between words to a visitor who is waiting
_TURNS = Turns()


class Line(JSComponent):  # type: ignore[misc]
    """For a document that already holds the page. It hands itself and its plots to that page."""

    plots = Children()

    _esm = 'export const render = (detail) => dispatchEvent(new CustomEvent("tlviz", { detail }));'

    def __init__(self, route: str, **values: object) -> None:
        self._page = PAGES[route]
        self._turn: Turn[Reply] | None = None
        plots = [plot(name) for name in self._page.plots]
        super().__init__(plots=plots, margin=0, sizing_mode="stretch_width", **values)

    def _process_bokeh_event(self, doc: Document, event: Event) -> None:
        # Panel's own also feeds a busy indicator, which no page has, at a sixth of an edit's cost.
        with set_curdoc(doc):
            self._process_event(event)

    async def _handle_msg(self, data: object) -> None:
        # A page waits for each reply, so a new message means that it has given up on the last.
        if self._turn:
            self._turn.cancel()
        if data == "cancel":
            return
        self._turn = turn = Turn(_TURNS, partial(answer, self._page, data))
        session = getattr(state.curdoc and state.curdoc.session_context, "session", None)
        while not (await asyncio.wait([turn.result], timeout=HEARTBEAT))[0]:
            if session and not session.connection_count:
                turn.cancel()
            else:
                self._send({"ahead": _TURNS.ahead_of(turn)})
        if self._turn is turn:
            self._turn = None
        if reply := turn.result.result():
            self._send(reply)

    def _send(self, message: Reply) -> None:
        self._send_msg(orjson.dumps(message, default=tuple).decode())


class App(Line):
    """For a notebook, or someone else's document. The code, styles and fonts travel with it."""

    opening = param.String(None, doc="The link to open in a notebook, where the URL is not ours.")
    route = param.String()
    fonts = param.String(bundle.fonts())
    shell = param.String(render("shell", pages=None))

    _esm = 'export { render } from "tlviz/embedded";'
    _importmap: ClassVar[Any] = bundle.import_map(bundle.MODULES)
    _stylesheets: ClassVar[Any] = [bundle.styles()]

    def __init__(self, route: str, opening: str | None = None) -> None:
        super().__init__(route, opening=opening)
        self.route = route

"""A page as a Panel component: Bokeh's plots, and the line between the browser and `answer`."""

import asyncio
from collections.abc import Callable
from functools import partial
from typing import Any, ClassVar

import orjson
import param
from bokeh.document import Document
from bokeh.events import Event
from bokeh.model import Model
from panel.custom import Children, JSComponent
from panel.io.state import set_curdoc, state
from panel.reactive import Reactive

from tlviz.render.bokeh import plot
from tlviz.ui import bundle
from tlviz.ui.changes import Changes
from tlviz.ui.page import Page
from tlviz.ui.pages import PAGES
from tlviz.ui.protocol import Reply, Waiting
from tlviz.ui.scheduler import Turn, Turns, at_once

HEARTBEAT = 0.5  # seconds between words to a visitor who is waiting
_TURNS = Turns()


class _Plot(Reactive):  # type: ignore[misc]
    """A new plot for each place where it is shown, since each is painted at its own size."""

    # To update a component in place, Panel copies each parameter that differs. Ours must stay.
    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Plot) and self.name == other.name

    def __hash__(self) -> int:
        return hash(self.name)

    def _get_model(self, doc: Document, root: Model, parent: Model, comm: object = None) -> Model:
        self._models[root.ref["id"]] = (model := plot(self.name)), parent
        return model


class Plotted(JSComponent):  # type: ignore[misc]
    """A component with a page's plots, whose messages go to `client/socket.js`."""

    plots = Children()

    def __init__(self, kind: type[Page], /, **values: object) -> None:
        self._kind = kind
        super().__init__(plots=[_Plot(name=name) for name in kind.plots], **values)

    def _send(self, message: Reply | Waiting) -> None:
        self._send_msg(orjson.dumps(message, default=tuple).decode())


class Line(Plotted):
    """For a document that already holds the page. It hands itself and its plots to that page."""

    _esm = 'export const render = (detail) => dispatchEvent(new CustomEvent("tlviz", { detail }));'

    def __init__(self, route: str) -> None:
        self._turn: Turn[Reply] | None = None
        self._long: object = None  # the action that last took long, and so is not tried at once
        self._changes = Changes()
        super().__init__(PAGES[route], margin=0, sizing_mode="stretch_width")

    def _process_bokeh_event(self, doc: Document, event: Event) -> None:
        # Panel's own also feeds a busy indicator, which no page has. In Panel 1.9 that is slow.
        with set_curdoc(doc):
            self._process_event(event)

    def _handle_msg(self, data: object) -> None:
        # A page waits for each reply, so a new message means that it has given up on the last.
        if self._turn:
            self._turn.cancel()
        if data == "cancel":
            return
        work = partial(self._changes.answer, self._kind, data)
        action = data.get("do") if isinstance(data, dict) else ""
        if action != self._long and (reply := at_once(work)):
            self._send(reply)
        else:
            state.execute(partial(self._take_turn, action, work))

    async def _take_turn(self, action: object, work: Callable[[], Reply]) -> None:
        self._turn = turn = Turn(_TURNS, work)
        session = getattr(state.curdoc and state.curdoc.session_context, "session", None)
        while not (await asyncio.wait([turn.result], timeout=HEARTBEAT))[0]:
            if session and not session.connection_count:
                turn.cancel()
            else:
                self._send(Waiting(ahead=_TURNS.ahead_of(turn)))
        if self._turn is turn:
            self._turn = None
        if reply := turn.result.result():
            self._long = action if turn.stage or action != self._long else None
            self._send(reply)


class App(Line):
    """For someone else's document. The code, styles and fonts travel with it."""

    route = param.String()

    _esm, _importmap = bundle.guest("embedded")
    _stylesheets: ClassVar[Any] = [bundle.styles()]

    def __init__(self, route: str) -> None:
        super().__init__(route)
        self.route = route

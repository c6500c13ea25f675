"""A page as a Panel component: Bokeh's plots, and the connection of the browser to `answer`."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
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
from tlviz.ui.answer import not_stored
from tlviz.ui.changes import Changes
from tlviz.ui.page import Page
from tlviz.ui.protocol import Changed, Reply, Request, Waiting
from tlviz.ui.rooms import watcher
from tlviz.ui.routes import SERVED
from tlviz.ui.scheduler import Job, Scheduler, run_if_quick

HEARTBEAT = 0.5  # seconds between messages to a visitor who is waiting
_SCHEDULER = Scheduler()
_WRITER = ThreadPoolExecutor(1)  # which waits for the disk, so that the server need not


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


class WithPlots(JSComponent):  # type: ignore[misc]
    """A component with a page's plots, whose messages go to `client/socket.js`."""

    plots = Children()
    _brings_plots = True

    def __init__(self, kind: type[Page], /, **values: object) -> None:
        self._kind = kind
        names = kind.plots if self._brings_plots else ()
        super().__init__(plots=[_Plot(name=name) for name in names], **values)

    def _send(self, message: Reply | Waiting | Changed) -> None:
        self._send_msg(orjson.dumps(message, default=tuple).decode())


class Line(WithPlots):
    """The server's end of the connection, which `client/session.js` calls a line.

    It is for a document that already holds the page and its plots, and hands itself to that page.
    """

    _brings_plots = False
    _esm = 'export const render = (detail) => dispatchEvent(new CustomEvent("tlviz", { detail }));'

    def __init__(self, route: str) -> None:
        self._job: Job[Reply] | None = None
        self._slow_action: object = None  # the last that took long, which goes straight to a job
        self._changes = Changes()
        self._awaited: object = None  # the request whose reply the page is waiting for
        watcher.start()
        state.on_session_destroyed(lambda _: self._forget())
        super().__init__(SERVED[route], margin=0, sizing_mode="stretch_width")

    def _process_bokeh_event(self, doc: Document, event: Event) -> None:
        # Panel's own also feeds a busy indicator, which no page has. In Panel 1.9 that is slow.
        with set_curdoc(doc):
            self._process_event(event)

    def _handle_msg(self, data: object, notice: str = "") -> None:
        # A page waits for each reply, so a new message means that it has given up on the last.
        self._awaited = data
        if self._job:
            self._job.cancel()
        if data == "cancel":
            return
        work = partial(self._changes.answer, self._kind, data)
        finish = partial(self._finish, data, notice)
        action = data.get("do") if isinstance(data, dict) else ""
        if action != self._slow_action and (reply := run_if_quick(work)):
            finish(reply)
        else:
            state.execute(partial(self._run_as_job, action, work, finish))

    def _finish(self, request: Any, notice: str, reply: Reply) -> None:
        if "write" in reply:
            state.execute(partial(self._write, request, reply))
            return
        if "html" in reply:
            watcher.watch(self._tell_of_change, reply.pop("watch", None))
        self._send(reply | {"notice": notice} if notice else reply)

    async def _write(self, request: Request, reply: Reply) -> None:
        """The page hears nothing until the change is on the disk, and then sees the room afresh."""
        try:
            link = await asyncio.wrap_future(_WRITER.submit(reply["write"]))
        except Exception as error:
            self._send(not_stored(error, request))
        else:
            if self._awaited is request:
                self._handle_msg(request | {"do": "load", "to": link}, reply.get("notice", ""))

    def _forget(self) -> None:
        self._awaited = None
        watcher.watch(self._tell_of_change, None)

    def _tell_of_change(self) -> None:
        self._send(Changed(changed=True))

    async def _run_as_job(
        self, action: object, work: Callable[[], Reply], finish: Callable[[Reply], None]
    ) -> None:
        self._job = job = Job(_SCHEDULER, work)
        session = getattr(state.curdoc and state.curdoc.session_context, "session", None)
        while True:
            finished, _ = await asyncio.wait([job.result], timeout=HEARTBEAT)
            if finished:
                break
            if session and not session.connection_count:
                job.cancel()
            else:
                self._send(Waiting(ahead=_SCHEDULER.ahead_of(job), progress=job.progress))
        if self._job is job:
            self._job = None
        if reply := job.result.result():
            is_quick_again = job.level == 0 and action == self._slow_action
            self._slow_action = None if is_quick_again else action
            finish(reply)


class App(Line):
    """For someone else's document. The code, styles and fonts travel with it."""

    route = param.String()
    _brings_plots = True

    _esm, _importmap = bundle.guest("embedded")
    _stylesheets: ClassVar[Any] = [bundle.styles()]

    def __init__(self, route: str) -> None:
        super().__init__(route)
        self.route = route

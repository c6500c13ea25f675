"""A page as a Bokeh server's document, under `panel serve` or `tlviz serve`."""

import re
import sys
import time
from functools import cache, partial

from bokeh.embed.util import RenderItem
from bokeh.settings import settings
from bokeh.util import token as tokens
from jinja2 import Template
from markupsafe import Markup
from panel.io.resources import get_dist_path
from panel.io.state import state

from tlviz.render.bokeh import plots_json
from tlviz.ui.component import App, Line
from tlviz.ui.document import document
from tlviz.ui.html import render
from tlviz.ui.routes import SERVED

_TEMPLATE = Template("{{ write(docs[0], bokeh_js) }}")
# Panel does not load without the widgets and the tables, though no page uses them either.
_UNUSED = re.compile(r'<script [^>]*src="[^"]*/bokeh-gl\b[^>]*></script>')
opening_document = cache(document)


def serve(route: str) -> None:
    """Make the current session's document this page."""
    doc = state.curdoc
    assert doc is not None, "serve() is for a script that a server runs"
    # A heavy request runs in a thread. Switching often keeps the server itself quick.
    sys.setswitchinterval(0.0005)
    doc.template = _TEMPLATE
    doc.template_variables["write"] = partial(_page_html, route)
    # Panel sets this only in the process that sent the page. In any other it would name its CDN.
    doc.template_variables["dist_url"] = get_dist_path(cdn=False)
    doc.on_event("document_ready", _send_at_once)
    doc.title = title = f"{route.title()} · tlviz"
    if "bokeh-autoload-element" in state.session_args:
        # With Bokeh's `server_document`, the HTML is someone else's, and holds nothing of ours.
        App(route).server_doc(doc, title=title, location=False)
    else:
        # The HTML does not wait for the component. It is made while the browser fetches Bokeh.
        doc.add_next_tick_callback(lambda: Line(route).server_doc(doc, title=title, location=False))


def _page_html(route: str, item: RenderItem, scripts: str) -> str:
    if state.curdoc.session_context.request.path.endswith(f"/{route}/"):
        return render("redirect", route=route)
    used = Markup(_UNUSED.sub("", scripts))
    ending = render("served", token=_bare(item.token), plots=_plots(route), scripts=used)
    return opening_document(route) + ending


@cache
def _plots(route: str) -> Markup:
    """Every visitor's are the same. To make them in each session would double a visit's cost."""
    return Markup(plots_json(SERVED[route].plots))


def _bare(token: str) -> str:
    """A token for the same session, without the visitor's cookies and headers.

    Bokeh puts them all in, where any script can read them. The browser then sends the token back
    as one header, which may be too long for a proxy.
    """
    is_signed, key = "." in token, settings.secret_key_bytes()
    if is_signed and not (key and tokens.check_token_signature(token, key, signed=True)):
        return token  # a server started from Python may have a key that we do not know
    seconds = tokens.get_token_payload(token)["session_expiry"] - int(time.time())
    session = tokens.get_session_id(token)
    return str(tokens.generate_jwt_token(session, key, signed=is_signed, expiration=seconds))


def _send_at_once(_: object) -> None:
    """Bokeh writes a message in three parts, and TCP would hold the last two back for 40 ms."""
    for connection in state.curdoc.session_context.session._subscribed_connections:
        connection._socket.set_nodelay(True)

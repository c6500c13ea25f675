"""A real server in the test's own process, where its objects can be seen."""

from contextlib import contextmanager

from bokeh.server.server import Server
from panel.io.application import build_applications

from tests.browser.servers import free_port
from tlviz.ui import app


@contextmanager
def served_here(**options):
    """The server, on the running event loop, and the address of its Factor page."""
    port, pages = free_port(), build_applications({"/factor": lambda: app.serve("factor")})
    server = Server(pages, port=port, address="127.0.0.1", **options)
    server.start()
    try:
        yield server, f"http://localhost:{port}/factor"
    finally:
        server.unlisten()

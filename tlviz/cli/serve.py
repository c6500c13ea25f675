"""`tlviz serve`: the pages, for one person or for a class."""

import errno
import gc
import os
import re
import socket
import webbrowser
from argparse import Namespace
from pathlib import Path

from panel.io.server import get_server
from tornado.ioloop import IOLoop
from tornado.process import task_id
from tornado.web import RedirectHandler

from tlviz.classroom import rooms
from tlviz.cli import scripts
from tlviz.cli.lessons import add_lessons
from tlviz.cli.network import lan_advice, networks
from tlviz.cli.outputs import show
from tlviz.engine.errors import InputError
from tlviz.lessons.library import ADDED
from tlviz.ui.app import opening_document
from tlviz.ui.app import serve as serve_page
from tlviz.ui.fields import link_to
from tlviz.ui.routes import SERVED

EVERYWHERE = ("0.0.0.0", "::")


def serve(options: Namespace) -> None:
    address = options.address or (EVERYWHERE[0] if options.lan else "127.0.0.1")
    port, prefix = options.port, options.prefix.strip("/")
    if not 0 < port < 65536 or options.num_procs < 1:
        raise InputError("The port must be from 1 to 65535, and --num-procs at least 1.")
    if options.num_procs > 1 and not hasattr(os, "fork"):
        raise InputError(
            "--num-procs cannot work on Windows. Leave it out, or start a server on each of "
            "several ports, behind a proxy."
        )
    add_lessons(options.lesson)
    _choose_rooms(options)
    _check_free(address, port)
    hosts = reachable_hosts(address)
    names = [f"{host}:{port}" for host in hosts] + options.allow_websocket_origin
    allowed = [origin for name in names for origin in origins(name)]
    path = f"/{prefix}/factor" if prefix else "/factor"
    url = f"http://{hosts[0]}:{port}{path}"
    is_guessed = options.lan and address in EVERYWHERE
    if is_guessed and not networks():
        raise InputError("This machine is on no network, so students cannot reach it.")
    show(f"{'Students can open' if options.lan else 'tlviz is at'} {url}")
    if is_guessed:
        for line in lan_advice(networks()):
            show(line)
    for name in ADDED:
        lesson_url = url.removesuffix("factor") + link_to("learn", lesson=name)
        show(f"Its lesson “{name}” is at {lesson_url}")
    show("Press Ctrl+C to stop.")
    for route in SERVED:
        opening_document(route)
    # What is loaded by now is never freed, so the garbage collector need not scan it.
    gc.freeze()
    parent_pipe = os.pipe()
    server = get_server(
        {f"/{route}": lambda route=route: serve_page(route) for route in SERVED},
        port=port,
        address=address,
        websocket_origin=allowed,
        prefix=prefix,
        num_procs=options.num_procs,
        liveness=True,
        location=False,
        verbose=False,
        use_index=False,
        compress_response=True,
        include_cookies=[],
        include_headers=[],
        extra_patterns=[
            ("/?", RedirectHandler, {"url": path, "permanent": False}),
            *scripts.ROUTES,
        ],
    )
    if task_id() is not None:
        _stop_with_parent(server.io_loop, *parent_pipe)
    if not options.no_show and not task_id():
        server.io_loop.add_callback(webbrowser.open, url)
    server.start()
    server.io_loop.start()


def _choose_rooms(options: Namespace) -> None:
    """A file that is there but cannot be used is refused now, and not in front of a class."""
    if options.no_rooms:
        os.environ[rooms.VARIABLE] = rooms.OFF
    elif options.rooms is not None:
        os.environ[rooms.VARIABLE] = str(Path(options.rooms).expanduser().absolute())
    if chosen := rooms.configured_rooms():
        try:
            chosen.version("")
        except InputError as error:
            advice = "Choose another with --rooms, or do without with --no-rooms."
            raise InputError(f"{chosen.database.path}: {error} {advice}") from None
        finally:
            chosen.database.close()  # since a connection must not be carried across a fork


def _stop_with_parent(loop: IOLoop, reading: int, writing: int) -> None:
    """Only the parent keeps the pipe open, so it closes however the parent ends."""
    os.close(writing)
    loop.add_handler(reading, lambda *_: loop.stop(), IOLoop.READ)


def origins(name: str) -> list[str]:
    """A public name, in the forms with which Bokeh compares a browser's origin.

    A browser leaves out the port 443 of HTTPS, and Bokeh reads no port as 80.

    >>> origins("https://Maths.example/tlviz/"), origins("maths.example:443")
    (['maths.example'], ['maths.example', 'maths.example:443'])
    """
    found = re.fullmatch(r"(?:https?://)?([\w.*-]+)(?::(\d{1,5}))?(?:/\S*)?", name.strip().lower())
    if not found:
        raise InputError(
            f"“{name}” cannot be a websocket's origin. Give a name or an IPv4 address, as in "
            "maths.example, maths.example:8080 or https://maths.example."
        )
    host, port = found.groups()
    if port is None:
        return [host]
    return [host, f"{host}:443"] if port == "443" else [f"{host}:{port}"]


def reachable_hosts(address: str) -> list[str]:
    """The names by which browsers reach a server at this address, the one to give out first."""
    local = ["localhost", "127.0.0.1"]
    if address in EVERYWHERE:
        name = socket.gethostname().lower()
        return [*(network.address for network in networks()), *local, name, f"{name}.local"]
    return local if address in (*local, "::1") else [address]


def _check_free(address: str, port: int) -> None:
    family = socket.AF_INET6 if ":" in address else socket.AF_INET
    try:
        socket.create_server((address, port), family=family).close()
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError(f"Port {port} is in use. Choose another with --port.") from None
        raise InputError(f"Cannot listen on {address}, port {port}: {error.strerror}.") from None

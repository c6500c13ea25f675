"""Tells pages that their room has changed. Any process may have changed it, so this one looks."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from functools import cache

from tornado.ioloop import IOLoop, PeriodicCallback

from tlviz.classroom.database import StorageError
from tlviz.classroom.rooms import Rooms, configured_rooms
from tlviz.classroom.rounds import Version, serve_rooms
from tlviz.ui.protocol import Watch

LOOK, SWEEP = 500, 600_000  # ms between looks for changes, and for rooms that have expired
_WATCHES: dict[Callable[[], None], Watch] = {}


@cache
def start() -> None:
    """Once in each process that serves pages."""
    serve_rooms(rooms := configured_rooms())
    if rooms:
        PeriodicCallback(lambda: _look(rooms), LOOK).start()
        PeriodicCallback(lambda: _sweep(rooms), SWEEP).start()
        IOLoop.current().add_callback(_sweep, rooms)


def watch(tell: Callable[[], None], what: Watch | None) -> None:
    """Call `tell` at each change, in place of whatever it was told of before."""
    if what:
        _WATCHES[tell] = what
    else:
        _WATCHES.pop(tell, None)


def _look(rooms: Rooms) -> None:
    version_of = cache(rooms.version)
    with suppress(StorageError):  # the next look tries again
        for tell, seen in [*_WATCHES.items()]:
            if _differs(seen, version := version_of(seen.code)):
                _WATCHES[tell] = seen._replace(version=version)
                tell()


def _differs(seen: Watch, version: Version | None) -> bool:
    if version and seen.version and not seen.shows_answers:
        return version.steps != seen.version.steps
    return version != seen.version


async def _sweep(rooms: Rooms) -> None:
    with suppress(StorageError):
        await asyncio.to_thread(rooms.sweep)

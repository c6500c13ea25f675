"""Counts the work of a whole request or lesson, in steps of about a fifth of a microsecond.

The count must not depend on what the caches hold. So a call that `cache.py` keeps is counted once,
whether it is worked out or looked up, and no other cache may keep a call that is counted.
"""

from collections.abc import Hashable
from contextlib import AbstractContextManager
from contextvars import ContextVar
from math import inf
from typing import Any, Self

from tlviz.engine.context import setting
from tlviz.engine.pause import pause


class Exhausted(BaseException):
    """It passes the handlers of other limits, which would go on with a part left out."""


class Meter:
    """The steps taken inside a `with` block, by the cached call in which each was taken."""

    def __init__(self, most: float = inf, call: Hashable = None) -> None:
        self.most, self.total = most, 0
        self.steps: dict[Hashable, int] = {}
        self.call = call or object()  # to which the block's own steps go
        self.outer = METER.get()
        # A cache may drop a result that is still in use, and to make it again would not be counted.
        self.results: dict[Hashable, Any] = self.outer.results if self.outer else {}

    def __enter__(self) -> Self:
        self._token = METER.set(self)
        return self

    def __exit__(self, *_: object) -> None:
        METER.reset(self._token)

    def add(self, steps: int) -> None:
        self.record(self.call, self.steps.get(self.call, 0) + steps)

    def record(self, call: Hashable, steps: int) -> None:
        """Note that a call has taken so many steps in all."""
        if (more := steps - self.steps.get(call, 0)) > 0:
            self.steps[call] = steps
            self.total += more
            if self.total > self.most:
                raise Exhausted(self)
            if self.outer:
                self.outer.record(call, steps)

    def count_for_caller(self) -> None:
        """Make the block's own steps those of the block around it."""
        outer = self.outer
        while outer:
            outer.total -= outer.steps.pop(self.call, 0)
            outer = outer.outer
        if self.outer:
            self.outer.add(self.steps.get(self.call, 0))


METER: ContextVar[Meter | None] = ContextVar("meter", default=None)


def uncounted() -> AbstractContextManager[None]:
    return setting(METER, None)


def charge(steps: int) -> None:
    """Count some work, if possible before it is done. This is a `pause` too."""
    pause()
    if meter := METER.get():
        meter.add(steps)

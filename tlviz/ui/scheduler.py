"""Requests take turns, so that any number of heavy ones leave a light one quick.

Threads that merely share the interpreter all slow down together. So one request runs at a time,
and the others wait at their next `pause`.
"""

import asyncio
from bisect import bisect
from collections.abc import Callable
from concurrent.futures import Future
from threading import Event, Lock, Thread
from time import perf_counter, thread_time
from typing import Any, Generic, TypeVar

from tlviz.engine.pause import AT_PAUSE

T = TypeVar("T")
# A request that has run for one of these many seconds goes behind all that have not.
STAGES = (0.012, 0.06, 0.3)


class Cancelled(BaseException):
    """Like KeyboardInterrupt, this must pass every handler of ordinary errors."""


def at_once(work: Callable[[], T]) -> T | None:
    """Work's result with no thread and no turn, or None if it is given up after the first stage."""
    deadline = thread_time() + STAGES[0]

    def check() -> None:
        if thread_time() > deadline:
            raise Cancelled

    token = AT_PAUSE.set(check)
    try:
        return work()
    except Cancelled:
        return None
    finally:
        AT_PAUSE.reset(token)


class Turns:
    """The requests in hand, in order of their stage, and then of their arrival in it."""

    def __init__(self) -> None:
        self._line: list[Turn[Any]] = []
        self._lock = Lock()

    def join(self, turn: "Turn[Any]") -> None:
        with self._lock:
            self._line = sorted([*(t for t in self._line if t is not turn), turn], key=_stage)
            self._signal()

    def leave(self, turn: "Turn[Any]") -> None:
        with self._lock:
            self._line = [other for other in self._line if other is not turn]
            self._signal()

    def ahead_of(self, turn: "Turn[Any]") -> int:
        line = self._line
        return line.index(turn) if turn in line else 0

    def _signal(self) -> None:
        for place, turn in enumerate(self._line):
            if place and not turn.is_cancelled:
                turn.may_run.clear()
            else:
                turn.may_run.set()


class Turn(Generic[T]):
    """Work that starts now, in a thread of its own. `result` is None if it was cancelled."""

    def __init__(self, turns: Turns, work: Callable[[], T]) -> None:
        self.stage, self.is_cancelled, self.may_run = 0, False, Event()
        self._turns, self._used, self._clock = turns, 0.0, perf_counter()
        outcome: Future[T | None] = Future()
        self.result = asyncio.wrap_future(outcome)
        turns.join(self)
        # A pool would fill up, and would make the server finish every request before it stopped.
        Thread(target=self._run, args=(work, outcome), daemon=True).start()

    def cancel(self) -> None:
        self.is_cancelled = True
        self.may_run.set()

    def _run(self, work: Callable[[], T], outcome: "Future[T | None]") -> None:
        AT_PAUSE.set(self._pause)
        try:
            self._pause()
            outcome.set_result(work())
        except Cancelled:
            outcome.set_result(None)
        except Exception as error:
            outcome.set_exception(error)
        finally:
            self._turns.leave(self)

    def _pause(self) -> None:
        now = perf_counter()
        self._used += now - self._clock
        self._clock = now
        if (stage := bisect(STAGES, self._used)) != self.stage:
            self.stage = stage
            self._turns.join(self)
        if not self.may_run.is_set() and not self.is_cancelled:
            self.may_run.wait()
            self._clock = perf_counter()
        if self.is_cancelled:
            raise Cancelled


def _stage(turn: Turn[Any]) -> int:
    return turn.stage

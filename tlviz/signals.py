"""What a command does with the signals that ask it to end, while it has files to look after."""

import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager

_ENDING = [number for number in signal.Signals if number.name in ("SIGINT", "SIGTERM", "SIGHUP")]


def exit_on_signals() -> AbstractContextManager[None]:
    """Raise SystemExit at a signal, which would otherwise end Python without any cleaning up."""
    return _handling(lambda number, _: sys.exit(128 + number))


@contextmanager
def deferred_signals() -> Iterator[None]:
    """Let a signal take effect only when the block has ended."""
    caught: list[int] = []
    try:
        with _handling(lambda number, _: caught.append(number)):
            yield
    finally:
        for number in caught:
            signal.raise_signal(number)


@contextmanager
def _handling(handler: Callable[[int, object], None]) -> Iterator[None]:
    # One that is ignored, as under nohup, stays ignored.
    heeded = [number for number in _ENDING if signal.getsignal(number) != signal.SIG_IGN]
    previous = {number: signal.signal(number, handler) for number in heeded}
    try:
        yield
    finally:
        for number, old in previous.items():
            signal.signal(number, old)

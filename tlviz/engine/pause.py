"""Points at which long work can be made to wait, or be stopped."""

from collections.abc import Callable
from contextvars import ContextVar

# Whoever runs the work sets this. It may block, or raise.
AT_PAUSE: ContextVar[Callable[[], None]] = ContextVar("at_pause", default=lambda: None)


def pause() -> None:
    """Call this every few milliseconds of work that a page can ask for, holding no lock."""
    AT_PAUSE.get()()

"""How hard this process is working."""

from collections import deque
from time import monotonic, process_time

WINDOW = 100  # requests: about a second of a class, and minutes of one visitor
BUSY = 0.5  # of a core; past this, requests often wait for one another


class Load:
    def __init__(self) -> None:
        self._clocks: deque[tuple[float, float]] = deque(maxlen=WINDOW)

    def count_request(self) -> None:
        self._clocks.append((monotonic(), process_time()))

    @property
    def is_high(self) -> bool:
        if len(self._clocks) < WINDOW:
            return False
        (began, used_before), (now, used) = self._clocks[0], self._clocks[-1]
        return used - used_before > BUSY * (now - began)

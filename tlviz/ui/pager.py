"""The pages of a long list."""

from __future__ import annotations

from typing import NamedTuple


class Pager(NamedTuple):
    """One page of a long list, numbered from 1."""

    number: int
    total: int
    size: int

    @staticmethod
    def at(number: int, total: int, size: int) -> Pager:
        return Pager(min(number, Pager(1, total, size).last), total, size)

    @property
    def last(self) -> int:
        return max(1, (self.total + self.size - 1) // self.size)

    @property
    def places(self) -> range:
        """The indices of the items on this page."""
        return range((self.number - 1) * self.size, min(self.number * self.size, self.total))

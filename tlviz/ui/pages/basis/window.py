"""The part of a large table that is in view."""

from typing import NamedTuple

from tlviz.ui.pager import Pager

Corner = tuple[int, int]  # the page of the rows, and that of the columns


class Window(NamedTuple):
    down: Pager
    across: Pager

    @staticmethod
    def at(corner: Corner, rows: int, columns: int, size: int) -> "Window":
        return Window(Pager.at(corner[0], rows, size), Pager.at(corner[1], columns, size))

    @property
    def rows(self) -> range:
        return self.down.places

    @property
    def columns(self) -> range:
        return self.across.places

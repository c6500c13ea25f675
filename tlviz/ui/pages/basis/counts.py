"""Counts of the chosen diagrams: by one statistic, by two, and as the size grows."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import dropwhile
from typing import NamedTuple

from tlviz.engine.basis.query import Query, Values
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.limits import PAGE, Budget, LimitError
from tlviz.render.spreadsheet import Row
from tlviz.render.tables import count_rows
from tlviz.scene.basis.bars import bar_chart
from tlviz.scene.diagrams.box import Room
from tlviz.ui.pager import Pager
from tlviz.ui.pages.basis import answers
from tlviz.ui.pages.basis.hotspots import hotspots
from tlviz.ui.pages.basis.window import Corner, Window
from tlviz.ui.view import Canvas, Screen, View

MOST_VALUES = 26  # in view at once, which is every length on 10 strands
GROWS_TO = 10  # strands, unless the page has more
SEARCHED = 40  # terms


class Table(NamedTuple):
    """The part in view of a table of counts."""

    counts: Mapping[Values, int]  # by the value of the row and that of the column
    rows: Sequence[int]
    columns: Sequence[int]
    window: Window
    largest: int  # of the counts

    @staticmethod
    def of(counts: Mapping[Values, int], corner: Corner) -> "Table":
        rows = sorted({row for row, _ in counts})
        columns = sorted({column for _, column in counts})
        window = Window.at(corner, len(rows), len(columns), MOST_VALUES)
        in_view = [rows[n] for n in window.rows], [columns[n] for n in window.columns]
        return Table(counts, *in_view, window, max(counts.values(), default=1))

    def total(self, side: int, value: int) -> int:
        """Of a whole row, for side 0, or a whole column."""
        return sum(count for values, count in self.counts.items() if values[side] == value)

    def heat(self, count: int) -> float:
        """From 0 to 1. The square root keeps small counts from fading out."""
        return round(float((count / self.largest) ** 0.5), 2)


def add_counts(
    view: View, query: Query, by: tuple[str, ...], picked: Values, corner: Corner, screen: Screen
) -> None:
    counts = answers.counts(query, by)
    view.add_table("The counts", lambda: count_rows(counts, by))
    if len(by) == 2:
        view.values["table"] = Table.of(counts, corner)
        return
    pager = Pager.at(corner[0], len(counts), MOST_VALUES)
    every = [(value, count) for (value,), count in counts.items()]
    bars = dict(every[place] for place in pager.places)
    room = screen.room(Room(560, 440), Room(370, min(44 * len(bars), 720) + 30))
    chart = bar_chart(by[0], bars, max(counts.values(), default=1), next(iter(picked), None), room)
    view.canvases["diagram"] = Canvas(chart, room._replace(height=chart.height))
    view.pictures["Bar chart"] = lambda: chart
    view.values |= {"bars": bars, "bar_pager": pager, "spots": hotspots(chart)}


def add_growth(view: View, query: Query, by: tuple[str, ...], corner: Corner) -> None:
    """The counts for each size that a page can afford, by at most one statistic."""
    by_size = {own.type.strands: answers.counts(own, by) for own in _sizes(query, by)}
    counts = {(k, *values): n for k, own in by_size.items() for values, n in own.items()}
    totals = {k: sum(own.values()) for k, own in by_size.items()}
    sequence = [*dropwhile(lambda total: total == 0, totals.values())]
    view.values |= {"totals": totals, "searches": {"sequence": sequence[:SEARCHED]}}
    view.values["is_cut_short"] = max(totals) < max(query.type.strands, GROWS_TO)
    if by and counts:
        view.values["table"] = Table.of(counts, corner)
        triangle = [*counts.values()][:SEARCHED]
        view.values["searches"] = {"triangle": triangle, "totals": sequence[:SEARCHED]}

    def rows() -> Iterator[Row]:
        return count_rows(counts if by else {(k,): n for k, n in totals.items()}, ("strands", *by))

    view.add_table("The counts by size", rows)


def _sizes(query: Query, by: Sequence[str]) -> list[Query]:
    family, k = query.type
    budget, sizes = Budget(PAGE.basis_work), list[Query]()
    for strands in range(family.least_strands, max(k, GROWS_TO) + 1):
        own = query._replace(type=CoxeterType(family, strands))
        try:
            own.candidates.check(names := [*query.names, *by])
            budget.spend(own.candidates.price(names))
        except LimitError:
            if not sizes:
                raise
            break
        sizes.append(own)
    return sizes

"""The columns of a sheet that hold its edges, when others stand beside them."""

import re
from itertools import islice, zip_longest
from typing import NamedTuple

from tlviz.engine.errors import listing
from tlviz.notation.containers.sheet import rows
from tlviz.notation.source import Source, Span
from tlviz.notation.spellings import GENERATOR
from tlviz.notation.tokens import is_spelt

SAMPLE = 50  # rows and columns that show what kind of sheet it is
_MARKS = "\t;,|"
_ROW = r'(?:[^"\n]++|"[^"]{0,999}+"|")++'  # a quoted cell may have several lines
_NODE = r"-?[0-9]+(?:\.[0-9]+)?(?:[eE]\+[0-9]+)?'?"
_WHOLE = rf"{_NODE} *(?:--?>?|[→~]) *{_NODE}|{GENERATOR}"  # an edge or a letter in one cell
_ENDS = (
    r"(?i)from|source|start|first|top|north|[auxi]|(?:node|end|vertex|point) ?_?[1a]",
    r"(?i)to|target|end|second|bottom|south|[bvyj]|(?:node|end|vertex|point) ?_?[2b]",
)


class _Column(NamedTuple):
    number: int  # from 0
    name: str
    cells: list[str]  # those of the sample that are not blank
    height: int

    def holds(self, pattern: str) -> bool:
        return 2 * sum(bool(re.fullmatch(pattern, cell)) for cell in self.cells) > self.height

    @property
    def counts_rows(self) -> bool:
        return any(self.cells == [str(n + first) for n in range(self.height)] for first in (0, 1))

    @property
    def is_notes(self) -> bool:
        """Whether it is words that mean nothing to the reader, unlike a piece of a formula."""
        is_words = (re.fullmatch(r"[^\W\d_][^()\[\]{}]*", cell) for cell in self.cells)
        return all(is_words) and not any(is_spelt(cell, 0, len(cell)) for cell in self.cells)


def in_columns(source: Source, header: str) -> Source:
    sample = [line[0] for line in islice(rows(source, _ROW), SAMPLE)]
    mark = max(_MARKS, key=(header or "".join(sample[:1])).count)
    table = [_texts(line, mark) for line in (header, *sample)]
    columns = [
        _Column(number, name, [*filter(None, cells)], len(cells))
        for number, (name, *cells) in enumerate(zip_longest(*table, fillvalue=""))
    ]
    if len(columns) > SAMPLE or not (header or sample[1:]):
        return source
    chosen = _chosen(source, columns)
    others = [
        column for column in columns if column not in chosen and (column.cells or column.name)
    ]
    is_aside = (c.name or c.is_notes or c.counts_rows or not c.cells for c in others)
    if not (chosen and others and all(is_aside)):
        return source
    names = listing([f"“{c.name:.20}”" if c.name else str(c.number + 1) for c in others])
    remark = f"Columns {names} are left out." if others[1:] else f"Column {names} is left out."
    spans: list[Span] = []
    done = 0
    for line in rows(source, _ROW):
        cells = _cells(source.text, *line.span(), mark)
        # A line of another shape is no row of this sheet, and must be read as it stands.
        if chosen[-1].number < len(cells) <= len(columns):
            *firsts, last = (cells[column.number] for column in chosen)
            spans += [(done, line.start()), *((start, end + 1) for start, end in firsts), last]
            done = line.end()
    return source.only([*spans, (done, len(source.text))], remark)


def _chosen(source: Source, columns: list[_Column]) -> list[_Column]:
    """Two columns of nodes, or one of edges or letters, or none."""
    nodes = [column for column in columns if column.holds(_NODE)]
    wholes = [column for column in columns if column.holds(_WHOLE)]
    # A column with a bad cell is still chosen by its name, so that the message points at that cell.
    named = [column for column in columns if column in nodes or column.name in ("from", "to")]
    ends = [[column for column in named if re.fullmatch(end, column.name)] for end in _ENDS]
    if [*map(len, ends)] == [1, 1]:
        return sorted(ends[0] + ends[1])
    if len(wholes) == 1 and all(column.name or column.counts_rows for column in nodes):
        return wholes
    if len(nodes) > 2 and any(re.search("[-']", cell) for c in nodes for cell in c.cells):
        if len(nodes) == 3 and nodes[0].counts_rows:
            return nodes[1:]
        if source.has_header:
            raise source.error(0, "several columns could be the edges. Name two from and to.")
    return nodes if len(nodes) == 2 else []


def _cells(text: str, start: int, end: int, mark: str) -> list[Span]:
    """Where the cells of a row are, which the csv module would not say."""
    cell = re.compile(rf'(?: *+"[^"]*+(?:""[^"]*+)*+")?[^{mark}]*+')
    spans = []
    while start <= end and (found := cell.match(text, start, end)):
        spans.append(found.span())
        start = found.end() + 1
    return spans


def _texts(line: str, mark: str) -> list[str]:
    cells = _cells(line, 0, min(len(line), 200 * SAMPLE), mark)
    return [line[start:end].strip(' "') for start, end in cells]

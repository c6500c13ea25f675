"""`tlviz basis`."""

import json
from argparse import Namespace
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import islice

from tlviz.cli.outputs import say, show
from tlviz.cli.progress import progress_shown
from tlviz.engine.basis.query import Query, Values
from tlviz.engine.basis.statistics import Monomial
from tlviz.engine.diagrams.types import as_type, check_strands
from tlviz.engine.errors import InputError
from tlviz.engine.limits import ENGINE
from tlviz.notation.conditions import read_condition, read_statistics
from tlviz.notation.reader import read_type
from tlviz.notation.writer import diagram_text, word_text
from tlviz.render.spreadsheet import Row, csv_lines
from tlviz.render.tables import count_rows, diagram_rows

_LINES_AT_ONCE = 16  # since each write is flushed


def basis(options: Namespace) -> None:
    if options.type is None and options.strands is None:
        raise InputError("Say which basis, as in --strands 5 or --type B3.")
    type = as_type(options.strands) if options.type is None else read_type(options.type)
    check_strands(type, options.strands)
    query = Query(type, read_condition(" and ".join(options.where)), ENGINE)
    by = read_statistics(",".join(options.count)) if options.count else ()
    for remark in query.remarks(by):
        say(remark)
    lines = _count(query, by, options) if by else _list(query, options)
    is_empty = True
    while text := "".join(islice(lines, _LINES_AT_ONCE)):
        show(text, end="")
        is_empty = False
    if is_empty:
        say("No diagram meets the condition.")


def _list(query: Query, options: Namespace) -> Iterator[str]:
    if options.csv:
        names = [*dict.fromkeys(["length", *query.names])]
        return csv_lines(diagram_rows(query.listed(names), names))
    line = _json_line if options.json else partial(_text_line, letter=options.letter)
    return (f"{line(monomial)}\n" for monomial, _ in query.listed())


def _json_line(monomial: Monomial) -> str:
    diagram = monomial.diagram
    fields = {"strands": diagram.strands, "edges": diagram.edges, "word": monomial.word}
    return json.dumps(fields | {"type": str(diagram.type), "diagram": diagram_text(diagram)})


def _text_line(monomial: Monomial, letter: str) -> str:
    """The word is a comment, so that `--batch` reads the line."""
    return f"{diagram_text(monomial.diagram)}  # {word_text(monomial.word, letter)}"


def _count(query: Query, by: Sequence[str], options: Namespace) -> Iterator[str]:
    with progress_shown("diagrams"):
        counts = query.counts(by)
    total = sum(counts.values())
    if options.csv:
        return csv_lines(count_rows(counts, by))
    if options.json:
        rows = [[*values, count] for values, count in counts.items()]
        return iter([json.dumps({"total": total, "counts": rows}) + "\n"])
    if len(by) == 1 or not counts:
        return _aligned([*count_rows(counts, by), ("total", *[""] * (len(by) - 1), total)])
    return _aligned(_two_way(counts, by))


def _two_way(counts: Mapping[Values, int], by: Sequence[str]) -> Iterator[Row]:
    down, across = (sorted({values[n] for values in counts}) for n in (0, 1))
    yield f"{by[0]} \\ {by[1]}", *across, "total"
    table = [[counts.get((a, b), 0) for b in across] for a in down]
    for a, row in zip(down, table, strict=True):
        yield a, *(count or "." for count in row), sum(row)
    yield "total", *map(sum, zip(*table, strict=True)), sum(counts.values())


def _aligned(rows: Iterable[Row]) -> Iterator[str]:
    texts = [[*map(str, row)] for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    return ("  ".join(map(str.rjust, row, widths)) + "\n" for row in texts)

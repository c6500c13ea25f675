"""`tlviz mark`."""

import json
import os
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO
from pathlib import Path

from tlviz.classroom.files import NO_LINK, Found, found_in, is_hidden, within
from tlviz.classroom.gradebook import HandIn, Row, by_name, rows_of, set_title, sets_of, table
from tlviz.cli.outputs import save, say, show
from tlviz.engine.errors import InputError, listing
from tlviz.engine.limits import FILE_BYTES, HAND_INS
from tlviz.practice.sets import NamedSet
from tlviz.render.spreadsheet import csv_file
from tlviz.ui.pages.practice.hand_in import read

SIGNS = {True: "✓", False: "✗", None: "·"}


def mark(options: Namespace) -> int:
    """It reads the files twice, first for the set, so that it need keep none of the answers."""
    if options.json and options.output == "-":
        raise InputError("JSON and CSV cannot both go to standard output. Give -o a file.")
    files = _Files(options.files, options.output)
    faults: list[Found] = []
    sets = sets_of(_hand_ins(files, faults))
    for source, _, fault in faults:
        say(f"{source}: {fault}")
    chosen = _chosen(sets, options.set)
    rows = [*rows_of(_hand_ins(files, []), chosen)]
    for row in rows:
        if row.note:
            say(f"{row.source} ({row.name}): {row.note}")
    if options.output is not None:
        save({options.output: csv_file(table(by_name(rows), chosen.length))})
    if options.json:
        for source, name, marks, note, _ in rows:
            show(json.dumps({"name": name, "marks": marks, "file": source, "note": note}))
    elif options.output is None:
        _show_table(by_name(rows), chosen)
    return 2 if faults or not all(row.is_marked for row in rows) else 0


class _Files:
    """What is found in some files and folders, each time that it is gone through."""

    def __init__(self, names: Sequence[str], output: str | None) -> None:
        self._names, self._output = names, output and os.path.realpath(output)
        self._piped: dict[str, bytes] = {}  # since a pipe can be read only once
        if any(name != "-" and os.path.realpath(name) == self._output for name in names):
            raise InputError(f"{output} is to be marked, so the marks need another file.")

    def __iter__(self) -> Iterator[Found]:
        for name in self._names:
            is_folder = name != "-" and Path(name).is_dir()
            yield from self._in_folder(Path(name)) if is_folder else self._in_file(name)

    def _in_folder(self, folder: Path) -> Iterator[Found]:
        """Hidden files are passed over, and so are the marks of an earlier run."""
        try:
            names = sorted(name for name in os.listdir(folder) if not is_hidden(name))  # noqa: PTH208
        except OSError as error:
            yield Found(str(folder), fault=f"It cannot be read: {error.strerror}.")
            return
        if not names:
            yield Found(str(folder), fault=NO_LINK)
        for path in map(folder.joinpath, names):
            if path.is_dir() and not path.is_symlink():
                yield from self._in_folder(path)
            elif not path.is_file():
                yield Found(str(path), fault="It is no ordinary file.")
            elif os.path.realpath(path) != self._output:
                yield from self._in_file(str(path))

    def _in_file(self, name: str) -> Iterator[Found]:
        try:
            if name != "-" and Path(name).is_file():
                with Path(name).open("rb") as file:
                    yield from found_in(name, file)
            else:
                source = "standard input" if name == "-" else name
                yield from found_in(source, BytesIO(self._read_once(name)))
        except OSError as error:
            yield Found(name, fault=f"It cannot be read: {error.strerror}.")

    def _read_once(self, name: str) -> bytes:
        if name not in self._piped:
            if name == "-" and sys.stdin is None:
                raise InputError("Cannot read standard input: It is closed.")
            with sys.stdin.buffer if name == "-" else Path(name).open("rb") as pipe:
                self._piped[name] = pipe.read(FILE_BYTES.most + 1)
        return self._piped[name]


def _hand_ins(found: Iterable[Found], faults: list[Found]) -> Iterator[HandIn]:
    for own in read(within(HAND_INS, found)):
        if isinstance(own, HandIn):
            yield own
        else:
            faults.append(own)


def _chosen(sets: list[NamedSet], name: str | None) -> NamedSet:
    if not sets:
        raise InputError("There is no hand-in to mark.")
    if chosen := next((own for own in sets if name in (None, own.name)), None):
        return chosen
    raise InputError(f"Nobody handed in “{name}”. There is {listing(map(set_title, sets))}.")


def _show_table(rows: list[Row], chosen: NamedSet) -> None:
    """The name comes last, where its width does not matter."""
    show(f"Set {set_title(chosen)}")
    width = len(str(chosen.length))
    for row in rows:
        right = row.right if row.is_marked else "-"
        signs = " ".join(SIGNS[mark] for mark in row.marks)
        show(f"{signs}  {right:>{width}}/{chosen.length}  {row.name}")

"""Finds the links of hand-ins in text files, sheets and zips. Nothing is ever unpacked."""

import csv
import re
import struct
import zlib
from collections.abc import Iterable, Iterator
from io import BytesIO, StringIO
from pathlib import PurePosixPath
from typing import IO, NamedTuple
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from tlviz.engine.errors import InputError
from tlviz.engine.limits import (
    FILE_BYTES,
    ZIP_BYTES,
    ZIP_DEPTH,
    ZIP_FILES,
    Budget,
    Limit,
    LimitError,
)
from tlviz.engine.work import charge
from tlviz.notation.files import decode

NO_LINK = "It holds no hand-in."
_LINK = re.compile(r'practice(?:/|/index\.html)?(?:\?[^\s#]{0,200})?#([^\s"<>;\\{}]*)')
_ZIP = b"PK\x03\x04"
_OFFICE = {"[Content_Types].xml", "mimetype"}  # a workbook or a document is a zip with one of these
_DAMAGE = (BadZipFile, EOFError, OSError, OverflowError, ValueError, struct.error, zlib.error)
_ENCRYPTED = 0x1  # a flag of a file in a zip


class Found(NamedTuple):
    """A link's fragment, or else what is wrong."""

    source: str  # the file, and the place in it
    link: str = ""
    fault: str = ""


def is_hidden(path: str) -> bool:
    """Whether a system has put this beside the files of a folder.

    >>> is_hidden("__MACOSX/a.txt"), is_hidden("week3/.DS_Store"), is_hidden("./a.txt")
    (True, True, False)
    """
    names = PurePosixPath(path).parts
    return any(re.fullmatch(r"\.[^.].*|__MACOSX|Thumbs\.db|desktop\.ini", name) for name in names)


def within(limit: Limit, found: Iterable[Found]) -> Iterator[Found]:
    """Only links count. The one that passes the limit is named, since its file may be to blame."""
    links = Budget(limit)
    for own in found:
        try:
            links.spend(0 if own.fault else 1)
        except LimitError as error:
            raise LimitError(f"{own.source!r}: {error}") from None
        yield own


def found_in(name: str, file: IO[bytes]) -> Iterator[Found]:
    return _Search().in_file(name, file, 0)


def found_in_text(name: str, text: str) -> Iterator[Found]:
    if name.lower().endswith((".csv", ".tsv")):
        yield from _in_sheet(name, text)
    elif text.lstrip().startswith("<"):
        yield from _numbered(name, "link", [*enumerate(_whole_links(_links(text)), 1)])
    else:
        lines = enumerate(text.splitlines(), 1)
        yield from _numbered(name, "line", [(n, own) for n, line in lines for own in _links(line)])


class _Search:
    """Through one file, with one limit for all the zips inside it."""

    def __init__(self) -> None:
        self._files, self._bytes = Budget(ZIP_FILES), Budget(ZIP_BYTES)

    def in_file(self, name: str, file: IO[bytes], depth: int) -> Iterator[Found]:
        try:
            if (start := file.read(len(_ZIP))) == _ZIP:
                ZIP_DEPTH.check(depth + 1)
                found = self._in_zip(name, file, depth + 1)
                yield from _without_others(name, found) if depth else found
            else:
                data = start + file.read(FILE_BYTES.most)
                FILE_BYTES.check(len(data))
                yield from found_in_text(name, _text(data))
        except InputError as error:
            yield Found(name, fault=str(error))

    def _in_zip(self, name: str, file: IO[bytes], depth: int) -> Iterator[Found]:
        try:
            archive = ZipFile(file)
        except (*_DAMAGE, NotImplementedError):
            raise InputError("This zip is cut off or damaged.") from None
        members = [info for info in archive.infolist() if not is_hidden(info.filename)]
        self._files.spend(len(members))
        if _OFFICE.intersection(archive.namelist()):
            parts = (
                info for info in archive.infolist() if info.filename.endswith((".xml", ".rels"))
            )
            links = [link for info in parts for link in _links(_text(self._read(archive, info)))]
            yield from _numbered(name, "link", [*enumerate(_whole_links(links), 1)])
            return
        if not (members := [info for info in members if not info.filename.endswith("/")]):
            raise InputError(NO_LINK)
        for info in members:
            own_name = f"{name}/{info.filename}"
            try:
                data = self._read(archive, info)
            except InputError as error:
                if self._bytes.spent > ZIP_BYTES.most:
                    raise LimitError(f"{error} The rest was not read.") from None
                yield Found(own_name, fault=str(error))
            else:
                yield from self.in_file(own_name, BytesIO(data), depth)

    def _read(self, archive: ZipFile, info: ZipInfo) -> bytes:
        """No more than the size that it declares. Only for these two methods does Python stop."""
        if info.flag_bits & _ENCRYPTED or info.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise InputError("It has a password, or an unusual compression. Unpack it first.")
        FILE_BYTES.check(info.file_size)
        self._bytes.spend(info.file_size)
        try:
            with archive.open(info) as member:
                return member.read(info.file_size + 1)
        except (*_DAMAGE, NotImplementedError):
            raise InputError("It is cut off or damaged.") from None


def _without_others(name: str, found: Iterator[Found]) -> Iterator[Found]:
    """A zip inside another is one student's, and may have any number of other files."""
    own = [one for one in found if one.fault != NO_LINK]
    yield from own or [Found(name, fault=NO_LINK)]


def _text(data: bytes) -> str:
    """A link is plain ASCII, so it can be found in rich text too."""
    charge(200 + len(data) // 10)
    try:
        return decode(data)
    except InputError:
        return data.replace(b"\0", b"").decode("latin-1")


def _links(text: str) -> list[str]:
    return _LINK.findall(text.replace("&amp;", "&"))


def _whole_links(links: list[str]) -> list[str]:
    """Markup has a link twice, as a target and as a text, and the text may be shortened."""
    return [*dict.fromkeys(link for link in links if not link.endswith(("...", "…")))]


def _numbered(name: str, noun: str, links: list[tuple[int, str]]) -> Iterator[Found]:
    if not links:
        yield Found(name, fault=NO_LINK)
    for number, link in links:
        yield Found(f"{name}, {noun} {number}" if len(links) > 1 else name, link)


def _in_sheet(name: str, text: str) -> Iterator[Found]:
    """Each row after the heading is a student's, so one with no link is named."""
    unquoted = _LINK.sub("", re.sub('"[^"]*"', "", text))
    delimiter = max("\t;,", key=unquoted.count)
    try:
        rows = [
            (number, sum(bool(cell.strip()) for cell in cells), _links(" ".join(cells)))
            for number, cells in enumerate(csv.reader(StringIO(text, None), delimiter=delimiter), 1)
        ]
    except csv.Error as error:
        raise InputError(f"It cannot be read as a sheet: {error}.") from None
    if (first := next((number for number, _, links in rows if links), None)) is None:
        raise InputError(NO_LINK)
    # A title may stand above the heading, and fills only one cell.
    above = [(number, filled) for number, filled, _ in rows[: first - 1] if filled]
    heading = next((number for number, filled in above if filled > 1), above[0][0] if above else 0)
    for number, filled, links in rows[heading:]:
        source = f"{name}, row {number}"
        yield from (Found(source, link) for link in dict.fromkeys(links))
        if filled and not links:
            yield Found(source, fault=NO_LINK)

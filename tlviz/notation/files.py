"""Files as editors and spreadsheets save them, and the text that our own figures carry."""

import codecs
import html
import json
import re
from collections.abc import Iterator
from typing import NamedTuple

from tlviz.engine.errors import InputError
from tlviz.notation.letters import GENERATOR, IDENTITY
from tlviz.notation.source import COMMENT, Source

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_NOT_TEXT = {
    b"\x89PNG": "a PNG picture. Open the SVG or TikZ version, which carries the diagram",
    b"%PDF": "a PDF. Copy the text out of it",
    b"PK\x03\x04": "a workbook or an archive. Save the sheet as CSV",
    b"\xd0\xcf\x11\xe0": "an Office document. Save it as CSV or plain text",
    b"{\\rtf": "rich text. Save it as plain text",
}
_COLUMN_NAME = re.compile(r"(?i)\W*(diagram|word|input|expression|edge|text)s?\W*")

STAMP_VERSION = 1


def decode(data: bytes) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or a Windows code page."""
    for start, what in _NOT_TEXT.items():
        if data.startswith(start):
            raise InputError(f"This file is {what}.")
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    if not encoding and b"\0" in data[:400]:
        is_big_endian = data[:400:2].count(0) > data[1:400:2].count(0)
        encoding = "utf-16-be" if is_big_endian else "utf-16-le"
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise InputError(
                f"This file is not readable as text at byte {error.start + 1}. Save it as UTF-8."
            ) from None
    # The Windows code pages agree on quotes, dashes and dots. They differ in their letters, and
    # the reader refuses those by name unless they are in a comment or a header.
    return data.decode("cp1252", errors="replace")


def batch_lines(text: str) -> Iterator[tuple[int, str]]:
    """The inputs of a batch with their line numbers, less blanks, comments and a column name."""
    is_first = True
    for number, line in enumerate(re.split(r"\r\n|[\r\n]", text), 1):
        content = line.strip(' \t,;"\ufeff\xa0\x1a')
        if content and not re.match(COMMENT, content):
            if not (is_first and _COLUMN_NAME.fullmatch(content)):
                yield number, line
            is_first = False


def without_header(source: Source) -> Source:
    """The source less a title and a header row: first lines that have words but no data."""
    end = 0
    lines = re.finditer(r"(?m)^.*\n", source.text.rstrip(",; \t\n"))
    for _, line in zip(range(3), (m for m in lines if m[0].strip(",; \t\n")), strict=False):
        if not _is_heading(line[0]):
            break
        end = line.end()
    return source.blanked(end) if end else source


def _is_heading(line: str) -> bool:
    if len(line) > 200 or re.search(rf"(?<![^\W\d]){GENERATOR}|δ|\A\s*[dsbeuhDSBEUH]\s*\Z", line):
        return False
    # "dl" and "g1 g2" are more likely slips than names.
    if not re.search(r"[^\W\d_]{3}|\w\s?[,;\t]\s?\w|\A\s*[a-z] +[a-z]\s*\Z", line):
        return False
    if re.fullmatch(IDENTITY, line.strip()):
        return False
    # A number may only be part of a name, as in "Node 1", "x2" or "Figure 15".
    rest = re.sub(r"(?:[^\W\d]{3}\.? |[^\W\d])\d+(?:\.\d+)?|\([^()\d]*\)", "x", line)
    return bool(re.search(r"[^\W\d]", rest)) and not re.search(r"[\d()\[\]{}]", rest)


class Stamp(NamedTuple):
    """What a figure shows, written into its file."""

    text: str
    strands: int

    def __str__(self) -> str:
        return f"tlviz/{STAMP_VERSION} strands={self.strands}: {self.text}"


def unwrapped(text: str) -> tuple[str, int | None]:
    """The input and its size, out of one of our figures or JSON answers; else the text itself."""
    if stamp := re.search(r"(?:<metadata>|% )tlviz/([0-9]{1,9}) ([^<\r\n]*)", text):
        fields = re.fullmatch(r"strands=([0-9]{1,9}): (.*)", stamp[2])
        if int(stamp[1]) != STAMP_VERSION or not fields:
            raise InputError("This figure is damaged, or comes from a newer version of tlviz.")
        return html.unescape(fields[2]), int(fields[1])
    if "<svg" in text or "\\begin{tikzpicture}" in text:
        raise InputError("This figure carries no diagram. Only tlviz's finished figures do.")
    if re.match(r'\s*\{"strands": [0-9]+, "edges"', text):
        try:
            answer = json.loads(text)
            power = f"δ^{json.dumps(answer['loops'])} " if answer.get("loops") else ""
            return power + json.dumps(answer["edges"]), None
        except (ValueError, RecursionError):
            raise InputError("This is not one whole answer of tlviz factor --json.") from None
    return text, None

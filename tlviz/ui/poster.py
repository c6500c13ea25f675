"""The poster of a live figure: its pictures and its result, which show before Python has started.

It travels in the figure's link, as `picture`. `client/embed/poster.js` shows it.
"""

import json
import re
import zlib
from html import unescape
from html.parser import HTMLParser
from typing import NotRequired, TypedDict
from urllib.parse import unquote

from tlviz.lessons import library

LONGEST = 12_000  # characters in the link
MOST_BYTES = 400_000  # before compression. The browser inflates no more.
TOO_LARGE = "The picture is large, so it appears when this figure is started."

# By tag, class or `data-fact`: the texts that a poster has, and the parts that it leaves out.
_TEXTS = {
    *("h2", "h3", "word", "given", "equation", "formula", "sequence", "Jones polynomial"),
    *("verdict", "unfinished", "lacking", "pager", "more"),
}
_LEFT_OUT = {
    *("header", "template", "toolbar", "control", "spoken", "move"),
    *("operation", "explained", "cover"),
}
_SEPARATORS = {("th", "td"): ": ", ("td", "td"): " and ", ("li", "li"): ", "}
_NO_END_TAG = {"br", "hr", "img", "input", "wbr"}
_PICTURE = re.compile(
    r'(?s)<svg width="(\d+)" height="(\d+)"[^>]* aria-label="([^"]*)"[^>]*>(.*?)</svg>'
)


class Text(TypedDict):
    text: str
    ink: NotRequired[str]
    isMath: NotRequired[bool]


class Picture(TypedDict):
    title: str
    width: int
    height: int
    shapes: str  # as SVG elements
    caption: NotRequired[str]
    # Of a term in a sum: its sign and factor, or its sign, numerator and denominator.
    coefficient: NotRequired[list[str]]


class Row(TypedDict, total=False):
    """A line of text, or pictures side by side."""

    texts: list[Text]
    pictures: list[Picture]


def poster_of(html: str) -> list[Row]:
    """The rows of a page's poster. It is read from the page's HTML, so that the two agree."""
    pictures: list[Picture] = []

    def set_aside(svg: re.Match[str]) -> str:
        width, height, title, shapes = svg.groups()
        size = int(width), int(height)
        pictures.append(
            Picture(title=unescape(title), width=size[0], height=size[1], shapes=_brief(shapes))
        )
        return f'<img src="{len(pictures) - 1}">'

    reader = _Reader(pictures)
    reader.feed(_PICTURE.sub(set_aside, html))
    return [row for row in reader.rows if "pictures" in row or text_of(row)]


def text_of(row: Row) -> str:
    return " ".join("".join(piece["text"] for piece in row.get("texts", ())).split())


def packed(rows: list[Row], address: str) -> str:
    """The value of `picture`. Pictures are left out if they would make it too long.

    It has a checksum of the page's route and link, and is not shown once those have been edited.
    """
    checksum = zlib.crc32(unquote(address).encode())
    texts = [row for row in rows if "texts" in row]
    for kept in rows, [*texts, Row(texts=[Text(text=TOO_LARGE, ink="faint")])]:
        poster = {"checksum": checksum, "rows": kept}
        text = json.dumps(poster, ensure_ascii=False, separators=(",", ":"))
        code = library.packed(text)
        if kept and len(text.encode()) <= MOST_BYTES and len(code) <= LONGEST:
            return code
    return ""


def _brief(shapes: str) -> str:
    """With no keys, and to a tenth of a pixel.

    >>> _brief('<text data-key="a" x="1.234">1.618</text>')
    '<text x="1.2">1.618</text>'
    """
    return re.sub(r' data-key="[^"]*"|(?<=\.\d)\d+(?=[^<>]*>)', "", shapes)


class _Reader(HTMLParser):
    def __init__(self, pictures: list[Picture]) -> None:
        super().__init__()
        self.pictures = pictures
        self.rows: list[Row] = []
        self.open: list[tuple[set[str], str]] = []  # each element's names, and its ink
        self.coefficient: list[str] = []  # of the next picture
        self.caption = ""
        self.last_closed = ""

    def is_within(self, names: set[str]) -> bool:
        return any(own & names for own, _ in self.open)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        values = {name: value or "" for name, value in attrs}
        names = {tag, *values.get("class", "").split(), values.get("data-fact", "")}
        if tag == "img" and not self.is_within(_LEFT_OUT):
            self.add_picture(self.pictures[int(values["src"])])
        elif tag == "input" and self.is_within({"pager"}):
            self.handle_data(values["value"])
        elif names & _TEXTS and not self.is_within(_TEXTS):
            self.rows.append(Row(texts=[]))
        elif (self.last_closed, tag) in _SEPARATORS and self.is_within(_TEXTS):
            self.handle_data(_SEPARATORS[self.last_closed, tag])
        if tag not in _NO_END_TAG:
            ink = re.match(r"color: var\(--(\w+)\)", values.get("style", ""))
            self.open.append((names, ink[1] if ink else ""))

    def handle_endtag(self, tag: str) -> None:
        if tag not in _NO_END_TAG:
            self.open.pop()
            self.last_closed = tag

    def handle_data(self, data: str) -> None:
        if self.is_within(_LEFT_OUT) or (self.is_within({"li"}) and self.is_within({"faint"})):
            return
        if self.is_within({"tr", "ol"}) and data.isspace():
            return
        if self.is_within({"figcaption"}):
            self.caption += data
        elif self.is_within({"term"}):
            # The first is the sign, even if that is blank.
            self.coefficient += [data.strip()] if data.strip() or not self.coefficient else []
        elif self.is_within(_TEXTS):
            piece = Text(text=re.sub("[ \n]+", " ", data))
            if self.is_within({"math"}) and not self.is_within({"text", "upright"}):
                piece["isMath"] = True
            if ink := next((ink for _, ink in reversed(self.open) if ink), ""):
                piece["ink"] = ink
            texts = next(row["texts"] for row in reversed(self.rows) if "texts" in row)
            if texts and texts[-1] | {"text": piece["text"]} == piece:
                piece["text"] = texts.pop()["text"] + piece["text"]
            texts.append(piece)

    def add_picture(self, picture: Picture) -> None:
        """A plot stands beside the pictures before it, even if a text comes between them."""
        if self.is_within({"term"}):
            picture["coefficient"], self.coefficient = self.coefficient, []
        if caption := self.caption.strip():
            picture["caption"], self.caption = caption, ""
        earlier = self.rows if self.is_within({"stage"}) else self.rows[-1:]
        if row := next((row for row in reversed(earlier) if "pictures" in row), None):
            row["pictures"].append(picture)
        else:
            self.rows.append(Row(pictures=[picture]))

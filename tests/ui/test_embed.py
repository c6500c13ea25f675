"""The code that Share gives for a live figure, and the poster in it."""

import json
import zlib
from base64 import urlsafe_b64decode
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

from tests.ui.asking import ask, load
from tlviz.lessons.library import packed
from tlviz.ui.pages import PAGES
from tlviz.ui.poster import LONGEST, TOO_LARGE, text_of


class Tags(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.found, self.texts = [], {}
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.found.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.texts.setdefault(self.lasttag, data)


def shared_code(address, root="http://a.test", **fields):
    kind, reply = load(address)
    fields |= {"name": "share", "address": f"{root}/{kind.route}"}
    return Tags(ask(kind, reply["link"], "dialog", **fields)["dialog"]).texts["textarea"]


def attributes(code):
    [(tag, values)] = Tags(code).found
    assert tag == "iframe"
    return values


def poster(address, **fields):
    """Its lines of text, and its pictures."""
    code = attributes(shared_code(address, **fields))["src"].partition("&picture=")[2]
    rows = json.loads(zlib.decompress(urlsafe_b64decode(code + "==")))["rows"]
    pictures = [picture for row in rows for picture in row.get("pictures", ())]
    return [text_of(row) for row in rows if "texts" in row], pictures


@pytest.mark.parametrize("route", [route for route in PAGES if PAGES[route].can_be_figure])
def test_the_code_is_one_short_line_that_markdown_leaves_alone(route):
    code = shared_code(route)
    values = attributes(code)
    assert values["loading"] == "lazy" and values["title"].startswith("tlviz: ")
    assert values["src"].startswith(f"http://a.test/{route}#") and "embed=1&" in values["src"]
    assert len(code) < 6000
    assert f"\n{code}\n" in MarkdownIt().render(f"Before.\n\n{code}\n\nAfter.")
    for picture in poster(route)[1]:
        ElementTree.fromstring(f"<svg>{picture['shapes']}</svg>")


@pytest.mark.parametrize(
    ("address", "line", "count"),
    [
        ("factor#d=d2 d1 d3", "d = d₂ · d₁d₃", 2),
        ("factor#d=d2 d1 d3&hide=word,heap", None, 1),
        ("multiply#d=d1 d1", "d₁d₁ = δ d₁", 3),
        ("multiply#e=JW(3)", "JW(3) =", 5),
        ("words#w=s1 s3", "s₁s₃", 3),
        ("knots#b=[1,1,1]", "Jones polynomial: t + t³ - t⁴", 2),
        ("basis#k=4&where=through=0", "4 diagrams on 4 strands with through = 0", 4),
        ("learn#lesson=heap", "Which comes first?", 1),
    ],
)
def test_a_poster_has_the_pictures_and_the_result(address, line, count):
    lines, pictures = poster(address)
    assert (line in lines if line else not lines, len(pictures)) == (True, count), lines


def test_a_poster_has_the_readers_letter():
    assert poster("multiply#d=d1 d1", letter="U")[0] == ["U₁U₁ = δ U₁"]


def test_a_term_keeps_its_coefficient():
    assert [picture["coefficient"] for picture in poster("multiply#e=JW(2)")[1][-2:]] == [
        [""],
        ["-", "1", "[2]"],
    ]


def test_a_picture_that_is_too_long_to_paste_is_left_out():
    address = "states#s=()()()||&step=5"
    lines, pictures = poster(address)
    assert (lines[-1], pictures) == (TOO_LARGE, [])
    assert len(shared_code(address)) < LONGEST


def test_the_title_and_the_address_are_escaped():
    heading, root = 'A "b" & <i>', 'http://a.test/"><b>'
    text = packed(f"# Lesson\n\n## {heading}\n\nText.\n")
    values = attributes(shared_code(f"learn#text={text}", root, letter="e"))
    assert values["title"] == f"tlviz: {heading}"
    assert values["src"].startswith(f"{root}/learn#text={text}&letter=e&embed=1&picture=")


def test_a_lesson_with_no_slides_can_still_be_shared():
    assert "embed=1" in shared_code("learn#edit=new")


def test_embed_is_in_no_link_that_python_writes():
    _, reply = load("factor#d=d1&embed=1")
    assert "problem" not in reply and "embed" not in reply["link"]


def test_a_poster_of_one_page_of_several_says_so():
    assert {"Page 1 of 2 42 terms", "+ …"} <= {*poster("multiply#e=JW(5)")[0]}
    assert "Page 1 of 6" in poster("basis#k=6")[0]

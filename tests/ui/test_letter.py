"""The reader's own letter for the generators."""

import re
from base64 import b64decode
from html import unescape

import pytest

from tests.ui.asking import ask, load
from tlviz.lessons import library
from tlviz.notation.letter import LETTERS
from tlviz.practice.kinds import KINDS
from tlviz.ui.pages import PAGES

# A generator d in any of the ways in which it is written.
LEFT_OVER = r"(?<![a-z\\])d(?:[0-9₀-₉]|_|<sub>)|<msub(?:sup)?><mi>d<"
ADDRESSES = [
    *(f"factor#d=d1 d2 d1 d3&step={n}&why=1" for n in range(11)),
    *(f"factor#d=E6: d0 d3 d2&step={n}" for n in range(13)),
    *("factor#d=D4: d1' d2", "multiply#d=d1 d2 d1", "multiply#e=flip(d1 d2) = d2 d1"),
    *("words#w=s1 s1 s2&step=0", "states#step=4", "knots#step=2", "learn#glossary=1"),
    *(f"basis#k=4&where=d2 >= 1&sort=d1&count=d3&step={n}" for n in range(5)),
    *(f"practice#set=a&kind={kind}&hints=3" for kind in KINDS),
    *(f"learn#lesson={name}&n={n}" for name in library.COURSE for n in (2, 4)),
]


def seen(reply):
    """The text and the labels of a reply, without its links and the data of its controls."""
    html = reply.get("html", "") + reply.get("dialog", "")
    html = re.sub(r' (?:href|data-[a-z]+|d|style)="[^"]*"', "", html)
    html = re.sub(
        r"<(?:option|button) [^>]*>", lambda tag: re.sub('value="[^"]*"', "", tag[0]), html
    )
    html = re.sub(r'translate="no">[^<]*', "", html)
    frames = (frame for plot in reply.get("canvases", {}).values() for frame in plot["frames"])
    labels = (label[2] for frame in frames for label in frame["labels"])
    return " ".join(
        [unescape(html), *labels, *(reply.get("understood") or ()), reply.get("problem", "")]
    )


def lettered(address, letter="U"):
    route, _, link = address.partition("#")
    return ask(PAGES[route], "", "load", to=link, letter=letter)


@pytest.mark.parametrize("address", ADDRESSES)
def test_no_generator_keeps_its_d_and_nothing_stored_changes(address):
    plain, own = load(address)[1], lettered(address)
    assert "problem" not in plain
    assert not re.findall(f".{{0,30}}(?:{LEFT_OVER}).{{0,20}}", seen(own))
    assert [own[name] for name in ("link", "shared")] == [plain["link"], plain["shared"]]
    stored = r'(?:href|data-(?:value|word|key))="[^"]*"'
    assert re.findall(stored, own["html"]) == re.findall(stored, plain["html"])


@pytest.mark.parametrize(
    ("route", "name"),
    [*((route, "help") for route in PAGES), ("factor", "factorizations"), ("basis", "statistics")],
)
def test_dialogs_have_the_letter(route, name):
    reply = ask(PAGES[route], "", "dialog", name=name, letter="h")
    assert reply["dialog"] and not re.findall(f".{{0,30}}(?:{LEFT_OVER})", seen(reply))


def test_a_diagram_is_still_called_d():
    html = lettered("factor#d=d1", "e")["html"]
    assert "<span>d =</span>" in html and ">e₁<" in html
    assert "G<sub>d</sub>" in lettered("factor#d=d1 d2&step=5", "e")["html"]


@pytest.mark.parametrize("letter", LETTERS)
@pytest.mark.parametrize(
    "address",
    [
        "multiply#e=E6: 2 d0 d3 - d1",
        "multiply#d=D4: d1' d2",
        "multiply#e=d0 - d1",
        "basis#k=4&where=d2 = 1",
    ],
)
def test_the_text_in_a_field_means_what_it_did(address, letter):
    kind, plain = load(address)
    text = re.search('<input name="text" value="([^"]*)"', lettered(address, letter)["html"])[1]
    typed = ask(kind, plain["link"], "type", text=unescape(text), letter=letter)
    assert typed["html"] == lettered(address, letter)["html"]


def test_a_link_gives_the_letter_and_a_bad_one_is_refused():
    assert ">E₁<" in load("factor#d=d1&letter=E")[1]["html"]
    reply = load("factor#d=d1&letter=x")[1]
    assert reply["problem"] == "The letter must be d, e, U, E or h." and ">d₁<" in reply["html"]


def test_a_shared_link_has_the_letter():
    dialog = ask(PAGES["factor"], "k=2", "dialog", name="share", address="http://a/f", letter="e")
    assert 'value="http://a/f#k=2&amp;letter=e"' in dialog["dialog"]


def test_a_message_quotes_the_user_and_advises_with_the_letter():
    problem = ask(PAGES["practice"], "set=a", "set", set="d1" * 30, letter="e").get("problem", "")
    assert "e1" not in problem
    assert "e1 e2" in ask(PAGES["factor"], "", "type", text="?", letter="e")["problem"]


@pytest.mark.parametrize(
    ("address", "fields", "wanted"),
    [
        ("factor#d=d1", {"picture": "Diagram, heap and word", "format": "svg"}, ">U₁<"),
        ("factor#d=d1", {"picture": "Diagram, heap and word", "format": "tex"}, "U_{1}"),
        ("factor#d=d1", {"document": "Beamer steps"}, "U_{1}"),
        ("multiply#e=d1^2", {"document": "Formula"}, "U_{1}"),
        ("practice#set=a&kind=draw", {"document": "Worksheet"}, "U_{"),
        ("practice#set=a&kind=factor", {"document": "Answer key"}, "U_{"),
    ],
)
def test_files_have_the_letter(address, fields, wanted):
    kind, reply = load(address)
    file = ask(kind, reply["link"], "save", letter="U", **fields)["file"]
    text = b64decode(file["data"]).decode()
    assert wanted in text and not re.search("(?<![a-z])d[_₀-₉]", text)


def test_a_table_and_a_lesson_are_saved_as_they_are():
    kind, reply = load("basis#k=3")
    files = (
        ask(kind, reply["link"], "save", document="The list", **own)
        for own in ({}, {"letter": "e"})
    )
    assert len({file["file"]["data"] for file in files}) == 1

"""Every picture is copied as LaTeX, and opens again when that is pasted."""

from base64 import b64decode

import pytest

from tests.ui.asking import ask, load
from tlviz.ui.fields import Fields
from tlviz.ui.pages import PAGES
from tlviz.ui.view import Screen

OPENS = "% Opens in tlviz, as it was copied: "
ADDRESSES = [
    *("factor#d=d1 d2", "factor#d=d1 d2&step=1", "factor#d=~C2: d1 d2 d3", "factor#k=3"),
    *("multiply#d=d1 d1", "multiply#e=d1 d2 d1 = d1", "multiply#e=tr(JW(2))"),
    *("multiply#e=flip(d1 d2) + JW(3)&delta=sqrt(2)", "multiply#e=d1 - d1", "words#w=s1 s2&step=0"),
    *(f"basis#k=3&step={n}" for n in (0, 1, 3, 4)),
    *(f"states#s=()||&step={n}" for n in range(7)),
    *(f"knots#b=[1,-2]&step={n}" for n in range(9)),
    *("knots#b=PD[X[4,1,3,2], X[2,3,1,4]]", "practice#set=a&kind=multiply"),
]


def copied(address, **fields):
    kind, reply = load(address)
    return ask(kind, reply["link"], "save", copy="", **fields)


def titles_of(address):
    kind, reply = load(address)
    view = kind.from_link(Fields.of_link(reply["link"])).view(Screen())
    return [*view.pictures | view.formulas]


@pytest.mark.parametrize("address", ADDRESSES)
def test_whatever_is_copied_opens_when_it_is_pasted_on_another_page(address):
    titles = titles_of(address)
    assert titles
    for title in titles:
        text = copied(address, picture=title)["copy"]
        opened = load(ask(PAGES["basis"], "k=2", "type", text=text)["opens"])[1]
        assert "problem" not in opened, title
        if "Opens in tlviz" in text:
            assert opened["shared"] == load(address)[1]["shared"]


@pytest.mark.parametrize(
    ("address", "text", "opens"),
    [
        ("factor#d=d1", r"\tl{1-2 1'-2'}", "factor#d=1-2%201%27-2%27"),
        ("words#w=s1", r"\tl{1-2 1'-2'}", "factor#d=1-2%201%27-2%27"),
        ("multiply#e=d1^2", r"\tl{1-2 1'-2'}^{2} = \delta \, \tl{1-2 1'-2'}", "multiply#e="),
        (
            "multiply#e=tr(d1)",
            r"\mathrm{tr} \biggl( \tl{1-2 1'-2'} \biggr) = \delta",
            "multiply#e=",
        ),
        ("states#s=()|", r"\tlstate{()|}", "states#s=%28%29%7C"),
        ("knots#b=[1,-2]", r"\tlbraid{1,-2}", "knots#b=%5B1,-2%5D"),
    ],
)
def test_the_toolbar_copies_the_pages_own_work_with_the_package(address, text, opens):
    reply = copied(address)
    assert reply["copy"] == text and "Save tlviz.sty" in reply["notice"]
    assert ask(PAGES["learn"], "", "type", text=text)["opens"].startswith(opens)


def test_a_richer_picture_is_tikz_and_needs_no_package():
    reply = copied("factor#d=d1", picture="Heap")
    assert r"\begin{tikzpicture}" in reply["copy"] and "documentclass" not in reply["copy"]
    assert "tlviz.sty" not in reply["notice"]


def test_a_page_that_cannot_leave_gets_what_it_can_read():
    text = copied("words#w=s2 s1", picture="Heap")["copy"]
    reply = ask(PAGES["factor"], "k=2", "type", text=text)
    assert 'data-word="2 1"' in reply["html"] and reply["opens"].startswith("words#")


def test_a_page_reads_the_packages_commands_and_stays():
    reply = ask(PAGES["words"], "", "type", text=r"\tl{1-2 1'-2'}")
    assert reply["link"] == "w=s1&k=2" and "opens" not in reply


def test_a_copy_says_what_it_assumes_and_what_it_leaves_out():
    at_three = copied("multiply#e=d1^2&delta=3")["copy"]
    assert at_three.startswith(OPENS) and at_three.endswith(r",\quad \delta = 3")
    assert r"\dots" in copied("basis#k=6")["copy"] and r"\dots" not in copied("basis#k=3")["copy"]
    assert "too long for a display" in copied("multiply#e=JW(6)")["copy"]


@pytest.mark.parametrize(
    ("address", "text"),
    [
        ("factor#k=2", r"\tl{1-2' 2-1'}"),
        ("factor#k=2", f"{OPENS}elsewhere#k=3"),
        (
            "factor#k=2",
            f"{OPENS}states#k=3\n{OPENS}states#k=4",
        ),
        ("learn#lesson=diagrams&n=2", r"\tlbraid{1}"),
    ],
)
def test_no_other_text_leads_away(address, text):
    kind, reply = load(address)
    reply = ask(kind, reply["link"], "type", text=text)
    assert reply["problem"] and "opens" not in reply


def test_a_page_with_no_picture_says_so():
    assert "no picture" in copied("learn#")["problem"]


def test_the_package_is_offered():
    file = ask(PAGES["factor"], "", "save", package="")["file"]
    assert file["name"] == "tlviz.sty" and b"{tlviz}" in b64decode(file["data"])


def test_multiply_shows_what_was_typed_unless_it_is_large():
    def boxes(address):
        html = load(address)[1]["html"]
        return html.partition('id="small-pictures"')[2].partition("</div>")[0].count("var(--faint)")

    assert boxes("multiply#e=d1 d2 d1 = d1") == boxes("multiply#d=d1 d2 d1") == 4
    assert boxes("multiply#d=d1 d2 d1&step=1") == 0  # which holds the result back
    assert boxes("multiply#e=1 %2B " + "d1 " * 41) == 0

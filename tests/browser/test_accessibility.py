import pytest
from axe_playwright_python.sync_playwright import Axe

from tests.browser.room import stages_of_a_room
from tests.classroom.homework import class_link
from tlviz.ui.pages import PAGES

pytestmark = pytest.mark.system

LINKS = {
    "factor": [
        "d=d1 d1 d2 d3 d4 d5&step=9",
        "k=4",
        "type=D4&edges=1-2* 3-4 1'-2' 3'-4'",
        "d=E6: d0 d3&step=5",
    ],
    "multiply": ["step=4", "e=(d1-d2)^2", "d=D4: d1 d1'&step=4", "e=tr(JW(3))"],
    "words": ["", "w=s1 s2 s4 s5 s2 s6 s5&step=0", "w=s2 s1 s3 s2&step=0"],
    "basis": [
        *("k=5&where=top>=1&sort=words", "step=1&pick=2", "step=1&count=rows,top", "step=2"),
        *("step=2&count=rows", "k=3&step=3", "k=7&step=4&generator=1"),
    ],
    "states": ["", "step=4", "step=6"],
    "knots": ["b=[1,2,1]&was=[2,1,2]", "step=3", "b=[[4,1,3,2],[2,3,1,4]]"],
    "practice": [
        "set=a&shaded=1.0&checked=1&where=1&hints=3",
        "set=b&n=4",
        "set=c&n=5",
        "set=d&n=11&solved=1,2&missed=2",
    ],
    "class": ["", class_link(20), f"n=4&revealed=1&{class_link(20)}"],
    "learn": [
        "",
        "glossary=1",
        "lesson=heap&n=3&answer=3",
        "lesson=simple&n=2&done=2&work=d%3Dd1%20d1",
        "lesson=words&n=8",
        "edit=new&lesson=diagrams",
    ],
}


def faults(tab):
    violations = Axe().run(tab.page, options={"resultTypes": ["violations"]}).response["violations"]
    serious = [v for v in violations if v["impact"] in ("serious", "critical")]
    return [(v["id"], node["html"][:120]) for v in serious for node in v["nodes"]]


@pytest.mark.parametrize("route", PAGES)
def test_a_page_has_no_serious_fault_in_either_theme(visit, route):
    tab = visit(f"/{route}")
    for link in LINKS.get(route, [""]):
        tab.open(link)
        assert faults(tab) == [], link
        tab.press("Light or dark theme")
        assert faults(tab) == [], link


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_dialogs_and_messages_have_no_serious_fault(visit, theme):
    tab = visit("/factor#step=8", color_scheme=theme)
    tab.type("1-3 2-4")
    assert faults(tab) == []
    tab.press("Add to lesson")
    tab("main .gloss").first.press("Enter")  # the notice lies over it
    tab("dialog .entry").wait_for()
    assert faults(tab) == []
    tab.press("Close")
    for name in "Help", "Share", "Save", "Copy as", "84 reduced factorizations":
        tab.press(name)
        assert faults(tab) == []
        tab.press("Close")


def test_a_room_has_no_serious_fault(visit, tabs):
    for lecturer, student in stages_of_a_room(visit, tabs):
        assert faults(lecturer) == faults(student) == []


def test_axe_sees_into_the_page(visit):
    tab = visit("/factor")
    tab("[data-local=theme]").evaluate(
        "(b) => ['aria-label', 'title'].map((a) => b.removeAttribute(a))"
    )
    assert [name for name, _ in faults(tab)] == ["button-name"]


@pytest.mark.parametrize(
    ("path", "result"), [("/factor", "d₂d₆"), ("/multiply", "δ³"), ("/words", "Length5")]
)
def test_a_result_is_text_in_a_live_region(visit, path, result):
    assert result in "".join(visit(path)("[aria-live]").all_text_contents())

"""Every page on every kind of screen."""

import pytest

from tests.browser.room import stages_of_a_room
from tests.classroom.homework import class_link
from tlviz.ui.pages import PAGES

pytestmark = pytest.mark.system

SIZES = [(390, 844), (844, 390), (768, 1024), (1100, 700), (1366, 768), (1920, 1080)]
LINKS = {
    "factor": ["step=5", "d=D5: d1 d2 d1'&step=7", "d=E7: d3 d0 d2 d3&step=6&why=1"],
    "multiply": [
        "step=4",
        "e=(d1-d2)^3",
        "e=JW(3) = JW(2) - [2]/[3] JW(2) d2 JW(2)",
        "d=~C2: d1 d1 d2 d1 d2",
        "e=JW(4)&step=4",
    ],
    "words": ["", "w=s1 s2 s1 s3 s2 s1&step=0", "w=s2 s1 s3&step=2", "w=s1 s3 s5 s7&step=3"],
    "basis": ["", "k=6&where=rows>=2&step=1&pick=5", "step=2", "k=3&step=3", "k=5&step=4"],
    "states": ["step=1", "s=()()()||&step=5", "s=()()()||&step=6"],
    "knots": ["", "b=7_7&step=5", "b=[[4,1,3,2],[2,3,1,4]]"],
    "practice": ["set=a&n=2", "set=a&n=4"],
    "class": ["", class_link(20), f"n=4&revealed=1&{class_link(20)}"],
    "learn": ["", "lesson=heap&n=7", "lesson=simple&n=3", "edit=new&lesson=why"],
}
FAULTS = """(size) => {
    const shown = (css) => [...document.querySelectorAll(css)].filter((e) =>
        e.checkVisibility());
    const box = (element) => element.getBoundingClientRect();
    const [picture] = shown("main .canvas");
    return Object.entries({
        "is too wide": document.documentElement.scrollWidth > size[0],
        "cuts a picture": shown("main svg[role=img]").some((svg) => box(svg).right > size[0] + 1),
        "has a tiny canvas": picture && Math.min(box(picture).width, box(picture).height) < 110,
        "hides a step's name": shown(".named b + span").length < shown(".named b").length - 1,
        "has Undo over a link": shown("nav a").some((a) => {
            const { right, top, height } = box(a);
            return document.elementFromPoint(right - 2, top + height / 2)?.closest(".history");
        }),
        "has no purpose": !shown(".purpose, .lesson-title").length,
    }).flatMap(([name, isSo]) => (isSo ? [name] : []));
}"""


@pytest.mark.parametrize("route", PAGES)
def test_a_page_fits_every_screen(visit, route):
    tab, faults = visit(f"/{route}"), []
    for link in LINKS.get(route, [""]):
        tab.open(link)
        faults += [(link, *fault) for fault in faults_on_each_screen(tab)]
    assert faults == []


def test_a_room_fits_every_screen(visit, tabs):
    for lecturer, student in stages_of_a_room(visit, tabs):
        assert [*faults_on_each_screen(lecturer), *faults_on_each_screen(student)] == []


def faults_on_each_screen(tab):
    for width, height in SIZES:
        tab.page.set_viewport_size({"width": width, "height": height})
        tab.settle()
        tab.settle()  # the first waits only for the page to notice its size
        yield from ((width, fault) for fault in tab.page.evaluate(FAULTS, [width, height]))

"""Learning from the lessons, and lecturing from one, on a server and in the static site."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.solutions import SOLUTIONS
from tests.browser.tab import PHONE, Tab
from tlviz.lessons.library import COURSE

HOSTS = ["server", pytest.param("site", marks=pytest.mark.system)]
FILLS = """(parts) => {
    const boxes = parts.map((part) => part.getBoundingClientRect());
    const span = (low, high) =>
        Math.max(...boxes.map((b) => b[high])) - Math.min(...boxes.map((b) => b[low]));
    return [span("left", "right") / innerWidth, span("top", "bottom") / innerHeight];
}"""


def slide_number(tab):
    return int(tab(".folio").text_content().split("/")[0])


@pytest.mark.system
@pytest.mark.parametrize("host", HOSTS)
def test_a_newcomer_finishes_every_lesson_by_doing_its_tasks(request, tabs, host):
    tab = tabs(request.getfixturevalue(host).url + "/factor", reduced_motion="reduce")
    way = tab.page.get_by_role("link", name="Start with the first lesson")
    for name in COURSE:
        way.click()
        tab.page.wait_for_url(f"**/learn#lesson={name}")
        expect(tab(".folio")).to_have_text(re.compile("^1 /"))
        tab.settle()
        solutions = iter(SOLUTIONS[name])
        while tab(".turn a").count() == 0:
            if tab(".dots .task[aria-current]").count():
                next(solutions)(tab)
                assert tab(".dots .done[aria-current]").count(), (name, slide_number(tab))
            tab.press("Next")
        expect(tab(".tally")).to_contain_text("You have done every task")
        assert next(solutions, None) is None
        way = tab(".turn a")
    way.click()
    expect(tab(".course .finished")).to_have_count(len(COURSE))
    tab.go("Factor")
    expect(tab(".offer")).to_be_hidden()


@pytest.mark.parametrize("host", HOSTS)
def test_a_lecture_is_presented_with_page_down_alone(request, tabs, host):
    url = request.getfixturevalue(host).url + "/learn#lesson=lecture&present=1"
    tab, seen = tabs(url, reduced_motion="reduce"), []
    while not seen or seen[-1][0] != tab.link:
        seen.append((tab.link, slide_number(tab), tab("#word [data-key]").count()))
        assert tab("header").is_hidden() and tab("main svg[role=img], main canvas").count()
        assert tab("#lesson > main").evaluate("(m) => m.scrollHeight - m.clientHeight") == 0
        tab.keys("PageDown")
    assert sorted({number for _, number, _ in seen}) == [*range(1, 16)]
    assert [letters for _, number, letters in seen if number == 12] == [0] * 7 + [9] * 3


def test_a_clickers_other_keys(visit):
    tab = visit("/learn#lesson=lecture")
    tab.keys("F5", "ArrowDown")
    assert tab.page.url.endswith("#lesson=lecture&n=2&present=1") and tab("header").is_hidden()
    for key, number in ("ArrowUp", 1), ("ArrowRight", 2), ("ArrowLeft", 1), ("PageUp", 1):
        tab.keys(key)
        assert slide_number(tab) == number
    for key in "b", ".":
        tab.keys(key)
        assert tab.app.evaluate("(app) => getComputedStyle(app, ':after').position") == "fixed"
        tab.keys("PageDown")
        assert (tab(".blank").count(), slide_number(tab)) == (0, 1)


@pytest.mark.parametrize("host", HOSTS)
def test_present_outlasts_a_reload_a_link_and_a_change_of_page(request, tabs, host):
    tab = tabs(request.getfixturevalue(host).url + "/multiply#basis=3")
    tab.page.wait_for_url("**/basis#*")
    tab.settle()
    tab.press("Present")
    tab.reload()
    tab(".gallery a").nth(1).click()
    expect(tab(".presenting #word")).to_have_attribute("data-word", "1")
    tab.page.keyboard.type("d2 d1\n")
    tab.settle()
    tab.keys("ArrowRight")
    assert tab.word == "2 1" and tab.link.endswith("&step=2")
    tab.keys("Escape")
    tab.page.go_back()
    expect(tab("#word")).to_have_attribute("data-word", "1")
    expect(tab("header")).to_be_visible()


@pytest.mark.parametrize(
    ("link", "parts"),
    [
        ("/factor#step=2", ".canvas"),
        ("/basis#k=4", ".gallery svg"),
        ("/multiply#e=(d1-d2)^2", ".term"),
        ("/words#w=s2 s1 s3 s2&step=0", ".card"),
    ],
)
def test_in_present_the_picture_fills_the_screen(visit, link, parts):
    tab = visit(f"{link}&present=1")
    width, height = tab(parts).evaluate_all(FILLS)
    assert 0.6 < width <= 1 and 0.5 < height <= 1
    assert tab.page.evaluate("document.documentElement.scrollHeight") == 768


def test_progress_survives_a_reload_and_the_contents_lead_back_to_it(visit):
    tab = visit("/learn#lesson=checkerboard&n=2")
    tab.type("4", ".ask input")
    tab.press("Next")
    tab.reload()
    assert (slide_number(tab), tab(".dots .done").count()) == (3, 1)
    tab("nav").get_by_text("Learn").click()
    card = tab(".course li", has_text="1 of 6 tasks done")
    card.get_by_role("link").click()
    expect(tab(".folio")).to_have_text("3 / 8")


def test_back_and_forward_go_through_slides_examples_and_runs_of_edits(visit):
    tab = visit("/learn#lesson=heap&n=3")
    tab.press("Next")
    tab.keys("PageDown", "PageDown")
    tab.page.go_back()
    expect(tab(".folio")).to_have_text("3 / 9")
    tab.page.go_forward()
    expect(tab(".caption")).to_contain_text("7. Heap")
    tab = visit("/factor#d=d1&k=4")
    tab.type("d2")
    tab.type("id")
    tab.drag(1, 2)
    tab.drag(3, 4)
    for way, word in [("back", ""), ("back", "2"), ("back", "1"), ("forward", "2")]:
        getattr(tab.page, f"go_{way}")()
        expect(tab("#word")).to_have_attribute("data-word", word)


def test_a_term_opens_its_entry_by_touch_and_by_keyboard_in_a_caption_or_a_message(visit):
    tab = visit("/factor#step=7", **PHONE)
    tab(".caption p .gloss", has_text="heap").tap()
    expect(tab("dialog h2")).to_have_text("Heap")
    tab("dialog .gloss", has_text="commutations").tap()
    expect(tab("dialog h2")).to_have_text("Commutation")
    expect(tab("dialog svg[role=img]")).to_be_visible()
    tab.keys("Escape")
    tab.type("1-2 3-3' 1'-2' 4-4'(1)")
    tab(".fault .gloss").first.focus()
    tab.keys("Enter")
    expect(tab("dialog h2")).to_have_text("Winding")


def test_a_press_on_an_arrow_pins_its_regions(visit):
    tab = visit("/factor#d=d1 d2&step=5")
    head = tab.glyphs("blocks")  # whose third point is the middle of its base
    tab.page.mouse.click(*tab.pixel(head["xs"][0][2], head["ys"][0][2]))
    tab.settle()
    tab.page.mouse.move(0, 0)
    assert {"R", "S", "R′"} <= {*tab.glyphs("labels")["text"]} and "pin=1" in tab.link


@pytest.mark.parametrize("host", HOSTS)
def test_a_lesson_is_built_saved_opened_again_and_shared(request, tabs, host):
    tab = tabs(request.getfixturevalue(host).url + "/factor#d=d2 d1&step=8")
    tab.press("Add to lesson")
    tab.go("Multiply")
    tab.press("Add to lesson")
    tab(".told a").click()
    tab.page.get_by_label("Title of the lesson").fill("Week <b>3")
    tab.page.get_by_label("Caption of slide 1").fill(r"$\oops$")
    tab.keys("Tab")
    expect(tab("#part-1 .fault")).to_contain_text("not known")
    tab.press("Move slide 1 down")
    expect(tab.page.get_by_label("Caption of slide 1")).to_have_value(r"$\oops$")
    expect(tab("#part-1 .cover")).to_have_attribute("href", re.compile("^factor"))
    tab.page.get_by_label("Caption of slide 1").fill("First $d_2$")
    tab.press("Move slide 1 down")
    expect(tab.page.get_by_label("Caption of slide 2")).to_have_value("First $d_2$")
    saved = tab.download("Save as Markdown")
    tab.press("Remove slide 1")
    tab.press("Remove slide 1")
    expect(tab(".parts .cover")).to_have_count(0)
    tab.upload(saved)
    expect(tab(".parts .cover")).to_have_count(2)
    tab.press("Share as a link")
    other = tabs(tab("dialog input").first.input_value() + "&n=2")
    assert (other.word, other(".lesson-title").inner_text()) == ("2 1", "Week <b>3")
    assert other(".prose math").text_content() == "d2"
    tab.keys("Escape")
    tab("nav").get_by_text("Learn").click()
    expect(tab(".shelf li")).to_have_text(["Week <b>3 (2 slides)", "Week <b>3 (0 slides)"])
    tab(".shelf a").first.click()
    expect(tab(".parts .cover")).to_have_count(2)
    tab.page.get_by_label("Caption of slide 1").fill("Never left")
    again = Tab(tab.page.context, tab.page.url)
    expect(again.page.get_by_label("Caption of slide 1")).to_have_value("Never left")


def test_no_slide_is_lost_to_quick_presses_or_to_undo(visit):
    tab = visit("/factor#step=1")
    quickly = "(all) => [0, 1, 0, 1, 0].forEach((n) => all[n].click())"
    tab("[data-do=collect], [aria-label='Next step']").evaluate_all(quickly)
    expect(tab(".told")).to_contain_text("slide 3")
    tab(".told a").click()
    expect(tab(".parts a.cover")).to_have_count(3)
    links = tab(".parts a.cover").evaluate_all("(all) => all.map((a) => a.hash.at(-1))")
    assert links == ["1", "2", "3"]
    tab.follow("Try it")
    for name in "Add to lesson", "Undo":
        tab.press(name)
    expect(tab(".parts a.cover")).to_have_count(4)

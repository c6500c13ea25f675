"""Stored progress, under Back, a reload, several tabs, several sites and a full disk."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.servers import free_port, tlviz_serve
from tests.browser.tab import Tab

TWO = "/practice#own=trace:d1&own=trace:d1 d2"  # each closes into one loop
FULL = """const set = Storage.prototype.setItem;
Storage.prototype.setItem = function (...pair) {
    if (this === localStorage) throw new DOMException("Full", "QuotaExceededError");
    set.apply(this, pair);
};"""


def answer(tab, text):
    tab.type(text, "[name=answer]")


def finish_with_a_miss(tab):
    answer(tab, "7")
    tab.press("Next")
    answer(tab, "delta")
    tab.press("Finish")
    expect(tab(".summary h2")).to_contain_text("solved 1 of 2")


def retry(tab):
    tab.press("Retry the miss")
    answer(tab, "delta")
    tab.press("Finish")
    assert_retried(tab)


def assert_retried(tab):
    expect(tab(".summary li span")).to_have_text(["✓ On a retry", "✓ At the first try"])


def back(tab):
    tab.page.go_back()
    tab.settle()
    tab.settle()  # the first may come before the page has noticed


def test_a_retry_outlasts_back_an_older_tab_and_an_older_link(visit):
    tab = visit(TWO)
    finish_with_a_miss(tab)
    older_link = tab.page.url
    older = Tab(tab.page.context, older_link)
    retry(tab)
    for _ in range(4):
        back(tab)
    expect(tab("[name=answer]")).to_have_value("delta")
    for _ in range(2):
        tab.press("Next exercise")
    assert_retried(tab)
    assert_retried(older)
    older.press("Previous exercise")
    older.press("Next exercise")
    assert_retried(older)
    assert_retried(Tab(tab.page.context, older_link))


def test_start_again_outlasts_back_an_older_tab_and_a_quick_reload(visit):
    tab = visit(TWO)
    finish_with_a_miss(tab)
    older = Tab(tab.page.context, tab.page.url)
    # A reload that begins before the answer has the old address, and no state in the history.
    tab.page.evaluate("history.replaceState(null, '')")
    tab.page.evaluate("history.pushState = history.replaceState = () => {}")
    tab.press("Start again")
    tab.reload()
    expect(tab(".numbers .score")).to_have_text("0 solved")
    back(tab)
    expect(tab(".numbers .score")).to_have_text("0 solved")
    expect(older(".numbers .score")).to_have_text("0 solved")
    older.press("Exercise 1")
    expect(older("[name=answer]")).to_have_value("")


def test_undo_does_not_erase_the_work_of_another_tab(visit):
    tab = visit(TWO)
    answer(tab, "delta")
    tab.go("Factor")
    other = Tab(tab.page.context, tab.page.url.partition("/factor")[0] + TWO)
    other.press("Next")
    answer(other, "delta")
    tab.go("Practice")
    tab.keys("Control+z")
    assert tab(".numbers .score").inner_text() == "2 solved"


def test_back_reaches_the_first_exercise_and_keeps_the_newest_answer(visit):
    tab = visit(TWO)
    for number, text in (2, "old"), (1, ""), (2, "new"):
        tab.press(f"Exercise {number}")
        tab("[name=answer]").fill(text)
        tab.keys("Tab")
    for _ in range(2):
        back(tab)
    expect(tab("[name=answer]")).to_have_value("new")
    back(tab)
    expect(tab(".count")).to_have_text("1 of 2")


@pytest.mark.system
def test_two_sites_under_one_origin_keep_their_own_ticks(browser, tmp_path):
    """Each has its own week3.md. They take turns on one port, which makes one origin."""
    lesson, port, ticks = tmp_path / "week3.md", free_port(), []
    with browser.new_context() as context:
        for prefix, word in ("/a", "d1"), ("/b", "d2"), ("/a", "d1"):
            lesson.write_text(f"# 3\n## Count\n[](/factor#d={word})\n\nTask: Count. `ask factors`")
            with tlviz_serve("--lesson", lesson, prefix=prefix, port=port) as site:
                tab = Tab(context, site.url + "/learn#lesson=week3")
                ticks.append(tab(".dots .done").count())
                tab.type("1", ".ask input")
                tab.page.close()
    assert ticks == [0, 0, 1]


def test_what_the_browser_stored_under_41af485_still_opens(visit):
    tab = visit("/factor")
    draft = "edit=0123abcd&text=eNpTVghPTc1WMObiUlZWcFRIyq_gAgAqxgRR"
    stored = {
        "seed=week3&level=1": "seed=week3&level=1&n=3&solved=1,2&answer=d1",
        "/practice": "seed=week3&level=1",
        "lesson=checkerboard": "lesson=checkerboard&n=3&done=2&rev=46c87f60",
        "drafts": [{"key": "0123abcd", "link": draft, "title": "Week 3", "slides": 1}],
    }
    for name, value in stored.items():
        pair = [f"tlviz {name}", json.dumps(value)]
        tab.page.evaluate("(pair) => localStorage.setItem(...pair)", pair)
    tab.go("Practice")
    expect(tab(".numbers .score")).to_have_text("2 solved")
    assert tab(".steps [aria-current]").inner_text() == "3"
    tab.press("Start again")
    tab.page.goto(tab.page.url.partition("#")[0])
    tab.settle()
    expect(tab(".numbers .score")).to_have_text("0 solved")
    tab.go("Learn")
    tab(".course li", has_text="1 of 6 tasks done").get_by_role("link").click()
    expect(tab(".dots .done")).to_have_count(1)
    tab("nav").get_by_text("Learn").click()
    tab(".shelf").get_by_role("link", name="Week 3").click()
    expect(tab.page.get_by_label("Heading of slide 1")).to_have_value("A box")


def test_when_storage_is_full_the_page_says_so_and_the_tab_keeps_the_work(visit):
    tab = visit(TWO)
    answer(tab, "delta")
    tab.press("Add to lesson")
    tab.page.add_init_script(FULL)
    tab.page.evaluate(f"() => {{ {FULL} }}")
    tab.press("Next")
    expect(tab(".problem")).to_contain_text("cannot store your progress")
    answer(tab, "delta")
    tab.page.wait_for_url("**solved=1,2**")
    tab.reload()
    expect(tab(".numbers .score")).to_have_text("2 solved")
    tab.press("Add to lesson")
    told = tab(".told").inner_text()
    assert "cannot store your lesson" in told and "Added" not in told
    tab(".told a").click()
    expect(tab(".parts .cover")).to_have_count(2)
    expect(tab("main .warning")).to_be_visible()

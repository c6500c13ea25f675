"""The second click of a double click hits nothing that the first has put in its way."""

from playwright.sync_api import expect

from tests.browser.tab import PHONE

BUILDER = "/learn#edit=new&lesson=lecture"  # with 15 slides
SPEEDS = False, True  # whether the page changes between the clicks


def test_a_bin_removes_one_slide_and_an_arrow_moves_it_once(visit):
    tab = visit(BUILDER)
    headings = "(all) => all.map((input) => input.value)"
    title, *slides = tab("[name=heading]").evaluate_all(headings)
    for is_slow in SPEEDS:
        tab.double_click("Remove slide 1", is_slow)
        tab.double_click("Move slide 1 down", is_slow)
        slides = [slides[2], slides[1], *slides[3:]]
        assert tab("[name=heading]").evaluate_all(headings) == [title, *slides]
    # Two separate presses, while the first has had no answer.
    tab("[aria-label='Remove slide 1']").evaluate("(bin) => (bin.click(), bin.click())")
    tab.settle()
    expect(tab("[name=heading]")).to_have_count(len(slides))


def test_a_double_tap_removes_one_slide_where_the_browser_counts_no_taps(visit):
    tab = visit(BUILDER, **PHONE)
    tap = """(bin) => {
        const init = {bubbles: true, cancelable: true, detail: 1, pointerType: "touch"};
        const down = new PointerEvent("pointerdown", init);
        bin.dispatchEvent(Object.defineProperty(down, "timeStamp", {value: 0}));
        bin.dispatchEvent(new PointerEvent("click", init));
    }"""
    for _ in range(2):
        tab("[aria-label='Remove slide 1']").evaluate(tap)
        tab.settle()
    expect(tab(".parts .cover")).to_have_count(14)


def test_the_last_hint_does_not_lead_on_to_the_solution(visit):
    tab = visit("/practice#set=a")
    for is_slow in SPEEDS:
        tab.open(f"set=hints{is_slow}&kind=factor")
        while tab("[data-do=hint]").inner_text() == "Hint":
            shown = tab(".clue").count()
            tab.double_click("Hint", is_slow)
            assert tab(".clue").count() == shown + 1
        assert "missed" not in tab.link and tab("[data-do=hint]").is_enabled()


def test_a_dialog_stays_open_a_slide_is_added_once_and_a_stepper_repeats(visit):
    tab = visit("/factor#k=3")
    for count, is_slow in enumerate(SPEEDS, 1):
        tab.double_click("Add to lesson", is_slow)
        expect(tab(".told")).to_contain_text(f"slide {count}")
        tab.double_click("More strands", is_slow)
        expect(tab("#strands")).to_have_value(str(3 + 2 * count))
        tab.double_click("Share", is_slow)
        assert tab("dialog").is_visible()
        tab.keys("Escape")
    tab.double_click("Present", is_slow=True)
    assert tab("header").is_hidden() and tab.link.endswith("step=1")

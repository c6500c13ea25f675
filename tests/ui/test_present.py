import pytest

from tests.ui.asking import ask
from tlviz.ui.fields import Fields
from tlviz.ui.pages import PAGES


def step_of(reply):
    return Fields.of_link(reply["link"]).number("step", 0, 99, default=0)


def steps(route, link, by, presses):
    reply, seen = ask(PAGES[route], "", "load", to=link, present="", startsPresent=""), []
    for _ in range(presses):
        seen.append(step_of(reply))
        reply = ask(PAGES[route], reply["link"], "step", by=str(by), present="")
    return seen


@pytest.mark.parametrize(
    ("route", "link", "by", "expected"),
    [
        ("words", "w=s1", 1, [1, 2, 3, 0, 0]),
        ("words", "w=s1&step=0", -1, [0, 3, 2, 1, 1]),
        ("multiply", "d=d1 d2", 1, [1, 2, 3, 4, 0, 0]),
        ("multiply", "e=d1-d2", 1, [0, 0]),
        ("factor", "d=d1", -1, [1, 1]),
        ("factor", "d=d1&until=2", 1, [1, 2, 2]),
        ("knots", "", -1, [1, 1]),
        ("states", "", 1, [0, 1]),  # whose step 0 is a step like the others
    ],
)
def test_everything_at_once_comes_last(route, link, by, expected):
    assert steps(route, link, by, len(expected)) == expected


@pytest.mark.parametrize(
    ("progress", "left"),
    [
        ("&n=2&solved=1,2&answer=d1&checked=1&kept=1:hints=1", "&n=2"),
        ("&n=2&missed=2&hints=9", "&n=2"),
        ("&n=2&solved=1&answer=d1&kept=1:hints=1", "&n=2&answer=d1"),
        ("&n=11&solved=1", ""),
    ],
)
def test_a_set_is_presented_with_no_answer_but_an_unfinished_one(progress, left):
    start = "set=a&level=1"
    assert ask(PAGES["practice"], start + progress, "present")["link"] == start + left


@pytest.mark.parametrize(("step", "expected"), [(0, 1), (3, 3)])
def test_a_text_that_is_typed_on_all_starts_at_the_first_step(step, expected):
    reply = ask(PAGES["multiply"], f"d=d1&step={step}", "type", text="d2 d1 d2", present="")
    assert step_of(reply) == expected


def test_a_lesson_is_presented_with_its_prepared_pictures_and_no_work_on_other_tasks():
    link = "lesson=checkerboard&n=3&done=2,5&kept=1:d=d3&kept=5:d=d1"
    fields = Fields.of_link(ask(PAGES["learn"], link, "present")["link"])
    assert (fields.texts("done"), fields.texts("kept"), fields.text("n")) == ([], ["1:d=d3"], "3")

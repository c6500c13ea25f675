"""The Practice page's sets and progress, without a browser."""

import pytest

from tests.ui.asking import ask
from tlviz.ui.fields import Fields
from tlviz.ui.pages.practice.page import Practice

SET = "set=a&level=1"


@pytest.mark.parametrize(
    ("link", "counts", "left_out"),
    [
        ("count=7", {"factor": 3, "draw": 2, "multiply": 2}, ""),
        ("kind=draw&count=4", {"draw": 4}, ""),
        ("kind=factor:1,draw:5", {"factor": 1, "draw": 5}, ""),
        ("kind=shade:2,draw:5", {"draw": 5}, "Shade"),
        ("kind=shade&count=3", {"factor": 1, "draw": 1, "multiply": 1}, "Shade"),
        ("own=draw:d1", {}, ""),
    ],
)
def test_a_change_of_type_keeps_the_counts_and_names_what_it_cannot_keep(link, counts, left_out):
    before = Practice.from_link(Fields.of_link(f"{SET}&{link}")).exercises
    reply = ask(Practice, f"{SET}&{link}", "set", set="a", level="1", kind=before.kind, type="B")
    after = Practice.from_link(Fields.of_link(reply["link"])).exercises
    assert (after.family.name, after.count_by_kind, after.own) == ("B", counts, before.own)
    assert left_out in reply["notice"] if left_out else "notice" not in reply


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ("&solved=1,2&missed=1&answer=d1", "&solved=2&retried=1"),
        ("&missed=1&answer=d1", "&solved=1&retried=1&answer=d2"),
        ("&solved=1&missed=1&retried=1&answer=d1", "&solved=1&retried=1&answer=d2"),
    ],
)
def test_a_merge_keeps_the_retry_whichever_side_has_it(earlier, later):
    for ours, theirs in (earlier, later), (later, earlier):
        assert ask(Practice, SET + ours, "merge", **{"with": SET + theirs})["link"] == SET + later


def test_a_wrong_answer_in_present_costs_nothing_if_the_exercise_was_solved():
    reply = ask(Practice, SET + "&missed=1,2", "progress", **{"with": SET + "&solved=1"})
    assert reply["progress"] == SET + "&solved=1&missed=2"

"""Named sets, and the Practice page's way through one."""

import hashlib
import re

import pytest

from tests.ui.asking import ask
from tlviz import Diagram, InputError, factor
from tlviz.engine.diagrams.basis import all_diagrams
from tlviz.practice.kinds import KINDS, MIXED, MIXED_KINDS
from tlviz.practice.levels import LEVELS
from tlviz.practice.own import read_exercise
from tlviz.practice.sets import NamedSet
from tlviz.ui.pages import Practice


def listed(name, level=1, kind=MIXED, count=10):
    chosen = NamedSet.of(name, level, kind, count)
    return [chosen.exercise(n) for n in range(1, count + 1)]


def letters(exercise):
    return len(exercise.word) or sum(len(factor(d).word) for d in exercise.diagrams)


@pytest.mark.parametrize(
    ("kinds", "expected"),
    [
        ((MIXED, *MIXED_KINDS), "e1049705973485a3"),
        (("trace", "form", "bracket"), "6b3ef8846674e5f9"),
    ],
)
def test_a_name_gives_the_same_set_in_every_release(kinds, expected):
    """Classes have these names in links and on paper. Never change the expected value."""
    digest = hashlib.sha256()
    for name, count in ("week3", 10), ("Übung 2", 37):
        for level in LEVELS:
            for e in (e for kind in kinds for e in listed(name, level, kind, count)):
                edges = [diagram.edges for diagram in e.diagrams]
                digest.update(repr((e.kind, e.strands, edges, e.word)).encode())
    assert digest.hexdigest()[:16] == expected


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize("kind", KINDS)
def test_a_set_repeats_nothing_and_grows_harder(level, kind):
    for name, count in ("week1", 10), ("week2", 10), ("a", 100):
        exercises = listed(name, level, kind, count)
        assert len({e.diagrams or e.word for e in exercises}) == count
        sizes = [*map(letters, exercises)]
        assert sizes == sorted(sizes) and sizes[0] < sizes[-1]


def test_no_word_comes_again_on_more_strands_until_all_are_used():
    words = {word for d in all_diagrams(6) if 2 <= len(word := factor(d).word) <= 4}
    assert {factor(e.diagrams[0]).word for e in listed("a", 1, "draw", len(words))} == words


def test_no_question_of_a_mixed_set_is_the_answer_to_another():
    for name in map(str, range(30)):
        singles = [factor(e.diagrams[0]).word for e in listed(name) if len(e.diagrams) == 1]
        assert len(set(singles)) == len(singles) == 6


def test_an_exercise_of_ones_own_is_as_it_was_given():
    assert read_exercise("Draw: d3 d1 d2").word == (3, 1, 2)
    assert read_exercise("factor: k = 5; d1").strands == 5
    top, bottom = read_exercise("multiply: d1 d2 * [1-2 1'-2']").diagrams
    assert (top, bottom) == (Diagram.from_word([1, 2]), Diagram.from_word([1], 3))
    assert read_exercise("multiply: d2 d1").diagrams == tuple(
        Diagram.from_word([i], 3) for i in (2, 1)
    )


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("draw: d1 d2 d1", "not reduced: its diagram is d1"),
        ("factor: δ d1", "no loop"),
        ("shade: id", "nothing to do"),
        ("multiply: d1", "two diagrams"),
        ("decide: id", "needs a letter"),
        ("factor: d12", "limit of 12 strands"),
        ("decide: s1^41", "limit of 40 letters"),
        ("factor: 1-3 2-4", "“factor: 1-3 2-4” cannot be an exercise"),
    ],
)
def test_a_bad_exercise_is_named_with_its_fault(line, message):
    with pytest.raises(InputError, match=message):
        read_exercise(line)


def text(reply):
    return re.sub("<.*?>", "", reply["html"])


def test_a_set_ends_in_a_summary_and_its_misses_can_be_retried():
    reply = ask(Practice, "", "load", to="own=factor:d1+d2&own=factor:d2+d1&own=factor:d1+d3")
    for number, answers in enumerate([["d2 d1", "d1 d2"], ["d2 d1"], []], 1):
        assert f"{number} of 3" in text(reply)
        for given in answers:
            reply = ask(Practice, reply["link"], "check", answer=given)
        reply = ask(Practice, reply["link"], "go", value=str(number + 1))
    assert "You solved 2 of 3, and 1 at the first try." in text(reply)
    reply = ask(Practice, reply["link"], "retry")
    assert "&solved=2&" in reply["link"] and "1 of 3" in text(reply)
    assert 'name="answer" value=""' in reply["html"] and 'data-value="3">Next' in reply["html"]
    link = ask(Practice, reply["link"], "check", answer="d1 d2")["link"]
    summary = text(ask(Practice, link, "go", value="4"))
    assert "2 of 3, and 1 at the first try" in summary and "Retry the miss" in summary


def test_reading_the_solution_is_a_miss_and_an_earlier_hint_is_not():
    link = "set=a&kind=shade&hints=1"
    assert "missed" not in (link := ask(Practice, link, "hint")["link"])
    assert "missed=1" in ask(Practice, link, "hint")["link"]


@pytest.mark.parametrize(
    ("work", "given"),
    [
        ("own=shade:d1+d2&shaded=1.0", ""),
        ("own=factor:d1+d2", "d1"),
        ("own=draw:d1+d2&edges=1-1' 2-2' 3-3'", ""),
        ("own=multiply:d1+d1&edges=1-2 1'-2'", "0"),
        ("own=decide:s1+s1", "reduced"),
    ],
)
def test_one_wrong_check_shows_no_picture_until_more_is_asked_for(work, given):
    def feedback(reply):
        return reply["html"].partition('class="feedback"')[2]

    reply = ask(Practice, work, "check", answer=given)
    assert "Not yet" in feedback(reply) and 'role="img"' not in feedback(reply)
    assert 'role="img"' in feedback(ask(Practice, reply["link"], "where"))


def test_a_composed_set_is_in_the_link_and_keeps_its_counts_under_another_name():
    counts = dict(zip(MIXED_KINDS, ["2", "", "1", "0", "0"], strict=True))
    link = ask(Practice, "seed=a", "compose", own="\nfactor: d1 d2\r\n", **counts)["link"]
    assert link == "set=a&level=1&kind=shade%3A2,draw%3A1&own=factor%3A%20d1%20d2"
    renamed = ask(Practice, link, "set", set="b", level="1", kind="shade:2,draw:1")["link"]
    assert renamed == link.replace("set=a", "set=b")


def test_a_stored_seed_stays_one_until_it_is_given_another_name():
    form = {"level": "2", "kind": "draw"}
    assert ask(Practice, "seed=a", "set", set="a", **form)["link"] == "seed=a&level=2&kind=draw"
    assert ask(Practice, "seed=a", "set", set="b", **form)["link"] == "set=b&level=2&kind=draw"

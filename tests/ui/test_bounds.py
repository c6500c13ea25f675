"""No link makes a page do unbounded work, and a long lesson of ordinary slides opens whole."""

import gc
import json
from functools import _lru_cache_wrapper
from itertools import pairwise
from urllib.parse import quote

import pytest

from tests.ui.asking import ask
from tlviz import InputError
from tlviz.engine.cache import Cache
from tlviz.engine.limits import LESSON, LESSON_WORK, Limit
from tlviz.engine.pause import AT_PAUSE
from tlviz.engine.work import Meter
from tlviz.lessons import library
from tlviz.render import files
from tlviz.ui import answer
from tlviz.ui.pages import Factor, Learn, Multiply, Practice
from tlviz.ui.pages.learn import slides

START = "# T\n\n## A\n\n"


def steps_of(work, *values, **named):
    with Meter() as meter:
        work(*values, **named)
    return meter.total


def macros(define):
    names = [f"\\z{letter}" for letter in "abcdefgh"]
    rest = (f"{define}{name}{{{f'{{{last}}}' * 10}}}" for last, name in pairwise(names))
    return f"${define}\\za{{x}}{''.join(rest)}{names[-1]}$"


HEAVY = {
    "def": macros("\\def"),
    "newcommand": macros("\\newcommand"),
    "arguments": r"$\def\a#1{\a{#1#1#1#1}}\a x$",
    "sideset": "$" + r"\sideset{_1}{_1}{" * 30 + "x" + "}" * 30 + "$",
    "one long formula": "$" + r"\begin{" * 14_000 + "$",
    "tables": ("|a" * 250 + "|\n" + "|-" * 250 + "|\n" + "a\n" * 250 + "\n") * 10,
    "unclosed displays": "$$a\n\n" * 19_000,
    "one address many times": f"[r]: https://maths.example/{'a' * 50_000}\n\n" + "[r] " * 9_000,
    "one picture many times": "[r]: /factor#k=64\n\n" + "![r] " * 9_000,
    "sums": " ".join(f"[a](/multiply#e={n}JW(6)^4)" for n in range(2, 40)),
    "sums that fail": " ".join(
        f"[a](/multiply#e=JW(5)^16/[2]&delta=0&page={n})" for n in range(1, 40)
    ),
    "states of a knot": " ".join(
        f"[a](/knots#b=[1,-2,3,-4,5,-6,7,1,-2,3,-4,5]&step=2&page={n})" for n in range(1, 60)
    ),
    "sets": " ".join(f"[a](/practice#set={n}&level=3&count=100)" for n in range(99)),
    "tasks": "[a](/factor)\n\nTask: `" + " and ".join(["diagram = 0*JW(6)^4+d1"] * 40) + "`",
}


@pytest.mark.parametrize("name", HEAVY)
def test_a_heavy_lesson_is_refused_by_its_one_limit(name, monkeypatch):
    monkeypatch.setattr(slides, "LESSON_WORK", Limit(2_000_000, LESSON_WORK.unit))  # to be quick
    problem = ask(Learn, "", "load", to=f"text={library.packed(START + HEAVY[name])}")["problem"]
    assert "limit of 2,000,000 steps of work for a whole lesson" in problem


def test_a_hundred_full_slides_open_and_can_be_edited():
    def slide(n):
        word = "+".join(f"d{int(digit) + 1}" for digit in str(7**n)[:9])
        return (
            f"## Slide {n}\n\n[Open](/factor#d={word})\n\n"
            f"![A sum](/multiply#e={n}JW(3)) ![A heap](/words#w={word}) "
            f"[Try it](/practice#set=a&level=3&count=100&n={n})\n\n"
            rf"So $\newcommand\q[1]{{[#1]}}\q{{{n}}}\q2$ and $d_{{{n}}}^2 = \delta d_{{{n}}}$. "
            + "The heap has *rows*, and each row has blocks. " * 11
            + "\n\n|a|b|c|\n|-|-|-|\n"
            + "|1|$x$|3|\n" * 5
            + "\nTask: Count them. `ask rows`\n\n"
        )

    text = "# T\n\n" + "".join(map(slide, range(1, 101)))
    assert len(text) > 0.8 * LESSON.most
    link = f"text={library.packed(text)}"
    assert "100 of 100" in ask(Learn, "", "load", to=f"{link}&n=100")["html"]
    moved = ask(Learn, f"edit=new&{link}", "move", slide="1", by="1")
    assert moved["draft"]["slides"] == 100


def test_the_count_of_a_lesson_does_not_depend_on_the_caches():
    text = START + " ".join(
        f"![a](/{link})"
        for link in (
            *("factor#d=B3:d1+d2+d1", "factor#d=~A2:(d1+d2+d0)^3", "multiply#e=tr(JW(5))&delta=3"),
            *("multiply#basis=4&type=D4", "words#w=s1+s2+s1+s1", "knots#b=[1,1,1]&step=6"),
            *("states#s=()||&step=5", "practice#set=a&type=B", "practice#own=factor:d1+d2"),
        )
    )
    texts = [text, *map(library.source, library.names())]
    caches = [c for c in gc.get_objects() if type(c) in (Cache, _lru_cache_wrapper)]
    for cache in caches:
        if cache.__module__.startswith("tlviz") and cache.__name__ not in ("_markdown", "_parser"):
            cache.cache_clear()
    cold = [steps_of(slides.checked, text) for text in texts]
    slides._checked.cache_clear()
    slides._drawn.cache_clear()
    assert [steps_of(slides.checked, text) for text in texts] == cold
    assert [steps_of(slides.checked, text) for text in texts] == cold


def test_lessons_in_links_are_checked_only_when_they_are_followed():
    text = START + r"$\oops$"
    for _ in range(3):
        inner, text = text, f"{START}[a](/learn#text={library.packed(text)})"
        assert slides.checked(text).slides
    assert "problem" not in ask(Learn, "", "load", to=f"text={library.packed(inner)}")
    with pytest.raises(InputError, match="is not known"):
        slides.checked(START + r"$\oops$")


def test_published_lessons_do_not_count_against_their_list(monkeypatch):
    before = steps_of(ask, Learn, "", "show")
    monkeypatch.setitem(library.ADDED, "long", START + "*a* " * 2_000)
    assert steps_of(ask, Learn, "", "show") == before


@pytest.mark.parametrize("piece", ["\\(", "- a\n", "|a|\n|-|\n\n", "$x$"])
def test_reading_a_lesson_lets_others_take_their_turn(piece):
    pauses = []
    before = AT_PAUSE.set(lambda: pauses.append(1))
    try:
        slides.read(START + piece * 500)
    finally:
        AT_PAUSE.reset(before)
    assert len(pauses) >= 500


@pytest.mark.parametrize("action", ["load", "compose"])
def test_the_exercises_of_ones_own_share_one_limit(action, monkeypatch):
    monkeypatch.setattr(answer, "REQUEST_WORK", Limit(1_000_000, "steps of work for a page"))
    lines = [f"factor: 0*{n}*JW(6)^4 + d1 d2" for n in range(9)]
    link = "&".join(f"own={quote(line, safe='')}" for line in lines)
    reply = ask(Practice, "set=a", action, to=link, own="\n".join(lines))
    assert "steps of work for a page" in reply["problem"]


@pytest.mark.parametrize(
    "text", ["~A2: (d1 d2 d0)^800*(1+d1+d2+d0)^8", "9^4000*(1+delta)^200*(1+d1+d2+d3)^4"]
)
def test_large_terms_are_shown_a_few_at_a_time(text):
    reply = ask(Multiply, "", "type", text=text)
    assert "problem" not in reply and len(json.dumps(reply)) < 3_000_000


def test_a_page_that_would_be_too_long_is_refused():
    assert "characters in a page" in ask(Multiply, "", "type", text="[2400]*9^3400")["problem"]


def test_too_large_a_beamer_frame_is_refused_before_all_its_steps_are_drawn(monkeypatch):
    steps, figure = [], files.figure
    monkeypatch.setattr(files, "figure", lambda *a, **k: steps.append(a) or figure(*a, **k))
    reply = ask(Factor, f"d={quote('~A2: (d1 d2 d0)^300')}", "save", document="Beamer steps")
    assert "beamer frame" in reply["problem"] and len(steps) <= 3

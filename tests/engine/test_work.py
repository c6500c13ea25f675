"""Counted work, caches that are bounded by size, and the memory of a calculation."""

from contextlib import suppress

import pytest

from tlviz import InputError
from tlviz.cli import main
from tlviz.engine.cache import MOST_BYTES, sized_cache
from tlviz.engine.limits import Limit, LimitError, limited_memory
from tlviz.engine.work import Meter, charge
from tlviz.notation.reader import read_diagram, read_element, read_expression, read_word
from tlviz.notation.writer import element_text


def steps_of(work):
    with Meter() as meter:
        work()
    return meter.total


def test_a_cache_drops_the_oldest_results_once_they_are_too_large_together():
    made = []

    @sized_cache(100)
    def large(n):
        made.append(n)
        return {"inside": [bytes(MOST_BYTES // 3)]}

    for n in 1, 2, 1, 3, 1, 2:
        large(n)
    assert made == [1, 2, 3, 2]


def test_a_cache_counts_the_size_of_its_arguments_and_always_keeps_the_last_call():
    made = []
    length = sized_cache(100)(lambda text: made.append(text[0]))
    for letter in "aaba":
        length(letter * 2 * MOST_BYTES)
    assert made == [*"aba"]


def test_a_call_is_made_and_counted_once_whatever_the_caches_hold():
    made = []

    @sized_cache(1)
    def shared(n):
        made.append(n)
        charge(100)

    @sized_cache(8)
    def link(n):
        charge(1)
        shared(n % 2)

    def lesson():
        for n in range(6):
            link(n)

    assert steps_of(lesson) == 206 and made == [0, 1]
    assert steps_of(lesson) == 206 and made == [0, 1]
    assert steps_of(lambda: link(0)) == 101


def test_a_failure_is_counted_each_time_that_it_is_worked_out():
    @sized_cache(8)
    def fail(depth):
        charge(10)
        if not depth:
            raise InputError("No.")
        fail(depth - 1)

    def thrice():
        for _ in range(3):
            with suppress(InputError):
                fail(1)

    assert steps_of(thrice) == 60


@pytest.mark.parametrize(("outer", "inner", "name"), [(5, 50, "outer"), (50, 5, "inner")])
def test_the_limit_that_is_passed_is_named_and_no_handler_inside_hides_it(outer, inner, name):
    with (
        pytest.raises(LimitError, match=f"limit of 5 {name}"),
        Limit(outer, "outer").on_work(),
        Limit(inner, "inner").on_work(),
        suppress(LimitError),
    ):
        charge(6)


def binomials(count):
    return "".join(f"(1+d{2 * i + 1})" for i in range(count))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        (f"{binomials(4)}(1+d999999)", "strands in all the terms"),
        (f"{binomials(7)} d39999", "strands in all the terms"),
        ("+".join(["Diagram.from_word([1], 1000000)"] * 5), "strands in all the terms"),
        (f"[5000]{binomials(8)}", "digits in all the coefficients"),
    ],
)
def test_a_sum_that_would_fill_the_memory_is_refused(text, limit):
    with limited_memory(), pytest.raises(LimitError, match=limit):
        read_expression(text).sides()


def test_a_command_has_the_limits_on_memory_and_a_program_does_not(capsys):
    text = f"{binomials(7)} d19999"
    assert main(["multiply", text]) == 2
    assert "strands in all the terms" in capsys.readouterr().err
    assert len(read_element(text).terms) == 2**7


def test_a_sum_whose_words_are_too_long_in_all_is_refused():
    nested = " ".join(f"d{j}" for i in range(300) for j in range(300 + i, i, -1))
    with limited_memory(), pytest.raises(LimitError, match="letters in all the terms"):
        element_text(read_element(f"({nested}){binomials(7)}"))


@pytest.mark.parametrize("read", [read_diagram, read_word])
def test_a_word_of_millions_of_rows_is_refused(read):
    with limited_memory(), pytest.raises(LimitError, match="letters in an affine type"):
        read("~A2: (s1 s2 s0)^700000")

"""A refusal's advice works when it is followed."""

import re

import pytest

from tlviz import Diagram, InputError, delta
from tlviz.engine.coxeter.permutation import permutation_of
from tlviz.engine.diagrams.types import as_type
from tlviz.engine.limits import ENGINE, PAGE
from tlviz.notation.reader import read_diagram, read_element, read_expression, read_word

D1, D2 = (Diagram.from_word([i], 3) for i in (1, 2))
CUP = Diagram.from_word([1])


def refusal(read, text, limits=ENGINE):
    with pytest.raises(InputError) as caught:
        read(text, None, limits)
    return str(caught.value)


def test_each_way_to_write_digits_run_together_gives_what_it_says():
    pattern = r"Write (.*) for a word, or (.*) for a permutation, or (.*) for one generator\."
    word, permutation, letter = re.search(pattern, refusal(read_word, "3142")).groups()
    assert read_word(word)[0] == (3, 1, 4, 2)
    assert permutation_of(read_word(permutation)[0], 4) == (3, 1, 4, 2)
    assert read_word(letter)[0] == (3142,)


@pytest.mark.parametrize("limits", [ENGINE, PAGE], ids=["engine", "page"])
@pytest.mark.parametrize("read", [read_diagram, read_word])
@pytest.mark.parametrize("digits", ["21", "121", "3142", "987654321", "12" * 15])
def test_no_way_is_offered_that_would_be_refused(digits, read, limits):
    ways = re.findall(r"(?:Write|, or) (.*?) for ", refusal(read, digits, limits))
    assert ways[0] == " ".join(digits)
    assert len({read(way, None, limits) for way in ways}) == len(ways)


# The text, the reader that refuses it, the advice, and what following the advice gives.
@pytest.mark.parametrize(
    ("text", "read", "pattern", "value"),
    [
        ("110100", read_diagram, r"as (Dyck.*)\.", Diagram([(1, -1), (2, 3), (-2, -3)])),
        ("[1, 0, 1, 0]", read_diagram, r"as (Dyck.*)\.", CUP),
        ("DyckWord([1])", read_diagram, r"as in (.*), where", CUP),
        ("-1-2 1'-2'", read_element, r"as in (.*)\.", -delta * CUP),
        ("δ 1-2 1'-2'", read_element, r"as in (.*)\.", -delta * CUP),
        ("1-2 1'-2' + d1", read_element, r"as in (.*)\.", -delta * CUP),
        ("2*1-2 1'-2'", read_element, r"a multiple as (.*)\.", 2 * CUP),
        ("1 2", read_element, r"a word as (.*) or \[", D1 * D2),
        ("1 2", read_element, r"a word as .* or (\[.*\])", D1 * D2),
        ("?", read_element, r"edges as (.*), a word", D1 * D2),
        ("?", read_element, r"a sum as (.*)\.", delta * CUP - CUP),
        ("", read_element, r"edges, (.*), or", CUP),
        ("PerfectMatching([2, 1, 4, 3])", read_diagram, r"as in (.*)\.", CUP),
        ("Diagram.from_word([1], 2, 3)", read_diagram, r"as in (.*)\.", D1 * D2),
    ],
)
def test_the_text_that_is_offered_reads(text, read, pattern, value):
    assert read_element(re.search(pattern, refusal(read, text))[1]) == value


@pytest.mark.parametrize(
    ("text", "advice", "change", "value"),
    [
        (r"\tau e_1", "write the value of a loop as δ", (r"\tau", "δ"), delta * CUP),
        ("q e_1", "write δ", ("q", "δ"), delta * CUP),
        ("(q + q^{-1}) e_1", "If you mean q + q⁻¹, write δ", ("q + q^{-1}", "δ"), delta * CUP),
        ("d1 x d2", "Write a product with *", ("x", "*"), D1 * D2),
        ("δ3 d1", "Put ^, * or d before it", ("3", "^3"), delta**3 * CUP),
        ("δ3 d1", "Put ^, * or d before it", ("3", "*3"), 3 * delta * CUP),
        ("d1 2", "Put ^, * or d before it", ("2", "d2"), D1 * D2),
        ("d1 d2, d1", "put * between them", (",", "*"), D1),
        ("()() ()()", "put * in them", (" ", "*"), delta * CUP),
        ("()() ()()", "Close the gaps", (" ", ""), Diagram.from_word([1, 3])),
        ("n = 3; d1", "as k = 5", ("n", "k"), D1),
        ("[(1, 2), (3, 4)]", "Write south nodes as 1' or -1", ("3, 4", "-1, -2"), CUP),
        ("p,q,r\n1,2,7\n-1,-2,7", "Name two from and to", ("p,q", "from,to"), CUP),
        ("TemperleyLiebAlgebra(2, 7)([[1,2],[-1,-2]])^2", "Write q", ("7", "q"), delta * CUP),
    ],
)
def test_the_change_that_is_advised_reads(text, advice, change, value):
    assert advice in refusal(read_element, text)
    assert read_element(text.replace(*change)) == value


@pytest.mark.parametrize("read", [read_diagram, read_word])
@pytest.mark.parametrize("text", ["e2 - 1", "-T{{1, 2}, {-1, -2}}", "[2]^2"])
def test_multiply_takes_what_is_sent_there(read, text):
    assert re.search("Multiply page,? or tlviz multiply", refusal(read, text))
    assert all(read_expression(text, None, PAGE).sides())


@pytest.mark.parametrize("read", [read_diagram, read_element])
@pytest.mark.parametrize("text", ["Permutation([1, 3, 2, 5, 4])", "(2,3)(4,5)"])
def test_word_takes_what_is_sent_there(read, text):
    assert "tlviz word" in refusal(read, text)
    assert read_word(text, None, PAGE) == ((2, 4), as_type(5))


def test_an_equation_is_sent_to_the_algebra_only_from_the_algebra():
    assert "tlviz multiply" in refusal(read_diagram, "e1 e2 e1 = e1")
    assert read_expression("e1 e2 e1 = e1").sides() == [D1, D1]
    # The braid relation holds in the group, and multiply would deny it.
    assert "compare the permutations" in refusal(read_word, "s1 s2 s1 = s2 s1 s2")

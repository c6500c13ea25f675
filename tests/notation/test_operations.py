import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.notation.laws import (
    check_the_fast_path_agrees_with_the_grammar,
    check_what_is_said_is_what_was_read,
)
from tlviz import InputError, read, read_element
from tlviz.cli import main
from tlviz.engine.limits import PAGE
from tlviz.notation.knots.reader import read_link
from tlviz.notation.reader import read_diagram, read_expression, read_word
from tlviz.notation.values import read_value


@pytest.mark.parametrize(
    ("text", "strands", "plain"),
    [
        ("d1 d2 ⊗ d1 + d4", 5, "d1 d2 d4 + d4"),
        ("-2 d1 @ -d1/δ", 4, "2 d1 d3/δ"),
        (r"1 \otimes d_1 \otimes \mathrm{id}", 4, "d2"),
        ("tensor(d1, id_2, 1-2 1'-2')", 6, "d1 d5"),
        ("tensor(1, 2, 3)", 3, "6"),
        ("(d1 ⊗ d1) d4", 5, "d1 d3 d4"),
        ("k = 5; mirror(d1 ⊗ d1)", 5, "d4 d2"),
        ("mirror(d1 d2) ⊗ id_1", 4, "d2 d1"),
        ("tr(d1) ⊗ d1", 4, "δ d3"),
        ("ptr(d2)", 2, "1"),
        ("ptr(d1) + d2", 3, "δ d1 + d2"),
        ("ptr(ptr(id_3))", 1, "δ^2"),
        ("ptr(d1 ⊗ d1) ⊗ ptr(d1)", 4, "d1"),
        ("rotate(()())", 2, "1"),
        (r"\operatorname{flip}\left(d_1 d_2\right)^2", 3, "(d2 d1)^2"),
        ("D4: flip(d1' d2 + d3)", 4, "D4: d2 d1' + d3"),
        ("flip(" * 100 + "d1 d2" + ")" * 100, 3, "d1 d2"),
        ("(1 ⊗ " * 60 + "d1" + ")" * 60, 62, "d61"),
    ],
)
def test_an_operation_has_its_value_and_size_and_reads_back(text, strands, plain):
    assert read_element(text) == read_element(plain, strands)
    assert check_what_is_said_is_what_was_read(text)


def _compound(parts):
    names = st.sampled_from(["flip", "mirror", "rotate", "ptr", "tr", "-", ""])
    signs = st.sampled_from([" ⊗ ", " ⊗ ", " * ", " + "])
    return (
        st.builds("{}({})".format, names, parts)
        | st.builds("{}{}{}".format, parts, signs, parts)
        | st.builds("tensor({}, {})".format, parts, parts)
    )


LEAVES = ["d1", "d2 d1", "1", "δ", "id", "id_2", "JW(2)", "[1-2 1'-2']", "[1, 2]"]


@given(st.recursive(st.sampled_from(LEAVES), _compound, max_leaves=5))
def test_nested_operations_keep_the_laws_of_the_reader(text):
    check_what_is_said_is_what_was_read(text)
    check_the_fast_path_agrees_with_the_grammar(text)


def test_delta_is_given_its_value_last():
    [closed] = read_expression("ptr(JW(2))").sides(read_value("1"))
    assert closed == 0
    with pytest.raises(InputError, match=r"JW\(2\) does not exist"):
        read_expression("JW(2) ⊗ 1").sides(read_value("0"))


def test_a_word_is_operated_on_letter_by_letter_and_a_diagram_is_factored():
    assert read_word("flip(s1 s2 s1 s3)")[0] == read_word("flip([1, 2, 1, 3])")[0] == (3, 1, 2, 1)
    assert read_word("mirror(s1 s1 s2) ⊗ s1")[0] == (2, 2, 1, 4)
    assert read_word("rotate(id_3)")[0] == (1, 2)
    assert read("ptr(d1 d2)") == read("d1")


@pytest.mark.parametrize(
    ("read", "text", "cause"),
    [
        (read_element, "B3: id_1 ⊗ d1", "is for type A"),
        (read_word, "B3: mirror(s1)", "is for type A"),
        (read_element, "ptr(id_1)", "must leave a strand"),
        (read_element, "tensor(d1)", "two or more"),
        (read_element, "flip(d1, d2)", "list of several"),
        (read_element, "flip d1", r"as in flip\(d1 d2\)"),
        (read_element, "rotate(1)^-1", "only a coefficient"),
        (read_element, "id_2 ⊗ id_1 + d3", "Generator 3 needs 4"),
        (read_element, "k = 3; d1 ⊗ d1", "does not fit on 3"),
        (read_diagram, "k = 3; d1 ⊗ d1", "does not fit on 3"),
        (read_diagram, "k = 3; mirror(d4)", "does not fit on 3"),
        (read_word, "ptr(id_2)", "not a word"),
        (read_link, "mirror(PD[X[4,1,3,2], X[2,3,1,4]])", "“mirror” cannot be read"),
    ],
)
def test_a_refusal_names_its_cause(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("d40 ⊗ d40", "64 strands"),
        ("ptr(ptr(d1)) + d62", "64 strands"),
        ("JW(6) ⊗ JW(6)", "5,000 terms"),
        ("rotate(" * 99 + "JW(8) ⊗ id_40" + ")" * 99, "steps of arithmetic"),
    ],
)
def test_operations_share_the_limits_of_a_page(text, limit):
    with pytest.raises(InputError, match=limit):
        read_expression(text, None, PAGE).sides()


@pytest.mark.parametrize(
    ("command", "text", "is_said"),
    [
        ("factor", "σ1 σ2", True),
        ("multiply", r"d1 + \sigma_2", True),
        ("word", "σ1 σ2", True),
        ("factor", "σ = d1 d2  # not σ1", False),
        ("jones", "σ1 σ1", False),
    ],
)
def test_a_command_says_how_sigma_was_read_even_with_json(command, text, is_said, capsys):
    assert main([command, text, "--json"]) == 0
    said = capsys.readouterr().err
    assert "Each σ is read as a generator," in said if is_said else "σ" not in said

"""The commands of tlviz.sty: formulas are written with them, and they are read back."""

import re

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from tests.strategies import diagrams, elements, typed_words
from tlviz import Element, InputError
from tlviz.engine.diagrams.diagram import word_product
from tlviz.engine.diagrams.types import named_type
from tlviz.engine.knots.braid import Braid
from tlviz.engine.link_states.state import LinkState, cut
from tlviz.notation.echo import on_one_line
from tlviz.notation.formula import as_typed, of_element
from tlviz.notation.knots.reader import read_braid
from tlviz.notation.reader import read_diagram, read_element, read_expression
from tlviz.notation.states import read_state
from tlviz.render.latex import display

D1, D2 = r"\tl{1-2 3-3' 1'-2'}", r"\tl{1-1' 2-3 2'-3'}"


def latex(text, strands=None):
    return display(as_typed(read_expression(text, strands)))


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("d1 d2 d1 = d1", rf"{D1} \, {D2} \, {D1} = {D1}"),
        ("1 - [2]/[3] d2", rf"1 - \frac{{[2]}}{{[3]}} \, {D2}"),
        ("-δ^-2 d2", rf"- \frac{{1}}{{\delta^{{2}}}} \, {D2}"),
        ("2*3 d2/δ d2", rf"2 \cdot 3 \, {D2} / \delta \cdot {D2}"),
        ("(δ - d2)^2", rf"\biggl( \delta - {D2} \biggr)^{{2}}"),
        ("(δ + 1) d2^3", rf"(\delta + 1) \, {D2}^{{3}}"),
        ("tr(d2)", rf"\mathrm{{tr}} \biggl( {D2} \biggr)"),
        ("JW(3) JW(2)", r"\tlprojector{3} \, \tlprojector[strands=3]{2}"),
        ("id_1 ⊗ d1", r"\tl{1-1'} \otimes \tl{1-2 1'-2'}"),
        ("B2: d1", r"\tl{B2: 1-2• 3-3' 1'-2'•}"),
    ],
)
def test_a_formula_is_written_as_it_was_typed(text, written):
    assert latex(text).split() == written.split()


def formulas():
    scalars = st.sampled_from(["2", "δ", "[3]", "(δ + 1)", "δ^-1", "(1 - 3)", "1/2", "[2]^2"])
    leaves = st.sampled_from(["d1", "d2 d3 d1", "id", "JW(2)", "JW(4)", "(d1 ⊗ d1)", "ptr(d4)"])

    def larger(parts):
        forms = ["{} + {}", "{} - {}", "({})*({})", "-({})^2 + {}", "tr({}) + flip({})"]
        divided = st.builds("({})/({})".format, parts, scalars)
        return st.builds(str.format, st.sampled_from(forms), parts, parts) | divided

    return st.recursive(scalars | leaves, larger, max_leaves=10)


@given(st.lists(formulas(), min_size=1, max_size=3))
@example(["d1", "+".join(["d1 d2 d3"] * 4), "d2", "-d1 " + "d2 d3 " * 9, "2"])
def test_any_formula_reads_back_with_the_same_sides(sides):
    text = " = ".join(sides)
    assert read_expression(latex(text, 4), 4).sides() == read_expression(text, 4).sides()


@given(elements(5).filter(lambda element: element.terms))
def test_an_element_reads_back(element):
    assert read_element(display(of_element(element))) == element


@given(typed_words(count=3))
def test_a_sum_of_any_type_reads_back(typed):
    name, *words = typed
    element = sum((Element(word_product(word, named_type(name)).diagram) for word in words), 0)
    assert read_element(display(of_element(element))) == element


def test_a_long_sum_is_broken_into_lines_that_read_back():
    written = display(of_element(read_element("JW(4)")))
    assert written.startswith(r"\begin{array}") and written.count(r"\\[") >= 2
    assert read_element(written) == read_element("JW(4)")


@pytest.mark.parametrize("text", ["(δ + 1)^20 d1", "(δ + 1)^12 d1/(δ - 3)^12 - 1/(δ + 2)^12"])
def test_a_long_coefficient_is_broken_too(text):
    written = display(of_element(read_element(text)))
    assert written.count(r"\\[") >= 2 and read_element(written) == read_element(text)


def test_a_sum_that_is_longer_than_a_page_has_no_array():
    assert "array" not in (written := display(of_element(read_element("JW(6)"))))
    assert read_element(written) == read_element("JW(6)")


@given(diagrams(most=8))
def test_a_link_state_reads_back(diagram):
    state = cut(diagram)[0]
    assert read_state(display([state])) == state


@pytest.mark.parametrize(
    "braid", [Braid((1, -2, 1), 3), Braid((1,), 4), Braid((), 3), Braid((), 1), Braid((-1, -1), 2)]
)
def test_a_braid_reads_back(braid):
    assert read_braid(display([braid])) == braid


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        (r"$\tl{2'-3' 1'-3, 2-1}$", "d1 d2"),
        (r"\[ \delta\tl[frame=none, size=2] {1-2 1'-2'}. \]", "δ d1"),
        (r"\tl[strands=4]{1-2 1'-2'}", "d1 id_4"),
        (r"\tlprojector[strands=3]{2}", "JW(2) id_3"),
        (rf"{D1}{D2}", "d1 d2"),
        (f"% was \\tl{{B2: 1-1'}}\n{D2} % mine", "d2"),
        (r"\tl{B2: 1-2* 3-3' 1'-2'*}", "B2: d1"),
        (
            r"\tl{~C2: 1-1'^{}^ 2-3 4-4'A 2'-3' left-first}",
            "~C2: 1-1'▲▲ 2-3 4-4'△ 2'-3' left-first",
        ),
        (r"E6: \tl{E6: 1-1' 2-2' 3-3'p 4-4' 5-5' 6-6'}", "E6: d0"),
    ],
)
def test_what_is_written_by_hand_is_read(text, plain):
    assert read_element(text) == read_element(plain)


def test_the_companions_take_strands_and_delimiters():
    assert read_state(r"$\tlstate[strands=4]{2-3}$") == LinkState(4, ((2, 3),))
    assert read_state(r"\tlstate[size=2,strands=3]{()}") == LinkState(3, ((1, 2),))
    assert read_braid(r"\[\tlbraid[strands=3]{1 1 -1}\]") == Braid((1, 1, -1), 3)


def test_a_field_shows_it_in_our_own_notation():
    assert on_one_line(read_expression(r"2\,\tl{1-2 1'-2'} + 1")) == "2·[1–2 1′–2′] + 1"


@pytest.mark.parametrize(
    ("reader", "text", "message"),
    [
        (read_diagram, r"\tl{1-2' 2-1'}", "cross"),
        (read_diagram, r"\tl{1-2 1'-2'", r"as in \tl{"),
        (read_diagram, r"\tl{1-2 1'-?}", "character 12"),
        (read_diagram, r"\tl[strands=1]{1-2 1'-2'}", "does not fit on 1 strand"),
        (read_diagram, r"\tl[strands=5]{B2: 1-1' 2-2' 3-3'}", "has 3 strands, not 5"),
        (read_diagram, r"\tl{B2: 1-1' 2-2' 3-3'} \tl{~A2: 1-1' 2-2' 3-3'}", "the same type"),
        (read_diagram, r"\tlstate{()}", "Use the States page"),
        (read_diagram, r"\tlbraid{1}", "Use the Knots page"),
        (read_state, r"\tlstate{()} + \tlstate{||}", r"give one \tlstate"),
        (read_braid, r"\tlbraid{1} = 1", r"give one \tlbraid"),
    ],
)
def test_a_bad_picture_is_refused(reader, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        reader(text)

import contextlib

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.strategies import FIGURE_10, diagrams, elements, words
from tlviz import Diagram, InputError, delta
from tlviz.engine.diagram import simple
from tlviz.engine.limits import PAGE
from tlviz.notation import writer
from tlviz.notation.reader import read_diagram, read_drawing, read_element, read_stack, read_word

D1_D2 = Diagram([(1, 2), (3, -1), (-2, -3)])


@pytest.mark.parametrize(
    "text",
    [
        "1-2 3-1' 2'-3'",
        "  2 - 1,1’–3 ;3′—2′. ",
        "1→2, 3↔1′, 2′->3′",
        r"$\{1,2\}, \{3,1^\prime\}, \{2^{\prime},3'\}$",
        r"\left\{ \{1,2\},\{3,\overline{1}\},\{\bar 2,\bar 3\} \right\}",
        "{{-3, -2}, {-1, 3}, {1, 2}}",
        "sage: T([[1,2],[3,-1],[-2,-3]])",
        "<bipartition: [ 1, 2 ], [ 3, -1 ], [ -2, -3 ]>",
        "Bipartition([[1, 2], [3, -1], [-2, -3]]);",
        "Diagram([(1, 2), (3, -1), (-2, -3)])",
        "from,to\r\n1,2\r\n\r\n3,-1\r\n-2,-3\r\n",
        "1\t2\n3\t1'\n2'\t3'",
        '"1";"2"\n"3.0";"−1"\n"-2";"-3"',
        "１-２ ３-１＇ ２＇-３＇",
        "1.000e+00 2.000e+00\n3.0E+00 -1.0E+00\n-2E+00 -3E+00",
        "```text\n1-2 3-1' 2'-3'\n```",
        "my_diagram = {1: 2, 2: 1, 3: -1, -1: 3, -2: -3, -3: -2}",
        "Bipartition([0, 0, 1, 1, 2, 2])",
        "[1-2 3-3' 1'-2'][1-1' 2-3 2'-3']",
        "d1 [1-1' 2-3 2'-3']",
        "['d1', 'd2']",
        "[np.int64(1), np.int64(2)]",
        "`d_1~d_2`",
        "b_{s_1 s_2}",
        "k = 3\n1 2",
        "d1 d2",
        "d₁d₂",
        "𝑑1 · 𝑑2",
        r"$d_{1} \cdot d_2$",
        "d\n1\nd\n2",
        "s1*s2",
        "[1, 2]",
        "1 2",
        "d1 d2 d1 d2",
        "(d1 d2)^3",
    ],
)
def test_one_diagram_as_people_have_it(text):
    assert read_diagram(text)[:2] == (D1_D2, 0)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "nothing to read"),
        ("1-2 3-", "character 6: this edge has only one end"),
        ("1-2\n3-x", "line 2, character 3: “x”"),
        ("1-2-3 1'-2'-3'", "exactly two nodes"),
        ("[(1, 2), (-1, -2)", "character 1: this bracket is never closed"),
        ("121", "one generator or several"),
        ("1,2\n3,4", "no node is a south node"),
        ("1-2\n02-Mar", "made an edge into a date"),
        ("d1\n#REF!\nd2", "line 2, character 1: “#”"),
        ("d1 · · · d4", "dots leave letters out"),
        ("d1...d4", "dots leave letters out"),
        ("δ3 d1", "a power or a factor"),
        ("n = 5, 1 2 1", "a size or a letter"),
        ("S4\ns1 s2", "a size or a letter"),
        ("dl\nd2\nd3", "line 1, character 1: “dl”"),
        ("[[1, 2]]", "left out"),
        ("top,bottom\n1,1", "no node is a south node"),
        ("d1 + d2", "a sum"),
        ("s0", "no generator 0"),
        ("d1^-1", "negative"),
        ("d^2_{1}3", "cannot be read"),
        ("d1\N{ZERO WIDTH SPACE}2", "U\\+200B"),
        ("1\N{SOFT HYPHEN}2 3", "U\\+00AD"),
        ("d1 <b>", "cannot be read"),
    ],
)
def test_a_fault_is_named_and_placed(text, message):
    with pytest.raises(InputError, match=message):
        read_diagram(text)


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("d64", "64 strands"),
        ("1-65 1'-65'", "64 strands"),
        ("(d1 d2)^999999999999", "2,500 letters"),
        ("d1 " * 40_000, "100,000 characters"),
        ("(" * 101 + "d1" + ")" * 101, "100 nested"),
        ("δ^9999 d1", "2,500 for the degree"),
    ],
    ids=lambda value: value[:20],
)
def test_a_page_refuses_what_is_past_its_limits_by_name(text, limit):
    with pytest.raises(InputError, match=limit):
        read_diagram(text, limits=PAGE)


def test_the_engine_reads_five_million_letters_and_a_hundred_thousand_strands():
    assert read_diagram("d1 d2 " * 2_500_000).diagram == D1_D2
    assert read_diagram(" ".join(f"{i}-{i}'" for i in range(1, 100_001))).diagram.strands == 100_000


def test_expressions():
    d1, d2 = simple(1, 3), simple(2, 3)
    assert read_element("(δ - d1)^2", 3) == delta**2 - delta * d1
    assert read_element("2 d1 d2 + [1-2 1'-2' 3-3']") == 2 * d1 * d2 + d1
    assert read_element(r"-\delta^2 d_2 - -3") == 3 - delta**2 * d2
    with pytest.raises(InputError, match=r"2 strands.*3 strands"):
        read_element("[1-2 1'-2'] * [1-2 1'-2' 3-3']")
    with pytest.raises(InputError, match="cannot be read"):
        read_element("__import__('os')")


@pytest.mark.parametrize("text", ["d^2_1 d_2", "d^{2}_{1}d_2", r"\sigma^2_{1} \sigma^1_2"])
def test_a_power_may_come_before_its_subscript(text):
    assert read_word(text) == ((1, 1, 2), 3)
    assert read_element(text) == read_element("δ d1 d2")


def test_a_word_of_the_group_is_never_multiplied_out_in_the_algebra():
    assert read_word(r"{s_1 s_2}\cdot{s_1}") == ((1, 2, 1), 3)
    with pytest.raises(InputError, match="not a word"):
        read_word("[1,2]*[1,2]")


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("1 -1\n2 -2", "[1-1' 2-2']"),
        ("Title\n(δ - d1)^2", "δ² be - δ bs₁"),
        ("strands 3\nd1, d1", "δ [1-2 3-3' 1'-2']"),
        ('{"strands": 2, "edges": [[1, 2], [-1, -2]], "loops": 2}', "d1^3"),
    ],
)
def test_an_element_as_people_have_it(text, same):
    assert read_element(text) == read_element(same)


def test_only_a_plain_product_is_a_stack():
    assert read_stack(writer.stack_text(FIGURE_10)) == FIGURE_10
    assert read_stack("d2 d1") == [simple(2, 3), simple(1, 3)]
    assert [read_stack(text) for text in ("d1^2", "δ d1", "2 d1", "-d1", "d1 + d1")] == [None] * 5


@given(diagrams(), st.sampled_from(list(writer.FORMS)))
def test_every_form_of_a_diagram_reads_back(diagram, form):
    text = writer.FORMS[form](diagram)
    assert read_diagram(text).diagram == diagram
    assert read_element(text) == diagram
    assert read_stack(text) == [diagram]


@given(words(14), st.sampled_from("ds"))
def test_every_form_of_a_word_reads_back(word, letter):
    assert read_word(writer.word_text(word, letter), 14) == (word, 14)
    assert not word or read_word(writer.typeset_word(word, letter), 14) == (word, 14)


@given(elements())
def test_an_element_reads_back(element):
    assert read_element(writer.element_text(element), element.strands) == element


PIECES = [*"0123456789'-–,;^_*+()[]{}<> \n\t.δ₁²$\\#%\"e", "d", "s", "id", "d1", r"\prime", "1-2"]


@settings(max_examples=1500)
@given(st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=16).map("".join))
@example("\ud800")
def test_any_text_gives_a_value_or_an_input_error(text):
    for read in read_diagram, read_word, read_element, read_stack, read_drawing:
        with contextlib.suppress(InputError):
            read(text, 5 if read is read_drawing else None, PAGE)

import pytest

from tlviz import Diagram, InputError
from tlviz.engine.coxeter.permutation import permutation_of
from tlviz.engine.diagrams.types import as_type
from tlviz.notation.reader import read_diagram, read_element, read_expression, read_word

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
        "1-2 (3,1') 2'-3'",
        "(1,2) | (3,1') | (2',3')",
        "(1,2)*(3,-1)*(-2,-3)",
        "1-2 3--1 -2--3",
        "- 1-2\n- 3-1'\n- 2'-3'",
        "- 1 \\to 2\n- 3 \\to \\bar 1\n- \\bar 2 \\to \\bar 3",
        "• d1\n• d2",
        "e$_1$e$_2$",
        r"\mathrm{e}_1 \textcolor{blue}{\mathrm{e}_2}",
        r"\w = s_1 s_2",
        "D1 = d1 d2",
        "d_7 = 1-2 3-1' 2'-3'",
        "d1; d2",
        "d_1 = e_1 e_2",
        r"\begin{multline} e_1 e_2 e_1 \\ e_2 \end{multline}",
        r"T_{\left\{\left\{-3, -2\right\}, \left\{-1, 3\right\}, \left\{1, 2\right\}\right\}}",
        "W.1 * W.2",
        "()(())",
        "( ) ( ( ) )",
        "UDUUDD",
        "DyckWord([1, 0, 1, 1, 0, 0])",
        "DyckWord('()(())')",
        "Diagram.from_word([1, 2])",
        "tlviz.Diagram.from_word([1, 2], 3)",
        "Diagram.from_word([1, 2], strands=3)",
        "TemperleyLiebAlgebra(3, 2, QQ)([[1, 2], [3, -1], [-2, -3]])",
        "BrauerDiagrams(3)(SetPartition([[1, 2], [3, -1], [-2, -3]]))",
        r"\begin{equation}\label{eq:d3} e_1 e_2. \tag{4}\end{equation}",
        "\\begin{align*}\n  d &= e_1 % the first\n  e_2 \\nonumber \\\\\n\\end{align*}",
        r"\begin{array}{cc} 1 & 2 \\ 3 & 1' \\ 2' & 3' \end{array}",
    ],
)
def test_one_diagram_as_people_have_it(text):
    assert read_diagram(text)[:2] == (D1_D2, 0)


def test_the_engine_reads_five_million_letters_and_a_hundred_thousand_strands():
    assert read_diagram("d1 d2 " * 2_500_000).diagram == D1_D2
    assert read_diagram(" ".join(f"{i}-{i}'" for i in range(1, 100_001))).diagram.strands == 100_000


@pytest.mark.parametrize("text", ["d^2_1 d_2", "d^{2}_{1}d_2", r"\sigma^2_{1} \sigma^1_2"])
def test_a_power_may_come_before_its_subscript(text):
    assert read_word(text) == ((1, 1, 2), as_type(3))
    assert read_element(text) == read_element("δ d1 d2")


def test_a_word_of_the_group_is_never_multiplied_out_in_the_algebra():
    assert read_word(r"{s_1 s_2}\cdot{s_1}") == ((1, 2, 1), as_type(3))
    with pytest.raises(InputError, match="not a word"):
        read_word("[1,2]*[1,2]")


@pytest.mark.parametrize(
    ("text", "word"), [("1", (1,)), ("[12]", (12,)), ("(2,3)", (2, 3)), ("[3, 1, 2]", (3, 1, 2))]
)
def test_bare_numbers_are_a_word_where_one_is_expected(text, word):
    assert read_word(text)[0] == read_diagram(text).word == word


@pytest.mark.parametrize(
    ("text", "line", "length"),
    [
        ("Permutation([3, 1, 4, 2])", (3, 1, 4, 2), 3),
        ("PermList([2, 1, 3]);", (2, 1, 3), 1),
        ("(2,3)(4,5)", (1, 3, 2, 5, 4), 2),
        ("(2,3)*(4,5)", (1, 3, 2, 5, 4), 2),
        ("(1 2 4)(3)", (2, 4, 3, 1), 4),
        ("(1,2)(2,3)", (2, 3, 1), 2),
        ("Permutation([(1, 3, 2)])", (3, 1, 2), 2),
        ("SymmetricGroup(4)((1, 3))", (3, 2, 1, 4), 3),
        (r"σ = \left(\begin{array}{ccc} 1&2&3 \\ 3&1&2 \end{array}\right)", (3, 1, 2), 2),
        ("Permutation('(1,3,2)')", (3, 1, 2), 2),
        ("Permutation([(1, 4), (2, 3)])", (4, 3, 2, 1), 6),
    ],
)
def test_a_permutation_gives_a_reduced_word(text, line, length):
    word, (_, strands) = read_word(text)
    assert (permutation_of(word, strands), len(word)) == (line, length)


@pytest.mark.parametrize(
    ("text", "current", "strands"),
    [
        ("d1", 1, 2),
        ("d1", 5, 2),
        ("d6", 5, 7),
        ("id", 5, 5),
        ("id_3", 5, 3),
        ("k = 4; d1", 5, 4),
        ("1-2 1'-2'", 5, 2),
    ],
)
def test_one_rule_gives_the_strands(text, current, strands):
    assert read_diagram(text, current=current).diagram.strands == strands
    assert read_word(text, current=current)[1].strands == strands
    assert read_expression(text, current=current).strands == strands

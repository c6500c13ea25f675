import pytest

from tests.strategies import FIGURE_10
from tlviz import Diagram, InputError, delta
from tlviz.engine.diagram import identity, simple
from tlviz.engine.limits import PAGE
from tlviz.engine.permutation import permutation_of
from tlviz.notation import writer
from tlviz.notation.echo import echo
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
        ("d^2_{1}3", "character 8: this number"),
        ("d1\N{ZERO WIDTH SPACE}2", "U\\+200B"),
        ("1\N{SOFT HYPHEN}2 3", "U\\+00AD"),
        ("d1 <b>", "cannot be read"),
        ("d1 -> d2", "character 4"),
        ("d1 *", "character 5: the text stops too soon"),
        ("d1 d2 d", "character 7: this d has no number"),
        ("d1*d2 x d3", "character 7: “x”"),
        (r"1 2 \cdot\cdot\cdot 5", "cannot be read"),
        ('1-2 1"-2', "character 6: this quotation mark is never closed"),
        ("2. d1", "character 2: “.”"),
        ("[2]^2", "a coefficient, not a diagram"),
        ("-T{{1, 2}, {-1, -2}}", "a multiple"),
        ("- [1-2 1'-2']", "a multiple"),
        ("d1 - d1", "zero"),
        ("e_1 = e_1e_2e_1", "character 7: this is an equation"),
        ("e_ie_1 = e_1", "character 1"),
        ("k = 3\nk = 4\nd1", "line 2, character 1: this is a second size"),
        ("SetPartition([1, 2])", "south"),
        ("DyckWord([0, 1])", "each 0 closes an earlier 1"),
        ("()() ()()", "one Dyck word or a product"),
        ("[[]][]", "brackets are empty"),
        (r"(())()\,()", "character 9: these brackets are empty"),
        ("(13)(24)", "one entry or several"),
        ("(1,2)*(2,3)", "overlap"),
        ("2 [e_1, e_3]", "a list"),
        (r"e_1 \qquad (2)", "an equation’s number"),
        ("lambda *\ne1", "“lambda”"),
        ("id_3 d3", "Generator 3 needs 4 strands"),
        ("\\[ d_1 \\]\r\n\\[ d_2 \\]", "line 2, character 4: this is a list"),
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
        ("[9999] d1", "2,500 for the degree"),
        ("()" * 65, "64 strands"),
        ("id_65", "64 strands"),
        ("k = 65; d1", "64 strands"),
        ("(1)" * 6_000, "15,000 symbols"),
        ("d1 + " * 4_000 + "1", "15,000 characters in an expression"),
        ("(d1^2000)^0 " * 9, "2,500 letters"),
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
    def stack(text):
        return read_expression(text).stack()

    assert stack(writer.stack_text(FIGURE_10)) == FIGURE_10
    assert stack("d2 d1") == [simple(2, 3), simple(1, 3)]
    assert stack("id_3 d2") == [identity(3), simple(2, 3)]
    assert [stack(t) for t in ("d1^2", "δ d1", "2 d1", "-d1", "d1 + d1", "d1 = d1")] == [None] * 6


ONE, D1, D2 = identity(3), simple(1, 3), simple(2, 3)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 - [1-2 3-3' 1'-2']", 1 - D1),
        ("-()()() - 2((()))", -D1 - 2),
        ("3{1,2}{3,3'}{1',2'}", 3 * D1),
        ("[2](1,2)(3,-3)(-1,-2)", delta * D1),
        ("[1,2][2,1]", delta * D1),
        ("(2 - 1)(1 -4)", -3 * ONE),
        ("q^2*T{{-3, 3}, {-2, -1}, {1, 2}} + (q-1)*id", delta**2 * D1 + delta - 1),
        ("(x^2+1)*T{{-3, 3}, {-2, -1}, {1, 2}}", (delta**2 + 1) * D1),
        (r"\beta U_2 + β² U₁", delta * D2 + delta**2 * D1),
        ("dU_2 - d^2 e_1 + d(1 - e_1)", delta * D2 - delta**2 * D1 + delta - delta * D1),
        ("[3] - [2]_q e_1 + [1] e_2 + [0]", delta**2 - 1 - delta * D1 + D2),
        (r"2\,\mathbf{1} - e_1\mathbb{1}", 2 - D1),
        ("id² - 𝟙 d2", 1 - D2),
        ("TemperleyLiebAlgebra(3, ZZ['q'].gen())([[1, 2], [-1, -2]])^2", delta * D1),
        ("-TemperleyLiebAlgebra(3, 4, QQ)([[1, 2], [-1, -2]])", -D1),
        ("d1 d2\n d1\n- d2", D1 - D2),
    ],
)
def test_signs_coefficients_and_their_names(text, value):
    assert read_element(text, 3) == value


@pytest.mark.parametrize(
    "name",
    [
        *(r"\mathbf{1}", r"\mathbb{1}", r"\mathbbm 1", r"\boldsymbol{1}", r"{\bf 1}", "𝟙", "𝟏"),
        *("I", r"\mathbb{I}", "id", "Id", r"\mathrm{id}", r"\operatorname{Id}", r"\id"),
    ],
)
def test_names_for_the_identity(name):
    assert read_diagram(name) == (identity(1), 0, ())
    assert read_element(f"{name} - e_2") == 1 - D2
    assert read_diagram(name + "_4").diagram == read_diagram(name + "₄").diagram == identity(4)


def test_quantum_integers_follow_their_recurrence():
    before, value = 0 * delta, delta**0
    for n in range(1, 30):
        assert read_element(f"[{n}] d1", 3) == value * D1 == -read_element(f"[-{n}] d1", 3)
        before, value = value, delta * value - before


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
    word, strands = read_word(text)
    assert (permutation_of(word, strands), len(word)) == (line, length)


@pytest.mark.parametrize(
    ("text", "sides"),
    [
        ("e_1e_2e_1=e_1", [D1, D1]),
        ("e_2 = e_2e_2", [D2, delta * D2]),
        ("dU_1 == U_1U_1", [delta * D1] * 2),
        ("I = [1-2 3-3' 1'-2']", [ONE, D1]),
        (r"\begin{align} x &= e_1e_2e_1 \\ &= e_1 \\ &= 1 \end{align}", [D1, D1, ONE]),
        (r"\mathbf{1}_n = e_1", [ONE, D1]),
        (r"\mathbf{1} = e_1", [ONE, D1]),
        ("sage: e1*e2*e1 == e1\nTrue", [D1, D1]),
        ("f^{(2)} = [2] - e_1", [delta - D1]),
        ("d = d1", [D1]),
        ("d2 := d1", [D1]),
    ],
)
def test_an_equation_keeps_every_side_and_a_name_is_only_a_name(text, sides):
    assert read_expression(text, 3).sides() == sides


@pytest.mark.parametrize("read", [read_diagram, read_word, read_expression])
@pytest.mark.parametrize(
    "text",
    [
        r"\{e_1, e_2\}",
        "[s2*s3, s3*s2]",
        "d1 d2, d2 d1",
        "d1 + d2; d1",
        "$e_1e_2$ and $e_2$",
        "[T{{1, 2}, {-1, -2}}, T{{1, -1}, {2, -2}}]",
        "T{{1, 2}, {-1, -2}}\nT{{1, -1}, {2, -2}}",
        "[[[1, 2], [-1, -2]], [[1, -1], [2, -2]]]",
        "1-2 1'-2'\n1-1' 2-2'",
        "[[1, 2, 1], [2, 1, 2]]",
        "()(), (())",
        "* d1 d2\n* d2 d1",
        "a = d1\nb = d2",
        "s1*s2\ns2*s1",
        "1\ne_1\ne_2\ne_1e_2",
        "q*T{{-2, -1}, {1, 2}}\nT{{-2, 2}, {-1, 1}}",
        "[1, 2, 1]\n[2, 1, 2]",
        "[(1,2)(3,4), (1,3)(2,4)]",
        "e_1e_2\te_2e_1",
        r"\begin{gather} e_1e_2 \\ e_2e_1 \end{gather}",
        r"\[e_1\]\[e_2\]",
        r"\begin{align} e_1e_2e_1 &= e_1. \\ e_2e_1e_2 &= e_2. \end{align}",
        r"\begin{align} e_1^2 &= δ e_1 \\ -e_2 &= -e_2 \end{align}",
        "e_1e_1 = δe_1\ne_1e_2e_1 = e_1",
        r"e_1e_1 = δe_1 \qquad e_1e_2e_1 = e_1",
    ],
)
def test_a_list_is_never_a_product(read, text):
    with pytest.raises(InputError, match="list of"):
        read(text)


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
    assert read_word(text, current=current)[1] == strands
    assert read_expression(text, current=current).strands == strands


def test_the_deepest_nesting_is_worked_out():
    text = "1 + 0 * -(" * 100 + "d1" + ")^1" * 100
    assert read_element(text) == identity(2)
    assert echo(read_expression(text)).formula.startswith("1 + 0·(−(1 + ")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (r"\beta U_2 - \mathrm{id}_4", "Read as δ·d₂ − 1, on 4 strands."),
        ("(delta - e1)**2", "Read as (δ − d₁)², on 2 strands."),
        ("-T{{-2, -1}, {1, 2}}", "Read as −[1–2 1′–2′], on 2 strands."),
        ("x = [1, 2]", "Read as d₁d₂, on 3 strands."),
        (r"\mathbf{1}", "Read as 1, on 1 strand. That is the identity."),
        ("Notes\nd1", "Read as d₁, on 2 strands. Line 1 is a heading."),
        ("(δ - d1)^2", "None"),
        ("1-2 3-1' 2'-3'", "None"),
        ("2 d1 * d2 - id = d₁²", "None"),
    ],
)
def test_what_was_understood_is_said_if_it_differs(text, said):
    assert str(echo(read_expression(text))) == said

import pytest

from tlviz import InputError
from tlviz.engine.limits import PAGE
from tlviz.notation.reader import read_diagram, read_expression, read_word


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
        ("(1,2,1)(3,4)", "a cycle lists different numbers"),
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
        ("d" + "1" * 5_000, "4,000 digits"),
        ("(1,99999999999999999999)(2,3)", "64 strands"),
        ("(1)" * 6_000, "15,000 symbols"),
        ("d1 + " * 4_000 + "1", "15,000 characters in an expression"),
        ("(d1^2000)^0 " * 9, "2,500 letters"),
    ],
    ids=lambda value: value[:20],
)
def test_a_page_refuses_what_is_past_its_limits_by_name(text, limit):
    with pytest.raises(InputError, match=limit):
        read_diagram(text, limits=PAGE)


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

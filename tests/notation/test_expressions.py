import pytest

from tests.strategies import FIGURE_10
from tlviz import InputError, delta
from tlviz.engine.diagrams.diagram import identity, simple
from tlviz.notation import writer
from tlviz.notation.echo import echo
from tlviz.notation.reader import read_diagram, read_element, read_expression

ONE, D1, D2 = identity(3), simple(1, 3), simple(2, 3)


def test_expressions():
    d1, d2 = simple(1, 3), simple(2, 3)
    assert read_element("(δ - d1)^2", 3) == delta**2 - delta * d1
    assert read_element("2 d1 d2 + [1-2 1'-2' 3-3']") == 2 * d1 * d2 + d1
    assert read_element(r"-\delta^2 d_2 - -3") == 3 - delta**2 * d2
    with pytest.raises(InputError, match=r"2 strands.*3 strands"):
        read_element("[1-2 1'-2'] * [1-2 1'-2' 3-3']")
    with pytest.raises(InputError, match="cannot be read"):
        read_element("__import__('os')")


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
    assert read_diagram(name) == (identity(1), 0, (), 0)
    assert read_element(f"{name} - e_2") == 1 - D2
    assert read_diagram(name + "_4").diagram == read_diagram(name + "₄").diagram == identity(4)


def test_quantum_integers_follow_their_recurrence():
    before, value = 0 * delta, delta**0
    for n in range(1, 30):
        assert read_element(f"[{n}] d1", 3) == value * D1 == -read_element(f"[-{n}] d1", 3)
        before, value = value, delta * value - before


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

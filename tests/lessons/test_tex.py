"""TeX keeps its looks in MathML Core, which has no mathvariant, line breaks or rules."""

from xml.etree import ElementTree

import pytest

from tlviz import InputError
from tlviz.lessons.tex import mathml


def tree(tex):
    return ElementTree.fromstring(mathml(tex))


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"\mathbf{x2\Gamma} \mathbb{1}", "𝐱𝟐𝚪𝟙"),
        (r"\boldsymbol{\lambda\epsilon x2} \bm{3}", "𝝀𝝐𝒙𝟐𝟑"),
        (r"\mathsf{TL2} \mathtt{a1} {\bf 2}", "𝖳𝖫𝟤𝚊𝟷𝟐"),
        (r"\mathbf{\begin{matrix}a\end{matrix}} b", "𝐚b"),
        (r"\big\langle x \Big\}", "⟨x}"),
        (r"\def\T{\mathsf{T}} \newcommand{\q}[1]{[#1]} \T \q{n}", "𝖳[n]"),
    ],
)
def test_the_signs_are_those_of_the_alphabet(tex, text):
    assert "".join(tree(tex).itertext()) == text


@pytest.mark.parametrize(
    ("tex", "name", "value"),
    [
        (r"\color{red} x", "mathcolor", "red"),
        (r"\textcolor{#0a0}{x}", "mathcolor", "#0a0"),
        (r"\colorbox{yellow}{x}", "mathbackground", "yellow"),
        (r"\Large x", "mathsize", "1.44em"),
        (r"\textit{é}", "style", "font-style:italic"),
        (r"\mathsf{\Gamma}", "style", "font-family:sans-serif"),
        (r"a\!b", "style", "margin-left:-0.167em"),
        (r"a\mkern9mu b", "width", "0.500em"),
        (r"\underline{abc}", "style", "border-bottom:0.07em solid"),
    ],
)
def test_a_style_is_kept(tex, name, value):
    assert value in [element.get(name) for element in tree(tex).iter()]


def test_a_colour_cannot_add_markup_or_styles():
    found = tree(r'\color{red" style="position:fixed} x \hspace{-1em;color:red}')
    assert {element.get("style") for element in found.iter()} <= {None, "margin-left:-1em"}


def test_a_line_break_starts_a_row():
    assert ["".join(row.itertext()) for row in tree(r"a=b \\ c").iter("mtr")] == ["a=b", "c"]


def test_the_rules_of_an_array_stand_where_they_are_written():
    cells = tree(r"\begin{array}{|cc|} \hline a&b \\ c&d \\ \hline \end{array}").iter("mtd")
    sides = [cell.get("style").replace("border-", "").replace(":1px solid", "") for cell in cells]
    assert sides == ["top;left", "top;right", "bottom;left", "bottom;right"]


def test_a_macro_that_uses_itself_is_refused():
    with pytest.raises(InputError, match="macros"):
        mathml(r"\def\a{\a}\a")

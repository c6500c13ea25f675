"""Formulas as LaTeX. Their pictures are commands of our package, `tlviz.sty`."""

import re
from collections.abc import Iterable, Sequence
from pkgutil import get_data

from tlviz.engine.algebra.quotient import Coefficient, as_ratio
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.knots.braid import Braid
from tlviz.engine.limits import FORMULA, Budget
from tlviz.engine.link_states.state import LinkState
from tlviz.notation import formula as items
from tlviz.notation.coefficients import polynomial_text
from tlviz.notation.formula import SIGNS, Formula, Item, Picture
from tlviz.notation.writer import tl_command
from tlviz.render.tikz import math
from tlviz.scene.algebra.formula import LINE, broken

PACKAGE = "tlviz.sty"
MOST_LINES = 16  # in an array, which cannot break between pages
LONGEST_SOURCE = 80  # characters in a formula that is written on one line
_NEEDS_NO_SPACE = (None, *SIGNS, *"-·/,", items.Bracket.OPENING)  # before a picture
# TeX breaks a formula only at a sign, so it needs leave to break a long word or list of edges.
_LONG_RUN = re.compile(r"(?:(?:[ds]|\\sigma )_\{[^{}]*\}(?:\^\{[^{}]*\})?+){10}|\\ ")


def package() -> bytes:
    return get_data("tlviz.render", PACKAGE) or b""


def display(formula: Formula) -> str:
    """For math mode. TeX never breaks a display into lines, so a long formula gets an array.

    One that would not fit on a page is left whole, for running text, where TeX does break it.
    """
    lines = broken(formula, LINE)
    if len(lines) == 1:
        return inline(formula)
    if len(lines) > MOST_LINES:
        return f"% This is too long for a display. Set it in running text.\n{inline(formula)}"
    # TeX gives no space to a sign that starts a line.
    first, *others = map(inline, lines)
    rows = [first, *(re.sub(r"\A[-+] ", r"\\quad \g<0>\\; ", row) for row in others)]
    gap = "1ex" if all(isinstance(item, str) for item in formula) else "3ex"
    body = f" \\\\[{gap}]\n".join(rf"\displaystyle {row}" for row in rows)
    return f"\\begin{{array}}{{l}}\n{body}\n\\end{{array}}"


def inline(formula: Formula) -> str:
    r"""For math mode.

    >>> print(inline([items.Fraction("1", "δ"), Diagram.from_word([1]), "−", "d₁"]))
    \frac{1}{\delta} \, \tl{1-2 1'-2'} - d_{1}
    """
    terms: list[list[str]] = [[]]
    budget, before = Budget(FORMULA), None
    for item in formula:
        if item in SIGNS and before is not None:
            terms.append([])
        elif isinstance(item, Picture) and before not in _NEEDS_NO_SPACE:
            terms[-1].append(r"\,")
        terms[-1].append(_item(item))
        budget.spend(len(terms[-1][-1]))
        before = item
    texts = [re.sub(r"(?<!biggl\()(?<=\() | (?=[)^])", "", " ".join(term)) for term in terms]
    return (" " if sum(map(len, texts)) <= LONGEST_SOURCE else "\n").join(texts)


def _item(item: Item) -> str:
    match item:
        case ",":
            return r",\quad"
        case str():
            return re.sub(r" +(?![A-Za-z0-9+-])", "", math(item))
        case items.Fraction(over, under):
            return rf"\frac{{{_item(over)}}}{{{_item(under)}}}"
        case items.Bracket():  # unlike \left(, this can span lines
            return r"\biggl(" if item is items.Bracket.OPENING else r"\biggr)"
        case items.Exponent(n):
            return f"^{{{n}}}"
        case items.Projector(size, strands):
            return rf"\tlprojector{_strands(strands, size)}{{{size}}}"
        case Diagram():
            return tl_command(item)
        case LinkState():
            return rf"\tlstate{{{item}}}"
        case Braid(word, strands):
            fewest = max(map(abs, word), default=-1) + 1
            return rf"\tlbraid{_strands(strands, fewest)}{{{','.join(map(str, word))}}}"


def _strands(strands: int, fewest: int) -> str:
    return f"[strands={strands}]" if strands > fewest else ""


def coefficient_formula(coefficient: Coefficient) -> str | None:
    """In powers of δ, between dollar signs. None if it is too long to typeset."""
    above, below = (math(polynomial_text(side)) for side in as_ratio(coefficient))
    text = above if below == "1" else rf"\frac{{{above}}}{{{below}}}"
    return rf"$\displaystyle {text}$" if len(text) <= FORMULA.most else None


def matrix(rows: Sequence[Sequence[str]]) -> str:
    """A square matrix. A large one is shrunk to the width of the page."""
    body = " \\\\\n".join(" & ".join(map(math, row)) for row in rows)
    array = f"\\left(\\begin{{array}}{{{'c' * len(rows)}}}\n{body}\n\\end{{array}}\\right)"
    return array if len(rows) < 15 else rf"\resizebox{{0.9\linewidth}}{{!}}{{${array}$}}"


def document(formulas: Iterable[str]) -> bytes:
    """Each formula is a paragraph, where a long one can break into lines."""
    body = "\n\n".join(rf"$\displaystyle {formula}$" for formula in formulas)
    body = _LONG_RUN.sub(r"\g<0>\\allowbreak ", body)
    return rf"""\documentclass{{article}}
\usepackage{{graphicx}}
\begin{{document}}
\raggedright \lineskip=6pt \lineskiplimit=6pt \parskip=14pt

{body}

\end{{document}}
""".encode()

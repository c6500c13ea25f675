"""Engine values as text. The reader reads all of it back."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from tlviz.engine.algebra.element import Element, in_monomial_basis
from tlviz.engine.algebra.polynomial import Polynomial, monomials
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.edges import Edge, Node
from tlviz.notation.spellings import SUBSCRIPTS, SUPERSCRIPTS

_LOWERED = str.maketrans("0123456789", SUBSCRIPTS)
_RAISED = str.maketrans("0123456789", SUPERSCRIPTS)


def _node(node: Node) -> str:
    return str(node) if node > 0 else f"{-node}'"


def edges_text(edges: Iterable[Edge]) -> str:
    """
    >>> edges_text([(1, 2), (3, -1), (-2, -3)])
    "1-2 3-1' 2'-3'"
    """
    return " ".join(f"{_node(a)}-{_node(b)}" for a, b in edges)


def word_text(word: Word, letter: str = "d") -> str:
    return " ".join(f"{letter}{i}" for i in word) or "id"


def stack_text(diagrams: Iterable[Diagram]) -> str:
    return " * ".join(f"[{edges_text(diagram.edges)}]" for diagram in diagrams)


@lru_cache(maxsize=512)
def subscripted(letter: str, index: int) -> str:
    """
    >>> subscripted("s", 12)
    's₁₂'
    """
    return letter + str(index).translate(_LOWERED)


def superscripted(base: str, exponent: int) -> str:
    return base + str(exponent).translate(_RAISED)


def typeset_word(word: Word, letter: str = "d") -> str:
    """
    >>> typeset_word((2, 1)), typeset_word(()), typeset_word((), "s")
    ('d₂d₁', '1', 'e')
    """
    return "".join(subscripted(letter, i) for i in word) or ("e" if letter == "s" else "1")


def delta_power(exponent: int) -> str:
    """
    >>> [delta_power(n) for n in range(3)]
    ['', 'δ', 'δ²']
    """
    return "δ" * exponent if exponent < 2 else superscripted("δ", exponent)


def _signed_sum(terms: Sequence[tuple[str, str]]) -> str:
    text = " ".join(f"{sign} {term}" for sign, term in terms)
    return text[2:] if text.startswith("+") else text.replace(" ", "", 1) or "0"


def polynomial_text(polynomial: Polynomial) -> str:
    """
    >>> polynomial_text(Polynomial([1, -2, -1]))
    '-δ² - 2δ + 1'
    """
    return _signed_sum(
        [
            ("-" if c < 0 else "+", f"{'' if n and abs(c) == 1 else abs(c)}{delta_power(n)}")
            for n, c in reversed(monomials(polynomial))
        ]
    )


def coefficient_text(coefficient: Polynomial) -> tuple[str, str]:
    """The sign of a term, and what stands between that and its diagram.

    >>> coefficient_text(Polynomial([-1])), coefficient_text(Polynomial([-1, 1]))
    (('-', ''), ('+', '(δ - 1)'))
    """
    is_negative = coefficient.coefficients[-1] < 0
    text = polynomial_text(-coefficient if is_negative else coefficient)
    text = f"({text})" if " " in text else "" if text == "1" else text
    return "-" if is_negative else "+", text


def element_text(element: Element) -> str:
    terms = [(*coefficient_text(c), word) for word, _, c in in_monomial_basis(element)]
    return _signed_sum([(sign, f"{c} {word_text(word)}".strip()) for sign, c, word in terms])


def _lists(diagram: Diagram) -> str:
    return str([list(edge) for edge in diagram.edges])


def _latex(diagram: Diagram) -> str:
    blocks = (rf"\{{{_node(a)}, {_node(b)}\}}" for a, b in diagram.edges)
    return rf"\{{{', '.join(blocks)}\}}"


FORMS: dict[str, Callable[[Diagram], str]] = {
    "tlviz": lambda d: edges_text(d.edges),
    "SageMath": lambda d: f'TemperleyLiebAlgebra({d.strands}, polygen(ZZ, "delta"))({_lists(d)})',
    "GAP": lambda d: f"Bipartition({_lists(d)})",
    "LaTeX": _latex,
}

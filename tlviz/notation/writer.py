"""Engine values as text. The reader reads all of it back."""

import re
from collections.abc import Sequence
from functools import lru_cache

from tlviz.engine.algebra.element import Element, in_monomial_basis
from tlviz.engine.coxeter.word import Word, letter_name
from tlviz.engine.diagrams.decoration import DiagramLike, names
from tlviz.engine.diagrams.diagram import Diagram, Product
from tlviz.engine.diagrams.edges import Edge, Node, edge_name
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.families.a import ANY_A
from tlviz.notation.coefficients import coefficient_text, delta_power, signed_sum, superscripted
from tlviz.notation.spellings import SIZE, SUBSCRIPTS, TYPE

UPRIGHT = "p?tr|cos|det|JW|flip|mirror|rotate|id(?=[₀-₉])"  # the names that are not in italics
_LOWERED = str.maketrans("0123456789", SUBSCRIPTS)


def _node(node: Node) -> str:
    return str(node) if node > 0 else f"{-node}'"


@lru_cache(maxsize=1024)  # a page writes its edges several times
def _edge(edge: Edge) -> str:
    return f"{_node(edge[0])}-{_node(edge[1])}"


def drawing_text(drawing: DiagramLike) -> str:
    """The edges with their decoration, but without their type."""
    return " ".join(names(drawing.edges, drawing.decoration, _edge))


def prefixed(type: CoxeterType, text: str) -> str:
    return text if type.family.is_default else f"{type}: {text}"


def retyped(text: str, type: CoxeterType) -> str:
    """A user's text, with this type as its prefix in place of any other, or of a size."""
    return prefixed(type, re.sub(rf"\A(?:{TYPE}|{SIZE} *[,;:])", "", text).strip())


def diagram_text(diagram: DiagramLike) -> str:
    """
    >>> diagram_text(Diagram.from_word([0], type="~A2"))
    "~A2: 1-3(-1) 2-2' 1'-3'(-1)"
    """
    return prefixed(diagram.type, drawing_text(diagram))


def word_text(word: Word, letter: str = "d", type: CoxeterType = ANY_A) -> str:
    return prefixed(type, " ".join(letter + _node(i) if i else f"{letter}0" for i in word) or "id")


def stack_text(diagrams: Sequence[Diagram]) -> str:
    return prefixed(diagrams[0].type, " * ".join(f"[{drawing_text(d)}]" for d in diagrams))


def product_text(product: Product) -> str:
    diagram, scale = product.diagram, scale_text(product.loops, product.twos)
    text = f"{scale} [{drawing_text(diagram)}]" if scale else drawing_text(diagram)
    return prefixed(diagram.type, text)


def difference(made: DiagramLike, target: DiagramLike) -> str:
    """The first thing in one diagram that is not in another, as a phrase."""
    actual, wanted = (names(d.edges, d.decoration) for d in (made, target))
    if extra := next((edge for edge in made.edges if edge not in target.edges), None):
        return f"the edge ${edge_name(extra)}$, which does not belong"
    if made.type.family.has_land:
        on = made.type.family.marks_on
        edge = next(e for e in made.edges if bool(on(made, e)) != bool(on(target, e)))
        what = "a pillar too many," if on(made, edge) else "no pillar"
        return f"{what} on the land beside ${edge_name(edge)}$"
    for edge, ours, theirs in zip(made.edges, actual, wanted, strict=False):
        if ours != theirs:
            what = "winding" if made.type.family.has_seam else "marks"
            return f"the wrong {what} on the edge ${edge_name(edge)}$"
    if made.decoration.loops != target.decoration.loops:
        return "the wrong number of loops in the box"
    return "its marks in the wrong order of height"


def typeset_type(type: CoxeterType) -> str:
    """
    >>> typeset_type(ANY_A._replace(strands=4))
    'A₃'
    """
    letter = type.family.name[-1]
    if not type.family.is_finite:
        letter += "\N{COMBINING TILDE}"
    return subscripted(letter, type.rank)


@lru_cache(maxsize=512)
def subscripted(letter: str, index: int) -> str:
    """
    >>> subscripted("s", 12)
    's₁₂'
    """
    return letter + letter_name(index).translate(_LOWERED)


def typeset_word(word: Word, letter: str = "d") -> str:
    """
    >>> typeset_word((2, 1)), typeset_word(()), typeset_word((), "s")
    ('d₂d₁', '1', 'e')
    """
    return "".join(subscripted(letter, i) for i in word) or ("e" if letter == "s" else "1")


def scale_text(loops: int, twos: int) -> str:
    """
    >>> scale_text(2, 3), scale_text(0, 40)
    ('8δ²', '2⁴⁰')
    """
    if twos == 0:
        return delta_power(loops)
    number = superscripted("2", twos) if twos > 10 else str(2**twos)
    return number + delta_power(loops)


def element_text(element: Element) -> str:
    terms = [(*coefficient_text(c), word) for word, _, c in in_monomial_basis(element.terms)]
    signed = [(sign, f"{c} {word_text(word)}".strip()) for sign, c, word in terms]
    return prefixed(element.type, signed_sum(signed))


def _lists(diagram: Diagram) -> str:
    return str([list(edge) for edge in diagram.edges])


def tl_command(diagram: Diagram) -> str:
    """For our LaTeX package."""
    return rf"\tl{{{diagram_text(diagram)}}}"


def _latex(diagram: Diagram) -> str:
    blocks = (rf"\{{{_node(a)}, {_node(b)}\}}" for a, b in diagram.edges)
    return rf"\{{{', '.join(blocks)}\}}"


def forms(diagram: Diagram) -> dict[str, str]:
    """The diagram's text for each entry of the Copy as menu."""
    if not diagram.type.family.is_default:
        word = word_text(factor(diagram).word, type=diagram.type)
        return {"tlviz": diagram_text(diagram), "Word": word, "tlviz.sty": tl_command(diagram)}
    algebra = f'TemperleyLiebAlgebra({diagram.strands}, polygen(ZZ, "delta"))'
    return {
        "tlviz": diagram_text(diagram),
        "SageMath": f"{algebra}({_lists(diagram)})",
        "GAP": f"Bipartition({_lists(diagram)})",
        "LaTeX": _latex(diagram),
        "tlviz.sty": tl_command(diagram),
    }

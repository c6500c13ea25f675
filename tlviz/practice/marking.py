"""Answers, verdicts, and the marking that several kinds of exercise share."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from tlviz.engine.algebra.element import as_coefficient, scalar
from tlviz.engine.algebra.polynomial import delta
from tlviz.engine.coxeter.heap import normal_form
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.columns import Region
from tlviz.engine.diagrams.decoration import DiagramLike, names
from tlviz.engine.diagrams.diagram import Diagram, Product, stack_product
from tlviz.engine.diagrams.edges import edge_name, node_name
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.editing.rewriting import stages
from tlviz.engine.errors import InputError, listing, plural
from tlviz.engine.limits import OWN_LETTERS, PAGE
from tlviz.notation.coefficients import fraction_parts, on_a_line, signed_sum
from tlviz.notation.echo import shortened
from tlviz.notation.expression import Expression
from tlviz.notation.reader import read_drawing, read_expression
from tlviz.notation.writer import difference, product_text, typeset_word, word_text
from tlviz.practice import pictures
from tlviz.scene.algebra.stack import product_scene
from tlviz.scene.coxeter.heap import heap_scene
from tlviz.scene.diagrams.box import SMALL
from tlviz.scene.shapes import Scene


class Answer(NamedTuple):
    """What a student has entered, still unread. Each kind uses the parts that it asks for."""

    text: str = ""  # a word, a number, a polynomial, or the name of a choice
    twos: str = ""  # the number of factors of 2, in a type whose products have them
    edges: str = ""  # of a drawing
    shaded: frozenset[Region] = frozenset()

    def drawing(self, type: CoxeterType) -> Drawing:
        return read_drawing(self.edges, type, PAGE)

    def diagram(self, type: CoxeterType) -> Diagram:
        """The drawing, which must be finished."""
        drawing = self.drawing(type)
        if drawing.fault:
            raise InputError(f"This is no basis diagram yet. {drawing.fault}")
        if (diagram := drawing.diagram) is None:
            left = listing([node_name(node) for node in drawing.free_nodes])
            raise InputError(f"Finish the diagram first: nodes {left} still need edges.")
        return diagram


class Verdict(NamedTuple):
    """For a wrong answer, the message names the mistake and does not give the right answer."""

    is_right: bool
    message: str  # with mathematics between dollar signs
    # A titled picture, for a student who asks for more.
    where: tuple[str, Callable[[], Scene]] | None = None
    parsed: Sequence[Expression] = ()  # how the text was read, if the student is to be shown that


class ShownAnswer(NamedTuple):
    """An answer as a class sees it. It is written from what was understood, and never as it was
    typed. It does not show whether the answer is right."""

    key: str  # which equal answers share
    caption: str = ""  # with mathematics between dollar signs
    picture: Callable[[], Scene] | None = None


def shown_word(word: Word, type: CoxeterType, letter: str = "d") -> ShownAnswer:
    """Words that differ by commutations have one heap, and are one answer."""
    key = f"{type} {word_text(normal_form(word, type.graph))}"
    letters = [typeset_word((i,), letter) for i in word] or [typeset_word(word)]
    caption = "${}$".format("\N{ZERO WIDTH SPACE}".join(letters))  # where a line may break
    if len(word) > OWN_LETTERS.most:
        caption = f"A word of {plural(len(word), 'letter')}"
    heap = partial(heap_scene, word, type, SMALL, letter=letter)
    return ShownAnswer(key, caption, heap if 0 < len(word) <= 2 * OWN_LETTERS.most else None)


def shown_product(product: Product) -> ShownAnswer:
    return ShownAnswer(product_text(product), picture=partial(product_scene, product))


def shown_formula(text: str) -> ShownAnswer:
    return ShownAnswer(text, f"${shortened(text)}$")


def shown_coefficient(text: str) -> ShownAnswer:
    values = (fraction_parts(as_coefficient(side)) for side in _read_coefficient(text).sides())
    texts = (signed_sum([(sign, on_a_line(above, below))]) for sign, above, below in values)
    return shown_formula(" = ".join(dict.fromkeys(texts)))


def wrong_drawing(attempt: DiagramLike, target: DiagramLike, message: str) -> Verdict:
    picture = partial(pictures.wrong_edges, attempt, target)
    return Verdict(False, message, ("The dashed edges are wrong", picture))


def first_mistake(attempt: Drawing, stack: Sequence[Diagram], advice: str) -> Verdict:
    """For a wrong drawing of a stack's product. `advice` lacks only the node to start from."""
    product = Drawing.of(stack_product(stack).diagram)
    tight = next(stages([*map(Drawing.of, stack)])).drawing
    # Fusing changes edges, and a student may leave it to the page.
    target = max(product, tight, key=lambda own: len(set(own.edges) & set(attempt.edges)))
    message = f"The edges are right, but your drawing has {difference(attempt, target)}."
    if edge := next((edge for edge in attempt.edges if edge not in target.edges), None):
        message = f"The edge ${edge_name(edge)}$ does not belong. {advice} ${node_name(edge[0])}$."
    return wrong_drawing(attempt, target, message)


def mark_power_of_delta(
    text: str, loops: int | None, why_not_zero: str, picture: Callable[[], Scene]
) -> Verdict:
    """The right answer is δ to the power `loops`, or 0 if that is None."""
    given = _read_coefficient(text)
    sides = given.sides()
    right = scalar(0 if loops is None else delta**loops, given.type)
    if all(side == right for side in sides):
        if loops is None:
            return Verdict(True, "Two through strands are joined.")
        return Verdict(True, f"It closes {plural(loops, 'loop')}.")
    if not sides[0]:
        message = why_not_zero
    elif loops is None:
        message = "Before you count loops, follow each through strand. Where does it come out?"
    elif sides[0] == scalar(loops, given.type):
        message = "That is the number of loops. Each counts $δ$."
    else:
        message = "Count the loops again: each counts $δ$, however it winds."
    return Verdict(False, message, ("Each loop has a colour", picture))


def _read_coefficient(text: str) -> Expression:
    given = read_expression(text, None, PAGE) if text else None
    if given is None or not given.is_scalar:
        raise InputError("Give a number or a power of δ, such as 0, 1 or delta^2.")
    return given


def edges_and_loops(diagram: Diagram) -> str:
    """The edges with their marks, then any loops that stay, and the order of the marks."""
    parts, k = names(diagram.edges, diagram.decoration), diagram.strands
    text = listing([f"${name}$" for name in parts[:k]], most=None)
    if loops := diagram.decoration.loops:
        text += f", and {plural(len(loops), 'loop')} staying in the box"
    if diagram.decoration.order:
        text += f" ({parts[-1]})"
    return text

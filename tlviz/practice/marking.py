"""Marking by the mathematics. A wrong answer has its mistake named, and is not put right."""

from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

from tlviz.engine.algebra.element import scalar
from tlviz.engine.algebra.polynomial import delta
from tlviz.engine.coxeter.heap import Heap
from tlviz.engine.coxeter.types import BAR, CoxeterType
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.columns import Columns, Region
from tlviz.engine.diagrams.diagram import Diagram, closed_loops, concatenate, word_product
from tlviz.engine.diagrams.edges import edge_name, node_name
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError, listing, plural, times
from tlviz.engine.knots.bracket import bracket, in_powers_of_a, normalized
from tlviz.engine.limits import PAGE
from tlviz.engine.link_states.state import glued
from tlviz.notation.coefficients import in_a
from tlviz.notation.laurent import read_laurent
from tlviz.notation.reader import read_expression
from tlviz.notation.tree import is_scalar
from tlviz.notation.writer import difference, scale_text, subscripted, typeset_word
from tlviz.practice import pictures, proofs
from tlviz.practice.exercises import Exercise, Status, status_of
from tlviz.scene.shapes import Scene


class Verdict(NamedTuple):
    is_right: bool
    message: str  # with mathematics between dollar signs
    where: tuple[str, Scene] | None = None  # a titled picture, for a student who asks for more


def mark_shading(diagram: Diagram, shaded: Collection[Region]) -> Verdict:
    wrong = [region for region in Columns.of(diagram) if region.is_shaded != (region in shaded)]
    if not wrong:
        return Verdict(True, "Those are the 1-regions, and they form a checkerboard.")
    if not shaded:
        raise InputError("Shade some regions first: tap a region to shade it.")
    column, depth = wrong[0]
    if not any(region.is_shaded for region in shaded):
        message = "You have shaded only 0-regions. The top region of each column is number 0."
    elif not depth:
        message = (
            f"In column {column} the top region is shaded. It is a 0-region, so it stays clear."
        )
    elif wrong[0] in shaded:
        message = (
            f"In column {column}, shading lies on both sides of an edge. "
            "Going down a column, clear and shaded take turns."
        )
    else:
        message = (
            f"In column {column}, both sides of an edge are clear, so a 1-region is missing. "
            "Each column has regions of its own, between its two dashed lines."
        )
    picture = pictures.shading(diagram, shaded, wrong)
    return Verdict(False, message, ("A cross marks each region to change", picture))


def mark_factorization(diagram: Diagram, word: Word) -> Verdict:
    """Any reduced factorization is right."""
    type, k, shortest = diagram.type, diagram.strands, factor(diagram).word
    if (last := max(word, default=0)) >= k:
        d, own = subscripted("d", last), subscripted("d", k - 1)
        raise InputError(f"There is no {d} on {k} strands. The last simple diagram is {own}.")
    product, loops, twos = word_product(word, type)
    if product == diagram and len(word) == len(shortest):
        return Verdict(True, f"${typeset_word(word)}$ is a reduced factorization.")
    columns = "The columns of the diagram", pictures.step(diagram, 2)
    if product == diagram:
        why = f"it closes {plural(loops, 'loop')}" if loops else "marks merge in it"
        start = (
            f"Your product is ${scale_text(loops, twos)}$ times the diagram, since {why}."
            if loops or twos
            else "Your product is this diagram, but it is not reduced: fewer factors will do."
        )
        return Verdict(False, f"{start} {_miscount(diagram, word)}", columns)
    where = "Your word gives this. Its dashed edges are wrong.", pictures.faulted(product, diagram)
    if Diagram.from_word(word[::-1], type=type) == diagram:
        message = "Your word gives this diagram upside down. Which factor goes on top?"
    elif type.is_a and Diagram.from_word([k - i for i in word], k) == diagram:
        message = "That is the mirror image. Columns are numbered from the left, starting at 1."
    elif message := _miscount(diagram, word):
        where = columns
    else:
        message = _misorder(shortest, word, type)
    return Verdict(False, message, where)


def _miscount(diagram: Diagram, word: Word) -> str:
    """Where the word disagrees with Corollary 4.8."""
    family, k = diagram.type
    wanted, counts = (Counter(map(abs, own)) for own in (factor(diagram).word, word))
    pulled = ", once the marks are pulled" * bool(family.dots)
    for i in diagram.type.columns:
        d = f"${subscripted('d', i)}$" + f" or ${subscripted('d', BAR)}$" * (
            family.is_forked and i == 1
        )
        column = f"column {i}, between nodes ${i or k}$ and ${i + 1}${pulled}"
        if counts[i] and not wanted[i]:
            return f"Your word has {d}, but no edge crosses {column}."
        if wanted[i] != counts[i]:
            yours = f"has {d} {times(counts[i])}" if counts[i] else f"has no {d}"
            return f"Your word {yours}. Count the edges across {column}: each two give one {d}."
    return ""


def _misorder(right: Word, word: Word, type: CoxeterType) -> str:
    """Two words with the same letters have the same heap unless two neighbours differ in order."""

    def order(letters: Word, *pair: int) -> list[int]:
        return [letter for letter in letters if letter in pair]

    if type.family.is_forked and (
        right.count(BAR) != word.count(BAR) or Heap(map(abs, right)) == Heap(map(abs, word))
    ):
        return (
            f"Each column has the right number of factors, but ${subscripted('d', BAR)}$ and $d₁$ "
            "are mixed up. Does the edge at node $1$ have a dot, or is there a dotted loop?"
        )
    pairs = ((s, t) for s in type.generators for t in type.neighbours(s) if s < t)
    s, t = next(pair for pair in pairs if order(right, *pair) != order(word, *pair))
    return (
        f"These are the right factors, but ${subscripted('d', s)}$ and ${subscripted('d', t)}$ are "
        f"in the wrong order. Shade columns {abs(s)} and {t}, and draw the arrows between them."
    )


def _finished(drawing: Drawing) -> Diagram:
    if drawing.fault:
        raise InputError(f"This is no basis diagram yet. {drawing.fault}")
    if (diagram := drawing.diagram) is None:
        left = listing([node_name(node) for node in drawing.free_nodes])
        raise InputError(f"Finish the diagram first: nodes {left} still need edges.")
    return diagram


def _misdrawn(attempt: Diagram, target: Diagram, message: str, advice: str) -> Verdict:
    """`message` names a known mistake. Without one, the first wrong edge is named."""
    general = f"The edges are right, but your drawing has {difference(attempt, target)}."
    if edge := next((edge for edge in attempt.edges if edge not in target.edges), None):
        general = f"The edge ${edge_name(edge)}$ does not belong. {advice} ${node_name(edge[0])}$."
    picture = "The dashed edges are wrong", pictures.faulted(attempt, target)
    return Verdict(False, message or general, picture)


def mark_drawing(exercise: Exercise, drawing: Drawing) -> Verdict:
    attempt, target, word = _finished(drawing), exercise.diagrams[0], exercise.word
    if attempt == target:
        return Verdict(True, f"That is the diagram of ${typeset_word(word)}$.")
    message = ""
    if attempt == Diagram.from_word(word[::-1], type=exercise.type):
        message = "You have stacked the factors in the wrong order. Which one goes on top?"
    advice = "Sketch the factors one under another, and follow the strand from node"
    return _misdrawn(attempt, target, message, advice)


def mark_product(
    exercise: Exercise, drawing: Drawing, loops: int | None, twos: int | None = 0
) -> Verdict:
    attempt, (top, bottom) = _finished(drawing), exercise.diagrams
    if loops is None:
        raise InputError("Give the number of loops too, even if it is 0.")
    if twos is None:
        raise InputError("Give the number of 2s too, even if it is 0.")
    target, closed, doubled = concatenate(top, bottom)
    if attempt != target:
        message = ""
        if attempt == concatenate(bottom, top).diagram and attempt not in exercise.diagrams:
            message = "That is the product in the other order. Keep the two boxes as they stand."
        advice = "In the stack, follow the strand from the outer node"
        return _misdrawn(attempt, target, message, advice)
    if loops != closed:
        advice = (
            "A loop may lie inside another."
            if closed > loops
            else "A loop counts once however it winds, and a strand that reaches the top or the "
            "bottom is no loop."
        )
        if target.decoration.loops:
            advice = "A loop that stays in your drawing is not counted."
        way = "low" if closed > loops else "high"
        message = f"The diagram is right, but your count of loops is too {way}. {advice}"
        return Verdict(False, message, ("Any loops are in colour", pictures.stack(exercise, True)))
    if twos != doubled:
        message = (
            f"The diagram and the loops are right, but your count of 2s is too "
            f"{'low' if doubled > twos else 'high'}. Each $•▲$ or $▲▲$ gives one, on a loop too."
        )
        return Verdict(False, message, ("Follow each strand", pictures.stack(exercise, True)))
    power = f"${scale_text(closed, doubled)}$ times " if closed or doubled else ""
    return Verdict(True, f"With {plural(closed, 'loop')}, the product is {power}your diagram.")


# With three answers to choose from, a message that depended on the right one would give it away.
_CLAIMS = {
    Status.NOT_REDUCED: "A word that is not reduced has two wires that cross twice. "
    "This one has none.",
    Status.REDUCED: "Either two of its wires cross twice, or no braid move can ever be made in it. "
    "Draw its wiring diagram first.",
    Status.FULLY_COMMUTATIVE: "Either two of its wires cross twice, or commutations can uncover a "
    "braid in it. Draw its wiring diagram first.",
}


def mark_status(exercise: Exercise, claimed: Status | None) -> Verdict:
    if claimed is None:
        raise InputError("Choose one of the three answers first.")
    if claimed is not status_of(exercise.word):
        return Verdict(False, _CLAIMS[claimed], ("Its wiring diagram", pictures.wiring(exercise)))
    message = proofs.reducedness(exercise.word, exercise.strands)
    if claimed is not Status.NOT_REDUCED:
        message += f" {proofs.commutativity(exercise.word)}"
    return Verdict(True, message)


def mark_value(exercise: Exercise, text: str) -> Verdict:
    """A trace or a form, which is a power of δ or zero."""
    if not text or not is_scalar((given := read_expression(text, None, PAGE)).tree):
        raise InputError("Give a number or a power of δ, such as 0, 1 or delta^2.")
    value, *others = given.sides()
    is_trace = exercise.kind == "trace"
    loops = len(closed_loops(exercise.diagrams[0])) if is_trace else glued(*exercise.states)
    if all(
        own == scalar(0 if loops is None else delta**loops, given.type) for own in (value, *others)
    ):
        found = (
            "Two through strands are joined"
            if loops is None
            else f"It closes {plural(loops, 'loop')}"
        )
        return Verdict(True, f"{found}.")
    if not value:
        message = "A closure is never zero." if is_trace else "No through strand turns back here."
    elif loops is None:
        message = "Before you count loops, follow each through strand. Where does it come out?"
    elif value == scalar(loops, given.type):
        message = "That is the number of loops. Each counts $δ$."
    else:
        message = "Count the loops again: each counts $δ$, however it winds."
    return Verdict(False, message, ("Each loop has a colour", pictures.closed(exercise)))


def mark_bracket(exercise: Exercise, text: str) -> Verdict:
    if not text:
        raise InputError("Give a polynomial in A, such as -A^4 - A^-4.")
    given, braid = read_laurent(text), exercise.braid
    if given == (right := bracket(braid)):
        return Verdict(True, f"The bracket is ${in_a(right)}$.")
    power = max(n for n in {*given, *right} if given.get(n) != right.get(n))
    message = f"Your coefficient of ${in_a({power: 1})}$ is wrong. Go through the terms again."
    if given == bracket(braid.mirrored()):
        message = "That is the bracket of the mirror image. Which smoothing gets $A$?"
    elif given == {n: -c for n, c in right.items()}:
        message = "Only the sign is wrong. Both terms of $δ = -A² - A⁻²$ have a minus."
    elif given == bracket(braid._replace(strands=braid.strands + 1)):
        message = "That is $δ$ times too much. One loop of each closure counts as $1$."
    elif given == in_powers_of_a(normalized(right, braid.writhe)):
        message = "You have corrected for the writhe already. The bracket comes before that."
    return Verdict(False, message, ("The terms to add up", pictures.smoothed(exercise)))

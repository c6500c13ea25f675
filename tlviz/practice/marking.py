"""Marking by the mathematics, and saying what went wrong."""

from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

from tlviz.engine.columns import Columns, Region
from tlviz.engine.diagram import Diagram, concatenate, word_product
from tlviz.engine.drawing import Drawing
from tlviz.engine.edges import edge_name, node_name
from tlviz.engine.errors import InputError, listing, plural
from tlviz.engine.factorization import factor
from tlviz.engine.word import Word
from tlviz.notation.writer import delta_power, subscripted, typeset_word
from tlviz.practice import pictures
from tlviz.practice.exercises import Exercise, Status, status_of
from tlviz.scene.shapes import Scene


class Verdict(NamedTuple):
    is_right: bool
    message: str  # with mathematics between dollar signs
    pictures: tuple[tuple[str, Scene], ...] = ()


def mark_shading(diagram: Diagram, shaded: Collection[Region]) -> Verdict:
    wrong = [region for region in Columns.of(diagram) if region.is_shaded != (region in shaded)]
    if not wrong:
        return Verdict(True, "Those are the 1-regions, and they form a checkerboard.")
    column, depth = first = wrong[0]
    where = f"lies under {plural(depth, 'edge')}" if depth else "touches the north face"
    return Verdict(
        False,
        f"{plural(len(wrong), 'region')} to change. In column {column}, the region that {where} "
        f"is a {depth % 2}-region, so it {'needs' if first.is_shaded else 'takes no'} shading.",
        (("A cross marks each region to change", pictures.shading(diagram, shaded, wrong)),),
    )


def mark_factorization(diagram: Diagram, word: Word) -> Verdict:
    """Any reduced factorization is right."""
    k, shortest = diagram.strands, len(factor(diagram).word)
    product, loops = word_product(word, k)
    if product == diagram and len(word) == shortest:
        return Verdict(True, f"${typeset_word(word)}$ is a reduced factorization.")
    if product == diagram:
        extra = f" Your product also has a factor ${delta_power(loops)}$." if loops else ""
        message = (
            f"Right diagram, but not reduced: it needs {plural(shortest, 'factor')}, "
            f"and you have {len(word)}.{extra} {_miscount(diagram, word)}"
        )
    elif Diagram.from_word(word[::-1], k) == diagram:
        message = "The factors are in reverse order. The first factor goes on top."
    else:
        message = _miscount(diagram, word) or (
            "These are the right factors, in the wrong order. Neighbouring generators do not "
            "commute: the one whose region is higher comes first."
        )
    return Verdict(False, message, pictures.compared("Your product", product, diagram))


def _miscount(diagram: Diagram, word: Word) -> str:
    """Where the word disagrees with Corollary 4.8."""
    columns, counts = Columns.of(diagram), Counter(word)
    for i in columns.numbers:
        if (needed := columns.occurrences(i)) != counts[i]:
            edges = {0: "no", 1: "two", 2: "four", 3: "six", 4: "eight"}.get(needed, 2 * needed)
            occurs = f"occurs {_times(needed)}" if needed else "does not occur"
            yours = f"has it {_times(counts[i])}" if counts[i] else "lacks it"
            return (
                f"Column {i} has {edges} edges, so ${subscripted('d', i)}$ {occurs}. "
                f"Your word {yours}."
            )
    return ""


def _times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count} times")


def _finished(drawing: Drawing) -> Diagram:
    if (diagram := drawing.diagram) is None:
        left = listing([node_name(node) for node in drawing.free_nodes])
        raise InputError(f"Finish the diagram first: nodes {left} still need edges.")
    return diagram


def _differing(attempt: Diagram, target: Diagram) -> str:
    wrong = [edge_name(edge) for edge in attempt.edges if edge not in target.edges]
    return f"Edges {listing(wrong)} do not belong. Follow each strand through the stack."


def mark_drawing(exercise: Exercise, drawing: Drawing) -> Verdict:
    attempt, target = _finished(drawing), exercise.diagrams[0]
    if attempt == target:
        return Verdict(True, f"That is the diagram of ${typeset_word(exercise.word)}$.")
    message = _differing(attempt, target)
    if attempt == Diagram.from_word(exercise.word[::-1], exercise.strands):
        message = "It is upside down: the factors are in reverse order. The first goes on top."
    return Verdict(False, message, pictures.compared("Your diagram", attempt, target))


def mark_product(exercise: Exercise, drawing: Drawing, loops: int | None) -> Verdict:
    attempt, (top, bottom) = _finished(drawing), exercise.diagrams
    if loops is None:
        raise InputError("Give the number of loops too, even if it is 0.")
    target, closed = concatenate(top, bottom)
    if attempt != target:
        message = _differing(attempt, target)
        if attempt == concatenate(bottom, top).diagram:
            message = "The factors are in reverse order. The first factor goes on top."
        return Verdict(False, message, pictures.compared("Your product", attempt, target))
    if loops != closed:
        message = (
            f"Right diagram, but your count of loops is too {'low' if closed > loops else 'high'}. "
            "A loop is a closed curve that reaches neither outer face."
        )
        return Verdict(False, message, (("The loops, in colour", pictures.stack(exercise, True)),))
    times = f"${delta_power(closed)}$ times " if closed else ""
    return Verdict(True, f"With {plural(closed, 'loop')}, the product is {times}your diagram.")


def mark_status(exercise: Exercise, claimed: Status | None) -> Verdict:
    if claimed is None:
        raise InputError("Choose one of the three answers first.")
    actual = status_of(exercise.word)
    if claimed is actual:
        return Verdict(True, f"The word is {actual.value}.")
    if Status.NOT_REDUCED in (actual, claimed):
        return Verdict(False, wiring_says(actual), (("Its wiring", pictures.wiring(exercise)),))
    return Verdict(False, heap_says(actual), (("Its heap", pictures.heap(exercise)),))


def wiring_says(status: Status) -> str:
    if status is Status.NOT_REDUCED:
        return "Two wires cross twice, so those two letters cancel: the word is not reduced."
    return "No two wires cross twice, so the word is reduced."


def heap_says(status: Status) -> str:
    if status is Status.REDUCED:
        return (
            "Two blocks of one column have just one block between them. Commutations bring the "
            "three together for a braid move, so the word is reduced but not fully commutative."
        )
    return (
        "No column has two blocks with just one block between them. So no braid move can ever "
        "be made, and the word is reduced and fully commutative."
    )

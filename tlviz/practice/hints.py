"""Hints, one step of the method at a time. The last is the worked solution."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from tlviz.engine.diagram import Diagram, concatenate
from tlviz.engine.drawing import Drawing
from tlviz.engine.edges import edge_name
from tlviz.engine.errors import listing, plural
from tlviz.engine.factorization import factor
from tlviz.engine.moves import reduction
from tlviz.notation.writer import typeset_word
from tlviz.practice import pictures
from tlviz.practice.exercises import Exercise, Status, status_of
from tlviz.practice.marking import heap_says, wiring_says
from tlviz.scene.proof import ISOTOPY, caption, heap_of, look_at
from tlviz.scene.shapes import Scene, beside
from tlviz.scene.stack import product_scene


class Hint(NamedTuple):
    text: str  # with mathematics between dollar signs
    picture: Callable[[], Scene] | None = None  # made only if the hint is shown


def hints(exercise: Exercise) -> list[Hint]:
    makers = {"shade": _shade, "factor": _factor, "draw": _draw, "multiply": _multiply}
    return makers.get(exercise.kind, _decide)(exercise)


def _steps(diagram: Diagram, *numbers: int) -> list[Hint]:
    return [Hint(caption(diagram, n), partial(pictures.step, diagram, n)) for n in numbers]


def _shade(exercise: Exercise) -> list[Hint]:
    diagram = exercise.diagrams[0]
    first = "Take one column at a time. Its top region is a 0-region, and each edge flips 0 and 1."
    return [Hint(first), *_steps(diagram, 3, 4)]


def _factor(exercise: Exercise) -> list[Hint]:
    diagram = exercise.diagrams[0]
    found = factor(diagram)
    heap = partial(heap_of, found, look_at(0), pictures.HINT._replace(width=260))
    rows = " · ".join(map(typeset_word, found.rows))
    solution = (
        f"Read the rows of the heap from the top: $d = {rows}$. "
        "Any word that commutations make from this one is right too."
    )
    return [
        *_steps(diagram, 2, 4, 5, 6),
        Hint(caption(diagram, 7), heap),
        Hint(solution, lambda: beside([pictures.step(diagram, 0), heap()], gap=16)),
    ]


def _edges(diagram: Diagram) -> str:
    return listing([f"${edge_name(edge)}$" for edge in diagram.edges], most=diagram.strands)


def _draw(exercise: Exercise) -> list[Hint]:
    diagram = exercise.diagrams[0]
    heap = "Make the heap: the first letter goes on top, and each later one slides up under it."
    bands = "Turn each block into a cup over a cap, and join them up with vertical strands."
    solution = f"Follow each strand to its other end, and pull it tight: {_edges(diagram)}."
    return [
        Hint(heap, partial(pictures.heap, exercise)),
        Hint(bands, partial(pictures.step, diagram, ISOTOPY)),
        Hint(solution, partial(pictures.plain, Drawing.of(diagram))),
    ]


def _multiply(exercise: Exercise) -> list[Hint]:
    product = concatenate(*exercise.diagrams)
    solution = (
        f"The product has {plural(product.loops, 'loop')} and edges {_edges(product.diagram)}."
    )
    return [
        Hint("Edges within the top face or within the bottom face pass to the product unchanged."),
        Hint(
            "From each other outer node, follow the strand through the middle until it comes out."
        ),
        Hint(
            "The curves that are left over are closed loops.",
            partial(pictures.stack, exercise, True),
        ),
        Hint(solution, partial(product_scene, product, pictures.HINT)),
    ]


def _decide(exercise: Exercise) -> list[Hint]:
    status, wiring = status_of(exercise.word), partial(pictures.wiring, exercise)
    found = [
        Hint("Draw the wiring diagram, with one crossing for each letter."),
        Hint("A word is reduced when no two wires cross twice.", wiring),
    ]
    if status is Status.NOT_REDUCED:
        *_, (last, move) = reduction(exercise.word)
        shorter = typeset_word(move.applied_to(last), "s")
        return [*found, Hint(f"{wiring_says(status)} It equals ${shorter}$.", wiring)]
    look = f"{wiring_says(status)} Now draw its heap, and look between the blocks of each column."
    return [*found, Hint(look), Hint(heap_says(status), partial(pictures.heap, exercise))]

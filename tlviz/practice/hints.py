"""Hints, one step of the method at a time. The last is the worked solution."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from tlviz.engine.coxeter.permutation import cancelling
from tlviz.engine.coxeter.types import Family
from tlviz.engine.diagrams.diagram import Diagram, closed_loops, concatenate
from tlviz.engine.diagrams.factorization import factor, graph
from tlviz.engine.diagrams.marks import names
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import listing, plural
from tlviz.engine.knots.bracket import bracket
from tlviz.engine.link_states.state import glued
from tlviz.notation.braids import resolved_text
from tlviz.notation.coefficients import delta_power, entry_text, in_a
from tlviz.notation.writer import subscripted, typeset_word
from tlviz.practice import pictures, proofs
from tlviz.practice.exercises import Exercise
from tlviz.scene.algebra.stack import product_scene
from tlviz.scene.diagrams.box import SMALL
from tlviz.scene.diagrams.captions import caption, reason
from tlviz.scene.diagrams.proof import ARROWS, FORK, STACK, sequence
from tlviz.scene.shapes import Scene, beside, formula


class Hint(NamedTuple):
    text: str  # with mathematics between dollar signs
    picture: Callable[[], Scene] | None = None  # made only if the hint is shown


def hints(exercise: Exercise) -> list[Hint]:
    makers = {"shade": _shade, "factor": _factor, "draw": _draw, "multiply": _multiply}
    makers |= {"decide": _decide, "trace": _trace, "form": _form, "bracket": _bracket}
    return makers[exercise.kind](exercise)


def _shade(exercise: Exercise) -> list[Hint]:
    diagram = exercise.diagrams[0]
    first = "Go down one column at a time. Start with 0, and change between 0 and 1 at each edge."
    numbered = "Here the regions have their numbers. Shade those with a 1."
    return [
        Hint(first),
        Hint(numbered, partial(pictures.step, diagram, 3)),
        Hint(caption(diagram, 4), partial(pictures.step, diagram, 4)),
    ]


def _factor(exercise: Exercise) -> list[Hint]:
    diagram, type = exercise.diagrams[0], exercise.type
    found, step = factor(diagram), partial(pictures.step, diagram)
    i, size = abs(found.word[0]), len(found.word)
    heap = partial(pictures.heap, found.word, type, "d", pictures.HINT._replace(width=260))
    columns = "Draw the columns. Going down each one, shade every second region, but not the first."
    own = " or ".join(f"${subscripted('d', s)}$" for s in type.generators if abs(s) == i)
    factors = (
        f"Each of these 1-regions is one factor: one in column {i} is {own}. "
        "What remains is their order."
    )
    order = [Hint("There are no arrows here, so the factors may come in any order.")]
    if arrows := graph(found):
        why = reason(diagram, *arrows[0])
        one = f"{why} It says that the factor of $R$ comes before that of $R′$."
        every = "These are all the arrows. Write each factor after those that point to it."
        order = [Hint(one, partial(step, ARROWS - 1, arrows[0])), Hint(every, partial(step, 6))]
    rows = " · ".join(map(typeset_word, found.rows))
    others = "Any word that commutations make from this one is right too."
    solution = (
        f"Read the rows of the heap from the top: $d = {rows}$. This is reduced, since edges cross "
        f"columns {2 * size} times, and a factor supplies only two crossings. "
        f"{others}"
    )
    if not type.is_a:
        solution = f"Read the rows of the heap from the top: $d = {rows}$. {others}"
    extra = [Hint(caption(diagram, n), partial(step, n)) for n in sequence(diagram) if n > STACK]
    fork = [extra.pop()] if FORK in sequence(diagram) else []
    return [
        *extra,
        Hint(columns, partial(step, 2)),
        Hint(factors, partial(step, 4)),
        *fork,
        *order,
        Hint(solution, lambda: beside([step(0), heap()], gap=16)),
    ]


def _edges(diagram: Diagram) -> str:
    own = names(diagram.edges, diagram.decoration)
    edges = listing([f"${name}$" for name in own[: diagram.strands]], most=diagram.strands)
    loops = len(diagram.decoration.loops)
    stays = f", and {plural(loops, 'loop')} staying in the box" * bool(loops)
    return edges + stays + f" ({own[-1]})" * bool(diagram.decoration.order)


def _rules(family: Family) -> str:
    if family.is_forked:
        return " Two dots on a strand cancel. One dotted loop stays, and erases every other dot."
    if family.has_four_bond:
        return " Along a strand, $•• = ▲$, $•▲ = 2•$ and $▲▲ = 2▲$. A loop with one ▲ is $δ$ too."
    return " Windings add, and a ring round the cylinder stays." * family.is_cyclic


def _draw(exercise: Exercise) -> list[Hint]:
    diagram = exercise.diagrams[0]
    s = exercise.word[0]
    dots = f" with {dot} on each" if (dot := exercise.type.dot(s)) else ""
    first = (
        f"Sketch ${subscripted('d', s)}$: a cup from ${abs(s) or exercise.strands}$ to "
        f"${abs(s) + 1}$, a cap under it{dots}, and vertical edges elsewhere. Then sketch each "
        f"later factor under the one before.{_rules(exercise.type.family)}"
    )
    bands = "Here is the stack. To save room, factors that commute share a level."
    solution = (
        f"Stack ${typeset_word(exercise.word)}$, follow each strand to its other end, and pull it "
        f"tight: {_edges(diagram)}."
    )
    return [
        Hint(first),
        Hint(bands, partial(pictures.bands, diagram)),
        Hint(solution, partial(pictures.plain, Drawing.of(diagram))),
    ]


def _multiply(exercise: Exercise) -> list[Hint]:
    product = concatenate(*exercise.diagrams)
    stack = partial(pictures.stack, exercise, True, SMALL)
    kept = "Copy the cups at the very top and the caps at the very bottom: the product keeps them."
    others = "From each other node at the top, follow the strand until it comes out again."
    loops = "Curves that reach neither the top nor the bottom are loops. Any here are in colour."
    loops += _rules(family := exercise.type.family)
    twos = f", {plural(product.twos, 'factor')} of 2," * family.has_four_bond
    solution = (
        f"The product has {plural(product.loops, 'loop')}{twos} "
        f"and edges {_edges(product.diagram)}."
    )
    return [
        Hint(kept),
        Hint(others),
        Hint(loops, partial(pictures.stack, exercise, True)),
        Hint(solution, lambda: beside([stack(), formula("=", 30), product_scene(product)], gap=6)),
    ]


def _decide(exercise: Exercise) -> list[Hint]:
    word, k, wiring = exercise.word, exercise.strands, partial(pictures.wiring, exercise)
    found = [
        Hint("Draw the wiring diagram, with one crossing for each letter."),
        Hint("A word is reduced exactly when no two wires cross twice.", wiring),
    ]
    first = proofs.reducedness(word, k)
    if cancelling(word):
        return [*found, Hint(first, wiring)]
    look = (
        "No two wires cross twice, so it is reduced. Now draw its heap, and look for two blocks "
        "of one column that have just one block between them in the neighbouring columns."
    )
    heap = partial(pictures.heap, word, k, "s")
    return [*found, Hint(look), Hint(f"{first} {proofs.commutativity(word)}", heap)]


def _trace(exercise: Exercise) -> list[Hint]:
    loops, closed = len(closed_loops(exercise.diagrams[0])), partial(pictures.closed, exercise)
    return [
        Hint("Join node $1$ to $1′$ round the side of the box, then $2$ to $2′$, and so on."),
        Hint("Follow an edge, and go on from the node opposite its end, until you are back."),
        Hint(f"The closure has {plural(loops, 'loop')}, so it is ${delta_power(loops)}$.", closed),
    ]


def _form(exercise: Exercise) -> list[Hint]:
    solution = "A curve joins two through strands of one state, so the entry is $0$."
    if (loops := glued(*exercise.states)) is not None:
        solution = f"No through strand turns back. With {plural(loops, 'loop')}, "
        solution += f"the entry is ${entry_text(loops)}$."
    return [
        Hint("Turn the first state over, and set it on top of the second."),
        Hint("If a through strand turns back, the entry is $0$. Otherwise each loop counts $δ$."),
        Hint(solution, partial(pictures.closed, exercise)),
    ]


def _bracket(exercise: Exercise) -> list[Hint]:
    braid = exercise.braid
    rule = f"Smooth each crossing in both ways. The braid becomes ${resolved_text(braid)}$."
    close = "Multiply out, and close each diagram. A closure is worth $δ$ for every loop but one."
    solution = f"With $δ = -A² - A⁻²$, these add up to ${in_a(bracket(braid))}$."
    return [Hint(rule), Hint(close), Hint(solution, partial(pictures.smoothed, exercise))]

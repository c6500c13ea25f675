"""The phrases of questions, hints and verdicts that depend on the Coxeter family."""

from tlviz.engine.coxeter.heap import Heap
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.decoration import names
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.types import BAR, Family
from tlviz.engine.errors import listing, plural
from tlviz.notation.writer import subscripted

WHERE_TWOS_ARISE = "Each $•▲$ or $▲▲$ gives one, on a loop too."


def stacking_rules(family: Family) -> str:
    """Sentences to add to a hint, each with a space before it."""
    if family.is_forked:
        return " Two dots on a strand cancel. One dotted loop stays, and erases every other dot."
    if family.has_four_bond:
        return " Along a strand, $•• = ▲$, $•▲ = 2•$ and $▲▲ = 2▲$. A loop with one ▲ is $δ$ too."
    if family.is_cyclic:
        return " Windings add, and a ring round the cylinder stays."
    return ""


def counted_in_product(family: Family) -> str:
    if family.is_forked:
        return "the loops that leave"
    return "the loops and the 2s" if family.has_four_bond else "the loops"


def how_to_type_factors(family: Family) -> str:
    return "with spaces, and d1' for the one with dots" if family.is_forked else "with spaces"


def when_to_count_crossings(family: Family) -> str:
    return ", once the marks are pulled" if family.dots else ""


def factors_in_column(family: Family, column: int) -> str:
    if family.is_forked and column == 1:
        return f"$d₁$ or ${subscripted('d', BAR)}$"
    return f"${subscripted('d', column)}$"


def fork_mistake(family: Family, right: Word, given: Word) -> str:
    """A message if `given`, which is right in each column's count, confuses 1̄ with 1."""
    if family.is_forked and (
        right.count(BAR) != given.count(BAR) or Heap(map(abs, right)) == Heap(map(abs, given))
    ):
        return (
            f"Each column has the right number of factors, but ${subscripted('d', BAR)}$ and $d₁$ "
            "are mixed up. Does the edge at node $1$ have a dot, or is there a dotted loop?"
        )
    return ""


def edges_and_loops(diagram: Diagram) -> str:
    """The edges with their marks, then any loops that stay, and the order of the marks."""
    parts, k = names(diagram.edges, diagram.decoration), diagram.strands
    text = listing([f"${name}$" for name in parts[:k]], most=k)
    if loops := diagram.decoration.loops:
        text += f", and {plural(len(loops), 'loop')} staying in the box"
    if diagram.decoration.order:
        text += f" ({parts[-1]})"
    return text

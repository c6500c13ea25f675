"""What each step of the proof shows of a diagram. Mathematics stands between dollar signs."""

from bisect import bisect
from collections import Counter

from tlviz.engine.coxeter.heap import braids
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.columns import Region
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.edges import is_propagating
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.types import BAR, CoxeterType
from tlviz.engine.errors import plural
from tlviz.notation.writer import subscripted, typeset_word
from tlviz.scene.diagrams.box import WIDE, Room
from tlviz.scene.diagrams.factors import has_box_for_each
from tlviz.scene.diagrams.proof import BULGE, ISOTOPY, STACK, sequence
from tlviz.scene.diagrams.rule import rule_caption
from tlviz.scene.diagrams.simple import bands


def caption(diagram: Diagram, step: int, room: Room = WIDE) -> str:
    if step == 1:
        return _opening(diagram)
    found = factor(diagram)
    if step > STACK:
        return rule_caption(found, step)
    if not found.word:
        return _IDENTITY[step]
    counts = Counter(map(abs, found.word))
    busiest = max(sorted(counts), key=counts.__getitem__)
    blocks, rows, edges = len(found.word), len(found.rows), 2 * counts[busiest]
    s, d = (f"${subscripted(letter, found.word[0])}$" for letter in "sd")
    column = abs(found.word[0])
    arrows = plural(len(found.arrows), "arrow") if step == 5 and rows > 1 else "no arrows"
    count = len(bands(found)) if step == ISOTOPY else rows
    cut = f"cut into {count} bands" if count > 1 else "one band"
    parts = "factors" if has_box_for_each(blocks, room) else "rows of factors"
    read = f"Read the {'rows from the top' if rows > 1 else 'row from the left'}, with {d} for {s}."
    general = {
        2: f"Lines through the nodes cut out {plural(len(diagram.type.columns), 'column')}. "
        f"An even number of edges crosses any column: column {busiest} has {edges}.",
        3: "The edges cut each column into regions. Number them 0, 1, 0, … from the north: "
        f"column {busiest} has {edges + 1} regions, so it ends on a 0.",
        4: f"Shade the 1-regions. There are {blocks:,}, and no two share a side: "
        "it is a checkerboard.",
        5: "Draw $R → R′$ when the region $S$ under $R$ lies side by side with $R′$. "
        f"That gives the graph $G_d$, here with {arrows}.",
        6: f"Label each vertex by its column: a 1-region in column {column} gets {s}. "
        "This is the labelled graph $G_d^S$.",
        7: "Each vertex becomes a block, as high as it can go under the blocks that point to it. "
        f"This heap has {plural(blocks, 'block')} in {plural(rows, 'row')}.",
        8: f"{read} That factors $d$ into {blocks:,} simple diagrams, and no shorter product "
        "gives it.",
        9: "Slide the edges, never crossing, until each 1-region is its block of the heap. "
        f"It is still $d$, now {cut} of cups and caps.",
        10: f"Pull the {parts} apart, and turn the stack so that north is on the left. "
        f"Read from the left, starting with {d}, their product is $d$.",
    }
    single = {
        4: "Shade the 1-regions. This diagram has just one.",
        5: "An arrow joins two 1-regions. With only one, the graph $G_d$ is a single vertex.",
        6: f"Label the vertex by its column: it is in column {column}, so it gets {s}.",
        7: "The vertex becomes a block, and that block is the whole heap.",
        8: f"Read the block {s} as {d}. So $d$ is itself a simple diagram, with one factor.",
        9: "The 1-region is a block already: a cup over a cap. The edges only straighten.",
        10: f"The stack holds {d} alone. It is turned, so that north is on the left.",
    }
    if not diagram.type.is_a:
        general[8] = (
            f"{read} No theorem says that this always works, so tlviz has multiplied the "
            f"{blocks:,} factors. They give $d$."
        )
    if diagram.type.family.is_forked:
        general[6] = "Label each other vertex by its column. This is the labelled graph $G_d^S$."
    if BULGE in sequence(diagram) and diagram.type.family.is_forked:
        general[6] = (
            "Label each vertex by its column. The two beside the loop get "
            f"${subscripted('s', BAR)}$ and $s₁$, which commute, so both take the same arrows."
        )
    return (general | single if blocks == 1 else general)[step]


def _opening(diagram: Diagram) -> str:
    k, through = diagram.strands, sum(map(is_propagating, diagram.edges))
    which = {0: "none goes", 1: "one goes", k: "it goes" if k == 1 else "all go"}
    return (
        f"This diagram $d$ has {plural(k, 'edge')}, and {which.get(through, f'{through} go')} "
        "from face to face. We will read its factors off the picture."
    )


def reason(diagram: Diagram, tail: Region, head: Region) -> str:
    """Why there is an arrow from one 1-region to another."""
    if diagram.type.family.is_forked and diagram.decoration.loops and tail == (1, 1):
        return (
            "$R$ lies above the loop $S$, and commutes with the 1-region under it. "
            "So it has the same arrow as that one: $R → R′$."
        )
    return (
        f"$R$ is a 1-region in column {tail.column}, and $S$ is the region just under it. No edge "
        f"parts $S$ from the 1-region $R′$ in column {head.column}. So there is an arrow $R → R′$."
    )


def collapse(word: Word, type: CoxeterType, loops: int) -> str:
    """The relation that first shortens a word that is not reduced, as its heap is built upwards."""

    def is_too_long(size: int) -> bool:
        return len(factor(Diagram.from_word(word[len(word) - size :], type=type)).word) < size

    end = word[-bisect(range(len(word)), False, key=is_too_long) :]
    braid = tuple(end[n] for places in braids(end, type) if places[0] == 0 for n in places)
    if not braid:
        return f"${typeset_word(end[:1] * 2)} = δ{typeset_word(end[:1])}$"
    later = " and later closes a loop" if loops else ""
    return f"${typeset_word(braid)} = {'2' * (len(braid) == 4)}{typeset_word(braid[:-2])}${later}"


_IDENTITY = {
    2: "Every edge is vertical, so no edge crosses a column.",
    3: "No edge cuts a column, so there are no 1-regions.",
    4: "There is no 1-region to shade.",
    5: "With no 1-region, the graph $G_d$ has no vertices and no arrows.",
    6: "There is no vertex to label.",
    7: "The heap is empty.",
    8: "The word is empty: this diagram is the identity, a product of no factors.",
    9: "The edges are straight already, so nothing needs to slide.",
    10: "The stack has no simple diagram in it.",
}

"""The sentences for the steps that types B, D, affine A and affine C add to the proof."""

from tlviz.engine.diagrams.decoration import DOTS
from tlviz.engine.diagrams.factorization import Factorization, factor
from tlviz.engine.diagrams.types import BAR
from tlviz.engine.errors import listing, times
from tlviz.engine.families.rule import bulges, detour, without_bulges
from tlviz.notation.writer import subscripted, typeset_word
from tlviz.scene.diagrams.proof import BULGE, CHAIN, FORK, ORDER, PULL, SEAM
from tlviz.scene.diagrams.pulled import is_pulled


def rule_caption(found: Factorization, step: int) -> str:
    captions = {SEAM: _seam, PULL: _pull, BULGE: _bulge, ORDER: _order, CHAIN: _chain, FORK: _fork}
    return captions[step](found)


def _seam(found: Factorization) -> str:
    k, crossings = found.diagram.strands, 2 * found.word.count(0)
    crossed = times(crossings) if crossings else "by no edge"
    return (
        f"The box is a cylinder, cut open at the seam. So node ${k}$ lies beside node $1$, with "
        f"column 0 between them, and it is crossed {crossed}."
    )


def _pull(found: Factorization) -> str:
    diagram = without_bulges(found.diagram)
    family, k = diagram.type.family, diagram.strands
    if not is_pulled(factor(diagram)):
        marks = "dot" if family.is_forked else "triangle"
        return f"Each {marks} is to be pulled to its wall. Here no edge has to move for that."
    if family.is_forked:
        return "Pull each dot to line 1, by the wall. Its edge stretches, and crosses more columns."
    right = f", and each △ to line {k}" if family.dots == DOTS else ""
    return f"Pull each ▲ to line 1{right}. Its edge stretches, and crosses more columns. Dots stay."


def _bulge(found: Factorization) -> str:
    diagram, word = found.diagram, factor(without_bulges(found.diagram)).word
    changes = []
    for wall in bulges(diagram):
        j, rows = detour(word, wall, diagram.type)
        longer = sum(rows, ())
        shown = (
            typeset_word(longer)
            if len(longer) < 9
            else f"{typeset_word(longer[:2])}…{typeset_word((j,))}"
        )
        changes.append(f"${typeset_word((j,))}$ becomes ${shown}$")
    start = (
        "The dotted loop goes into column 1"
        if diagram.type.family.is_forked
        else ("A lone triangle on the edge by its wall cannot be pulled further")
    )
    return f"{start}. Edges bulge to make room for it, so that {listing(changes)}."


def _order(found: Factorization) -> str:
    order = found.diagram.decoration.order
    return (
        "With just one cup, filled and open marks keep their order in height. "
        f"From the top it is {' '.join(order[:12])}{' …' * (len(order) > 12)}."
    )


def _chain(found: Factorization) -> str:
    first, last, k = found.word[0], found.word[-1], found.diagram.strands
    return (
        f"Start in the cup’s column, {first}. For each mark in turn, walk to column 1 if it is "
        f"filled, or to {k - 1} if it is open. End in the cap’s, {last}. The edges bend round that."
    )


def _fork(found: Factorization) -> str:
    bar = subscripted("s", BAR)
    own = [s for s in found.word if abs(s) == 1]
    if not own:
        return (
            f"Going down column 1, the labels $s₁$ and ${bar}$ take turns. Here it has no 1-region."
        )
    has = "has a dot" if own[0] == BAR else "has no dot"
    return (
        f"Going down column 1, the labels $s₁$ and ${bar}$ take turns. "
        f"The edge at node $1$ {has}, so the first is ${subscripted('s', own[0])}$."
    )

"""A diagram of any type from its edges and marks, as they were typed or drawn."""

from collections.abc import Iterable, Sequence
from itertools import chain

from tlviz.engine.diagrams.cylinder import crossing
from tlviz.engine.diagrams.decoration import BARE, RING, Decoration, Simplified, simplified, wall_of
from tlviz.engine.diagrams.diagram import Product, check_complete, unchecked
from tlviz.engine.diagrams.edges import Edge, checked, crossed, edges_of, paired
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.strands import DiagramLike
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.errors import InputError
from tlviz.engine.families.rule import letter_count
from tlviz.engine.families.walls import faults, loop_faults
from tlviz.engine.limits import ENGINE, Limits


class BasisError(InputError):
    """A drawing that is whole and planar, but is no basis diagram."""


def check_family(decoration: Decoration) -> None:
    """Refuse a mark, a winding or a loop that the type lacks."""
    family, marks, windings, loops, _ = decoration
    own = family.dots if family.is_forked else chain(*map(wall_of, family.dots))
    signs = {*"".join([*(m for _, m in marks), *(loop for loop in loops if loop != RING)])}
    lacking = [f"mark {sign}" for sign in sorted(signs.difference(own))]
    if not family.is_cyclic:
        lacking += ["windings"] * bool(windings) + ["rings"] * (RING in loops)
    if lacking:
        raise wrong_type(lacking[0], decoration)


def wrong_type(what: str, decoration: Decoration) -> InputError:
    return InputError(
        f"Type {decoration.family.title} has no {what}. "
        "Start with a type that has, such as B4:, D4:, ~A4: or ~C4:."
    )


def planar(edges: Iterable[Edge], decoration: Decoration, strands: int) -> tuple[Edge, ...]:
    """The edges in order, unless two of them share a node or cross."""
    if not decoration.family.is_cyclic:
        return edges_of(checked(edges))
    ordered = edges_of(paired(edges))
    if pair := crossing(decoration.windings_of(ordered), strands):
        raise crossed(*pair)
    return ordered


def decorated(
    type: CoxeterType, edges: Iterable[Edge], raw: Decoration, limits: Limits = ENGINE
) -> Product:
    """The basis diagram that is left when the marks have merged, with its δs and 2s."""
    check_family(raw)
    check_complete(partner := paired(edges), type.strands)
    edges = planar(edges_of(partner), raw, type.strands)
    decoration, loops, twos = _merged(edges, raw)
    diagram = unchecked(edges, decoration)
    if fault := next(faults(diagram), ""):
        raise BasisError(fault)
    limits.letters.check(letter_count(diagram))
    factor(diagram)  # the final test: its word multiplies back
    return Product(diagram, loops, twos)


def _merged(edges: Sequence[Edge], raw: Decoration) -> Simplified:
    """As in a product, except that a dotted loop erases nothing that someone has put there."""
    if not raw.family.is_forked:
        return simplified(edges, raw)
    plain, dotted = (tuple(loop for loop in raw.loops if len(loop) % 2 == odd) for odd in (0, 1))
    found = simplified(edges, raw._replace(loops=plain))
    return found._replace(decoration=found.decoration._replace(loops=("•",) * len(dotted)))


def check_drawable(drawing: DiagramLike, limits: Limits) -> None:
    """A drawing need be no basis diagram, but it must have a picture and no δ or 2 to lose."""
    edges, decoration = drawing.edges, drawing.decoration
    if decoration == BARE:
        return
    if fault := next(loop_faults(edges, decoration), ""):
        raise InputError(fault)
    if _merged(edges, decoration).decoration != decoration:
        raise InputError("Some marks of this drawing can merge. Merge them first.")
    limits.letters.check(letter_count(drawing))

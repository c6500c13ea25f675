"""The decoration that a tree gives its edges: marks, windings, loops and the order of marks."""

import re
from collections.abc import Sequence
from itertools import chain, pairwise, zip_longest

from tlviz.engine.diagrams.decorated import wrong_type
from tlviz.engine.diagrams.decoration import FILLED, OPEN, Decoration, only
from tlviz.engine.diagrams.edges import (
    Edge,
    checked,
    edge_between,
    edges_of,
    has_one_cup,
    is_propagating,
)
from tlviz.engine.families.a import ANY_A
from tlviz.notation import tree as ast
from tlviz.notation.source import Source
from tlviz.notation.spellings import STRAY_MARK
from tlviz.notation.tree import Tree, walk


def decoration_in(source: Source, tree: Tree, edges: Sequence[Edge]) -> Decoration:
    """The decoration as it was written, before any marks merge or loops are removed."""
    marks, windings, loops, orders = {}, {}, [], []
    for part in walk(tree):
        if isinstance(part, ast.MarkedEdge):
            ends, suffix = part.value
            edge = edge_between(*ends)
            direction = 1 if edge == ends else -1
            if isinstance(suffix, str):
                marks[edge] = suffix[::direction]
            else:
                windings[edge] = suffix * direction
        elif isinstance(part, ast.Order):
            orders.append(part)
        elif isinstance(part, ast.Loop):
            loops.append(part.value)
    if not source.has_default_type:
        _check_no_stray_marks(source, tree)
    written = Decoration(loops=tuple(loops)).with_marks(marks).with_windings(windings)
    if len(orders) > 1:
        raise source.error(orders[1].place, "this is a second order. Give only one.")
    return _ordered(source, orders[0], edges, written) if orders else written


def _check_no_stray_marks(source: Source, tree: Tree) -> None:
    """In type A a star or a dot may separate two edges. Here it is more likely a misplaced mark."""
    leaves = [part for part in walk(tree) if not part.children]
    for leaf, following in pairwise(leaves):
        match leaf:
            case ast.MarkedEdge((_, str(marks))) | ast.Loop(marks):
                dots = marks.count("•")
            case _:
                dots = 0
        stars = [*re.compile("[*·]").finditer(source.text, leaf.place, following.place)]
        if len(stars) > dots:
            raise source.error(stars[dots].start(), STRAY_MARK)


def _ordered(
    source: Source, side: ast.Order, edges: Sequence[Edge], written: Decoration
) -> Decoration:
    """Filled and open marks take turns in height, starting at the side that is named."""
    family = (source.type or ANY_A).family
    if not family.has_order:
        raise wrong_type(f"“{side.value}”", family)
    edges = edges_of(checked(edges))
    marks, through = dict(written.marks), [*filter(is_propagating, edges)]
    through_marks = "".join(marks.get(edge, "") for edge in through)
    filled, open = only(FILLED, through_marks), only(OPEN, through_marks)
    is_complete = len(edges) == source.type.strands if source.type else False
    if not (is_complete and has_one_cup(edges) and filled and open):
        raise source.error(
            side.place,
            "an order needs just one cup, and both filled and open marks on the propagating "
            "edges. Leave it out.",
        )
    if (marks.get(through[0]), marks.get(through[-1])) != (filled, open):
        return written  # which is refused for a mark that cannot reach its wall
    first, second = (filled, open) if side.value == "left-first" else (open, filled)
    if len(first) - len(second) not in (0, 1):
        raise source.error(
            side.place,
            "the marks take turns in height, so the side named first must have as many as the "
            f"other, or one more. It has {len(first)} to the other’s {len(second)}.",
        )
    return written._replace(order="".join(chain(*zip_longest(first, second, fillvalue=""))))

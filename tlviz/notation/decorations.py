"""Marks, windings, loops and the order of marks: their tokens, and what they make of some edges."""

import re
from collections.abc import Sequence
from itertools import chain, pairwise, zip_longest

from tlviz.engine.diagrams.decorated import wrong_type
from tlviz.engine.diagrams.edges import Edge, checked, edge_between, edges_of, is_propagating
from tlviz.engine.diagrams.marks import (
    BARE,
    DOTS,
    FILLED,
    OPEN,
    RING,
    Decoration,
    keeps_order,
    only,
)
from tlviz.notation.source import Source
from tlviz.notation.spellings import EXTRA, MARKS, WINDING
from tlviz.notation.tree import Tree, parts

_MARK = "|".join(MARKS.values())
_STARTS = "(·*^oA\\●▲▴○◦△▵Δ"  # in plain characters
_STRAY = (
    "a mark stands straight after its edge, and a space after that, as in 1-2• 3-4. "
    "It needs a type that has it."
)
_MARKS = rf"(?:{_MARK})(?:{_MARK})*+(?=[\s,;)\]}}$\"]|\Z)"


def decoration_token(source: Source, place: int, before: Sequence[Tree]) -> tuple[Tree, int] | None:
    """The token that starts here and its end, given the last few that are not blank."""
    text, is_typed = source.text, not source.is_a
    if text[place] in "lrLR" and (found := re.compile(EXTRA).match(text, place)):
        marks = re.compile(_MARKS).match(source.original, found.end()) if found["loop"] else None
        name = "-".join(re.findall("[a-z]+", found[0].lower()))
        value = _signs(marks[0] if marks else "") if found["loop"] else name
        if not is_typed:
            raise wrong_type(f"“{name}”", BARE)
        return Tree("EXTRA", place, value), (marks or found).end()
    if text[place] not in _STARTS:
        return None
    if (token := _after_edge(source, place, before)) or not is_typed:
        return token
    if source.original[place] in "•▲○△":
        raise source.error(place, _STRAY)
    return None


def _after_edge(source: Source, place: int, before: Sequence[Tree]) -> tuple[Tree, int] | None:
    text, is_typed = source.text, not source.is_a
    shape = "".join({"NUMBER": "n", "PRIME": "'", "MINUS": "-"}.get(t.kind, "?") for t in before)
    if not re.search("[n']-n'?$", shape):
        return None
    if found := re.compile(WINDING).match(text, place):
        token = Tree("MARKS", place, source.number(found[2]) * (-1 if found[1] == "-" else 1))
    elif found := re.compile(_MARKS).match(source.original, place):
        # A star or a small circle after a gap, or in type A, is more likely a product.
        if found[0][0] not in "•▲○△" and (text[place - 1] == " " or not is_typed):
            return None
        token = Tree("MARKS", place, _signs(found[0]))
    else:
        return None
    if is_typed:
        return token, found.end()
    is_edge = "'" in shape or re.compile(r"[^()\[\]{}]{0,200}'").match(text, found.end())
    if is_edge and text[place - 1] != " ":
        raise wrong_type("windings" if found[0][0] == "(" else f"mark {token.value[0]}", BARE)
    return None


def _signs(spelt: str) -> str:
    for sign, pattern in MARKS.items():
        spelt = re.sub(pattern, sign, spelt)
    return spelt


def decoration_in(source: Source, tree: Tree, edges: Sequence[Edge]) -> Decoration:
    """What stands on and after the edges of a tree, as it was written."""
    marks, windings, loops, sides = {}, {}, [], []
    for part in parts(tree):
        if part.kind == "MARKED":
            (a, b), own = part.value
            way = 1 if (edge := edge_between(a, b)) == (a, b) else -1
            if isinstance(own, str):
                marks[edge] = own[::way]
            else:
                windings[edge] = own * way
        elif part.kind == "EXTRA" and part.value.endswith("first"):
            sides.append(part)
        elif part.kind == "EXTRA":
            loops.append(RING if part.value == "ring" else part.value)
    if not source.is_a:
        _check_no_stray(source, tree)
    family = source.type.family if source.type else BARE.family
    written = Decoration(family, loops=tuple(loops)).with_marks(marks).with_windings(windings)
    if sides[1:]:
        raise source.error(sides[1].place, "this is a second order. Give only one.")
    return _ordered(source, sides[0], edges, written) if sides else written


def _check_no_stray(source: Source, tree: Tree) -> None:
    """In type A a star or a dot may part two edges. Here it is more likely meant as a mark."""
    leaves = [part for part in parts(tree) if not part.children]
    for leaf, following in pairwise(leaves):
        own = leaf.value[1] if leaf.kind == "MARKED" else leaf.value
        dots = own.count("•") if isinstance(own, str) else 0
        stars = [*re.compile("[*·]").finditer(source.text, leaf.place, following.place)]
        if stars[dots:]:
            raise source.error(stars[dots].start(), _STRAY)


def _ordered(source: Source, side: Tree, edges: Sequence[Edge], written: Decoration) -> Decoration:
    """Filled and open marks take turns in height, starting at the side that is named."""
    if written.family.dots != DOTS:
        raise wrong_type(f"“{side.value}”", written)
    edges = edges_of(checked(edges))
    marks, through = dict(written.marks), [*filter(is_propagating, edges)]
    met = "".join(marks.get(edge, "") for edge in through)
    filled, open = only(FILLED, met), only(OPEN, met)
    is_whole = len(edges) == source.type.strands if source.type else False
    if not (is_whole and keeps_order(edges, written.family) and filled and open):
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

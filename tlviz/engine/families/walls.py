"""Which drawings are basis diagrams. Each condition says what a drawing lacks."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from tlviz.engine.diagrams.decoration import (
    DOTS,
    FILLED,
    OPEN,
    RING,
    TRIANGLES,
    Decoration,
    Wall,
    heights,
    keeps_order,
    only,
    wall_of,
)
from tlviz.engine.diagrams.edges import Edge, clockwise, edge_name, is_propagating
from tlviz.engine.diagrams.strands import DiagramLike
from tlviz.engine.families.rule import odd_columns

SIDES = {FILLED: "left", OPEN: "right"}
_ONE_LOOP = "There must be an even number of dots, or else one dotted loop and no other dot."


def faults(drawing: DiagramLike) -> Iterator[str]:
    """Why a finished drawing, whose marks have merged, is no basis diagram. The first counts."""
    edges, decoration = drawing.edges, drawing.decoration
    family, marks, windings, loops, _ = decoration
    yield from wall_faults(edges, decoration, drawing.strands)
    if all(map(is_propagating, edges)):
        if windings:
            yield "With no cup this is a rotation, and rotations are not in this algebra."
        elif family.dots and (marks or loops):
            yield "The identity has no mark and no loop. Remove them, or draw a cup."
    if keeps_order(edges, family):
        yield from _order_faults(edges, decoration)
    if family.has_four_bond:
        yield from _dot_faults(drawing)
    if family.is_forked and loops and marks:
        yield f"{_ONE_LOOP} Remove the loop, or the other dots."
    if family.is_forked and len(marks) % 2:
        yield f"The number of dots must be even, but it is {len(marks)}. Add one, or remove one."
    yield from loop_faults(edges, decoration)
    if family.is_cyclic and (odd := odd_columns(drawing)):
        advice = "Add a ring, or remove one." if not any(map(is_propagating, edges)) else ""
        yield f"Column {odd[0]} must be crossed an even number of times. {advice}".strip()


def exposed(edges: Sequence[Edge], wall: Wall, strands: int) -> set[Edge]:
    """The edges from which a mark can reach its wall: those that no other edge shuts in."""
    start, around = (0 if wall == FILLED else strands), 2 * strands
    found, reached = set(), -1
    spans = ((sorted((clockwise(n, strands) - start) % around for n in e), e) for e in edges)
    for (first, last), edge in sorted(spans):
        if first > reached:
            found.add(edge)
            reached = last
    return found


def wall_faults(edges: Sequence[Edge], decoration: Decoration, strands: int) -> Iterator[str]:
    for wall, side in SIDES.items():
        marked = [(edge, own[0]) for edge, marks in decoration.marks if (own := only(wall, marks))]
        free = exposed(edges, wall, strands) if marked else set()
        for edge, mark in marked:
            if edge not in free:
                yield (
                    f"The {mark} on {edge_name(edge)} cannot reach the {side} wall without "
                    "crossing an edge. Remove it."
                )
    for face, is_south in ("cups", False), ("caps", True):
        along = (m for (a, b), m in decoration.marks if (a < 0) == (b < 0) == is_south)
        if any(a in OPEN and b in FILLED for a, b in pairwise("".join(along))):
            yield (
                f"Along the {face}, an open mark comes before a filled one, so their ways to the "
                "walls would cross. Put the filled marks first."
            )


def loop_faults(edges: Sequence[Edge], decoration: Decoration) -> Iterator[str]:
    staying = staying_loop(decoration)
    if decoration.family.is_forked and decoration.loops[1:]:
        yield f"{_ONE_LOOP} Remove the other loops."
    for loop in set(decoration.loops):
        if loop != staying:
            yield f"No loop with the marks {loop:.12} occurs in type {decoration.family.title}."
        elif not decoration.family.is_forked and any(map(is_propagating, edges)):
            name = RING if loop == RING else f"{loop} loop"
            yield f"A {name} would cross the propagating edges. It needs cups and caps alone."


def staying_loop(decoration: Decoration) -> str:
    """The one kind of loop that a basis diagram can have, if there is one."""
    family = decoration.family
    return (
        RING if family.is_cyclic else "•" if family.is_forked else TRIANGLES * (family.dots == DOTS)
    )


def end_dots(edge: Edge, dots: str, strands: int) -> tuple[str, str]:
    """The dot that belongs next to each of an edge's nodes."""
    a, b = ({1: dots[:1], strands: dots[1:]}.get(abs(node), "") for node in edge)
    return a, b


def order_dots(edges: Sequence[Edge], strands: int) -> tuple[str, str]:
    """With one cup, the dots that belong at the top and at the bottom of the order."""
    cup, cap = ("".join(end_dots(e, DOTS, strands)) for e in edges if not is_propagating(e))
    return cup, cap


def has_ends(marks: str, first: str, last: str) -> bool:
    """Whether marks are triangles between these dots. Two like dots may merge, or both be missing.

    >>> has_ends("•△•", "•", "•"), has_ends("▲", "•", "•"), has_ends("▲", "•", "")
    (True, True, False)
    """
    if first and first == last and marks in ("", wall_of(first)[1]):
        return True
    return marks == first + marks.replace("•", "").replace("○", "") + last


def _dot_faults(drawing: DiagramLike) -> Iterator[str]:
    family, marks = drawing.decoration.family, dict(drawing.decoration.marks)
    is_ordered = keeps_order(drawing.edges, family)
    for edge in drawing.edges:
        own, name = marks.get(edge, ""), edge_name(edge)
        dots = end_dots(edge, family.dots, drawing.strands)
        if is_ordered and is_propagating(edge):
            continue
        if is_ordered and own != "".join(dots):
            wanted = f"have {''.join(dots)} and no other mark" if any(dots) else "have no mark"
            yield f"With only one cup, {name} must {wanted}."
        elif not has_ends(own, *dots):
            yield _end_fault(name, *dots)


def _end_fault(name: str, first: str, last: str) -> str:
    if not first + last:
        return (
            f"The edge {name} can have triangles, but no dot: a dot stands only by a corner node."
        )
    if first == last:
        return (
            f"The edge {name} must have no mark, one {wall_of(first)[1]}, or {first} at each end."
        )
    ends = " and ".join(f"{dot} by its {SIDES[wall_of(dot)]} corner node" for dot in first + last)
    return f"The edge {name} must have {ends}, and no other dot."


def _order_faults(edges: Sequence[Edge], decoration: Decoration) -> Iterator[str]:
    order, (first, last) = heights(decoration), order_dots(edges, len(edges))
    if only(FILLED, order) and only(OPEN, order) and not decoration.order:
        yield "With one cup, say which mark is the highest: add left-first or right-first."
    if not has_ends(order, first, last):
        top = f"start with {first}, as the cup has it, then " if first else ""
        bottom = f", and end with a {last} of their own, as the cap has it" if last else ""
        yield (
            f"With one cup, the marks on the propagating edges must, from the top, {top}"
            f"be triangles{bottom}. Here they are {f'{order:.12}' or 'missing'}."
        )

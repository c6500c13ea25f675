"""The marks and loops that can be put on a drawing, and the dots that it must have."""

from collections.abc import Iterator

from tlviz.engine.diagrams.decoration import (
    FILLED,
    OPEN,
    Decoration,
    heights,
    keeps_order,
    merged,
    only,
    wall_of,
)
from tlviz.engine.diagrams.edges import Edge, is_propagating
from tlviz.engine.diagrams.strands import DiagramLike
from tlviz.engine.families.walls import (
    end_dots,
    has_ends,
    loop_faults,
    order_dots,
    staying_loop,
    wall_faults,
)


def is_ordered(drawing: DiagramLike) -> bool:
    edges = drawing.edges
    return len(edges) == drawing.strands and keeps_order(edges, drawing.decoration.family)


def _is_identity(drawing: DiagramLike) -> bool:
    return len(drawing.edges) == drawing.strands and all(map(is_propagating, drawing.edges))


def sets_order(drawing: DiagramLike, edge: Edge) -> bool:
    """Whether the edge's marks are chosen with those at the other wall, as an order in height."""
    through = [*filter(is_propagating, drawing.edges)]
    return is_ordered(drawing) and edge in (through[0], through[-1])


def marks_on(drawing: DiagramLike, edge: Edge) -> str:
    if sets_order(drawing, edge):
        return heights(drawing.decoration)
    return dict(drawing.decoration.marks).get(edge, "")


def marked(drawing: DiagramLike, edge: Edge, marks: str) -> Decoration:
    decoration = drawing.decoration
    if sets_order(drawing, edge):
        return decoration.with_order(drawing.edges, marks)
    return decoration.with_marks(dict(decoration.marks) | {edge: marks})


def offered(drawing: DiagramLike, edge: Edge) -> list[str]:
    """What can stand on an edge. Where there is no end to that, up to two marks more or fewer."""
    k, edges, decoration = drawing.strands, drawing.edges, drawing.decoration
    if _is_identity(drawing) or not decoration.family.dots:
        return [""]
    # Faults elsewhere are no reason to refuse a mark here.
    others = {*wall_faults(edges, marked(drawing, edge, ""), k)}
    if decoration.family.is_forked:
        options = ["", "•"][: 1 if decoration.loops else 2]
    else:
        options = [*_between_dots(drawing, edge, len(marks_on(drawing, edge)))]
    fitting = [m for m in options if {*wall_faults(edges, marked(drawing, edge, m), k)} <= others]
    return fitting or options[:1]


def _dots(drawing: DiagramLike, edge: Edge) -> tuple[str, str]:
    if sets_order(drawing, edge):
        return order_dots(drawing.edges, drawing.strands)
    return end_dots(edge, drawing.decoration.family.dots, drawing.strands)


def _between_dots(drawing: DiagramLike, edge: Edge, size: int) -> Iterator[str]:
    """The marks that have the right dots and cannot merge, the shortest first."""
    first, last = _dots(drawing, edge)
    if is_ordered(drawing) and not sets_order(drawing, edge):
        yield first + last
        return
    walls = [*map(wall_of, drawing.decoration.family.dots)]
    triangles = "".join(wall[1] for wall in walls) * (size + 3)
    lengths = sorted({0, *range(max(0, size - 4), size + 3)})
    runs = [triangles[start : start + n] for n in lengths for start in range(len(walls))]
    options = {*runs, *(first + run + last for run in runs)}
    fitting = sorted((m for m in options if merged(m) == m and has_ends(m, first, last)), key=_rank)
    yield from (m for m in fitting if m == fitting[0] or abs(len(m) - size) <= 2 or len(m) < 4)


def _rank(marks: str) -> tuple[int, bool]:
    return len(marks), marks[:1] in OPEN


def settled(drawing: DiagramLike) -> Decoration:
    """The decoration after an edit, with the dots put right. Triangles stay if they can."""
    before = drawing.decoration
    if not before.family.has_four_bond:
        return before
    marks = {edge: merged(own) for edge, own in before.marks}
    order = None
    for edge in drawing.edges:
        if not sets_order(drawing, edge):
            marks[edge] = _nearest(drawing, edge, marks.get(edge, ""))
        elif order is None:
            order = _nearest(drawing, edge, marks_on(drawing, edge))
    decoration = before.with_marks(marks)._replace(order="")
    return decoration if order is None else decoration.with_order(drawing.edges, order)


def _nearest(drawing: DiagramLike, edge: Edge, marks: str) -> str:
    def distance(option: str) -> tuple[int, bool]:
        gaps = (option.count(wall[1]) - only(wall, marks).count(wall[1]) for wall in (FILLED, OPEN))
        return sum(map(abs, gaps)), option != marks

    return min(_between_dots(drawing, edge, len(marks)), key=distance)


def with_loops(drawing: DiagramLike, more: int) -> Decoration | None:
    """The decoration with one more or one fewer of the loops that stay, if that can be."""
    decoration, edges = drawing.decoration, drawing.edges
    loop, count = staying_loop(decoration), len(decoration.loops) + more
    result = decoration._replace(loops=(loop,) * count)
    if not loop or count < 0 or (more > 0 and any(loop_faults(edges, result))):
        return None
    if decoration.family.is_forked and more > 0:
        return None if count > 1 or _is_identity(drawing) else result._replace(marks=())
    return result

"""The factorization in types B, D, affine A and affine C: pull the marks, then shade.

The rule is checked, and not proved. `docs/types.md` states it.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate, chain, cycle, pairwise

from tlviz.engine.diagrams.cylinder import unrolled
from tlviz.engine.diagrams.decoration import FILLED, RING, TRIANGLES
from tlviz.engine.diagrams.diagram import Diagram, unchecked
from tlviz.engine.diagrams.edges import is_propagating
from tlviz.engine.diagrams.strands import DiagramLike
from tlviz.engine.diagrams.types import BAR, CoxeterType
from tlviz.engine.families.alternating import Rows, alternating_rows


def rows_by_rule(diagram: Diagram) -> Rows:
    type, decoration = diagram.type, diagram.decoration
    if decoration.order:
        return tuple(zip(chain.from_iterable(_chain(diagram))))
    crossings, ways = _crossings(diagram)
    columns = [i for i in type.columns if crossings[i]]
    detours = dict(detour(columns, wall, type) for wall in bulges(diagram))
    rows = alternating_rows(crossings, ways, detours)
    if type.family.is_forked and not detours:
        firsts = cycle((BAR, 1) if (diagram.edges[0], "•") in decoration.marks[:1] else (1, BAR))
        return tuple((next(firsts), *row[1:]) if row[0] == 1 else row for row in rows)
    return rows


def letter_count(drawing: DiagramLike) -> int:
    """The number of letters that the pulled picture gives, found without making them."""
    if drawing.decoration.order and len(drawing.edges) == drawing.strands:
        return sum(map(len, _chain(drawing)))
    return sum(_crossings(drawing)[0][1:]) // 2


def odd_columns(drawing: DiagramLike) -> list[int]:
    return [i for i, count in enumerate(_crossings(drawing)[0][:-1]) if count % 2]


def bulges(drawing: DiagramLike) -> list[int]:
    """The columns at whose wall stands a mark that pulling cannot move."""
    (family, marks, _, loops, order), k = drawing.decoration, drawing.strands
    if family.is_forked:
        return [1] * len(loops)
    lone = {1: ((1, -1), "▲"), k - 1: ((k, -k), "△")}
    return [column for column, marked in lone.items() if marked in marks and not order]


def without_bulges(diagram: Diagram) -> Diagram:
    decoration, walls = diagram.decoration, bulges(diagram)
    if decoration.family.is_forked:
        return unchecked(diagram.edges, decoration._replace(loops=()))
    lone = [(1, -1) if wall == 1 else (wall + 1, -wall - 1) for wall in walls]
    return unchecked(
        diagram.edges, decoration.with_marks(dict(decoration.marks) | dict.fromkeys(lone, ""))
    )


def _crossings(drawing: DiagramLike) -> tuple[list[int], list[int]]:
    """How often each column is crossed, and the way in which the path from each node sets out.

    Columns 0 and k are the same column of the cylinder, or else the empty margins of the box.
    """
    k, decoration = drawing.strands, drawing.decoration
    marks, windings = dict(decoration.marks), dict(decoration.windings)
    walls = {"•": 1} if decoration.family.is_forked else {"▲": 1, "△": k}
    changes, ways, rounds = [0] * (k + 1), [0] * (k + 1), 0
    for edge in drawing.edges:
        a, b = edge
        if a == -b and edge not in marks and edge not in windings:
            continue
        first, last = unrolled(edge, windings.get(edge, 0), k)
        lines = [first, *filter(None, map(walls.get, marks.get(edge, ""))), last]
        steps = [there - here for here, there in pairwise(lines) if here != there]
        for here, step in zip(accumulate(steps, initial=first), steps, strict=False):
            near, start = divmod(min(here, here + step) - 1, k)
            far, stop = divmod(max(here, here + step) - 1, k)
            changes[start + 1] += 1
            changes[stop + 1] -= 1
            rounds += far - near
        if steps and a > 0:
            ways[a] = 1 if steps[0] > 0 else -1
        if steps and b > 0:
            ways[b] = -1 if steps[-1] > 0 else 1
    changes[0] = rounds + decoration.loops.count(RING)
    changes[1] += 2 * decoration.loops.count(TRIANGLES)
    changes[k] -= 2 * decoration.loops.count(TRIANGLES)
    return [*accumulate(changes)], ways


def _walk(start: int, stop: int) -> range:
    """The columns that are entered on the way from one to another."""
    step = 1 if stop > start else -1
    return range(start + step, stop + step, step)


def detour(letters: Sequence[int], wall: int, type: CoxeterType) -> tuple[int, Rows]:
    """The letter nearest to a wall, and the rows that replace it: to the wall and back."""
    j = min(letters, key=lambda s: abs(s - wall))
    turn = (BAR, 1) if type.family.is_forked else (wall,)
    return j, (*zip([j, *_walk(j, wall)][:-1]), turn, *zip(_walk(wall, j)))


def _chain(drawing: DiagramLike) -> Iterator[Sequence[int]]:
    """From the cup to the wall of each mark in turn, and on to the cap."""
    cup, cap = (abs(edge[0]) for edge in drawing.edges if not is_propagating(edge))
    walls = (1 if mark in FILLED else drawing.strands - 1 for mark in drawing.decoration.order)
    yield [cup]
    for here, there in pairwise(chain([cup], walls, [cap])):
        yield _walk(here, there)

"""The rule of types B, D, affine A and affine C: pull the marks, then shade.

`docs/types.md` states it. Line i joins node i to i′, and column i lies between lines i and i + 1.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import accumulate, pairwise

from tlviz.engine.coxeter.heap import rows_of
from tlviz.engine.coxeter.word import Rows, Word
from tlviz.engine.diagrams.decoration import RING, Decoration, DiagramLike
from tlviz.engine.diagrams.diagram import Diagram, Product
from tlviz.engine.diagrams.edges import Edge, unrolled
from tlviz.engine.diagrams.family import Family
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.families.alternating import alternating_rows
from tlviz.engine.families.stacking import stacked

Path = list[int]  # the lines on which a pulled strand starts, turns and ends


class PulledFamily(Family):
    """A family whose decoration lies along its edges, and which this rule factors."""

    def pulled_to(self, strands: int) -> Mapping[str, int]:
        """The line to which each mark is pulled. Other marks stay where they are."""
        return {}

    def bulges(self, drawing: DiagramLike) -> list[int]:
        """The columns, each by a wall, beside which stands a mark that pulling cannot move."""
        return []

    def without_bulges(self, diagram: Diagram) -> Diagram:
        return diagram

    def word_product(self, word: Word, type: CoxeterType) -> Product:
        return self.simplified(type, *self.stacked(word, type))

    def stacked(self, word: Word, type: CoxeterType) -> tuple[tuple[Edge, ...], Decoration]:
        """A word's product before it is simplified."""
        return stacked(word, type)

    def rule(self, diagram: Diagram) -> Rows:
        paths = self._edge_paths(diagram)
        # 1. A column has half as many blocks as the paths have crossings of it.
        crossings = _crossings([*paths.values(), *self._loop_paths(diagram)], diagram.strands)
        blocks = [count // 2 for count in crossings]
        # 2. The blocks of two neighbouring columns alternate in height.
        pairs = _higher_and_lower(paths, blocks)
        # 3. A bulge replaces the letter j that is nearest to its wall, which occurs once.
        letters = tuple(column for column, count in enumerate(blocks) if count)
        words = (detour(letters, wall, diagram.type) for wall in self.bulges(diagram))
        detours = {j: rows_of(word, diagram.type.graph) for j, word in words}
        rows = alternating_rows(blocks, pairs, heights={j: len(detours[j]) for j in detours})
        for j in detours:
            rows = tuple(_replaced(rows, j, iter(detours[j])))
        return rows

    def letter_count(self, drawing: DiagramLike) -> int:
        return sum(self.crossings(drawing)) // 2

    def crossings(self, drawing: DiagramLike) -> list[int]:
        """How often the pulled picture crosses each of the columns 0 … k − 1."""
        paths = [*self._edge_paths(drawing).values(), *self._loop_paths(drawing)]
        return _crossings(paths, drawing.strands)

    def _edge_paths(self, drawing: DiagramLike) -> dict[Edge, Path]:
        """From an edge's first node, through the line of each pulled mark, to its second node."""
        k, line_of = drawing.strands, self.pulled_to(drawing.strands)
        marks, paths = dict(drawing.decoration.marks), {}
        for edge, winding in drawing.decoration.windings_of(drawing.edges).items():
            first, last = unrolled(edge, winding, k)
            turns = [line_of[mark] for mark in marks.get(edge, "") if mark in line_of]
            paths[edge] = [first, *turns, last]
        return paths

    def _loop_paths(self, drawing: DiagramLike) -> Iterator[Path]:
        k, line_of = drawing.strands, self.pulled_to(drawing.strands)
        for loop in drawing.decoration.loops:
            yield [1, 1 + k] if loop == RING else [line_of[mark] for mark in loop + loop[0]]


def _crossings(paths: Iterable[Path], strands: int) -> list[int]:
    """A path may be very long, so only the ends of its runs are noted, and then summed up."""
    changes = [0] * strands  # how many more crossings each column has than the one before
    for path in paths:
        for here, there in pairwise(path):
            first_turn, start = divmod(min(here, there), strands)
            last_turn, stop = divmod(max(here, there), strands)
            changes[start] += 1
            changes[stop] -= 1
            changes[0] += last_turn - first_turn  # each time that the run goes on into column 0
    return list(accumulate(changes))


def _higher_and_lower(paths: Mapping[Edge, Path], blocks: list[int]) -> Iterator[tuple[int, int]]:
    """Across line i, the column into which the path from north node i sets out is the higher."""
    for (first, second), path in paths.items():
        for node, lines in (first, path), (second, path[::-1]):
            left, right = node - 1, node % len(blocks)
            if node > 0 and blocks[left] and blocks[right]:
                goes_right = next((line for line in lines if line != lines[0]), 0) > lines[0]
                yield (right, left) if goes_right else (left, right)


def _replaced(rows: Rows, j: int, replacements: Iterator[Word]) -> Iterator[Word]:
    """The rows, with the next of the replacements in the place of each j."""
    for row in rows:
        yield tuple(sorted({*row} - {j} | {*next(replacements)})) if j in row else row


def walk(start: int, stop: int) -> range:
    """The columns that are entered on the way from one column to another."""
    step = 1 if stop > start else -1
    return range(start + step, stop + step, step)


def detour(word: Word, wall: int, type: CoxeterType) -> tuple[int, Word]:
    """The letter j nearest to a wall's column, and what a bulge makes of it: there and back.

    >>> from tlviz.engine.diagrams.types import named_type
    >>> detour((3, 4), 1, named_type("D5"))
    (3, (3, 2, -1, 1, 2, 3))
    """
    j = min(set(word), key=lambda s: abs(s - wall))
    back = tuple(walk(wall, j))
    return j, (*reversed(back), *type.generators_in(wall), *back)

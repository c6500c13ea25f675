"""The slow ways to a bracket, in which every term has a picture.

Each crossing is smoothed in two ways: σ = A + A⁻¹d, and σ⁻¹ = A⁻¹ + Ad.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tlviz.engine.diagrams.diagram import Diagram, closed_loops, concatenate, identity, simple
from tlviz.engine.knots.bracket import Laurent
from tlviz.engine.knots.braid import Braid
from tlviz.engine.work import charge

Point = tuple[int, int]  # a level between the rows, from 0 at the top, and a place along it


class Piece(NamedTuple):
    """Part of a strand, within one row."""

    row: int
    ends: tuple[Point, Point]
    is_under: bool = False


def pieces(braid: Braid, turns: Sequence[bool] | None = None) -> list[Piece]:
    """The pieces of a braid, or of the state that has a cup and a cap in each row that `turns`."""
    charge(60 * len(braid.word) * braid.strands)  # with the drawing of each piece
    found = []
    for row, letter in enumerate(braid.word or (0,)):  # an empty braid has one plain row
        i, below = abs(letter), row + 1
        is_plain = letter == 0 or (turns is not None and not turns[row])
        vertical = (j for j in range(1, braid.strands + 1) if is_plain or j not in (i, i + 1))
        found += [Piece(row, ((row, j), (below, j))) for j in vertical]
        if is_plain:
            continue
        if turns is None:
            found.append(Piece(row, ((row, i), (below, i + 1)), is_under=letter > 0))
            found.append(Piece(row, ((row, i + 1), (below, i)), is_under=letter < 0))
        else:
            found += [Piece(row, ((level, i), (level, i + 1))) for level in (row, below)]
    return found


def curves(pieces: Sequence[Piece], strands: int) -> dict[Point, int]:
    """For each point, the number of its curve in the closure."""
    last, neighbours = pieces[-1].row + 1, defaultdict(list)
    arcs = [((0, i), (last, i)) for i in range(1, strands + 1)]
    for a, b in [*arcs, *(piece.ends for piece in pieces)]:
        neighbours[a].append(b)
        neighbours[b].append(a)
    numbers: dict[Point, int] = {}
    # The generator is lazy, so it skips the points that earlier curves have reached.
    for number, start in enumerate(point for point in neighbours if point not in numbers):
        waiting = [start]
        while waiting:
            numbers[point := waiting.pop()] = number
            waiting += (other for other in neighbours[point] if other not in numbers)
    return numbers


class State(NamedTuple):
    """One way to smooth every crossing. It adds A^power δ^(loops − 1) to the bracket."""

    turns: tuple[bool, ...]  # for each crossing, whether it becomes a cup and a cap
    power: int
    loops: int

    @staticmethod
    def at(index: int, braid: Braid) -> "State":
        """The state whose turns are the binary digits of `index`."""
        turns = tuple(bool((index >> bit) & 1) for bit in reversed(range(len(braid.word))))
        crossings = zip(braid.word, turns, strict=True)
        power = sum(1 if (letter > 0) != is_turned else -1 for letter, is_turned in crossings)
        numbers = curves(pieces(braid, turns), braid.strands)
        return State(turns, power, loops=max(numbers.values()) + 1)


def element_of(braid: Braid) -> dict[Diagram, Laurent]:
    """The braid in the algebra, at δ = −A² − A⁻²."""
    terms = {identity(braid.strands): {0: 1}}
    for letter in braid.word:
        generator, sign = simple(abs(letter), braid.strands), 1 if letter > 0 else -1
        totals: defaultdict[Diagram, Counter[int]] = defaultdict(Counter)
        for diagram, coefficient in terms.items():
            charge(60 + 4 * len(coefficient))
            product, loops, _ = concatenate(diagram, generator)
            if loops:  # then the product is the same diagram, and A + A⁻¹δ is −A⁻³
                totals[diagram].update({n - 3 * sign: -c for n, c in coefficient.items()})
            else:
                totals[diagram].update({n + sign: c for n, c in coefficient.items()})
                totals[product].update({n - sign: c for n, c in coefficient.items()})
        terms = {d: kept for d, total in totals.items() if (kept := _nonzero(total))}
    return terms


def by_loops(element: Mapping[Diagram, Laurent]) -> dict[int, Laurent]:
    """For each number of loops, the total coefficient of the diagrams that close to as many."""
    totals: defaultdict[int, Counter[int]] = defaultdict(Counter)
    for diagram, coefficient in element.items():
        charge(100 + 4 * len(coefficient))
        totals[len(closed_loops(diagram))].update(coefficient)
    return {n: kept for n in sorted(totals, reverse=True) if (kept := _nonzero(totals[n]))}


def _nonzero(total: Mapping[int, int]) -> Laurent:
    return {power: total[power] for power in sorted(total) if total[power]}

"""Kauffman's bracket and the Jones polynomial, from the traces of a braid on link states.

With σ = A + A⁻¹d and δ = −A² − A⁻², the closure is worth the sum over t of [t + 1] times the
trace on the states with t through strands. The bracket is that over δ.

Take the factor A from each σ and A⁻¹ from each inverse, and write x = A⁻². Then σ^±1 is 1 + x^±1 d.
It changes only the rows of states that have its cup: such a row becomes −x^±2 times itself, plus
x^±1 times the rows of the other states that d sends to it. Those have the opposite `_parity`. So
scale the odd rows by x and the odd columns by 1/x, which keeps the trace, and only y = x² is left.

Each row is one integer. Its entries lie side by side, and each is a polynomial packed at
y = 2^width. A crossing then costs one shift and a few additions for each row that it changes.
"""

from functools import cache
from typing import NamedTuple

from tlviz.engine.algebra.braid import Braid
from tlviz.engine.algebra.packing import unpacked
from tlviz.engine.algebra.states import LinkState, act, all_states
from tlviz.engine.diagrams.basis import catalan, propagating_numbers
from tlviz.engine.diagrams.diagram import simple
from tlviz.engine.limits import BRACKET

Laurent = dict[int, int]  # the coefficients that are not zero, by power
Jones = dict[float, int]  # its powers may be halves, which floats hold exactly


class _Tables(NamedTuple):
    columns: list[tuple[int, range]]  # for each number of through strands, its rows
    # For each generator: a row with its cup, its parity, and the other rows that are sent to it.
    changes: list[list[tuple[int, int, list[int]]]]


def _parity(state: LinkState) -> int:
    """That of the squares under the state's path, of which a generator moves an odd number."""
    return sum(state.path) // 2 % 2


@cache
def _tables(strands: int) -> _Tables:
    states: list[LinkState] = []
    columns, changes = [], list[list[tuple[int, int, list[int]]]]([[]])
    for through in propagating_numbers(strands):
        own = all_states(strands, through)
        columns.append((through, range(len(states), len(states) + len(own))))
        states += own
    for i in range(1, strands):
        sources: dict[LinkState, list[int]] = {s: [] for s in states if (i, i + 1) in s.cups}
        generator = simple(i, strands)
        for row, state in enumerate(states):
            image, loops, lost = act(generator, state)
            if not (loops or lost):
                sources[image].append(row)
        changes.append([(states.index(s), _parity(s), rows) for s, rows in sources.items()])
    return _Tables(columns, changes)


def bracket(braid: Braid) -> Laurent:
    """
    >>> bracket(Braid((1, 1, 1), 2))
    {-7: 1, -3: -1, 5: -1}
    """
    word, k = braid
    n, inverses = len(word), len([letter for letter in word if letter < 0])
    # No coefficient overflows. A crossing sends a state to at most two, each times ±(a power of
    # x), so the sizes of all the coefficients in one column add up to at most 2^n. Those of
    # [t + 1] add up to t + 1, and the sum of t + 1 over all states is 2^k. So those of the closure
    # add up to at most 2^(n + k). Dividing by 1 + y takes partial sums, which are no larger.
    width = n + k + 2
    # A crossing moves a power of y by at most one, so from y^inverses all stay within 0 … n.
    entry = (n + 1) * width
    BRACKET.check(n * catalan(k) * entry >> 20)
    columns, changes = _tables(k)
    one = 1 << inverses * width
    rows = [one << entry * column for _, own in columns for column in range(len(own))]
    for letter in word:
        for row, is_odd, sources in changes[abs(letter)]:
            total = 0
            for source in sources:
                total += rows[source]
            if letter > 0:
                rows[row] = total - rows[row] << width if is_odd else total - (rows[row] << width)
            else:
                rows[row] = total - (rows[row] >> width) if is_odd else total - rows[row] >> width
    # [t + 1] is (−x)^−t (1 + y + … + y^t). The factor (−x)^−k is left out of all of them.
    y, half, mask, closure = 1 << width, 1 << entry - 1, (1 << entry) - 1, 0
    for through, own in columns:
        trace = 0
        for column, row in enumerate(own):
            # Rounding takes back what the entries under this one have borrowed from it.
            trace += ((2 * rows[row] >> entry * column) + 1 >> 1) + half & mask
        trace -= half * len(own)
        closure += trace * ((y << through * width) // (y - 1)) << (k - through) // 2 * width
    # δ is (−x)⁻¹ (1 + y). What was taken out is A^writhe y^−inverses (−x)^(1 − k).
    highest = n + 2 * inverses + 2 * (k - 1)
    coefficients = unpacked(closure // (y + 1) * (-1) ** (k - 1), width)
    return {highest - 4 * j: c for j, c in reversed([*enumerate(coefficients)]) if c}


def normalized(bracket: Laurent, writhe: int) -> Jones:
    """(−A³)^−writhe times a bracket, at t = A⁻⁴."""
    sign = -1 if writhe % 2 else 1
    quarters = ((3 * writhe - power, c) for power, c in reversed(bracket.items()))
    return {n / 4 if n % 4 else n // 4: sign * c for n, c in quarters}


def jones(braid: Braid) -> Jones:
    """
    >>> jones(Braid((1, 1, 1), 2)), jones(Braid((), 2))
    ({1: 1, 3: 1, 4: -1}, {-0.5: -1, 0.5: -1})
    """
    return normalized(bracket(braid), braid.writhe)

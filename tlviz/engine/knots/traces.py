"""The trace of a braid on one module of link states.

Take the factor A from each σ and A⁻¹ from each inverse, and write x = A⁻². Then σ^±1 is 1 + x^±1 d.
It changes only the rows of states that have its cup: such a row becomes −x^±2 times itself, plus
x^±1 times the rows of the other states that d sends to it. Those have the opposite `_parity`. So
scale the odd rows by x and the odd columns by 1/x, which keeps the trace, and only y = x² is left.

Each row is one integer, whose digits are its coefficients: those of the lowest power of y for every
column, then those of the next, and so on. A crossing then costs one shift and a few additions for
each row that it changes. Most coefficients are far smaller than they could be, so the digits start
narrow, and are checked as the work goes on.

No digit overflows. A crossing sends a state to at most two, each times ±(a power of x). So after
m more crossings, a coefficient is a signed sum of at most 2^m old ones from each of the `size`
rows. At the start only one row has anything in a column, so m may be width − 2. Later, `_unused`
shows that no coefficient passes 2^bits, where 2^bits · 2^m · size < 2^(width − 2).
"""

from functools import cache

from tlviz.engine.algebra.packing import unpacked
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import simple
from tlviz.engine.link_states.state import LinkState, act, all_states

NARROWEST = 40  # bits in a digit, which is enough for most braids of 100 crossings

Trace = tuple[int, list[int]]  # the lowest power of y, and the coefficients from there up
Changes = list[tuple[int, int, list[int]]]  # rows, each with its parity and those sent to it


def _parity(state: LinkState) -> int:
    """That of the squares under the state's path, of which a generator moves an odd number."""
    return sum(state.path) // 2 % 2


@cache
def _module(strands: int, through: int) -> tuple[int, dict[int, Changes]]:
    """Its size, and the rows that each letter changes."""
    states, changes = all_states(strands, through), {}
    for i in range(1, strands):
        sources: dict[LinkState, list[int]] = {s: [] for s in states if (i, i + 1) in s.cups}
        for row, state in enumerate(states):
            image, loops, lost = act(simple(i, strands), state)
            if not (loops or lost):
                sources[image].append(row)
        changes[i] = changes[-i] = [
            (states.index(s), _parity(s), own) for s, own in sources.items()
        ]
    return len(states), changes


def trace(word: Word, strands: int, through: int) -> Trace:
    width = NARROWEST
    while (found := _attempt(word, *_module(strands, through), min(width, len(word) + 2))) is None:
        width *= 2
    return found


def _attempt(word: Word, size: int, changes: dict[int, Changes], width: int) -> Trace | None:
    """None, if the digits prove too narrow."""
    y, lowest, stretch = size * width, 0, width // 5
    rows = [1 << column * width for column in range(size)]
    letters, word, unused = word[: width - 2], word[width - 2 :], 0
    while letters:
        # Each inverse may lower a power by one, and must find zeros there to shift out.
        lowest -= (room := len([letter for letter in letters if letter < 0]) - unused)
        rows = [row << room * y if room >= 0 else row >> -room * y for row in rows]
        for letter in letters:
            for row, is_odd, sources in changes[letter]:
                total, own = 0, rows[row]
                for source in sources:
                    total = total + rows[source] if total else rows[source]
                if letter > 0:
                    rows[row] = (total - own) << y if is_odd else total - (own << y)
                else:
                    rows[row] = total - (own >> y) if is_odd else (total - own) >> y
        letters, word = word[:stretch], word[stretch:]
        if letters:
            digits = _unused(rows, width, bits=width - 2 - stretch - size.bit_length())
            if digits is None:
                return None
            unused = digits // size
    # Adding half to every digit keeps each from borrowing, so that the diagonal can be cut out.
    length = (max(map(int.bit_length, rows)) // y + 1) * y
    halves, ones = _ones(length, width) << width - 1, _ones(length, y)
    first, total = (ones << width) - ones, -size * ones << width - 1
    for column, row in enumerate(rows):
        total += (row + halves) >> column * width & first
    return lowest, unpacked(total, y)


def _ones(length: int, width: int) -> int:
    """The number of this length whose every digit is 1."""
    ones, done = 1, width
    while done < length:
        ones, done = ones | ones << done, 2 * done
    return ones & (1 << length) - 1


def _unused(rows: list[int], width: int, bits: int) -> int | None:
    """How many of the lowest digits are zero in every row. None, if any digit passes 2^bits."""
    ones, seen = _ones(max(map(int.bit_length, rows)) + 1, width), 0
    halves = ones << bits
    for row in rows:
        seen |= (row + halves) ^ halves
    if seen & ~(2 * halves - ones):
        return None
    return ((seen & -seen).bit_length() - 1) // width

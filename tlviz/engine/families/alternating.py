"""The heap in which the blocks of neighbouring columns take turns, in O(k + letters).

A block comes after one block of each neighbouring column. So each block signals to those columns.
A column answers the last signal that it waits for with its own number, and any other with 0. The
answers to one row are then the next row.
"""

from collections.abc import Iterator, Mapping
from itertools import chain, cycle, filterfalse, islice

from tlviz.engine.coxeter.word import Word

Rows = tuple[Word, ...]


def alternating_rows(crossings: list[int], ways: list[int], detours: Mapping[int, Rows]) -> Rows:
    """Across line i, the column that `ways[i]` points to has the highest block.

    Columns 0 and k are one column of the cylinder. A detour replaces a column's one block.
    """
    k = len(crossings) - 1
    answers: list[Iterator[int]] = [cycle([0])] * (k + 2)
    row = []
    for i in (i for i in range(1, k + 1) if crossings[i]):
        sides = bool(crossings[i - 1]), bool(crossings[i % k + 1])
        waits = (sides[0] and ways[i] < 0) + (sides[1] and ways[i % k + 1] > 0)
        turn = [0] * (sum(sides) - 1) + [i]
        own = islice(cycle(turn), len(turn) - waits, len(turn) * (crossings[i] // 2))
        answers[i] = chain(own, answers[i])
        row += [i] * (not waits)
    answers[0], answers[k + 1] = answers[k], answers[1]
    signals: list[tuple[Iterator[int], ...]] = [(), *zip(answers, answers[2:], strict=False)]
    # Each further row of a detour gets a number past k, and passes the signal on to the next.
    standing_for: dict[int, Word] = {}
    for j, (first, *rest) in detours.items():
        standing_for[j] = first
        for letters in reversed(rest):
            standing_for[len(signals)] = letters
            signals.append(signals[j])
            signals[j] = (iter([len(signals) - 1]),)
    rows = []
    while row:
        if standing_for and (special := standing_for.keys() & row):
            own_letters = filterfalse(special.__contains__, row)
            rows.append(tuple(sorted(chain(own_letters, *map(standing_for.__getitem__, special)))))
        else:
            rows.append((0, *row[:-1]) if row[-1] == k else tuple(row))
        row = sorted(filter(None, map(next, chain.from_iterable(map(signals.__getitem__, row)))))
    return tuple(rows)

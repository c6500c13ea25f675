"""The heap in which the blocks of neighbouring columns alternate in height."""

from collections.abc import Iterable, Mapping, Sequence

from tlviz.engine.coxeter.word import Rows


def alternating_rows(
    blocks: Sequence[int], pairs: Iterable[tuple[int, int]], heights: Mapping[int, int]
) -> Rows:
    """The rows of the heap, in O(k + letters).

    Column i has `blocks[i]` blocks. Each pair is two neighbouring columns that both have blocks,
    and the first of the two has the highest. A column in `heights` has one block, which fills so
    many rows.

    This is Kahn's algorithm: a block is placed once the blocks above it in the neighbouring
    columns are. Since the columns alternate, there is one of those in each neighbour.

    >>> alternating_rows([0, 1, 2, 1], [(2, 1), (2, 3)], {})
    ((2,), (1, 3), (2,))
    >>> alternating_rows([0, 1, 2, 1], [(2, 1), (2, 3)], {1: 2})
    ((2,), (1, 3), (1,), (2,))
    """
    unplaced = [heights.get(column, count) for column, count in enumerate(blocks)]
    neighbours: list[list[int]] = [[] for _ in blocks]
    waits_for = [0] * len(blocks)  # how many neighbours must place a block before this column does
    for higher, lower in pairs:
        neighbours[higher].append(lower)
        neighbours[lower].append(higher)
        waits_for[lower] += 1

    rows = []
    row = [column for column, count in enumerate(blocks) if count and not waits_for[column]]
    while row:
        rows.append(tuple(row))
        row = []
        for column in rows[-1]:
            unplaced[column] -= 1
            if column in heights and unplaced[column]:
                row.append(column)  # the same block goes on
                continue
            waits_for[column] = len(neighbours[column])
            for neighbour in neighbours[column]:
                waits_for[neighbour] -= 1
                if not waits_for[neighbour] and unplaced[neighbour]:
                    row.append(neighbour)
        row.sort()
    return tuple(rows)

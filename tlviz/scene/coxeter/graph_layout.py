"""A graph laid out in the plane, with its vertices about as far apart as they are along its edges.

This is stress majorization, started from classical scaling. The libraries' versions need NumPy,
which the static site does not have.
"""

from collections.abc import Mapping
from itertools import product
from math import hypot, inf, sin, sqrt
from operator import mul
from statistics import fmean

from tlviz.engine.pause import pause
from tlviz.engine.work import charge

Matrix = list[list[float]]
ROUNDS = 60


def layout(count: int, lengths: Mapping[tuple[int, int], float]) -> list[complex]:
    """Places for the vertices of a connected graph, given the length of each edge.

    >>> a, b, c = layout(3, {(0, 1): 3, (1, 2): 4, (0, 2): 5})
    >>> [round(abs(side), 2) for side in (a - b, b - c, a - c)]
    [3.0, 4.0, 5.0]
    """
    if count == 1:
        return [0j]
    charge(300 * count**2)
    distances = _distances(count, lengths)
    # Each is nudged, or symmetric vertices would start at one point and never part.
    places = [z + complex(n % 3, n % 5) / 50 for n, z in enumerate(_classical_scaling(distances))]
    for _ in range(ROUNDS):
        pause()
        for n, row in enumerate(distances):
            # Each other vertex says where this one should be, and the near ones count for more.
            own = places[n]
            pulls = (
                (z + d * (own - z) / (abs(own - z) or 1)) / d**2
                for z, d in zip(places, row, strict=True)
                if d
            )
            places[n] = sum(pulls) / sum(d**-2 for d in row if d)
    centre = sum(places) / count
    return [z - centre for z in places]


def _distances(count: int, lengths: Mapping[tuple[int, int], float]) -> Matrix:
    """The length of the shortest path between each two vertices (Floyd–Warshall)."""
    rows = [[0 if a == b else inf for b in range(count)] for a in range(count)]
    for (a, b), length in lengths.items():
        rows[a][b] = rows[b][a] = length
    for via, row in product(range(count), rows):
        pause()
        row[:] = [min(d, row[via] + rest) for d, rest in zip(row, rows[via], strict=True)]
    return rows


def _classical_scaling(distances: Matrix) -> list[complex]:
    """The two leading eigenvectors of the centred squared distances, as x and y."""
    means = [fmean(d * d for d in row) for row in distances]
    mean = fmean(means)
    gram = [
        [(own + other - mean - d * d) / 2 for d, other in zip(row, means, strict=True)]
        for row, own in zip(distances, means, strict=True)
    ]
    xs = _leading_eigenvector(gram, 1)
    rest = [
        [entry - x * other for entry, other in zip(row, xs, strict=True)]
        for row, x in zip(gram, xs, strict=True)
    ]
    return list(map(complex, xs, _leading_eigenvector(rest, 2)))


def _leading_eigenvector(matrix: Matrix, seed: int) -> list[float]:
    """By power iteration, and scaled so that its squared length is its eigenvalue."""
    vector = [sin(seed * (n + 1) ** 2) for n in range(len(matrix))]
    for _ in range(ROUNDS):
        pause()
        size = hypot(*vector) or 1
        vector = [sum(map(mul, row, vector)) / size for row in matrix]
    root = sqrt(hypot(*vector)) or 1
    return [x / root for x in vector]

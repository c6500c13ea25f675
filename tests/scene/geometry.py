"""Plane geometry for checking scenes, with none of the code that makes them."""

import numpy as np

_T = np.linspace(0, 1, 25)[1:, None]
_WEIGHTS = np.hstack([(1 - _T) ** 3, 3 * _T * (1 - _T) ** 2, 3 * _T**2 * (1 - _T), _T**3])


def polyline(path):
    points = np.array(path, dtype=float)
    return np.vstack(
        [points[:1], *(_WEIGHTS @ points[n : n + 4] for n in range(0, len(path) - 1, 3))]
    )


def edges_of(scene):
    return [polyline(line.path) for line in scene.lines if line.key.startswith("edge")]


def doubles_back(curve):
    return bool((np.diff(curve[:, 0]) < -1e-6).any())


def meet(a, b):
    """Whether two curves that run from left to right touch or cross. Vertical parts count."""
    low, high = max(a[0, 0], b[0, 0]), min(a[-1, 0], b[-1, 0])
    if low > high:
        return False
    xs = np.unique(np.concatenate([a[:, 0], b[:, 0]]).round(6))
    xs = xs[(xs >= low - 1e-6) & (xs <= high + 1e-6)]
    (a_top, a_bottom), (b_top, b_bottom) = _extent(a, xs), _extent(b, xs)
    return not ((a_bottom < b_top).all() or (b_bottom < a_top).all())


def _extent(curve, xs):
    """The least and the greatest y of a curve at each x."""
    x = curve[:, 0].round(6)
    top, bottom = (np.interp(xs, x, curve[:, 1]) for _ in range(2))
    places = np.searchsorted(xs, x).clip(max=len(xs) - 1)
    is_sampled = xs[places] == x
    np.minimum.at(top, places[is_sampled], curve[is_sampled, 1])
    np.maximum.at(bottom, places[is_sampled], curve[is_sampled, 1])
    return top, bottom


def heights_at(path, x):
    """Where a closed path crosses a vertical line, from the top down."""
    points = polyline(path)
    a, b = points, np.roll(points, -1, axis=0)
    crossing = (a[:, 0] <= x) != (b[:, 0] <= x)
    a, b = a[crossing], b[crossing]
    return sorted(a[:, 1] + (x - a[:, 0]) * (b[:, 1] - a[:, 1]) / (b[:, 0] - a[:, 0]))


def crossings(curves):
    """How often some curves of any shape cross one another, or themselves."""
    starts, ends = np.vstack([c[:-1] for c in curves]), np.vstack([c[1:] for c in curves])
    is_long = np.hypot(*(ends - starts).T) > 0.05
    starts, ends = starts[is_long], ends[is_long]
    order = np.argsort(np.minimum(starts[:, 0], ends[:, 0]))
    starts, ends = starts[order], ends[order]
    low, high = np.minimum(starts, ends), np.maximum(starts, ends)
    # Only segments whose ranges of x overlap are compared.
    counts = np.searchsorted(low[:, 0], high[:, 0], "right") - np.arange(len(low)) - 1
    a = np.repeat(np.arange(len(low)), counts)
    b = a + 1 + np.arange(len(a)) - np.repeat(np.cumsum(counts) - counts, counts)
    is_near = (low[a, 1] <= high[b, 1]) & (low[b, 1] <= high[a, 1])
    a, b = a[is_near], b[is_near]

    def side(line, points):
        (dx, dy), (px, py) = (ends[line] - starts[line]).T, (points - starts[line]).T
        return np.sign((dx * py - dy * px).round(6))

    def straddles(line, other):
        return side(line, starts[other]) * side(line, ends[other]) < 0

    gaps = [np.hypot(*(p - q).T) for p in (starts[a], ends[a]) for q in (starts[b], ends[b])]
    return int((straddles(a, b) & straddles(b, a) & (np.min(gaps, axis=0) > 0.05)).sum())

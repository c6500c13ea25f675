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

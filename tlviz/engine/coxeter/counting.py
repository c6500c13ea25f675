"""Numbers of reduced words and of classes in type A. Past a limit a count is `None`."""

from collections import Counter
from math import comb, factorial, prod

from tlviz.engine.coxeter.heap import normal_form
from tlviz.engine.coxeter.matsumoto import neighbouring_classes
from tlviz.engine.coxeter.permutation import (
    Permutation,
    code,
    components,
    descents,
    inverse,
    is_fully_commutative,
    length,
    reduced_word,
    swapped,
)
from tlviz.engine.limits import COUNTED_LETTERS, ENGINE, Budget, LimitError, Limits


def reduced_word_count(w: Permutation, limits: Limits = ENGINE) -> int | None:
    """The number of reduced words, in polynomial time if w is fully commutative.

    >>> reduced_word_count((6, 5, 4, 3, 2, 1))
    292864
    """
    budget, count, letters = Budget(limits.counting), 1, 0
    try:
        for part in components(w):
            size = length(part)
            letters += size
            COUNTED_LETTERS.check(letters)
            method = _by_determinant if is_fully_commutative(part) else _by_transitions
            count *= method(part, budget) * comb(letters, size)  # the parts interleave freely
            limits.check_digits(count)
    except LimitError:
        return None
    return count


def class_count(w: Permutation, limits: Limits = ENGINE) -> int | None:
    """The number of commutation classes.

    >>> class_count((6, 5, 4, 3, 2, 1))
    908
    """
    budget, count = Budget(limits.counting), 1
    try:
        for part in components(w):
            if not is_fully_commutative(part):
                COUNTED_LETTERS.check(length(part))
                count *= _few_classes(part, budget) or _by_normal_forms(part, budget)
                limits.check_digits(count)
    except LimitError:
        return None
    return count


def _by_determinant(w: Permutation, budget: Budget) -> int:
    """The reduced words of a 321-avoiding permutation (Aitken's determinant).

    Each letter moves one of the values that travel right by one place, and those never meet.
    Such walks from a_j to b_j number ℓ! det[1/(b_i − a_j)!]; binomials keep the entries whole.
    """
    walks = min(
        ([(a, b - 1) for a, b in enumerate(v) if b - 1 > a] for v in (w, inverse(w))), key=len
    )
    budget.spend(len(walks) ** 3 * (1 + len(w) // 64) ** 2)
    determinant = _determinant([[comb(b, a) for a, _ in walks] for _, b in walks])
    scale = factorial(length(w)) * prod(factorial(a) for a, _ in walks)
    return scale * determinant // prod(factorial(b) for _, b in walks)


def _determinant(matrix: list[list[int]]) -> int:
    """Bareiss's elimination. No pivot is zero here, since each one counts walks that exist."""
    divisor = 1
    while len(matrix) > 1:
        (pivot, *top), *rest = matrix
        matrix = [
            [(pivot * x - first * y) // divisor for x, y in zip(row, top, strict=True)]
            for first, *row in rest
        ]
        divisor = pivot
    return matrix[0][0]


def _by_transitions(w: Permutation, budget: Budget) -> int:
    """The reduced words of any permutation, by the tree of Lascoux and Schützenberger.

    A permutation has as many as its children together, and a vexillary one has as many as its
    shape has standard tableaux.
    """
    waiting, shapes = Counter([w]), Counter[tuple[int, ...]]()
    while waiting:
        children: Counter[Permutation] = Counter()
        for v, times in waiting.items():
            budget.spend(20 * len(v))
            shape = tuple(sorted(filter(None, code(v)), reverse=True))
            if _transposed(shape) == sorted(filter(None, code(inverse(v))), reverse=True):
                budget.spend(0 if shape in shapes else sum(shape) * (2 + sum(shape) // 200))
                shapes[shape] += times
            else:
                for child in _transitions(v):
                    children[child] += times
        waiting = children
    return sum(times * _tableaux(shape) for shape, times in shapes.items())


def _transitions(w: Permutation) -> list[Permutation]:
    r = descents(w)[-1] - 1
    s = max(place for place in range(r + 1, len(w)) if w[place] < w[r])
    v = _exchanged(w, r, s)
    children, highest = [], 0
    for place in reversed(range(r)):
        if highest < v[place] < v[r]:
            highest = v[place]
            children.append(_exchanged(v, place, r))
    return children or _transitions((1, *(value + 1 for value in w)))


def _exchanged(w: Permutation, a: int, b: int) -> Permutation:
    return (*w[:a], w[b], *w[a + 1 : b], w[a], *w[b + 1 :])


def _transposed(shape: tuple[int, ...]) -> list[int]:
    heights: list[int] = []
    for height in range(len(shape), 0, -1):
        heights += [height] * (shape[height - 1] - len(heights))
    return heights


def _tableaux(shape: tuple[int, ...]) -> int:
    """The hook length formula."""
    heights = _transposed(shape)
    hooks = (width - j + heights[j] - i - 1 for i, width in enumerate(shape) for j in range(width))
    return factorial(sum(shape)) // prod(hooks)


def _few_classes(w: Permutation, budget: Budget, most: int = 64) -> int | None:
    """The classes by visiting them, which suits a long element that has only a few."""
    word = reduced_word(w)
    found = [normal_form(word)]
    for known in found:
        for other in neighbouring_classes(known):
            budget.spend(4 * len(word))
            if other not in found:
                found.append(other)
            if len(found) > most:
                return None
    return len(found)


def _by_normal_forms(w: Permutation, budget: Budget) -> int:
    """The classes by counting normal forms, one letter at a time from the right.

    Each class has exactly one word in which no letter is followed by one that is 2 or more lower.
    """
    suffixes = {w: {len(w): 1}}  # what is left of w → the first letter of the suffix → how many
    for _ in range(length(w)):
        longer: dict[Permutation, dict[int, int]] = {}
        for rest, counts in suffixes.items():
            for i in descents(rest):
                budget.spend(4 + len(w) // 4)
                if ways := sum(n for following, n in counts.items() if following >= i - 1):
                    longer.setdefault(swapped(rest, i), {})[i] = ways
        suffixes = longer
    return sum(sum(counts.values()) for counts in suffixes.values())

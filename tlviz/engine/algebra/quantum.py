"""The factors of the quantum integers."""

from collections import Counter
from functools import cache
from math import prod

from tlviz.engine.algebra.packing import packed
from tlviz.engine.algebra.polynomial import ONE, Polynomial, degree, delta, divided, quantum_integer

HIGHEST = 32  # the last quantum integer that is looked for as a factor
MOST_DEGREE = 200  # of a polynomial in which they are looked for


@cache
def cosine(n: int) -> Polynomial:
    """The minimal polynomial of 2cos(2π/n).

    >>> cosine(8), cosine(10)
    (delta**2 - 2, delta**2 - delta - 1)
    """
    if n < 3:
        return delta - 2 if n == 1 else delta + 2
    # This has the root 2cos(2πj/n) for each j with 0 < j < n/2.
    whole = quantum_integer(n // 2)
    if n % 2:
        whole += quantum_integer(n // 2 + 1)
    earlier = prod((cosine(d) for d in range(3, n) if n % d == 0), start=ONE)
    return divided(whole, earlier)[0]


def factor_orders(n: int) -> list[int]:
    """Each m for which `cosine(m)` is a factor of [n]. These factors multiply to [n]."""
    return [m for m in range(3, 2 * n + 1) if 2 * n % m == 0]


def new_factors(n: int) -> list[Polynomial]:
    """The irreducible factors of [n] that no earlier quantum integer has."""
    return [cosine(2 * n), cosine(n)] if n % 2 else [cosine(2 * n)]


@cache
def _new_part(n: int) -> tuple[Polynomial, int]:
    """The product of `new_factors(n)`, and that product packed."""
    part = prod(new_factors(n), start=ONE)
    return part, packed(part.coefficients, 32)


def in_quantum_integers(polynomial: Polynomial) -> tuple[Polynomial, Counter[int]]:
    """Write a polynomial as rest × ∏ [n]^powers[n]. A power may be negative.

    >>> rest, powers = in_quantum_integers(3 * delta**2 - 6)
    >>> rest, +powers, -powers
    (3, Counter({4: 1}), Counter({2: 1}))
    """
    powers = Counter[int]()
    value = packed(polynomial.coefficients, 32) if degree(polynomial) <= MOST_DEGREE else 0
    if not value:
        return polynomial, powers
    for n in range(HIGHEST, 1, -1):
        part, part_value = _new_part(n)
        while value % part_value == 0:  # a quick test, which saves most trial divisions
            quotient, remainder = divided(polynomial, part)
            if remainder:
                break
            polynomial, value = quotient, value // part_value
            powers[n] += 1
        # [2n], [3n], … have this part too, and so account for some of its copies.
        powers[n] -= sum(powers[multiple] for multiple in range(2 * n, HIGHEST + 1, n))
    return polynomial, powers

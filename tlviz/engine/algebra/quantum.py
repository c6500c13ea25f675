"""The factors of the quantum integers."""

from collections import Counter
from functools import cache
from math import prod

from tlviz.engine.algebra.packing import packed
from tlviz.engine.algebra.polynomial import ONE, Polynomial, degree, delta, divided, quantum_integer

HIGHEST = 32  # quantum integer that is looked for in a polynomial
LONGEST = 200  # degree of such a polynomial


@cache
def cosine(n: int) -> Polynomial:
    """The minimal polynomial of 2cos(2π/n).

    >>> cosine(8), cosine(10)
    (delta**2 - 2, delta**2 - delta - 1)
    """
    if n < 3:
        return delta - 2 if n == 1 else delta + 2
    # This has the root 2cos(2πj/n) for each j with 0 < j < n/2.
    whole = quantum_integer(n // 2) + quantum_integer(n // 2 + 1) * (n % 2)
    return divided(whole, prod((cosine(d) for d in range(3, n) if n % d == 0), start=ONE))[0]


def orders(n: int) -> list[int]:
    """Those m whose `cosine(m)` multiply to [n]."""
    return [m for m in range(3, 2 * n + 1) if 2 * n % m == 0]


def new_factors(n: int) -> list[Polynomial]:
    """The irreducible factors of [n] that no earlier quantum integer has."""
    return [cosine(2 * n), *[cosine(n)] * (n % 2)]


@cache
def _new_part(n: int) -> tuple[Polynomial, int]:
    """Their product, and its packed value, by which most trial divisions are saved."""
    part = prod(new_factors(n), start=ONE)
    return part, packed(part.coefficients, 32)


def in_quantum_integers(polynomial: Polynomial) -> tuple[Polynomial, Counter[int]]:
    """A polynomial as a rest, times powers of quantum integers.

    >>> rest, powers = in_quantum_integers(3 * delta**2 - 6)
    >>> rest, +powers, -powers
    (3, Counter({4: 1}), Counter({2: 1}))
    """
    powers = Counter[int]()
    value = packed(polynomial.coefficients, 32) if degree(polynomial) <= LONGEST else 0
    for n in range(HIGHEST if value else 0, 1, -1):
        part, own = _new_part(n)
        while value % own == 0 and not (found := divided(polynomial, part))[1]:
            polynomial, value = found[0], value // own
            powers[n] += 1
        powers[n] -= sum(powers[multiple] for multiple in range(2 * n, HIGHEST + 1, n))
    return polynomial, powers

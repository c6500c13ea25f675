"""Kauffman's bracket and the Jones polynomial, from the traces of a braid on link states.

With σ = A + A⁻¹d and δ = −A² − A⁻², the closure is worth the sum over t of [t + 1] times the
trace on the states with t through strands. The bracket is that sum divided by δ.
"""

from tlviz.engine.algebra.packing import packed, unpacked
from tlviz.engine.diagrams.basis import catalan, propagating_numbers
from tlviz.engine.knots.braid import Braid
from tlviz.engine.knots.traces import trace
from tlviz.engine.limits import BRACKET
from tlviz.engine.work import charge

Laurent = dict[int, int]  # the coefficients that are not zero, by power
Jones = dict[float, int]  # its powers may be halves, which floats hold exactly


def bracket(braid: Braid) -> Laurent:
    """The bracket of the braid's closure, in powers of A.

    >>> bracket(Braid((1, 1, 1), 2))
    {-7: 1, -3: -1, 5: -1}
    """
    word, k = braid
    n, inverses = len(word), len([letter for letter in word if letter < 0])
    # No coefficient overflows. A crossing sends a state to at most two, so the sizes of all the
    # coefficients of a diagonal entry add up to at most 2^n. Those of [t + 1] add up to t + 1, and
    # the sum of t + 1 over all states is 2^k. So those of the closure add up to at most 2^(n + k).
    # Dividing by 1 + y takes partial sums, which are no larger.
    width = n + k + 2
    steps = n * catalan(k) * (n + 1) * width // 2**20  # crossings × bits in the matrices
    BRACKET.check(steps)
    charge(150 * steps + n * catalan(k) // 2)
    # With x = A⁻² and y = x², [t + 1] is (−x)^−t (1 + y + … + y^t). All have (−x)^−k taken out.
    y, closure = 1 << width, 0  # polynomials in y are packed
    for through in propagating_numbers(k):
        lowest, coefficients = trace(word, k, through) if through < k else (0, [1])
        power_of_y = inverses + lowest + (k - through) // 2
        term = packed(coefficients, width) * packed([1] * (through + 1), width)
        closure += term << (power_of_y * width)
    # δ is (−x)⁻¹ (1 + y). What was taken out is A^writhe y^−inverses (−x)^(1 − k).
    highest = n + 2 * inverses + 2 * (k - 1)
    coefficients = unpacked(closure // (y + 1) * (-1) ** (k - 1), width)
    return {highest - 4 * j: c for j, c in reversed([*enumerate(coefficients)]) if c}


def normalized(bracket: Laurent, writhe: int) -> Jones:
    """(−A³)^−writhe times a bracket, at t = A⁻⁴."""
    sign = -1 if writhe % 2 else 1
    quarters = ((3 * writhe - power, c) for power, c in reversed(bracket.items()))
    return {n / 4 if n % 4 else n // 4: sign * c for n, c in quarters}  # whole powers are ints


def jones(braid: Braid) -> Jones:
    """The Jones polynomial of the braid's closure, in powers of t.

    >>> jones(Braid((1, 1, 1), 2)), jones(Braid((), 2))
    ({1: 1, 3: 1, 4: -1}, {-0.5: -1, 0.5: -1})
    """
    return normalized(bracket(braid), braid.writhe)


def in_powers_of_a(polynomial: Jones) -> Laurent:
    return {int(-4 * n): c for n, c in polynomial.items()}

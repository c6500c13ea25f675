"""A polynomial as one integer: its value at 2^width.

Sums and products carry over whatever their size. The coefficients can be read back when each is
less than 2^(width − 1) in size, since they are then the integer's balanced digits.
"""

from collections.abc import Sequence


def packed(coefficients: Sequence[int], width: int) -> int:
    number = 0
    for coefficient in reversed(coefficients):
        number = (number << width) + coefficient
    return number


def unpacked(number: int, width: int) -> list[int]:
    """
    >>> unpacked(packed([-3, 0, 7], 4), 4)
    [-3, 0, 7]
    """
    half, mask, coefficients = 1 << width - 1, (1 << width) - 1, []
    while number:
        number += half
        coefficients.append((number & mask) - half)
        number >>= width
    return coefficients

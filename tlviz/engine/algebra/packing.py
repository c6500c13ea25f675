"""A polynomial as one integer: its value at 2^width.

Adding or multiplying packed integers adds or multiplies the polynomials. The coefficients can be
read back if each is less than 2^(width − 1) in size: they are then the integer's signed digits.
"""

from collections.abc import Sequence


def packed(coefficients: Sequence[int], width: int) -> int:
    number = 0
    for coefficient in reversed(coefficients):
        number = (number << width) + coefficient
    return number


def unpacked(number: int, width: int) -> list[int]:
    """The signed digits of a number in base 2^width, the lowest first.

    >>> unpacked(packed([-3, 0, 7], 4), 4)
    [-3, 0, 7]
    """
    half, mask, coefficients = 1 << (width - 1), (1 << width) - 1, []
    while number:
        number += half
        coefficients.append((number & mask) - half)
        number >>= width
    return coefficients

"""Polynomials and their quotients as text."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

from tlviz.engine.algebra.polynomial import Polynomial, degree, digit_count, monomials
from tlviz.engine.algebra.quantum import in_quantum_integers
from tlviz.engine.algebra.quotient import Coefficient, as_ratio
from tlviz.engine.cache import sized_cache
from tlviz.engine.work import charge
from tlviz.notation.spellings import SUPERSCRIPTS

if TYPE_CHECKING:
    from tlviz.engine.algebra.value import Value

_RAISED = str.maketrans("0123456789-/", SUPERSCRIPTS + "⁻ᐟ")


def superscripted(base: str, exponent: int | str) -> str:
    return base + str(exponent).translate(_RAISED)


def delta_power(exponent: int) -> str:
    """
    >>> [delta_power(n) for n in range(3)]
    ['', 'δ', 'δ²']
    """
    if exponent < 1:
        return ""
    return "δ" if exponent == 1 else superscripted("δ", exponent)


def entry_text(power: int | None) -> str:
    """A matrix entry: δ to this power, or 0 for None."""
    return "0" if power is None else delta_power(power) or "1"


def signed_sum(terms: Sequence[tuple[str, str]]) -> str:
    """Join pairs of a sign and a term, as in -a + b."""
    text = " ".join(f"{sign} {term}" for sign, term in terms)
    return text[2:] if text.startswith("+") else text.replace(" ", "", 1) or "0"


def laurent_text(
    terms: Sequence[tuple[float, int]],
    letter: str,
    raised: Callable[[str, str], str] = superscripted,
) -> str:
    """Pairs of a power and a coefficient, in their order. A power may be a half.

    >>> laurent_text([(-2, -1), (0, 3), (0.5, 1), (1, -2)], "t")
    '-t⁻² + 3 + t¹ᐟ² - 2t'
    """

    def term(n: float, size: int) -> str:
        if n == 0:
            return str(size)
        exponent = f"{int(2 * n)}/2" if n % 1 else str(n)
        power = letter if n == 1 else raised(letter, exponent)
        return f"{size}{power}" if size > 1 else power

    return signed_sum([("-" if c < 0 else "+", term(n, abs(c))) for n, c in terms])


def polynomial_text(polynomial: Polynomial) -> str:
    """
    >>> polynomial_text(Polynomial([1, -2, -1]))
    '-δ² - 2δ + 1'
    """
    return laurent_text(monomials(polynomial)[::-1], "δ")


def powers_text(powers: Mapping[str, int]) -> str:
    """A product. Factors whose power is not positive are left out."""
    factors = ((f"({text})" if " " in text else text, n) for text, n in powers.items() if n > 0)
    return "".join(superscripted(text, n) if n > 1 else text for text, n in factors) or "1"


def factored_text(factors: Mapping[Polynomial, int]) -> str:
    return powers_text({polynomial_text(factor): n for factor, n in factors.items()})


def quantum_parts(powers: Mapping[int, int], above: str = "1", below: str = "1") -> tuple[str, str]:
    """Numerator and denominator of above/below times each [n]^power. A denominator 1 is empty."""

    def side(text: str, sign: int) -> str:
        factors = {} if text == "1" else {text: 1}
        quantum = {f"[{n}]": sign * p for n, p in sorted(powers.items()) if sign * p > 0}
        return powers_text(factors | quantum) if quantum else text

    denominator = side(below, -1)
    return side(above, 1), "" if denominator == "1" else denominator


@sized_cache(4096)
def fraction_parts(coefficient: Coefficient) -> tuple[str, str, str]:
    """Its sign, numerator and denominator, in quantum integers if the denominator allows.

    >>> fraction_parts(-1 / Polynomial([-2, 0, 1])), fraction_parts(1 / Polynomial([-1, 1]))
    (('-', '[2]', '[4]'), ('+', '1', 'δ - 1'))
    """
    above, below = as_ratio(coefficient)
    charge(200 + digit_count(above) + digit_count(below))
    sign = "-" if above and above.coefficients[-1] < 0 else "+"
    above = -above if sign == "-" else above
    powers = {}
    if degree(below) > 0:
        rest, under = in_quantum_integers(below)
        if degree(rest) == 0:
            above, over = in_quantum_integers(above)
            below, powers = rest, {n: over[n] - under[n] for n in {*over, *under}}
    return sign, *quantum_parts(powers, polynomial_text(above), polynomial_text(below))


def on_a_line(above: str, below: str) -> str:
    """
    >>> on_a_line("δ + 1", "[2][3]"), on_a_line("(δ + 1)[2]", "[3]²")
    ('(δ + 1)/([2][3])', '(δ + 1)[2]/[3]²')
    """
    above = f"({above})" if " " in above and "(" not in above else above
    is_single = re.fullmatch(rf"(?:[0-9]+|\[[0-9]+\]|δ)[{SUPERSCRIPTS}]*", below)
    return f"{above}/{below if is_single else f'({below})'}" if below else above


def coefficient_text(coefficient: Coefficient) -> tuple[str, str]:
    """The sign of a term, and its coefficient, which is empty if it is 1.

    >>> coefficient_text(Polynomial([-1])), coefficient_text(Polynomial([-1, 1]))
    (('-', ''), ('+', '(δ - 1)'))
    """
    sign, *sides = fraction_parts(coefficient)
    return sign, "" if (text := on_a_line(*sides)) == "1" else text


def in_a(terms: Mapping[int, int]) -> str:
    """A polynomial in A, from its coefficient for each power."""
    return laurent_text(sorted(terms.items(), reverse=True), "A")


def laurent_parts(terms: Mapping[int, int]) -> tuple[str, str, str]:
    """As `fraction_parts`, for a polynomial in A."""
    sign = -1 if terms[max(terms)] < 0 else 1
    return "-" if sign < 0 else "+", in_a({n: sign * c for n, c in terms.items()}), ""


def parts_at(coefficient: Coefficient, value: "Value | None") -> tuple[str, str, str]:
    """As `fraction_parts`, but a value such as √2 is written in place of δ."""
    sign, above, below = fraction_parts(coefficient)
    if value and value.name.startswith("√"):
        above = above.replace("δ", value.name)
    return sign, above, below

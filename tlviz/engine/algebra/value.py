"""Exact values of δ. Each is known by its minimal polynomial."""

from __future__ import annotations

from collections.abc import Sequence
from math import cos, gcd, isqrt, pi, sqrt
from typing import NamedTuple

from tlviz.engine.algebra.polynomial import ONE, Polynomial, bits, degree, divided, steps
from tlviz.engine.algebra.quantum import cosine, new_factors
from tlviz.engine.algebra.quotient import BY_ZERO
from tlviz.engine.errors import InputError
from tlviz.engine.limits import ANGLE, Budget


class VanishingError(InputError):
    """Something that exists for most values of δ does not exist at this one."""


class Value(NamedTuple):
    name: str  # which reads back
    minimal: Polynomial
    near: float  # for pictures alone

    @staticmethod
    def rational(top: int, bottom: int = 1) -> Value:
        if not bottom:
            raise InputError(BY_ZERO)
        top, bottom = (n // gcd(top, bottom) for n in (top, bottom))
        return Value(
            f"{top}" + f"/{bottom}" * (bottom > 1), Polynomial([-top, bottom]), top / bottom
        )

    @staticmethod
    def square_root(square: int, sign: int = 1) -> Value:
        if isqrt(square) ** 2 == square:
            return Value.rational(sign * isqrt(square))
        return Value(
            "-" * (sign < 0) + f"√{square}", Polynomial([-square, 0, 1]), sign * sqrt(square)
        )

    @staticmethod
    def cosine(a: int, n: int) -> Value:
        """2cos(aπ/n), under its plainest name.

        >>> [Value.cosine(a, 12).name for a in (1, 3, 4, 10, 11)]
        ['2cos(π/12)', '√2', '1', '-√3', '2cos(11π/12)']
        """
        if not n:
            raise InputError(BY_ZERO)
        a = min(a % (2 * n), -a % (2 * n))
        a, n = a // gcd(a, n), n // gcd(a, n)
        ANGLE.check(n)
        minimal, near = cosine(2 * n if a % 2 else n), 2 * cos(a * pi / n)
        match minimal.coefficients:
            case (constant, _):
                return Value.rational(-constant)
            case (constant, 0, _):
                return Value.square_root(-constant, 1 if 2 * a < n else -1)
        return Value(f"2cos({a if a > 1 else ''}π/{n})", minimal, near)

    @property
    def order(self) -> int | None:
        """The first n > 0 with [n] = 0. Only the [n] of its multiples vanish too."""
        return next((n for n in range(2, ANGLE.most + 1) if self.minimal in new_factors(n)), None)

    def put_in(self, polynomials: Sequence[Polynomial], budget: Budget) -> list[Polynomial]:
        """A denominator and its numerators here: a whole number, and the least powers of δ."""
        polynomials = self._reduced(polynomials, budget)
        if not polynomials[0]:
            why = f"the quantum integer [{n}] vanishes, and " if (n := self.order) else ""
            raise VanishingError(f"At δ = {self.name} {why}a divisor is zero.")
        # Euclid's algorithm, in which each remainder is its multiplier times the denominator.
        (last, earlier), (rest, multiplier) = (self.minimal, ONE * 0), (polynomials[0], ONE)
        while degree(rest):
            budget.spend(4 * steps([last, multiplier], [rest]))
            scale = rest.coefficients[-1] ** (degree(last) - degree(rest) + 1)
            times, remainder = divided(last * scale, rest)
            pair = remainder.coefficients, (earlier * scale - times * multiplier).coefficients
            last, earlier, content = rest, multiplier, gcd(*pair[0], *pair[1])
            rest, multiplier = (Polynomial(c // content for c in own) for own in pair)
        budget.spend(steps(polynomials, [multiplier]))
        return self._reduced([p * multiplier for p in polynomials], budget)

    def _reduced(self, polynomials: Sequence[Polynomial], budget: Budget) -> list[Polynomial]:
        """Their remainders, all times one whole number."""
        minimal, highest = self.minimal, max(0, *map(degree, polynomials))
        each = degree(minimal) * (1 + highest * bits(minimal) // 1024)
        budget.spend(sum(each * len(p.coefficients) for p in polynomials))
        scale = minimal.coefficients[-1] ** highest
        scaled = (Polynomial(scale * c for c in p.coefficients) for p in polynomials)
        return [divided(p, minimal)[1] for p in scaled]

"""A Coxeter type as one value. What differs between the families is data."""

from __future__ import annotations

import re
from typing import NamedTuple

from tlviz.engine.errors import InputError, listing, plural, whole_number
from tlviz.engine.limits import ENGINE

BAR = -1  # the generator 1̄ of type D


class Family(NamedTuple):
    name: str
    least: int  # the fewest strands
    spare: int  # how many more strands there are than the n in the type's name
    dots: str = ""  # on the simple diagram at the left end, and then on that at the right
    is_forked: bool = False  # it has 1̄ beside 1
    is_cyclic: bool = False  # it has 0, and the box is a cylinder

    @property
    def title(self) -> str:
        return self.name.replace("~", "affine ")

    @property
    def is_finite(self) -> bool:
        return not self.name.startswith("~")

    @property
    def has_four_bond(self) -> bool:
        return bool(self.dots) and not self.is_forked

    def on(self, strands: int) -> CoxeterType:
        """The type on so many strands, or on the fewest that the family allows."""
        return CoxeterType(self, checked_strands(max(strands, self.least)))


A = Family("A", 1, 1)
B = Family("B", 3, 1, dots="•")
D = Family("D", 4, 0, dots="•", is_forked=True)
AFFINE_A = Family("~A", 3, 1, is_cyclic=True)
AFFINE_C = Family("~C", 4, 2, dots="•○")
FAMILIES = {family.name: family for family in (A, B, D, AFFINE_A, AFFINE_C)}


class CoxeterType(NamedTuple):
    """A Coxeter graph, and the number of strands in its diagrams.

    >>> D4 = named_type("D4")
    >>> D4.generators, D4.neighbours(2), named_type("B3").bond(1, 2)
    ([-1, 1, 2, 3], (-1, 1, 3), 4)
    """

    family: Family
    strands: int

    def __str__(self) -> str:
        return f"{self.family.name}{self.strands - self.family.spare}"

    def __repr__(self) -> str:
        return f"<type {self}>"

    @property
    def is_a(self) -> bool:
        return self.family == A

    @property
    def generators(self) -> list[int]:
        extra = [BAR] * self.family.is_forked + [0] * self.family.is_cyclic
        return [*extra, *range(1, self.strands)]

    @property
    def columns(self) -> range:
        """Generator s stands in column |s|."""
        return range(1 - self.family.is_cyclic, self.strands)

    def has(self, s: int) -> bool:
        return s in self.columns or (s == BAR and self.family.is_forked)

    def neighbours(self, s: int) -> tuple[int, ...]:
        """The generators that do not commute with s."""
        if self.family.is_cyclic:
            return (s - 1) % self.strands, (s + 1) % self.strands
        beside = tuple(t for t in (abs(s) - 1, abs(s) + 1) if 0 < t < self.strands)
        return (BAR, *beside) if self.family.is_forked and s == 2 else beside

    def dot(self, s: int) -> str:
        """The mark on the cup and on the cap of d_s, if they have one."""
        left = BAR if self.family.is_forked else 1
        dots = self.family.dots
        return dots[:1] if s == left else dots[1:] if s == self.strands - 1 else ""

    def bond(self, s: int, t: int) -> int:
        """m(s, t), the order of st in the group."""
        if t not in self.neighbours(s):
            return 1 if s == t else 2
        return 4 if self.family.has_four_bond and (self.dot(s) or self.dot(t)) else 3


# Where a type is asked for, a number of strands stands for type A.
TypeOrStrands = int | CoxeterType
ANY_A = CoxeterType(A, ENGINE.strands.most)  # for a word whose number of strands is of no account


def checked_strands(strands: int) -> int:
    strands = whole_number(strands, "The number of strands")
    if strands < 1:
        raise InputError("There must be at least 1 strand.")
    ENGINE.strands.check(strands)
    return strands


def as_type(size: TypeOrStrands) -> CoxeterType:
    return size if isinstance(size, CoxeterType) else CoxeterType(A, checked_strands(size))


def named_type(name: str | CoxeterType) -> CoxeterType:
    if isinstance(name, CoxeterType):
        return name
    found = isinstance(name, str) and re.fullmatch(r"(~?[A-Z])([0-9]{1,9})", name)
    if not found or found[1] not in FAMILIES:
        examples = listing([f"{family}4" for family in FAMILIES])
        raise InputError(f"There is no type “{name!s:.20}” here. Types are written as {examples}.")
    family = FAMILIES[found[1]]
    if (strands := int(found[2]) + family.spare) < family.least:
        raise InputError(f"There is no type {name}. The smallest is {family.on(1)}.")
    return family.on(strands)


def check_same_type(first: CoxeterType, second: CoxeterType) -> None:
    if first == second:
        return
    if first.is_a and second.is_a:
        raise InputError(
            f"One diagram has {plural(first.strands, 'strand')} and another has "
            f"{plural(second.strands, 'strand')}. Give them the same number of strands."
        )
    raise InputError(f"One diagram has type {first} and another {second}. Give them the same type.")


def check_strands(type: CoxeterType, strands: int | None) -> None:
    if strands not in (None, type.strands):
        raise InputError(f"Type {type} has {plural(type.strands, 'strand')}, not {strands}.")


def check_is_a(type: CoxeterType, what: str) -> None:
    if not type.is_a:
        raise InputError(f"{what} is for type A, and this has type {type}.")

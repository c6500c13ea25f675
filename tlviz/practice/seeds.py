"""The endless list of exercises that a seed stands for.

Links and printed sheets hold only the seed, so nothing here may change what it gives.
"""

from dataclasses import dataclass
from typing import ClassVar, Self

from tlviz.engine.diagrams.family import Family
from tlviz.engine.errors import InputError
from tlviz.engine.families.a import A
from tlviz.engine.limits import SEED
from tlviz.engine.seeded_random import SeededRandom
from tlviz.practice.kinds import KINDS, MIXED, MIXED_KINDS
from tlviz.practice.kinds.base import Exercise


def check_name(name: str, what: str) -> None:
    SEED.check(len(name))
    if not name.strip() or not name.isprintable():
        raise InputError(f"{what} is any short name or number, such as week3.")


@dataclass(frozen=True, slots=True)
class ExerciseSet:
    """Numbered from 1. It keeps stored seeds working: a new set is a `NamedSet`."""

    name: str  # the seed
    level: int = 1
    kind: str = MIXED

    length: ClassVar[None] = None
    family: ClassVar[Family] = A

    def __post_init__(self) -> None:
        check_name(self.name, "A seed")

    def without_answers(self) -> Self:
        return self

    def exercise(self, number: int) -> Exercise:
        kind = MIXED_KINDS[(number - 1) % len(MIXED_KINDS)] if self.kind == MIXED else self.kind
        rng = SeededRandom(f"{self.name}/{self.level}/{kind}/{number}")
        return KINDS[kind].for_seed(self.level, rng)

"""Named sets of exercises: they have a length, repeat nothing, and grow harder as they go.

Links and printed sheets hold only a set's name, level, counts and type, so nothing here may change
what those give.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import zip_longest

from tlviz.engine.cache import sized_cache
from tlviz.engine.diagrams.family import Family
from tlviz.engine.errors import InputError, listing
from tlviz.engine.families.a import A
from tlviz.engine.limits import WORKSHEET
from tlviz.engine.seeded_random import SeededRandom
from tlviz.engine.work import charge
from tlviz.practice.kinds import KINDS, MIXED, MIXED_KINDS, kinds_in
from tlviz.practice.kinds.base import DiagramExercise, Exercise
from tlviz.practice.levels import distinct_diagrams
from tlviz.practice.own import own_line, read_exercise
from tlviz.practice.seeds import check_name

USUAL_COUNT = 10


@dataclass(frozen=True, slots=True)
class NamedSet:
    """So many exercises of each kind, taken in turn, and then the lecturer's own."""

    name: str
    level: int
    counts: tuple[int, ...]  # one for each of KINDS
    own: tuple[str, ...] = ()
    family: Family = A

    def __post_init__(self) -> None:
        check_name(self.name, "The name of a set")
        if self.length < 1:
            raise InputError("A set needs at least 1 exercise.")
        WORKSHEET.check(self.length)
        if not self.family.is_finite:
            raise InputError(
                "A set has type A, B, D or E. Other types can be exercises of your own."
            )
        allowed = kinds_in(self.family)
        if any(kind not in allowed for kind in self.count_by_kind):
            kinds = listing(allowed, most=None)
            raise InputError(f"In type {self.family.name} the kinds are {kinds}.")
        for text in self.own:
            read_exercise(text)

    @staticmethod
    def of(
        name: str,
        level: int,
        kind: str | None,
        count: int | None,
        own: Sequence[str] = (),
        family: Family = A,
    ) -> NamedSet:
        """`kind` is a kind, "mixed", or counts by kind. Given only `own`, the set has no others.

        >>> NamedSet.of("a", 1, "shade:2, draw:1", None).count_by_kind
        {'shade': 2, 'draw': 1}
        """
        if kind and ":" in kind:
            if count is not None:
                raise InputError("Give a count for each kind, or one for the set, but not both.")
            return NamedSet(name, level, _read_counts(kind), tuple(own), family)
        if count is None:
            count = 0 if own and not kind else USUAL_COUNT
        if count < 0:
            raise InputError("A set needs at least 1 exercise.")
        WORKSHEET.check(count)
        return NamedSet(name, level, _even_counts(kind or MIXED, count, family), tuple(own), family)

    @property
    def length(self) -> int:
        return sum(self.counts) + len(self.own)

    @property
    def count_by_kind(self) -> dict[str, int]:
        """For the kinds that the set has."""
        return {kind: count for kind, count in zip(KINDS, self.counts, strict=True) if count}

    @property
    def kind(self) -> str:
        """The shortest `kind` from which `of` gets these counts."""
        counts = self.count_by_kind
        if len(counts) == 1:
            return next(iter(counts))
        if self.counts == _even_counts(MIXED, sum(self.counts), self.family):
            return MIXED
        return ",".join(f"{kind}:{count}" for kind, count in counts.items())

    def without_answers(self) -> NamedSet:
        """The same exercises, in a form that can be given to students."""
        return replace(self, own=tuple(own_line(read_exercise(line)) for line in self.own))

    def exercise(self, number: int) -> Exercise:
        generated = _generate(self)
        if number <= len(generated):
            return generated[number - 1]
        return read_exercise(self.own[number - len(generated) - 1])


def _checked(kind: str) -> str:
    if kind not in KINDS:
        kinds = listing(KINDS, most=None)
        raise InputError(f"“{kind:.20}” is no kind of exercise. The kinds are {kinds}.")
    return kind


def _even_counts(kind: str, total: int, family: Family) -> tuple[int, ...]:
    """The total, given to one kind or dealt out among the mixed ones."""
    if kind == MIXED:
        kinds = [name for name in MIXED_KINDS if KINDS[name].works_in(family)]
    else:
        kinds = [_checked(kind)]
    counts = Counter(kinds[n % len(kinds)] for n in range(total))
    return tuple(counts[name] for name in KINDS)


def _read_counts(text: str) -> tuple[int, ...]:
    counts = Counter[str]()
    for part in text.split(","):
        if not (found := re.fullmatch(r"\s*(\w+)\s*:\s*([0-9]{1,6})\s*", part)):
            raise InputError("Give each kind with its count, as in shade:2,factor:3.")
        counts[_checked(found[1])] += int(found[2])
    return tuple(counts[kind] for kind in KINDS)


@sized_cache(64)  # every request asks for one exercise of its set
def _generate(chosen: NamedSet) -> list[Exercise]:
    """The kinds of a mixed set share one random stream, in this order. Others have their own."""
    family, level = chosen.family, chosen.level
    counts = {KINDS[kind]: count for kind, count in chosen.count_by_kind.items()}
    seed = f"set/{chosen.name}/{level}"
    if not family.is_default:
        seed += f"/{family.name}"
    shared = SeededRandom(seed)

    needed = sum(count for cls, count in counts.items() if issubclass(cls, DiagramExercise))
    diagrams = iter(distinct_diagrams(family, level, needed, shared))
    others: dict[type[Exercise], Iterator[Exercise]] = {}
    for cls, count in counts.items():
        if not issubclass(cls, DiagramExercise):
            rng = shared if cls.is_in_mixed_sets else SeededRandom(f"{seed}/{cls.kind}")
            others[cls] = iter(_distinct(partial(cls.random, family, level, rng), count))

    def next_of(cls: type[Exercise]) -> Exercise:
        if issubclass(cls, DiagramExercise):
            return cls.from_diagram(next(diagrams), shared)
        return next(others[cls])

    turns = zip_longest(*([cls] * count for cls, count in counts.items()))
    return [next_of(cls) for turn in turns for cls in turn if cls]


def _distinct(make: Callable[[], Exercise], count: int) -> list[Exercise]:
    """Different exercises, the easiest first."""
    found: dict[Hashable, Exercise] = {}
    while len(found) < count:
        charge(300)
        exercise = make()
        found.setdefault(exercise.key, exercise)
    return sorted(found.values(), key=lambda exercise: exercise.difficulty)

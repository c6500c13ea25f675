"""Named sets of exercises: they have a length, repeat nothing, and grow harder as they go.

Links and printed sheets hold only what a set is made from, so nothing here may change what that
gives.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import zip_longest

from tlviz.engine.coxeter.types import A, Family
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.basis import catalan, diagram_at, random_diagram
from tlviz.engine.diagrams.diagram import Diagram, concatenate
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.errors import InputError, listing
from tlviz.engine.limits import WORKSHEET
from tlviz.engine.pause import pause
from tlviz.engine.seeded_random import SeededRandom
from tlviz.practice.exercises import (
    KINDS,
    LEVELS,
    MIXED,
    MIXED_KINDS,
    VALUE_KINDS,
    Exercise,
    check_name,
    commuted,
    difficulty,
    kinds_in,
    word_to_decide,
)
from tlviz.practice.marked import marked_diagrams, marked_pair
from tlviz.practice.own import read_exercise
from tlviz.practice.values import value_exercises

USUAL_COUNT = 10


@dataclass(frozen=True, slots=True)
class NamedSet:
    """So many exercises of each kind, taken in turn, and then the lecturer's own."""

    name: str
    level: int = 1
    counts: tuple[int, ...] = (2,) * len(MIXED_KINDS)  # of the first so many KINDS
    own: tuple[str, ...] = ()
    family: Family = A

    def __post_init__(self) -> None:
        check_name(self.name, "The name of a set")
        object.__setattr__(self, "counts", self.counts + (0,) * (len(KINDS) - len(self.counts)))
        if self.length < 1:
            raise InputError("A set needs at least 1 exercise.")
        WORKSHEET.check(self.length)
        if not self.family.is_finite:
            raise InputError("A set has type A, B or D. Other types can be exercises of your own.")
        for kind, count in zip(KINDS, self.counts, strict=True):
            if count and kind not in (kinds := kinds_in(self.family)):
                raise InputError(f"In type {self.family.name} the kinds are {listing(kinds)}.")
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

        >>> NamedSet.of("a", 1, "shade:2, draw:1", None).counts
        (2, 0, 1, 0, 0, 0, 0, 0)
        """
        if kind and ":" in kind:
            if count is not None:
                raise InputError("Give a count for each kind, or one for the set, but not both.")
            return NamedSet(name, level, _counts(kind), tuple(own), family)
        if count is None:
            count = 0 if own and not kind else USUAL_COUNT
        if count < 0:
            raise InputError("A set needs at least 1 exercise.")
        WORKSHEET.check(count)
        return NamedSet(name, level, _shared_out(kind or MIXED, count, family), tuple(own), family)

    @property
    def length(self) -> int:
        return sum(self.counts) + len(self.own)

    @property
    def kind(self) -> str:
        """As `of` reads it."""
        total = sum(self.counts)
        kinds = (*KINDS, MIXED) if total else (MIXED,)
        plain = (kind for kind in kinds if _shared_out(kind, total, self.family) == self.counts)
        parts = (f"{kind}:{n}" for kind, n in zip(KINDS, self.counts, strict=True) if n)
        return next(plain, ",".join(parts))

    def exercise(self, number: int) -> Exercise:
        made = _exercises(self.name, self.level, self.counts, self.family)
        return (
            made[number - 1]
            if number <= len(made)
            else read_exercise(self.own[number - len(made) - 1])
        )


def _checked(kind: str) -> str:
    if kind not in KINDS:
        raise InputError(f"“{kind:.20}” is no kind of exercise. The kinds are {listing(KINDS)}.")
    return kind


def _shared_out(kind: str, count: int, family: Family) -> tuple[int, ...]:
    mixed = [own for own in kinds_in(family) if own in MIXED_KINDS]
    kinds = mixed if kind == MIXED else [_checked(kind)]
    counts = Counter(kinds[n % len(kinds)] for n in range(count))
    return tuple(counts[kind] for kind in KINDS)


def _counts(text: str) -> tuple[int, ...]:
    counts = Counter[str]()
    for part in text.split(","):
        if not (found := re.fullmatch(r"\s*(\w+)\s*:\s*([0-9]{1,6})\s*", part)):
            raise InputError("Give each kind with its count, as in shade:2,factor:3.")
        counts[_checked(found[1])] += int(found[2])
    return tuple(counts[kind] for kind in KINDS)


@lru_cache(maxsize=64)  # every request asks for one exercise of its set
def _exercises(name: str, level: int, counts: tuple[int, ...], family: Family) -> list[Exercise]:
    columns = ([kind] * count for kind, count in zip(KINDS, counts, strict=True))
    kinds = [kind for turn in zip_longest(*columns) for kind in turn if kind]
    rng = SeededRandom(f"set/{name}/{level}" + f"/{family.name}" * (family != A))
    *singles, products, words = counts[: len(MIXED_KINDS)]
    # Three kinds share one supply, since the question of one is the answer to another.
    if family == A:
        diagrams, product = iter(_diagrams(level, sum(singles), rng)), partial(_product, level)
    else:
        diagrams = iter(marked_diagrams(family, level, sum(singles), rng))
        product = partial(marked_pair, family, level)
    others = {
        "multiply": iter(_distinct(lambda: product(rng), products)),
        "decide": iter(_distinct(lambda: _decision(level, rng), words)),
    }
    for kind in VALUE_KINDS:
        own = SeededRandom(f"set/{name}/{level}/{kind}")
        others[kind] = iter(value_exercises(kind, level, counts[KINDS.index(kind)], own))

    def exercise(kind: str) -> Exercise:
        if kind in others:
            return next(others[kind])
        diagram = next(diagrams)
        word = commuted(factor(diagram).word, rng, diagram.type) if kind == "draw" else ()
        return Exercise(kind, diagram.strands, (diagram,), word)

    return [*map(exercise, kinds)]


def _diagrams(level: int, count: int, rng: SeededRandom) -> list[Diagram]:
    """Different diagrams, spread over the level's lengths. No word comes twice until all have."""
    sizes, letters = LEVELS[level]
    by_length: dict[int, dict[Word, Diagram]] = {length: {} for length in letters}
    widened = []  # those whose word has been met on another number of strands
    for place in rng.shuffled([(n, k) for k in sizes for n in range(catalan(k))]):
        pause()
        if len(letters) * min(map(len, by_length.values())) >= count:
            break
        word = factor(diagram := diagram_at(*place)).word
        if len(word) in letters and by_length[len(word)].setdefault(word, diagram) != diagram:
            widened.append(diagram)
    turns = zip_longest(*(found.values() for found in by_length.values()))
    chosen = [*(diagram for turn in turns for diagram in turn if diagram), *widened][:count]
    return sorted(chosen, key=lambda diagram: (len(factor(diagram).word), diagram.strands))


def _distinct(make: Callable[[], Exercise], count: int) -> list[Exercise]:
    """Each level has several times more of these than a set can hold."""
    found: dict[object, Exercise] = {}
    while len(found) < count:
        pause()
        exercise = make()
        found.setdefault(
            exercise.word or tuple(factor(d).word for d in exercise.diagrams), exercise
        )
    return sorted(found.values(), key=difficulty)


def _product(level: int, rng: SeededRandom) -> Exercise:
    sizes, letters = LEVELS[level]
    # Left to chance, most small products would close no loop.
    k, closes = rng.choice(sizes), rng.below(4) > 0
    drawn = iter(lambda: random_diagram(k, rng), None)
    fitting = (diagram for diagram in drawn if len(factor(diagram).word) in letters)
    pairs = zip(fitting, fitting, strict=True)
    return Exercise("multiply", k, next(p for p in pairs if bool(concatenate(*p).loops) == closes))


def _decision(level: int, rng: SeededRandom) -> Exercise:
    k = rng.choice(LEVELS[level][0])
    return Exercise("decide", k, word=word_to_decide(k, 1 + 2 * level + rng.below(2), rng))

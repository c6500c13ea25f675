"""What sets of types B and D are made from. Nothing here may change what a name gives."""

from collections.abc import Iterator

from tlviz.engine.coxeter.types import CoxeterType, Family
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.marked_basis import random_marked
from tlviz.engine.pause import pause
from tlviz.engine.seeded_random import SeededRandom
from tlviz.practice.exercises import Exercise

MARKED_LEVELS = {  # the numbers of strands, and of letters in a factorization
    1: (range(4, 7), range(3, 7)),
    2: (range(5, 8), range(6, 10)),
    3: (range(7, 9), range(10, 16)),
}


def _supply(type: CoxeterType, level: int, rng: SeededRandom) -> Iterator[Diagram]:
    """Diagrams of the level's length, each with a mark or a loop."""
    while True:
        pause()
        diagram = random_marked(type, rng)
        is_marked = diagram.decoration.marks or diagram.decoration.loops
        if is_marked and len(factor(diagram).word) in MARKED_LEVELS[level][1]:
            yield diagram


def _type(family: Family, level: int, rng: SeededRandom) -> CoxeterType:
    return family.on(rng.choice(MARKED_LEVELS[level][0]))


def marked_diagrams(family: Family, level: int, count: int, rng: SeededRandom) -> list[Diagram]:
    """Different diagrams, the shortest first. Each level has more than a set can hold."""
    found: dict[Diagram, None] = {}
    while len(found) < count:
        found[next(_supply(_type(family, level, rng), level, rng))] = None
    return sorted(found, key=lambda diagram: (len(factor(diagram).word), diagram.strands))


def marked_pair(family: Family, level: int, rng: SeededRandom) -> Exercise:
    type = _type(family, level, rng)
    supply = _supply(type, level, rng)
    return Exercise("multiply", type.strands, (next(supply), next(supply)))

"""Random diagrams of each level. Stored sets and seeds depend on the order of every draw here."""

from itertools import zip_longest

from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.decoration import BARE
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.family import Family
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.seeded_random import SeededRandom
from tlviz.engine.work import charge

LEVELS = {  # the numbers of strands, and of letters in a factorization
    1: (range(4, 7), range(2, 5)),
    2: (range(5, 8), range(5, 9)),
    3: (range(8, 10), range(10, 17)),
}
MARKED_LEVELS = {  # the same for a family that has marks
    1: (range(4, 7), range(3, 7)),
    2: (range(5, 8), range(6, 10)),
    3: (range(7, 9), range(10, 16)),
}


def _ranges(family: Family, level: int) -> tuple[range, range]:
    return MARKED_LEVELS[level] if family.marks else LEVELS[level]


def type_of_level(family: Family, level: int, rng: SeededRandom) -> CoxeterType:
    strands, _ = _ranges(family, level)
    return family.on(rng.choice(strands))


def diagram_of_level(type: CoxeterType, level: int, rng: SeededRandom) -> Diagram:
    """A diagram of the level's length. Where the family has marks, it has a mark or a loop."""
    _, lengths = _ranges(type.family, level)
    while True:
        charge(300)
        diagram = type.family.random_diagram(type, rng)
        if type.family.marks and diagram.decoration == BARE:
            continue
        if len(factor(diagram).word) in lengths:
            return diagram


def any_diagram(family: Family, level: int, rng: SeededRandom) -> Diagram:
    return diagram_of_level(type_of_level(family, level, rng), level, rng)


def distinct_diagrams(family: Family, level: int, count: int, rng: SeededRandom) -> list[Diagram]:
    """Different diagrams, the shortest first. Each level has more than a set can hold."""
    if family.marks:
        chosen: list[Diagram] = []
        while len(chosen) < count:
            if (diagram := any_diagram(family, level, rng)) not in chosen:
                chosen.append(diagram)
    else:
        chosen = _spread_over_lengths(family, level, count, rng)
    return sorted(chosen, key=lambda diagram: (len(factor(diagram).word), diagram.strands))


def _spread_over_lengths(
    family: Family, level: int, count: int, rng: SeededRandom
) -> list[Diagram]:
    """Diagrams of each of the level's lengths in turn. No word comes twice until all have come."""
    strands, lengths = LEVELS[level]
    by_length: dict[int, dict[Word, Diagram]] = {length: {} for length in lengths}
    repeats = []  # diagrams whose word has been met on another number of strands
    places = [(n, type) for type in map(family.on, strands) for n in range(family.dimension(type))]
    charge(10 * len(places))
    for index, type in rng.shuffled(places):
        charge(150)
        if len(lengths) * min(map(len, by_length.values())) >= count:
            break
        diagram = family.diagram_at(index, type)
        word = factor(diagram).word
        if len(word) not in lengths:
            continue
        if word in by_length[len(word)]:
            repeats.append(diagram)
        else:
            by_length[len(word)][word] = diagram
    turns = zip_longest(*(found.values() for found in by_length.values()))
    in_turn = [diagram for turn in turns for diagram in turn if diagram]
    return (in_turn + repeats)[:count]

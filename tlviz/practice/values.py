"""Making the exercises whose answer is a polynomial. Stored sets depend on every line here."""

from tlviz.engine.diagrams.basis import random_diagram
from tlviz.engine.diagrams.diagram import identity
from tlviz.engine.link_states.state import all_states, glued, with_halves
from tlviz.engine.pause import pause
from tlviz.engine.seeded_random import SeededRandom
from tlviz.practice.exercises import LEVELS, Exercise, difficulty

NODES = {1: range(4, 7), 2: range(6, 8), 3: range(8, 9)}  # of a link state
BRAIDS = {  # by level, the numbers of strands and of crossings
    1: (range(2, 5), range(2, 4)),
    2: (range(2, 5), range(4, 6)),
    3: (range(3, 5), range(5, 7)),
}


def value_exercises(kind: str, level: int, count: int, rng: SeededRandom) -> list[Exercise]:
    """Different ones, the easiest first. Each level has more than a set can hold."""
    make = {"trace": _trace, "form": _form, "bracket": _bracket}[kind]
    found: dict[Exercise, None] = {}
    while len(found) < count:
        pause()
        if exercise := make(level, rng):
            found[exercise] = None
    return sorted(found, key=difficulty)


def _trace(level: int, rng: SeededRandom) -> Exercise | None:
    diagram = random_diagram(k := rng.choice(LEVELS[level][0]), rng)
    return Exercise("trace", k, (diagram,)) if diagram != identity(k) else None


def _form(level: int, rng: SeededRandom) -> Exercise | None:
    k = rng.choice(NODES[level])
    states = all_states(k, rng.choice(range(k % 2, k - 1, 2)))
    upper, lower = rng.choice(states), rng.choice(states)
    # Left to chance, too many would be zero.
    if glued(upper, lower) is None and rng.below(2):
        return None
    return Exercise("form", k, (with_halves(upper, lower),))


def _bracket(level: int, rng: SeededRandom) -> Exercise | None:
    k, crossings = map(rng.choice, BRAIDS[level])
    word = tuple(rng.choice([1, -1]) * (1 + rng.below(k - 1)) for _ in range(crossings))
    return Exercise("bracket", k, word=word) if len({*map(abs, word)}) == k - 1 else None

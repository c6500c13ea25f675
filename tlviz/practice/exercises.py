"""Exercises, and the endless lists of them that a seed stands for.

Links and printed sheets hold only a name, so nothing here may change what a name gives.
"""

from dataclasses import dataclass
from enum import Enum

from tlviz.engine.coxeter.permutation import is_fully_commutative, length, permutation_of
from tlviz.engine.coxeter.types import ANY_A, A, CoxeterType, Family, as_type
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.basis import random_diagram
from tlviz.engine.diagrams.diagram import Diagram, concatenate
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.errors import InputError
from tlviz.engine.knots.braid import Braid
from tlviz.engine.limits import SEED
from tlviz.engine.link_states.state import LinkState, cut
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.braids import typeset_braid
from tlviz.notation.writer import typeset_type, typeset_word

MIXED_KINDS = ("shade", "factor", "draw", "multiply", "decide")
VALUE_KINDS = ("trace", "form", "bracket")  # whose answer is a polynomial
KINDS = MIXED_KINDS + VALUE_KINDS
MARKED_KINDS = ("factor", "draw", "multiply")  # those of the other types
MIXED = "mixed"
LEVELS = {  # the numbers of strands, and of letters in a factorization
    1: (range(4, 7), range(2, 5)),
    2: (range(5, 8), range(5, 9)),
    3: (range(8, 10), range(10, 17)),
}


def kinds_in(family: Family) -> tuple[str, ...]:
    return KINDS if family == A else MARKED_KINDS


class Status(Enum):
    """What a word of the symmetric group can be."""

    NOT_REDUCED = "not reduced"
    REDUCED = "reduced, but not fully commutative"
    FULLY_COMMUTATIVE = "reduced and fully commutative"


def status_of(word: Word) -> Status:
    w = permutation_of(word, max(word, default=0) + 1)
    if length(w) < len(word):
        return Status.NOT_REDUCED
    return Status.FULLY_COMMUTATIVE if is_fully_commutative(w) else Status.REDUCED


@dataclass(frozen=True, slots=True)
class Exercise:
    kind: str
    strands: int
    diagrams: tuple[Diagram, ...] = ()
    word: Word = ()

    @property
    def braid(self) -> Braid:
        return Braid(self.word, self.strands)

    @property
    def states(self) -> tuple[LinkState, LinkState]:
        """The two that a form pairs."""
        return cut(self.diagrams[0])

    @property
    def type(self) -> CoxeterType:
        return self.diagrams[0].type if self.diagrams else as_type(self.strands)

    @property
    def question(self) -> str:
        """The task, with mathematics between dollar signs."""
        counts = "the loops and the 2s" if self.type.family.has_four_bond else "the loops"
        counts = "the loops that leave" if self.type.family.is_forked else counts
        if self.kind == "bracket":
            braid = typeset_braid(self.braid)
            return f"What is the Kauffman bracket of this closure of ${braid}$?"
        question = {
            "trace": "What is the trace of this diagram?",
            "form": "What is the entry of the Gram matrix for these two link states?",
            "shade": "Shade the 1-regions of this diagram.",
            "factor": "Write this diagram as a reduced product of simple diagrams.",
            "draw": f"Draw the diagram of ${typeset_word(self.word)}$.",
            "multiply": f"Multiply these two diagrams: draw the product, and count {counts}.",
            "decide": f"Is the word ${typeset_word(self.word, 's')}$ reduced? "
            "If so, is it fully commutative?",
        }[self.kind]
        return question if self.type.is_a else f"Type ${typeset_type(self.type)}$. {question}"


def difficulty(exercise: Exercise) -> tuple[int, int]:
    letters = len(exercise.word) or sum(len(factor(d).word) for d in exercise.diagrams)
    return letters, exercise.strands


def check_name(name: str, what: str) -> None:
    SEED.check(len(name))
    if not name.strip() or not name.isprintable():
        raise InputError(f"{what} is any short name or number, such as week3.")


@dataclass(frozen=True, slots=True)
class ExerciseSet:
    """An endless list of exercises, numbered from 1. It is for stored seeds: see `sets.py`."""

    seed: str
    level: int = 1
    kind: str = MIXED

    def __post_init__(self) -> None:
        check_name(self.seed, "A seed")

    @property
    def name(self) -> str:
        return self.seed

    @property
    def length(self) -> None:
        return None

    @property
    def family(self) -> Family:
        return A

    def exercise(self, number: int) -> Exercise:
        kind = MIXED_KINDS[(number - 1) % len(MIXED_KINDS)] if self.kind == MIXED else self.kind
        rng = SeededRandom(f"{self.seed}/{self.level}/{kind}/{number}")
        sizes, letters = LEVELS[self.level]
        k = rng.choice(sizes)

        def diagram() -> Diagram:
            while True:
                drawn = random_diagram(k, rng)
                if len(factor(drawn).word) in letters:
                    return drawn

        first = diagram()
        if kind == "multiply":
            # Left to chance, most small products would close no loop.
            closes = rng.below(4) > 0
            others = [diagram() for _ in range(12)]
            second = next((d for d in others if bool(concatenate(first, d).loops) == closes), first)
            return Exercise(kind, k, (first, second))
        if kind == "draw":
            return Exercise(kind, k, (first,), commuted(factor(first).word, rng))
        if kind == "decide":
            return Exercise(kind, k, word=word_to_decide(k, 2 + 2 * self.level, rng))
        return Exercise(kind, k, (first,))


def commuted(word: Word, rng: SeededRandom, type: CoxeterType = ANY_A) -> Word:
    """Another word with the same heap, so that the rows are not given away."""
    letters = list(word)
    for _ in range(3 * len(word)):
        n = rng.below(len(word) - 1)
        if type.bond(letters[n], letters[n + 1]) == 2:
            letters[n], letters[n + 1] = letters[n + 1], letters[n]
    return tuple(letters)


def word_to_decide(strands: int, size: int, rng: SeededRandom) -> Word:
    """A word with no letter twice in a row, as likely to have one status as another."""
    wanted = rng.choice(list(Status))
    while True:
        word: Word = ()
        for _ in range(8 * size):
            longer = (*word, 1 + rng.below(strands - 1))
            allowed = (wanted, Status.FULLY_COMMUTATIVE) if len(longer) < size else (wanted,)
            if longer[-1:] != word[-1:] and status_of(longer) in allowed:
                word = longer
            if len(word) == size:
                return word

"""Decide whether a word of the symmetric group is reduced, and whether it is fully commutative."""

from collections.abc import Hashable
from enum import Enum
from functools import partial
from typing import Self

from tlviz.engine.coxeter import permutation
from tlviz.engine.coxeter.heap import first_braid, gathered
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.family import Family
from tlviz.engine.errors import InputError, listing, plural
from tlviz.engine.families.a import A
from tlviz.engine.limits import PAGE
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.reader import read_word
from tlviz.notation.writer import typeset_word, word_text
from tlviz.practice import pictures
from tlviz.practice.kinds.base import Exercise, Hint, Input, PageLink
from tlviz.practice.levels import any_diagram, type_of_level
from tlviz.practice.marking import Answer, ShownAnswer, Verdict
from tlviz.scene.coxeter.words import wiring_scene
from tlviz.scene.shapes import Scene


class Status(Enum):
    NOT_REDUCED = "Not reduced"
    REDUCED = "Reduced, but not fully commutative"
    FULLY_COMMUTATIVE = "Reduced and fully commutative"


_CHOICES = {status.name.lower(): status for status in Status}
# With three answers to choose from, a message that depended on the right one would give it away.
_IF_WRONG = {
    Status.NOT_REDUCED: "A word that is not reduced has two wires that cross twice. "
    "This one has none.",
    Status.REDUCED: "Either two of its wires cross twice, or no braid move can ever be made in it. "
    "Draw its wiring diagram first.",
    Status.FULLY_COMMUTATIVE: "Either two of its wires cross twice, or commutations can uncover a "
    "braid in it. Draw its wiring diagram first.",
}


class DecideExercise(Exercise):
    kind = "decide"
    title = "Words"
    example = "s1 s2 s1 s3"
    is_in_mixed_sets = True
    word_letter = "s"
    inputs = (Input("radio", options=[(name, status.value) for name, status in _CHOICES.items()]),)

    @classmethod
    def works_in(cls, family: Family) -> bool:
        return family.has_wiring_diagram

    @classmethod
    def random(cls, family: Family, level: int, rng: SeededRandom) -> Self:
        type = type_of_level(family, level, rng)
        length = 1 + 2 * level + rng.below(2)
        return cls(type, word=_random_word(type.strands, length, rng))

    @classmethod
    def for_seed(cls, level: int, rng: SeededRandom) -> Self:
        type = any_diagram(A, level, rng).type  # stored seeds depend on drawing a whole diagram
        return cls(type, word=_random_word(type.strands, 2 + 2 * level, rng))

    @property
    def key(self) -> Hashable:
        return self.word

    @classmethod
    def read(cls, text: str) -> Self:
        word, type = read_word(text, None, PAGE)
        return cls(type, word=word)

    @property
    def text(self) -> str:
        return f"{self.type}: {word_text(self.word, 's')}"

    @property
    def fault(self) -> str:
        return "" if self.word else "The word needs a letter."

    @property
    def task(self) -> str:
        return f"Is the word {_math(self.word)} reduced? If so, is it fully commutative?"

    def link(self) -> PageLink:
        return "words", {"w": word_text(self.word, "s"), "k": self.strands}

    def mark(self, answer: Answer) -> Verdict:
        if (claimed := _chosen(answer)) is not status_of(self.word):
            return Verdict(False, _IF_WRONG[claimed], ("Its wiring diagram", self._wiring))
        return Verdict(True, _proof(self.word, self.strands))

    def shown(self, answer: Answer) -> ShownAnswer:
        return ShownAnswer(answer.text, _chosen(answer).value)

    def hints(self) -> list[Hint]:
        first = [
            Hint("Draw the wiring diagram, with one crossing for each letter."),
            Hint("A word is reduced exactly when no two wires cross twice.", self._wiring),
        ]
        proof = _proof(self.word, self.strands)
        if permutation.cancelling(self.word):
            return [*first, Hint(proof, self._wiring)]
        look = (
            "No two wires cross twice, so it is reduced. Now draw its heap, and look for two blocks"
            " of one column that have just one block between them in the neighbouring columns."
        )
        return [*first, Hint(look), Hint(proof, partial(pictures.heap, self.word, self.type, "s"))]

    def _wiring(self) -> Scene:
        return wiring_scene(self.word, self.strands, pictures.ROOM)


def _chosen(answer: Answer) -> Status:
    if answer.text not in _CHOICES:
        raise InputError("Choose one of the three answers first.")
    return _CHOICES[answer.text]


def status_of(word: Word) -> Status:
    w = permutation.permutation_of(word, max(word, default=0) + 1)
    if permutation.length(w) < len(word):
        return Status.NOT_REDUCED
    return Status.FULLY_COMMUTATIVE if permutation.is_fully_commutative(w) else Status.REDUCED


def _random_word(strands: int, length: int, rng: SeededRandom) -> Word:
    """A word with no letter twice in a row, as likely to have one status as another."""
    wanted = rng.choice(list(Status))
    while True:
        word: Word = ()
        for _ in range(8 * length):
            letter = 1 + rng.below(strands - 1)
            if word and letter == word[-1]:
                continue
            longer = (*word, letter)
            allowed = (wanted, Status.FULLY_COMMUTATIVE) if len(longer) < length else (wanted,)
            if status_of(longer) in allowed:
                word = longer
            if len(word) == length:
                return word


def _math(word: Word) -> str:
    return f"${typeset_word(word, 's')}$"


def _proof(word: Word, strands: int) -> str:
    """Why a word has its status, as a marker would want it written."""
    w = permutation.permutation_of(word, strands)
    line = " ".join(map(str, w))
    if pair := permutation.cancelling(word):
        first, last = pair
        a, b = permutation.swapped_by(word, first, strands)
        shorter = word[:first] + word[first + 1 : last] + word[last + 1 :]
        return (
            f"{_math(word)} is not reduced. Letters {first + 1} and {last + 1}, from the left, "
            f"both cross wires {a} and {b}, so they cancel: the shorter word {_math(shorter)} "
            f"gives the same permutation, {line}."
        )
    pairs = [f"$({a}, {b})$" for a, b in permutation.inversions(w)]
    return (
        f"{_math(word)} is reduced. Its permutation, {line}, has "
        f"{plural(len(pairs), 'inversion')}: {listing(pairs, most=None)}. One letter changes "
        "the number of inversions by one, so no word with fewer than "
        f"{plural(len(word), 'letter')} gives it. {_commutativity_proof(word)}"
    )


def _commutativity_proof(word: Word) -> str:
    """Why the element of a reduced word is fully commutative, or is not."""
    if braid := first_braid(word):
        shown, start = gathered(word, braid)
        how = "It" if shown == word else f"Commutations turn it into {_math(shown)}, which"
        return (
            f"It is not fully commutative. {how} contains {_math(shown[start : start + 3])}, "
            "where a braid move can be made."
        )
    why = (
        "No letter occurs twice"
        if len(set(word)) == len(word)
        else "Between any two copies of a letter stand two that do not commute with it, and "
        "commutations cannot move those out"
    )
    return (
        f"It is fully commutative. {why}. So a braid move never becomes possible, and "
        "commutations alone give all its reduced words."
    )

"""Exercises on a lecturer's own diagrams and words."""

from tlviz.engine.cache import sized_cache
from tlviz.engine.errors import InputError, listing
from tlviz.engine.limits import OWN_LETTERS, OWN_STRANDS
from tlviz.practice.kinds import KINDS, kinds_in
from tlviz.practice.kinds.base import Exercise


@sized_cache(256)
def read_exercise(line: str) -> Exercise:
    """A kind, a colon, and a text for that kind to read.

    >>> read_exercise("decide: s1 s3 s1")
    DecideExercise(type=<type A3>, diagrams=(), word=(1, 3, 1))
    """
    kind, _, text = line.partition(":")
    try:
        return _read(kind.strip().lower(), text.strip())
    except InputError as error:
        raise InputError(f"“{line:.40}” cannot be an exercise. {error}") from None


def _read(kind: str, text: str) -> Exercise:
    if kind not in KINDS:
        raise InputError(
            "Start with its kind and a colon, as in “factor: d2 d1 d3”. "
            f"The kinds are {listing(KINDS, most=None)}."
        )
    exercise = KINDS[kind].read(text)
    if kind not in (kinds := kinds_in(exercise.type.family)):
        raise InputError(f"In type {exercise.type} the kinds are {listing(kinds, most=None)}.")
    if exercise.fault:
        raise InputError(exercise.fault)
    OWN_STRANDS.check(exercise.strands)
    OWN_LETTERS.check(len(exercise.word))
    return exercise


def own_line(exercise: Exercise) -> str:
    """A line that does not hold its own answer.

    >>> own_line(read_exercise("factor: d1 d2"))
    "factor: 1-2 3-1' 2'-3'"
    """
    return f"{exercise.kind}: {exercise.text}"

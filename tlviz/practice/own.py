"""Exercises on a lecturer's own diagrams and words."""

import re
from functools import lru_cache

from tlviz.engine.coxeter.types import CoxeterType
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram, widened
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.errors import InputError, listing
from tlviz.engine.limits import OWN_CROSSINGS, OWN_LETTERS, OWN_STRANDS, PAGE
from tlviz.engine.link_states.state import with_halves
from tlviz.notation.braids import read_braid
from tlviz.notation.containers.prefix import under_type
from tlviz.notation.reader import read_diagram, read_expression, read_word
from tlviz.notation.source import Source
from tlviz.notation.states import read_state
from tlviz.notation.writer import word_text
from tlviz.practice.exercises import KINDS, Exercise, kinds_in


@lru_cache(maxsize=256)
def read_exercise(line: str) -> Exercise:
    """A kind, a colon, and a diagram, a word or a product of two diagrams.

    >>> read_exercise("decide: s1 s3 s1")
    Exercise(kind='decide', strands=4, diagrams=(), word=(1, 3, 1))
    """
    kind, _, text = (part.strip() for part in line.partition(":"))
    try:
        if kind.lower() not in KINDS:
            raise InputError(
                f"Start with its kind and a colon, as in “factor: d2 d1 d3”. "
                f"The kinds are {listing(KINDS)}."
            )
        exercise = _exercise(kind.lower(), text)
        OWN_STRANDS.check(exercise.strands)
        OWN_LETTERS.check(len(exercise.word))
    except InputError as error:
        raise InputError(f"“{line:.40}” cannot be an exercise. {error}") from None
    return exercise


def _exercise(kind: str, text: str) -> Exercise:
    if kind == "decide":
        word, type = read_word(text, None, PAGE)
        _check_kind(kind, type)
        if not word:
            raise InputError("The word needs a letter.")
        return Exercise(kind, type.strands, word=word)
    if kind == "bracket":
        word, strands = read_braid(text, None, PAGE)
        OWN_CROSSINGS.check(len(word))
        return Exercise(kind, strands, word=word)
    if kind == "form":
        if len(sides := text.split("*")) != 2:
            raise InputError("Give two link states with * between, as in ()| * |().")
        k = max(read_state(side).strands for side in sides)
        return Exercise(kind, k, (with_halves(*(read_state(side, k) for side in sides)),))
    if kind == "multiply":
        own = under_type(Source.of(text, PAGE)).type
        if own and not own.is_a:
            # A star straight after an edge is a mark.
            if len(sides := re.split(r"(?<=[\s\]])\*", text)) == 2:
                return Exercise(kind, own.strands, tuple(_diagram(side, own)[0] for side in sides))
        elif len(sides := text.split("*")) == 2:
            pair = [_diagram(side)[0] for side in sides]
            if not pair[1].type.is_a:
                raise InputError("Put the type first, before both factors.")
            k = max(diagram.strands for diagram in pair)
            return Exercise(kind, k, tuple(widened(diagram, k) for diagram in pair))
        expression = read_expression(text, None, PAGE)
        if len(stack := expression.stack() or []) != 2:
            raise InputError("Give two diagrams or words with * between, as in d1 d2 * d2 d1.")
        return Exercise(kind, expression.strands, tuple(stack))
    diagram, word = _diagram(text)
    _check_kind(kind, diagram.type)
    if not word and kind != "trace":
        raise InputError("The identity leaves nothing to do.")
    return Exercise(kind, diagram.strands, (diagram,), word if kind == "draw" else ())


def _check_kind(kind: str, type: CoxeterType) -> None:
    if kind not in (kinds := kinds_in(type.family)):
        raise InputError(f"In type {type} the kinds are {listing(kinds)}.")


def _diagram(text: str, type: CoxeterType | None = None) -> tuple[Diagram, Word]:
    """A diagram, with the word that was given for it, or else its own."""
    diagram, loops, given, twos = read_diagram(text, type, PAGE)
    shortest = factor(diagram).word
    if given and len(given) > len(shortest):
        raise InputError(f"That word is not reduced: its diagram is {word_text(shortest)}.")
    if loops or twos:
        raise InputError(f"Give a diagram with no {'loop' if loops else 'factor 2'}.")
    if not diagram.type.family.is_finite:
        OWN_LETTERS.check(len(shortest))
    return diagram, given or shortest

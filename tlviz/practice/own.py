"""Exercises on a lecturer's own diagrams and words."""

from functools import lru_cache

from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram, widened
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.errors import InputError, listing
from tlviz.engine.limits import OWN_LETTERS, OWN_STRANDS, PAGE
from tlviz.notation.reader import read_diagram, read_expression, read_word
from tlviz.notation.writer import word_text
from tlviz.practice.exercises import KINDS, Exercise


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
        word, k = read_word(text, None, PAGE)
        if not word:
            raise InputError("The word needs a letter.")
        return Exercise(kind, k, word=word)
    if kind == "multiply":
        if len(sides := text.split("*")) == 2:
            k = max(_diagram(side)[0].strands for side in sides)
            return Exercise(kind, k, tuple(widened(_diagram(side)[0], k) for side in sides))
        expression = read_expression(text, None, PAGE)
        if len(stack := expression.stack() or []) != 2:
            raise InputError("Give two diagrams or words with * between, as in d1 d2 * d2 d1.")
        return Exercise(kind, expression.strands, tuple(stack))
    diagram, word = _diagram(text)
    if not word:
        raise InputError("The identity leaves nothing to do.")
    return Exercise(kind, diagram.strands, (diagram,), word if kind == "draw" else ())


def _diagram(text: str) -> tuple[Diagram, Word]:
    """A diagram, with the word that was given for it, or else its own."""
    diagram, loops, given = read_diagram(text, None, PAGE)
    shortest = factor(diagram).word
    if given and len(given) > len(shortest):
        raise InputError(f"That word is not reduced: its diagram is {word_text(shortest)}.")
    if loops:
        raise InputError("Give a diagram with no loop.")
    return diagram, given or shortest

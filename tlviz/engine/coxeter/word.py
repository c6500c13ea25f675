"""Words in the generators 1 … k−1, whether they stand for s_i, b_i or d_i."""

from collections.abc import Iterable

from tlviz.engine.errors import InputError, plural, whole_number
from tlviz.engine.limits import ENGINE

Word = tuple[int, ...]


def checked_strands(strands: int) -> int:
    strands = whole_number(strands, "The number of strands")
    if strands < 1:
        raise InputError("There must be at least 1 strand.")
    ENGINE.strands.check(strands)
    return strands


def checked_word(letters: Iterable[int], strands: int | None = None) -> tuple[Word, int]:
    """The word and its number of strands, by default the smallest that fits.

    >>> checked_word([2, 1])
    ((2, 1), 3)
    """
    if isinstance(letters, str) or not isinstance(letters, Iterable):
        raise InputError("A word is a list of generators, such as [2, 1, 3].")
    word = ENGINE.letters.taken(letters)
    if not set(map(type, word)) <= {int}:
        word = tuple(whole_number(letter, "A generator") for letter in word)
    if (lowest := min(word, default=1)) < 1:
        raise InputError(f"There is no generator {lowest}. Generators are numbered from 1.")
    needed = checked_strands(max(word, default=0) + 1)
    strands = needed if strands is None else checked_strands(strands)
    if needed > strands:
        raise InputError(
            f"Generator {needed - 1} needs {needed} strands, "
            f"so it does not fit on {plural(strands, 'strand')}."
        )
    return word, strands

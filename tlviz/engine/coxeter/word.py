"""Words in the generators, whether they stand for s_i, b_i or d_i."""

from collections.abc import Iterable

from tlviz.engine.diagrams.types import BAR, CoxeterType, TypeOrStrands, as_type, checked_strands
from tlviz.engine.errors import InputError, plural, whole_number
from tlviz.engine.limits import ENGINE

Word = tuple[int, ...]


def letter_name(s: int) -> str:
    return "1\N{COMBINING MACRON}" if s == BAR else str(s)


def checked_word(
    letters: Iterable[int], size: TypeOrStrands | None = None
) -> tuple[Word, CoxeterType]:
    """The word and its type, by default the smallest type A that fits.

    >>> checked_word([2, 1])
    ((2, 1), <type A2>)
    """
    if isinstance(letters, str) or not isinstance(letters, Iterable):
        raise InputError("A word is a list of generators, such as [2, 1, 3].")
    word = ENGINE.letters.take(letters)
    if not set(map(type, word)) <= {int}:
        word = tuple(whole_number(letter, "A generator") for letter in word)
    if isinstance(size, CoxeterType) and not size.is_a:
        _check_belong(word, size)
        return word, size
    if (lowest := min(word, default=1)) < 1:
        raise InputError(f"There is no generator {lowest}. Generators are numbered from 1.")
    needed = checked_strands(max(word, default=0) + 1)
    found = as_type(needed if size is None else size)
    if needed > found.strands:
        raise InputError(
            f"Generator {needed - 1} needs {needed} strands, "
            f"so it does not fit on {plural(found.strands, 'strand')}."
        )
    return word, found


def _check_belong(word: Word, type: CoxeterType) -> None:
    if strangers := [s for s in set(word) if not type.has(s)]:
        own = f"{type.columns[0]} to {type.columns[-1]}"
        own += f" and {letter_name(BAR)}" * type.family.is_forked
        stranger = letter_name(min(strangers))
        raise InputError(f"Type {type} has no generator {stranger}. Its generators are {own}.")

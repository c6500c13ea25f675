"""The arguments of the answer key, as a marker would want them."""

from tlviz.engine.coxeter.heap import first_braid, gathered
from tlviz.engine.coxeter.permutation import cancelling, inversions, permutation_of, swapped_by
from tlviz.engine.coxeter.word import Word
from tlviz.engine.errors import listing, plural
from tlviz.notation.writer import typeset_word


def _math(word: Word) -> str:
    return f"${typeset_word(word, 's')}$"


def reducedness(word: Word, strands: int) -> str:
    """Why a word is reduced, or is not."""
    w = permutation_of(word, strands)
    line = " ".join(map(str, w))
    if pair := cancelling(word):
        first, last = pair
        a, b = swapped_by(word, first, strands)
        shorter = word[:first] + word[first + 1 : last] + word[last + 1 :]
        return (
            f"{_math(word)} is not reduced. Letters {first + 1} and {last + 1}, from the left, "
            f"both cross wires {a} and {b}, so they cancel: the shorter word {_math(shorter)} "
            f"gives the same permutation, {line}."
        )
    pairs = [f"$({a}, {b})$" for a, b in inversions(w)]
    return (
        f"{_math(word)} is reduced. Its permutation, {line}, has "
        f"{plural(len(pairs), 'inversion')}: {listing(pairs, most=len(pairs))}. One letter changes "
        "the number of inversions by one, so no word with fewer than "
        f"{plural(len(word), 'letter')} gives it."
    )


def commutativity(word: Word) -> str:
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

"""Dyck words. Going clockwise from node 1, each node opens an edge or closes one."""

import re
from collections.abc import Sequence
from itertools import accumulate

from tlviz.engine.diagrams.basis import from_brackets
from tlviz.notation.source import Source
from tlviz.notation.tree import DiagramLeaf

_WORDS = {"(": r"\((?:\s{0,9}+[()])++", "U": r"U[UD ]*D(?![\w{]| *[0-9_])"}
_STEPS = {"(": 1, "U": 1, ")": -1, "D": -1}


def is_dyck(bits: Sequence[int]) -> bool:
    heights = accumulate(2 * bit - 1 for bit in bits)
    return set(bits) == {0, 1} and 2 * sum(bits) == len(bits) and min(heights) == 0


def dyck_diagram(source: Source, place: int, bits: Sequence[int]) -> DiagramLeaf:
    source.limits.strands.check(len(bits) // 2)
    return DiagramLeaf(place, from_brackets([bit == 1 for bit in bits]))


def dyck_word(source: Source, start: int) -> tuple[DiagramLeaf, int] | None:
    """The token for (())() or UUDDUD, if one starts here, and its end."""
    opener = source.text[start]
    if opener not in _WORDS or not (found := re.compile(_WORDS[opener]).match(source.text, start)):
        return None
    source.limits.strands.check(found[0].count(")") - source.limits.nesting.most)
    word = _balanced_start(found[0])
    bits = [int(character == opener) for character in word if character in _STEPS]
    if not bits or (len(bits) == 2 and opener == "("):  # () is Python's empty word
        return None
    pieces = word.split()
    are_alike = (len(piece) == len(pieces[0]) == 2 * piece.count(opener) for piece in pieces)
    if len(pieces) > 1 and all(are_alike):
        raise source.error(
            start, "this could be one Dyck word or a product. Close the gaps, or put * in them."
        )
    return dyck_diagram(source, start, bits), start + len(word)


def _balanced_start(text: str) -> str:
    """The longest balanced prefix. The brackets around a sum may stand next to the word."""
    length = 0
    for place, height in enumerate(accumulate(_STEPS.get(character, 0) for character in text), 1):
        if height < 0:
            break
        if height == 0:
            length = place
    return text[:length].rstrip()

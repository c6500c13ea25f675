"""Knots and links by name.

The braids are those of C. Livingston and A. H. Moore, KnotInfo: Table of Knot Invariants, and
LinkInfo: Table of Link Invariants, knotinfo.org.
"""

import re

from tlviz.engine.coxeter.word import Word
from tlviz.engine.knots.braid import Braid
from tlviz.notation.spellings import DIGITS

# Each has its name in the tables, and perhaps one in words.
_WORDS: dict[str, Word] = {
    "0₁, unknot": (),
    "3₁, trefoil": (1, 1, 1),
    "4₁, figure eight": (1, -2, 1, -2),
    "5₁, cinquefoil": (1, 1, 1, 1, 1),
    "5₂, three-twist": (1, 1, 1, 2, -1, 2),
    "6₁, stevedore": (1, 1, 2, -1, -3, 2, -3),
    "6₂": (1, 1, 1, -2, 1, -2),
    "6₃": (1, 1, -2, 1, -2, -2),
    "7₁": (1, 1, 1, 1, 1, 1, 1),
    "7₂": (1, 1, 1, 2, -1, 2, 3, -2, 3),
    "7₃": (1, 1, 1, 1, 1, 2, -1, 2),
    "7₄": (1, 1, 2, -1, 2, 2, 3, -2, 3),
    "7₅": (1, 1, 1, 1, 2, -1, 2, 2),
    "7₆": (1, 1, -2, 1, 3, -2, 3),
    "7₇": (-1, 2, -1, 2, -3, 2, -3),
    "L2a1, Hopf link": (1, 1),
    "L4a1, Solomon link": (1, 1, 1, 1),
    "L5a1, Whitehead link": (-1, 2, -1, 2, -1),
    "L6a4, Borromean rings": (1, -2, 1, -2, 1, -2),
}
KNOTS = {name: Braid.checked(word) for name, word in _WORDS.items()}


def _normalized(name: str) -> str:
    name = re.sub("(?<=[0-9])(?=[₀-₉])", "_", name.strip().lower()).translate(DIGITS)
    name = re.sub(r"fig(?:ure|\.)?[ -]*(?:of[ -])?(?:8|eight)", "figure eight", name)
    name = re.sub("^3(?=[ -]twist)", "three", name)
    return re.sub(r"^the | (?:knot|link|rings)$|(?<=[a-z])[ -]", "", name)


_NAMED = {
    _normalized(alias): braid
    for name, braid in KNOTS.items()
    for alias in [name, *name.split(", ")]
}


def named_braid(text: str) -> Braid | None:
    """
    >>> named_braid("4_1") == named_braid("Figure-eight knot") == Braid((1, -2, 1, -2), 3)
    True
    """
    return _NAMED.get(_normalized(text))

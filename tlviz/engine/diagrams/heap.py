"""A heap that knows its type. `coxeter/heap.py` has the mathematics."""

from collections.abc import Iterable
from dataclasses import dataclass

from tlviz.engine.coxeter.heap import rows_of, word_of
from tlviz.engine.coxeter.word import Rows, Word
from tlviz.engine.diagrams.types import CoxeterType, checked_word, named_type
from tlviz.engine.limits import ENGINE

_LARGEST_A = f"A{ENGINE.strands.most - 1}"


@dataclass(frozen=True, slots=True, init=False, repr=False)
class Heap:
    """The canonical heap of a word: the first letter on top, and each block as high as it can go.

    Two words have equal heaps when commutations turn one into the other.

    >>> Heap([2, 3, 4, 1, 2]).rows, Heap([1, -1, 2], type="D4").rows
    (((2,), (1, 3), (2, 4)), ((-1, 1), (2,)))
    """

    rows: Rows
    _type: CoxeterType | None  # None in type A, where the number of strands makes no difference

    def __init__(self, word: Iterable[int], *, type: str | CoxeterType = _LARGEST_A) -> None:
        word, type = checked_word(word, named_type(type))
        object.__setattr__(self, "rows", rows_of(word, type.graph))
        object.__setattr__(self, "_type", None if type.family.is_default else type)

    @property
    def word(self) -> Word:
        """The Cartier–Foata form: the rows from the top down, each from left to right."""
        return word_of(self.rows)

    def __repr__(self) -> str:
        type = f", type='{self._type}'" if self._type else ""
        return f"Heap({list(self.word)}{type})"


def type_of(heap: Heap) -> CoxeterType:
    """In type A, the smallest that fits."""
    return checked_word(heap.word, heap._type)[1]

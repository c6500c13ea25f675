"""Temperley–Lieb diagrams and their factorizations. `__all__` is the whole public API.

>>> factor(Diagram([(1, 2), (3, -1), (-2, -3)])).word
(1, 2)
"""

from typing import TYPE_CHECKING

from tlviz.engine.algebra.element import Element
from tlviz.engine.algebra.polynomial import delta
from tlviz.engine.coxeter.heap import Heap
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import Factorization
from tlviz.engine.errors import InputError
from tlviz.notebook import explore, factor, read, read_element

if TYPE_CHECKING:
    from tlviz.ui.editor import Editor

__all__ = [
    "Diagram",
    "Editor",
    "Element",
    "Factorization",
    "Heap",
    "InputError",
    "delta",
    "explore",
    "factor",
    "read",
    "read_element",
]


def __getattr__(name: str) -> "type[Editor]":
    """Panel takes a second or two to load, so it waits until `Editor` is named."""
    if name != "Editor":
        raise AttributeError(f"module 'tlviz' has no attribute {name!r}")
    from tlviz.ui.editor import Editor

    return Editor


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})

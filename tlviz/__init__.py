"""Temperley–Lieb diagrams and their factorizations. `__all__` is the whole public API.

>>> factor(Diagram([(1, 2), (3, -1), (-2, -3)])).word
(1, 2)
"""

from importlib import import_module
from typing import TYPE_CHECKING

from tlviz.api import explore, factor, read, read_element
from tlviz.engine.algebra.element import Element
from tlviz.engine.algebra.polynomial import delta
from tlviz.engine.coxeter.heap import Heap
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import Factorization
from tlviz.engine.errors import InputError

if TYPE_CHECKING:
    from tlviz.course import LinkModule, jones, jones_wenzl
    from tlviz.ui.editor import Editor

__all__ = [
    "Diagram",
    "Editor",
    "Element",
    "Factorization",
    "Heap",
    "InputError",
    "LinkModule",
    "delta",
    "explore",
    "factor",
    "jones",
    "jones_wenzl",
    "read",
    "read_element",
]


def __getattr__(name: str) -> object:
    """Panel takes a second or two to load, and a small command needs none of these."""
    if name not in __all__:
        raise AttributeError(f"module 'tlviz' has no attribute {name!r}")
    module = import_module("tlviz.ui.editor" if name == "Editor" else "tlviz.course")
    return globals().setdefault(name, getattr(module, name))


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})

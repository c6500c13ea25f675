"""Temperley–Lieb diagrams and their factorizations. `__all__` is the whole public API.

>>> factor(Diagram([(1, 2), (3, -1), (-2, -3)])).word
(1, 2)
"""

from tlviz.engine.diagram import Diagram
from tlviz.engine.element import Element
from tlviz.engine.errors import InputError
from tlviz.engine.factorization import Factorization
from tlviz.engine.heap import Heap
from tlviz.engine.polynomial import delta
from tlviz.notebook import explore, factor, read, read_element

__all__ = [
    "Diagram",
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

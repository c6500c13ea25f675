"""tlviz at a prompt or in a notebook: reading text, showing pictures, and the page in a cell.

Pictures are attached to the engine's values from here, so that the engine knows nothing of them.
Each function loads what it needs when it is called, which keeps `import tlviz` quick.
"""

from typing import TYPE_CHECKING

from tlviz.engine.algebra.element import Element, as_product
from tlviz.engine.coxeter.heap import Heap
from tlviz.engine.diagrams import factorization
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import Factorization
from tlviz.engine.errors import InputError, plural

if TYPE_CHECKING:
    from tlviz.ui.editor import Editor


def factor(diagram: Diagram | Element) -> Factorization:
    """Factor a diagram, or an element that is one diagram, into simple diagrams.

    >>> factor(read("d1", strands=3) * read("d2")).word
    (1, 2)
    """
    if isinstance(diagram, Element):
        try:
            diagram, loops, twos = as_product(diagram)
            if twos:
                raise InputError("This is a multiple of a diagram, not the diagram itself.")
            if loops:
                raise InputError(
                    f"This is a diagram with {plural(loops, 'loop')}, each a factor δ."
                )
        except InputError as error:
            raise InputError(f"{error} Factor each diagram in its .terms.") from None
    if not isinstance(diagram, Diagram):
        raise InputError(
            f"A value of type {type(diagram).__name__} cannot be factored. "
            "Make a diagram with Diagram(edges), Diagram.from_word(word) or read(text)."
        )
    return factorization.factor(diagram)


def read(text: str, strands: int | None = None) -> Diagram:
    """The diagram that a text stands for, as edges or as a word.

    >>> read("$d_1$") == read("1–2, 1′–2′")
    True
    """
    from tlviz.notation.reader import read_diagram

    diagram, loops, _, twos = read_diagram(text, strands)
    if twos:
        raise InputError(f"That has {plural(twos, 'factor')} 2. Use read_element, which keeps it.")
    if loops:
        raise InputError(f"That has {plural(loops, 'loop')}. Use read_element, which keeps δ.")
    return diagram


def read_element(text: str, strands: int | None = None) -> Element:
    """The element of the algebra that an expression stands for.

    >>> read_element("d1 d1") == read_element("δ d1")
    True
    """
    from tlviz.notation import reader

    return reader.read_element(text, strands)


def explore(diagram: Diagram | str) -> "Editor":
    """The Factor page on this diagram, as an `Editor`. Make it the last line of a cell."""
    import panel

    from tlviz.ui.editor import Explorer

    diagram = diagram if isinstance(diagram, Diagram) else read(diagram)
    panel.extension(inline=True)
    return Explorer(diagram, margin=0, sizing_mode="stretch_width")


def _picture(value: Diagram | Factorization | Heap | Element) -> str | None:
    """The value as SVG. One that is too large to draw is left to its `repr`."""
    from tlviz.render.svg import svg_file
    from tlviz.scene.values import scene_of

    scene = scene_of(value)
    return svg_file(scene) if scene else None


for _kind in (Diagram, Factorization, Heap, Element):
    _kind._repr_svg_ = _picture  # type: ignore[union-attr]

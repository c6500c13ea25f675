"""A page's sheets of small pictures, which are enlarged to fill their place."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import accumulate
from math import ceil
from typing import NamedTuple, TypeVar

from tlviz.notation.containers.figure import Stamp
from tlviz.scene.algebra.sums import MOST_TERMS, Term, sum_scene
from tlviz.scene.shapes import Scene, text_width
from tlviz.ui.pager import Pager

T = TypeVar("T")
WIDE = 2.2  # the shape of a place, as its width over its height


class Sheet(NamedTuple):
    """One page of a sum."""

    terms: list[Term]
    pager: Pager

    @staticmethod
    def of(
        items: Sequence[T], term: Callable[[T], Term], page: int, size: int = MOST_TERMS
    ) -> "Sheet":
        pager = Pager.at(page, len(items), size)
        return Sheet([term(items[place]) for place in pager.places], pager)

    def scene(self, stamp: Stamp | None = None) -> Scene:
        scene = sum_scene(self.terms, self.pager.number == 1, self.pager.number == self.pager.last)
        return replace(scene, stamp=stamp)

    def fill(self, shape: float = WIDE) -> tuple[float, int, int]:
        """For the styles: the width of one picture, and the width and height of all."""

        def width(term: Term) -> float:
            sides = (term.over, term.under) if term.under else (term.factor,)
            return term.picture.width + 44 + max(text_width(side, 26) for side in sides)

        size = self.terms[0].picture if self.terms else Scene(100, 86)
        return size.width, *filling([*map(width, self.terms)], max(size.height, 66) + 12, shape)


def filling(widths: Sequence[float], height: float, shape: float = WIDE) -> tuple[int, int]:
    """Wrap pictures into lines, as a block that can be enlarged the most. Its width and height.

    >>> filling([100] * 8, 100)
    (400, 200)
    """

    def size(width: float) -> tuple[int, int]:
        lines, used = 1, 0.0
        for own in widths:
            if used and used + own > width:
                lines, used = lines + 1, 0.0
            used += own
        return ceil(width), ceil(lines * height)

    sizes = (size(max(width, *widths)) for width in accumulate(widths))
    return min(sizes, key=lambda s: max(s[0], shape * s[1]), default=(100, ceil(height)))

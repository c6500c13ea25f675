"""The directed graph G_d on the 1-regions of a diagram (Section 4)."""

from collections.abc import Iterator
from typing import NamedTuple

from tlviz.engine.diagrams.columns import Columns, Region
from tlviz.engine.diagrams.diagram import Diagram


class RegionGraph(NamedTuple):
    vertices: list[Region]
    arrows: list[tuple[Region, Region]]

    def layers(self) -> Iterator[set[Region]]:
        """The vertices that no arrow points to; then the same once those are removed; and so on."""
        left = set(self.vertices)
        while layer := left - {head for tail, head in self.arrows if tail in left}:
            yield layer
            left -= layer


def region_graph(diagram: Diagram) -> RegionGraph:
    """A vertex for each 1-region, and an arrow for each R → R′.

    >>> region_graph(Diagram.from_word([1, 2])).arrows
    [(Region(column=1, depth=1), Region(column=2, depth=1))]
    """
    columns = Columns.of(diagram)
    vertices = [region for region in columns if region.is_shaded]
    arrows = [(tail, head) for tail in vertices for head in columns.successors(tail)]
    return RegionGraph(vertices, arrows)

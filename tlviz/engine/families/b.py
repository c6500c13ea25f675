"""Type B: generators 1 and 2 have a 4-bond, and d₁ has a dot on its cup and on its cap."""

from math import comb

from tlviz.engine.coxeter.graph import CoxeterGraph
from tlviz.engine.diagrams import basis
from tlviz.engine.diagrams.decoration import BARE, FILLED, has_identity_edges
from tlviz.engine.diagrams.diagram import Diagram, unchecked
from tlviz.engine.diagrams.edges import Node
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.families.brackets import brackets_at, random_brackets, read_brackets
from tlviz.engine.families.triangles import TriangleFamily
from tlviz.engine.seeded_random import SeededRandom


class TypeB(TriangleFamily):
    """Its basis has three parts, in this order.

    1. The edge 1–1′, beside a diagram of type A.
    2. Diagrams with dots, one for each row of 2k − 2 brackets of which k − 2 open.
    3. The edge 1–1′ with a ▲, beside a diagram of type A other than the identity.
    """

    name = "B"
    least_strands = 3
    strands_over_rank = 1
    marks = "•▲"
    walls = (FILLED,)

    def graph(self, strands: int) -> CoxeterGraph:
        return CoxeterGraph(strands - 1, bonds=((1, 2, 4),))

    def dimension(self, type: CoxeterType) -> int:
        return (type.rank + 2) * basis.catalan(type.rank) - 1

    def diagram_at(self, index: int, type: CoxeterType) -> Diagram:
        n = type.rank
        plain, dotted = basis.catalan(n), comb(2 * n, n - 1)
        if index < plain:
            return _beside_wall(basis.diagram_at(index, n), "", type)
        if index < plain + dotted:
            return _with_dots(brackets_at(index - plain, 2 * n, n - 1), type)
        return _beside_wall(basis.diagram_at(index - plain - dotted + 1, n), "▲", type)

    def random_diagram(self, type: CoxeterType, rng: SeededRandom) -> Diagram:
        """A uniformly random one. The parts with dots, no mark and a ▲ are as 2n to 2 to 2."""
        n = type.rank
        while True:
            part = rng.below(2 * n + 4)
            if part < 2 * n:
                return _with_dots(random_brackets(2 * n, n - 1, rng), type)
            plain = basis.random_diagram(n, rng)
            if part < 2 * n + 2:
                return _beside_wall(plain, "", type)
            if not has_identity_edges(plain):
                return _beside_wall(plain, "▲", type)


def _beside_wall(plain: Diagram, mark: str, type: CoxeterType) -> Diagram:
    def moved(node: Node) -> Node:
        return node + 1 if node > 0 else node - 1

    edges = [(1, -1), *((moved(a), moved(b)) for a, b in plain.edges)]
    return unchecked(type, edges, BARE.with_marks({(1, -1): mark}))


def _with_dots(brackets: list[bool], type: CoxeterType) -> Diagram:
    edges, is_backwards = read_brackets([True, *brackets, True])
    first, *between, last = is_backwards
    marks = {edge: "▲" for edge in between if is_backwards[edge]} | {first: "•", last: "•"}
    return unchecked(type, edges, BARE.with_marks(marks))


B = TypeB()

"""Type D: the generator 1̄ is bonded to 2 alone. It is d₁ with a dot on its cup and on its cap."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle
from math import comb

from tlviz.engine.coxeter.graph import CoxeterGraph
from tlviz.engine.coxeter.word import BAR, Rows
from tlviz.engine.diagrams import basis
from tlviz.engine.diagrams.decoration import BARE, Decoration, DiagramLike, has_identity_edges
from tlviz.engine.diagrams.diagram import Diagram, Product, unchecked
from tlviz.engine.diagrams.edges import Edge
from tlviz.engine.diagrams.reductions import LoopLeaves, MarksMerge, Reduced, Reduction
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.errors import plural
from tlviz.engine.families.brackets import brackets_at, random_brackets, read_brackets
from tlviz.engine.families.rule import PulledFamily
from tlviz.engine.families.walls import mark_faults, reaching_walls
from tlviz.engine.seeded_random import SeededRandom

_ONE_LOOP = "There must be an even number of dots, or else one dotted loop and no other dot."
_DOTTED_LOOP = Decoration(loops=("•",))


class LoopErases(Reduction):
    name = "Erase"
    heading = "After erasing"
    sentence = "One dotted loop stays, and erases every other dot, on other loops too."

    def apply(self, edges: Sequence[Edge], decoration: Decoration) -> Reduced:
        if "•" not in decoration.loops:
            return edges, decoration, 0
        loops = [""] * len(decoration.loops)
        loops[decoration.loops.index("•")] = "•"
        return edges, Decoration(loops=tuple(loops)), len(decoration.all_marks()) - 1

    def caption(self, uses: int) -> str:
        return f"{self.sentence} Here it erases {plural(uses, 'dot')}."


class TypeD(PulledFamily):
    """Its basis has two parts, in this order.

    1. Diagrams with no loop, one for each row of 2k − 1 brackets of which k open.
    2. The dotted loop, beside a diagram of type A other than the identity.
    """

    name = "D"
    least_strands = 4
    strands_over_rank = 0
    marks = staying_loop = "•"
    loop_spans_box = False
    reductions = (
        MarksMerge("••", "", "Two dots on one strand cancel."),
        LoopErases(),
        LoopLeaves(""),
    )

    def graph(self, strands: int) -> CoxeterGraph:
        return CoxeterGraph(strands - 1, off_path=(BAR,), bonds=((BAR, 2, 3),))

    def simple_mark(self, s: int, type: CoxeterType) -> str:
        return "•" if s == BAR else ""

    def simplified(self, type: CoxeterType, edges: Sequence[Edge], raw: Decoration) -> Product:
        """Two dots cancel. One dotted loop stays and erases every other dot. Other loops are δ."""
        if any(map(_is_dotted, raw.loops)):
            return Product(unchecked(type, edges, _DOTTED_LOOP), len(raw.loops) - 1)
        return self.simplified_as_typed(type, edges, raw)

    def simplified_as_typed(
        self, type: CoxeterType, edges: Sequence[Edge], raw: Decoration
    ) -> Product:
        """Here a dotted loop erases nothing, so that no dot that was typed vanishes unnoticed."""
        dotted = tuple("•" for loop in raw.loops if _is_dotted(loop))
        dots = {edge: "•" for edge, marks in raw.marks if _is_dotted(marks)}
        diagram = unchecked(type, edges, Decoration(loops=dotted).with_marks(dots))
        return Product(diagram, len(raw.loops) - len(dotted))

    def pulled_to(self, strands: int) -> Mapping[str, int]:
        return {"•": 1}

    def bulges(self, drawing: DiagramLike) -> list[int]:
        return [1] if drawing.decoration.loops else []

    def without_bulges(self, diagram: Diagram) -> Diagram:
        return unchecked(diagram.type, diagram.edges, diagram.decoration._replace(loops=()))

    def rule(self, diagram: Diagram) -> Rows:
        """With no loop, the blocks of column 1 alternate between 1 and 1̄, from the top.

        The first is 1̄ exactly if the edge at node 1 is dotted.
        """
        rows = super().rule(diagram)
        if diagram.decoration.loops:
            return rows
        labels = cycle((BAR, 1) if self.marks_on(diagram, diagram.edges[0]) else (1, BAR))
        return tuple((next(labels), *row[1:]) if row[0] == 1 else row for row in rows)

    def dimension(self, type: CoxeterType) -> int:
        return (type.rank + 3) * basis.catalan(type.rank) // 2 - 1

    def diagram_at(self, index: int, type: CoxeterType) -> Diagram:
        k = type.strands
        loop_free = comb(2 * k - 1, k)
        if index < loop_free:
            return _with_dots(brackets_at(index, 2 * k - 1, k), type)
        return unchecked(type, basis.diagram_at(index - loop_free + 1, k).edges, _DOTTED_LOOP)

    def random_diagram(self, type: CoxeterType, rng: SeededRandom) -> Diagram:
        """A uniformly random one. The parts without and with the loop are as k + 1 to 2."""
        k = type.strands
        while True:
            if rng.below(k + 3) < k + 1:
                return _with_dots(random_brackets(2 * k - 1, k, rng), type)
            plain = basis.random_diagram(k, rng)
            if not has_identity_edges(plain):
                return unchecked(type, plain.edges, _DOTTED_LOOP)

    def can_merge(self, drawing: DiagramLike) -> bool:
        return any(len(marks) > 1 for _, marks in drawing.decoration.marks)

    def faults(self, drawing: DiagramLike) -> Iterator[str]:
        yield from mark_faults(drawing)
        dots = len(drawing.decoration.marks)
        if dots and drawing.decoration.loops:
            yield f"{_ONE_LOOP} Remove the loop, or the other dots."
        if dots % 2:
            yield f"The number of dots must be even, but it is {dots}. Add one, or remove one."
        yield from self.loop_faults(drawing)

    def loop_faults(self, drawing: DiagramLike) -> Iterator[str]:
        if len(drawing.decoration.loops) > 1:
            yield f"{_ONE_LOOP} Remove the other loops."
        yield from super().loop_faults(drawing)

    def allowed_marks(self, drawing: DiagramLike, edge: Edge) -> list[str]:
        return [""] if drawing.decoration.loops else reaching_walls(drawing, edge, ["", "•"])

    def with_loop(self, drawing: DiagramLike) -> Decoration | None:
        return None if drawing.decoration.loops or has_identity_edges(drawing) else _DOTTED_LOOP


def _is_dotted(marks: str) -> bool:
    return len(marks) % 2 == 1


def _with_dots(brackets: list[bool], type: CoxeterType) -> Diagram:
    edges, is_backwards = read_brackets([*brackets, False])
    *others, last = is_backwards
    dotted = [edge for edge in others if is_backwards[edge]]
    if len(dotted) % 2:
        dotted.append(last)
    return unchecked(type, edges, BARE.with_marks(dict.fromkeys(dotted, "•")))


D = TypeD()

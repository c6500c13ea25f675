"""A product simplified one reduction at a time, as a person would do it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tlviz.engine.diagrams.reductions import Reduction
from tlviz.engine.editing.drawing import Drawing


class Stage(NamedTuple):
    """2^twos δ^loops times a drawing, just after a reduction has been used so many times."""

    drawing: Drawing
    loops: int = 0
    twos: int = 0
    reduction: Reduction | None = None
    uses: int = 0


def stages(stack: Sequence[Drawing]) -> Iterator[Stage]:
    """The stack pulled tight, and then its stage after each reduction, until none applies."""
    type = stack[0].type
    stage: Stage | None = Stage(Drawing(type, *type.family.pulled_tight(stack)))
    while stage:
        yield stage
        stage = _next_stage(stage)


def _next_stage(stage: Stage) -> Stage | None:
    drawing = stage.drawing
    for reduction in drawing.type.family.reductions:
        edges, decoration, uses = reduction.apply(drawing.edges, drawing.decoration)
        if uses:
            loops, twos = stage.loops + uses * reduction.loops, stage.twos + uses * reduction.twos
            return Stage(Drawing(drawing.type, edges, decoration), loops, twos, reduction, uses)
    return None

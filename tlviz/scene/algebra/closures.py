"""Closures: each node on top is joined, round the right side, to the one at the bottom."""

from collections.abc import Sequence

from tlviz.engine.diagrams.diagram import Diagram, closed_loops
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import plural
from tlviz.scene.diagrams.box import Box
from tlviz.scene.diagrams.curves import curve
from tlviz.scene.diagrams.drawing import description, stamp_of
from tlviz.scene.diagrams.nodes import node_dots
from tlviz.scene.inks import loop_ink
from tlviz.scene.shapes import Line, Path, Pen, Scene, arch, joined


def closable(strands: int, spacing: float, height: float) -> Box:
    """A box with room over and under it for its closing arcs."""
    return Box(strands, spacing, height, top=_depth(spacing, strands) + 4)


def _depth(spacing: float, nesting: int) -> float:
    return spacing * (0.16 + 0.36 * nesting)


def closing_arcs(scene: Scene, box: Box, clear: float = 1) -> Sequence[Path]:
    """Each strand's arc, `clear` columns or more right of the last node. Widens the scene."""
    arcs = []
    for i in range(1, box.strands + 1):
        nesting = box.strands + 1 - i
        left, right = box.x(i), box.x(box.strands + clear + 0.4 * nesting)
        depth = _depth(box.spacing, nesting)
        over, under = arch(left, right, box.top, -depth), arch(left, right, box.bottom, depth)
        arcs.append(joined(over, under[::-1]))
    scene.width = max(x for x, _ in arcs[0]) + 6  # the first arc is the outermost
    return arcs


def closure_scene(diagram: Diagram, spacing: float = 24, height: float = 64) -> Scene:
    """A diagram closed up, with a colour for each loop."""
    k, loops = diagram.strands, closed_loops(diagram)
    box = closable(k, max(4, min(spacing, 8 * spacing / k)), height).snug(diagram)
    title = f"{description(Drawing.of(diagram))} Its closure has {plural(len(loops), 'loop')}."
    scene, pen = box.scene(title), Pen("loop", box.pen.width)
    inks = {node: loop_ink(number) for number, loop in enumerate(loops) for node in loop}
    scene.lines += box.frame()
    scene.lines += [Line(curve(edge, box), pen, inks[edge[0]]) for edge in diagram.edges]
    scene.lines += [Line(arc, pen, inks[i]) for i, arc in enumerate(closing_arcs(scene, box), 1)]
    scene.dots += node_dots(box)
    scene.stamp = stamp_of(diagram)
    return scene

"""Link states: alone, under a diagram, glued in pairs, and as the halves of a diagram."""

from collections.abc import Callable

from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.edges import Edge, is_propagating
from tlviz.engine.diagrams.strands import strands_through
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.link_states.state import LinkState, cut
from tlviz.notation.containers.figure import Stamp
from tlviz.scene.algebra.stack import GAP, strand_styles
from tlviz.scene.diagrams.box import MARGIN, Box, Room
from tlviz.scene.diagrams.drawing import add_edges, description, edge_key, stamp_of
from tlviz.scene.diagrams.nodes import node_dots, node_numbers, targets
from tlviz.scene.shapes import Line, Path, Pen, Scene, arch, straight

Style = Callable[[Edge, Path], Line]
HANGING, STANDING = 1, -1  # a state hangs from the top of its box, or stands on the bottom


def _half_box(strands: int, spacing: float, top: float = MARGIN) -> Box:
    """A box for a link state, deep enough for the widest cup."""
    return Box(strands, spacing, spacing * (_depth(max(strands - 1, 2)) + 0.35), top=top)


def _depth(width: int) -> float:
    return 0.52 * float(width**0.72)


def _description(state: LinkState) -> str:
    cups = ", ".join(f"{a}–{b}" for a, b in state.cups)
    return f"A link state on {state.strands} nodes, with {f'cups {cups}' if cups else 'no cups'}."


def _pen(box: Box) -> Pen:
    return Pen("strand", round(max(1.2, min(2.6, box.spacing / 11)), 1))


def _add_half(
    scene: Scene, state: LinkState, box: Box, way: int, style: Style | None = None
) -> None:
    """Draw a state. `way` is HANGING or STANDING, which is also the sign of its cups' nodes."""
    y = box.top if way == HANGING else box.bottom
    scene.lines.append(
        Line(straight((box.x(0.4), y), (box.x(box.strands + 0.6), y)), Pen("box", 1), "faint")
    )
    paths = {(i, -i): straight((box.x(i), box.top), (box.x(i), box.bottom)) for i in state.ends}
    for a, b in state.cups:
        paths[way * a, way * b] = arch(box.x(a), box.x(b), y, way * box.spacing * _depth(b - a))
    scene.lines += [style(e, path) if style else Line(path, _pen(box)) for e, path in paths.items()]
    if way == HANGING:
        scene.dots += [dot for dot in node_dots(box._replace(height=110)) if dot.y == y]


def state_scene(state: LinkState, spacing: float, is_live: bool = False) -> Scene:
    """A link state. A live one can be drawn on, and a small one has no numbers."""
    box = _half_box(state.strands, spacing, MARGIN if spacing > 30 else 5)
    scene = box.scene(_description(state))
    scene.height, scene.stamp = box.bottom + 5, Stamp(f"state {state}", state.strands)

    def keyed(edge: Edge, path: Path) -> Line:
        return Line(path, _pen(box), key="" if is_propagating(edge) else edge_key(edge))

    _add_half(scene, state, box, HANGING, keyed if is_live else None)
    if spacing > 30:
        scene.labels += node_numbers(box, south=False)
    if is_live:
        scene.targets += targets(box)[: state.strands]
    return scene


def flipped_scene(state: LinkState, spacing: float) -> Scene:
    box = _half_box(state.strands, spacing, 5)
    scene = box.scene(_description(state))
    _add_half(scene, state, box, STANDING)
    scene.dots += [dot._replace(y=box.bottom) for dot in state_scene(state, spacing).dots]
    return scene


def _line_styles(upper: Drawing, state: LinkState, pen: Pen) -> dict[tuple[int, Edge], Line]:
    """Loops are coloured as in a stack. A curve that joins two through strands is dashed."""
    stack = [upper, state.drawing()]
    styles = strand_styles(stack, pen, shows_loops=True)
    for strand in strands_through(stack):
        if strand.ends and max(strand.ends) < 0:
            joining = Line((), Pen("marked", pen.width + 0.6, is_dashed=True), "wrong", "joined")
            styles |= dict.fromkeys(strand.pieces, joining)
        elif not strand.is_loop:
            styles |= dict.fromkeys(strand.pieces, Line((), pen))
    return styles


def action_scene(drawing: Drawing, state: LinkState, room: Room) -> Scene:
    """A diagram on top of a state. The state is box 0, and the diagram is box 1."""
    k = state.strands
    spacing = min(64, (room.width - 4) / (k + 1))
    upper = Box(k, spacing, height=min(170, 0.4 * room.height))
    upper = upper.snug(drawing) if drawing.is_finished else upper
    lower = _half_box(k, spacing, upper.bottom + GAP)
    scene = lower.scene(f"{description(drawing)} Under it: {_description(state)}")
    scene.height, styles = lower.bottom + 5, _line_styles(drawing, state, _pen(lower))

    def style(box: int) -> Style:
        def line(edge: Edge, path: Path) -> Line:
            styled = styles[1 - box, edge]  # styles count from the top, and boxes from the bottom
            key = "" if box == 0 and is_propagating(edge) else edge_key(edge, box)
            return styled._replace(path=path, key=f"{styled.key}|{key}".strip("|"))

        return line

    scene.lines += upper.frame()
    add_edges(scene, drawing, upper, style(1))
    for edge in drawing.edges:
        for x, y in (upper.at(node) for node in edge if node < 0):
            scene.lines.append(styles[0, edge]._replace(path=straight((x, y), (x, y + GAP))))
    _add_half(scene, state, lower, HANGING, style(0))
    scene.dots += node_dots(upper, frozenset(drawing.free_nodes))
    scene.labels += node_numbers(upper, south=False)
    scene.targets += [*targets(lower)[:k], *targets(upper, 1)]
    return scene


def glued_scene(upper: LinkState, lower: LinkState, spacing: float) -> Scene:
    """The first state turned over, on top of the second."""
    top = _half_box(lower.strands, spacing, 5)
    bottom = top._replace(top=top.bottom)
    scene = top.scene(f"Turned over, on top: {_description(upper)} Under it: {_description(lower)}")
    scene.height = bottom.bottom + 5
    styles = _line_styles(upper.drawing(is_flipped=True), lower, _pen(top))

    def style(box: int) -> Style:
        return lambda edge, path: styles[box, edge]._replace(path=path)

    _add_half(scene, upper, top, STANDING, style(0))
    _add_half(scene, lower, bottom, HANGING, style(1))
    return scene


def halves_scene(diagram: Diagram, spacing: float) -> Scene:
    """A diagram cut across its through strands, which have been pulled straight."""
    north, south = cut(diagram)
    top = _half_box(diagram.strands, spacing, 8)
    bottom = top._replace(top=top.bottom + 1.1 * spacing)
    scene = top.scene(
        f"The upper half: {_description(north)} The lower half: {_description(south)}"
    )
    scene.height, scene.stamp, pen = bottom.bottom + 8, stamp_of(diagram), _pen(top)
    _add_half(scene, north, top, HANGING, lambda _, path: Line(path, pen, "blue"))
    _add_half(scene, south, bottom, STANDING, lambda _, path: Line(path, pen, "green"))
    scene.dots += [dot._replace(y=bottom.bottom) for dot in scene.dots]
    middle = (top.bottom + bottom.top) / 2
    for a, b in zip(map(top.x, north.ends), map(top.x, south.ends), strict=True):
        path = (a, top.bottom), (a, middle), (b, middle), (b, bottom.top)
        scene.lines.append(Line(path, Pen("cut", 1.4, is_dashed=True), "faint"))
    return scene

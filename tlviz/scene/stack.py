"""Products: a stack of diagrams, and the result with its loops (Figures 8, 10 and 12)."""

from collections.abc import Sequence
from math import ceil, sqrt

from tlviz.engine.diagrams.diagram import Diagram, Product
from tlviz.engine.diagrams.drawing import Drawing
from tlviz.engine.diagrams.edges import nodes
from tlviz.engine.diagrams.stack import Strand, strands_through
from tlviz.engine.errors import plural
from tlviz.notation.containers.figure import Stamp
from tlviz.notation.writer import delta_power, edges_text, stack_text
from tlviz.scene.box import MARGIN, SMALL, Box, Room, curve
from tlviz.scene.diagram import description, drawing_scene, edge_key
from tlviz.scene.inks import loop_ink
from tlviz.scene.shapes import (
    Line,
    Pen,
    Scene,
    Target,
    beside,
    circle,
    formula,
    rectangle,
    straight,
)

GAP = 30  # between boxes, so that a finger can tell the two rows of nodes apart


def _key(strand: Strand, number: int) -> str:
    if strand.is_loop:
        return f"loop {number + 1}"
    return f"strand {strand.ends[0]} {strand.ends[1]}" if strand.ends else f"loose {number}"


def stack_scene(
    stack: Sequence[Drawing], room: Room, shows_loops: bool = True, is_joined: bool = True
) -> Scene:
    k, count = stack[0].strands, len(stack)
    height = max(76, min(170, (room.height - 2 * MARGIN + GAP) / count - GAP))
    widest = max(72, room.width / 7)
    spacing = round(max(room.least_spacing, min(widest, (room.width - 4) / (k + 1))), 2)
    boxes = [Box(k, spacing, height, top=MARGIN + n * (height + GAP)) for n in range(count)]
    boxes = [b.snug(d.edges) if d.is_finished else b for b, d in zip(boxes, stack, strict=True)]
    scene = boxes[0].scene(f"A stack of {plural(count, 'diagram')}, from the top. ")
    scene.title += " ".join(map(description, stack))
    scene.height = boxes[-1].bottom + MARGIN
    scene.labels = boxes[0].numbers(south=False) + boxes[-1].numbers(north=False)
    for number, (box, drawing) in enumerate(zip(boxes, stack, strict=True)):
        scene.lines.append(box.frame())
        scene.dots += box.dots(frozenset(drawing.free_nodes))
        scene.targets += [Target(*box.at(node), number, node) for node in nodes(k)]
    # Loops go first, so that their numbers count only loops.
    for number, strand in enumerate(sorted(strands_through(stack), key=lambda s: not s.is_loop)):
        pen, ink, key = boxes[0].pen, "ink", _key(strand, number) if shows_loops else ""
        if strand.is_loop and shows_loops:
            pen, ink = Pen("loop", 1.8 * pen.width), loop_ink(number)
        for place, edge in strand.pieces:
            box = boxes[place]
            keys = key and f"{key}|{edge_key(edge, place)}"
            scene.lines.append(Line(curve(edge, box), pen, ink, keys))
            joints = (node for node in edge if node < 0 and place < count - 1 and is_joined)
            for x, y in map(box.at, joints):
                scene.lines.append(Line(straight((x, y), (x, y + GAP)), pen, ink, key))
    if all(drawing.is_finished for drawing in stack):
        scene.stamp = Stamp(stack_text(Diagram(drawing.edges) for drawing in stack), k)
    return scene


def product_scene(product: Product, room: Room = SMALL, with_loops: bool = False) -> Scene:
    """The product, with its loops set aside on the right of the box or else as a power of δ."""
    diagram, loops = product
    across = ceil(sqrt(loops / 3))
    margin = min(0.4 * room.width, 50 * across)
    box = Box.within(room._replace(width=room.width - margin), diagram.strands)
    scene = drawing_scene(Drawing.of(diagram), box.snug(diagram.edges))
    scene.lines[1:] = [
        line._replace(key=f"strand {a} {b}")
        for line, (a, b) in zip(scene.lines[1:], diagram.edges, strict=True)
    ]
    if loops and with_loops:
        scene.width += margin
        scene.title += f" It has {plural(loops, 'closed loop')}."
        frame = rectangle(box.left, box.top, box.right + margin, box.bottom)
        scene.lines[0] = scene.lines[0]._replace(path=frame)
        width, height = margin / across, box.height / ceil(loops / across)
        radius = 0.36 * min(width, height)
        for number in range(loops):
            row, column = divmod(number, across)
            x = box.right - box.spacing / 4 + (column + 0.5) * width
            path = circle(x, box.top + (row + 0.5) * height, radius)
            pen = Pen("loop", round(min(1.8 * box.pen.width, radius / 2), 1))
            scene.lines.append(Line(path, pen, loop_ink(number), f"loop {number + 1}"))
    elif loops:
        scene = beside([formula(delta_power(loops), 30), scene])
        scene.title = f"δ to the power {loops} times: {scene.title}"
    text = f"{delta_power(loops)} [{edges_text(diagram.edges)}]"
    scene.stamp = Stamp(text.strip(), diagram.strands)
    return scene


def equation_scene(stack: Sequence[Drawing], product: Product, room: Room) -> Scene:
    """The stack, its product with the loops, and the product as a multiple of a basis diagram."""
    parts = [stack_scene(stack, room)]
    for with_loops in (True, False) if product.loops else (False,):
        parts += [formula("=", 30), product_scene(product, with_loops=with_loops)]
    whole = beside(parts, gap=6)
    whole.stamp = parts[0].stamp
    return whole

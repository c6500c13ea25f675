"""Wenzl's recursion, with a block for each projector."""

from tlviz.engine.diagrams.diagram import identity
from tlviz.notation.containers.figure import Stamp
from tlviz.scene.algebra.sums import Term, term_scene
from tlviz.scene.diagrams.drawing import thumbnail
from tlviz.scene.shapes import Block, Label, Line, Pen, Scene, arch, beside, formula, straight

SPACING, HEIGHT = 26, 156
PEN = Pen("strand", 2.2)


def _x(strand: float) -> float:
    return (strand + 0.8) * SPACING


def _strands(n: int, is_turned: bool = False) -> Scene:
    """Vertical strands. With `is_turned`, the last two meet halfway in a cup and a cap."""
    scene, gap = Scene(_x(n + 1), HEIGHT), 19
    for i in range(1, n + 1):
        is_cut = is_turned and i >= n - 1
        spans = [(0, HEIGHT / 2 - gap), (HEIGHT / 2 + gap, HEIGHT)] if is_cut else [(0, HEIGHT)]
        scene.lines += [Line(straight((_x(i), a), (_x(i), b)), PEN) for a, b in spans]
    if is_turned:
        cup = arch(_x(n - 1), _x(n), HEIGHT / 2 - gap, 13)
        cap = arch(_x(n - 1), _x(n), HEIGHT / 2 + gap, -13)
        scene.lines += [Line(cup, PEN), Line(cap, PEN)]
    return scene


def _with_blocks(scene: Scene, n: int, ink: str, *levels: float) -> Scene:
    # A block on one strand reaches to the left, to have room for its name.
    left, right = _x(min(0.4, n - 1.3)), _x(n + 0.6)
    for level in levels:
        x, y = (left + right) / 2, level * HEIGHT
        scene.blocks.append(Block(x, y, right - left, 32, 5, ink))
        scene.labels.append(Label(x, y, f"JW({n})", 16 if n < 3 else 19))
    return scene


def recursion_scene(n: int) -> Scene:
    """JW(n) from two copies of JW(n − 1)."""
    parts = [_with_blocks(_strands(n), n, "blue", 0.5), formula("=", 28)]
    if n == 1:
        parts.append(thumbnail(identity(1)))
        title = "JW(1) is one plain strand."
    else:
        twice = _with_blocks(_strands(n, is_turned=True), n - 1, "green", 0.2, 0.8)
        parts.append(_with_blocks(_strands(n), n - 1, "green", 0.5))
        parts.append(term_scene(Term("-", f"[{n - 1}]", f"[{n}]", twice)))
        title = (
            f"JW({n}) is JW({n - 1}) with one more strand, less [{n - 1}]/[{n}] times two copies "
            "of that with a cup and a cap between them."
        )
    scene = beside(parts, gap=4)
    scene.title, scene.stamp = title, Stamp(f"JW({n})", n)
    return scene

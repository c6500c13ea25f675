"""A scene as it travels to the browser: far smaller than the polylines that it becomes there.

The browser can then animate, resize and recolour it without asking Python.
"""

from tlviz.scene.shapes import CORNERS, HEAD, OUTLINE, RIM, Scene

SHAPES = ("areas", "lines", "blocks", "marks", "arrows", "dots", "labels", "targets")


def wire(scene: Scene) -> dict[str, object]:
    """A scene for JSON, with each shape as the list of its fields."""
    sizes = {"head": HEAD, "outline": OUTLINE, "rim": RIM, "corners": CORNERS}
    return {name: getattr(scene, name) for name in ("width", "height", "axes", *SHAPES)} | sizes

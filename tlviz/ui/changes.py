"""Replies without the shapes that the browser has already. `client/changes.js` puts them back."""

from typing import Any

from tlviz.render.wire import SHAPES
from tlviz.ui.answer import Reply, answer
from tlviz.ui.page import Page

WITH_PATHS = ("areas", "lines")


class _Layer:
    """The shapes of one kind in a scene. One with a path is known by that, whatever its ink."""

    def __init__(self, name: str, shapes: list[Any]) -> None:
        self.shapes = shapes
        self.outlines = [shape.path for shape in shapes] if name in WITH_PATHS else shapes

    def after(self, before: "_Layer") -> list[object]:
        """A shape that was there before becomes its place there. Failing that, so may its path."""
        places = {outline: place for place, outline in enumerate(before.outlines)}
        return [
            shape if n is None else n if shape == before.shapes[n] else (n, *shape[1:])
            for shape, n in zip(self.shapes, map(places.get, self.outlines), strict=True)
        ]


class Changes:
    """The last scenes sent to one visitor. Forgetting them loses nothing but time."""

    def __init__(self) -> None:
        self._last: tuple[object, dict[tuple[str, str], _Layer]] = None, {}

    def answer(self, kind: type[Page], request: object) -> Reply:
        """A request says in "seen" which reply's scenes its page has. Otherwise it gets all."""
        reply = answer(kind, request)
        if "canvases" not in reply or not isinstance(request, dict):
            return reply
        (last, before), layers = self._last, {}
        for plot, canvas in reply["canvases"].items():
            scene = canvas["frames"][-1]
            for name in SHAPES:
                layers[plot, name] = layer = _Layer(name, scene[name])
                if request.get("seen", "") == last and (plot, name) in before:
                    scene[name] = layer.after(before[plot, name])
        self._last = reply["id"], layers
        return reply

"""Replies without the shapes that the browser has already. `client/changes.js` puts them back."""

from typing import Any, cast

from tlviz.render.wire import SHAPES
from tlviz.ui.answer import answer
from tlviz.ui.page import Page
from tlviz.ui.protocol import Reply, is_request

WITH_PATHS = ("areas", "lines")


class _Layer:
    """The shapes of one kind in a scene. One with a path is matched by that, whatever its ink."""

    def __init__(self, name: str, shapes: list[Any]) -> None:
        self.shapes = shapes
        self.outlines = [shape.path for shape in shapes] if name in WITH_PATHS else shapes

    def relative_to(self, before: "_Layer") -> list[object]:
        """The shapes, with an index into `before` in place of each shape or path that it has."""
        indices = {outline: index for index, outline in enumerate(before.outlines)}
        shapes: list[object] = []
        for shape, index in zip(self.shapes, map(indices.get, self.outlines), strict=True):
            if index is None:
                shapes.append(shape)
            elif shape == before.shapes[index]:
                shapes.append(index)
            else:
                shapes.append((index, *shape[1:]))
        return shapes


class Changes:
    """The last scenes sent to one visitor. Forgetting them loses nothing but time."""

    def __init__(self) -> None:
        # A reply's id and its layers. They are one value, since requests may run in two threads.
        self._last: tuple[str | None, dict[tuple[str, str], _Layer]] = None, {}

    def answer(self, kind: type[Page], message: object) -> Reply:
        """A request says in "seen" which reply's scenes its page has. Otherwise it gets all."""
        reply = answer(kind, message)
        if "canvases" not in reply or not is_request(message):
            return reply
        last_id, before = self._last
        layers = {}
        for plot, canvas in reply["canvases"].items():
            scene = canvas["frames"][-1]
            for name in SHAPES:
                layers[plot, name] = layer = _Layer(name, cast(list[Any], scene[name]))
                if message.get("seen", "") == last_id and (plot, name) in before:
                    scene[name] = layer.relative_to(before[plot, name])
        self._last = reply["id"], layers
        return reply

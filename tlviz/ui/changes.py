"""Replies without the shapes that the browser has already. `client/changes.js` puts them back."""

from typing import Any

from tlviz.render.wire import SHAPES
from tlviz.ui.answer import Reply, answer
from tlviz.ui.page import Page


class Changes:
    """The last scenes sent to one visitor. Forgetting them loses nothing but time."""

    def __init__(self) -> None:
        self._last: tuple[object, dict[tuple[str, str], dict[Any, int]]] = None, {}

    def answer(self, kind: type[Page], request: object) -> Reply:
        """If the request has "seen" the last scenes, each shape from them becomes its place there."""
        reply = answer(kind, request)
        if "canvases" not in reply or not isinstance(request, dict):
            return reply
        last, before = self._last
        is_seen = request.get("seen", "") == last
        places, canvases = {}, {}
        for name, canvas in reply["canvases"].items():
            *earlier, scene = canvas["frames"]
            scene = dict(scene)
            for layer in SHAPES:
                shapes = scene[layer]
                places[name, layer] = {shape: place for place, shape in enumerate(shapes)}
                if is_seen and (known := before.get((name, layer))):
                    scene[layer] = [*map(known.get, shapes, shapes)]
            canvases[name] = canvas | {"frames": [*earlier, scene]}
        self._last = reply["id"], places
        return reply | {"canvases": canvases}

"""A scene as Bokeh glyphs. This half makes the plot; `bokeh.js` fills it in the browser."""

import json
from collections.abc import Iterable
from typing import Any

from bokeh.document import Document
from bokeh.models import (
    ColumnDataSource,
    GlyphRenderer,
    MultiLine,
    Patches,
    Plot,
    Range1d,
    Scatter,
    Text,
)

from tlviz.render.fonts import MATH


def plot(name: str) -> Plot:
    """An empty plot. Its ranges and sources belong to the browser, and are never sent back."""
    outlined: dict[str, Any] = {"fill_color": "fill", "line_color": "line", "line_width": "width"}
    glyphs = {
        "areas": Patches(xs="xs", ys="ys", fill_color="fill", line_color=None),
        "lines": MultiLine(
            xs="xs",
            ys="ys",
            line_color="line",
            line_width="width",
            line_dash="dash",
            line_join="bevel",
        ),
        "blocks": Patches(xs="xs", ys="ys", **outlined),
        "dots": Scatter(x="x", y="y", size="size", **outlined),
        "labels": Text(
            x="x",
            y="y",
            text="text",
            text_color="fill",
            text_font={"value": f"'{MATH}', serif"},
            text_font_size="size",
            outline_shape="none",
            text_align="center",
            text_baseline="middle",
        ),
    }
    if name == "heap":
        glyphs = {layer: glyphs[layer] for layer in ("blocks", "labels")}
    columns = ["xs", "ys", "x", "y", "fill", "line", "width", "dash", "size", "text"]
    return Plot(
        name=name,
        renderers=[
            GlyphRenderer(
                name=layer,
                glyph=glyph,
                data_source=ColumnDataSource({c: [] for c in columns}, syncable=False),
            )
            for layer, glyph in glyphs.items()
        ],
        x_range=Range1d(syncable=False),
        y_range=Range1d(syncable=False),
        sizing_mode="stretch_both",
        toolbar_location=None,
        title=None,
        lod_threshold=None,
        min_border=0,
        outline_line_color=None,
        background_fill_color=None,
        border_fill_color=None,
        syncable=False,
    )


def plots_json(names: Iterable[str]) -> str:
    """A document of empty plots, which a browser can show without asking any Python.

    Panel finds a view by its id in the whole window, and another process may give out the same ids.

    >>> json.loads(plots_json(["heap"]))["roots"][0]["id"].startswith("plot-")
    True
    """
    doc = Document()
    for name in names:
        doc.add_root(plot(name))
    text = json.dumps(doc.to_json(deferred=False) | {"defs": []}, separators=(",", ":"))
    return text.replace('"id":"', '"id":"plot-')

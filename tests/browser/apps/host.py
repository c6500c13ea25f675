"""Someone else's Panel app, with editors in it. `?case=` names one of these functions."""

import panel as pn
from bokeh.models import Div

import tlviz
from tlviz import Editor

FIGURE_15 = tlviz.read("1-4 2-3 5-1' 6-7 2'-7' 3'-6' 4'-5'")
IDENTITY = tlviz.read("id", strands=4)


def named(name):
    return {"css_classes": [name]}


def setter(label, target, **values):
    return pn.widgets.Button(label=label, on_click=lambda _: target.param.update(values))


def pair():
    a, b = Editor(IDENTITY, label="<b>a</b>", **named("a")), Editor(IDENTITY, **named("b"))
    said = Div(css_classes=["said"])  # Bokeh's own models can be changed only under its lock
    a.param.watch(lambda event: said.update(text=f"{event.new}"), "value")
    settings = {
        "Value": {"value": FIGURE_15},
        "Step": {"step": 3},
        "Layers": {"layers": ["edges", "nodes"]},
        "Disable": {"disabled": True},
        "Enable": {"disabled": False},
    }
    buttons = [setter(label, a, **values) for label, values in settings.items()]
    return pn.Column(pn.Row(a, b), pn.Row(*buttons), said)


def marked():
    editor = Editor(type="D4")
    return pn.Column(editor, pn.pane.Str(editor.rx.pipe(repr), **named("value")))


def tabs():
    editor, page = Editor(strands=2, **named("a")), tlviz.explore(IDENTITY)
    page.css_classes = ["b"]
    return pn.Tabs(("Editor", editor), ("Page", page), dynamic=True)


def sizes():
    page = tlviz.explore(FIGURE_15)
    box = pn.Column(
        Editor(FIGURE_15, sizing_mode="stretch_both"), width=480, height=600, **named("filled")
    )
    return pn.Row(
        pn.Column(page, width=480, **named("page")),
        pn.Column(
            pn.Column(Editor(FIGURE_15, step=8), width=480, **named("column")),
            Editor(FIGURE_15, width=500, height=260, **named("fixed")),
            box,
            setter("Widen", box, width=860),
        ),
    )


def heights():
    page = tlviz.explore(FIGURE_15)
    page.param.update(height=450, **named("short"))
    return pn.Column(
        Editor(FIGURE_15, max_height=250, **named("capped")),
        pn.Row(Editor(FIGURE_15, sizing_mode="scale_both", **named("scaled")), height=400),
        page,
    )


def bound():
    number = pn.widgets.IntInput(value=1)
    editor = pn.bind(lambda n: Editor(tlviz.Diagram.from_word([n], 5), **named("a")), number)
    return pn.Column(setter("Next", number, value=2), pn.panel(editor, inplace=True))


def growing():
    """As in a dialog that opens with an animation."""
    box = pn.Column(Editor(IDENTITY, **named("a")), styles={"scale": "0.7"})
    return pn.Column(setter("Grow", box, styles={"scale": "1"}), box)


def theme():
    host = pn.Column(Editor(FIGURE_15, **named("a")))
    return pn.Column(host, setter("Dark", host, styles={"background": "#123"}))


globals()[pn.state.session_args.get("case", [b"pair"])[0].decode()]().servable()

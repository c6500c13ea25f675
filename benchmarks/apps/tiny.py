"""The baseline for a repaint: a Panel page whose button updates one tiny source."""

import panel
from bokeh.models import ColumnDataSource
from bokeh.plotting import figure

source = ColumnDataSource({"x": [0], "y": [0]})
plot = figure(name="diagram", x_range=(-1, 2), y_range=(-1, 1))
plot.scatter("x", "y", source=source)
button = panel.widgets.Button(name="Move")
button.on_click(lambda _: source.update(data={"x": [button.clicks % 2], "y": [0]}))
panel.Column(button, plot).servable()

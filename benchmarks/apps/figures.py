"""The baseline for a first visit: a Panel page with two figures and a button."""

import panel
from bokeh.plotting import figure

plots = [figure(), figure()]
for plot in plots:
    plot.scatter([0], [0])
button = panel.widgets.Button(name="Edit")
button.on_click(lambda _: button.param.update(name="Answered"))
panel.Column(button, panel.Row(*plots)).servable()

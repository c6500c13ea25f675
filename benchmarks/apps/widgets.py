"""The baseline for a new visitor: a Panel page with two default figures and 15 widgets."""

import panel
from bokeh.plotting import figure

plots = [figure(), figure()]
for plot in plots:
    plot.scatter([0], [0])
panel.Column(*(panel.widgets.Button(name=str(n)) for n in range(15)), *plots).servable()

"""The Factor page, without the one use of Panel's or Bokeh's internals that `--args` names."""

import sys

from tlviz.ui import app
from tlviz.ui.component import Line
from tlviz.ui.document import document

match sys.argv[1]:
    case "dropSpares":
        app.opening_document = lambda route: document(route).replace("dropSpares(plotView);", "")
    case "_process_bokeh_event":
        Line._process_bokeh_event = Line.__base__._process_bokeh_event
    case "_send_at_once":
        app._send_at_once = lambda _: None

app.serve("factor")

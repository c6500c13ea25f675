"""The States page, for `panel serve`."""

from tlviz.ui.app import serve

serve("states")

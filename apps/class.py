"""The Class page, for `panel serve`."""

from tlviz.ui.app import serve

serve("class")

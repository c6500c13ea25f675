"""The Multiply page, for `panel serve`."""

from tlviz.ui.app import serve

serve("multiply")

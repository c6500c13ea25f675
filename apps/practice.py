"""The Practice page, for `panel serve`."""

from tlviz.ui.app import serve

serve("practice")

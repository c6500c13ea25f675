"""The students' page of a room, for `panel serve`."""

from tlviz.ui.app import serve

serve("join")

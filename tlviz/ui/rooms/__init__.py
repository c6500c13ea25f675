"""Asking the room. The lecturer's side is shown at the address of whichever page asked, since
loading another document would end the full screen. Students have a page of their own, `/join`."""

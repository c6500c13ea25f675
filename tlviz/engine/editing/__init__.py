"""An unfinished drawing, and what may be done to it next."""

"""Link states from text."""

import re

from tlviz.engine.diagrams.edges import Edge
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE
from tlviz.engine.link_states.state import LinkState
from tlviz.notation.containers import unwrap_tagged
from tlviz.notation.reader import read_drawing
from tlviz.notation.source import Source

_SIGNS = r"[\s()|]*[()|][\s()|]*"
_CUPS = r"[\s,;]*(?:[0-9]+ *- *[0-9]+[\s,;]*)+"


def is_state(text: str) -> bool:
    """Whether a text is meant for a link state, and not for a diagram."""
    return bool(re.fullmatch(f"{_SIGNS}|{_CUPS}", unwrap_tagged(text, "state", PAGE).text))


def read_state(text: str, least: int = 1) -> LinkState:
    """Read one character for each node, or else a list of cups on at least `least` strands.

    >>> read_state("()|()") == read_state("1-2 4-5")
    True
    """
    source = unwrap_tagged(text, "state", PAGE)
    if re.fullmatch(_SIGNS, source.text):
        strands, cups = max(len("".join(source.text.split())), source.strands or 0), _cups(source)
    elif re.fullmatch(_CUPS, source.text):
        highest = max(map(source.number, re.findall("[0-9]+", source.text)))
        strands = max(highest, source.strands or least)
        PAGE.module.check(strands)
        cups = [*read_drawing(source.text, strands, PAGE).edges]
    else:
        raise InputError("Write a link state by its cups, 1-2 4-5, or node by node, as ()|().")
    PAGE.module.check(strands)
    return LinkState.checked(strands, cups)


def _cups(source: Source) -> list[Edge]:
    opened, cups = [], []
    signs = ((place, sign) for place, sign in enumerate(source.text) if not sign.isspace())
    for node, (place, sign) in enumerate(signs, 1):
        if sign == "(":
            opened.append((place, node))
        elif sign == ")" and opened:
            cups.append((opened.pop()[1], node))
        elif sign == ")":
            raise source.error(place, "this cup has no start. Write a through strand as |.")
    if opened:
        raise source.error(opened[-1][0], "this cup is never closed. Write a through strand as |.")
    return cups

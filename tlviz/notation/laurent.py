"""A polynomial in A and A⁻¹, from text."""

import re
from collections import Counter

from tlviz.engine.knots.bracket import Laurent
from tlviz.engine.limits import PAGE
from tlviz.notation.source import Source
from tlviz.notation.spellings import SUPERSCRIPTS

_POWER = rf"(?:\^|\*\*) *(?:-? *[0-9]+|\( *-?[0-9]+ *\)|\{{ *-?[0-9]+ *\}})|⁻?[{SUPERSCRIPTS}]+"
_TERM = re.compile(
    rf"\s*(?P<sign>[-+]?)\s*(?P<size>[0-9]*)(?P<letter>(?: *[*·])? *[Aa] *(?P<power>{_POWER})?)?\s*"
)


def read_laurent(text: str) -> Laurent:
    """
    >>> read_laurent("-A^4 + 2 - A⁻⁴")
    {-4: -1, 0: 2, 4: -1}
    """
    source = Source.of(text, PAGE)
    terms, place = Counter[int](), 0
    while place < len(source.text):
        found = _TERM.match(source.text, place)
        if not (found and (found["size"] or found["letter"]) and (found["sign"] or place == 0)):
            advice = "Multiply out, with -A^2 - A^-2 for δ, and write a sum such as -A^4 + 2A^-4."
            raise source.unreadable(found.end("sign") if found else place, advice)
        power = 1 if found["letter"] else 0
        if raised := found["power"]:
            digits = re.sub(f"[^0-9{SUPERSCRIPTS}]", "", raised)
            power = source.number(digits) * (-1 if re.search("[-⁻]", raised) else 1)
        terms[power] += source.number(found["size"] or "1") * (-1 if found["sign"] == "-" else 1)
        place = found.end()
    return {power: terms[power] for power in sorted(terms) if terms[power]}

"""The stamp in an exported SVG or TikZ figure, which lets the figure be read back."""

import re
from typing import NamedTuple

from tlviz.engine.errors import InputError
from tlviz.engine.limits import Limits
from tlviz.notation.source import Source

STAMP_VERSION = 1
_STAMP = r"(?:<metadata>|% )tlviz/([0-9]{1,9}) ([^<\r\n]*)(?:</metadata>)?"
_OPERATOR = r"(?:[-−+*^]|\\(?:cdot|times|delta)\b)"
_IN_A_FORMULA = (
    rf"\A\s*+(?:{_OPERATOR}|[0-9δ])[^\n<%]{{0,9}}[<%\\]|{_OPERATOR}\s*+\\begin\{{tikzpicture"
    rf"|(?:\\end\{{(?:tikzpicture|document)\}}|</svg>)\s*+{_OPERATOR}"
)
_NO_STAMP = (
    "This figure carries no diagram to read back. tlviz writes one into its figure of a finished "
    "diagram, word, link state or braid, but not into a matrix, a plot or a sheet of pictures."
)


class Stamp(NamedTuple):
    """What a figure shows, written into its file."""

    text: str
    strands: int

    def __str__(self) -> str:
        return f"tlviz/{STAMP_VERSION} strands={self.strands}: {self.text}"


def from_figure(text: str, limits: Limits) -> Source | None:
    is_figure = "<svg" in text or "\\begin{tikzpicture}" in text
    # The slides of one proof all carry the same line.
    stamps = {(v, s.strip()) for v, s in re.findall(_STAMP, text)} if "tlviz/" in text else set()
    if not stamps:
        if is_figure:
            raise InputError(_NO_STAMP)
        return None
    if len(stamps) > 1:
        raise InputError(
            f"This file has several figures, which show {len(stamps):,} different things. "
            "Give one figure at a time."
        )
    is_alone = is_figure or not re.sub(_STAMP, "", text).strip("\ufeff \t\r\n")
    if not is_alone or re.search(_IN_A_FORMULA, text):
        raise InputError("This has a figure and other text too. Give one or the other.")
    version, rest = stamps.pop()
    fields = re.fullmatch(r"strands=([0-9]{1,9}): (.*)", rest)
    if int(version) != STAMP_VERSION or not fields:
        raise InputError("This figure is damaged, or comes from a newer version of tlviz.")
    import html  # which is slow to load

    return Source.of(html.unescape(fields[2]), limits, "figure")._replace(strands=int(fields[1]))

"""A braid drawn with TikZ's braids library, or with the older braids package."""

import re

from tlviz.notation.containers.package import without_comments
from tlviz.notation.source import Source

_PIC = r"\\pic\b[^;]{0,2000}?\{\s*+braid\s*+=\s*+\{(?P<word>[^;]*)\}\s*+\}\s*+(?:;|\Z)"
_BRAID = (
    r"\\braid\b\s*+(?:\[[^;]{0,2000}\])?(?:\s*+(?:at\s*+)?\([^();]*+\)){0,2}+"
    r"(?P<word>[^;]*+)(?:;|\Z)"
)
_MIRROR = "By default TikZ draws the mirror image of this, with the left strand on top in s₁."


def from_tikz_braid(source: Source) -> Source | None:
    """The braid's word, if the text has the command for one."""
    text = without_comments(source.text)
    starts = [found.start() for found in re.finditer(r"\\braid\b|\{\s*+braid\s*+=", text)]
    if len(starts) > 1:
        raise source.several(starts[1], "braids")
    if not starts:
        return None
    pic = max(text.rfind("\\pic", 0, starts[0]), 0)
    found = re.compile(_BRAID).match(text, starts[0]) or re.compile(_PIC).match(text, pic)
    if not found:
        return None
    # A dash puts two crossings at one height, and a bar or a 1 changes only the drawing.
    word = re.sub(r"(?<=[\w}\s])-(?=\s*+[a-z])|\||(?<!\S)1(?!\S)", " ", found["word"])
    word = re.sub(r"(?<![\\a-z])a(?=_)", "s", word)
    inner = source._replace(text=text[: found.start("word")] + word + text[found.end("word") :])
    if sizes := re.findall(r"number of strands\s*+=\s*+([0-9]{1,9})", text[: found.start("word")]):
        # The option is only a least number.
        letters = re.findall(r"s_\{?([0-9]{1,9})", word)
        inner = inner._replace(strands=max([int(sizes[-1]), *(int(i) + 1 for i in letters)]))
    return inner.keep_only([found.span("word")], _MIRROR)

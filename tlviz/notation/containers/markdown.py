"""What a forum or a page of notes puts around a text."""

import re

from tlviz.notation.source import Source

_FENCES = r"\s*+```[a-z]{0,20}+(?![0-9_])(.*)```\s*+", r"\s*+`{1,3}+([^`]*)`{1,3}\s*+"
_BESIDE = r"(?:\\[a-z]++|[^\w\n+*])*+"
_ONE_EDGE = rf"- {_BESIDE}[0-9]++{_BESIDE}[0-9]++{_BESIDE}"
_SOUTH = r"['`]|[^0-9\n]-[0-9]|\\(?:prime|bar|overline)"


def in_code(source: Source) -> Source:
    """The text between fences or backticks."""
    for fence in _FENCES if "`" in source.text else ():
        if code := re.fullmatch(fence, source.text, re.DOTALL):
            return source.only([code.span(1)])
    return source


def in_bullets(source: Source) -> Source:
    """A bulleted list, with each bullet as a separator. A dash is one only before single edges."""
    text = source.text
    if not text.lstrip().startswith(("- ", "* ", "· ")):
        return source
    lines = re.findall(r"\S.*", text)
    is_dashed = lines[1:] and all(re.fullmatch(_ONE_EDGE, line) for line in lines)
    if (is_dashed and re.search(_SOUTH, text)) or all(line[:2] in ("* ", "· ") for line in lines):
        return source._replace(text=re.sub(r"\S(.*)", r";\1", text))
    return source

"""Markdown around a text: code fences, backticks and bullets."""

import re

from tlviz.notation.source import Source

_FENCES = r"\s*+```[a-z]{0,20}+(?![0-9_])(.*)```\s*+", r"\s*+`{1,3}+([^`]*)`{1,3}\s*+"
_PADDING = r"(?:\\[a-z]++|[^\w\n+*])*+"
_ONE_EDGE = rf"- {_PADDING}[0-9]++{_PADDING}[0-9]++{_PADDING}"
_SOUTH = r"['`]|[^0-9\n]-[0-9]|\\(?:prime|bar|overline)"


def from_code_block(source: Source) -> Source:
    """The text between fences or backticks."""
    if "`" not in source.text:
        return source
    for fence in _FENCES:
        if code := re.fullmatch(fence, source.text, re.DOTALL):
            return source.keep_only([code.span(1)])
    return source


def from_bullets(source: Source) -> Source:
    """Turn bullets into semicolons. Dashes count as bullets only if each line is one edge."""
    text = source.text
    if not text.lstrip().startswith(("- ", "* ", "· ")):
        return source
    lines = re.findall(r"\S.*", text)
    is_dashed = len(lines) > 1 and all(re.fullmatch(_ONE_EDGE, line) for line in lines)
    if (is_dashed and re.search(_SOUTH, text)) or all(line[:2] in ("* ", "· ") for line in lines):
        return source._replace(text=re.sub(r"\S(.*)", r";\1", text))
    return source

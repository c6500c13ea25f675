"""The Coxeter type that stands before a text, as in B4: d1 d2."""

import re

from tlviz.engine.diagrams.types import check_strands, named_type
from tlviz.notation.source import Source
from tlviz.notation.spellings import DIGITS, TYPE


def under_type(source: Source) -> Source:
    """The source with its prefix removed, and its type and strands set by that prefix."""
    if ":" not in source.text or not (found := re.match(TYPE, source.text)):
        return source
    if source.type:
        raise source.error(found.start("letter"), "this is a second type. Give only one.")
    return with_type(source.keep_only([(found.end(), len(source.text))]), type_name(found))


def type_name(prefix: re.Match[str]) -> str:
    is_affine = bool(re.search("[~Ãã\u0303]|tilde|(?i:affine)", prefix[0]))
    name = prefix["letter"].upper().replace("Ã", "A") + prefix["rank"].translate(DIGITS)
    return f"~{name}" if is_affine else name


def with_type(source: Source, name: str) -> Source:
    type = named_type(name)
    source.limits.strands.check(type.strands)
    check_strands(type, source.strands)
    return source._replace(type=type, strands=type.strands)

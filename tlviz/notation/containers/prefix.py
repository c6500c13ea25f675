"""The Coxeter type that stands before a text, as in B4: d1 d2."""

import re

from tlviz.engine.coxeter.types import check_strands, named_type
from tlviz.notation.source import Source
from tlviz.notation.spellings import DIGITS, TYPE


def under_type(source: Source) -> Source:
    if ":" not in source.text or not (found := re.match(TYPE, source.text)):
        return source
    if source.type:
        raise source.error(found.start("letter"), "this is a second type. Give only one.")
    is_affine = bool(re.search("[~Ãã\u0303]|tilde|(?i:affine)", found[0]))
    letter = found["letter"].upper().replace("Ã", "A")
    type = named_type(f"{'~' * is_affine}{letter}{found['rank'].translate(DIGITS)}")
    source.limits.strands.check(type.strands)
    check_strands(type, source.strands)
    return source.only([(found.end(), len(source.text))])._replace(type=type, strands=type.strands)

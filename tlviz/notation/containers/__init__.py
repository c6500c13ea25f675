"""The text inside a container. Each is known by positive evidence, and holds just one candidate."""

import re

from tlviz.engine.limits import ENGINE, Limits
from tlviz.notation.containers.answer import in_answer
from tlviz.notation.containers.figure import in_figure
from tlviz.notation.containers.markdown import in_bullets, in_code
from tlviz.notation.containers.prefix import under_type
from tlviz.notation.source import Source


def opened(text: str, limits: Limits) -> Source:
    ENGINE.characters.check(len(text))
    source = in_answer(in_code(in_figure(text, limits) or Source.of(text, limits)))
    limits.characters.check(len(source.text))
    if not (source := under_type(source)).is_a:
        return source
    # The others load only where they can apply, which keeps a small command quick.
    if re.search(r"(?m)^[ \t]*+(?:>|sage:|gap>|magma>|In ?\[|Out ?\[)", source.text):
        from tlviz.notation.containers.transcript import in_transcript

        source = in_transcript(source)
    if "\n" in source.text.strip():
        from tlviz.notation.containers.columns import in_columns
        from tlviz.notation.containers.sheet import under_headings

        source = in_columns(*under_headings(source))
    return under_type(in_bullets(source))

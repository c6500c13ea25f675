"""The text inside a container. Each is known by positive evidence, and holds just one candidate."""

import re

from tlviz.engine.errors import InputError
from tlviz.engine.limits import ENGINE, Limits
from tlviz.notation.containers.answer import in_answer
from tlviz.notation.containers.figure import in_figure
from tlviz.notation.containers.markdown import in_bullets, in_code
from tlviz.notation.containers.prefix import under_type
from tlviz.notation.source import Source


def unwrapped(text: str, limits: Limits) -> Source:
    """The text inside a figure, a block of code or JSON."""
    if not isinstance(text, str):
        raise InputError(f"Expected text, not a value of type {type(text).__name__}.")
    ENGINE.characters.check(len(text))
    source = in_answer(in_code(in_figure(text, limits) or Source.of(text, limits)))
    limits.characters.check(len(source.text))
    return source


def untagged(text: str, tag: str, limits: Limits) -> Source:
    """The same, less the word that keeps a braid or a link state from passing for a diagram."""
    source = unwrapped(text, limits)
    found = re.match(rf"\s*{tag}\b:?", source.text)
    return source.only([(found.end(), len(source.text))]) if found else source


def opened(text: str, limits: Limits) -> Source:
    if not (source := under_type(unwrapped(text, limits))).is_a:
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

"""Extracts the text to read from a container: a figure, JSON, a transcript or a sheet.

A container is recognised only by positive evidence, and must hold just one thing to read.
"""

import re

from tlviz.engine.errors import InputError
from tlviz.engine.limits import ENGINE, Limits
from tlviz.notation.containers.answer import from_json
from tlviz.notation.containers.figure import from_figure
from tlviz.notation.containers.markdown import from_bullets, from_code_block
from tlviz.notation.containers.prefix import under_type
from tlviz.notation.source import Source


def unwrap(text: str, limits: Limits) -> Source:
    """The text inside a figure, a block of code or JSON."""
    if not isinstance(text, str):
        raise InputError(f"Expected text, not a value of type {type(text).__name__}.")
    ENGINE.characters.check(len(text))
    source = from_json(from_code_block(from_figure(text, limits) or Source.of(text, limits)))
    limits.characters.check(len(source.text))
    return source


def unwrap_tagged(text: str, tag: str, limits: Limits) -> Source:
    """As `unwrap`, and without a leading tag such as "braid" or "state"."""
    source = unwrap(text, limits)
    found = re.match(rf"\s*{tag}\b:?", source.text)
    return source.keep_only([(found.end(), len(source.text))]) if found else source


def extract(text: str, limits: Limits) -> Source:
    """The text inside any container, with its type prefix read and removed."""
    source = under_type(unwrap(text, limits))
    if not source.has_default_type:
        return source
    # The others load only where they can apply, which keeps a small command quick.
    if re.search(r"(?m)^[ \t]*+(?:>|sage:|gap>|magma>|In ?\[|Out ?\[)", source.text):
        from tlviz.notation.containers.transcript import from_transcript

        source = from_transcript(source)
    if "\n" in source.text.strip():
        from tlviz.notation.containers.columns import from_columns
        from tlviz.notation.containers.sheet import without_headings

        source = from_columns(*without_headings(source))
    return under_type(from_bullets(source))

"""Extracts the text to read from a container: a figure, JSON, a transcript or a sheet.

A container is recognised only by positive evidence, and must hold just one thing to read.
"""

import re

from tlviz.engine.errors import InputError
from tlviz.engine.limits import ENGINE, Limits
from tlviz.notation.containers.answer import from_json
from tlviz.notation.containers.figure import from_figure
from tlviz.notation.containers.markdown import from_bullets, from_code_block
from tlviz.notation.containers.package import from_companion, from_pictures, has_pictures
from tlviz.notation.containers.prefix import under_type
from tlviz.notation.source import Source

_PROMPT = r"(?m)^[ \t]*+(?:>|sage:|gap>|magma>|julia>|In ?\[|Out ?\[)"


def unwrap(text: str, limits: Limits) -> Source:
    """The text inside a figure, a block of code or JSON."""
    if not isinstance(text, str):
        raise InputError(f"Expected text, not a value of type {type(text).__name__}.")
    ENGINE.characters.check(len(text))
    source = from_json(from_code_block(from_figure(text, limits) or Source.of(text, limits)))
    limits.characters.check(len(source.text))
    return source


def unwrap_tagged(text: str, tag: str, limits: Limits) -> Source:
    r"""As `unwrap`, and without the tag "braid" or "state", or its command, such as \tlbraid."""
    source = from_companion(unwrap(text, limits), tag)
    # In braid(…) it is a function, and before = it is a name.
    found = re.match(rf"\s*{tag}\b(?!(?<=braid)\(| *=):?", source.text)
    return source.keep_only([(found.end(), len(source.text))]) if found else source


def extract(text: str, wanted: str, limits: Limits) -> Source:
    """The text inside any container, with its type prefix read and removed.

    `wanted` is "diagram", "word" or "expression", which chooses a column of a sheet.
    """
    source = under_type(unwrap(text, limits))
    if has_pictures(source.text):
        return from_pictures(source)
    if not source.has_default_type:
        return source
    # The others load only where they can apply, which keeps a small command quick.
    if re.search(_PROMPT, source.text):
        from tlviz.notation.containers.transcript import from_transcript

        source = from_transcript(source)
    elif "\n" in source.text.strip() and not source.type:
        from tlviz.notation.containers.table import from_table

        source = from_table(source, wanted)
    if "\n" in source.text.strip():
        from tlviz.notation.containers.columns import from_columns
        from tlviz.notation.containers.sheet import without_headings

        source = from_columns(*without_headings(source))
    return under_type(from_bullets(_with_cell_bracketed(source)))


def extract_knot(text: str, limits: Limits) -> Source:
    """The text of a braid, a PD code or a name, inside any container."""
    from tlviz.notation.containers.sheet import without_headings
    from tlviz.notation.containers.table import from_table
    from tlviz.notation.containers.tikz_braid import from_tikz_braid
    from tlviz.notation.containers.transcript import from_transcript

    if isinstance(text, str) and "\\" in text and "tlviz/" not in text:
        limits.characters.check(len(text))
        if source := from_tikz_braid(Source.of(text, limits)):
            return source._replace(is_knot=True)
    source = unwrap_tagged(text, "braid", limits)
    if source.container == "JSON" and source.remarks:
        raise InputError("This JSON has fields that tlviz jones does not write. Remove them.")
    source = source._replace(is_knot=True)
    if re.search(_PROMPT, source.text):
        return from_transcript(source)
    source = from_table(source, "braid")._replace(is_knot=True)
    return from_bullets(_with_cell_bracketed(without_headings(source)[0]))


def _with_cell_bracketed(source: Source) -> Source:
    """In the row 7,"1 2 1" the quotation marks hold a list together, so they become brackets."""
    row = re.fullmatch(
        r'(\s*+"?[0-9]+"? *[,;\t] *)"([-0-9]++[, ;][-0-9, ;]*+)"([\s,;]*+)', source.text
    )
    return source._replace(text=f"{row[1]}[{row[2]}]{row[3]}") if row else source

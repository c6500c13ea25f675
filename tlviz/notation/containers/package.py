"""The commands of our LaTeX package, tlviz.sty. Each holds a text in our own notation."""

import re

from tlviz.engine.diagrams.diagram import check_fits
from tlviz.engine.diagrams.types import check_same_type, check_strands, named_type
from tlviz.notation.containers.prefix import type_name, with_type
from tlviz.notation.source import Source
from tlviz.notation.spellings import TYPE

_ARGUMENTS = r"\s*+(?:\[(?P<options>[^\[\]]{0,200}+)\]\s*+)?\{(?P<text>(?:[^{}]|\{\})*+)\}"
_DELIMITERS = r"(?:[\s$]|\\[][()])*+"


def has_pictures(text: str) -> bool:
    r"""Whether a text has \tl or \tlprojector."""
    return "\\tl" in text and bool(re.search(r"\\tl(?:projector)?\s*+[\[{]", text))


def from_pictures(source: Source) -> Source:
    r"""A formula, with each \tl and \tlprojector rewritten in as many characters."""
    types = [source.type] if source.type else []
    widenings: list[int | None] = []

    def rewritten(command: re.Match[str]) -> str:
        text, strands = command["text"], _strands(source, command)
        if prefix := re.match(TYPE, text):
            types.append(named_type(type_name(prefix)))
            check_same_type(types[0], types[-1])
            text = text[prefix.end() :]
        widenings.append(strands)
        own = f"JW({text})" if command["projector"] else f"[{text}]"
        nodes = max(map(source.number, re.findall("[0-9]+", text)), default=0) if strands else 0
        if strands and not types:
            check_fits(nodes, strands)
            own = f"({own}⊗id_{strands - nodes})" if nodes < strands else own
        return own.rjust(len(command[0]))

    pattern = rf"\\tl(?P<projector>projector)?{_ARGUMENTS}"
    source = source._replace(text=re.sub(pattern, rewritten, without_comments(source.text)))
    if not types:
        return source
    for strands in widenings:
        check_strands(types[0], strands)
    return with_type(source, str(types[0]))


def from_companion(source: Source, name: str) -> Source:
    r"""The text inside \tlstate or \tlbraid, if that is all that there is."""
    if f"\\tl{name}" not in source.text:
        return source
    text = without_comments(source.text)
    if not (command := re.fullmatch(rf"{_DELIMITERS}\\tl{name}{_ARGUMENTS}{_DELIMITERS}", text)):
        raise source.error(source.text.index("\\tl"), f"give one \\tl{name}{{…}}, on its own.")
    start, end = command.span("text")
    if name == "braid" and not command["text"].strip():  # no crossings, which is written []
        start, end = start - 1, end + 1
        text = f"{text[:start]}[{command['text']}]{text[end:]}"
    return source._replace(text=text, strands=_strands(source, command)).keep_only([(start, end)])


def without_comments(text: str) -> str:
    return re.sub(r"(?<!\\)%.*", lambda comment: " " * len(comment[0]), text)


def _strands(source: Source, command: re.Match[str]) -> int | None:
    """Of the options, only this one changes what a picture stands for."""
    found = re.search(r"\bstrands\s*+=\s*+([0-9]+)", command["options"] or "")
    return source.number(found[1]) if found else None

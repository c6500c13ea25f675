"""Lists of edges, however their nodes are joined and separated."""

import re
from enum import IntEnum
from functools import cache

from tlviz.engine.edges import Edge, Node, node_name
from tlviz.engine.edges import nodes as all_nodes
from tlviz.notation.source import Source

_NODE = re.compile(r"([0-9]+)( {0,9}')?")
_STRAY = re.compile(r"[^\s\-~:,;|*()\[\]{}]")
_MONTH = re.compile(r"(?i)(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\b|/\d")
_ADVICE = "Write edges as 1-2 3-1' 2'-3', or a word as d1 d2."


class Gap(IntEnum):
    """What stands between two nodes, from what binds most tightly to what parts most clearly."""

    LINK = 0
    SPACE = 1
    COMMA = 2
    SEMICOLON = 3
    LINE = 4
    BRACKET = 5


def read_edges(source: Source, start: int = 0, end: int | None = None) -> list[Edge]:
    """The edges in part of a source. The ends of each must stand closer than their neighbours."""
    text, end = source.text, len(source.text) if end is None else end
    has_primes = text.find("'", start, end) >= 0
    nodes: list[Node] = []
    places, gaps = [], []
    gap_of = cache(_gap)  # a long list repeats a few kinds of gap
    for match in _NODE.finditer(text, start, end):
        _check_gap(source, start, match.start())
        gap, is_negative = gap_of(text[start : match.start()], has_primes, not nodes)
        if gap is None or (is_negative and match[2]):
            link = max(text.rfind(sign, start, match.start()) for sign in "-~:")
            raise source.unreadable(link, _ADVICE)
        number = source.number(match[1])
        source.limits.strands.check(max(number, len(nodes) // 2))
        nodes.append(-number if is_negative or match[2] else number)
        places.append(match.start())
        gaps.append(gap)
        start = match.end()
    _check_gap(source, start, end)
    if dangling := re.compile(r"[-~:]").search(text, start, end):
        raise source.error(dangling.start(), "this edge has only one end. An edge joins two nodes.")
    gaps.append(Gap.BRACKET)
    for first in range(0, len(nodes), 2):
        if not gaps[first + 1] < min(gaps[first], *gaps[first + 2 : first + 3], Gap.BRACKET):
            raise source.error(
                places[first],
                f"an edge joins exactly two nodes, and it is not clear that "
                f"{node_name(nodes[first])} has just one partner. {_ADVICE}",
            )
    edges = list(zip(nodes[::2], nodes[1::2], strict=True))
    # A dict of partners gives every edge from both its ends.
    if ":" in text and set(edges) == {(b, a) for a, b in edges if a != b}:
        return [(a, b) for a, b in edges if a < b]
    return edges


def read_blocks(source: Source) -> list[list[Node]]:
    """The edges in a list that gives nodes 1 … k, and then 1′ … k′, the numbers of their blocks."""
    numbers = [source.number(digits) for digits in re.findall("[0-9]+", source.text)]
    source.limits.strands.check(len(numbers) // 2)
    if len(numbers) % 2:
        raise source.error(0, "a bipartition lists an even number of nodes.")
    blocks: dict[int, list[Node]] = {}
    for node, number in zip(all_nodes(len(numbers) // 2), numbers, strict=True):
        blocks.setdefault(number, []).append(node)
    return list(blocks.values())


def _check_gap(source: Source, start: int, end: int) -> None:
    if stray := _STRAY.search(source.text, start, end):
        if _MONTH.match(source.text, stray.start()):
            advice = "If a spreadsheet made an edge into a date, give each node its own cell."
            raise source.unreadable(stray.start(), advice)
        raise source.unreadable(stray.start(), _ADVICE)


def _gap(between: str, has_primes: bool, is_first: bool) -> tuple[Gap | None, bool]:
    """The kind of gap before a node, if it is one, and whether it ends in the node's minus sign."""
    # Where south nodes have primes, any dash between two nodes links them: 5 -1', 5--1'.
    dash = r" *-{1,3}\s*" if has_primes else r"-| *-\s+"
    if not is_first and re.fullmatch(dash, between):
        return Gap.LINK, False
    is_negative = between.endswith("-")
    rest = re.sub(r"\n *- ", "\n", "\n" * is_first + between).removesuffix("-")  # less any bullet
    if not is_first and re.fullmatch(r"(?: *-|\s*[~:])\s*", rest):
        return Gap.LINK, is_negative
    if re.search("[-~:]", rest):
        return None, is_negative
    marks = {Gap.BRACKET: "()[]{}", Gap.LINE: "\n", Gap.SEMICOLON: ";|*", Gap.COMMA: ",\t"}
    kinds = (kind for kind, signs in marks.items() if any(sign in rest for sign in signs))
    return Gap.BRACKET if is_first else next(kinds, Gap.SPACE), is_negative

"""The grammar's terminals. Some tokens take their meaning from the stretch that they stand in.

A stretch is what lies between brackets, commas, semicolons and equals signs. Where it has only
numbers, they are nodes, a dash links them, and a space or a new line parts them. Anywhere else
numbers are coefficients, a dash subtracts, and space means nothing.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from tlviz.notation.source import Source
from tlviz.notation.spellings import EXAMPLES
from tlviz.notation.tokens import BLANKS, ENDS_FACTOR, STARTS_FACTOR, VALUES
from tlviz.notation.tree import Tree

Terminal = tuple[str, Tree]

_BOUNDS = {
    **{"OPEN": "OPEN", "CLOSE": "_CLOSE", "NAME": "_NAME", "EQUALS": "_EQUALS"},
    **{"COMMA": "_COMMA", "SEMICOLON": "_SEMICOLON", "BREAK": "_LINE"},
}
_SEPARATORS = ("_COMMA", "_SEMICOLON", "_LINE")  # each parts more clearly than the one before
# What may stand among nodes, each as one character, so that patterns can describe a stretch.
_MARKS = {
    **{"NUMBER": "n", "ONE": "1", "PRIME": "'", "MINUS": "-", "ARROW": "~", "TIE": "~"},
    **{"COLON": ":", "TIMES": "*", "BAR": "|", "STOP": ".", "TAB": "\t", "LINE": "\n"},
    **{"MARKS": "m", "EXTRA": "x"},
    **dict.fromkeys(("SPACE", "DECORATION", "QUOTE", "WIDE"), " "),
}
_ONLY_NODES_HAVE = re.compile(r"['~:|mx]|n\s*+n")
_NODE = re.compile(r"[n1](?: *+')?|[mx]")
_BARE_EDGES = "To multiply or add edges, put them in brackets, as in -δ [1-2 1'-2']."
_START, _END = Tree("START", 0), Tree("END", 0)


def terminals(source: Source, tokens: list[Tree]) -> Iterator[Terminal]:
    return _without_empty_items(_Stretches(source, tokens).terminals())


class _Stretches:
    def __init__(self, source: Source, tokens: list[Tree]) -> None:
        self.source, self.tokens = source, tokens
        kinds = {token.kind for token in tokens}
        self.has_primes = "PRIME" in kinds
        self.has_only_nodes = self.has_primes and kinds <= {*_MARKS, *_BOUNDS}

    def terminals(self) -> Iterator[Terminal]:
        before = _START
        stretch: list[Tree] = []
        for token in [*self.tokens, _END]:
            if token.kind in _BOUNDS or token is _END:
                if stretch:
                    yield from self._stretch(before, stretch, token)
                if token is not _END:
                    yield _BOUNDS[token.kind], token
                before, stretch = token, []
            else:
                stretch.append(token)

    def _stretch(self, before: Tree, stretch: list[Tree], after: Tree) -> Iterable[Terminal]:
        shape = "".join([_MARKS.get(token.kind, "?") for token in stretch])
        touches = before.kind == "CLOSE", after.kind == "OPEN"
        if not self._are_nodes(shape, any(touches)):
            return self._algebra(before, stretch, after)
        apart = [("_SEMICOLON", stretch[0])]
        return [*apart * touches[0], *self._nodes(stretch, shape), *apart * touches[1]]

    def _are_nodes(self, shape: str, touches_bracket: bool) -> bool:
        if "?" in shape or not re.search("[n'x]", shape):
            return False
        if "1" in shape:
            return "'" in shape
        is_sure = bool(_ONLY_NODES_HAVE.search(shape))
        if touches_bracket:  # as in 1-2 (3, 1'), but not in 1 - 2 [1-1']
            is_edge = self.has_only_nodes and shape != shape.strip() == "n-n"
            return is_edge or (is_sure and bool(re.fullmatch(r"(?s)n.*[n'mx]", shape.strip())))
        if is_sure:
            return True
        # 1-2 and -1 may be either. They count as nodes, and `meaning.py` can still add them up.
        *gaps, last = shape.split("n")
        names = [_gap(gap, self.has_primes, is_first=not n)[0] for n, gap in enumerate(gaps)]
        return not ("*" in shape or None in names or last.strip(" \t\n."))

    def _nodes(self, stretch: list[Tree], shape: str) -> Iterator[Terminal]:
        done = 0
        for node in _NODE.finditer(shape):
            start, is_primed = node.start(), "'" in node[0]
            name, is_negative = _gap(shape[done:start], self.has_primes, is_first=not done)
            token = stretch[start]
            if name is None or (is_negative and is_primed):
                odd = next(t for t in reversed(stretch[done:start]) if t.kind not in BLANKS)
                raise self.source.unreadable(odd.place, EXAMPLES if done else _BARE_EDGES)
            if is_negative and self.has_primes and shape.startswith("-n", node.end()):
                raise self.source.unreadable(stretch[shape.rfind("-", 0, start)].place, _BARE_EDGES)
            if name:
                yield name, Tree("LINK", token.place, max(shape[done:start]))
            if token.kind in ("MARKS", "EXTRA"):
                if is_negative:
                    raise self.source.unreadable(stretch[start - 1].place, EXAMPLES)
                yield token.kind, token
                done = node.end()
                continue
            number = 1 if token.kind == "ONE" else token.value
            value = -number if is_negative or is_primed else number
            yield "NODE", Tree("PRIMED" if is_primed else "NUMBER", token.place, value)
            done = node.end()
        for token in stretch[done:]:
            if token.kind in ("MINUS", "ARROW", "TIE", "COLON") and done:
                raise self.source.error(token.place, "this edge has only one end. Give it two.")
            if token.kind not in (*BLANKS, "STOP", "BAR"):
                raise self.source.unreadable(token.place, EXAMPLES)
        if name := _separator(shape[done:]):
            yield name, stretch[-1]

    def _algebra(self, before: Tree, stretch: list[Tree], after: Tree) -> Iterator[Terminal]:
        source = self.source
        said = [before, *(t for t in stretch if t.kind not in BLANKS and t.kind != "TIE"), after]
        for last, token, following in zip(said, said[1:], said[2:], strict=False):
            match token.kind:
                case "NUMBER" if last.kind in ENDS_FACTOR:
                    if any(t.kind == "PRIME" for t in stretch):
                        raise source.unreadable(token.place, _BARE_EDGES)
                    # A copy from a PDF flattens δ³ to δ3, and a thousand may be written 1 000.
                    raise source.error(
                        token.place,
                        "this number could be a power or a factor, or a generator without its "
                        "letter. Put ^, * or d before it.",
                    )
                case "ONE":
                    yield "VALUE", Tree("IDENTITY", token.place)
                case "PLUS" | "MINUS":
                    yield "SIGN", token
                case "STOP" if following.kind not in (*STARTS_FACTOR, "PLUS", "MINUS"):
                    pass  # the end of a sentence
                case "STOP" if "NUMBER" in (last.kind, following.kind):
                    raise source.unreadable(token.place, "Numbers must be whole.")
                case "TIMES" | "BAR" | "STOP":
                    yield "TIMES", Tree("TIMES", token.place)
                case "POWER" | "FUNCTION" | "FRACTION" | "OVER" | "TRACE":
                    yield {"OVER": "TIMES", "TRACE": "FUNCTION"}.get(token.kind, token.kind), token
                case kind if kind in VALUES:
                    yield "VALUE", token
                case kind:
                    is_node = kind == "PRIME" and last.kind == "NUMBER"
                    raise source.unreadable(token.place, _BARE_EDGES if is_node else EXAMPLES)


def _separator(gap: str) -> str:
    marks = {"_LINE": "\n", "_SEMICOLON": "*|", "_COMMA": "\t"}
    return next((name for name, signs in marks.items() if any(s in gap for s in signs)), "")


@lru_cache(256)  # a long list repeats a few kinds of gap
def _gap(gap: str, has_primes: bool, is_first: bool) -> tuple[str | None, bool]:
    """The terminal before a node, if the gap can be one, and whether the node has a minus sign."""
    # Where south nodes have primes, any dash between two nodes links them: 5 -1', 5--1'.
    dash = r" *+-{1,3}\s*" if has_primes else r"-| *+-\s+"
    if not is_first and re.fullmatch(dash, gap):
        return "LINK", False
    rest = gap.removesuffix("-")
    if not is_first and re.fullmatch(r"(?: *+-|\s*+[~:])\s*", rest):
        return "LINK", rest != gap
    is_odd = re.search(r"[-~:'.]", rest) or rest.count("*") > (not is_first)
    return None if is_odd else _separator(rest), rest != gap


def _without_empty_items(terminals: Iterable[Terminal]) -> Iterator[Terminal]:
    """A run of separators counts as its clearest, and one at either end of a list parts nothing."""
    waiting: list[Terminal] = []
    last = "_NAME"
    for terminal in terminals:
        name = terminal[0]
        if name in _SEPARATORS:
            waiting.append(terminal)
            continue
        if (
            waiting
            and last not in ("_NAME", "_EQUALS", "OPEN")
            and name not in ("_CLOSE", "_EQUALS")
        ):
            yield max(waiting, key=lambda separator: _SEPARATORS.index(separator[0]))
        yield terminal
        waiting, last = [], name

"""A lesson's Markdown as tokens, and those as HTML. HTML in the Markdown stays text."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from html import escape
from typing import TYPE_CHECKING

from tlviz.engine.errors import InputError
from tlviz.engine.pause import pause
from tlviz.engine.work import charge
from tlviz.lessons.links import Link
from tlviz.lessons.terms import glossed

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.rules_block import StateBlock
    from markdown_it.rules_inline import StateInline
    from markdown_it.token import Token

_PUNCTUATED_FORMULA = re.compile('<math display="inline">(?:(?!</math>).)*</math>[,.:;?)]')
Picture = Callable[[Link, str], str]  # a page's picture as HTML, by its title or else its first


@cache
def _markdown() -> MarkdownIt:
    # These are slow to load, and only the Learn page needs them.
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    markdown = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
    # Every address becomes a link, so that `page_link` can say what is wrong with it.
    markdown.validateLink = lambda url: True  # type: ignore[method-assign]
    markdown.use(dollarmath_plugin, allow_labels=False, allow_digits=False, double_inline=True)
    # Rules that match nothing are the library's way to be called as it goes.
    blocks = ["paragraph", "reference", "blockquote", "list"]  # a table's rows count as blockquote
    markdown.block.ruler.before("table", "charge", _charge_line, {"alt": blocks})
    markdown.block.ruler.after("math_block", "charge_display", _charge_unclosed_display)
    markdown.inline.ruler.before("text", "charge", _charge_piece)
    return markdown


def _charge_line(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    """A table pads its short rows, so a line of one letter can give thousands of tokens."""
    before, state.env["tokens"] = state.env.get("tokens", 0), len(state.tokens)
    charge(40 + 45 * (len(state.tokens) - before))
    return False


def _charge_unclosed_display(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    """The search for a closing $$ has gone through all the lines that follow."""
    start = state.bMarks[line] + state.tShift[line]
    if state.src.startswith("$$", start) and "$$" not in state.src[start + 2 : state.eMarks[line]]:
        charge(2 * (end - line))
    return False


def _charge_piece(state: StateInline, silent: bool) -> bool:
    charge(30)
    return False


def parse(text: str) -> list[Token]:
    return _markdown().parse(text)


def with_lines(tokens: Sequence[Token]) -> Iterator[tuple[int, Token]]:
    """Every token, those within a paragraph too, with the number of its line."""
    line = 1
    for token in tokens:
        line = token.map[0] + 1 if token.map else line
        yield line, token
        for child in token.children or ():
            yield from ((line, part) for _, part in with_lines([child]))  # a picture has a caption
            line += child.content.count("\n")
            if child.type.endswith("break"):
                line += 1


@contextmanager
def on_line(line: int) -> Iterator[None]:
    """Put a line's number before any message that is raised inside."""
    try:
        yield
    except InputError as error:
        raise InputError(f"Line {line}: {error}") from None


def address(token: Token) -> str:
    return str(token.attrs.get("href", token.attrs.get("src", "")))


def link_of(token: Token) -> Link | None:
    """The page that a link or a picture names, which `read_lesson` has noted on its token."""
    link: Link | None = token.meta.get("link")
    return link


def formula(token: Token) -> str:
    from tlviz.lessons.tex import mathml  # which is slow to load

    html = mathml(token.content, token.type != "math_inline")
    charge(len(html))
    return html


def markup(tokens: Sequence[Token], picture: Picture, linked: set[str] | None = None) -> str:
    """HTML. If `linked` is given, each term that is not yet in it gets a link to the glossary."""
    renderer, options = _markdown().renderer, _markdown().options
    html, is_in_link = [], False
    for token in tokens:
        pause()
        if token.type == "inline":
            inside = markup(token.children or [], picture, linked)
            html.append(_PUNCTUATED_FORMULA.sub(r'<span class="unbroken">\g<0></span>', inside))
        elif token.type == "text":
            text = token.content
            html.append(escape(text) if linked is None or is_in_link else glossed(text, linked))
        elif token.type.startswith("math"):
            html.append(formula(token))
        elif token.type == "image":
            link = link_of(token)
            assert link, "the reader refuses any other picture"
            drawn = picture(link, str(token.attrs.get("title", "")))
            label = markup(token.children or [], picture)
            html.append(f'<span class="figure">{drawn}<span>{label}</span></span>')
        elif token.type == "link_open":
            href = str(link_of(token) or address(token))
            html.append(
                renderer.render([token.copy(attrs=token.attrs | {"href": href})], options, {})
            )
        else:
            html.append(renderer.render([token], options, {}))
        if token.type in ("link_open", "link_close"):
            is_in_link = token.type == "link_open"
    return "".join(html)

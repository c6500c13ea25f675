"""A lesson, read from Markdown. `docs/lessons.md` has the format."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING
from zlib import crc32

from tlviz.engine.errors import InputError
from tlviz.engine.limits import LESSON, SLIDES
from tlviz.lessons.links import LIVE, Link, page_link
from tlviz.lessons.markdown import address, at, parse, placed
from tlviz.lessons.tasks import Task, read_task

if TYPE_CHECKING:
    from markdown_it.token import Token

_BARE_TEX = re.compile(r"\\begin\{|\\\(.*\\\)|^\\\[[^]]*\\\]$", re.MULTILINE)
_QUOTED = re.compile(r"(\$\$?|`)(?s:.*?)\1")
_LABEL = re.compile(r"(Task|Hint|Done):\s*")


@dataclass(slots=True)
class Slide:
    heading: Token
    source: str  # all that follows the heading, less a paragraph that is only the live link
    text: list[Token] = field(default_factory=list)
    link: Link | None = None  # the page that is shown live
    label: Token | None = None  # the paragraph that is only that link
    task: Task | None = None
    labelled: dict[str, Token] = field(default_factory=dict)  # the Task, Hint and Done paragraphs

    @property
    def has_task(self) -> bool:
        return bool(self.task or (self.link and self.link.route == "practice"))


@dataclass(frozen=True, slots=True)
class Lesson:
    opening: Slide  # the title, and what stands between it and the first slide
    slides: tuple[Slide, ...]
    tokens: list[Token]

    @property
    def title(self) -> str:
        return self.opening.heading.content

    @property
    def revision(self) -> str:
        """It changes with the pages and the checks, and not with the wording."""
        parts = [(str(slide.link), slide.task and slide.task.text) for slide in self.slides]
        return f"{crc32(repr(parts).encode()):08x}"

    @property
    def tasks(self) -> list[int]:
        """The numbers of the slides that have something to solve."""
        return [n for n, slide in enumerate(self.slides, 1) if slide.has_task]


@lru_cache(maxsize=32)  # every request reads its lesson
def read_lesson(text: str) -> Lesson:
    """
    >>> read_lesson("# Week 3\\n## A box\\nTry [this](/factor#k=4).").slides[0].link
    Link(route='factor', fragment='k=4')
    """
    LESSON.check(len(text))
    text = re.sub("(?m)^(#+)\xa0", r"\1 ", text)  # which some keyboards slip in after a #
    lines, tokens = re.split(r"\r\n?|\n", text), parse(text)
    if not tokens or tokens[0].tag != "h1":
        with at(first_line(tokens[0]) if tokens else 1):
            raise InputError("A lesson starts with its title, as in “# Week 3”.")
    _check_markup(tokens)
    sections: list[list[list[Token]]] = []
    for block in _blocks(tokens):
        if block[0].tag == "h1" and sections:
            with at(first_line(block[0])):
                raise InputError("A lesson has only one title. Start a slide with ##.")
        if block[0].tag in ("h1", "h2"):
            sections.append([])
        sections[-1].append(block)
    SLIDES.check(len(sections) - 1)
    ends = [_lines(section[0][0]).start for section in sections[1:]] + [len(lines)]
    opening, *slides = (_slide(s, lines[:end]) for s, end in zip(sections, ends, strict=True))
    return Lesson(opening, tuple(slides), tokens)


def _lines(token: Token) -> range:
    return range(*token.map or (0, 0))


def first_line(token: Token) -> int:
    return _lines(token).start + 1


def _blocks(tokens: Sequence[Token]) -> Iterator[list[Token]]:
    """The paragraphs, lists and so on, each as its tokens."""
    block = []
    for token in tokens:
        block.append(token)
        if token.level == 0 and token.nesting < 1:
            yield block
            block = []


def _check_markup(tokens: Sequence[Token]) -> None:
    for line, token in placed(tokens):
        with at(line):
            if token.type == "link_open":
                page_link(address(token))
            elif token.type == "image":
                if not (link := page_link(address(token))) or link.route not in LIVE:
                    raise InputError("A picture must be of a tlviz page, as in ![](/factor#d=d1).")
            elif token.type == "text" and re.search(r"\]\((\.?/|http|\w+#)", token.content):
                raise InputError(
                    "This link is not closed, or has a space in it. Write a space as %20."
                )
            elif token.type == "text" and re.match(r"##\w", token.content):
                raise InputError("To start a slide, put a space after ##.")
            elif token.type == "inline" and _BARE_TEX.search(_QUOTED.sub("", token.content)):
                raise InputError("Put TeX between dollar signs: $…$, or $$…$$ for a display.")


def _slide(section: list[list[Token]], lines: list[str]) -> Slide:
    (opener, heading, _), *blocks = section
    slide, own = Slide(heading, ""), range(0)
    is_opening = opener.tag == "h1"
    for block in blocks:
        inline = block[1] if block[0].type == "paragraph_open" and not is_opening else None
        if inline:
            _check_labels(inline)
        if not slide.link and not is_opening:
            links = (page_link(address(t)) for _, t in placed(block) if t.type == "link_open")
            slide.link = next((link for link in links if link and link.route in LIVE), None)
            if slide.link and inline and _is_one_link(inline):
                slide.label = inline.copy(children=(inline.children or [])[1:-1])
                own = _lines(inline)
                continue
        if inline and (label := _LABEL.match(inline.content)):
            with at(first_line(inline)):
                _add_labelled(slide, label[1], inline)
        else:
            slide.text += block
    if inline := slide.labelled.get("Task"):
        with at(first_line(inline)):
            _set_task(slide, inline)
    if (inline := slide.labelled.get("Done")) and not slide.has_task:
        with at(first_line(inline)):
            raise InputError("“Done:” needs a task or an exercise on its slide.")
    kept = (lines[n] for n in range(_lines(opener).stop, len(lines)) if n not in own)
    slide.source = "\n".join(kept).strip("\n").rstrip()
    return slide


def _check_labels(inline: Token) -> None:
    """One that is not read as a label would show the student what the task checks."""
    for line, token in [*placed([inline])][2:]:
        if token.type == "text" and (label := _LABEL.match(token.content)):
            with at(line):
                raise InputError(f"“{label[1]}:” must start a paragraph, in plain text.")


def _is_one_link(inline: Token) -> bool:
    kinds = [child.type for child in inline.children or ()]
    return kinds[0] == "link_open" and kinds.index("link_close") == len(kinds) - 1


def _add_labelled(slide: Slide, name: str, inline: Token) -> None:
    if name in slide.labelled:
        raise InputError(f"A slide can have only one “{name}:”.")
    first, *rest = inline.children or []
    unlabelled = first.copy(content=_LABEL.sub("", first.content, count=1))
    slide.labelled[name] = inline.copy(children=[unlabelled, *rest])


def _set_task(slide: Slide, inline: Token) -> None:
    *words, check = inline.children or []
    if words and check.content == ".":
        check = words.pop()
    if not slide.link or slide.link.route == "practice":
        raise InputError(
            "A task needs a link to Factor, Multiply, Words, States or Knots on its slide."
        )
    if check.type != "code_inline":
        raise InputError("End a task with what to check, in backticks, as in `loops = 2`.")
    checks = [check.content]
    while words[1:] and words[-1].content.strip() == "and" and words[-2].type == "code_inline":
        checks.insert(0, words[-2].content)
        del words[-2:]
    slide.task, inline.children = read_task(" and ".join(checks), slide.link.route), words

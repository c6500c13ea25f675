"""A lesson, read from Markdown. `docs/lessons.md` has the format."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple
from zlib import crc32

from tlviz.engine.errors import InputError, listing
from tlviz.engine.limits import LESSON, SLIDES
from tlviz.engine.work import charge
from tlviz.lessons.links import Link, page_link
from tlviz.lessons.markdown import address, link_of, on_line, parse, with_lines
from tlviz.lessons.tasks import Task, TaskRules, read_task

if TYPE_CHECKING:
    from markdown_it.token import Token

_BARE_TEX = re.compile(
    # No search passes the next opening bracket, or many of those would take quadratic time.
    r"\\begin\{|\\\((?:(?!\\\().)*?\\\)|^\\\[(?:(?!^\\\[)[^]])*?\\\]$",
    re.MULTILINE,
)
_QUOTED = re.compile(r"(\$\$?|`)(?s:.*?)\1")
_LABEL = re.compile(r"(Task|Hint|Done):\s*")


class PageRules(NamedTuple):
    """What a lesson needs to know about a page. `ui/page.py` describes each of these."""

    can_be_slide: bool = True
    is_exercise: bool = False
    task_rules: TaskRules[Any] | None = None


Pages = Mapping[str, PageRules]  # by route


@dataclass(slots=True)
class Slide:
    heading: Token
    source: str  # all that follows the heading, less a paragraph that is only the live link
    text: list[Token] = field(default_factory=list)
    link: Link | None = None  # the page that is shown live
    label: Token | None = None  # the paragraph that is only that link
    task: Task | None = None
    is_exercise: bool = False  # whether its page marks itself
    labelled: dict[str, Token] = field(default_factory=dict)  # the Task, Hint and Done paragraphs

    @property
    def has_task(self) -> bool:
        return self.task is not None or self.is_exercise


@dataclass(frozen=True, slots=True)
class Lesson:
    opening: Slide  # the title, and what stands between it and the first slide
    slides: tuple[Slide, ...]
    tokens: list[Token]

    @property
    def title(self) -> str:
        return self.opening.heading.content

    @property
    def file_stem(self) -> str:
        """The name to save it under, which is also its name once that file is published."""
        return "-".join(re.findall(r"\w+", self.title.lower()))[:60] or "lesson"

    @property
    def revision(self) -> str:
        """It changes with the pages and the checks, and not with the wording."""
        parts = [(str(slide.link), slide.task and slide.task.text) for slide in self.slides]
        return f"{crc32(repr(parts).encode()):08x}"

    @property
    def tasks(self) -> list[int]:
        """The numbers of the slides that have something to solve."""
        return [n for n, slide in enumerate(self.slides, 1) if slide.has_task]


def read_lesson(text: str, pages: Pages) -> Lesson:
    """
    >>> text = "# Week 3\\n## A box\\nTry [this](/factor#k=4)."
    >>> read_lesson(text, {"factor": PageRules()}).slides[0].link
    Link(route='factor', fragment='k=4')
    """
    LESSON.check(len(text))
    text = re.sub("(?m)^(#+)\xa0", r"\1 ", text)  # which some keyboards slip in after a #
    lines, tokens = re.split(r"\r\n?|\n", text), parse(text)
    if not tokens or tokens[0].tag != "h1":
        with on_line(first_line(tokens[0]) if tokens else 1):
            raise InputError("A lesson starts with its title, as in “# Week 3”.")
    _read_links_and_check(tokens, pages)
    sections: list[list[list[Token]]] = []
    for block in _blocks(tokens):
        if block[0].tag == "h1" and sections:
            with on_line(first_line(block[0])):
                raise InputError("A lesson has only one title. Start a slide with ##.")
        if block[0].tag in ("h1", "h2"):
            sections.append([])
        sections[-1].append(block)
    SLIDES.check(len(sections) - 1)
    ends = [_lines(section[0][0]).start for section in sections[1:]] + [len(lines)]
    opening, *slides = (
        _slide(section, lines[:end], pages) for section, end in zip(sections, ends, strict=True)
    )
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


def _read_links_and_check(tokens: Sequence[Token], pages: Pages) -> None:
    """Note the page of each link for `link_of`, and refuse common slips. The first fault wins."""
    for line, token in with_lines(tokens):
        # One long address or title may be referred to many times.
        charge(10 + 5 * sum(len(str(value)) for value in token.attrs.values()))
        with on_line(line):
            if token.type == "link_open":
                token.meta["link"] = page_link(address(token), pages)
            elif token.type == "image":
                link = token.meta["link"] = page_link(address(token), pages)
                if not link or not pages[link.route].can_be_slide:
                    raise InputError("A picture must be of a tlviz page, as in ![](/factor#d=d1).")
            elif token.type == "text" and re.search(r"\]\((\.?/|http|\w+#)", token.content):
                raise InputError(
                    "This link is not closed, or has a space in it. Write a space as %20."
                )
            elif token.type == "text" and re.match(r"##\w", token.content):
                raise InputError("To start a slide, put a space after ##.")
            elif token.type == "inline" and _BARE_TEX.search(_QUOTED.sub("", token.content)):
                raise InputError("Put TeX between dollar signs: $…$, or $$…$$ for a display.")


def _slide(section: list[list[Token]], lines: list[str], pages: Pages) -> Slide:
    (opener, heading, _), *blocks = section
    slide = Slide(heading, "")
    label_lines = range(0)
    is_opening = opener.tag == "h1"
    for block in blocks:
        inline = block[1] if block[0].type == "paragraph_open" and not is_opening else None
        if inline:
            _check_labels(inline)
        if not slide.link and not is_opening:
            slide.link = _first_live_link(block, pages)
            if slide.link and inline and _is_one_link(inline):
                slide.label = inline.copy(children=(inline.children or [])[1:-1])
                label_lines = _lines(inline)
                continue
        if inline and (label := _LABEL.match(inline.content)):
            with on_line(first_line(inline)):
                _add_labelled(slide, label[1], inline)
        else:
            slide.text += block
    slide.is_exercise = slide.link is not None and pages[slide.link.route].is_exercise
    if inline := slide.labelled.get("Task"):
        with on_line(first_line(inline)):
            _set_task(slide, inline, pages)
    if (inline := slide.labelled.get("Done")) and not slide.has_task:
        with on_line(first_line(inline)):
            raise InputError("“Done:” needs a task or an exercise on its slide.")
    kept = (lines[n] for n in range(_lines(opener).stop, len(lines)) if n not in label_lines)
    slide.source = "\n".join(kept).strip("\n").rstrip()
    return slide


def _first_live_link(block: list[Token], pages: Pages) -> Link | None:
    links = (link_of(token) for _, token in with_lines(block) if token.type == "link_open")
    return next((link for link in links if link and pages[link.route].can_be_slide), None)


def _check_labels(inline: Token) -> None:
    """A "Task:" that does not start its paragraph would show the student what is checked."""
    for line, token in [*with_lines([inline])][2:]:  # past the paragraph and its first piece
        if token.type == "text" and (label := _LABEL.match(token.content)):
            with on_line(line):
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


def _set_task(slide: Slide, inline: Token, pages: Pages) -> None:
    *words, check = inline.children or []
    if words and check.content == ".":
        check = words.pop()
    if not slide.link or not (rules := pages[slide.link.route].task_rules):
        titles = (route.title() for route, page in pages.items() if page.task_rules)
        choices = listing(titles, most=None, conjunction="or")
        raise InputError(f"A task needs a link to {choices} on its slide.")
    if check.type != "code_inline":
        raise InputError("End a task with what to check, in backticks, as in `loops = 2`.")
    checks = [check.content]
    # Several checks may each have their own backticks, with "and" between them.
    while len(words) > 1 and words[-1].content.strip() == "and" and words[-2].type == "code_inline":
        checks.insert(0, words[-2].content)
        del words[-2:]
    slide.task = read_task(" and ".join(checks), rules, slide.link.route)
    inline.children = words

"""Where lessons meet pages: the page behind a link, its picture, and the check of both."""

from collections.abc import Sequence
from contextvars import ContextVar
from functools import cache
from typing import TYPE_CHECKING

from markupsafe import Markup

from tlviz.engine.cache import sized_cache
from tlviz.engine.context import setting
from tlviz.engine.errors import InputError, listing
from tlviz.engine.limits import LESSON_WORK
from tlviz.engine.work import charge, uncounted
from tlviz.lessons import library
from tlviz.lessons.lesson import Lesson, PageRules, first_line, read_lesson
from tlviz.lessons.links import Link
from tlviz.lessons.markdown import formula, link_of, markup, on_line, with_lines
from tlviz.render.svg import svg_markup
from tlviz.ui import pages  # which imports this module, so PAGES is there only later
from tlviz.ui.fields import Fields
from tlviz.ui.page import Page
from tlviz.ui.view import Screen

if TYPE_CHECKING:
    from markdown_it.token import Token

_IS_CHECKING = ContextVar("is_checking", default=False)


def read(text: str) -> Lesson:
    return _published(text) if text in library.ADDED.values() else _read(text)


@cache
def _published(text: str) -> Lesson:
    """Reading it is no visitor's work, or a long list of lessons would pass a page's limit."""
    with uncounted():
        return _read(text)


@sized_cache(32)  # every request reads its lesson
def _read(text: str) -> Lesson:
    rules = {
        route: PageRules(kind.can_be_slide, kind.is_exercise, kind.task_rules)
        for route, kind in pages.PAGES.items()
    }
    return read_lesson(text, rules)


@sized_cache(256)
def opened(link: Link) -> Page:
    charge(1_000 + 4 * len(link.fragment))
    kind = pages.PAGES[link.route]
    fields = Fields.of_link(kind.slide_link(link.fragment))
    if moved := kind.moved(fields):
        return opened(moved)
    page = kind.from_link(fields)
    fields.check_all_read()
    return page


def resumed(link: Link, work: str) -> Page:
    """A slide's page as a student left it, perhaps before its link had moved."""
    fields = Fields.of_link(work)
    moved = pages.PAGES[link.route].moved(fields)
    return opened(moved) if moved else opened(link).from_link(fields)


def picture(link: Link, title: str = "") -> Markup:
    """One of a page's pictures, or else its first. Pointing at it lights nothing up."""
    svg = _drawn(link, title)
    charge(len(svg) // 4)  # for each copy, which bounds the size of a lesson's HTML
    return svg


@sized_cache(256)
def _drawn(link: Link, title: str) -> Markup:
    pictures = opened(link).view(Screen(is_narrow=True)).pictures
    if title and title not in pictures:
        raise InputError(f"That page has no picture “{title:.40}”. It has {listing([*pictures])}.")
    draw = pictures[title] if title else next(iter(pictures.values()), None)
    svg = svg_markup(draw(), has_keys=False) if draw else ""
    charge(4_000 + len(svg) // 4)
    return Markup(svg)


def html(tokens: "Sequence[Token] | Token", linked: set[str] | None = None) -> Markup:
    return Markup(markup(tokens if isinstance(tokens, Sequence) else [tokens], picture, linked))


def checked(text: str) -> Lesson:
    """A lesson whose every link opens, and whose every formula can be set, within one limit.

    A lesson inside a link of another is only read. It is checked when that link is followed.
    """
    if _IS_CHECKING.get():
        return read(text)
    with setting(_IS_CHECKING, True), LESSON_WORK.on_work():
        return _checked(text)


@sized_cache(32)
def _checked(text: str) -> Lesson:
    lesson = _read(text)
    for line, token in with_lines(lesson.tokens):
        with on_line(line):
            if token.type.startswith("math"):
                formula(token)
            elif link := link_of(token):
                _check(link, token)
    for slide in lesson.slides:
        if slide.task and slide.link:
            with on_line(first_line(slide.labelled["Task"])):
                if (page := opened(slide.link)).route != slide.link.route:
                    raise InputError(f"For a task, link to /{page.route}#{page.link} instead.")
                page.check_task(slide.task)
    return lesson


def _check(link: Link, token: "Token") -> None:
    try:
        if token.type == "image":
            picture(link, str(token.attrs.get("title", "")))
        elif pages.PAGES[link.route].can_be_slide:
            _drawn(link, "")
        else:
            opened(link)
    except InputError as error:
        raise InputError(f"This link to {link.route.title()} cannot be opened. {error}") from None

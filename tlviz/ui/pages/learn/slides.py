"""Where lessons meet pages: the page behind a link, its picture, and the check of both."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from markupsafe import Markup

from tlviz.engine.errors import InputError, listing
from tlviz.lessons.lesson import Lesson, PageRules, first_line, read_lesson
from tlviz.lessons.links import Link
from tlviz.lessons.markdown import formula, link_of, markup, on_line, with_lines
from tlviz.render.svg import svg_markup
from tlviz.ui import pages  # which imports this module, so PAGES is there only later
from tlviz.ui.fields import Fields
from tlviz.ui.page import Page, Screen

if TYPE_CHECKING:
    from markdown_it.token import Token


@lru_cache(maxsize=32)  # every request reads its lesson
def read(text: str) -> Lesson:
    rules = {
        route: PageRules(kind.can_be_slide, kind.is_exercise, kind.task_rules)
        for route, kind in pages.PAGES.items()
    }
    return read_lesson(text, rules)


@lru_cache(maxsize=256)
def opened(link: Link) -> Page:
    kind = pages.PAGES[link.route]
    fields = Fields.of_link(kind.slide_link(link.fragment))
    page = kind.from_link(fields)
    fields.check_all_read()
    return page


@lru_cache(maxsize=256)
def picture(link: Link, title: str = "") -> Markup:
    """One of a page's pictures, or else its first. Pointing at it lights nothing up."""
    pictures = opened(link).view(Screen(is_narrow=True)).pictures
    if title and title not in pictures:
        raise InputError(f"That page has no picture “{title:.40}”. It has {listing([*pictures])}.")
    draw = pictures[title] if title else next(iter(pictures.values()), None)
    return Markup(svg_markup(draw(), has_keys=False) if draw else "")


def html(tokens: "Sequence[Token] | Token", linked: set[str] | None = None) -> Markup:
    return Markup(markup(tokens if isinstance(tokens, Sequence) else [tokens], picture, linked))


@lru_cache(maxsize=32)
def checked(text: str) -> Lesson:
    """A lesson whose every link opens, and whose every formula can be set."""
    lesson = read(text)
    for line, token in with_lines(lesson.tokens):
        with on_line(line):
            if token.type.startswith("math"):
                formula(token)
            elif link := link_of(token):
                _check(link, str(token.attrs.get("title", "")) if token.type == "image" else "")
    for slide in lesson.slides:
        if slide.task and slide.link:
            with on_line(first_line(slide.labelled["Task"])):
                opened(slide.link).check_task(slide.task)
    return lesson


def _check(link: Link, title: str) -> None:
    kind = pages.PAGES[link.route]
    try:
        if kind.can_be_slide:
            picture(link, title)
        else:
            fields = Fields.of_link(link.fragment)
            kind.from_link(fields)
            fields.check_all_read()
    except InputError as error:
        raise InputError(f"This link to {link.route.title()} cannot be opened. {error}") from None

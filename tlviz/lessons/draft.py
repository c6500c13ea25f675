"""A lesson in the making: its parts as they were typed, which write back as Markdown."""

from __future__ import annotations

import re
from typing import NamedTuple

from tlviz.lessons.lesson import Lesson, Slide
from tlviz.lessons.links import Link


class Part(NamedTuple):
    """The title with its introduction, or one slide."""

    heading: str
    caption: str = ""
    link: str = ""  # the paragraph that shows a page

    @staticmethod
    def of(slide: Slide) -> Part:
        return Part(slide.heading.content, slide.source, slide.label.content if slide.label else "")

    @staticmethod
    def showing(link: Link, heading: str) -> Part:
        return Part(heading, "", f"[Open in {link.route.title()}](/{link})")


def parts_of(lesson: Lesson) -> list[Part]:
    return [*map(Part.of, (lesson.opening, *lesson.slides))]


def written(parts: list[Part]) -> str:
    """The link comes before the caption, so that a link in the caption cannot take its place.

    >>> print(written([Part("Week 3"), Part("A box", "Draw.", "[Try](/factor#k=3)")]), end="")
    # Week 3
    <BLANKLINE>
    ## A box
    <BLANKLINE>
    [Try](/factor#k=3)
    <BLANKLINE>
    Draw.
    """
    paragraphs = []
    for number, (heading, caption, link) in enumerate(parts):
        # Markdown drops the # signs that end a heading.
        line = re.sub(r"(^| )(#+)$", r"\1\\\2", " ".join(heading.split()))
        paragraphs += [f"{'##' if number else '#'} {line}", link, caption]
    return "\n\n".join(filter(None, paragraphs)) + "\n"

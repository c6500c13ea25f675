"""The list of lessons, and the glossary."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Self

from markupsafe import Markup

from tlviz.lessons import library, terms
from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.page import Page, unknown
from tlviz.ui.pages.learn import slides
from tlviz.ui.view import Screen, View


@dataclass(frozen=True)
class LearnPage(Page):
    route = "learn"
    plots = ("diagram", "heap")
    purpose = "Learn the subject from the start, by doing."
    can_be_slide = False


@dataclass(frozen=True)
class Contents(LearnPage):
    @classmethod
    def from_link(cls, link: Fields) -> Self:
        return cls()

    def pairs(self) -> Pairs:
        return ()

    def after(self, name: str, action: Fields) -> Self:
        raise unknown(name)

    def view(self, screen: Screen) -> View:
        lessons = {name: slides.read(library.source(name)) for name in library.names()}
        own = [name for name in library.ADDED if name not in (*library.COURSE, library.LECTURE)]
        values = {"lessons": lessons, "own": own, "library": library, "slides": slides}
        return View(values, template="learn/contents")


@dataclass(frozen=True)
class Glossary(Contents):
    @classmethod
    def from_link(cls, link: Fields) -> Self:
        link.texts("glossary")
        return cls()

    def pairs(self) -> Pairs:
        yield "glossary", 1

    def view(self, screen: Screen) -> View:
        return View(
            {"entries": [entry(name) for name in sorted(terms.NAMES)]}, template="learn/glossary"
        )


def entry(name: str) -> tuple[str, Markup]:
    """A term's heading, and its definition with its picture."""
    slide = slides.read(terms.GLOSSARY).slides[terms.NAMES.index(name)]
    return slide.heading.content.partition(",")[0], slides.html(slide.text, {name})

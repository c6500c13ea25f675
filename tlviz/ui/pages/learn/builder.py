"""Making a lesson with no text editor. The link holds all of it, so Undo works as on any page."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Self

from tlviz.engine.errors import InputError
from tlviz.engine.seeded_random import SeededRandom
from tlviz.lessons import library
from tlviz.lessons.draft import Part, parts_of, written
from tlviz.lessons.lesson import Lesson
from tlviz.lessons.links import Link
from tlviz.lessons.markdown import parse
from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.html import render
from tlviz.ui.page import Page, Stepped, unknown
from tlviz.ui.pages.learn import slides
from tlviz.ui.pages.learn.contents import LearnPage
from tlviz.ui.pages.learn.player import Player
from tlviz.ui.protocol import Draft, Reply
from tlviz.ui.view import Screen, View

NEW = "new"
EMPTY = "# My lesson\n"


@dataclass(frozen=True)
class Builder(LearnPage):
    purpose = "Put pages in order, and caption them."
    share_title = "this lesson"

    key: str  # under which this browser keeps the draft
    text: str = EMPTY

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        key = link.text("edit")
        if key == NEW:
            key = _new_key()
        elif not re.fullmatch("[0-9a-f]{8}", key):
            raise InputError(f"“edit” must be “{NEW}”, or as tlviz wrote it.")
        if "text" in link:
            return cls(key)._with_text(library.unpacked(link.text("text")))
        return cls(key, library.source(link.text("lesson"))) if "lesson" in link else cls(key)

    def pairs(self) -> Pairs:
        return [("edit", self.key), ("text", library.packed(self.text))]

    @property
    def lesson(self) -> Lesson:
        return slides.checked(self.text)

    @property
    def place(self) -> str:
        return f"builder {self.key}"

    def shared(self) -> Page:
        return Player("", library.packed(self.text))

    def extra_reply(self) -> Reply:
        draft = Draft(
            key=self.key,
            link=self.link,
            title=self.lesson.title,
            heading=str(slides.html(self.lesson.opening.heading)),
            slides=len(self.lesson.slides),
            hasText=self.text != EMPTY,
        )
        return {"draft": draft}

    def _with_text(self, text: str) -> Self:
        slides.checked(text)
        return replace(self, text=text)

    def adding(self, page: Page) -> Self:
        parts = parts_of(self.lesson)
        part = Part.showing(Link(page.route, page.link), page.route.title())
        return self._with_parts([*parts, part])

    def stepped_page(self, number: int) -> Stepped | None:
        """A slide's page, if it is at a step and its link is a paragraph that can be rewritten."""
        slide = self.lesson.slides[number - 1]
        is_inline = slide.label and slide.label.content.endswith(")")
        page = slides.opened(slide.link) if slide.link and is_inline else None
        return page if isinstance(page, Stepped) and page.step else None

    def after(self, name: str, action: Fields) -> Self:
        parts = parts_of(self.lesson)
        match name:
            case "type":
                # An opened file gets a new key, so that the browser keeps this draft too.
                return type(self)(_new_key())._with_text(action.text("text"))
            case "hold":
                n = action.number("slide", 1, len(parts) - 1)
                if not (page := self.stepped_page(n)):
                    raise InputError("That slide has no steps.")
                link = Link(page.route, page.with_stop(page.until != page.step).link)
                label = parts[n].link.rpartition("](")[0]
                parts[n] = parts[n]._replace(link=f"{label}](/{link})")
            case "add":
                parts.append(Part("A new slide"))
            case "caption":
                n = action.number("slide", 0, len(parts) - 1)
                caption = re.sub(r"\r\n?", "\n", action.text("caption")).strip("\n").rstrip()
                parts[n] = parts[n]._replace(heading=action.text("heading"), caption=caption)
            case "move":
                n = action.number("slide", 1, len(parts) - 1)
                parts.insert(max(1, n + action.number("by", -1, 1)), parts.pop(n))
            case "remove":
                del parts[action.number("slide", 1, len(parts) - 1)]
            case _:
                raise unknown(name)
        return self._with_parts(parts)

    def _with_parts(self, parts: list[Part]) -> Self:
        try:
            # An extra slide at the end stays a heading, unless a caption leaves a block open.
            *_, last = parse(written([*parts, Part("")]))
            page = self._with_text(written(parts))
            if last.type != "heading_close" or len(page.lesson.slides) + 1 < len(parts):
                raise InputError("A caption opens a ``` or a $$ that it does not close.")
            return page
        except InputError as error:
            # The lecturer sees captions, and no lines of a file.
            raise InputError(re.sub(r"^Line \d+: ", "", str(error))) from None

    def view(self, screen: Screen) -> View:
        lesson = self.lesson
        view = View({"lesson": lesson, "parts": parts_of(lesson), "slides": slides})
        view.template, view.documents["Markdown"] = "learn/builder", self.text.encode
        view.file_names["Markdown"] = f"{lesson.file_stem}.md"
        return view


def add_to_draft(page: Page, action: Fields) -> Reply:
    """The browser's draft of a lesson, with this page as one more slide."""
    if (slide := page.as_slide()) is None:
        raise InputError("There is no picture or exercise here to add to a lesson.")
    draft = Fields.of_link(action.text("draft", "") or f"edit={NEW}")
    builder = Builder.from_link(draft).adding(slide)
    reply = builder.extra_reply()
    return reply | {"notice": render("learn/collected", builder=builder, slides=slides)}


def _new_key() -> str:
    return f"{SeededRandom().below(16**8):08x}"

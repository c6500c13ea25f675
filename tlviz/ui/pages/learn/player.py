"""A lesson, one slide at a time. What the lesson does not do itself goes to the slide's page."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Self
from zlib import crc32

from tlviz.engine.errors import InputError
from tlviz.lessons import library
from tlviz.lessons.lesson import Lesson, Slide
from tlviz.ui.fields import Fields, Pairs, commas, link_to
from tlviz.ui.html import render
from tlviz.ui.page import Page, Stepped, unknown
from tlviz.ui.pages.learn import slides
from tlviz.ui.pages.learn.contents import LearnPage
from tlviz.ui.pages.learn.question import NumberQuestion, TaskQuestion, read_number
from tlviz.ui.question import Question
from tlviz.ui.view import Screen, View

BRIEF = 220  # characters of text that Present shows above the picture, and not beside it


@dataclass(frozen=True)
class Player(LearnPage):
    share_title = "this lesson"

    name: str  # of a lesson in the library, or ""
    text: str  # a whole lesson, packed, if it has no name
    number: int = 1  # of the slide
    live: Page | None = None  # the page beside the slide
    answer: int | None = None  # to the slide's question
    done: frozenset[int] = frozenset()
    kept: tuple[tuple[int, str], ...] = ()  # the links of other slides' pages, where they changed
    is_outdated: bool = field(default=False, compare=False)  # the link is for an older lesson

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        page = cls("", link.text("text")) if "text" in link else cls(link.text("lesson"), "")
        if not (last := len(page.lesson.slides)):
            raise InputError("This lesson has no slides yet.")
        if link.text("rev", page.lesson.revision) != page.lesson.revision:
            # Progress goes by the numbers of slides, and other slides may have them now.
            link.unread.clear()
            return replace(page._at(min(link.number("n", 1, 999, 1), last)), is_outdated=True)
        done, kept = link.numbers("done", last, "A slide"), link.numbered("kept", last, "A slide")
        page = replace(page, done=done, kept=kept)._at(link.number("n", 1, last, default=1))
        if page.slide.link and "work" in link:
            page = replace(page, live=slides.resumed(page.slide.link, link.text("work")))
        answer = link.number("answer", 0, 10**30) if "answer" in link else None
        return replace(page, answer=answer)

    def pairs(self) -> Pairs:
        yield from [("lesson", self.name), ("text", self.text)]
        yield "n", self.number if self.number > 1 else None
        yield "done", commas(self.done)
        yield from [("work", self._work), ("answer", self.answer)]
        yield from (("kept", f"{number}:{work}") for number, work in self.kept)
        if self.name and (self.done or self.kept or self._is_changed):
            yield "rev", self.lesson.revision

    @property
    def lesson(self) -> Lesson:
        if self.text:
            return slides.checked(library.unpacked(self.text))
        return slides.read(library.source(self.name))

    @property
    def slide(self) -> Slide:
        return self.lesson.slides[self.number - 1]

    @property
    def _start(self) -> Page | None:
        """The slide's page, as the lesson gives it."""
        return slides.opened(self.slide.link) if self.slide.link else None

    @property
    def _work(self) -> str:
        """The link of the slide's page, or "" while that is as the lesson gives it."""
        if self.live is None or self._start is None or self.live.link == self._start.link:
            return ""
        return self.live.link

    @property
    def short_link(self) -> str:
        """By the lesson's name, if this very text is published."""
        text = self.text and library.unpacked(self.text)
        name = next((name for name in library.names() if library.source(name) == text), "")
        return name and replace(self, name=name, text="").link

    @property
    def place(self) -> str:
        return f"{self.name or crc32(self.text.encode())} {self.number}"

    def shared(self) -> Self:
        return type(self)(self.name, self.text)

    def presented(self) -> Self:
        """With no tick, and no work on any task but an unfinished one that is in view."""
        work = {n: link for n, link in self._all_work().items() if n not in self.lesson.tasks}
        if self.number in self.done:
            return replace(self.shared(), kept=tuple(work.items()))._at(self.number)
        live = self.live.presented() if self.live and self.live.is_exercise else self.live
        kept = tuple((n, link) for n, link in work.items() if n != self.number)
        return replace(self, live=live, done=frozenset(), kept=kept)

    def as_slide(self) -> Page | None:
        return self.live and self.live.as_slide()

    @property
    def can_be_asked(self) -> bool:
        return self.slide.has_task or bool(self.live and self.live.can_be_asked)

    def question(self) -> Question:
        """A number is asked of the step that is on screen, and other tasks start afresh."""
        task, start = self.slide.task, self.live if self.is_question else self._start
        if not (task and start):
            return self.live.question() if self.live else super().question()
        player = replace(self.shared(), number=self.number, live=start)
        return (NumberQuestion if task.asked else TaskQuestion)(player, start, task)

    def after_question(self) -> Self:
        """A slide with no task still has its steps to show."""
        if not self.slide.has_task:
            return self
        return self._at(min(self.number + 1, len(self.lesson.slides)))

    def canvas_page(self) -> Page:
        return self.live or self

    def with_display_of(self, other: Page) -> Self:
        if other.place == self.place and isinstance(other, Player) and self.live and other.live:
            return replace(self, live=self.live.with_display_of(other.live))
        return self

    def _all_work(self) -> dict[int, str]:
        """The link of each slide's page that has been changed, this slide's too."""
        work = dict(self.kept)
        if self._is_changed:
            work[self.number] = self._work
        return work

    def _at(self, number: int) -> Self:
        """Another slide, with its page as it was left. Steps alone are not worth keeping."""
        kept = self._all_work()
        work = kept.pop(number, "")
        page = type(self)(self.name, self.text, number, done=self.done)
        page = replace(page, kept=tuple(sorted(kept.items())))
        link = page.slide.link
        live = slides.resumed(link, work) if link and work else page._start
        return replace(page, live=live)

    @property
    def _is_changed(self) -> bool:
        return self.live is not None and self.live != self._start

    @property
    def _steps(self) -> range:
        """The steps that Next goes through: from the one in the slide's link to the last."""
        start, live = self._start, self.live
        if isinstance(start, Stepped) and isinstance(live, Stepped) and start.step:
            return range(start.step, live.last_step + 1)
        return range(0)

    def _moved(self, by: int) -> Self:
        """One step on or back. Past the slide's last or first step, one slide."""
        if isinstance(self.live, Stepped) and self.live.step + by in self._steps:
            return replace(self, live=self.live.at_step(self.live.step + by))
        if not 1 <= self.number + by <= len(self.lesson.slides):
            return self
        page = self._at(self.number + by)
        if isinstance(page.live, Stepped) and page._steps:
            return replace(page, live=page.live.at_step(page._steps[0 if by > 0 else -1]))
        return page

    def after(self, name: str, action: Fields) -> Self:
        match name:
            case "step" if "by" in action:
                return self._moved(action.number("by", -1, 1))
            case "slide":
                return self._at(action.number("value", 1, len(self.lesson.slides)))
            case "reset":
                return replace(self, live=self._start, answer=None)
            case "restart":
                return self.shared()._at(1)
            case "merge":
                return self._merged(self._stored(action))
            case "catchup":
                return self._in_view(self._stored(action))
            case "reply" if self.is_question:
                return replace(self, answer=read_number(action.text("value")))._marked()
        if self.live is None:
            raise unknown(name)
        live = self.live.after(name, action)
        if self.is_question and live != self.live:
            raise InputError("This picture is the question, so it cannot be changed.")
        return replace(self, live=live)._marked()

    def notice(self, name: str) -> str:
        if name == "restart":
            return render("notices/undoable", text="Your progress is cleared.")
        return ""

    @property
    def is_question(self) -> bool:
        return bool(self.slide.task and self.slide.task.asked)

    @property
    def shortfall(self) -> str:
        task = self.slide.task
        if task and self.live and any(drawing.fault for drawing in self.live.drawings()):
            return "Go on, until it is a basis diagram."
        return task.shortfall(self.live.work(), self.answer) if task and self.live else ""

    def _marked(self) -> Self:
        """With the slide ticked, if its task or exercise is done."""
        if self.live and self.live.is_exercise:
            is_done = self.live.is_solved
        else:
            is_done = bool(self.slide.task) and not self.shortfall
        return replace(self, done=self.done | {self.number}) if is_done else self

    def _stored(self, action: Fields) -> Self:
        """The same lesson, as another tab or visit left it."""
        other = self.from_link(Fields.of_link(action.text("with")))
        if other.shared() != self.shared():
            raise InputError("That progress belongs to another lesson.")
        return other

    def _merged(self, other: Self) -> Self:
        """With the work on tasks from another tab or visit. Other slides start afresh."""
        theirs = {n: work for n, work in other._all_work().items() if n in self.lesson.tasks}
        kept = tuple((theirs | dict(self.kept)).items())
        page = replace(self, done=self.done | other.done, kept=kept, is_outdated=other.is_outdated)
        return self._in_view(page)

    def _in_view(self, other: Self) -> Self:
        """The other's progress, at this slide and its step."""
        page = other._at(self.number)
        live = page.live.with_display_of(self.live) if page.live and self.live else None
        answer = other.answer if other.number == self.number else self.answer
        return replace(page, live=live, answer=answer, is_outdated=other.is_outdated)

    def view(self, screen: Screen) -> View:
        slide, live = self.slide, self.live
        screen = screen._replace(is_inset=True, is_disabled=self.is_question)
        view = live.view(screen) if live else View(template="frame")
        following = dict(zip(library.COURSE, library.COURSE[1:], strict=False)).get(self.name)
        view.values |= {
            "page": live or self,
            "slide": slide,
            "player": self,
            "html": slides.html,
            "linked": set(),  # the terms that already have a link to the glossary
            "slide_steps": self._steps,
            "is_changed": self._is_changed,
            "has_field": bool(slide.task and self._start and self._start.needs_typing),
            "is_brief": bool(live) and len(slide.source) <= BRIEF,
            "following": following and link_to("learn", lesson=following),
        }
        if self.text:
            view.documents["Markdown"] = library.unpacked(self.text).encode
            view.file_names["Markdown"] = f"{self.lesson.file_stem}.md"
        view.screen = screen
        view.template = view.template or (f"{live.route}/page" if live else "")
        return view

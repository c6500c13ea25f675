"""The Class page: homework that was handed in, as a table of marks and a wall for each exercise."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Self

from tlviz.classroom.files import Found, found_in_text
from tlviz.classroom.gradebook import set_title, table
from tlviz.engine.errors import InputError
from tlviz.engine.limits import LINK, PAGE_HAND_INS, UPLOAD, WORKSHEET
from tlviz.practice.sets import NamedSet
from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.html import render
from tlviz.ui.page import Page, unknown
from tlviz.ui.pages.class_ import hand_ins
from tlviz.ui.pages.practice.page import Practice
from tlviz.ui.view import Screen, View
from tlviz.ui.wall import Wall


@dataclass(frozen=True)
class Class(Page):
    route = "class"
    plots = ()
    purpose = "Mark the homework that students hand in."
    share_title = "this page, without its hand-ins"
    can_be_slide = False
    can_be_figure = False

    data: str = ""  # all that has been dropped, packed
    choice: int = 1  # among its sets, from the commonest
    number: int = field(default=0, compare=False)  # the exercise on the wall, or 0 for the table
    is_revealed: bool = field(default=False, compare=False)
    page: int = field(default=1, compare=False)  # of the wall

    @classmethod
    def folder(cls) -> str:
        return "class_"

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        page = cls(link.text("handins", ""), link.number("set", 1, PAGE_HAND_INS.most, default=1))
        page = page._at(link.number("n", 0, WORKSHEET.most, default=0))
        is_revealed = bool(link.number("revealed", 0, 1, default=0))
        return replace(page, is_revealed=is_revealed, page=link.page_number("page"))

    def pairs(self) -> Pairs:
        yield "set", self.choice if self.choice > 1 else None
        yield "n", self.number or None
        yield "revealed", 1 if self.is_revealed else None
        yield "page", self.page if self.page > 1 else None
        yield "handins", self.data

    @property
    def chosen(self) -> NamedSet | None:
        sets = hand_ins.collected(self.data).sets
        return sets[min(self.choice, len(sets)) - 1] if sets else None

    @property
    def length(self) -> int:
        return self.chosen.length if self.chosen else 0

    @property
    def place(self) -> str:
        return f"class {self.number}"

    def shared(self) -> Self:
        return type(self)()

    def presented(self) -> Self:
        """The table has names, and is never presented."""
        return self._at(self.number or 1)

    def with_display_of(self, other: Page) -> Self:
        return self

    def notice(self, name: str) -> str:
        return render("notices/undoable", text="The page is cleared.") if name == "clear" else ""

    def _at(self, number: int) -> Self:
        return replace(self, number=min(number, self.length), is_revealed=False, page=1)

    def _stepped(self, by: int, first: int) -> Self:
        """Each wall is a step, and so is its reveal."""
        if self.number and self.is_revealed == (by < 0):
            return replace(self, is_revealed=by > 0)
        if not first <= self.number + by <= self.length:
            return self
        return replace(self._at(self.number + by), is_revealed=by < 0 and self.number > 1)

    def after(self, name: str, action: Fields) -> Self:
        match name:
            case "files":
                return self._with(hand_ins.found_in_upload(action.text("files")))
            case "type":
                UPLOAD.check(len(text := action.text("text")))
                found = [*found_in_text("Pasted", text)]
                if not found[0].link:
                    raise InputError("That is not the link of a hand-in.")
                return self._with(found)
            case "clear":
                return type(self)()
            case "set":
                return type(self)(self.data, action.number("value", 1, PAGE_HAND_INS.most))
            case "go":
                return self._at(action.number("value", 0, self.length))
            case "step":
                return self._stepped(action.number("by", -1, 1), 1 if "present" in action else 0)
            case "page":
                return replace(self, page=action.page_number("value"))
        raise unknown(name)

    def _with(self, found: Iterable[Found]) -> Self:
        page = type(self)(hand_ins.with_more(self.data, found), self.choice)
        LINK.check(len(page.link))
        return page

    def view(self, screen: Screen) -> View:
        collected, chosen = hand_ins.collected(self.data), self.chosen
        number = self.presented().number if screen.is_presenting else self.number
        view = View({"collected": collected, "set_title": set_title, "number": number, "rows": []})
        if chosen is None:
            return view
        view.add_table("Marks", lambda: table(hand_ins.rows(self.data, chosen), chosen.length))
        if number:
            question = Practice(chosen, number).question()
            groups = hand_ins.groups(self.data, chosen, number)
            wall = Wall.of(question, [groups], self.is_revealed, self.page)
            view.values |= {"question": question, "wall": wall}
        else:
            view.values["rows"] = hand_ins.rows(self.data, chosen)
        return view

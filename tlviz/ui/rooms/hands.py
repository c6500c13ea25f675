"""A show of hands, where there are no rooms: the question alone, and then its answer."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Self

from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.page import Page, unknown
from tlviz.ui.protocol import Reply
from tlviz.ui.view import Screen, View

QUESTION, ANSWER = 1, 2


@dataclass(frozen=True)
class ShowOfHands(Page):
    """Its link is that of the page which asked, with one more field."""

    route = "room"
    plots = ()
    purpose = "Ask for a show of hands."
    can_be_slide = False

    origin: Page
    step: int = QUESTION

    @classmethod
    def folder(cls) -> str:
        return "rooms"

    def pairs(self) -> Pairs:
        yield from self.origin.pairs()
        yield "hands", self.step

    @property
    def place(self) -> str:
        return f"hands {self.origin.place}"

    def shared(self) -> Page:
        return self.origin.shared()

    def to_share(self, action: Fields) -> Page:
        return self.origin.to_share(action)

    def presented(self) -> Self:
        return replace(self, step=QUESTION)

    def extra_reply(self) -> Reply:
        return {"shared": ""}

    def after(self, name: str, action: Fields) -> Page:  # type: ignore[override]
        if name == "leave":
            return self.origin
        if name != "step":
            raise unknown(name)
        step = self.step + action.number("by", -1, 1)
        if step > ANSWER:
            following = self.origin.next_exercise()
            return type(self)(following) if following else self.origin.after_question()
        return replace(self, step=step) if step else self.origin

    def view(self, screen: Screen) -> View:
        values = {"question": self.origin.question(), "is_revealed": self.step == ANSWER}
        return View(values, template="rooms/hands")

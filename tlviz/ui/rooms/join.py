"""The students' side of a room. It follows the lecturer, and gives nothing away too soon."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Self

from tlviz.classroom.rounds import (
    GONE,
    TOO_LATE,
    Round,
    Stage,
    read_code,
    served_rooms,
)
from tlviz.classroom.tally import marked
from tlviz.engine.errors import InputError
from tlviz.engine.limits import ANSWER, ROUNDS
from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.page import Page
from tlviz.ui.protocol import Reply, Watch, Write
from tlviz.ui.question import Question
from tlviz.ui.rooms.asking import question_at, storing
from tlviz.ui.view import Screen, View
from tlviz.ui.wall import card


@dataclass(frozen=True)
class Join(Page):
    """Its link has the room's code and the work, and nothing of the question."""

    route = "join"
    plots = ("diagram", "heap")
    purpose = "Answer your lecturer’s questions. No name is sent."
    share_title = "this room"
    can_be_slide = False
    can_be_figure = False

    code: str = ""
    round: Round | None = field(default=None, compare=False)  # the latest, if the room is there
    answer: str = ""
    began: int = field(default=0, compare=False)  # the round that the link was for, if any
    sent: str | None = field(default=None, compare=False)  # what the room has from this browser

    @classmethod
    def folder(cls) -> str:
        return "rooms"

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        if not (code := link.first_name()):
            return cls()
        code, began = read_code(code), link.number("round", 1, ROUNDS.most, default=0)
        round, work = served_rooms().round(code), link.text("work", "")
        if round and began != round.number:
            # The work stays if the same question is asked again.
            before = served_rooms().round(code, began)
            work = work if before and before.question == round.question else ""
        return cls(code, round, work, began)

    def seen_by(self, request: Fields) -> Self:
        """Someone who scans the code again finds the answer that they sent."""
        if self.round is None:
            return self
        sent = served_rooms().answer_of(self.round, request.text("student", ""))
        return replace(self, sent=sent, answer=self.answer if self.began else sent or "")

    def pairs(self) -> Pairs:
        return [("round", self.round and self.round.number), ("work", self.answer)]

    @property
    def link(self) -> str:
        """It starts with the bare code, as the short address does."""
        return "&".join(filter(None, [self.code, super().link]))

    @property
    def place(self) -> str:
        return f"{self.code} {self.at}"

    @property
    def at(self) -> str:
        return str(self.round.number if self.round else "")

    def shared(self) -> Self:
        return type(self)(self.code)

    def with_display_of(self, other: Page) -> Self:
        return self

    def extra_reply(self) -> Reply:
        if self.round is None:
            return {"shared": ""}
        watch = Watch(self.code, self.round.version, shows_answers=False)
        return {"shared": "", "room": {"at": self.at}, "watch": watch}

    @property
    def _open_question(self) -> Question | None:
        if self.round and self.round.stage == Stage.OPEN:
            return question_at(self.round.question)
        return None

    def _is_in_time(self, action: Fields) -> bool:
        return action.text("at", str(self.began or self.at)) == self.at

    def canvas_page(self) -> Page:
        return question.page(self.answer) if (question := self._open_question) else self

    def view_to_save(self, action: Fields) -> View:
        raise InputError("Nothing can be saved from a room.")

    def after(self, name: str, action: Fields) -> Self:
        if name == "join":
            page = self.from_link(Fields.of_link(read_code(action.text("code"))))
            if page.round is None:
                raise InputError("No room has that code. Look at it again.")
            return page.seen_by(action)
        question = self._open_question
        if question is None or not self._is_in_time(action):
            return self  # which shows what has become of the question
        return replace(self, answer=question.after(self.answer, name, action))

    def write(self, name: str, action: Fields) -> Write | None:
        if name != "send":
            return None
        if (round := self.round) is None:
            raise InputError(GONE)
        if not self._is_in_time(action):
            raise InputError(TOO_LATE)
        if not re.fullmatch("[0-9a-f]{32}", student := action.text("student", "")):
            raise InputError("This page cannot send. Load it again.")
        question = question_at(round.question)
        if not (answer := question.after(self.answer, name, action)):
            raise InputError("Give an answer first.")
        ANSWER.check(len(answer))
        result, link = (
            marked(question, answer, question.work_limit),
            replace(self, answer=answer).link,
        )
        return storing(partial(served_rooms().send, round, student, answer, result), link)

    def view(self, screen: Screen) -> View:
        values: dict[str, object] = {"join": self, "navigation": ()}
        if self.round is None:
            return View(values, template="rooms/join")
        question, sent = question_at(self.round.question), self.sent
        fault = marked(question, sent, question.work_limit).fault if sent else ""
        values |= {"question": question, "fault": fault}
        if self.round.stage == Stage.OPEN:
            view = question.view(self.answer, screen)
            is_sent = sent is not None and (
                sent == self.answer or question.is_same(sent, self.answer)
            )
            view.values |= values | {"is_sent": is_sent}
            return view
        is_revealed = self.round.stage == Stage.REVEALED
        own = card(question, sent, is_revealed) if sent and not fault else None
        return View(values | {"card": own, "is_revealed": is_revealed}, template="rooms/closed")

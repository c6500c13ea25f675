"""The lecturer's side of a room: the question and how to join, then the wall, then the reveal."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Self
from urllib.parse import urljoin

from tlviz.classroom.rounds import GONE, Round, Stage, served_rooms
from tlviz.engine.errors import InputError
from tlviz.engine.limits import ROUNDS
from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.html import render
from tlviz.ui.page import Page, unknown
from tlviz.ui.protocol import Reply, Watch, Write
from tlviz.ui.rooms.asking import asking, page_at, question_at, storing
from tlviz.ui.rooms.join import Join
from tlviz.ui.share import is_local, qr_code, url_of
from tlviz.ui.view import Screen, View
from tlviz.ui.wall import Wall


@dataclass(frozen=True)
class Room(Page):
    """Its link has the secret. The round and its stage are the room's, and are read afresh."""

    route = "room"
    plots = ()
    purpose = "Ask the room, and see what it answers."
    share_title = "this room with students"
    dialogs = ("delete",)
    can_be_slide = False

    secret: str
    round: Round
    last: int  # the number of the room's latest round
    wall_page: int = 1
    is_watching: bool = False  # whether the wall is shown while the question is open
    address: str = field(default="", compare=False)
    letter: str = field(default="", compare=False)  # of the generators, unless it is d

    @classmethod
    def folder(cls) -> str:
        return "rooms"

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        secret, rooms = link.text("room"), served_rooms()
        if (latest := rooms.round(rooms.code_of(secret))) is None:
            raise InputError(GONE)
        is_watching = bool(link.number("watch", 0, 1, default=0))
        page = cls(secret, latest, latest.number, is_watching=is_watching)
        page = page._in_round(link.number("round", 1, ROUNDS.most, default=latest.number))
        return replace(page, wall_page=link.page_number("page"))

    def seen_by(self, request: Fields) -> Self:
        return replace(self, address=request.text("address", ""), letter=request.text("letter", ""))

    def pairs(self) -> Pairs:
        yield "room", self.secret
        yield "round", self.round.number if self.round.number < self.last else None
        yield "page", self.wall_page if self.wall_page > 1 else None
        yield "watch", 1 if self.is_watching else None

    def _in_round(self, number: int) -> Self:
        if number == self.round.number:
            return self
        return replace(
            self, round=served_rooms().round(self.round.code, number) or self.round, wall_page=1
        )

    @property
    def place(self) -> str:
        return f"room {self.round.code}"

    @property
    def at(self) -> str:
        """Where the room stands. An action that was made anywhere else is out of date."""
        return f"{self.round.number} {self.round.stage.name}"

    def shared(self) -> Join:
        return Join(self.round.code)

    def with_display_of(self, other: Page) -> Self:
        return self

    def extra_reply(self) -> Reply:
        watch = Watch(self.round.code, self.round.version, shows_answers=True)
        return {"shared": "", "room": {"at": self.at, "secret": self.secret}, "watch": watch}

    def notice(self, name: str) -> str:
        return render("notices/plain", text="The room is deleted.") if name == "delete" else ""

    @property
    def origin(self) -> Page:
        return page_at(self.round.origin)

    def write(self, name: str, action: Fields) -> Write | None:
        outcome = self._outcome(name, action)
        return None if isinstance(outcome, Page) else outcome

    def after(self, name: str, action: Fields) -> Page:  # type: ignore[override]
        if not isinstance(outcome := self._outcome(name, action), Page):
            raise unknown(name)
        return outcome

    def _outcome(self, name: str, action: Fields) -> Page | Write | None:
        if action.text("at", self.at) != self.at:
            return self
        match name:
            case "step":
                return self._stepped(action.number("by", -1, 1))
            case "again":
                return asking(self.origin, self.secret)
            case "delete":
                return storing(partial(served_rooms().delete, self.secret), "")
            case "leave":
                return self.origin
            case "page":
                return replace(self, wall_page=action.page_number("value"))
            case "watch":
                return replace(self, is_watching=not self.is_watching)
        return None

    def _stepped(self, by: int) -> Page | Write:
        """Earlier rounds are only looked at. To reveal one might answer the open question."""
        number, stage = self.round.number, self.round.stage + by
        if number < self.last or stage < Stage.OPEN:
            return self._in_round(number + by)
        if stage <= Stage.REVEALED:
            change = partial(served_rooms().set_stage, self.secret, number, Stage(stage))
            return storing(change, self.link)
        if following := self.origin.next_exercise():
            return asking(following, self.secret)
        return self.origin.after_question()

    def view(self, screen: Screen) -> View:
        round, question = self.round, question_at(self.round.question)
        before = served_rooms().round(round.code, round.number - 1) if round.is_repeat else None
        groups = [served_rooms().groups(own) for own in (before, round) if own]
        is_revealed = round.stage == Stage.REVEALED
        url = url_of(urljoin(self.address, Join.route), round.code, self.letter)
        values = {
            "stage": round.stage.name.lower(),
            "question": question,
            "count": sum(group.size for group in groups[-1]),
            "wall": None,
            "url": url,
            "qr_code": qr_code(url).svg,
            "is_local": is_local(url),
        }
        if round.stage != Stage.OPEN or self.is_watching:
            values["wall"] = Wall.of(question, groups, is_revealed, self.wall_page)
        return View(values, template="rooms/room")

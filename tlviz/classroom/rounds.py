"""What the pages know of rooms. `rooms.py` stores them, and only a server imports that."""

from __future__ import annotations

import re
from enum import IntEnum
from typing import TYPE_CHECKING, NamedTuple

from tlviz.engine.errors import InputError

if TYPE_CHECKING:
    from tlviz.classroom.rooms import Rooms

# With no vowel a code spells no word, and with no l it cannot be misread. It has 51 bits.
CODE_LETTERS, CODE_LENGTH = "bcdfghjkmnpqrstvwxz", 12
NO_ROOMS = "This server has no rooms."
GONE = "That room has expired, or has been deleted."
TOO_LATE = "That question is closed. Only what arrived in time is counted."
_served: Rooms | None = None


class Stage(IntEnum):
    OPEN = 0
    CLOSED = 1
    REVEALED = 2


class Version(NamedTuple):
    """How often a room has changed."""

    steps: int  # by its lecturer
    answers: int


class Round(NamedTuple):
    """One asking of a question."""

    code: str  # of its room
    number: int
    question: str  # the link of the exercise or the slide
    origin: str  # the link of the page on which it was asked
    stage: Stage
    version: Version
    is_repeat: bool  # whether the round before had the same question


def serve_rooms(rooms: Rooms | None) -> None:
    global _served
    _served = rooms


def has_rooms() -> bool:
    return _served is not None


def served_rooms() -> Rooms:
    if _served is None:
        raise InputError(NO_ROOMS)
    return _served


def read_code(text: str) -> str:
    """In capitals or not, and with any dashes or spaces.

    >>> read_code("BCDF ghjk–mnpq")
    'bcdf-ghjk-mnpq'
    """
    letters = re.sub(r"[\s\-–—]", "", text.lower())
    if len(letters) != CODE_LENGTH or not set(letters) <= set(CODE_LETTERS):
        raise InputError(f"A room’s code is the {CODE_LENGTH} letters on your lecturer’s screen.")
    return "-".join(re.findall("....", letters))

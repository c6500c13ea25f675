"""The hand-ins of the Class page, which its link carries packed."""

import binascii
import json
from base64 import b64decode
from collections import Counter
from collections.abc import Iterable, Iterator
from io import BytesIO
from itertools import chain
from typing import NamedTuple

from tlviz.classroom.files import Found, found_in, is_hidden, within
from tlviz.classroom.gradebook import HandIn, Row, by_name, rows_of, sets_of
from tlviz.classroom.tally import Group, marked
from tlviz.engine.cache import sized_cache
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE_HAND_INS, UPLOAD, LimitError
from tlviz.lessons.library import packed, unpacked
from tlviz.practice.sets import NamedSet
from tlviz.ui.pages.practice.answers import answer_link
from tlviz.ui.pages.practice.hand_in import read

USE_THE_COMMAND = "The command “tlviz mark” takes more."


class Collected(NamedTuple):
    hand_ins: list[HandIn]
    faults: list[Found]
    sets: list[NamedSet]  # the commonest first


def found_in_upload(text: str) -> Iterator[Found]:
    """A list in JSON of each file's name and its base 64, or null if it was too large to send."""
    try:
        files = [
            (str(name), data and b64decode(data, validate=True)) for name, data in json.loads(text)
        ]
    except (binascii.Error, ValueError, TypeError, RecursionError):
        raise InputError("The files did not arrive whole. Choose them again.") from None
    for name, data in files:
        if data is None:
            room = f"A page takes {UPLOAD.most:,} bytes at a time."
            yield Found(name, fault=f"It was not read. {room} {USE_THE_COMMAND}")
        elif not is_hidden(name):
            yield from found_in(name, BytesIO(data or b""))


def with_more(data: str, more: Iterable[Found]) -> str:
    """What is dropped a second time is not added again."""
    found = dict.fromkeys(_found(data))
    try:
        new = (own for own in more if own not in found)
        found = dict.fromkeys(within(PAGE_HAND_INS, chain([*found], new)))
        text = json.dumps([*found], separators=(",", ":"))
        UPLOAD.check(len(text))
    except LimitError as error:
        raise LimitError(f"{error} {USE_THE_COMMAND}") from None
    return packed(text) if found else ""


def _found(data: str) -> list[Found]:
    text = unpacked(data, "list of hand-ins", UPLOAD) if data else "[]"
    try:
        found = [Found(*map(str, own)) for own in json.loads(text)]
    except (ValueError, TypeError, RecursionError):
        raise InputError("Its list of hand-ins is damaged.") from None
    return [*within(PAGE_HAND_INS, found)]


@sized_cache(4)
def collected(data: str) -> Collected:
    entries = [*read(_found(data))]
    hand_ins = [own for own in entries if isinstance(own, HandIn)]
    return Collected(
        hand_ins, [own for own in entries if isinstance(own, Found)], sets_of(hand_ins)
    )


@sized_cache(4)
def rows(data: str, chosen: NamedSet) -> list[Row]:
    return by_name(rows_of(collected(data).hand_ins, chosen))


@sized_cache(32)
def groups(data: str, chosen: NamedSet, number: int) -> list[Group]:
    """The answers to one exercise, one for each row of the table."""
    counts = Counter(
        own.answers[number]
        for own in collected(data).hand_ins
        if own.exercises == chosen and number in own.answers
    )
    exercise = chosen.exercise(number)
    return [
        Group(*marked(exercise, answer)[:2], answer_link(answer), count)
        for answer, count in counts.items()
    ]

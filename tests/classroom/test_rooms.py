import sqlite3
import stat
import time
from contextlib import closing
from dataclasses import replace

import pytest

from tlviz.classroom import database
from tlviz.classroom import rooms as module
from tlviz.classroom.database import StorageError
from tlviz.classroom.rooms import LIFE, Rooms, configured_rooms
from tlviz.classroom.rounds import Stage, read_code
from tlviz.classroom.tally import Marked
from tlviz.engine.errors import InputError

RIGHT, WRONG = Marked("a", True), Marked("b", False)


@pytest.fixture
def open_rooms(tmp_path):
    """Each call is as another process."""
    opened = []

    def open_again():
        opened.append(Rooms(tmp_path / "data" / "rooms.sqlite"))
        return opened[-1]

    yield open_again
    for rooms in opened:
        rooms.database.close()


@pytest.fixture
def rooms(open_rooms):
    return open_rooms()


def asked(rooms, secret="", question="q"):
    secret = rooms.ask(secret, question, "origin")
    return secret, rooms.round(rooms.code_of(secret))


def counts(rooms, round):
    return sorted((group.answer, group.size) for group in rooms.groups(round))


def lower(monkeypatch, name, most, owner=module):
    monkeypatch.setattr(owner, name, replace(getattr(owner, name), most=most))


def test_there_is_no_file_until_a_room_is_asked(rooms):
    assert rooms.round("bcdf-bcdf-bcdf") is None
    rooms.sweep()
    assert not rooms.database.path.parent.exists()
    asked(rooms)
    assert stat.S_IMODE(rooms.database.path.stat().st_mode) == 0o600


def test_another_process_sees_each_students_last_answer_once(rooms, open_rooms):
    _, round = asked(rooms)
    for student, answer, marked in ("1", "x", WRONG), ("2", "y", RIGHT), ("1", "z", RIGHT):
        for _ in range(2):
            rooms.send(round, student, answer, marked)
    other = open_rooms()
    assert counts(other, round) == [("y", 2)]
    assert other.answer_of(round, "1") == "z"
    assert other.version(round.code) == (1, 3)


def test_a_closed_question_takes_only_the_repeat_of_what_it_has(rooms):
    secret, round = asked(rooms)
    rooms.send(round, "1", "x", WRONG)
    rooms.set_stage(secret, 1, Stage.CLOSED)
    rooms.send(round, "1", "x", WRONG)
    for student in "12":
        with pytest.raises(InputError, match="closed"):
            rooms.send(round, student, "y", RIGHT)
    assert counts(rooms, round) == [("x", 1)]


def test_a_new_question_closes_the_last_which_cannot_be_opened_again(rooms):
    secret, first = asked(rooms)
    assert asked(rooms, secret) == (secret, first)
    assert asked(rooms, secret, "another")[1].number == 2
    rooms.set_stage(secret, 1, Stage.OPEN)
    assert rooms.round(first.code, 1).stage == Stage.CLOSED


def test_a_secret_cannot_be_chosen_and_neither_it_nor_a_token_is_stored(rooms):
    secret, round = asked(rooms, "chosen")
    rooms.send(round, "a-token", "x", WRONG)
    assert len(secret) >= 43 and read_code(round.code) == round.code
    stored = b"".join(file.read_bytes() for file in rooms.database.path.parent.iterdir())
    assert round.code.encode() in stored
    assert secret.encode() not in stored and b"a-token" not in stored
    for guess in "chosen", round.code, "":
        with pytest.raises(InputError):
            rooms.set_stage(guess, 1, Stage.REVEALED)
        rooms.delete(guess)
    assert rooms.round(round.code).stage == Stage.OPEN


@pytest.mark.parametrize("is_deleted", [True, False])
def test_nothing_is_left_of_a_room_that_is_deleted_or_expires(rooms, monkeypatch, is_deleted):
    secret, round = asked(rooms)
    rooms.send(round, "1", "an unusual answer", WRONG)
    if is_deleted:
        rooms.delete(secret)
    else:
        later = time.time() + LIFE + 1
        monkeypatch.setattr(time, "time", lambda: later)
    assert rooms.round(round.code) is rooms.version(round.code) is None
    with pytest.raises(InputError, match="expired"):
        rooms.code_of(secret)
    rooms.sweep()
    for file in rooms.database.path.parent.iterdir():
        assert b"unusual" not in file.read_bytes()


@pytest.mark.parametrize(
    ("limit", "act"),
    [
        ("ROOMS", lambda rooms, secret, round, n: rooms.ask("", "q", "")),
        ("NEW_ROOMS", lambda rooms, secret, round, n: rooms.ask("", "q", "")),
        ("STUDENTS", lambda rooms, secret, round, n: rooms.send(round, n, "x", WRONG)),
        ("SENDS", lambda rooms, secret, round, n: rooms.send(round, n, "x", WRONG)),
        ("CHANGES", lambda rooms, secret, round, n: rooms.send(round, "first", n, WRONG)),
    ],
)
def test_each_limit_holds(rooms, monkeypatch, limit, act):
    lower(monkeypatch, limit, 2)
    monkeypatch.setattr(time, "time", lambda: 1000.0)
    secret, round = asked(rooms)
    rooms.send(round, "first", "x", WRONG)
    act(rooms, secret, round, "second")
    with pytest.raises(InputError, match="limit of 2"):
        act(rooms, secret, round, "third")
    if limit in ("NEW_ROOMS", "SENDS"):
        monkeypatch.setattr(time, "time", lambda: 1061.0)
        act(rooms, secret, round, "third")


def test_a_room_that_is_full_or_idle_gives_way_to_a_new_one(rooms, monkeypatch):
    lower(monkeypatch, "ROUNDS", 2)
    first, _ = asked(rooms)
    assert rooms.ask(first, "second", "") == first != (second := rooms.ask(first, "third", ""))
    later = time.time() + module.IDLE + 1
    monkeypatch.setattr(time, "time", lambda: later)
    assert rooms.ask(second, "another lecture's", "") != second
    assert rooms.round(rooms.code_of(second)).question == "third"


def test_a_locked_file_is_named_and_can_be_read_meanwhile(rooms, monkeypatch):
    monkeypatch.setattr(database, "WRITE_WAIT", 0.05)
    _, round = asked(rooms)
    with closing(sqlite3.connect(rooms.database.path, isolation_level=None)) as other:
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(StorageError, match="locked"):
            rooms.send(round, "1", "x", WRONG)
        assert rooms.answer_of(round, "1") is None
    rooms.send(round, "1", "x", WRONG)
    assert counts(rooms, round) == [("x", 1)]


def test_a_full_file_is_named_and_keeps_what_it_acknowledged(rooms, monkeypatch):
    lower(monkeypatch, "ROOMS_FILE", 60_000, database)
    _, round = asked(rooms)
    with pytest.raises(StorageError, match="full"):
        for sent in range(100):
            rooms.send(round, str(sent), "x" * 4000, WRONG)
    assert sent > 0 and [group.size for group in rooms.groups(round)] == [sent]


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("CREATE TABLE notes (text)", "another program"),
        (f"PRAGMA application_id = {database.APPLICATION_ID}; PRAGMA user_version = 9", "newer"),
        (None, "damaged"),
    ],
)
def test_a_file_that_is_not_ours_to_use_is_left_alone(rooms, script, message):
    path = rooms.database.path
    path.parent.mkdir()
    path.write_text("" if script else "Some notes of the lecturer's. " * 50)
    if script:
        with closing(sqlite3.connect(path)) as db:
            db.executescript(script)
    before = path.read_bytes()
    for act in lambda: rooms.version(""), lambda: asked(rooms):
        with pytest.raises(StorageError, match=message):
            act()
    assert path.read_bytes() == before


def test_a_later_schema_keeps_the_rooms(rooms, open_rooms, monkeypatch):
    secret, round = asked(rooms)
    rooms.send(round, "1", "x", WRONG)
    monkeypatch.setattr(database, "MIGRATIONS", [*database.MIGRATIONS, ["CREATE TABLE more (a)"]])
    later = open_rooms()
    later.set_stage(secret, 1, Stage.CLOSED)
    assert later.database.rows("SELECT * FROM pragma_user_version") == [(2,)]
    assert counts(later, round) == [("x", 1)]


def test_the_environment_chooses_the_file(monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    monkeypatch.delenv("TLVIZ_ROOMS", raising=False)
    assert configured_rooms.__wrapped__().database.path.parts[-2:] == ("tlviz", "rooms.sqlite")
    monkeypatch.setenv("TLVIZ_ROOMS", str(tmp_path / "own"))
    assert configured_rooms.__wrapped__().database.path == tmp_path / "own"
    monkeypatch.setenv("TLVIZ_ROOMS", "off")
    assert configured_rooms.__wrapped__() is None

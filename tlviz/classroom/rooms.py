"""Rooms: what a lecturer has asked, and what the class has answered. No name or address is kept."""

import os
import secrets
import time
from functools import cache
from hashlib import sha256
from pathlib import Path
from sqlite3 import Connection

from platformdirs import user_data_path

from tlviz.classroom.database import Database
from tlviz.classroom.rounds import (
    CODE_LENGTH,
    CODE_LETTERS,
    GONE,
    TOO_LATE,
    Round,
    Stage,
    Version,
    read_code,
)
from tlviz.classroom.tally import Group, Marked
from tlviz.engine.errors import InputError
from tlviz.engine.limits import CHANGES, NEW_ROOMS, QUESTION, ROOMS, ROUNDS, SENDS, STUDENTS

VARIABLE, OFF = "TLVIZ_ROOMS", "off"
LIFE = 24 * 3600  # seconds from a room's last question
IDLE = 3 * 3600  # seconds after which the next question is taken for another lecture's
_CODE_OF = "SELECT code FROM rooms WHERE secret = ? AND expires > ?"
_LIVE = "code = ? AND expires > ?"


class Rooms:
    def __init__(self, path: Path) -> None:
        self.database = Database(path)

    # Reading. A student knows a room's code, and only its lecturer knows its secret.

    def code_of(self, secret: str) -> str:
        if not (rows := self.database.rows(_CODE_OF, _hash(secret), time.time())):
            raise InputError(GONE)
        return str(rows[0][0])

    def round(self, code: str, last: int = ROUNDS.most) -> Round | None:
        """The latest round, up to the number `last`."""
        query = f"""SELECT number, question, origin, stage, steps, answers
            FROM rooms JOIN rounds USING (code) WHERE {_LIVE} AND number <= ?
            ORDER BY number DESC LIMIT 2"""
        if not (rows := self.database.rows(query, code, time.time(), last)):
            return None
        (number, question, origin, stage, *version), *before = rows
        is_repeat = any(asked == question for _, asked, *_ in before)
        return Round(code, number, question, origin, Stage(stage), Version(*version), is_repeat)

    def version(self, code: str) -> Version | None:
        query = f"SELECT steps, answers FROM rooms WHERE {_LIVE}"
        rows = self.database.rows(query, code, time.time())
        return Version(*rows[0]) if rows else None

    def groups(self, round: Round) -> list[Group]:
        query = """SELECT key, is_right, min(answer), count(*) FROM answers
            WHERE code = ? AND round = ? GROUP BY key, is_right"""
        return [Group(*row) for row in self.database.rows(query, round.code, round.number)]

    def answer_of(self, round: Round, student: str) -> str | None:
        query = "SELECT answer FROM answers WHERE code = ? AND round = ? AND student = ?"
        rows = self.database.rows(query, round.code, round.number, _hash(round.code + student))
        return str(rows[0][0]) if rows else None

    # Writing. Each may be repeated, as a browser does when no reply came, and then changes nothing.

    def ask(self, secret: str, question: str, origin: str) -> str:
        """Open a round, and give its room's secret. A room that is idle or full is not used."""
        QUESTION.check(max(len(question), len(origin)))
        self.sweep()
        with self.database.transaction() as db:
            row = db.execute(_CODE_OF, [_hash(secret), time.time() + LIFE - IDLE]).fetchone()
            if row and _last_round(db, row[0])[0] < ROUNDS.most:
                [code] = row
            else:
                code, secret = _new_room(db)
            number, stage, asked = _last_round(db, code)
            if (stage, asked) != (Stage.OPEN, question):
                close = "UPDATE rounds SET stage = ? WHERE code = ? AND stage = ?"
                db.execute(close, [Stage.CLOSED, code, Stage.OPEN])
                row = code, number + 1, Stage.OPEN, question, origin
                db.execute("INSERT INTO rounds VALUES (?, ?, ?, ?, ?)", row)
                step = "UPDATE rooms SET steps = steps + 1, expires = ? WHERE code = ?"
                db.execute(step, [time.time() + LIFE, code])
        return secret

    def set_stage(self, secret: str, number: int, stage: Stage) -> None:
        """Of the last round. Another tab may have asked a later one meanwhile."""
        code = self.code_of(secret)
        with self.database.transaction() as db:
            if number == _last_round(db, code)[0]:
                change = "UPDATE rounds SET stage = ? WHERE code = ? AND number = ?"
                db.execute(change, [stage, code, number])
                db.execute("UPDATE rooms SET steps = steps + 1 WHERE code = ?", [code])

    def send(self, round: Round, student: str, answer: str, marked: Marked) -> None:
        """Keep a student's answer, in place of any earlier one."""
        code, number, student = round.code, round.number, _hash(round.code + student)
        with self.database.transaction() as db:
            earlier, changes = db.execute(
                "SELECT answer, changes FROM answers WHERE code = ? AND round = ? AND student = ?",
                [code, number, student],
            ).fetchone() or (None, 0)
            if answer == earlier:
                return
            if _last_round(db, code)[:2] != (number, Stage.OPEN):
                raise InputError(TOO_LATE)
            CHANGES.check(changes + 1)
            if earlier is None:
                count = "SELECT count(*) FROM answers WHERE code = ? AND round = ?"
                STUDENTS.check(db.execute(count, [code, number]).fetchone()[0] + 1)
            _count_answer(db, code)
            key = None if marked.key is None else _hash(marked.key)
            row = code, number, student, key, marked.is_right, changes + 1, answer
            db.execute("REPLACE INTO answers VALUES (?, ?, ?, ?, ?, ?, ?)", row)

    def delete(self, secret: str) -> None:
        self.database.erase("DELETE FROM rooms WHERE secret = ?", _hash(secret))

    def sweep(self) -> None:
        """Delete the rooms that have expired."""
        if self.database.rows("SELECT 1 FROM rooms WHERE expires <= ? LIMIT 1", time.time()):
            self.database.erase("DELETE FROM rooms WHERE expires <= ?", time.time())


@cache
def configured_rooms() -> Rooms | None:
    """In the file that the environment names, or else in the user's data folder."""
    if (name := os.environ.get(VARIABLE)) == OFF:
        return None
    usual = user_data_path("tlviz", appauthor=False) / "rooms.sqlite"
    return Rooms(Path(name).expanduser().absolute() if name else usual)


def _hash(text: str) -> str:
    return sha256(text.encode()).hexdigest()[:32]


def _new_room(db: Connection) -> tuple[str, str]:
    """Its code and its secret."""
    now = time.time()
    rooms, new = db.execute("SELECT count(*), total(made > ?) FROM rooms", [now - 60]).fetchone()
    ROOMS.check(rooms + 1)
    NEW_ROOMS.check(new + 1)
    code = read_code("".join(secrets.choice(CODE_LETTERS) for _ in range(CODE_LENGTH)))
    secret = secrets.token_urlsafe(32)
    row = code, _hash(secret), now, now + LIFE
    db.execute("INSERT INTO rooms (code, secret, made, expires) VALUES (?, ?, ?, ?)", row)
    return code, secret


def _last_round(db: Connection, code: str) -> tuple[int, Stage | None, str]:
    """Its number, its stage and its question."""
    query = "SELECT number, stage, question FROM rounds WHERE code = ? ORDER BY number DESC LIMIT 1"
    return db.execute(query, [code]).fetchone() or (0, None, "")


def _count_answer(db: Connection, code: str) -> None:
    minute = int(time.time() // 60)
    query = "SELECT answers_that_minute * (minute = ?) FROM rooms WHERE code = ?"
    [so_far] = db.execute(query, [minute, code]).fetchone()
    SENDS.check(so_far + 1)
    change = "answers = answers + 1, minute = ?, answers_that_minute = ?"
    db.execute(f"UPDATE rooms SET {change} WHERE code = ?", [minute, so_far + 1, code])

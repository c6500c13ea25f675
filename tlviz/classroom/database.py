"""The SQLite file of the rooms, which all the processes of a server share."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Lock
from typing import Any

from tlviz.engine.errors import InputError
from tlviz.engine.limits import ROOMS_FILE

APPLICATION_ID = int.from_bytes(b"tlvz")
# Statement lists. The one at index n takes a file from version n to version n + 1.
MIGRATIONS = [
    [
        """CREATE TABLE rooms (
            code TEXT PRIMARY KEY,
            secret TEXT NOT NULL UNIQUE,  -- its hash
            made REAL NOT NULL,
            expires REAL NOT NULL,
            steps INTEGER NOT NULL DEFAULT 0,
            answers INTEGER NOT NULL DEFAULT 0,
            minute INTEGER NOT NULL DEFAULT 0,  -- of the last answer
            answers_that_minute INTEGER NOT NULL DEFAULT 0
        )""",
        """CREATE TABLE rounds (
            code TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
            number INTEGER NOT NULL,
            stage INTEGER NOT NULL,
            question TEXT NOT NULL,
            origin TEXT NOT NULL,
            PRIMARY KEY (code, number)
        )""",
        """CREATE TABLE answers (
            code TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
            round INTEGER NOT NULL,
            student TEXT NOT NULL,  -- a hash of the code and a browser's random token
            key TEXT,
            is_right INTEGER NOT NULL,
            changes INTEGER NOT NULL,
            answer TEXT NOT NULL,
            PRIMARY KEY (code, round, student)
        )""",
    ]
]
WRITE_WAIT, READ_WAIT = 4.0, 0.5  # seconds, for another process's lock
_CAUSES = {
    sqlite3.SQLITE_BUSY: "The file of the rooms is locked by another program.",
    sqlite3.SQLITE_LOCKED: "The file of the rooms is locked by another program.",
    sqlite3.SQLITE_FULL: "The server’s disk, or its file of rooms, is full.",
    sqlite3.SQLITE_IOERR: "The server cannot write to its disk, which may be full.",
    sqlite3.SQLITE_READONLY: "The server may not write to the file of the rooms.",
    sqlite3.SQLITE_CANTOPEN: "The server cannot open the file of the rooms.",
    sqlite3.SQLITE_CORRUPT: "The file of the rooms is damaged.",
    sqlite3.SQLITE_NOTADB: "The file of the rooms is damaged, or belongs to another program.",
}


class StorageError(InputError):
    """The file failed us. Nothing was changed."""


class Database:
    """It is opened at its first use, so after any fork, and is made only by a write.

    With a write-ahead log, a reader never waits for a writer. So each has a connection.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._reader: sqlite3.Connection | None = None
        self._writer: sqlite3.Connection | None = None
        self._reading, self._writing = Lock(), Lock()
        self._failed_at = -WRITE_WAIT

    def rows(self, query: str, *values: object) -> list[Any]:
        with self._reading, _explained():
            if self._reader is None and not self.path.exists():
                return []
            self._reader = reader = self._reader or self._connect(READ_WAIT)
            return reader.execute(query, values).fetchall() if _version(reader) else []

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """All of it is on the disk when the block ends, or else none is."""
        with self._writing, _explained():
            # A class is in line behind a write that waited in vain, and each must not wait again.
            is_failing = time.monotonic() < self._failed_at + WRITE_WAIT
            try:
                self._writer = writer = self._writer or self._connect_writer()
                writer.execute(
                    f"PRAGMA busy_timeout = {20 if is_failing else WRITE_WAIT * 1000:.0f}"
                )
                with writer:
                    writer.execute("BEGIN IMMEDIATE")
                    _migrate(writer)
                    yield writer
                self._failed_at = -WRITE_WAIT
            except sqlite3.OperationalError:
                self._failed_at = time.monotonic()
                raise

    def erase(self, deletion: str, *values: object) -> None:
        """Delete rows, and empty the log, which would still hold their text."""
        with self.transaction() as writer:
            writer.execute(deletion, values)
        # The rows are gone in any case, and later writes overwrite the log.
        with self._writing, suppress(sqlite3.OperationalError):
            writer.execute("PRAGMA wal_checkpoint(TRUNCATE)")

    def close(self) -> None:
        for connection in filter(None, (self._reader, self._writer)):
            connection.close()
        self._reader = self._writer = None

    def _connect(self, wait: float) -> sqlite3.Connection:
        return sqlite3.connect(self.path, wait, isolation_level=None, check_same_thread=False)

    def _connect_writer(self) -> sqlite3.Connection:
        if not self.path.exists():
            self.path.parent.mkdir(parents=True, exist_ok=True)
            os.close(os.open(self.path, os.O_CREAT | os.O_WRONLY, 0o600))
        writer = self._connect(WRITE_WAIT)
        try:
            _version(writer)  # before anything is changed in what may be another program's file
            [page_size] = writer.execute("PRAGMA page_size").fetchone()
            writer.execute(f"PRAGMA max_page_count = {ROOMS_FILE.most // page_size}")
            for setting in "journal_mode = WAL", "foreign_keys = ON", "secure_delete = ON":
                writer.execute(f"PRAGMA {setting}")
        except BaseException:
            writer.close()
            raise
        return writer


def _version(connection: sqlite3.Connection) -> int:
    """Of the schema. It is 0 for a file that has none yet."""
    owner, version, tables = connection.execute(
        "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master)"
        " FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if tables and owner != APPLICATION_ID:
        raise StorageError(_CAUSES[sqlite3.SQLITE_NOTADB])
    if version > len(MIGRATIONS):
        raise StorageError("The file of the rooms comes from a newer version of tlviz.")
    return int(version)


def _migrate(connection: sqlite3.Connection) -> None:
    for version in range(_version(connection), len(MIGRATIONS)):
        for statement in MIGRATIONS[version]:
            connection.execute(statement)
        connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        connection.execute(f"PRAGMA user_version = {version + 1}")


@contextmanager
def _explained() -> Iterator[None]:
    """Students see these messages too, so they do not name the file."""
    try:
        yield
    except sqlite3.Error as error:
        # The low byte of an extended code is the primary one.
        if cause := _CAUSES.get(getattr(error, "sqlite_errorcode", 0) & 0xFF):
            raise StorageError(cause) from None
        raise
    except OSError as error:
        raise StorageError(
            f"The server cannot make the file of the rooms: {error.strerror}."
        ) from None

"""Where a command's answer, its files and its remarks go."""

import errno
import os
import stat
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from tlviz.engine.errors import InputError
from tlviz.notation.echo import echo
from tlviz.notation.expression import Expression
from tlviz.notation.letter import in_text
from tlviz.transaction import Transaction, writing


def show(answer: str, end: str = "\n") -> None:
    """Print on standard output."""
    try:
        with _flushed(sys.stdout) as stream:
            print(answer, end=end, file=stream)
    except BrokenPipeError:
        raise  # a program such as `head` has read enough, which needs no message
    except OSError as error:
        raise InputError(f"Cannot write to standard output: {error.strerror}.") from None


def say(remark: object, start: str = "tlviz: ", end: str = "\n") -> None:
    """Tell the person something. Standard output is kept for the answer."""
    with suppress(OSError), _flushed(sys.stderr) as stream:
        print(f"{start}{remark}", end=end, file=stream)


def say_parsed(parsed: list[Expression], letter: str, where: str = "") -> None:
    for understood in filter(None, map(echo, parsed)):
        say(in_text(f"{where}{understood}", letter))


def save(files: Mapping[str, bytes]) -> None:
    """Write all the files, by name, or change none. `-` is standard output."""
    streams = [name for name in files if _is_stream(name)]
    with Transaction() as transaction:
        for name, content in files.items():
            if name not in streams:
                transaction.write(Path(name), content)
        # What a stream is sent cannot be taken back, so it waits until the files are ready.
        for name in streams:
            _send(name, files[name])


def _is_stream(name: str) -> bool:
    """Whether this is a pipe, a device or a file that the shell has opened for us."""
    if _is_stdout(name) or name.startswith(("/dev/stderr", "/dev/fd/")):
        return True
    with suppress(OSError):
        return stat.S_IFMT(Path(name).stat().st_mode) not in (stat.S_IFREG, stat.S_IFDIR)
    return False


def _is_stdout(name: str) -> bool:
    with suppress(OSError):
        return name in ("-", "/dev/stdout") or os.path.samestat(Path(name).stat(), os.fstat(1))
    return False


def _send(name: str, content: bytes) -> None:
    if _is_stdout(name):
        with writing("to standard output"), _flushed(sys.stdout) as stream:
            while content:  # without a buffer, a write may take only a part
                content = content[stream.buffer.write(content) :]
    else:
        with writing(name), Path(name).open("ab") as file:
            file.write(content)


@contextmanager
def _flushed(stream: TextIO | None) -> Iterator[TextIO]:
    if stream is None:
        raise OSError(errno.EBADF, "It is closed")
    try:
        yield stream
        stream.flush()
    except OSError:
        # Python's own flush at exit must not fail too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        raise

"""Where a command's input comes from, and where its file and its remarks go."""

import sys
from argparse import Namespace
from pathlib import Path

from tlviz.engine.errors import InputError
from tlviz.engine.limits import ENGINE
from tlviz.notation.echo import echo
from tlviz.notation.expression import Expression
from tlviz.notation.files import decode


def file_text(name: str) -> str:
    """The text of a file, or of standard input for `-`."""
    try:
        with sys.stdin.buffer if name == "-" else Path(name).open("rb") as stream:
            data = bytearray()
            while chunk := stream.read(1 << 20):
                data += chunk
                ENGINE.characters.check(len(data) // 4)  # a character takes at most 4 bytes
    except OSError as error:
        raise InputError(f"Cannot read {name}: {error.strerror}.") from None
    return decode(bytes(data))


def one_input(options: Namespace) -> str:
    if options.file is not None:
        return file_text(options.file)
    text = " ".join(options.text)
    return file_text("-") if text == "-" else text


def say(remark: object) -> None:
    """Tell the person something. Standard output is kept for the answer."""
    sys.stdout.flush()
    print(f"tlviz: {remark}", file=sys.stderr)


def say_parsed(parsed: list[Expression], where: str = "") -> None:
    for understood in filter(None, map(echo, parsed)):
        say(f"{where}{understood}")


def save(name: str, content: bytes) -> None:
    try:
        if name == "-":
            sys.stdout.buffer.write(content)
        else:
            Path(name).write_bytes(content)
    except OSError as error:
        raise InputError(f"Cannot write {name}: {error.strerror}.") from None

"""Where a command's input comes from."""

import sys
from argparse import Namespace
from pathlib import Path

from tlviz.engine.errors import InputError
from tlviz.engine.limits import ENGINE
from tlviz.notation.files import decode


def file_text(name: str) -> str:
    """The text of a file, or of standard input for `-`."""
    if name == "-" and sys.stdin is None:
        raise InputError("Cannot read standard input: It is closed.")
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

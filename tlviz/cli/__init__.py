"""The `tlviz` command. `docs/command-line.md` is its manual."""

import io
import os
import sys
from collections.abc import Sequence

from tlviz.cli.arguments import parser
from tlviz.engine.errors import InputError


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # A legacy code page has no δ, and a program that reads our output expects UTF-8.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    options = parser().parse_args(arguments)
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except InputError as error:
        print(f"tlviz: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # A program such as `head` has closed the pipe. Python's flush at exit must not fail too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except KeyboardInterrupt:
        return 130
    return status

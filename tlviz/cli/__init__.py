"""The `tlviz` command. `docs/command-line.md` is its manual."""

import io
import sys
from collections.abc import Sequence

from tlviz.cli.arguments import parser
from tlviz.cli.outputs import say
from tlviz.engine.errors import InputError
from tlviz.engine.limits import limited_memory


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # A legacy code page has no δ, and a program that reads our output expects UTF-8.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        options = parser().parse_args(arguments)
        with limited_memory():
            status: int = options.run(options)
    except InputError as error:
        say(error)
        return 2
    except BrokenPipeError:
        return 1
    except KeyboardInterrupt:
        return 130
    return status

"""The commands and their options. Heavy modules load only when their command runs."""

import re
from argparse import (
    SUPPRESS,
    Action,
    ArgumentParser,
    ArgumentTypeError,
    Namespace,
    _MutuallyExclusiveGroup,
)
from collections.abc import Callable
from functools import partial
from importlib import import_module
from typing import Any, NoReturn

from tlviz.cli.answers import answer_and_echo, factor_answer, multiply_answer, word_answer
from tlviz.cli.outputs import show
from tlviz.engine.errors import InputError, listing
from tlviz.notation.letter import LETTERS

VIEWS = (
    *("all", "diagram", "heap", "simple", "stack", "slides"),
    *("product", "sum", "formula", "hasse", "wiring", "coxeter", "graph"),
    *("state", "braid", "closure"),
)


class _Parser(ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        # A shortened option that works today could be ambiguous in a later release.
        super().__init__(allow_abbrev=False, **settings)
        # Input may start with a minus sign, as -d1 and -1,-2 do.
        self._negative_number_matcher = re.compile(r"-(?![-o]|h$)")
        # Help that needs a slow import is written only when it is asked for.
        self.lazy_help: dict[Action, Callable[[], str]] = {}

    def format_help(self) -> str:
        for option, write_help in self.lazy_help.items():
            option.help = write_help()
        return super().format_help()

    def print_help(self, file: object = None) -> None:
        show(self.format_help().rstrip())

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}. See {self.prog} --help.\n")


def parser() -> ArgumentParser:
    main = _Parser(prog="tlviz", description="Temperley-Lieb diagrams and their factorizations.")
    main.set_defaults(letter=LETTERS[0])  # for the commands that show no generator d
    commands = main.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> _Parser:
        return commands.add_parser(
            name, help=summary, description=f"{summary[0].upper()}{summary[1:]}."
        )

    factor = command("factor", "factor a diagram")
    _inputs_and_json(
        factor,
        '"1-2 3-1\' 2\'-3\'", "d1 d2" or "B3: d1 d2"',
        partial(answer_and_echo, factor_answer, "diagram"),
    )
    multiply = command("multiply", "work out an expression")
    _letter(factor)
    form = _inputs_and_json(
        multiply, '"(delta - d1)^2"', partial(answer_and_echo, multiply_answer, "expression")
    )
    form.add_argument("--latex", action="store_true", help="only the result, for math mode")
    _letter(multiply)
    _delta(multiply, "give δ this value")
    word = command("word", "study a word of a Coxeter group")
    _inputs_and_json(word, '"s1 s2 s1"', partial(answer_and_echo, word_answer, "word"))
    _basis(command("basis", "list or count the diagrams that meet a condition"))
    _module(command("module", "give the Gram determinant and the rank of a module of link states"))
    jones = command("jones", "give the Jones polynomial of a braid or a PD code")
    _inputs_and_json(jones, '"[1,-2,1,-2]", "s1 s2^-1", a PD code or 4_1', partial(_run, "jones"))
    _draw(command("draw", "save a picture as SVG, PNG or TikZ"))
    _package(command("package", "write tlviz.sty, the LaTeX package for small diagrams"))
    _worksheet(command("worksheet", "write exercises and their answers as LaTeX"))
    _mark(command("mark", "mark the homework that students have handed in"))
    _serve(command("serve", "serve the pages"))
    _site(command("site", "write the pages as static files, for any web space"))
    return main


def _inputs_and_json(
    command: ArgumentParser, example: str, run: Callable[[Namespace], int]
) -> _MutuallyExclusiveGroup:
    """Gives the group of the forms of output."""
    _inputs(command, example, batch=True)
    form = command.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="one line of JSON an input")
    command.set_defaults(run=run)
    return form


def _letter(command: ArgumentParser) -> None:
    about = "show the generators with this letter; JSON and CSV keep d"
    command.add_argument("--letter", choices=LETTERS, default=LETTERS[0], help=about)


def _basis(command: _Parser) -> None:
    add = command.add_argument
    add("--strands", type=int, metavar="K", help="the basis on K strands")
    add("--type", metavar="T", help='or that of a type, such as B3 or "~A2"')
    where = 'choose some, as in "rows >= 2 and idempotent = 1"; an affine type needs "length <= n"'
    add("--where", action="append", default=[], metavar="CONDITION", help=where)
    command.lazy_help[add("--count", action="append", metavar="A[,B]")] = _count_help
    form = command.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="a line of JSON a diagram, or one in all")
    form.add_argument("--csv", action="store_true", help="a table for a spreadsheet")
    _letter(command)
    command.set_defaults(run=partial(_run, "basis"))


def _count_help() -> str:
    names = import_module("tlviz.engine.basis.statistics").NAMES
    return f"count by one or two of the statistics {listing(names, most=None)}"


def _module(command: ArgumentParser) -> None:
    add = command.add_argument
    add("--strands", type=int, required=True, metavar="K", help="the number of nodes")
    add("--through", type=int, required=True, metavar="T", help="the number of through strands")
    _delta(command, "also give the rank at this value of δ")
    add("--json", action="store_true", help="one line of JSON")
    command.set_defaults(run=partial(_run, "module"))


def _delta(command: ArgumentParser, about: str) -> None:
    def value(text: str) -> object:
        try:
            return import_module("tlviz.notation.values").read_value(text)
        except InputError as error:
            raise ArgumentTypeError(str(error).rstrip(".")) from None

    examples = 'such as 1/2, "sqrt(2)" or "2cos(pi/5)"'
    command.add_argument("--delta", type=value, metavar="V", help=f"{about}, {examples}")


def _draw(command: ArgumentParser) -> None:
    _inputs(command, '"d2 d1 d3"', batch=False)
    add = command.add_argument
    add("-o", "--output", required=True, metavar="F", help="a .svg, .png or .tex file")
    add("--view", choices=VIEWS, default=VIEWS[0], help="what to draw (default: %(default)s)")
    add("--step", type=int, default=0, metavar="N", help="a step of the proof, from 1")
    layers = "box, nodes, edges, columns, shading, arrows, labels, heap"
    add("--layers", metavar="A,B", help=f"draw only these of: {layers}")
    add("--hide", default="", metavar="A,B", help="leave these layers out")
    add("--grey", action="store_true", help="shade in grey, not in the colours of the rows")
    _letter(command)
    command.set_defaults(run=partial(_run, "draw"))


def _package(command: ArgumentParser) -> None:
    about = "such as tlviz.sty (default: standard output)"
    command.add_argument("-o", "--output", default="-", metavar="F", help=about)
    command.set_defaults(run=partial(_run, "package"))


def _worksheet(command: _Parser) -> None:
    add = command.add_argument
    name = command.add_mutually_exclusive_group()
    name.add_argument("--set", metavar="NAME", help="the name of the set, as on the Practice page")
    name.add_argument("--seed", help=SUPPRESS)  # for stored seeds: see docs/formats.md
    add("--level", type=int, choices=(1, 2, 3), default=1)
    add("--type", choices=("A", "B", "D", "E"), default="A", help="(default: %(default)s)")
    command.lazy_help[add("--kind")] = _kind_help
    add("--count", type=int, metavar="N", help="how many (default: 10)")
    own = 'an exercise of your own, such as "factor: d2 d1 d3"; may be repeated'
    add("--own", action="append", default=[], metavar="KIND:TEXT", help=own)
    add("-o", "--output", default="-", metavar="F", help="a .tex file (default: standard output)")
    add("--key", metavar="F", help="write the answer key here, and not after the exercises")
    _letter(command)
    command.set_defaults(run=partial(_run, "worksheet"))


def _mark(command: ArgumentParser) -> None:
    add = command.add_argument
    about = "a text file, a sheet of links, a folder or a zip; - is standard input"
    add("files", nargs="+", metavar="FILE", help=about)
    add("--set", metavar="NAME", help="mark this set (default: the one that most handed in)")
    add("--json", action="store_true", help="one line of JSON a hand-in")
    add("-o", "--output", metavar="F", help="write the table as CSV; - is standard output")
    command.set_defaults(run=partial(_run, "mark"))


def _kind_help() -> str:
    names = ["mixed (the default)", *import_module("tlviz.practice.kinds").KINDS]
    kinds = listing(names, most=None, conjunction="or")
    return f"{kinds}; or counts by kind, as in shade:2,factor:3"


def _serve(command: ArgumentParser) -> None:
    add = command.add_argument
    add("--port", type=int, default=5006, help="(default: %(default)s)")
    add("--lan", action="store_true", help="open to the local network, and print the address")
    add("--address", help="listen here (default: loopback, or everywhere with --lan)")
    add("--no-show", action="store_true", help="do not open a browser")
    add("--num-procs", type=int, default=1, metavar="N", help="serve from N processes")
    add("--prefix", default="", metavar="PATH", help="serve under this path")
    add(
        "--allow-websocket-origin",
        action="append",
        default=[],
        metavar="ORIGIN",
        help="a public name of this server, as HOST, HOST:PORT or https://HOST; may be repeated",
    )
    rooms = command.add_mutually_exclusive_group()
    about = "keep the rooms in this SQLite file (default: TLVIZ_ROOMS, or in your data folder)"
    rooms.add_argument("--rooms", metavar="FILE", help=about)
    rooms.add_argument("--no-rooms", action="store_true", help="offer only a show of hands")
    _lessons(command)
    command.set_defaults(run=partial(_run, "serve"))


def _site(command: ArgumentParser) -> None:
    add = command.add_argument
    add("folder", metavar="DIR", help="where to write; files that tlviz did not write are kept")
    add("--runtime", metavar="FILE", help="Pyodide's npm package, for a machine with no network")
    _lessons(command)
    command.set_defaults(run=partial(_run, "site"))


def _lessons(command: ArgumentParser) -> None:
    about = "a lesson of your own: week3.md is at /learn#lesson=week3; may be repeated"
    command.add_argument("--lesson", action="append", default=[], metavar="F.md", help=about)


def _inputs(command: ArgumentParser, example: str, batch: bool) -> None:
    source = command.add_mutually_exclusive_group(required=True)
    source.add_argument("text", nargs="*", default=[], metavar="TEXT", help=f"such as {example}")
    source.add_argument("--file", metavar="F", help="one input in a file; - is standard input")
    if batch:
        source.add_argument(
            "--batch", metavar="F", help="one input on each line of a file, or row of a sheet"
        )
    command.add_argument(
        "--strands", type=int, metavar="K", help="add vertical strands on the right, up to K"
    )


def _run(name: str, options: Namespace) -> int:
    """Import a command's module, and call its function of the same name."""
    command = getattr(import_module(f"tlviz.cli.{name}"), name)
    return command(options) or 0

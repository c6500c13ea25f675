"""The commands and their options. Heavy modules load only when their command runs."""

import re
from argparse import ArgumentParser, Namespace
from functools import partial
from importlib import import_module
from typing import Any, NoReturn

from tlviz.cli.answers import answer_all, factor_answer, multiply_answer, word_answer


class _Parser(ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        # A shortened option that works today could be ambiguous in a later release.
        super().__init__(allow_abbrev=False, **settings)
        # Input may start with a minus sign, as -d1 and -1,-2 do.
        self._negative_number_matcher = re.compile(r"-(?![-o]|h$)")

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}. See {self.prog} --help.\n")


def parser() -> ArgumentParser:
    main = _Parser(prog="tlviz", description="Temperley–Lieb diagrams and their factorizations.")
    commands = main.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> ArgumentParser:
        return commands.add_parser(name, help=summary, description=f"{summary.capitalize()}.")

    for name, answer, summary, example in [
        ("factor", factor_answer, "factor a diagram", '"1-2 3-1\' 2\'-3\'" or "d1 d2"'),
        ("multiply", multiply_answer, "work out an expression", '"(delta - d1)^2"'),
        ("word", word_answer, "study a word of the symmetric group", '"s1 s2 s1"'),
    ]:
        questions = command(name, summary)
        _inputs(questions, example, batch=True)
        questions.add_argument("--json", action="store_true", help="one line of JSON an input")
        questions.set_defaults(run=partial(answer_all, answer))
    return main


def _inputs(command: ArgumentParser, example: str, batch: bool) -> None:
    source = command.add_mutually_exclusive_group(required=True)
    source.add_argument("text", nargs="*", default=[], metavar="TEXT", help=f"such as {example}")
    source.add_argument("--file", metavar="F", help="one input in a file; - is standard input")
    if batch:
        source.add_argument("--batch", metavar="F", help="one input on each line of a file")
    command.add_argument(
        "--strands", type=int, metavar="K", help="add vertical strands on the right, up to K"
    )


def _run(module: str, function: str, options: Namespace) -> int:
    getattr(import_module(f"tlviz.cli.{module}"), function)(options)
    return 0

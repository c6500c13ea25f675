"""What must hold of any text at all. The property tests and the fuzzer both use these."""

from contextlib import contextmanager
from functools import cache
from unittest.mock import patch

from tlviz import InputError
from tlviz.engine.limits import PAGE, LimitError
from tlviz.notation import reader, tokens
from tlviz.notation.echo import echo, typeset
from tlviz.notation.plain import plain_list
from tlviz.notation.reader import read_diagram, read_drawing, read_expression, read_word

REFUSED = "refused"


def outcome(read, *arguments):
    try:
        return read(*arguments)
    except InputError:
        return REFUSED


@contextmanager
def parsing_once():
    """Let the readers share the tree of a text, since parsing takes most of their time."""
    parse = reader._parse
    remembered = cache(lambda *arguments: outcome(parse, *arguments))

    def parse_once(*arguments):
        if (parsed := remembered(*arguments)) is REFUSED:
            raise InputError("The text could not be parsed.")
        return parsed

    with patch.object(reader, "_parse", parse_once):
        yield


def sides(text, strands, limits):
    return read_expression(text, strands, limits).sides()


def readings(text, fast_path):
    """What each reader makes of a text, with this function in place of `plain_list`."""
    with (
        patch.object(reader, "plain_list", fast_path),
        patch.object(tokens, "plain_list", fast_path),
        parsing_once(),
    ):
        found = [outcome(read, text, None, PAGE) for read in (read_diagram, read_word, sides)]
        sizes = (5, None) if ":" in text else (5,)  # a type's prefix gives its own size
        return found + [outcome(read_drawing, text, size, PAGE) for size in sizes]


def check_the_fast_path_agrees_with_the_grammar(text):
    """Returns whether that was put to the test: the fast path applied, and the text was read."""
    applied = False

    def watched(*arguments):
        nonlocal applied
        before, applied = applied, True  # which stays if it raises
        found = plain_list(*arguments)
        applied = before or found is not None
        return found

    quickly = readings(text, watched)
    if applied:
        assert readings(text, lambda *_: None) == quickly, text
    return applied and any(reading is not REFUSED for reading in quickly)


def check_what_is_said_is_what_was_read(text):
    """Returns whether that was put to the test: the text was read, and so was its typeset form."""
    try:
        expression = read_expression(text, None, PAGE)
        values = expression.sides()
    except InputError:
        return False
    echo(expression)
    try:
        assert sides(typeset(expression), expression.strands, PAGE) == values, text
    except LimitError:  # typesetting may lengthen a text that was near a limit
        return False
    return True

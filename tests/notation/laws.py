"""What must hold of any text at all. The property tests and the fuzzer both use these."""

from unittest.mock import patch

from tlviz import InputError
from tlviz.engine.limits import PAGE, LimitError
from tlviz.notation.echo import echo, typeset
from tlviz.notation.reader import read_diagram, read_drawing, read_expression, read_word

REFUSED = "refused"


def outcome(read, *arguments):
    try:
        return read(*arguments)
    except InputError:
        return REFUSED


def sides(text, strands, limits):
    return read_expression(text, strands, limits).sides()


def readings(text):
    found = [outcome(read, text, None, PAGE) for read in (read_diagram, read_word, sides)]
    return [*found, outcome(read_drawing, text, 5, PAGE)]


def check_the_fast_path_agrees_with_the_grammar(text):
    quickly = readings(text)
    with patch.multiple("tlviz.notation.plain", _LISTS=(), _BARE_LISTS=()):
        assert readings(text) == quickly


def check_what_is_said_is_what_was_read(text):
    try:
        expression = read_expression(text, None, PAGE)
        values = expression.sides()
    except InputError:
        return
    echo(expression)
    try:
        assert sides(typeset(expression), expression.strands, PAGE) == values
    except LimitError:  # typesetting may lengthen a text that was near a limit
        return

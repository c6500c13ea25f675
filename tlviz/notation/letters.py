"""Words, as letters such as `d1 (d2 d3)^2` or as a flat list of numbers."""

import re

from tlviz.engine.word import Word
from tlviz.notation.source import SUBSCRIPTS, SUPERSCRIPTS, Source

_NAME = "[dsbeuhDSBEUHσ]"
# A copy from a PDF parts a letter from its subscript, by a space or even a line.
GENERATOR = (
    rf"{_NAME}\s{{0,40}}(?:_ *)?"
    rf"(?:[0-9]+|[{SUBSCRIPTS}]+|\{{ *[0-9]+ *\}}|\[ *[0-9]+ *\]|\( *[0-9]+ *\))"
)
IDENTITY = r"(?:[iI][dD](?:entity)?|e)(?![A-Za-z0-9_])"
POWER = rf"\^ *(?:-?[0-9]+|\{{ *-?[0-9]+ *\}}|\( *-?[0-9]+ *\))|[{SUPERSCRIPTS}]+"

_NUMBER = re.compile(f"[0-9]+|[{SUBSCRIPTS}]+|[{SUPERSCRIPTS}]+")
_TOKEN = re.compile(
    # Plain letters are taken a thousand at a time, which is what makes long words fast.
    rf"(?P<run>(?:{_NAME}_?[1-9][0-9]{{0,8}}[\s,*]{{0,3}}(?={_NAME})){{2,1000}})"
    rf"|(?P<generator>{GENERATOR})|(?P<identity>{IDENTITY})|(?P<power>{POWER})"
    r"|(?P<open>[(\[{])|(?P<close>[)\]}])|(?P<space> +)|(?P<gap>[\s,;*.|~]+)|(?P<other>.)"
)


def read_letters(source: Source) -> Word:
    """A word whose generators have names. Brackets group, and powers repeat."""
    word: list[int] = []
    opened: list[int] = []
    base = None  # where the thing that a power would repeat starts
    for token in _TOKEN.finditer(source.text):
        start: int | None = len(word)
        match token.lastgroup:
            case "run":
                word += map(int, _NUMBER.findall(token[0]))
            case "generator":
                word += generator(source, token[0], token.start())
            case "open":
                opened.append(len(word))
                start = None
            case "close":
                start = opened.pop()
            case "power" if base is not None:
                times = exponent(source, token[0], token.start())
                source.limits.letters.check(base + (len(word) - base) * times)
                word[base:] = word[base:] * (times if word[base:] else 0)
                start = None
            case "space":
                start = base
            case "gap":
                start = None
            case "power" | "other":
                raise source.unreadable(token.start(), _advice(token[0]))
        base = start
        source.limits.letters.check(len(word))
    source.limits.strands.check(max(word, default=0) + 1)
    return tuple(word)


def _advice(token: str) -> str:
    if token.isdigit():
        return "Give every generator its letter. To use numbers as coefficients, use multiply."
    return "Write a word as d1 d3 d2, or edges as 1-2 3-1' 2'-3'."


def generator(source: Source, token: str, place: int) -> Word:
    """The word of one generator, which is empty for d0."""
    index = source.number(_NUMBER.findall(token)[0])
    source.limits.strands.check(index + 1)
    if index == 0 and token[0] not in "dD":
        raise source.error(place, "there is no generator 0. Generators are numbered from 1.")
    return (index,) if index else ()


def exponent(source: Source, token: str, place: int) -> int:
    if "-" in token:
        raise source.error(place, "a power cannot be negative here.")
    return source.number(_NUMBER.findall(token)[0])


def is_flat_list(text: str) -> bool:
    """Whether a text is only numbers without signs, in at most one pair of brackets."""
    whole = text.strip().strip(",; \t\n")
    inner = whole.lstrip("([{ \n").rstrip(")]} \n")
    return not re.search(r"[^0-9\s,;*|]", inner) and whole.count("[") + whole.count("{") < 2


def read_numbers(source: Source, start: int = 0, end: int | None = None) -> Word:
    """The word in a flat list of numbers."""
    text = source.text[start:end]
    if re.search(r"[0-9]{10}", text):
        _check_run_together(source, text, start)
        source.limits.strands.check(10**9)
    numbers = re.sub(r"[^0-9]+", " ", text).split()
    source.limits.letters.check(len(numbers))
    if len(numbers) == 1:
        _check_run_together(source, text, start)
    rows = [re.findall("[0-9]+", line) for line in text.splitlines()] if len(numbers) < 999 else []
    is_table = len(numbers) > 2 or re.match(r"\W?[^\W\d]\w*\W?[,;\t]", source.original)
    if is_table and {len(row) for row in rows if row} == {2} and "[" not in text:
        raise source.error(
            start + len(text) - len(text.lstrip()),
            "each row has two numbers, like a list of edges, but no node is a south node. "
            "Write south nodes as 1' or -1, or write a word on one line.",
        )
    return tuple(map(int, numbers))


def _check_run_together(source: Source, text: str, start: int) -> None:
    if lone := re.fullmatch(r"\s*([1-9]{2,})[\s,;]*", text):
        digits = lone[1][:40]
        raise source.error(
            start + lone.start(1),
            f"{digits} could be one generator or several. Write {' '.join(digits)}, or d{digits}.",
        )

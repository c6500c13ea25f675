"""A text cut into tokens by the table of spellings. Every character is in one."""

import re
from collections import deque
from collections.abc import Iterator
from functools import cache

from tlviz.engine.coxeter.types import BAR
from tlviz.engine.coxeter.word import letter_name
from tlviz.engine.limits import Budget
from tlviz.notation import spellings
from tlviz.notation.constructors import function
from tlviz.notation.decorations import decoration_token
from tlviz.notation.dyck import dyck_word
from tlviz.notation.plain import plain_list
from tlviz.notation.source import Source
from tlviz.notation.tree import Tree

BLANKS = frozenset({"SPACE", "DECORATION", "QUOTE", "WIDE", "TAB", "LINE"})
VALUES = (
    *("NUMBER", "DELTA", "QUANTUM"),
    *("LETTERS", "NUMBERS", "EDGES", "IDENTITY", "DIAGRAM", "PROJECTOR"),
)
ENDS_FACTOR = (*VALUES, "ONE", "POWER", "CLOSE")
STARTS_FACTOR = (*VALUES, "ONE", "FUNCTION", "TRACE", "FRACTION", "OPEN")
_DIGITS = re.compile(f"[0-9]+|[{spellings.SUBSCRIPTS}]+|[{spellings.SUPERSCRIPTS}]+")
_NEGATIVE = {
    "DELTA": "To divide, write 1/δ. If you mean q + q⁻¹, write δ.",
    "LETTERS": "For a braid, use the Knots page, or tlviz jones.",
}
_PARTNERS = {"(": ")", "[": "]", "{": "}", "<": ">"}
_BRACKET_NAMES = {"brace": "{}", "brack": "[]", "angle": "<>"}


@cache
def _table() -> re.Pattern[str]:
    return re.compile("|".join(f"(?P<{kind}>{p})" for kind, p in spellings.TOKENS.items()))


def is_spelt(text: str, start: int, end: int) -> bool:
    """Whether the table has all of this part of a text."""
    while start < end and (found := _table().match(text, start)):
        start = found.end()
    return start >= end


def tokens(source: Source) -> list[Tree]:
    return _Cutter(source).tokens()


class _Cutter:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.found: list[Tree] = []
        self.last = Tree("START", 0)  # the last token that says something about the value
        self.recent = deque[Tree](maxlen=4)  # of those, enough for the end of an edge
        self.symbols = Budget(source.limits.symbols)
        self.brackets: list[Tree] = []
        self.quotes: dict[str, int] = {}
        self.loop_names: dict[str, int] = {}
        self.has_equals = "=" in source.text or "\\coloneqq" in source.text
        self.has_dates = "/" in source.text and (
            source.has_header or re.fullmatch(spellings.DATES, source.text.strip())
        )
        # Where all digits are bold, a bold 1 is a digit too.
        has = source.original.__contains__
        self.ones = [one for one in spellings.BOLD_ONES if has(one) and not has(chr(ord(one) + 1))]

    def tokens(self) -> list[Tree]:
        place = 0
        while place < len(self.source.text):
            place = self._step(place)
        if self.brackets:
            raise self.source.error(self.brackets[-1].place, "this bracket is never closed.")
        for place in self.quotes.values():
            raise self.source.error(place, "this quotation mark is never closed.")
        self._check_variables()
        return self.found

    def _step(self, place: int) -> int:
        """Take the token at a place, and return its end."""
        if whole := self._whole(place):
            self._add(whole[0])
            return whole[1]
        if not (found := _table().match(self.source.text, place)):
            raise self._unknown(place)
        for token in self._read(found.lastgroup or "", found[0], place):
            self._add(token)
        return found.end()

    def _add(self, token: Tree) -> None:
        self.found.append(token)
        self.symbols.spend(token.kind not in BLANKS)
        is_lead = self.last.kind == "START" and token.kind in ("COMMA", "SEMICOLON")
        if not (token.kind in BLANKS or token.kind == "SIZE" or is_lead):
            self.last = token
            self.recent.append(token)

    def _whole(self, place: int) -> tuple[Tree, int] | None:
        """A token that is known by where it stands, or by all that follows it."""
        source, text = self.source, self.source.text
        if text[place].isspace():
            return None
        if decoration := decoration_token(source, place, self.recent):
            return decoration
        is_start = self.last.kind == "START" and self.has_equals
        if is_start and (name := re.compile(spellings.NAME).match(text, place)):
            return Tree("NAME", place), name.end()
        is_first = self.last.kind in ("START", "NAME", "OPEN") and not source.is_braid
        if is_first and (plain := plain_list(source, place, bool(self.brackets))):
            return plain
        return None if self.last.kind == "FUNCTION" else dyck_word(source, place)

    def _read(self, kind: str, text: str, place: int) -> Iterator[Tree]:
        source = self.source
        value: object = None
        match kind:
            case "NUMBER" if source.original[place] in self.ones and text == "1":
                kind = "ONE"
            case "NUMBER":
                value = self._number(text, place)
            case "BARRED":
                yield Tree("NUMBER", place, self._numbers(text)[0])
                kind = "PRIME"
            case "PRIME" if self._is_quote(text, place):
                kind = "QUOTE"
                self._quote("'", place)
            case "PRIME" if self._is_after_one():
                self.found[-1] = self.last = self.last._replace(value=self._bar(self.last.place))
                kind = "DECORATION"
            case "QUOTE":
                self._quote('"', place)
            case "OPEN" | "CLOSE":
                value = self._bracket(kind, text, place)
            case "FORK":
                kind, value = "LETTERS", self._bar(place)
            case "GENERATOR":
                kind, value = "LETTERS", self._generator(text, self._numbers(text)[0], place)
            case "POWERED":
                exponent, index = self._numbers(text)
                yield Tree("LETTERS", place, self._generator(text, index, place))
                kind, value = "POWER", exponent
            case "POWER" if "-" in text or "⁻" in text:
                if not source.is_braid:
                    advice = _NEGATIVE.get(self.last.kind, "")
                    raise source.error(place, f"a power cannot be negative here. {advice}".strip())
                value = -self._numbers(text)[0]
            case "OVER" if self.has_dates:
                raise self._unknown(place)
            case "POWER":
                value = self._numbers(text)[0]
            case "IDENTITY" | "BARE_E":
                kind, value = "IDENTITY", self._identity_size(text)
            case "BARE_D" if self.last.kind == "LETTERS" and source.text[self.last.place] == "d":
                raise source.error(place, "this d has no number. For a loop, write δ.")
            case "DELTA" | "BARE_D" | "VARIABLE":
                self.loop_names.setdefault(text if kind == "VARIABLE" else "δ", place)
                kind = "DELTA"
            case "SIZE":
                value = self._numbers(text.replace(",", ""))[0]
            case "QUANTUM" | "PROJECTOR":
                value = self._numbers(text)[0]
            case "FUNCTION" | "PARENT" | "PREFIX":
                kind, value = "FUNCTION", function(source, text, place)
            case "DOTS":
                raise source.error(place, "dots leave letters out. Write them all.")
        yield Tree(kind, place, value)

    def _numbers(self, text: str) -> list[int]:
        return [self.source.number(digits) for digits in _DIGITS.findall(text)]

    def _number(self, text: str, place: int) -> int:
        if "+" in text:
            mantissa, power = text.lower().split("e+")
            first, _, rest = mantissa.partition(".")
            if rest[int(power) :].strip("0"):
                raise self.source.error(place, "this is not a whole number.")
            return int(first + rest[: int(power)].ljust(int(power), "0"))
        number = self._numbers(text.rpartition("(")[2])[0]
        return -number if "-" in text else number

    def _generator(self, text: str, index: int, place: int) -> tuple[int, ...]:
        """The word of one generator, which is empty for d0 in type A."""
        self.source.limits.strands.check(index + 1)
        if not self.source.is_a:
            return (index,)
        if index == 0 and not re.search(r"(?i)(?<![a-z])d(?![a-z])", text):
            raise self.source.error(place, "there is no generator 0. They are numbered from 1.")
        return (index,) if index else ()

    def _identity_size(self, text: str) -> int | None:
        numbers = self._numbers(re.split("_|(?=[₀-₉])", text, maxsplit=1)[-1])
        return numbers[0] if numbers else None

    def _is_after_one(self) -> bool:
        return self.found[-1:] == [Tree("LETTERS", self.last.place, (1,))]

    def _bar(self, place: int) -> tuple[int, ...]:
        if self.source.least_letter != BAR:
            raise self.source.error(place, f"only type D has a generator {letter_name(BAR)}.")
        return (BAR,)

    def _is_quote(self, text: str, place: int) -> bool:
        """Whether a prime is one of Python's quotes, as in ['d1', 'd2'] or '(1,2)(3,4)'."""
        if text != "'" or self.last.kind in ("NUMBER", "ONE"):
            return False
        if "'" not in self.quotes and not self.source.is_a and self._is_after_one():
            return False
        return "'" in self.quotes or bool(
            re.match(r"[^\W\d]|\(", self.source.text[place + 1 : place + 2])
        )

    def _quote(self, mark: str, place: int) -> None:
        if self.quotes.pop(mark, None) is None:
            self.quotes[mark] = place

    def _bracket(self, kind: str, text: str, place: int) -> str:
        named = _BRACKET_NAMES.get(text[2:])
        bracket = named[kind == "CLOSE"] if named else text.lstrip("\\")[0]
        if kind == "OPEN":
            self.brackets.append(Tree(kind, place, bracket))
            self.source.limits.nesting.check(len(self.brackets))
        elif not self.brackets or _PARTNERS[self.brackets.pop().value] != bracket:
            raise self.source.error(place, "this bracket has no partner before it.")
        return bracket

    def _check_variables(self) -> None:
        """SageMath's q or x is δ, but in a book q is seldom δ, and two names are two things."""
        text = self.source.text
        is_sage = "*" in text or "{{" in text or any(t.kind == "FUNCTION" for t in self.found)
        for name, place in self.loop_names.items():
            if name != "δ" and (len(self.loop_names) > 1 or not is_sage):
                advice = "If it is the value of a loop, write δ. In many books that is q + q⁻¹."
                raise self.source.unreadable(place, advice)

    def _unknown(self, place: int) -> Exception:
        text = self.source.text
        fitting = (a for p, a in spellings.ADVICE.items() if re.compile(p).match(text, place))
        usual = spellings.IN_A_SHEET if self.source.has_header else spellings.EXAMPLES
        return self.source.unreadable(place, next(fitting, usual))

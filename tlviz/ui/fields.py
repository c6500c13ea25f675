"""Named pieces of text from a link or a message, checked as they are read."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from urllib.parse import quote, unquote

from tlviz.engine.errors import InputError, listing
from tlviz.engine.limits import LINK
from tlviz.notation.echo import Echo
from tlviz.notation.expression import Expression
from tlviz.notation.letter import LETTERS
from tlviz.notation.numbers import whole

LINK_VERSION = 1
# In these fields + is a space, as some programs write it. It has no other meaning there.
_PLUS_IS_SPACE = ("d", "w", "edges", "own")
LAST_PAGE = 10**40  # more than the largest basis has
STALE = "The page changed before that could be done. Look at it again."

Pairs = Iterable[tuple[str, object]]


class Fields:
    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self._values: dict[str, list[str]] = {}
        for name, value in pairs:
            self._values.setdefault(name, []).append(value)
        self.unread = set(self._values)
        self.parsed: list[Expression] = []  # the reader adds to this, for the page to echo
        self.remarks: list[str] = []  # which follow the echo
        self.echo: Echo | None = None  # of a text that is no expression

    @staticmethod
    def of_link(fragment: str) -> Fields:
        """
        >>> Fields.of_link("d=d1%20d2&k=4").number("k", 1, 64)
        4
        """
        LINK.check(len(fragment))
        parts = (part.partition("=") for part in fragment.split("&") if part)
        fields = Fields(
            (name, unquote(text.replace("+", " ") if name in _PLUS_IS_SPACE else text))
            for name, _, text in parts
        )
        if fields.text("v", str(LINK_VERSION)) != str(LINK_VERSION):
            raise InputError("It comes from a newer version of tlviz.")
        fields.texts("present")  # which is for the browser
        fields.texts("embed")  # and so is this
        return fields

    @property
    def letter(self) -> str:
        """The one that the generators are to be shown with."""
        if (letter := self.text("letter", LETTERS[0])) not in LETTERS:
            raise InputError(f"The letter must be {listing(LETTERS, conjunction='or')}.")
        return letter

    def first_name(self) -> str:
        """A link's first part, if that has no value, as in `join#bcdf-ghjk-mnpq`."""
        name = next(iter(self._values), "")
        return unquote(name) if self._values.get(name) == [""] and self.texts(name) else ""

    def check_all_read(self) -> None:
        if self.unread:
            names = listing([f"“{name:.20}”" for name in sorted(self.unread)])
            raise InputError(f"This page has no use for {names} in the link.")

    def __contains__(self, name: str) -> bool:
        return name in self._values

    def texts(self, name: str) -> list[str]:
        self.unread.discard(name)
        return self._values.get(name, [])

    def text(self, name: str, default: str | None = None) -> str:
        match self.texts(name):
            case [text]:
                return text
            case [] if default is not None:
                return default
        raise InputError(f"“{name}” must be given exactly once.")

    def number(self, name: str, low: int, high: int, default: int | None = None) -> int:
        if default is not None and name not in self:
            return default
        try:
            return whole(self.text(name), low, high, f"“{name}”")
        except InputError as error:
            raise self._refusal(str(error)) from None

    def page_number(self, name: str) -> int:
        """The number of a page of a list, or 1. A `Pager` takes one past the end for the last."""
        try:
            return whole(self.text(name, "1"), 1, LAST_PAGE, name)
        except InputError:
            raise InputError("The page must be a whole number, from 1 to the last.") from None

    def choice(self, name: str, options: Collection[str], default: str | None = None) -> str:
        if (text := self.text(name, default)) not in options:
            raise self._refusal(f"“{name}” must be one of {listing(list(options))}.")
        return text

    def _refusal(self, reason: str) -> InputError:
        """An action's numbers and choices are its control's, so a bad one is from an older page.

        Read a number that the user types with `whole`, which names it in the user's terms.
        """
        return InputError(STALE if "do" in self else reason)

    def items(self, name: str) -> list[str]:
        """A list with commas between its items."""
        return [item for item in self.text(name, "").split(",") if item]

    def numbers(self, name: str, last: int, what: str) -> frozenset[int]:
        """A list of numbers from 1 to `last`, as `commas` writes it."""
        return frozenset(whole(item, 1, last, what) for item in self.items(name))

    def numbered(self, name: str, last: int, what: str) -> tuple[tuple[int, str], ...]:
        """Each value of a field, as a number and the text after its colon."""
        parts = (text.partition(":") for text in self.texts(name))
        return tuple((whole(number, 1, last, what), text) for number, _, text in parts)


def commas(numbers: Iterable[int]) -> str:
    return ",".join(map(str, sorted(numbers)))


def fragment(pairs: Pairs) -> str:
    """The fragment of a link. Pairs with nothing to say are left out.

    >>> fragment([("d", "1-1'"), ("step", None)])
    'd=1-1%27'
    """
    kept = ((name, value) for name, value in pairs if value not in (None, ""))
    return "&".join(f"{name}={quote(str(value), safe=',')}" for name, value in kept)


def link_to(route: str, **values: object) -> str:
    """A link to another page. It is relative, so it works under any path prefix."""
    return f"{route}#{fragment(values.items())}"

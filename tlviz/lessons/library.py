"""The lessons that a link can name, and those that it carries whole."""

import binascii
import zlib
from base64 import b64decode, urlsafe_b64encode
from functools import cache
from pkgutil import get_data

from tlviz.engine.cache import sized_cache
from tlviz.engine.errors import InputError
from tlviz.engine.limits import LESSON, Limit

COURSE = (
    *("diagrams", "multiplying", "simple", "checkerboard", "heap", "why", "words", "beyond"),
    *("pillars", "projectors", "states", "counting", "knots"),
)
LECTURE = "lecture"
ADDED: dict[str, str] = {}  # the Markdown of each --lesson, by name


def names() -> list[str]:
    return [*dict.fromkeys([*ADDED, *COURSE, LECTURE])]


def source(name: str) -> str:
    """A lecturer's own lesson wins over ours, so that no later course can take its name."""
    if name not in names():
        raise InputError(f"There is no lesson “{name:.40}” here.")
    return ADDED.get(name) or _built_in(name)


@cache
def _built_in(name: str) -> str:
    return (get_data(__name__, f"course/{name}.md") or b"").decode()


def packed(text: str) -> str:
    """
    >>> unpacked(packed("# δ"))
    '# δ'
    """
    return urlsafe_b64encode(zlib.compress(text.encode(), 9)).decode().rstrip("=")


@sized_cache(32)  # one request asks for its lesson many times
def unpacked(code: str, what: str = "lesson", limit: Limit = LESSON) -> str:
    inflater = zlib.decompressobj()
    most_bytes = 4 * (limit.most + 1)  # a character has at most 4
    padded = code + "=" * (-len(code) % 4)
    try:
        data = inflater.decompress(b64decode(padded, b"-_", validate=True), most_bytes)
        limit.check(len(data) // 4)
        if inflater.eof and not inflater.unused_data:
            return data.decode()
    except InputError:
        raise
    except (binascii.Error, zlib.error, ValueError):
        pass
    raise InputError(f"Its {what} is cut short or damaged. Ask for the whole link again.")

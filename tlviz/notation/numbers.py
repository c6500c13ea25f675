"""A whole number from a field of a form or of a link."""

import re

from tlviz.engine.errors import InputError


def whole(text: str, low: int, high: int, what: str) -> int:
    """A whole number within its bounds. `what` starts the message if it is not."""
    if not re.fullmatch(r"\s*-?[0-9]{1,60}\s*", text) or not low <= int(text) <= high:
        raise InputError(f"{what} must be a whole number from {low:,} to {high:,}.")
    return int(text)

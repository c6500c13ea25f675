"""A value of δ, from text."""

import re

from tlviz.engine.algebra.value import Value
from tlviz.engine.errors import InputError
from tlviz.engine.limits import VALUE
from tlviz.notation.spellings import plain_characters

_PI = r"(?:\\?pi|π)"
# A space in these stands for any spaces, or none.
_FORMS = {
    "decimal": r"([0-9]*)\.([0-9]+)",
    "rational": r"([0-9]+)(?: / ([0-9]+))?",
    "root": r"(?:\\?sqrt|√) (?:([0-9]+)|\( ([0-9]+) \)|\{ ([0-9]+) \})",
    "cosine": rf"2 [*·]? \\?cos \( ([0-9]*) [*·]? {_PI}(?: / ([0-9]+))? \)",
    "golden": r"φ|\\?(?:var)?phi|\( 1 \+ (?:√5|sqrt\(5\)) \) / 2",
}


def read_value(text: str) -> Value:
    """
    >>> [read_value(text).name for text in ("-6/4", "sqrt(2)", "2cos(pi/5)", "δ = .5")]
    ['-3/2', '√2', '2cos(π/5)', '0.5']
    """
    text = plain_characters(text).strip("$ \t\n")
    VALUE.check(len(text))
    bare = re.sub(r"^(?:δ|\\?delta) *= *", "", text)
    sign = -1 if bare.startswith("-") else 1
    bare = re.sub("^[-+] *", "", bare)
    for form, pattern in _FORMS.items():
        if found := re.fullmatch(pattern.replace(" ", " *"), bare):
            value = _value(form, sign, found.groups(""))
            VALUE.check(len(value.name))
            return value
    raise InputError(
        f"“{text}” is no value that δ can take here. "
        "Write a whole number, a fraction, a square root such as sqrt(2), or 2cos(pi/5)."
    )


def _value(form: str, sign: int, digits: tuple[str, ...]) -> Value:
    match form:
        case "decimal":
            whole, part = int(digits[0] or 0), digits[1].rstrip("0")
            value = Value.rational(sign * int(f"{whole}{part}"), 10 ** len(part))
            minus = "-" if sign < 0 else ""
            return value._replace(name=f"{minus}{whole}.{part}") if part else value
        case "rational":
            return Value.rational(sign * int(digits[0]), int(digits[1] or 1))
        case "root":
            return Value.square_root(int("".join(digits)), sign)
        case "golden":
            a, n = 1, 5  # φ = 2cos(π/5)
        case _:
            a, n = (int(number or 1) for number in digits)
    return Value.cosine(a if sign > 0 else n - a, n)

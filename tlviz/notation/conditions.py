"""Conditions such as `rows >= 2 and through = 1`, of a lesson's task or about a basis."""

import re
from collections.abc import Iterable

from tlviz.engine.basis.query import Comparison
from tlviz.engine.basis.statistics import statistic
from tlviz.engine.errors import InputError
from tlviz.engine.limits import COMPARISONS, PAGE
from tlviz.notation.spellings import DIGITS, LETTER, plain_characters

# Each sign as one of ours, with what to add to its number.
_SIGNS = {
    **dict.fromkeys(("=", "=="), ("=", 0)),
    **dict.fromkeys((">=", "≥", "⩾"), (">=", 0)),
    **dict.fromkeys(("<=", "≤", "⩽"), ("<=", 0)),
    **{">": (">=", 1), "<": ("<=", -1)},
}
_COMPARISON = rf"([\w']++) ?({'|'.join(_SIGNS)}) ?(-?[0-9]{{1,30}})"
_ADVICE = {
    r"(?i)\b(?:or|not)\b|\||!|≠|<>": "There is no “or” and no “not”. A count shows every value.",
    r"[,;&]": "Join comparisons with “and”.",
}
_EXAMPLE = "Compare a statistic with a whole number, as in “rows >= 2 and idempotent = 1”."


def clauses(text: str) -> list[str]:
    return re.split(r"(?i)(?<=\s)and(?=\s)", text)


def _name(text: str) -> str:
    """D_2, d₂ and e2 are all d2."""
    return re.sub(
        f"^{LETTER}_?(?=[0-9])", "d", plain_characters(text).strip().lower().translate(DIGITS)
    )


def comparison_in(clause: str) -> Comparison | None:
    """
    >>> print(comparison_in(" d₂≥1"), comparison_in("rows < 3"), comparison_in("rows"))
    d2 >= 1 rows <= 2 None
    """
    found = re.fullmatch(_COMPARISON, " ".join(plain_characters(clause).split()))
    if not found:
        return None
    sign, more = _SIGNS[found[2]]
    return Comparison(_name(found[1]), sign, int(found[3]) + more)


def read_condition(text: str) -> tuple[Comparison, ...]:
    """The comparisons of a condition on a diagram's statistics. An empty text has none."""
    if not isinstance(text, str):
        raise InputError("A condition is a text, such as 'rows >= 2 and idempotent = 1'.")
    PAGE.characters.check(len(text))
    return tuple(map(_read_comparison, COMPARISONS.take(clauses(text)))) if text.strip() else ()


def _read_comparison(clause: str) -> Comparison:
    if comparison := comparison_in(clause):
        return comparison._replace(name=statistic(comparison.name).name)
    if re.fullmatch(r"[^\W\d][\w']*+", clause := clause.strip()):
        name = statistic(_name(clause)).name
        raise InputError(f"Compare “{name}” with a number, as in “{name} = 1”.")
    advice = next((text for key, text in _ADVICE.items() if re.search(key, clause)), _EXAMPLE)
    raise InputError(f"“{clause:.40}” cannot be read as a comparison. {advice}")


def condition_text(where: Iterable[Comparison]) -> str:
    return " and ".join(map(str, where))


def read_statistics(text: str) -> tuple[str, ...]:
    """The names of one or two statistics, with a comma between them.

    >>> read_statistics("Factors, d_2")
    ('length', 'd2')
    """
    if len(parts := text.split(",")) > 2:
        raise InputError("Count by one statistic, or by two.")
    return tuple(statistic(_name(part)).name for part in parts)

"""A page's type and number of strands, in a link and in the controls that change them."""

from tlviz.engine.diagrams.family import Family
from tlviz.engine.diagrams.types import CoxeterType, as_type, check_strands
from tlviz.engine.errors import InputError
from tlviz.engine.families import FAMILIES
from tlviz.engine.limits import PAGE
from tlviz.notation.numbers import whole
from tlviz.notation.reader import read_type
from tlviz.ui.fields import Fields

RESIZES = ("strands", "family")  # the actions


def link_type(link: Fields) -> CoxeterType | None:
    """The type that a link gives by name, or as a number of strands of type A."""
    strands = None
    if "k" in link:
        if (text := link.text("k").strip()).isdecimal():
            PAGE.strands.check(int(text[:60]))
        strands = whole(text, 1, PAGE.strands.most, "The number of strands")
    if "type" not in link:
        return as_type(strands) if strands else None
    check_strands(type := read_type(link.text("type"), PAGE), strands)
    return type


def link_size(link: Fields) -> CoxeterType | int | None:
    """The link's type, or only its strands if it names no type. A text may then name one."""
    type = link_type(link)
    return type.strands if type and "type" not in link else type


def size_pair(type: CoxeterType) -> tuple[str, object]:
    return ("k", type.strands) if type.family.is_default else ("type", str(type))


def link_strands(type: CoxeterType) -> int | None:
    """The k that goes beside a word in a link. A word with a prefix needs none."""
    return type.strands if type.family.is_default else None


def family_of(fields: Fields, name: str = "value") -> Family:
    return FAMILIES[fields.choice(name, FAMILIES)]


def resized(name: str, action: Fields, current: CoxeterType) -> CoxeterType:
    """The type that an action asks for: a family, a number of strands, or one more or fewer."""
    family, most = current.family, PAGE.strands.most
    if name == "family":
        return family_of(action).on(current.strands)
    return family.on(strands_of(action, current.strands, most, family.least_strands))


def strands_of(action: Fields, current: int, most: int, least: int = 1) -> int:
    if "by" in action:
        return max(least, min(most, current + action.number("by", -1, 1)))
    return whole(action.text("value"), least, most, "The number of strands")


def letter_of(action: Fields, type: CoxeterType) -> int:
    low = min(type.graph.generators, default=1)
    letter = whole(action.text("column"), low, max(low, type.strands - 1), "The column")
    if not type.graph.has(letter):
        raise InputError(f"Type {type} has no generator {letter}.")
    return letter

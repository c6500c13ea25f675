"""The invariants that the Knots page shows, of a braid's closure or of a PD code."""

from tlviz.engine.cache import sized_cache
from tlviz.engine.knots.bracket import Laurent, bracket, normalized
from tlviz.engine.knots.braid import Braid
from tlviz.engine.knots.planar import Link
from tlviz.engine.limits import PAGE
from tlviz.notation.coefficients import in_a, laurent_text
from tlviz.notation.knots.names import KNOTS, table_with
from tlviz.ui.view import View


@sized_cache(4)  # one view has it in several formulas
def bracket_of(knot: Link) -> Laurent:
    return bracket(knot, PAGE)


def in_t(knot: Link) -> str:
    """The Jones polynomial, written in t."""
    return laurent_text([*normalized(bracket_of(knot), knot.writhe).items()], "t")


def results(knot: Link) -> list[str]:
    name = "b" if isinstance(knot, Braid) else "D"
    return [f"⟨{name}⟩ = {in_a(bracket_of(knot))}", f"V = {in_t(knot)}"]


def add_table(view: View, knot: Link, before: Link | None) -> None:
    """Add the values for `invariants.html`, which compares the knot with the one before a move."""
    view.values |= {"facts": _facts(knot), "earlier": before and _facts(before)}
    view.values |= {"is_mirror": before and before == knot.mirrored(), "known": known(knot)}


def _facts(knot: Link) -> dict[str, str]:
    return {
        "Crossings": str(knot.crossings),
        "Writhe": str(knot.writhe),
        "Components": str(knot.components),
        "Kauffman bracket": in_a(bracket_of(knot)),
        "Jones polynomial": in_t(knot),
    }


@sized_cache(1)
def _named_by_polynomial() -> dict[str, tuple[str, Braid]]:
    mirrors = [(f"the mirror image of {name}", own.mirrored()) for name, own in KNOTS.items()]
    return {in_t(braid): (name, braid) for name, braid in [*mirrors, *KNOTS.items()]}


def named_braid(knot: Link) -> tuple[str, Braid] | None:
    """The name and the braid of an example that has the same polynomial."""
    return _named_by_polynomial().get(in_t(knot))


def known(knot: Link) -> str:
    """Different knots can share a polynomial, so this claims no more than that."""
    if not (named := named_braid(knot)):
        return ""
    name, _, words = named[0].partition(", ")
    if words:
        name = f"{name} ({words})"
    return f"It is the polynomial of {name}, as {table_with(knot)} draws it."

"""The Practice page's set of exercises, in a link and in the forms that choose it."""

from dataclasses import replace

from tlviz.engine.diagrams.family import Family
from tlviz.engine.errors import listing
from tlviz.engine.families.a import A
from tlviz.engine.limits import PAGE, WORKSHEET
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.numbers import whole
from tlviz.practice.kinds import KINDS, MIXED, MIXED_KINDS, kinds_in
from tlviz.practice.levels import LEVELS
from tlviz.practice.seeds import ExerciseSet
from tlviz.practice.sets import USUAL_COUNT, NamedSet
from tlviz.ui.fields import Fields, Pairs
from tlviz.ui.sizes import family_of

Exercises = ExerciseSet | NamedSet
OWN = "own"  # the name of a set that has only exercises of one's own, and was given none


def set_of(link: Fields) -> Exercises:
    if "seed" in link:
        kind = link.choice("kind", (MIXED, *MIXED_KINDS), default=MIXED)
        return ExerciseSet(link.text("seed").strip(), _level(link), kind)
    own = link.texts("own")
    name = link.text("set", OWN if own else _new_name()).strip()
    count = link.number("count", 0, WORKSHEET.most) if "count" in link else None
    return NamedSet.of(name, _level(link), link.text("kind", ""), count, own, _family(link))


def set_pairs(chosen: Exercises) -> Pairs:
    yield "seed" if isinstance(chosen, ExerciseSet) else "set", chosen.name
    yield "level", chosen.level
    yield "kind", None if chosen.kind == MIXED else chosen.kind
    if isinstance(chosen, NamedSet):
        yield "type", None if chosen.family.is_default else chosen.family.name
        count = sum(chosen.counts)
        is_implied = ":" in chosen.kind or count == (0 if chosen.own else USUAL_COUNT)
        yield "count", None if is_implied else count
        yield from (("own", line) for line in chosen.own)


def changed(chosen: Exercises, form: Fields) -> Exercises:
    """After the toolbar's form. A stored seed stays one until it is given another name."""
    name, level, kind = form.text("set").strip(), _level(form), form.text("kind")
    family = _family(form)
    if isinstance(chosen, ExerciseSet):
        if (name, family) == (chosen.name, chosen.family) and kind in (MIXED, *MIXED_KINDS):
            return ExerciseSet(name, level, kind)
        named = NamedSet.of(name, level, kind, None)
    elif kind == chosen.kind:
        named = replace(chosen, name=name, level=level)
    else:
        count = sum(chosen.counts) or USUAL_COUNT
        named = NamedSet.of(name, level, kind, count, chosen.own, chosen.family)
    return _in_family(named, family)


def _in_family(chosen: NamedSet, family: Family) -> NamedSet:
    """It keeps the count of each kind that the family has. If it is mixed, or has none of those,
    it keeps its total."""
    allowed = kinds_in(family)
    counts = tuple(chosen.count_by_kind.get(kind, 0) if kind in allowed else 0 for kind in KINDS)
    if chosen.kind != MIXED and any(counts):
        return replace(chosen, counts=counts, family=family)
    return NamedSet.of(chosen.name, chosen.level, MIXED, sum(chosen.counts), chosen.own, family)


def left_out(before: Exercises, after: Exercises) -> str:
    """What to say if kinds that were asked for have gone with a change of type."""
    if before.kind == MIXED:
        return ""
    asked = before.count_by_kind if isinstance(before, NamedSet) else [before.kind]
    lost = [f"“{KINDS[kind].title}”" for kind in asked if kind not in kinds_in(after.family)]
    if not lost:
        return ""
    kinds = listing(lost, most=None, conjunction="or")
    return f"Type {after.family.name} has no {kinds} exercises, so those are left out."


def composed(chosen: Exercises, form: Fields) -> NamedSet:
    counts = (whole(form.text(kind, "") or "0", 0, WORKSHEET.most, "A count") for kind in KINDS)
    text = form.text("own")
    PAGE.characters.check(len(text))
    own = (line.strip() for line in text.splitlines() if line.strip())
    return NamedSet(chosen.name, chosen.level, tuple(counts), tuple(own), chosen.family)


def renamed(chosen: Exercises) -> NamedSet:
    if isinstance(chosen, NamedSet) and any(chosen.counts):
        return replace(chosen, name=_new_name())
    return NamedSet.of(_new_name(), chosen.level, chosen.kind, None, (), chosen.family)


def _family(fields: Fields) -> Family:
    return family_of(fields, "type") if "type" in fields else A


def _level(fields: Fields) -> int:
    return fields.number("level", min(LEVELS), max(LEVELS), default=1)


def _new_name() -> str:
    return str(1000 + SeededRandom().below(9000))

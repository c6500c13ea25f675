"""The kinds of exercise. Each is one file, with a subclass of `base.Exercise`."""

from tlviz.engine.diagrams.family import Family
from tlviz.practice.kinds import bracket, decide, draw, factor, form, multiply, shade, trace
from tlviz.practice.kinds.base import Exercise

# A set takes its kinds in this order, so stored sets depend on it. Add a new kind at the end.
_CLASSES: list[type[Exercise]] = [
    shade.ShadeExercise,
    factor.FactorExercise,
    draw.DrawExercise,
    multiply.MultiplyExercise,
    decide.DecideExercise,
    trace.TraceExercise,
    form.FormExercise,
    bracket.BracketExercise,
]
KINDS = {cls.kind: cls for cls in _CLASSES}
MIXED = "mixed"
MIXED_KINDS = tuple(cls.kind for cls in _CLASSES if cls.is_in_mixed_sets)


def kinds_in(family: Family) -> list[str]:
    return [cls.kind for cls in _CLASSES if cls.works_in(family)]


def examples() -> list[str]:
    """An exercise of each kind, as a lecturer types it. Factoring, the main subject, is first."""
    classes = sorted(_CLASSES, key=lambda cls: cls is not factor.FactorExercise)
    return [f"{cls.kind}: {cls.example}" for cls in classes]

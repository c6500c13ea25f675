"""What a lesson's task can check on Knots."""

from tlviz.engine.knots.bracket import jones
from tlviz.engine.knots.braid import Braid
from tlviz.engine.limits import PAGE
from tlviz.lessons.tasks import Condition, Count, TaskRules
from tlviz.notation.braids import read_braid


def _has_polynomial_of(text: str) -> Condition[Braid]:
    polynomial = jones(read_braid(text, None, PAGE))
    return lambda braid: "" if jones(braid) == polynomial else "Its polynomial still differs."


RULES: TaskRules[Braid] = TaskRules(
    {
        "strands": Count("strand", lambda braid: braid.strands),
        "crossings": Count("crossing", lambda braid: len(braid.word)),
        "components": Count("component", lambda braid: braid.components),
        "writhe": Count("", lambda braid: braid.writhe, "So far its writhe is {}."),
    },
    goals={"jones": _has_polynomial_of},
    example="jones = trefoil",
)

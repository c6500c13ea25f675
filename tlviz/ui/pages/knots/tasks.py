"""What a lesson's task can check on Knots."""

from functools import partial

from tlviz.engine.errors import plural
from tlviz.engine.knots.bracket import jones
from tlviz.engine.knots.braid import Braid
from tlviz.engine.knots.planar import Link
from tlviz.engine.limits import PAGE
from tlviz.lessons.tasks import Condition, Count, TaskRules
from tlviz.notation.knots.reader import read_link
from tlviz.notation.knots.writer import link_text
from tlviz.practice.marking import ShownAnswer
from tlviz.scene.knots.braids import knot_scene


def _has_polynomial_of(text: str) -> Condition[Link]:
    polynomial = jones(read_link(text, None, PAGE).link, PAGE)
    return lambda knot: "" if jones(knot, PAGE) == polynomial else "Its polynomial still differs."


def _has_strands_if_counted(task: str) -> Condition[Link]:
    message = "A PD code has no strands. Give a braid." if "strands" in task else ""
    return lambda knot: "" if isinstance(knot, Braid) else message


def _shown(knot: Link) -> ShownAnswer:
    if isinstance(knot, Braid):
        return ShownAnswer(link_text(knot), picture=partial(knot_scene, knot))
    return ShownAnswer(link_text(knot), f"A PD code of {plural(knot.crossings, 'crossing')}")


RULES: TaskRules[Link] = TaskRules(
    {
        "strands": Count("strand", lambda knot: knot.strands if isinstance(knot, Braid) else None),
        "crossings": Count("crossing", lambda knot: knot.crossings),
        "components": Count("component", lambda knot: knot.components),
        "writhe": Count("", lambda knot: knot.writhe, "So far its writhe is {}."),
    },
    goals={"jones": _has_polynomial_of},
    example="jones = trefoil",
    shown=_shown,
    implied=_has_strands_if_counted,
)

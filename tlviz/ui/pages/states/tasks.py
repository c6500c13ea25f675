"""What a lesson's task can check on States."""

from functools import partial
from typing import NamedTuple

from tlviz.engine.algebra.value import Value
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.link_states.module import Module
from tlviz.engine.link_states.state import Action, LinkState
from tlviz.lessons.tasks import Condition, Count, TaskRules
from tlviz.notation.states import read_state
from tlviz.notation.writer import diagram_text
from tlviz.practice.marking import ShownAnswer
from tlviz.scene.diagrams.box import SMALL
from tlviz.scene.link_states.states import action_scene


class StateWork(NamedTuple):
    state: LinkState
    diagram: Diagram
    action: Action  # of the diagram on the state
    module: Module
    at: Value  # the value of δ


def _is_state(text: str) -> Condition[StateWork]:
    state = read_state(text)
    return lambda work: "" if work.state == state else "Keep going."


def _shown(work: StateWork) -> ShownAnswer:
    key = f"{diagram_text(work.diagram)} {work.state} {work.at.name}"
    picture = partial(action_scene, Drawing.of(work.diagram), work.state, SMALL)
    return ShownAnswer(key, f"$δ = {work.at.name}$", picture)


RULES: TaskRules[StateWork] = TaskRules(
    {
        "strands": Count("strand", lambda w: w.state.strands),
        "loops": Count("loop", lambda w: w.action.loops, "So far the action closes {}."),
        "through": Count("through strand", lambda w: w.state.through),
        "lost": Count("through strand", lambda w: w.action.lost, "So far it loses {}."),
        "dimension": Count("state", lambda w: w.module.dimension, "So far the basis has {}."),
        "rank": Count("independent row", lambda w: w.module.rank(w.at)),
    },
    goals={"state": _is_state},
    example="state = ()|",
    shown=_shown,
)

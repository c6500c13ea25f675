"""What a lesson's task can check on Multiply: either the stack and its product, or a sum."""

import re
from dataclasses import dataclass
from functools import partial

from tlviz.engine.algebra.value import Value
from tlviz.engine.diagrams.diagram import Diagram, closed_loops
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.editing.drawing import Drawing
from tlviz.lessons.diagram_tasks import DIAGRAM_RULES, DiagramWork
from tlviz.lessons.tasks import Condition, Count, TaskRules
from tlviz.notation.writer import stack_text
from tlviz.practice.marking import ShownAnswer, shown_formula, shown_word
from tlviz.scene.algebra.stack import stack_scene
from tlviz.scene.diagrams.box import SMALL


@dataclass(frozen=True)
class StackWork(DiagramWork):
    stack: tuple[Diagram, ...] = ()

    @property
    def lengths(self) -> list[int]:
        return [len(factor(diagram).word) for diagram in self.stack]


@dataclass(frozen=True)
class SumWork(StackWork):
    """Its stack is empty, and its diagram is the first that a trace closes."""

    formula: str = ""  # as it was understood
    terms: int = 0
    at: Value | None = None  # the value of δ


_STACK: dict[str, Count[StackWork]] = {
    "simple": Count("simple diagram", lambda w: w.lengths.count(1)),
    "others": Count("other diagram", lambda w: sum(length > 1 for length in w.lengths)),
}
_SUM: dict[str, Count[SumWork]] = {
    "terms": Count("term", lambda w: w.terms),
    "closure": Count("loop", lambda w: len(closed_loops(w.diagram)), "So far its closure has {}."),
    "vanishing": Count("", lambda w: (w.at.order or 0) if w.at else 0, "Try another value."),
}


def needs_sum(task_text: str) -> bool:
    return any(name in _SUM for name in re.findall("[a-z]+", task_text))


def _is_sum_or_stack(task_text: str) -> Condition[StackWork]:
    wants_sum = needs_sum(task_text)
    message = "Type a sum." if wants_sum else "This task needs a stack, and not a sum."
    return lambda work: "" if isinstance(work, SumWork) == wants_sum else message


def _shown(work: SumWork | StackWork) -> ShownAnswer:
    if isinstance(work, SumWork):
        return shown_formula(f"{work.formula}, δ = {work.at.name}" if work.at else work.formula)
    if max(work.lengths) <= 1:
        word = tuple(letter for diagram in work.stack for letter in factor(diagram).word)
        return shown_word(word, work.diagram.type)
    picture = partial(stack_scene, [*map(Drawing.of, work.stack)], SMALL, shows_loops=False)
    return ShownAnswer(stack_text(work.stack), picture=picture)


RULES: TaskRules[SumWork] = TaskRules(
    {**DIAGRAM_RULES.counts, **_STACK, **_SUM},
    DIAGRAM_RULES.goals,
    DIAGRAM_RULES.example,
    _shown,
    DIAGRAM_RULES.statistic,
    implied=_is_sum_or_stack,
)

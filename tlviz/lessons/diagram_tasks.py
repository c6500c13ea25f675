"""What a task can check about a diagram, on any page that shows one."""

from dataclasses import dataclass

from tlviz.engine.basis.statistics import Statistic, Statistics
from tlviz.engine.diagrams.diagram import Diagram, Product, widened
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE
from tlviz.lessons.tasks import Condition, Count, TaskRules
from tlviz.notation.reader import read_diagram
from tlviz.notation.writer import difference, typeset_type
from tlviz.practice.marking import shown_product


@dataclass(frozen=True)
class DiagramWork:
    """A diagram, with the factors δ and 2 that came out in making it."""

    diagram: Diagram
    loops: int = 0
    twos: int = 0


_COUNTS: dict[str, Count[DiagramWork]] = {
    "strands": Count("strand", lambda w: w.diagram.strands),
    "loops": Count("loop", lambda w: w.loops),
    "twos": Count("factor", lambda w: w.twos, "So far it has {} of 2."),
}


def _of_diagram(statistic: Statistic) -> Count[DiagramWork]:
    def count(work: DiagramWork) -> int | None:
        return Statistics(factor(work.diagram), PAGE)[statistic.name]

    return Count(statistic.noun, count, statistic.sentence)


def _is_diagram(text: str) -> Condition[DiagramWork]:
    target = read_diagram(text, None, PAGE)
    if target.twos:
        raise InputError("Give the diagram without its 2s, and add “and twos = …”.")
    if target.loops:
        raise InputError("Give the diagram without its loops, and add “and loops = …”.")
    return lambda work: _how_it_differs(work.diagram, target.diagram)


def _how_it_differs(made: Diagram, target: Diagram) -> str:
    """Vertical strands on the right make no difference."""
    if made.type.family.is_default and target.type.family.is_default:
        k = max(made.strands, target.strands)
        made, target = widened(made, k), widened(target, k)
    elif made.type != target.type:
        return f"So far it has type ${typeset_type(made.type)}$."
    return "" if made == target else f"So far it has {difference(made, target)}."


DIAGRAM_RULES = TaskRules(
    _COUNTS,
    goals={"diagram": _is_diagram},
    example="diagram = d2 d1",
    shown=lambda work: shown_product(Product(work.diagram, work.loops, work.twos)),
    statistic=_of_diagram,
)

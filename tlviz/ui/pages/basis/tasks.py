"""What a lesson's task can check on Basis."""

from typing import NamedTuple

from tlviz.engine.basis.query import Query
from tlviz.engine.basis.statistics import Statistic
from tlviz.engine.errors import listing
from tlviz.lessons.tasks import Condition, Count, TaskRules
from tlviz.notation.conditions import condition_text, read_statistics
from tlviz.notation.writer import typeset_type
from tlviz.practice.marking import ShownAnswer
from tlviz.ui.pages.basis import answers


class BasisWork(NamedTuple):
    query: Query  # for the diagrams that are shown: those of a bar, once it is tapped
    by: tuple[str, ...]  # the statistics by which they are counted


def _of_each(statistic: Statistic) -> Count[BasisWork]:
    def values(work: BasisWork) -> list[int]:
        return [value for (value,) in answers.counts(work.query, (statistic.name,))]

    return Count("", values, f"So far some of those chosen have “{statistic.name} = {{}}”.")


def _is_counted_by(text: str) -> Condition[BasisWork]:
    wanted = set(read_statistics(text))
    return lambda work: "" if set(work.by) == wanted else "Choose what to count by."


def _shown(work: BasisWork) -> ShownAnswer:
    parts = [f"${typeset_type(work.query.type)}$", condition_text(sorted(work.query.where))]
    if work.by:
        parts.append(f"counted by {listing(work.by)}")
    text = ", ".join(filter(None, parts))
    return ShownAnswer(text, text)


RULES: TaskRules[BasisWork] = TaskRules(
    {
        "strands": Count("strand", lambda w: w.query.type.strands),
        "total": Count("diagram", lambda w: len(answers.chosen(w.query)), "So far you have {}."),
    },
    goals={"count": _is_counted_by},
    example="count = rows",
    shown=_shown,
    statistic=_of_each,
)

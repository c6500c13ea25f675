"""An answer to an exercise, in a link and under the actions that enter it."""

from tlviz.engine.diagrams.columns import Columns, Region
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE
from tlviz.notation.numbers import whole
from tlviz.notation.writer import drawing_text
from tlviz.practice.kinds.base import Exercise
from tlviz.practice.marking import Answer
from tlviz.ui.edits import EDITS, edited
from tlviz.ui.fields import Fields, Pairs, fragment
from tlviz.ui.page import unknown


def answer_in(link: Fields) -> Answer:
    regions = (item.partition(".") for item in link.items("shaded"))
    shaded = frozenset(
        Region(whole(column, 1, 99, "A column"), whole(depth, 0, 99, "A depth"))
        for column, _, depth in regions
    )
    edges, text, twos = (link.text(name, "") for name in ("edges", "answer", "twos"))
    return Answer(text, twos, edges, shaded)


def answer_of(link: str) -> Answer:
    return answer_in(Fields.of_link(link))


def answer_pairs(answer: Answer) -> Pairs:
    yield "shaded", ",".join(f"{column}.{depth}" for column, depth in sorted(answer.shaded))
    yield from [("edges", answer.edges), ("answer", answer.text), ("twos", answer.twos)]


def answer_link(answer: Answer) -> str:
    return fragment(answer_pairs(answer))


def entered(exercise: Exercise, answer: Answer, name: str, action: Fields) -> Answer:
    """The answer after an action."""
    match name:
        case _ if name in EDITS:
            if not exercise.takes_drawing:
                raise InputError("There is nothing to draw on here.")
            drawing = edited(answer.drawing(exercise.type), name, action)
            return answer._replace(edges=drawing_text(drawing))
        case "pick" if exercise.takes_shading:
            region = Region(action.number("column", 1, 99), action.number("depth", 0, 99))
            if region not in Columns.of(exercise.diagram):
                raise InputError("This diagram has no such region.")
            return answer._replace(shaded=answer.shaded ^ {region})
        case "answer":
            return answer._replace(text=typed(action, "value"))
        case "twos":
            return answer._replace(twos=typed(action, "value"))
        case "check" | "send":
            return answer._replace(text=typed(action, "answer"), twos=typed(action, "twos"))
        case "clear":
            return Answer()
    raise unknown(name)


def typed(action: Fields, name: str) -> str:
    text = action.text(name, "")
    PAGE.characters.check(len(text))
    return text.strip()

"""The wall of a class's answers: each distinct one as a picture, with how many gave it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from tlviz.classroom.tally import Group, Tally, tally
from tlviz.engine.cache import sized_cache
from tlviz.engine.limits import LimitError
from tlviz.practice.marking import Verdict
from tlviz.render.svg import svg_markup
from tlviz.ui.pager import Pager
from tlviz.ui.question import Question

CARDS = 6  # on a page: more could not be read from the back of a hall


class Card(NamedTuple):
    caption: str
    picture: Markup
    # These two are left out until the reveal.
    verdict: Verdict | None = None
    link: str = ""  # to the page that explains it, if it is wrong


class Wall(NamedTuple):
    tally: Tally
    cards: list[tuple[Card, list[int]]]  # with the counts of each round
    pager: Pager

    @staticmethod
    def of(
        question: Question, rounds: Sequence[Iterable[Group]], is_revealed: bool, page: int
    ) -> "Wall":
        counted = tally(rounds)
        pager = Pager.at(page, len(counted.answers), CARDS)
        shown = (counted.answers[place] for place in pager.places)
        cards = [(card(question, answer, is_revealed), counts) for answer, counts in shown]
        return Wall(counted, cards, pager)


@sized_cache(128)  # a wall is drawn again as each answer arrives
def card(question: Question, answer: str, is_revealed: bool) -> Card:
    _, caption, draw = question.shown(answer)
    try:
        with question.work_limit.on_work():
            picture = Markup(svg_markup(draw(), has_keys=False) if draw else "")
    except LimitError:
        caption, picture = caption or "Too large to draw", Markup()
    if not is_revealed:
        return Card(caption, picture)
    verdict = question.mark(answer)._replace(where=None, parsed=())
    return Card(caption, picture, verdict, "" if verdict.is_right else question.link_for(answer))

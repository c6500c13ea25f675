"""What a lesson's task can check on Words."""

from typing import NamedTuple

from tlviz.engine.coxeter.group import GroupElement, group_element
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.limits import PAGE
from tlviz.lessons.tasks import Condition, Count, TaskRules
from tlviz.notation.reader import read_word
from tlviz.practice.marking import shown_word


class WordWork(NamedTuple):
    word: Word
    type: CoxeterType

    @property
    def element(self) -> GroupElement:
        return group_element(self.word, self.type.graph)


def _is_word(text: str) -> Condition[WordWork]:
    word, _ = read_word(text, None, PAGE)
    return lambda work: "" if work.word == word else "Keep going."


RULES: TaskRules[WordWork] = TaskRules(
    {
        "strands": Count("strand", lambda w: w.type.strands),
        "letters": Count("letter", lambda w: len(w.word)),
        "length": Count("letter", lambda w: w.element.length, "So far it reduces to {}."),
        "words": Count("reduced word", lambda w: w.element.word_count(PAGE)),
        "classes": Count("commutation class", lambda w: w.element.class_count(PAGE)),
    },
    goals={"word": _is_word},
    example="word = s2 s1",
    shown=lambda work: shown_word(work.word, work.type, "s"),
)

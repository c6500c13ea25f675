"""What a class can be asked: an exercise, or a lesson's task."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar, NamedTuple

from markupsafe import Markup

from tlviz.engine.limits import ANSWER_WORK, Limit
from tlviz.lessons.links import Link
from tlviz.practice.marking import ShownAnswer, Verdict
from tlviz.scene.shapes import Scene
from tlviz.ui.fields import Fields
from tlviz.ui.page import Page
from tlviz.ui.view import Screen, View


class Display(NamedTuple):
    """A question or its solution, with no controls."""

    html: Markup
    pictures: Sequence[Scene] = ()
    options: Sequence[str] = ()  # to choose from
    lead: Markup = Markup()  # what must be read before it


class Question(ABC):
    """An answer is a text in the form of a link, which is empty until something is entered."""

    work_limit: ClassVar[Limit] = ANSWER_WORK

    @property
    @abstractmethod
    def link(self) -> Link:
        """The page whose `question` this is. Two askings of one question have the same."""

    # For the projector.

    @abstractmethod
    def prompt(self) -> Display: ...

    @abstractmethod
    def solution(self) -> Display: ...

    # For a student.

    @abstractmethod
    def page(self, answer: str) -> Page:
        """The page that is drawn on."""

    @abstractmethod
    def after(self, answer: str, name: str, action: Fields) -> str:
        """The answer after an action. "send" has the fields of the form."""

    def is_same(self, answer: str, other: str) -> bool:
        """Whether a student who has sent one need not send the other."""
        return answer == other

    @abstractmethod
    def view(self, answer: str, screen: Screen) -> View:
        """With no hint and no verdict."""

    # For the wall. These two raise InputError for an answer that cannot be read.

    @abstractmethod
    def shown(self, answer: str) -> ShownAnswer: ...

    @abstractmethod
    def mark(self, answer: str) -> Verdict: ...

    @abstractmethod
    def link_for(self, answer: str) -> str:
        """The page that explains a wrong answer."""

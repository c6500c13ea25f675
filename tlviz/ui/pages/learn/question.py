"""A slide's task, as a class is asked it."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from markupsafe import Markup

from tlviz.engine.diagrams.diagram import Product
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE, TASK_WORK
from tlviz.lessons.links import Link
from tlviz.lessons.tasks import Task
from tlviz.notation.conditions import clauses
from tlviz.notation.reader import read_diagram
from tlviz.practice.marking import ShownAnswer, Verdict, shown_formula
from tlviz.scene.algebra.stack import product_scene
from tlviz.ui.fields import Fields, fragment
from tlviz.ui.page import Page, unknown
from tlviz.ui.pages.learn import slides
from tlviz.ui.pages.practice.answers import typed
from tlviz.ui.question import Display, Question
from tlviz.ui.view import Screen, View

if TYPE_CHECKING:
    from tlviz.ui.pages.learn.player import Player


def read_number(text: str) -> int:
    if not re.fullmatch("-?[0-9]{1,30}", text.strip()):
        raise InputError("Give your answer in digits, such as 7.")
    return int(text)


@dataclass(frozen=True)
class TaskQuestion(Question):
    """A task to make something. An answer is the link of the slide's page."""

    work_limit = TASK_WORK

    player: Player
    start: Page  # beside the slide
    task: Task

    @property
    def link(self) -> Link:
        return Link(self.player.route, self.player.link)

    def prompt(self) -> Display:
        view = self.player.view(Screen(is_narrow=True))
        pictures = [canvas.scene for canvas in view.canvases.values()]
        first = [draw() for draw in [*view.pictures.values()][:1]]
        slide = self.player.slide
        task, text = slides.html(slide.labelled["Task"]), slides.html(slide.text)
        return Display(task, pictures or first, lead=text)

    def solution(self) -> Display:
        """A task may have many answers. One that names its diagram has that one."""
        goals = (clause.partition("=") for clause in clauses(self.task.text))
        named = (
            read_diagram(text, None, PAGE) for name, _, text in goals if name.strip() == "diagram"
        )
        pictures = [product_scene(Product(reading.diagram, 0)) for reading in named]
        wanted = Markup("Any answer with <code>{}</code> is right. ").format(self.task.text)
        return Display(self._done if pictures else wanted + self._done, pictures)

    @property
    def _done(self) -> Markup:
        labelled = self.player.slide.labelled
        return slides.html(labelled["Done"]) if "Done" in labelled else Markup()

    def page(self, answer: str) -> Page:
        return self.start.from_link(Fields.of_link(answer)) if answer else self.start

    def after(self, answer: str, name: str, action: Fields) -> str:
        if name == "send":
            return answer
        page = self.start if name == "reset" else self.page(answer).after(name, action)
        return "" if page.link == self.start.link else page.link

    def is_same(self, answer: str, other: str) -> bool:
        """To look at another step changes nothing, except where the step is part of the work."""
        one, two = self.page(answer), self.page(other)
        return one == two and one.work() == two.work()

    def view(self, answer: str, screen: Screen) -> View:
        return replace(self.player, live=self.page(answer)).view(screen)

    def shown(self, answer: str) -> ShownAnswer:
        page = self.page(answer)
        if (work := page.work()) is None or any(own.fault for own in page.drawings()):
            raise InputError("Finish the diagram first.")
        assert page.task_rules
        return page.task_rules.shown(work)

    def mark(self, answer: str) -> Verdict:
        shortfall = self.task.shortfall(self.page(answer).work())
        return Verdict(not shortfall, shortfall)

    def link_for(self, answer: str) -> str:
        return str(Link(self.start.route, self.page(answer).as_understood().outside_lesson().link))


class NumberQuestion(TaskQuestion):
    """A task to give a number. Its page cannot be changed."""

    def solution(self) -> Display:
        assert self.task.asked
        number = self.task.asked.of(self.start.work())
        return Display(Markup("It is <b>{}</b>. {}").format(number, self._done))

    def page(self, answer: str) -> Page:
        return self.start

    def after(self, answer: str, name: str, action: Fields) -> str:
        if name not in ("answer", "send"):
            raise unknown(name)
        return fragment([("answer", typed(action, "answer" if name == "send" else "value"))])

    def is_same(self, answer: str, other: str) -> bool:
        return answer == other

    def view(self, answer: str, screen: Screen) -> View:
        view = self.player.view(screen)
        view.values |= {"slide_steps": range(0), "typed": _typed_in(answer)}
        return view

    def shown(self, answer: str) -> ShownAnswer:
        return shown_formula(str(read_number(_typed_in(answer))))

    def mark(self, answer: str) -> Verdict:
        """Its number is all that is known of a wrong answer."""
        assert self.task.asked
        given, right = read_number(_typed_in(answer)), self.task.asked.of(self.start.work())
        assert isinstance(right, int)
        if given == right:
            return Verdict(True, "")
        return Verdict(False, f"That is too {'low' if given < right else 'high'}.")


def _typed_in(answer: str) -> str:
    return Fields.of_link(answer).text("answer", "")

"""An exercise, as a class is asked it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from tlviz.lessons.links import Link
from tlviz.practice.kinds.base import Exercise
from tlviz.practice.marking import Answer, ShownAnswer, Verdict
from tlviz.practice.pictures import ROOM
from tlviz.scene.diagrams.box import Box
from tlviz.scene.diagrams.diagram import cells, curved_columns
from tlviz.ui.fields import Fields, link_to
from tlviz.ui.html import prose
from tlviz.ui.pages.practice.answers import answer_link, answer_of, entered
from tlviz.ui.question import Display, Question
from tlviz.ui.view import Canvas, Screen, View

if TYPE_CHECKING:
    from tlviz.ui.pages.practice.page import Practice


@dataclass(frozen=True)
class ExerciseQuestion(Question):
    start: Practice
    exercise: Exercise

    @property
    def link(self) -> Link:
        return Link(self.start.route, self.start.link)

    def prompt(self) -> Display:
        exercise = self.exercise
        given = exercise.picture(ROOM) or exercise.canvas(Answer(), ROOM)
        options = [label for control in exercise.inputs for _, label in control.options]
        return Display(prose(exercise.question), [given] if given else [], options)

    def solution(self) -> Display:
        text, draw = self.exercise.printed_solution()
        return Display(prose(text), [draw()] if draw else [])

    def page(self, answer: str) -> Practice:
        return replace(self.start, answer=answer_of(answer))

    def after(self, answer: str, name: str, action: Fields) -> str:
        return answer_link(entered(self.exercise, answer_of(answer), name, action))

    def view(self, answer: str, screen: Screen) -> View:
        page = self.page(answer)
        view = exercise_view(self.exercise, page.answer, screen)
        view.values["page"], view.template = page, "rooms/exercise"
        return view

    def shown(self, answer: str) -> ShownAnswer:
        return self.exercise.shown(answer_of(answer))

    def mark(self, answer: str) -> Verdict:
        return self.exercise.mark(answer_of(answer))

    def link_for(self, answer: str) -> str:
        route, fields = self.exercise.link_for(answer_of(answer))
        return link_to(route, **fields)


def exercise_view(exercise: Exercise, answer: Answer, screen: Screen) -> View:
    """What is given, and what has been drawn or shaded so far."""
    view, room = View({"exercise": exercise}), screen.room(*exercise.rooms)
    if given := exercise.picture(room):
        view.pictures["Question"] = lambda: given
    if canvas := exercise.canvas(answer, room):
        view.canvases["diagram"] = Canvas(canvas, room)
        view.pictures["Diagram"] = lambda: canvas
    if exercise.takes_shading:
        box = Box.within(room, exercise.strands)
        view.values["cells"] = cells(curved_columns(exercise.diagram, box), box)
    return view

"""What every page provides: an immutable state that can be written as a link, changed and shown."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import TYPE_CHECKING, Any, ClassVar, Self

from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError
from tlviz.lessons.links import Link
from tlviz.lessons.tasks import Task, TaskRules
from tlviz.ui.edits import edited
from tlviz.ui.fields import Fields, Pairs, fragment
from tlviz.ui.html import render
from tlviz.ui.protocol import Reply, Write
from tlviz.ui.view import Screen, View

if TYPE_CHECKING:
    from tlviz.ui.question import Question


@dataclass(frozen=True)
class Page(ABC):
    """A page's whole state.

    A field with `compare=False` is a display option, such as the step. Changing it is no edit,
    and Undo leaves it alone.
    """

    route: ClassVar[str]  # its address
    plots: ClassVar[tuple[str, ...]]  # the names of its Bokeh plots
    purpose: ClassVar[str]  # one line for the header
    sample: ClassVar[str] = ""  # the link to prerender, if the empty link leads somewhere random
    share_title: ClassVar[str] = "this page"  # after "Share", in the title of that dialog
    dialogs: ClassVar[tuple[str, ...]] = ()  # its own, each a template in its folder
    # Requests that it answers wherever they are made, by action. They change no page.
    queries: ClassVar[Mapping[str, Callable[[Page, Fields], Reply]]] = {}

    can_be_slide: ClassVar[bool] = True  # whether a lesson can show it beside a slide
    can_be_figure: ClassVar[bool] = True  # whether Share offers it as a live figure
    is_exercise: ClassVar[bool] = False  # whether it marks itself, so that a slide needs no task
    task_rules: ClassVar[TaskRules[Any] | None] = None  # what a slide's task can check in `work`

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        """Every page that has a route supplies this."""
        raise NotImplementedError

    @abstractmethod
    def pairs(self) -> Pairs:
        """The fields of this state's link."""

    @abstractmethod
    def after(self, name: str, action: Fields) -> Self:
        """The state that an action leads to."""

    @abstractmethod
    def view(self, screen: Screen) -> View: ...

    @classmethod
    def folder(cls) -> str:
        """Of its templates and styles."""
        return cls.route

    def seen_by(self, request: Fields) -> Self:
        """This state, with what a request says of the browser that sent it."""
        return self

    @classmethod
    def moved(cls, link: Fields) -> Link | None:
        """Where a link now leads, if it is for something that has moved to another page."""
        return None

    @property
    def link(self) -> str:
        return fragment(self.pairs())

    @property
    def short_link(self) -> str:
        """A shorter link to the same state that holds only on this server or site, or ""."""
        return ""

    @property
    def place(self) -> str:
        """Where in a sequence the page is. Back and Forward go from place to place."""
        return ""

    def shared(self) -> Page:
        """The state without the user's own progress."""
        return self

    def to_share(self, action: Fields) -> Page:
        """The state that the Share dialog gives to others."""
        return self.shared()

    def presented(self) -> Self:
        """The state with which Present starts. It gives no answer away."""
        return self

    def with_display_of(self, other: Page) -> Self:
        """This state, with the other's display options."""
        if not isinstance(other, type(self)):
            return self
        options = {f.name: getattr(other, f.name) for f in fields(self) if not f.compare}
        return replace(self, **options)

    def chosen_type(self) -> CoxeterType | None:
        """The type that the page shows, if a typed text can change it."""
        return None

    # What a page adds to a reply.

    @classmethod
    def dialog(cls, name: str, page: Page, action: Fields) -> str:
        """The HTML of one of `dialogs`, which was asked for on `page`."""
        if not isinstance(page, cls):
            raise unknown(name)
        return render(f"{cls.folder()}/{name}", page=page)

    def view_to_save(self, action: Fields) -> View:
        """The view that has the picture or document which an action asks for."""
        return self.view(Screen())

    def notice(self, name: str) -> str:
        """The HTML of what to tell the user once the action `name` has changed the page, or ""."""
        return ""

    def extra_reply(self) -> Reply:
        """More fields for every reply that shows this state."""
        return {}

    # Drawing.

    def drawings(self) -> tuple[Drawing, ...]:
        """What can be drawn on, by box."""
        return ()

    def canvas_page(self) -> Page:
        """The page that the canvas belongs to: this one, or one that is shown inside it."""
        return self

    def box_of(self, action: Fields) -> tuple[int, Drawing]:
        """The number of the box that an action names, and its drawing."""
        if not (drawings := self.drawings()):
            raise InputError("There is nothing to draw on here.")
        box = action.number("box", 0, len(drawings) - 1, default=0)
        return box, drawings[box]

    def redrawn(self, name: str, action: Fields) -> tuple[int, Drawing]:
        """A box and its drawing, after one of the EDITS."""
        box, drawing = self.box_of(action)
        return box, edited(drawing, name, action)

    # In a room.

    @property
    def can_be_asked(self) -> bool:
        return False

    def question(self) -> Question:
        """What "Ask the room" asks."""
        raise InputError("There is no exercise, task or diagram here to ask.")

    def next_exercise(self) -> Page | None:
        """What a clicker asks next, once the answer has been shown."""
        return None

    def after_question(self) -> Page:
        """Where it goes on to if there is nothing more to ask."""
        return self

    def write(self, name: str, action: Fields) -> Write | None:
        """What an action stores in a room, if anything. `after` is then not called."""
        return None

    # In a lesson.

    def as_slide(self) -> Page | None:
        """The state to add to a lesson."""
        return self if self.can_be_slide else None

    @classmethod
    def slide_link(cls, link: str) -> str:
        """The link to open when a lesson gives this one. It must not lead anywhere random."""
        return link

    @property
    def needs_typing(self) -> bool:
        """Whether only typing can change it, so that a slide with a task shows the field."""
        return False

    def outside_lesson(self) -> Page:
        """The state without the restrictions that a lesson put on it."""
        return self

    def as_understood(self) -> Page:
        """The state with nothing in it as it was typed, such as a comment."""
        return self

    def work(self) -> object:
        """What the student has made, in the form that `task_rules` take, or None if unfinished."""
        return None

    def check_task(self, task: Task) -> None:
        """Refuse a task that cannot be done from this state."""
        if not task.asked:
            return
        if (work := self.work()) is None or (number := task.asked.of(work)) is None:
            raise InputError("This question has no answer: its page is unfinished, or too large.")
        if not isinstance(number, int):
            raise InputError("This question has an answer for each diagram. Ask for the total.")

    @property
    def is_solved(self) -> bool:
        """Whether the exercise is solved, if the page is one."""
        return False


class Stepped(Page):
    """A page that can be revealed in steps. Step 0 is everything at once."""

    step: int
    until: int  # the last step that is offered, or 0 for all

    @property
    @abstractmethod
    def steps(self) -> Sequence[str]:
        """Their names."""

    @property
    def last_step(self) -> int:
        return min(self.until or len(self.steps), len(self.steps) - 1)

    def at_step(self, step: int) -> Self:
        return self._replace(step=max(0, min(self.last_step, step)))

    @property
    def _presented_steps(self) -> list[int]:
        """In Present, everything at once comes after the last step, if that is offered."""
        steps = [*range(self.last_step + 1)]
        if self.steps[0] != "Everything" or not self.last_step:
            return steps
        return steps[1:] if self.until and self.step else [*steps[1:], 0]

    def presented(self) -> Self:
        return self if self.step else self.at_step(self._presented_steps[0])

    def stepped(self, action: Fields) -> Self:
        """After an action that goes "to" a step, or moves "by" one."""
        page = self.at_step(action.number("to", 0, len(self.steps) - 1, self.step))
        by = action.number("by", -1, 1, 0)
        if "present" not in action:
            return page.at_step(page.step + by)
        order = page._presented_steps
        place = order.index(page.step) + by
        return page.at_step(order[place]) if 0 <= place < len(order) else page

    def with_steps(self, link: Fields) -> Self:
        """With the fields that `step_pairs` wrote in a link."""
        last = len(self.steps) - 1
        step = link.number("step", 0, last, default=0)
        return self._replace(step=step, until=link.number("until", step, last, default=0))

    def with_stop(self, stops_here: bool) -> Self:
        """With no step offered after this one, or else with all."""
        return self._replace(until=self.step if stops_here else 0)

    def outside_lesson(self) -> Page:
        return self.with_stop(False)

    def step_pairs(self) -> Pairs:
        return [("step", self.step or None), ("until", self.until or None)]

    def with_display_of(self, other: Page) -> Self:
        """Pages differ in their steps. One that this page lacks gives way to the one before it."""
        page = super().with_display_of(other)
        if not isinstance(other, Stepped):
            return page
        ours, theirs = page.steps, other.steps
        if ours == theirs:
            return page

        def matching(step: int) -> int:
            return next(ours.index(name) for name in reversed(theirs[: step + 1]) if name in ours)

        return page._replace(step=matching(other.step), until=matching(other.until))

    def _replace(self, **values: Any) -> Self:
        return replace(self, **values)


def example(action: Fields, examples: Mapping[str, str]) -> str:
    return examples[action.choice("value", examples)]


def unknown(name: str) -> InputError:
    return InputError(f"This page cannot do “{name:.40}” now.")

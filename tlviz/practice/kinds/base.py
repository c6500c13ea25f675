"""What a kind of exercise supplies. Its texts have their mathematics between dollar signs."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal, NamedTuple, Self

from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.family import Family
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.errors import InputError
from tlviz.engine.families.a import A
from tlviz.engine.limits import OWN_LETTERS, PAGE
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.reader import read_diagram
from tlviz.notation.writer import diagram_text, typeset_type, word_text
from tlviz.practice import pictures
from tlviz.practice.levels import any_diagram
from tlviz.practice.marking import Answer, ShownAnswer, Verdict
from tlviz.scene.diagrams.box import Room
from tlviz.scene.shapes import Scene

PageLink = tuple[str, dict[str, object]]  # a page's route, and the fields of its link


class Hint(NamedTuple):
    text: str
    picture: Callable[[], Scene] | None = None  # made only if the hint is shown


class Input(NamedTuple):
    """A control in the form for an answer."""

    type: Literal["text", "number", "radio"]
    label: str = "Your answer"
    name: Literal["answer", "twos"] = "answer"  # it fills `Answer.text` or `Answer.twos`
    prefix: str = ""  # mathematics that stands before a text
    example: str = ""  # of a text
    options: Sequence[tuple[str, str]] = ()  # the value and the label of each radio button


@dataclass(frozen=True)
class Exercise(ABC):
    type: CoxeterType
    diagrams: tuple[Diagram, ...] = ()
    word: Word = ()

    kind: ClassVar[str]  # its name in links and commands
    title: ClassVar[str]  # its name in menus
    example: ClassVar[str]  # a text that `read` accepts
    is_in_mixed_sets: ClassVar[bool] = False  # False for a new kind, or stored sets would change
    takes_drawing: ClassVar[bool] = False  # the student draws on the canvas
    takes_shading: ClassVar[bool] = False  # the student shades regions on the canvas
    word_letter: ClassVar[str] = ""  # if set, `word` is shown in this letter, in place of a canvas
    rooms: ClassVar[tuple[Room, Room]] = Room(620, 400), Room(370, 320)  # wide and narrow screens

    @classmethod
    def of(cls, *diagrams: Diagram, word: Word = ()) -> Self:
        return cls(diagrams[0].type, diagrams, word)

    @property
    def strands(self) -> int:
        return self.type.strands

    @property
    def diagram(self) -> Diagram:
        return self.diagrams[0]

    # Making. Once a kind is released, stored sets depend on the order of its random draws.

    @classmethod
    def works_in(cls, family: Family) -> bool:
        """By default, only in type A, where the paper's theorem holds."""
        return family.has_theorem

    @classmethod
    @abstractmethod
    def random(cls, family: Family, level: int, rng: SeededRandom) -> Self:
        """An exercise for a set. It must have over 100 at each level, since a set repeats none."""

    @classmethod
    def for_seed(cls, level: int, rng: SeededRandom) -> Self:
        """An exercise for `--seed`. A new kind has no need to override this."""
        return cls.random(A, level, rng)

    @property
    def key(self) -> Hashable:
        """A set has no two exercises of one kind with the same key."""
        return self

    @property
    def difficulty(self) -> tuple[int, int]:
        """A set is sorted by this, easiest first."""
        letters = len(self.word) or sum(len(factor(d).word) for d in self.diagrams)
        return letters, self.strands

    # Reading

    @classmethod
    @abstractmethod
    def read(cls, text: str) -> Self:
        """A lecturer's own exercise. The caller checks its type, its `fault` and its size."""

    @property
    @abstractmethod
    def text(self) -> str:
        """A text that `read` reads back. It has what the student is given, and nothing more."""

    @property
    def fault(self) -> str:
        """Why this is not worth asking, if it is not."""
        return ""

    # Asking

    @property
    @abstractmethod
    def task(self) -> str: ...

    @property
    def question(self) -> str:
        return (
            self.task
            if self.type.family.is_default
            else f"Type ${typeset_type(self.type)}$. {self.task}"
        )

    @property
    def instructions(self) -> str:
        """How to enter an answer, as plain text. The page itself explains how to draw."""
        return ""

    @property
    def inputs(self) -> Sequence[Input]:
        return ()

    def picture(self, room: Room) -> Scene | None:
        """A small, still picture of what is given. It stands before the canvas, if there is one."""
        return None

    def canvas(self, answer: Answer, room: Room) -> Scene | None:
        """The main picture, which fills the room. It shows any drawing or shading so far."""
        return pictures.editable(answer.drawing(self.type), room) if self.takes_drawing else None

    def printed(self) -> Scene:
        """What stands under the question on a worksheet."""
        blank = Scene(400, 160)  # room to write in
        return self.picture(pictures.ROOM) or self.canvas(Answer(), pictures.ROOM) or blank

    def printed_solution(self) -> Hint:
        """What the answer key shows."""
        return self.hints()[-1]

    @abstractmethod
    def link(self) -> PageLink:
        """The page that explores this exercise."""

    def link_for(self, answer: Answer) -> PageLink:
        """The page that explains a wrong answer."""
        return self.link()

    # Marking and hinting

    @abstractmethod
    def mark(self, answer: Answer) -> Verdict:
        """Raises InputError for an answer that is unfinished or cannot be read."""

    @abstractmethod
    def shown(self, answer: Answer) -> ShownAnswer:
        """For the wall of a class's answers. It refuses what `mark` refuses."""

    @abstractmethod
    def hints(self) -> list[Hint]:
        """One step of the method at a time. The last is the solution, which the key prints."""


class DiagramExercise(Exercise):
    """A kind that is about one diagram and its factorization.

    One exercise could give away the answer to another about the same diagram. So a set uses each
    diagram only once among all these kinds.
    """

    @classmethod
    def from_diagram(cls, diagram: Diagram, rng: SeededRandom) -> Self:
        return cls.of(diagram)

    @classmethod
    def random(cls, family: Family, level: int, rng: SeededRandom) -> Self:
        return cls.from_diagram(any_diagram(family, level, rng), rng)

    @classmethod
    def read(cls, text: str) -> Self:
        diagram, _ = read_reduced(text)
        return cls.of(diagram)

    @property
    def text(self) -> str:
        return diagram_text(self.diagram)

    @property
    def fault(self) -> str:
        return "" if factor(self.diagram).word else "The identity leaves nothing to do."

    def link(self) -> PageLink:
        return "factor", {"d": diagram_text(self.diagram)}


def read_reduced(text: str, type: CoxeterType | None = None) -> tuple[Diagram, Word]:
    """A diagram, with the reduced word that was given for it, or else its factorization."""
    diagram, loops, given, twos = read_diagram(text, type, PAGE)
    shortest = factor(diagram).word
    if given and len(given) > len(shortest):
        raise InputError(f"That word is not reduced: its diagram is {word_text(shortest)}.")
    if loops or twos:
        raise InputError(f"Give a diagram with no {'loop' if loops else 'factor 2'}.")
    if not diagram.type.family.is_finite:
        OWN_LETTERS.check(len(shortest))
    return diagram, given or shortest

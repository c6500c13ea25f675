"""Every limit on input and work. `docs/limits.md` gives them to users."""

from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from itertools import islice
from typing import TypeVar

from tlviz.engine.context import setting
from tlviz.engine.errors import InputError
from tlviz.engine.pause import pause
from tlviz.engine.work import Exhausted, Meter, charge

T = TypeVar("T")


class LimitError(InputError):
    """Input that is well formed, but too large."""


# These dataclasses go without `==` and `repr`: generating a method slows every command's start.
@dataclass(frozen=True, eq=False, repr=False)
class Limit:
    """The most that is allowed of something."""

    most: int
    unit: str
    steps: int = 0  # of `work.py`, for each unit that a `Budget` spends

    def check(self, amount: int) -> None:
        """Refuse an amount past the limit.

        >>> Limit(64, "strands").check(65)
        Traceback (most recent call last):
        tlviz.engine.limits.LimitError: That is past the limit of 64 strands.
        """
        pause()  # work that can grow checks its limit as it goes
        if amount > self.most:
            raise LimitError(f"That is past the limit of {self.most:,} {self.unit}.")

    def take(self, items: Iterable[T]) -> tuple[T, ...]:
        """The items, if they are few enough. An endless iterator is read only to the limit."""
        taken = tuple(islice(items, self.most + 1))
        self.check(len(taken))
        return taken

    @contextmanager
    def on_work(self) -> Iterator[None]:
        """Refuse the work of a `with` block as soon as its steps pass the limit."""
        try:
            with Meter(self.most) as meter:
                yield
        except Exhausted:
            self.check(meter.total)
            raise  # since the limit is that of a block around this one


_IS_MEMORY_LIMITED = ContextVar("is_memory_limited", default=False)


def limited_memory() -> AbstractContextManager[None]:
    return setting(_IS_MEMORY_LIMITED, True)


class MemoryLimit(Limit):
    """It holds only within `limited_memory`, for pages and commands. A program may use more."""

    def check(self, amount: int) -> None:
        super().check(amount if _IS_MEMORY_LIMITED.get() else 0)


class Budget:
    """A limit that the parts of one calculation share."""

    def __init__(self, limit: Limit) -> None:
        self.limit = limit
        self.spent = 0

    def spend(self, amount: int) -> None:
        self.spent += amount
        self.limit.check(self.spent)
        if self.limit.steps:
            charge(amount * self.limit.steps)


@dataclass(frozen=True, eq=False, repr=False)
class Limits:
    """The limits that are lower on a page (`PAGE`) than in Python and the commands (`ENGINE`)."""

    strands: Limit
    letters: Limit
    characters: Limit
    symbols: Limit
    expression: Limit
    nesting: Limit
    terms: Limit
    strands_in_terms: Limit
    degree: Limit
    digits: Limit
    arithmetic: Limit
    counting: Limit
    projector: Limit
    module: Limit
    braid: Limit
    crossings: Limit
    pd_crossings: Limit
    bracket: Limit
    frontier: Limit
    basis: Limit
    basis_letters: Limit
    basis_work: Limit

    def check_digits(self, number: int) -> None:
        """Estimate the digits as the bits times log₁₀ 2, since printing a long number is slow."""
        self.digits.check(int(number.bit_length() * 0.30103))


ENGINE = Limits(
    strands=Limit(1_000_000, "strands"),
    letters=Limit(10_000_000, "letters"),
    characters=Limit(100_000_000, "characters"),
    symbols=Limit(25_000_000, "symbols outside plain lists"),
    expression=Limit(500_000, "characters in an expression"),
    nesting=Limit(100, "nested brackets"),
    terms=Limit(250_000, "terms"),
    strands_in_terms=MemoryLimit(4_000_000, "strands in all the terms of a calculation"),
    degree=Limit(10_000, "for the degree in δ"),
    # Python declines to print an integer of more than 4,300 digits.
    digits=Limit(4_000, "digits in a number"),
    arithmetic=Limit(60_000_000, "steps of arithmetic on terms"),
    counting=Limit(20_000_000, "steps of counting"),
    projector=Limit(10, "strands in a projector"),
    module=Limit(12, "strands in a link state"),
    braid=Limit(200, "strands in a braid"),
    crossings=Limit(2_000, "crossings"),
    pd_crossings=Limit(2_000, "crossings"),
    bracket=Limit(60_000_000, "steps of work for a bracket"),
    frontier=Limit(300_000_000, "bytes for the link states of a bracket"),
    basis=Limit(1_000_000, "diagrams to go through"),
    basis_letters=Limit(20_000_000, "letters in the diagrams to go through"),
    basis_work=Limit(900_000_000, "steps of work for a question about a basis"),
)

# A page shares its server with a class, so no calculation may take more than a second or two.
PAGE = replace(
    ENGINE,
    strands=Limit(64, "strands on a page"),
    letters=Limit(2_500, "letters on a page"),
    characters=Limit(100_000, "characters on a page"),
    symbols=Limit(15_000, "symbols outside plain lists on a page", steps=60),
    expression=Limit(15_000, "characters in an expression on a page"),
    terms=Limit(5_000, "terms on a page"),
    degree=Limit(2_500, "for the degree in δ on a page"),
    arithmetic=Limit(6_000_000, "steps of arithmetic on terms on a page", steps=1),
    counting=Limit(2_000_000, "steps of counting on a page", steps=1),
    projector=Limit(8, "strands in a projector on a page"),
    module=Limit(8, "strands in a link state on a page"),
    braid=Limit(8, "strands in a braid on a page"),
    crossings=Limit(60, "crossings on a page"),
    pd_crossings=Limit(200, "crossings in a PD code on a page"),
    bracket=Limit(6_000_000, "steps of work for a bracket on a page"),
    frontier=Limit(30_000_000, "bytes for the link states of a bracket on a page"),
    basis=Limit(40_000, "diagrams to go through on a page"),
    basis_letters=Limit(600_000, "letters in the diagrams to go through on a page"),
    basis_work=Limit(10_000_000, "steps of work for a question about a basis on a page"),
)

COUNTED_LETTERS = Limit(10_000, "letters in a word whose reduced words are counted")
AFFINE_LETTERS = MemoryLimit(2_000_000, "letters in an affine type")
SUM_LETTERS = MemoryLimit(10_000_000, "letters in all the terms of a sum")
SUM_DIGITS = MemoryLimit(100_000_000, "digits in all the coefficients of a sum")
ANGLE = Limit(100, "for the n of 2cos(π/n)")
VALUE = Limit(40, "characters in a value of δ")
STACK = Limit(24, "diagrams in a stack")
DRAWN_STRANDS = Limit(200, "strands in a picture")
DRAWN_LETTERS = Limit(10_000, "letters in the picture of a heap")
SMALL_PICTURES = Limit(500, "small pictures in a formula")
WORKSHEET = Limit(100, "exercises in a set")
SEED = Limit(40, "characters in the name of a set")
OWN_STRANDS = Limit(12, "strands in an exercise of your own")
OWN_LETTERS = Limit(40, "letters in an exercise of your own")
OWN_STACK = Limit(8, "diagrams to multiply in an exercise of your own")
OWN_CROSSINGS = Limit(6, "crossings in an exercise of your own")
LESSON = Limit(100_000, "characters in a lesson")
SLIDES = Limit(100, "slides in a lesson")
LESSON_WORK = Limit(10_000_000, "steps of work for a whole lesson (split it, or simplify it)")
REQUEST_WORK = Limit(14_000_000, "steps of work for a page")
REPLY = Limit(8_000_000, "characters in a page or a saved file")
LINK = Limit(1_000_000, "characters in a link")
UPLOAD = Limit(4_000_000, "bytes in a file opened on a page")
BASIS_STRANDS = Limit(200, "strands in a question about a basis")
CELL_STRANDS = Limit(10, "strands in the cells")
SAVED_PRODUCTS = Limit(132, "rows in a multiplication table that is saved")
COMPARISONS = Limit(12, "comparisons in a condition")
LISTED_WORDS = Limit(5_000_000, "steps of work to find a page of reduced words")
LISTED_MOVES = Limit(600, "moves in a reduction on a page")
# Past these, pdflatex runs out of memory.
TIKZ_FIGURE = Limit(8_000, "shapes in a TikZ figure (switch off some layers, or save as SVG)")
FORMULA = Limit(200_000, "characters in a formula saved as LaTeX")
TIKZ_FRAME = Limit(4_000, "shapes in a beamer frame (switch off some layers, or save one step)")

# A class's answers.
ANSWER = Limit(5_000, "characters in an answer")
ANSWER_WORK = Limit(100_000, "steps of work for an answer")
TASK_WORK = Limit(1_000_000, "steps of work for an answer to a task")
NAME = Limit(80, "characters in a name")
HAND_INS = Limit(50_000, "hand-ins")
PAGE_HAND_INS = Limit(1_000, "hand-ins on a page")
FILE_BYTES = Limit(20_000_000, "bytes in a file of hand-ins")
ZIP_FILES = Limit(20_000, "files in a zip")
ZIP_BYTES = Limit(200_000_000, "bytes in all the files of a zip")
ZIP_DEPTH = Limit(3, "zips inside one another")

# Rooms. None of these is for a network address, which a whole campus may share.
ROOMS = Limit(2_000, "rooms on this server")
NEW_ROOMS = Limit(60, "new rooms in a minute")
ROUNDS = Limit(200, "questions in a room")
QUESTION = Limit(200_000, "characters in the link of a question")
STUDENTS = Limit(2_000, "students who answer one question")
CHANGES = Limit(50, "answers from one student to one question")
SENDS = Limit(6_000, "answers to a room in a minute")
ROOMS_FILE = Limit(500_000_000, "bytes in the file of the rooms")

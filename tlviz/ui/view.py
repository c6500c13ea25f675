"""What a page shows, and the screen on which it is shown."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tlviz.engine.diagrams.diagram import Diagram
from tlviz.notation.containers.figure import Stamp
from tlviz.notation.formula import Formula, of_texts
from tlviz.render.spreadsheet import Row, csv_file
from tlviz.scene.algebra.formula import formula_scene
from tlviz.scene.algebra.sums import formulas_scene
from tlviz.scene.diagrams.box import NARROW, WIDE, Room
from tlviz.scene.diagrams.drawing import stamp_of
from tlviz.scene.shapes import Scene

FINGER = 40  # pixels between nodes that are spread out


class Screen(NamedTuple):
    """Where a page is shown."""

    is_narrow: bool = False
    is_spread: bool = False  # whether nodes are far enough apart for a finger
    is_disabled: bool = False  # closed to changes, as on a slide that asks about the page
    is_presenting: bool = False
    is_embedded: bool = False  # a live figure, in a frame of someone's notes
    is_inset: bool = False  # beside the text of a slide

    @property
    def is_staged(self) -> bool:
        """Whether the picture should fill the screen, with few controls around it."""
        return self.is_presenting or self.is_embedded or self.is_inset

    def can_spread(self, strands: int) -> bool:
        return strands > (12 if self.is_narrow else 24)

    def room(self, wide: Room = WIDE, narrow: Room = NARROW, strands: int = 0) -> Room:
        """A page that offers to spread its nodes gives its `strands`."""
        room = narrow if self.is_narrow else wide
        is_spread = self.is_spread and self.can_spread(strands)
        return room._replace(least_spacing=FINGER) if is_spread else room


class Canvas(NamedTuple):
    """What a Bokeh plot shows."""

    scene: Scene
    room: Room
    motion: str = ""  # "fall", or the name of a step that has earlier frames
    earlier: Sequence[Scene] = ()


@dataclass(slots=True)
class View:
    """All that a state shows."""

    values: dict[str, object] = field(default_factory=dict)  # for the page's template
    canvases: dict[str, Canvas] = field(default_factory=dict)  # by the name of the plot
    placeholders: dict[str, str] = field(default_factory=dict)  # SVG, until each plot is ready
    # Everything that can be saved, by its title. A picture is made only if it is shown or saved.
    pictures: dict[str, Callable[[], Scene]] = field(default_factory=dict)
    documents: dict[str, Callable[[], bytes]] = field(default_factory=dict)
    # For a picture that is not of the page's text as it stands, what it shows instead.
    remarks: dict[str, str] = field(default_factory=dict)
    # What is copied as mathematics, by its title. Any other picture is copied as TikZ.
    formulas: dict[str, Callable[[], Formula]] = field(default_factory=dict)
    subject: str = ""  # the picture that the toolbar copies, if it is not the first
    diagram: Diagram | None = None  # what "Copy as" gives
    file_names: dict[str, str] = field(default_factory=dict)  # of documents that are not LaTeX
    template: str = ""  # if it is not named after the route
    screen: Screen | None = None  # if the page has changed the one that it was given

    def add_formula(
        self, title: str, formula: Callable[[], Formula], stamp: Stamp | None = None
    ) -> None:
        """Offer a formula with small pictures. The first is the subject."""
        self.formulas[title] = formula
        self.pictures[title] = lambda: formula_scene(formula(), title, stamp)
        self.subject = self.subject or title

    def add_diagram(self, diagram: Diagram) -> None:
        """Offer the page's one diagram to "Copy as", and at the size of text."""
        self.diagram = diagram
        self.add_formula("Small diagram", lambda: [diagram], stamp_of(diagram))

    def add_texts(self, title: str, texts: Sequence[str]) -> None:
        """Offer formulas that have no pictures."""
        self.formulas[title] = lambda: of_texts(texts)
        self.pictures[title] = lambda: formulas_scene(texts)

    def add_table(self, title: str, rows: Callable[[], Iterable[Row]]) -> None:
        """Offer a table to save as CSV. Its first row is the heading."""
        self.documents[title] = lambda: csv_file(rows())
        self.file_names[title] = file_name(title, "csv")


def file_name(title: str, suffix: str) -> str:
    return "-".join(["tlviz", *re.findall("[a-z0-9]+", title.lower())]) + f".{suffix}"

"""Shade the 1-regions of a diagram."""

from collections.abc import Collection
from functools import partial

from tlviz.engine.diagrams.columns import Columns, Region
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError
from tlviz.practice import pictures
from tlviz.practice.kinds.base import DiagramExercise, Hint
from tlviz.practice.marking import Answer, ShownAnswer, Verdict
from tlviz.scene.diagrams.box import SMALL, Box, Room
from tlviz.scene.diagrams.diagram import cells, column_lines, curved_columns
from tlviz.scene.diagrams.drawing import drawing_scene
from tlviz.scene.diagrams.proof import REGIONS, SHADING
from tlviz.scene.shapes import Area, Label, Scene


class ShadeExercise(DiagramExercise):
    kind = "shade"
    title = "Shade"
    example = "d2 d1 d3 d2"
    is_in_mixed_sets = True
    takes_shading = True
    task = "Shade the 1-regions of this diagram."
    instructions = "Tap a region to shade it, and again to clear it."

    def canvas(self, answer: Answer, room: Room, wrong: Collection[Region] = ()) -> Scene:
        """The keys of its shapes must not tell 0-regions from 1-regions."""
        box = Box.within(room, self.strands)
        scene = drawing_scene(Drawing.of(self.diagram), box)
        scene.lines = [*column_lines(box), *(line._replace(key="") for line in scene.lines)]
        scene.targets = []
        for region, cell in cells(curved_columns(self.diagram, box), box).items():
            ink = "blue" if region in answer.shaded else None
            scene.areas.append(Area(cell.path, ink, f"pick {region.column} {region.depth}"))
            if region in wrong:
                scene.labels.append(Label(cell.x, cell.y, "×", 28, "wrong"))
        return scene

    def mark(self, answer: Answer) -> Verdict:
        shaded, regions = self._shaded(answer), Columns.of(self.diagram)
        wrong = [region for region in regions if region.is_shaded != (region in shaded)]
        if not wrong:
            return Verdict(True, "Those are the 1-regions, and they form a checkerboard.")
        column, depth = wrong[0]
        if not any(region.is_shaded for region in shaded):
            message = "You have shaded only 0-regions. The top region of each column is number 0."
        elif depth == 0:
            message = (
                f"In column {column} the top region is shaded. It is a 0-region, so it stays clear."
            )
        elif wrong[0] in shaded:
            message = (
                f"In column {column}, shading lies on both sides of an edge. "
                "Going down a column, clear and shaded take turns."
            )
        else:
            message = (
                f"In column {column}, both sides of an edge are clear, so a 1-region is missing. "
                "Each column has regions of its own, between its two dashed lines."
            )
        picture = partial(self.canvas, answer, pictures.ROOM, wrong)
        return Verdict(False, message, ("A cross marks each region to change", picture))

    def shown(self, answer: Answer) -> ShownAnswer:
        key = " ".join(f"{column}.{depth}" for column, depth in sorted(self._shaded(answer)))
        return ShownAnswer(key, picture=partial(self.canvas, answer, SMALL))

    def _shaded(self, answer: Answer) -> frozenset[Region]:
        if not (shaded := answer.shaded.intersection(Columns.of(self.diagram))):
            raise InputError("Shade some regions first: tap a region to shade it.")
        return shaded

    def hints(self) -> list[Hint]:
        step = partial(pictures.step, self.diagram)
        how = "Go down one column at a time. Start with 0, and change between 0 and 1 at each edge."
        return [
            Hint(how),
            Hint(
                "Here the regions have their numbers. Shade those with a 1.", partial(step, REGIONS)
            ),
            Hint(SHADING.caption(factor(self.diagram), pictures.ROOM), partial(step, SHADING)),
        ]

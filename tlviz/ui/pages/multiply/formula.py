"""What was typed on the Multiply page, with small pictures for its diagrams."""

from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import letter_count
from tlviz.notation.formula import Formula, Projector
from tlviz.scene.algebra.formula import line_scene, terms
from tlviz.scene.shapes import Scene

MOST_PICTURES, MOST_STRANDS = 40, 300  # that are shown. A larger formula can still be saved.
MOST_ITEMS, MOST_LETTERS = 200, 200  # the second in diagrams that wind
PHONE = 400  # the longest part that is not broken


def shown_terms(formula: Formula) -> list[Scene]:
    """A picture of each term, for the browser to break into lines, or none if it is too large.

    Nor does one picture alone make a formula.
    """
    pictures = [item for item in formula if isinstance(item, Diagram | Projector)]
    winding = (d for d in pictures if isinstance(d, Diagram) and not d.type.family.is_finite)
    is_small = (
        0 < len(pictures) <= MOST_PICTURES
        and 1 < len(formula) <= MOST_ITEMS
        and sum(picture.strands for picture in pictures) <= MOST_STRANDS
        and sum(map(letter_count, winding)) <= MOST_LETTERS
    )
    return [*map(line_scene, terms(formula, PHONE))] if is_small else []

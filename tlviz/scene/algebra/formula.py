"""A formula with small pictures. Every item is centred on one line, the mathematical axis."""

from collections.abc import Iterator

from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.knots.braid import Braid
from tlviz.engine.link_states.state import LinkState
from tlviz.notation.containers.figure import Stamp
from tlviz.notation.formula import (
    SIGNS,
    Bracket,
    Exponent,
    Formula,
    Fraction,
    Item,
    Picture,
    Projector,
)
from tlviz.notation.spellings import SUPERSCRIPTS
from tlviz.notation.writer import subscripted
from tlviz.scene.diagrams.box import Box
from tlviz.scene.diagrams.drawing import drawing_scene
from tlviz.scene.knots.braids import plain_lines
from tlviz.scene.link_states.states import state_scene
from tlviz.scene.shapes import (
    Block,
    Label,
    Line,
    Pen,
    Scene,
    above,
    beside,
    straight,
    text_width,
)

EM = 24  # the size of the type
LINE = 28 * EM  # the length of a line, which fits a beamer frame
HEIGHT, MARGIN = 2.2 * EM, 3  # of a picture, and around it
SPACING = 0.7 * EM  # between its nodes, as in tlviz.sty
CROSSING = 0.7 * EM  # the least height of one
_SPACES = dict.fromkeys((*SIGNS, "·"), 0.6) | {",": 1.2}  # around an item, in ems
STRAND = Pen("strand", 1.5)
_OPENINGS, _CLOSINGS = ("(", Bracket.OPENING), (")", Bracket.CLOSING)


def formula_scene(formula: Formula, title: str = "", stamp: Stamp | None = None) -> Scene:
    scene = above([line_scene(line) for line in broken(formula, LINE)], gap=EM / 3)
    scene.title, scene.stamp, scene.em = title, stamp, EM
    return scene


def line_scene(formula: Formula) -> Scene:
    return beside([*map(_item_scene, formula)])


def broken(formula: Formula, longest: float) -> list[Formula]:
    """Lines of at most this length. A long equation has a new line for each side."""
    if _length(formula) <= longest:
        return [formula]
    lines: list[list[Item]] = [[]]
    for term in terms(formula, longest):
        is_new_side = term[0] == "=" and (lines[1:] or _length(lines[0]) > longest / 3)
        if is_new_side or (lines[-1] and _length([*lines[-1], *term]) > longest):
            lines.append([])
        lines[-1] += term
    return [*lines]


def terms(formula: Formula, longest: float) -> Iterator[Formula]:
    """The parts that stay on one line. Each starts at a sign, and too long a product at a dot."""
    term: list[Item] = []
    for unit in _units(formula, longest):
        first = unit[0]
        is_factor = bool(term) and _are_factors(term[-1], first)
        if term and (first in SIGNS or term[-1] == ","):
            yield term
            term = []
        elif (is_factor or first == "·") and _length([*term, *unit]) > longest:
            yield term
            term = ["·"] if is_factor else []
        term += unit
    yield term


def _are_factors(left: Item, right: Item) -> bool:
    """Whether one picture or bracket ends at the left item, and another starts at the right."""
    is_power = isinstance(left, Exponent) or (isinstance(left, str) and left[0] in SUPERSCRIPTS)
    is_end = is_power or isinstance(left, Picture) or left in _CLOSINGS
    return is_end and (isinstance(right, Picture) or right in _OPENINGS)


def _units(formula: Formula, longest: float) -> list[Formula]:
    """The items one by one, but a bracket whole if it fits on a line."""
    units: list[Formula] = []
    starts = []
    for item in formula:
        units.append([item])
        if item in _OPENINGS:
            starts.append(len(units) - 1)
        elif item in _CLOSINGS:
            start = starts.pop()
            whole = [own for unit in units[start:] for own in unit]
            if _length(whole) <= longest - 2 * EM:
                units[start:] = [whole]
    return units


def _length(formula: Formula) -> float:
    return sum(map(_width, formula))


def _width(item: Item) -> float:
    match item:
        case str():
            return text_width(item, EM) + _SPACES.get(item, 0.06) * EM
        case Fraction():
            return max(text_width(side, EM) for side in item) + EM / 2
        case Bracket():
            return 0.55 * EM
        case Exponent(n):
            return text_width(str(n), 0.7 * EM) + 2
    return _box(item.strands).right + MARGIN


def _box(strands: int) -> Box:
    return Box(strands, SPACING, HEIGHT, left=MARGIN, top=MARGIN)


def _item_scene(item: Item) -> Scene:
    scene = Scene(_width(item), HEIGHT + 2 * MARGIN)
    x, axis = scene.width / 2, scene.height / 2
    match item:
        case str():
            scene.labels.append(Label(x, axis, item, EM))
        case Fraction(over, under):
            scene.labels += [
                Label(x, axis - 0.66 * EM, over, EM),
                Label(x, axis + 0.7 * EM, under, EM),
            ]
            bar = straight((EM / 8, axis), (scene.width - EM / 8, axis))
            scene.lines.append(Line(bar, Pen("fraction", 1.2)))
        case Exponent(n):
            scene.labels.append(Label(x, 0.4 * EM, str(n), 0.7 * EM))
        case Bracket():
            scene.lines += _bracket(x, 1 if item is Bracket.OPENING else -1, scene.height)
        case Projector(size, strands):
            _add_projector(scene, size, _box(strands))
        case Diagram():
            _add_diagram(scene, item)
        case LinkState():
            hanging = state_scene(item, SPACING)
            scene.place(hanging, 0, (scene.height - hanging.height) / 2)
        case Braid(word, strands):
            box = _box(strands)._replace(height=max(HEIGHT, CROSSING * len(word)))
            scene.height = box.bottom + MARGIN
            scene.lines += plain_lines(item, box, STRAND)
    return scene


def _bracket(x: float, way: int, height: float) -> list[Line]:
    """Two curves with the same ends, so that it swells in the middle as a letter's does."""
    tip, lines = x + way * 0.17 * EM, []
    for bulge in 0.4 * EM, 0.44 * EM:
        back = tip - way * bulge
        path = (tip, 1), (back, 0.25 * height), (back, 0.75 * height), (tip, height - 1)
        lines.append(Line(path, Pen("bracket", 1)))
    return lines


def _add_diagram(scene: Scene, diagram: Diagram) -> None:
    box = _box(diagram.strands)
    if diagram.type.family.has_seam:
        box = box._replace(repeat=1)
    drawn = drawing_scene(Drawing.of(diagram), box.snug(diagram), {"box", "edges"})
    drawn.lines = [
        line._replace(pen=line.pen._replace(width=min(STRAND.width, line.pen.width)))
        for line in drawn.lines
    ]
    scene.place(drawn, 0, 0)
    scene.title = drawn.title


def _add_projector(scene: Scene, size: int, box: Box) -> None:
    scene.lines += box.frame()
    nodes = range(1, box.strands + 1)
    scene.lines += [Line(straight(box.at(i), box.at(-i)), STRAND) for i in nodes]
    x, y, width = box.x((size + 1) / 2), scene.height / 2, size * box.spacing
    scene.blocks.append(Block(x, y, width, 0.9 * EM, 2, "blue"))
    name = subscripted("JW", size) if size > 1 else "1"
    scene.labels.append(Label(x, y, name, 0.62 * EM))
    scene.title = f"The projector JW({size})."

"""Pictures of a word of the symmetric group: the Coxeter graph and the wiring diagram."""

from tlviz.engine.coxeter.heap import row_numbers
from tlviz.engine.coxeter.permutation import cancelling, swapped_by
from tlviz.engine.coxeter.word import Word
from tlviz.notation.writer import subscripted
from tlviz.scene.box import MARGIN, Room, numbered
from tlviz.scene.diagram import word_stamp
from tlviz.scene.heap import block_keys
from tlviz.scene.shapes import Dot, Label, Line, Path, Pen, Scene, fitted, joined, straight


def coxeter_scene(word: Word, strands: int, width: float) -> Scene:
    """The graph of type A. The generators that the word uses are filled in."""
    spacing = min(64, width / max(strands - 1, 1))
    title = f"The Coxeter graph of type A{strands - 1}: a path through the generators in order."
    scene = Scene(max(strands - 1, 1) * spacing, 54, title, stamp=word_stamp(word, strands))
    if strands > 2:
        path = straight((spacing / 2, 14), (scene.width - spacing / 2, 14))
        scene.lines.append(Line(path, Pen("bond", 1.6)))
    for i in range(1, strands):
        scene.dots.append(Dot((i - 0.5) * spacing, 14, min(6.5, spacing / 3), "ink", i not in word))
    for i in numbered(strands - 1, spacing * 0.7):
        scene.labels.append(Label((i - 0.5) * spacing, 36, subscripted("s", i), 18))
    return scene


def wiring_scene(word: Word, strands: int, room: Room, name: str = "") -> Scene:
    """Wires from the top down, which cross once for each letter. Two that cross twice are marked.

    Each letter has its own level if there is room, and otherwise each row of the heap has.
    """
    tall = room.height - 2 * MARGIN
    is_roomy = len(word) <= tall / 12
    levels = list(range(len(word))) if is_roomy else row_numbers(word)
    step = tall / (max(levels, default=0) + 1)
    spacing = min(56, (room.width - 2 * MARGIN) / strands)
    stamp = word_stamp(word, strands)
    scene = Scene(strands * spacing + 2 * MARGIN, room.height, stamp=stamp)

    def x(place: int) -> float:
        return round(MARGIN + (place - 0.5) * spacing, 1)

    line = list(range(strands + 1))
    wires: dict[int, list[Path]] = {wire: [((x(wire), MARGIN),)] for wire in line[1:]}
    for i, level, key in zip(word, levels, block_keys(word, name), strict=True):
        top, middle, bottom = (round(MARGIN + (level + n / 2) * step, 1) for n in range(3))
        for a, b in (i, i + 1), (i + 1, i):
            wires[line[a]].append(((x(a), top), (x(a), middle), (x(b), middle), (x(b), bottom)))
        line[i], line[i + 1] = line[i + 1], line[i]
        if is_roomy:
            text = subscripted("s", i)
            scene.labels.append(
                Label(16, middle, text, fitted(text, 28, min(18, step + 2)), "faint", key)
            )
    again = swapped_by(word, twice[0], strands) if (twice := cancelling(word)) else ()
    width = round(max(0.6, min(2.4, spacing / 8)), 1)
    for place, wire in enumerate(line[1:], 1):
        path = joined(*wires[wire], ((x(place), MARGIN + tall),))
        pen, ink = (
            (Pen("twice", 1.7 * width), "green") if wire in again else (Pen("wire", width), "ink")
        )
        scene.lines.append(Line(path, pen, ink, f"wire {wire} {place}"))
    for place in numbered(strands, spacing):
        scene.labels.append(Label(x(place), MARGIN - 15, str(place), 17, "faint"))
        scene.labels.append(Label(x(place), MARGIN + tall + 16, str(line[place]), 17))
    scene.title = f"The wiring diagram. Its wires end in the order {' '.join(map(str, line[1:]))}."
    if again:
        scene.title += f" Wires {again[0]} and {again[1]} cross twice."
    return scene

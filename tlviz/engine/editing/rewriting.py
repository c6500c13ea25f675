"""A product simplified one rule at a time, as a person would do it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tlviz.engine.diagrams.decoration import FILLED, OPEN, RING, TRIANGLES, Decoration, opened
from tlviz.engine.diagrams.strands import pulled_tight
from tlviz.engine.editing.drawing import Drawing


class Merge(NamedTuple):
    """Two neighbouring marks, and what they become."""

    old: str
    new: str
    twos: int = 0


class Leave(NamedTuple):
    """Loops with these marks are each δ."""

    loop: str


class Erase:
    """A dotted loop erases every other dot."""


Rule = Merge | Leave | Erase


class Stage(NamedTuple):
    """2^twos δ^loops times a drawing, after a rule has been used so many times."""

    drawing: Drawing
    loops: int = 0
    twos: int = 0
    rule: Rule | None = None
    uses: int = 0


def stages(stack: Sequence[Drawing]) -> Iterator[Stage]:
    """The stack pulled tight, and what each rule then makes of it, wherever that rule applies."""
    stage = Stage(tight := Drawing(stack[0].type, *pulled_tight(stack)))
    while True:
        yield stage
        for rule in _rules(tight.decoration):
            decoration, uses = _applied(rule, stage.drawing)
            if uses:
                loops = stage.loops + uses * isinstance(rule, Leave)
                twos = stage.twos + (uses * rule.twos if isinstance(rule, Merge) else 0)
                stage = Stage(tight.decorated(decoration), loops, twos, rule, uses)
                break
        else:
            return


def _rules(decoration: Decoration) -> Iterator[Rule]:
    if decoration.family.is_forked:
        yield from (Merge("••", ""), Erase())
    else:
        for dot, triangle in FILLED, OPEN:
            yield Merge(2 * dot, triangle)
            yield Merge(2 * triangle, triangle, 1)
            yield from (Merge(dot + triangle, dot, 1), Merge(triangle + dot, dot, 1))
    yield from map(Leave, ("", *TRIANGLES))


def _applied(rule: Rule, drawing: Drawing) -> tuple[Decoration, int]:
    old = drawing.decoration
    if isinstance(rule, Leave):
        loops = tuple(loop for loop in old.loops if loop != rule.loop)
        return old._replace(loops=loops), len(old.loops) - len(loops)
    if isinstance(rule, Erase):
        if "•" not in old.loops:
            return old, 0
        first = old.loops.index("•")
        new = old._replace(marks=(), loops=tuple("•" * (n == first) for n in range(len(old.loops))))
        return new, _size(old) - _size(new)

    def rewritten(marks: str) -> str:
        while rule.old in marks:
            marks = marks.replace(rule.old, rule.new)
        return marks

    new = old.with_marks({edge: rewritten(marks) for edge, marks in old.marks})
    new = new._replace(loops=tuple(rewritten(opened(loop)) for loop in old.loops))
    if old.order:
        new = new.with_order(drawing.edges, rewritten(old.order))
    return new, (_size(old) - _size(new)) // (len(rule.old) - len(rule.new))


def _size(decoration: Decoration) -> int:
    loops = (loop for loop in decoration.loops if loop != RING)
    return sum(map(len, [*(marks for _, marks in decoration.marks), *loops]))

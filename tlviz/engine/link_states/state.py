"""Link states, which are halves of diagrams, and how diagrams act on them."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from tlviz.engine.diagrams.basis import face_at, face_count
from tlviz.engine.diagrams.diagram import Diagram, concatenate, unchecked
from tlviz.engine.diagrams.edges import Edge, edge_name
from tlviz.engine.diagrams.types import as_type
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError


class LinkState(NamedTuple):
    """A row of nodes, some joined by cups. A through strand hangs from each of the others.

    >>> print(LinkState(5, ((1, 4), (2, 3))))
    (())|
    """

    strands: int
    cups: tuple[Edge, ...] = ()  # in order

    @staticmethod
    def checked(strands: int, cups: Iterable[Edge]) -> LinkState:
        state = LinkState(strands, tuple(cups))
        for a, b in state.cups:
            if trapped := [node for node in state.ends if a < node < b]:
                raise InputError(
                    f"The cup {edge_name((a, b))} shuts in node {trapped[0]}, whose through strand "
                    "would have to cross it. Give that node a cup too."
                )
        return LinkState(strands, Drawing(strands, state.cups).edges)

    @staticmethod
    def of_path(rises: Iterable[bool]) -> LinkState:
        """A node where the path rises opens a strand. Any other closes the last one, as a cup."""
        opened, cups, node = [], [], 0
        for node, is_rise in enumerate(rises, 1):
            if is_rise:
                opened.append(node)
            else:
                cups.append((opened.pop(), node))
        return LinkState(node, tuple(sorted(cups)))

    @property
    def through(self) -> int:
        return self.strands - 2 * len(self.cups)

    @property
    def ends(self) -> list[int]:
        """The nodes of the through strands."""
        return sorted(set(range(1, self.strands + 1)).difference(*self.cups))

    @property
    def path(self) -> list[int]:
        """In the Bratteli diagram: the through strands of the first 0, 1, 2, … nodes."""
        return [*accumulate((-1 if sign == ")" else 1 for sign in str(self)), initial=0)]

    def __str__(self) -> str:
        signs = {node: sign for cup in self.cups for node, sign in zip(cup, "()", strict=True)}
        return "".join(signs.get(node, "|") for node in range(1, self.strands + 1))

    def drawing(self, is_flipped: bool = False) -> Drawing:
        """The state in a box, with its through strands straight across."""
        turns = [(-a, -b) for a, b in self.cups] if is_flipped else self.cups
        return Drawing(self.strands, [*turns, *((node, -node) for node in self.ends)])

    def with_cup(self, cup: Edge) -> LinkState:
        """Add a cup and remove those in its way. Free nodes inside a cup are then paired up."""
        if (cup[1] - cup[0]) % 2 == 0 and cup[0] != cup[1]:
            raise InputError(
                "That cup would shut in an odd number of nodes, and so a through strand. "
                "Join an odd node to an even one."
            )
        cups = [edge for edge in self.drawing().with_edge(*cup).edges if edge[1] > 0]
        waiting: dict[Edge | None, int] = {}  # the unpaired node inside each cup
        for node in LinkState(self.strands, tuple(cups)).ends:
            innermost = max(((a, b) for a, b in cups if a < node < b), default=None)
            if innermost in waiting:
                cups.append((waiting.pop(innermost), node))
            elif innermost is not None:
                waiting[innermost] = node
        return LinkState(self.strands, tuple(sorted(cups)))

    def without(self, node: int) -> LinkState:
        """With a through strand at this node, and so with no cup round it."""
        return LinkState(self.strands, tuple((a, b) for a, b in self.cups if not a <= node <= b))

    def resized(self, strands: int) -> LinkState:
        return LinkState(strands, tuple(cup for cup in self.cups if cup[1] <= strands))


def state_count(strands: int, through: int) -> int:
    return face_count(strands, 0, through)


@lru_cache(maxsize=64)
def all_states(strands: int, through: int) -> tuple[LinkState, ...]:
    faces = (face_at(n, strands, through) for n in range(state_count(strands, through)))
    return tuple(map(LinkState.of_path, faces))


def cut(diagram: Diagram) -> tuple[LinkState, LinkState]:
    """The upper half of a diagram, and its lower half turned over."""
    edges, k = diagram.edges, diagram.strands
    return (
        LinkState(k, tuple(edge for edge in edges if edge[1] > 0)),
        LinkState(k, tuple((-a, -b) for a, b in edges if a < 0)),
    )


@lru_cache(maxsize=2048)
def with_halves(north: LinkState, south: LinkState) -> Diagram:
    if (north.strands, north.through) != (south.strands, south.through):
        raise InputError("The two link states need as many nodes, and as many through strands.")
    across = ((a, -b) for a, b in zip(north.ends, south.ends, strict=True))
    return unchecked(
        as_type(north.strands), [*north.cups, *across, *((-a, -b) for a, b in south.cups)]
    )


class Action(NamedTuple):
    """δ^loops times a state. It counts as zero if through strands were joined to each other."""

    state: LinkState
    loops: int
    lost: int  # the through strands that were joined


def act(diagram: Diagram, state: LinkState) -> Action:
    """The diagram on top of the state."""
    product, loops, _ = concatenate(diagram, with_halves(state, state))
    result = cut(product)[0]
    return Action(result, loops, state.through - result.through)


def glued(upper: LinkState, lower: LinkState) -> int | None:
    """The n for which ⟨upper, lower⟩ = δⁿ, or None if the form is zero."""
    _, loops, lost = act(with_halves(upper, upper), lower)
    return None if lost else loops

"""The tree that a text becomes. Its leaves are the tokens."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeVar

T = TypeVar("T")


class Tree(NamedTuple):
    """A part of a text. A token's kind is in capitals, as in `grammar.lark`.

    kind         value
    NUMBER       a whole number, negative if it had a minus sign as a node
    PRIMED       a south node that had a prime, as a negative number
    LETTERS      a word in named generators
    NUMBERS      a flat list of three or more numbers, and later any word in numbers
    EDGES        a plain list of edges
    MARKED       an edge, and its marks or its winding
    EXTRA        the marks of a loop; or ring, left-first or right-first
    IDENTITY     its number of strands, or None
    QUANTUM      the n of [n]
    PROJECTOR    the n of JW(n)
    DELTA        None
    DIAGRAM      a Diagram
    PERMUTATION  its one-line form
    nodes        the bracket around its children or the mark between them; all are numbers
    group        the bracket around its one child
    list         the mark between its children
    call         the Function that takes its one child
    sum          for each child, whether it is subtracted
    product      None
    power        the exponent of its one child
    inverse      of its one child, a divisor: whether a factor follows with no sign between
    trace        None
    equation     None
    """

    kind: str
    place: int
    value: Any = None
    children: tuple[Tree, ...] = ()


NUMERALS = frozenset({"NUMBER", "PRIMED", "NUMBERS", "EDGES", "MARKED", "EXTRA", "nodes"})
_NOT_SCALAR = ("LETTERS", "NUMBERS", "IDENTITY", "DIAGRAM", "PROJECTOR")
BRACKETS = ("(", "[", "{", "<")
SIDE_BY_SIDE = ""  # the mark between the brackets of (1,2)(3,4)


def parts(tree: Tree) -> Iterator[Tree]:
    """The tree and all that is in it, from left to right."""
    waiting = [tree]
    while waiting:
        yield (part := waiting.pop())
        waiting += reversed(part.children)


def is_scalar(tree: Tree) -> bool:
    return not any(part.kind in _NOT_SCALAR for part in parts(tree))


def folded(tree: Tree, combine: Callable[[Tree, list[T]], T]) -> T:
    """A value made from the leaves up. Numerals and calls count as leaves.

    It does not recurse, since brackets may nest more deeply than Python's calls.
    """
    path: list[tuple[Tree, list[T]]] = [(tree, [])]
    while True:
        part, done = path[-1]
        if len(done) < len(part.children) and part.kind not in ("nodes", "call"):
            path.append((part.children[len(done)], []))
            continue
        value = combine(*path.pop())
        if not path:
            return value
        path[-1][1].append(value)


def unbracketed(tree: Tree) -> tuple[Tree, str]:
    """What is inside all the brackets around a tree, and those brackets from the outside in."""
    brackets = ""
    while tree.kind in ("nodes", "group") and tree.value in BRACKETS and tree.children:
        brackets, tree = brackets + tree.value, tree.children[0]
    return tree, brackets

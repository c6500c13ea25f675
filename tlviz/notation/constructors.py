"""Calls such as Permutation([2, 1]) or DyckWord([1, 0]), and the values that they stand for."""

import re
from collections import defaultdict

from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram, check_fits, widened
from tlviz.engine.diagrams.edges import nodes
from tlviz.engine.diagrams.types import checked_strands
from tlviz.notation import tree as ast
from tlviz.notation.dyck import dyck_diagram, is_dyck
from tlviz.notation.edge_list import flat_numbers, plain_diagram_in
from tlviz.notation.permutations import permutation_in
from tlviz.notation.source import Source
from tlviz.notation.spellings import CONSTRUCTORS
from tlviz.notation.tree import Function, Tree, unbracketed

# The arguments of a SageMath algebra: its rank, the value of a loop, and its ring.
_PARENT = r"\w+\(\s*(?:\w+ *= *)?([0-9]{1,9})\s*(?:,\s*(?:q *= *)?(.*))?\)"
_INDETERMINATE = (
    r"(?:[^\W\d]\w*|(?:SR\.)?(?:var|polygen)\(.*?\)|[^\W\d].*?\.(?:gen\(\)|0))\s*(?:,|$)"
)
_DYCK = "DyckWord([1, 0, 1, 0]), where each 0 closes an earlier 1"


def function(source: Source, text: str, place: int) -> Function:
    """The function that a name stands for. A SageMath algebra has arguments of its own."""
    if "(" not in text:
        name = text.removeprefix("tlviz.")
        kinds = (kind for kind, pattern in CONSTRUCTORS.items() if re.fullmatch(pattern, name))
        return Function(next(kinds, "edges"))
    if not (parent := re.fullmatch(_PARENT, text, re.DOTALL)):
        raise source.error(place, "give the number of strands as a number, such as 4.")
    source.limits.strands.check(strands := checked_strands(int(parent[1])))
    kind = "permutation" if text.startswith(("Permutations", "Symmetric")) else "edges"
    return Function(kind, strands, not parent[2] or bool(re.match(_INDETERMINATE, parent[2])))


def constructed(source: Source, call: ast.Call) -> Tree:
    (kind, strands, _), place = call.value, call.place
    if not source.has_default_type:
        raise source.error(place, f"this function makes a value of type A, and not {source.type}.")
    source.memory.spend(strands or 0)
    argument = call.children[0]
    inside = unbracketed(argument)[0]
    while isinstance(inside, ast.Call) and inside.value == Function(kind):  # T(SetPartition(…))
        argument = inside.children[0]
        inside = unbracketed(argument)[0]
    numbers = flat_numbers(argument)
    match kind:
        case "permutation":
            found = permutation_in(source, argument)
            check_fits(len(found.value), strands or len(found.value))
            fixed = range(len(found.value) + 1, (strands or 0) + 1)
            return ast.Permutation(found.place, (*found.value, *fixed))
        case "identity" if numbers and len(numbers) == 1:
            return ast.Identity(place, numbers[0])
        case "word":
            return ast.DiagramLeaf(place, _of_word(source, inside))
        case "dyck" if isinstance(inside, ast.DiagramLeaf):
            return inside
        case "dyck" if numbers and is_dyck(numbers):
            return dyck_diagram(source, place, numbers)
        case "dyck" | "identity":
            example = _DYCK if kind == "dyck" else "IdentityBipartition(4)"
            raise source.error(argument.place, f"write this as in {example}.")
        case "bipartition" if numbers:
            return ast.DiagramLeaf(place, _of_blocks(source, place, numbers))
    if numbers:
        raise source.error(
            argument.place,
            "this list does not say which nodes are south nodes. "
            "Give edges, as in [[1, 2], [-1, -2]].",
        )
    diagram = plain_diagram_in(source, argument)
    return ast.DiagramLeaf(place, widened(diagram, strands or diagram.strands))


def _of_word(source: Source, arguments: Tree) -> Diagram:
    """Diagram.from_word(word), or Diagram.from_word(word, strands)."""
    word, strands = flat_numbers(arguments), None
    match arguments.children:
        case letters, ast.Number(size) if word is None:
            word, strands = flat_numbers(letters), size
    if word is None:
        raise source.error(arguments.place, "write this as in Diagram.from_word([1, 2], 3).")
    source.limits.strands.check(needed := max(strands or 0, max(word, default=0) + 1))
    source.memory.spend(needed)
    return Diagram.from_word(word, strands)


def _of_blocks(source: Source, place: int, numbers: Word) -> Diagram:
    """From libsemigroups' list, which has a block number for each of 1 … k and then 1′ … k′."""
    source.limits.strands.check(len(numbers) // 2)
    if len(numbers) % 2:
        raise source.error(place, "a bipartition lists an even number of nodes.")
    blocks = defaultdict(list)
    for node, number in zip(nodes(len(numbers) // 2), numbers, strict=True):
        blocks[number].append(node)
    return Diagram(blocks.values())

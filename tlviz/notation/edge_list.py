"""The edges, or the flat list of numbers, in a tree of numerals."""

from itertools import chain

from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.decorated import decorated
from tlviz.engine.diagrams.diagram import Diagram, Product
from tlviz.engine.diagrams.edges import Edge, Node, node_name
from tlviz.engine.errors import InputError
from tlviz.notation.decorations import decoration_in
from tlviz.notation.source import Source
from tlviz.notation.tree import BRACKETS, SIDE_BY_SIDE, Tree, parts, unbracketed

LINKS = ("-", "~", ":")
_NODES = ("NUMBER", "PRIMED")


def flat_numbers(tree: Tree, least: int = 0) -> Word | None:
    """The numbers in a list that has no links or brackets inside it, and none too low."""
    inside = unbracketed(tree)[0]
    if inside.kind == "nodes" and not inside.children:
        return ()
    numbers: list[int] = []
    for part in parts(inside):
        if part.kind == "NUMBERS":
            numbers += part.value
        elif part.kind in _NODES and part.value >= least:
            numbers.append(part.value)
        elif part.kind != "nodes" or part.value in (*LINKS, *BRACKETS):
            return None
    return tuple(numbers)


def has_south(tree: Tree) -> bool:
    return any(
        p.kind in ("EDGES", "MARKED") or (p.kind in _NODES and p.value < 0) for p in parts(tree)
    )


def is_pair(tree: Tree) -> bool:
    return len(tree.children) == 2 and all(child.kind in _NODES for child in tree.children)


def _edge_list(tree: Tree) -> list[Edge] | Tree:
    """The edges in a tree, each a list of just two nodes; or else the first part that is none."""
    edges: list[Edge] = []
    waiting, has_colon = [tree], False
    while waiting:
        part = waiting.pop()
        if part.kind == "EDGES":
            edges += part.value
        elif part.kind == "MARKED":
            edges.append(part.value[0])
        elif part.kind == "EXTRA":
            continue
        elif part.kind != "nodes":
            return part
        elif is_pair(part):
            edges.append((part.children[0].value, part.children[1].value))
            has_colon |= part.value == ":"
        else:
            waiting += reversed(part.children)
    # A dict of partners gives every edge from both its ends.
    if has_colon and set(edges) == {(b, a) for a, b in edges if a != b}:
        return [(a, b) for a, b in edges if a < b]
    return edges


def is_one_diagram(tree: Tree) -> bool:
    """Whether the tree is edges of which no two share a node, unlike the factors of a product."""
    edges = _edge_list(tree)
    nodes = [] if isinstance(edges, Tree) else [*chain.from_iterable(edges)]
    return min(nodes, default=0) < 0 and len(set(nodes)) == len(nodes)


def edges_in(source: Source, tree: Tree) -> list[Edge]:
    edges = _edge_list(tree)
    if not isinstance(edges, Tree):
        source.limits.strands.check(max(map(abs, chain.from_iterable(edges)), default=0))
        return edges
    if edges.kind not in (*_NODES, "NUMBERS"):
        raise source.error(edges.place, "this must be a list of edges, like [[1, 2], [-1, -2]].")
    first = edges.value[0] if edges.kind == "NUMBERS" else edges.value
    is_leading = edges.place == tree.place
    raise source.error(
        edges.place,
        f"an edge joins exactly two nodes, and it is not clear that {first and node_name(first)} "
        "has just one partner. Write edges as 1-2 3-1' 2'-3'"
        + (", and a multiple as 2 [1-2 1'-2']." if is_leading else "."),
    )


def diagram_in(source: Source, tree: Tree) -> Tree:
    items = unbracketed(tree)[0].children
    if (
        items[1:]
        and all(item.value in (*BRACKETS, SIDE_BY_SIDE) for item in items)
        and not has_south(tree)
    ):
        raise no_south_node(
            source, tree.place, "If this is a list of words or permutations, give one at a time."
        )
    edges = edges_in(source, tree)
    if source.type and not source.is_a:
        raw = decoration_in(source, tree, edges)
        return _multiple(tree.place, decorated(source.type, edges, raw, source.limits))
    try:
        return Tree("DIAGRAM", tree.place, Diagram(edges))
    except InputError:
        if _starts_again(edges):
            raise source.several(tree.place, "diagrams") from None
        raise


def _multiple(place: int, product: Product) -> Tree:
    """A diagram, times the 2s and δs that its marks and loops have left."""
    diagram = Tree("DIAGRAM", place, product.diagram)
    powers = (Tree("NUMBER", place, 2), product.twos), (Tree("DELTA", place), product.loops)
    factors = [Tree("power", place, n, (base,)) if n > 1 else base for base, n in powers if n]
    return Tree("product", place, None, (*factors, diagram)) if factors else diagram


def _starts_again(edges: list[Edge]) -> bool:
    """Whether the edges before the first repeated node are a whole diagram, with more to come."""
    seen: set[Node] = set()
    for count, edge in enumerate(edges):
        if not seen.isdisjoint(edge):
            return 1 < count == max(map(abs, seen)) and len(edges) > count + 1
        seen.update(edge)
    return False


def no_south_node(source: Source, place: int, otherwise: str) -> InputError:
    advice = "Write south nodes as 1' or -1."
    return source.error(place, f"no node is a south node. {advice} {otherwise}")

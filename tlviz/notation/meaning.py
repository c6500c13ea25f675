"""What the lists, brackets and calls of a tree stand for: words, diagrams and scalars."""

import re
from itertools import chain, groupby

from tlviz.engine.heap import row_numbers
from tlviz.notation.constructors import constructed
from tlviz.notation.dyck import is_dyck
from tlviz.notation.edge_list import (
    LINKS,
    diagram_in,
    flat_numbers,
    has_south,
    is_one_diagram,
    is_pair,
    no_south_node,
)
from tlviz.notation.permutations import are_cycles, of_cycles
from tlviz.notation.source import Source
from tlviz.notation.tree import NUMERALS, SIDE_BY_SIDE, Tree, folded, is_product, parts, unbracketed


def as_diagram(source: Source, tree: Tree, letter: str) -> Tree:
    """A tree where a diagram or a word is expected, so that bare numbers are letters or nodes."""
    inside, brackets = unbracketed(tree)
    if are_cycles(inside):
        return of_cycles(source, inside)
    if inside.kind == "product" and all(c.kind == "NUMBER" for c in inside.children):
        inside = inside._replace(kind="nodes", value="*")
    if (word := flat_numbers(inside)) is not None and _has_room_for_word(brackets):
        _check_is_word(source, inside, brackets, letter)
        bits = [*map(int, str(word[0]))] if len(word) == 1 and not brackets else word
        if len(bits) > 2 and is_dyck(bits):
            steps = ", ".join(map(str, bits if len(bits) < 40 else (1, 0, 1, 0)))
            raise source.error(tree.place, f"write a Dyck word as DyckWord([{steps}]).")
        return Tree("NUMBERS", tree.place, word)
    if is_one_diagram(inside) or _sum_of(inside):
        return diagram_in(source, tree)
    return as_algebra(source, tree)


def as_algebra(source: Source, tree: Tree) -> Tree:
    """A tree where numbers are coefficients. It is left with no lists, brackets or calls."""
    _check_not_rows(source, tree)
    return folded(tree, lambda part, children: _meaning(source, part, children))


def _meaning(source: Source, tree: Tree, children: list[Tree]) -> Tree:
    match tree.kind:
        case "call":
            return constructed(source, tree)
        case "product":
            return _product(tree.place, children)
        case "list":
            return _listed_word(source, tree, children)
        case "group":
            listed = tree.children[0]
            if listed.kind == "list" and (tree.value in "{<" or not _are_letters(listed.children)):
                raise _list_error(source, listed)
            return children[0]
        case "equation":
            for side in tree.children:
                if side.kind == "list":
                    raise source.several(side.children[1].place, "equations")
        case kind if kind in NUMERALS:
            return _numerals(source, tree)
    return tree._replace(children=tuple(children))


def _product(place: int, factors: list[Tree]) -> Tree:
    """Generators that stand together become one word, which multiplies far more quickly."""
    joined: list[Tree] = []
    for are_letters, run in groupby(factors, lambda factor: factor.kind == "LETTERS"):
        found = list(run)
        if are_letters:
            found = [found[0]._replace(value=tuple(chain.from_iterable(f.value for f in found)))]
        joined += found
    return Tree("product", place, None, tuple(joined)) if joined[1:] else joined[0]


def _numerals(source: Source, tree: Tree) -> Tree:
    inside, brackets = unbracketed(tree)
    is_round = not brackets.strip("(")
    if inside.kind == "NUMBER":
        return inside._replace(kind="QUANTUM") if brackets.endswith("[") else inside
    if inside.kind == "nodes" and inside.value == SIDE_BY_SIDE:
        return _side_by_side(source, inside, is_round)
    if is_round and (total := _sum_of(inside)):
        return total
    if (word := flat_numbers(inside)) is None or not _has_room_for_word(brackets):
        return diagram_in(source, tree)
    if word and is_round:
        raise source.error(
            tree.place,
            "here numbers are coefficients. Write a word as d1 d2 or [1, 2], a product as 2*3, "
            "and south nodes as 1' or -1.",
        )
    return Tree("NUMBERS", tree.place, word) if word else Tree("IDENTITY", tree.place)


def _side_by_side(source: Source, tree: Tree, is_round: bool) -> Tree:
    """Brackets in a row: the edges of one diagram, or else factors."""
    if are_cycles(tree):
        return of_cycles(source, tree)
    sums = (child.value == "(" and _sum_of(unbracketed(child)[0]) for child in tree.children)
    is_arithmetic = is_round and all(sums)
    if not is_arithmetic and is_one_diagram(tree):
        return diagram_in(source, tree)
    factors: list[Tree] = []
    for are_pairs, run in groupby(tree.children, lambda c: c.children and is_pair(c.children[0])):
        pairs = tree._replace(children=tuple(run))
        sizes = {abs(part.value) for part in parts(pairs) if part.kind in ("NUMBER", "PRIMED")}
        if are_pairs and not is_arithmetic and has_south(pairs) and sizes != {1}:
            factors.append(diagram_in(source, pairs))
        else:
            factors += [_numerals(source, child) for child in pairs.children]
    return _product(tree.place, factors)


def _sum_of(tree: Tree) -> Tree | None:
    """The sum that a stretch such as 5 - 2 -1 is, when it is not taken for edges."""
    if tree.kind != "nodes":
        return None
    numbers: list[Tree] = []
    items = [tree] if tree.value == "-" else tree.children if tree.value in (" ", "\n") else ()
    for item in items:
        first, *rest = item.children if (item.kind, item.value) == ("nodes", "-") else [item]
        if any(n.kind != "NUMBER" for n in (first, *rest)) or (numbers and first.value >= 0):
            return None
        if items[1:] and any(n.value < 0 for n in rest):
            return None  # 1-2 -1--2 is hardly arithmetic
        numbers += [first, *(n._replace(value=-n.value) for n in rest)]
    terms = tuple(n._replace(value=abs(n.value)) for n in numbers)
    return Tree("sum", tree.place, tuple(n.value < 0 for n in numbers), terms) if terms else None


def _has_room_for_word(brackets: str) -> bool:
    """[[1, 2]] is a list with one edge in it."""
    return len(brackets.replace("(", "")) < 2


def _check_is_word(source: Source, tree: Tree, brackets: str, letter: str) -> None:
    """Refuse bare numbers that may well be something else."""
    if tree.kind == "NUMBER" and not brackets and re.fullmatch("[1-9]{2,}", str(tree.value)):
        raise source.error(tree.place, _run_together(source, str(tree.value), letter))
    rows = tree.children if tree.value == "\n" else (tree,) * source.has_header
    if (
        rows
        and "[" not in brackets
        and all(is_pair(row) and row.value not in LINKS for row in rows)
    ):
        raise no_south_node(source, tree.place, "If this is a word, write it on one line.")


def _run_together(source: Source, digits: str, letter: str) -> str:
    if len(digits) > 40:
        return "these digits could be one generator or several. Put spaces between them."
    ways = [f"{' '.join(digits)} for a word"]
    if sorted(digits) == [*"123456789"[: len(digits)]] and letter == "s":
        ways.append(f"Permutation([{', '.join(digits)}]) for a permutation")
    if int(digits) < source.limits.strands.most:
        ways.append(f"{letter}{digits} for one generator")
    return f"{digits} could be one generator or several. Write {', or '.join(ways)}."


def _are_letters(items: tuple[Tree, ...] | list[Tree]) -> bool:
    return all(item.kind == "LETTERS" and len(item.value) <= 1 for item in items)


def _listed_word(source: Source, tree: Tree, items: list[Tree]) -> Tree:
    """A list is a word if its items are single letters, or the rows of its heap."""
    if tree.value != "\n" and all(item.kind == "LETTERS" for item in items):
        word = _product(tree.place, items)
        rows = [row for row, item in enumerate(items) for _ in item.value]
        if _are_letters(items) or _are_rows_of_letters(tree) or row_numbers(word.value) == rows:
            return word
    raise _list_error(source, tree)


def _are_rows_of_letters(tree: Tree) -> bool:
    return all(p.kind == "list" or _are_letters([p]) for p in parts(tree))


def _list_error(source: Source, tree: Tree) -> Exception:
    return source.error(
        tree.children[1].place,
        "this is a list of several things. Give one at a time, or put * between them to multiply.",
    )


def _check_not_rows(source: Source, tree: Tree) -> None:
    """Whole diagrams, each on a line of its own, are a list sooner than a product."""
    text = source.text
    if not is_product(tree) or "\n" not in text or re.search(r"[*·]|\\(?:cdot|times|circ)", text):
        return
    for factor in tree.children:
        is_diagram = factor.kind in ("call", "DIAGRAM") or has_south(factor)
        if not is_diagram or text[text.rfind("\n", 0, factor.place) + 1 : factor.place].strip(
            ' $"'
        ):
            return
    if not is_one_diagram(tree):
        raise _list_error(source, tree)

"""What the lists, brackets and calls of a tree stand for: words, diagrams and scalars."""

import re
from itertools import chain, groupby, pairwise

from tlviz.engine.coxeter.heap import row_numbers
from tlviz.engine.coxeter.types import ANY_A
from tlviz.engine.coxeter.word import Word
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
from tlviz.notation.permutations import are_cycles, in_two_lines, of_cycles
from tlviz.notation.source import Source
from tlviz.notation.tree import NUMERALS, SIDE_BY_SIDE, Tree, folded, is_scalar, parts, unbracketed


def as_diagram(source: Source, tree: Tree, letter: str) -> Tree:
    """A tree where a diagram or a word is expected, so that bare numbers are letters or nodes."""
    inside, brackets = unbracketed(tree)
    if are_cycles(inside):
        return of_cycles(source, inside)
    if inside.kind == "product" and all(c.kind == "NUMBER" for c in inside.children):
        inside = inside._replace(kind="nodes", value="*")
    if (word := flat_numbers(inside, source.least_letter)) is not None and _has_room_for_word(
        brackets
    ):
        if word and (permutation := in_two_lines(source, tree.place, word)):
            return permutation
        _check_is_word(source, inside, brackets, word, letter)
        return Tree("NUMBERS", tree.place, word)
    if is_one_diagram(inside) or _sum_of(inside):
        return diagram_in(source, tree)
    if inside.kind == "list" and not brackets.strip("(["):
        return _listed_word(source, inside, is_bracketed=bool(brackets))
    return as_algebra(source, tree)


def as_algebra(source: Source, tree: Tree) -> Tree:
    """A tree where numbers are coefficients. It is left with no lists, brackets or calls."""
    inside, brackets = unbracketed(tree)
    if inside.kind == "nodes" and not inside.children:
        return Tree("IDENTITY", tree.place)
    # [e1, e2] may be a commutator, but ['e1', 'e2'] is Python's word.
    if inside.kind == "list" and (not brackets or re.search("['\"][a-z]", source.text)):
        return _listed_word(source, inside, is_bracketed=bool(brackets))
    return folded(tree, lambda part, children: _meaning(source, part, children))


def _meaning(source: Source, tree: Tree, children: list[Tree]) -> Tree:
    match tree.kind:
        case "call":
            return constructed(source, tree)
        case "product":
            for own, after in pairwise(children):
                if own.kind == "inverse" and own.value and is_scalar(after):
                    raise source.error(
                        after.place,
                        "this could be part of the divisor, or a factor of its own. "
                        "Put the whole divisor in brackets, or put * here.",
                    )
            return _product(tree.place, children)
        case "list":
            raise _list_error(source, tree)
        case "group":
            return children[0]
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
    if (word := flat_numbers(inside, source.least_letter)) is None or not _has_room_for_word(
        brackets
    ):
        return diagram_in(source, tree)
    if word and is_round:
        raise source.error(
            tree.place,
            "here numbers are coefficients. Write a word as d1 d2 or [1, 2], a product as 2*3, "
            "and south nodes as 1' or -1.",
        )
    if not word and (tree.value, brackets) != ("{", ""):  # LaTeX's {} is harmless
        raise _empty_error(source, tree)
    return Tree("NUMBERS", tree.place, word) if word else Tree("IDENTITY", tree.place)


def _side_by_side(source: Source, tree: Tree, is_round: bool) -> Tree:
    """Brackets in a row: the edges of one diagram, or else factors."""
    insides = [unbracketed(child)[0] for child in tree.children]
    if are_cycles(tree) and any(inside.kind != "NUMBER" for inside in insides):
        return of_cycles(source, tree)
    if all(flat_numbers(inside) == () for inside in insides):
        raise _empty_error(source, tree)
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


def _check_is_word(source: Source, tree: Tree, brackets: str, word: Word, letter: str) -> None:
    """Refuse bare numbers that may well be something else."""
    if tree.kind == "NUMBER" and not brackets and re.fullmatch("[1-9]{2,}", str(tree.value)):
        raise source.error(tree.place, _run_together(source, str(tree.value), letter))
    bits = [*map(int, str(abs(word[0])))] if len(word) == 1 and not brackets else word
    if len(bits) > 2 and source.is_a and is_dyck(bits):
        steps = ", ".join(map(str, bits if len(bits) < 40 else (1, 0, 1, 0)))
        raise source.error(tree.place, f"write a Dyck word as DyckWord([{steps}]).")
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


def _listed_word(source: Source, tree: Tree, is_bracketed: bool) -> Tree:
    """A list is a word if its items are single letters, or the rows of its heap."""
    items: list[Tree] = []
    waiting = [tree]
    while waiting:
        if (part := waiting.pop()).kind == "list" and part.value != "\n":
            waiting += reversed(part.children)
        else:
            items.append(part)
    words = [[p for p in parts(item) if p.kind != "product"] for item in items]
    if all(letter.kind == "LETTERS" for word in words for letter in word):
        rows = [row for row, word in enumerate(words) for letter in word for _ in letter.value]
        whole = _product(tree.place, [*chain.from_iterable(words)])
        if len(set(rows)) == len(rows) or (not is_bracketed and _rows(source, whole) == rows):
            return whole
    raise _list_error(source, tree)


def _rows(source: Source, word: Tree) -> list[int]:
    return row_numbers(word.value, source.type or ANY_A)


def _empty_error(source: Source, tree: Tree) -> Exception:
    return source.error(tree.place, "these brackets are empty. Write a Dyck word as (())().")


def _list_error(source: Source, tree: Tree) -> Exception:
    return source.error(
        tree.children[1].place,
        "this is a list of several things. Give one at a time, or put * between them to multiply.",
    )

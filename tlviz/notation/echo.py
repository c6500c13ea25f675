"""What the reader understood, typeset, to show to whoever typed it."""

import re
from typing import NamedTuple

from tlviz.engine.diagrams.marks import names
from tlviz.engine.errors import plural
from tlviz.engine.limits import PAGE
from tlviz.notation.coefficients import superscripted
from tlviz.notation.expression import Expression
from tlviz.notation.spellings import DIGITS, SUPERSCRIPTS, plain_characters
from tlviz.notation.tree import Tree, folded
from tlviz.notation.writer import prefixed, typeset_word

LONGEST = 120  # characters that are shown
_MOST = PAGE.letters.most  # of a word or a diagram that are typeset at all
_SUM, _PRODUCT, _POWER, _ATOM = range(4)  # how tightly a piece holds together


class Echo(NamedTuple):
    formula: str
    rest: str  # the size, and what was left out

    def __str__(self) -> str:
        return f"Read as {self.formula}{self.rest}"


def echo(expression: Expression) -> Echo | None:
    """None, if it would only repeat the text."""
    source, formula = expression.source, typeset(expression)
    tree, remarks = expression.tree, [*source.remarks]
    if "QUANTUM" in expression.kinds:
        remarks.append("Each [n] is a quantum integer.")
    is_same = _bare(formula) == _bare(source.original[: 20 * len(formula)])
    if is_same and not (source.container or remarks):
        return None
    if tree.kind == "PERMUTATION":
        line = shortened(" ".join(map(str, tree.value[:LONGEST])))
        remarks.insert(0, f"That is a reduced word for the permutation {line}.")
    elif tree.kind == "IDENTITY" or (tree.kind in ("LETTERS", "NUMBERS") and not tree.value):
        remarks.insert(0, "That is the identity.")
    size = f", on {plural(expression.strands, 'strand')}."
    return Echo(shortened(formula), " ".join([size, *remarks]))


def shortened(text: str) -> str:
    return text if len(text) <= LONGEST else f"{text[:LONGEST]}…"


def _bare(text: str) -> str:
    """A formula without what only its typesetting changes."""
    text = re.sub(f"[{SUPERSCRIPTS}]+", r"^\g<0>", plain_characters(text))
    return re.sub(r"[ *·]", "", text.strip().translate(DIGITS)).replace("id", "1")


def on_one_line(expression: Expression) -> str:
    """The text for a field: as it was typed, unless it came in a container or on several lines."""
    source = expression.source
    text = source.text if source.container else source.original
    is_retyped = source.remarks or "\n" in source.text.strip() or (source.container and source.type)
    return typeset(expression) if is_retyped else text.strip()


def typeset(expression: Expression) -> str:
    """The expression on one line, which reads back as the same."""
    tree, letter = expression.tree, expression.letter
    if tree.kind == "PERMUTATION":
        tree = Tree("LETTERS", tree.place, expression.word())
    text = folded(tree, lambda part, pieces: _piece(part, pieces, letter))[0]
    return prefixed(expression.type, text[1:-1] if tree.kind == "DIAGRAM" else text)


def _piece(tree: Tree, pieces: list[tuple[str, int]], letter: str) -> tuple[str, int]:
    def held(least: int) -> list[str]:
        return [text if hold >= least else f"({text})" for text, hold in pieces]

    match tree.kind:
        case "equation":
            return " = ".join(held(_SUM)), _SUM
        case "sum":
            terms = zip(tree.value, held(_PRODUCT), strict=True)
            text = "".join(f" {'−' if minus else '+'} {term}" for minus, term in terms)
            return "−" * tree.value[0] + text[3:], _SUM
        case "product":
            text = "·".join(held(_PRODUCT))
            return re.sub(r"(?<=[₀-₉\u0304])·(?=[ds])|·(?=/)", "", text), _PRODUCT
        case "inverse":
            return f"/{held(_POWER)[0]}", _PRODUCT
        case "trace":
            return f"tr({pieces[0][0]})", _ATOM
        case "PROJECTOR":
            return f"JW({tree.value})", _ATOM
        case "power":
            return superscripted(held(_ATOM)[0], tree.value), _POWER
        case "LETTERS" | "NUMBERS":
            text = typeset_word(tree.value[:_MOST], letter) + "…" * (len(tree.value) > _MOST)
            return text, _PRODUCT if len(tree.value) > 1 else _ATOM
        case "DIAGRAM":
            edges = " ".join(names(tree.value.edges[:_MOST], tree.value.decoration))
            return f"[{edges}{'…' * (tree.value.strands > _MOST)}]", _ATOM
        case "NUMBER":
            return str(tree.value).replace("-", "−"), _SUM if tree.value < 0 else _ATOM
        case "QUANTUM":
            return f"[{tree.value}]".replace("-", "−"), _ATOM
    return "δ" if tree.kind == "DELTA" else typeset_word((), letter), _ATOM

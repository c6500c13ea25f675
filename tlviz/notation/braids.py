"""Braids from text, and as text."""

import re

from tlviz.engine.coxeter.word import Word
from tlviz.engine.errors import InputError
from tlviz.engine.knots.braid import Braid
from tlviz.engine.limits import ENGINE, Limits
from tlviz.notation.containers import untagged
from tlviz.notation.edge_list import LINKS
from tlviz.notation.knots import named_braid
from tlviz.notation.source import Source
from tlviz.notation.spellings import EXAMPLES
from tlviz.notation.tree import SIDE_BY_SIDE, Tree, folded, parts, unbracketed
from tlviz.notation.writer import subscripted

_ADVICE = "Write a braid as [1, -2, 1, -2] or as σ1 σ2^-1, or name a knot, such as 4_1."
_SIGMA = re.compile(r"[σs]|\\sigma|\\\w+ ?\{ *(?:[σs]|\\sigma)")


def read_braid(text: str, strands: int | None = None, limits: Limits = ENGINE) -> Braid:
    """
    >>> read_braid("{3, {1,-2,1,-2}}") == read_braid("(σ1 σ2^-1)^2") == read_braid("1 -2 1 -2")
    True
    """
    source = untagged(text, "braid", limits)._replace(is_braid=True)
    limits.expression.check(len(source.text))
    if source.remarks:
        raise InputError("This JSON has fields that tlviz jones does not write. Remove them.")
    if not source.text.strip():
        raise InputError(f"There is nothing to read. {_ADVICE}")
    if named := named_braid(source.text):
        word, own = named.word, None
    elif re.fullmatch(r"\s*(?:[0-9]+[an]?_[0-9]+|[KL][0-9]+[an][0-9]+\S*)\s*", source.text):
        raise InputError("Only the knots to 7_7 and a few links have names here. Give its braid.")
    else:
        word, own = _word(source)
    least, braid = (
        Braid.checked(word, k, limits) for k in (own, own if strands is None else strands)
    )
    if braid.strands < least.strands:
        raise InputError(
            f"This braid has {least.strands} strands, so it does not fit on {strands}."
        )
    return braid


def _word(source: Source) -> tuple[Word, int | None]:
    """The crossings, and the strands if the text gives them."""
    from tlviz.notation.grammar import parse  # which most pages start without

    try:
        source, tree = parse(source)
    except InputError as error:
        raise type(error)(str(error).replace(EXAMPLES, _ADVICE)) from None
    sizes = {source.strands, *(part.value for part in parts(tree) if part.kind == "IDENTITY")}
    inside = unbracketed(tree)[0]
    match inside.children:
        case (size, rest) if inside.value == "," and size.kind == "NUMBER" and rest.kind == "nodes":
            sizes.add(size.value)
            tree = rest
    if {"LETTERS", "NUMBER"} <= {part.kind for part in parts(tree)}:
        raise InputError(f"This is not a braid: it has both letters and numbers. {_ADVICE}")
    if len(sizes := sizes - {None}) > 1:
        raise InputError("This gives two numbers of strands. Give only one.")
    return folded(tree, lambda part, words: _letters(source, part, words)), next(iter(sizes), None)


def _letters(source: Source, tree: Tree, words: list[Word]) -> Word:
    crossings = source.limits.crossings
    match tree.kind:
        case "LETTERS" if not _SIGMA.match(source.text, tree.place):
            raise source.error(tree.place, f"a crossing is written with σ or s. {_ADVICE}")
        case "LETTERS":
            return tuple(tree.value)
        case "IDENTITY":
            return ()
        case "power" if tree.children[0].kind != "NUMBER":
            crossings.check(len(words[0]) * abs(tree.value))
            word = words[0] if tree.value > 0 else tuple(-letter for letter in words[0][::-1])
            return word * abs(int(tree.value)) if word else ()
        case "list" if any(len({*word}) > 1 for word in words):
            raise source.several(tree.children[1].place, "braids")
        case "product" | "group" | "list" if all(c.kind != "NUMBER" for c in tree.children):
            crossings.check(sum(map(len, words)))
            return tuple(letter for word in words for letter in word)
        case "NUMBER" | "nodes":
            return _numbers(source, unbracketed(tree)[0])
    raise source.error(tree.place, f"this is not a braid. {_ADVICE}")


def _numbers(source: Source, tree: Tree) -> Word:
    if tree.kind == "NUMBER":
        return (tree.value,)
    if tree.value == SIDE_BY_SIDE or tree.value in LINKS or tree.kind != "nodes":
        raise source.error(tree.place, f"this is not a braid. {_ADVICE}")
    if odd := next((part for part in tree.children if part.kind != "NUMBER"), None):
        raise source.error(odd.place, f"this is not one crossing of one braid. {_ADVICE}")
    return tuple(part.value for part in tree.children)


def braid_text(braid: Braid) -> str:
    """It says the strands only if the crossings do not.

    >>> braid_text(Braid((1, -2), 3)), braid_text(Braid((1, -2), 4))
    ('[1,-2]', '{4, {1,-2}}')
    """
    letters = ",".join(map(str, braid.word))
    is_snug = braid == Braid.checked(braid.word)
    return f"[{letters}]" if is_snug else f"{{{braid.strands}, {{{letters}}}}}"


def crossing_text(letter: int) -> str:
    return subscripted("σ", abs(letter)) + "⁻¹" * (letter < 0)


def typeset_braid(braid: Braid) -> str:
    return "".join(map(crossing_text, braid.word)) or "1"


def resolved_text(braid: Braid) -> str:
    """
    >>> resolved_text(Braid((1, -2), 3))
    '(A + A⁻¹d₁) (A⁻¹ + Ad₂)'
    """
    forms = (("(A + A⁻¹{})" if i > 0 else "(A⁻¹ + A{})", abs(i)) for i in braid.word)
    return " ".join(form.format(subscripted("d", i)) for form, i in forms) or "1"

"""Braids from text, and as text."""

import re

from tlviz.engine.coxeter.word import Word
from tlviz.engine.errors import InputError
from tlviz.engine.knots.braid import Braid
from tlviz.engine.limits import ENGINE, Limits
from tlviz.notation import tree as ast
from tlviz.notation.containers import unwrap_tagged
from tlviz.notation.knots import named_braid
from tlviz.notation.source import Source
from tlviz.notation.spellings import EXAMPLES
from tlviz.notation.tree import LINKS, SIDE_BY_SIDE, Tree, fold, punctuation, unbracketed, walk
from tlviz.notation.writer import subscripted

_ADVICE = "Write a braid as [1, -2, 1, -2] or as σ1 σ2^-1, or name a knot, such as 4_1."
_SIGMA = re.compile(r"[σs]|\\sigma|\\\w+ ?\{ *(?:[σs]|\\sigma)")


def read_braid(text: str, strands: int | None = None, limits: Limits = ENGINE) -> Braid:
    """
    >>> read_braid("{3, {1,-2,1,-2}}") == read_braid("(σ1 σ2^-1)^2") == read_braid("1 -2 1 -2")
    True
    """
    source = unwrap_tagged(text, "braid", limits)._replace(is_braid=True)
    limits.expression.check(len(source.text))
    if source.remarks:
        raise InputError("This JSON has fields that tlviz jones does not write. Remove them.")
    if not source.text.strip():
        raise InputError(f"There is nothing to read. {_ADVICE}")
    if named := named_braid(source.text):
        word, declared = named.word, None
    elif re.fullmatch(r"\s*(?:[0-9]+[an]?_[0-9]+|[KL][0-9]+[an][0-9]+\S*)\s*", source.text):
        raise InputError("Only the knots to 7_7 and a few links have names here. Give its braid.")
    else:
        word, declared = _word(source)
    least = Braid.checked(word, declared, limits)
    braid = least if strands is None else Braid.checked(word, strands, limits)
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
    sizes = {source.strands, *(part.value for part in walk(tree) if isinstance(part, ast.Identity))}
    inside = unbracketed(tree)[0]
    match inside.children:
        case ast.Number(size), ast.Numerals() as rest if punctuation(inside) == ",":  # {3, {1, 2}}
            sizes.add(size)
            tree = rest
    if {ast.Letters, ast.Number} <= {type(part) for part in walk(tree)}:
        raise InputError(f"This is not a braid: it has both letters and numbers. {_ADVICE}")
    sizes.discard(None)
    if len(sizes) > 1:
        raise InputError("This gives two numbers of strands. Give only one.")
    return fold(tree, lambda part, words: _letters(source, part, words)), next(iter(sizes), None)


def _letters(source: Source, tree: Tree, words: list[Word]) -> Word:
    crossings = source.limits.crossings
    has_number = any(isinstance(child, ast.Number) for child in tree.children)
    match tree:
        case ast.Letters() if not _SIGMA.match(source.text, tree.place):
            raise source.error(tree.place, f"a crossing is written with σ or s. {_ADVICE}")
        case ast.Letters(word):
            return word
        case ast.Identity():
            return ()
        case ast.Power(exponent) if not has_number:
            crossings.check(len(words[0]) * abs(exponent))
            word = words[0] if exponent > 0 else tuple(-letter for letter in words[0][::-1])
            return word * abs(exponent) if word else ()
        case ast.List() if any(len({*word}) > 1 for word in words):
            raise source.several(tree.children[1].place, "braids")
        case ast.Product() | ast.Group() | ast.List() if not has_number:
            crossings.check(sum(map(len, words)))
            return tuple(letter for word in words for letter in word)
        case ast.Number() | ast.Numerals():
            return _numbers(source, unbracketed(tree)[0])
    raise source.error(tree.place, f"this is not a braid. {_ADVICE}")


def _numbers(source: Source, tree: Tree) -> Word:
    if isinstance(tree, ast.Number):
        return (tree.value,)
    if not isinstance(tree, ast.Numerals) or tree.value in (SIDE_BY_SIDE, *LINKS):
        raise source.error(tree.place, f"this is not a braid. {_ADVICE}")
    crossings = []
    for part in tree.children:
        if not isinstance(part, ast.Number):
            raise source.error(part.place, f"this is not one crossing of one braid. {_ADVICE}")
        crossings.append(part.value)
    return tuple(crossings)


def braid_text(braid: Braid) -> str:
    """The crossings, with the number of strands if that is more than they need.

    >>> braid_text(Braid((1, -2), 3)), braid_text(Braid((1, -2), 4))
    ('[1,-2]', '{4, {1,-2}}')
    """
    letters = ",".join(map(str, braid.word))
    has_fewest_strands = braid == Braid.checked(braid.word)
    return f"[{letters}]" if has_fewest_strands else f"{{{braid.strands}, {{{letters}}}}}"


def crossing_text(letter: int) -> str:
    return subscripted("σ", abs(letter)) + ("⁻¹" if letter < 0 else "")


def typeset_braid(braid: Braid) -> str:
    return "".join(map(crossing_text, braid.word)) or "1"


def resolved_text(braid: Braid) -> str:
    """
    >>> resolved_text(Braid((1, -2), 3))
    '(A + A⁻¹d₁) (A⁻¹ + Ad₂)'
    """
    forms = (("(A + A⁻¹{})" if i > 0 else "(A⁻¹ + A{})", abs(i)) for i in braid.word)
    return " ".join(form.format(subscripted("d", i)) for form, i in forms) or "1"

"""The reader's own letter for the generators.

Everything is made with d, so that no link, cache or stored text depends on the letter. These
functions change what is about to be shown. A d that has no number or subscript is a diagram's name.
"""

import re

LETTERS = ("d", "e", "U", "E", "h")  # the reader takes each of them back
_TYPESET = re.compile("(?<![a-z])d(?=[₀-₉])")
_TYPED = re.compile(r"“[^”]*”|\Ad[0-9]+:|(?<![A-Za-z\\])(d)(?=_?\{?[0-9])")
# A d whose subscript is markup, in HTML and in MathML.
_MARKED_UP = re.compile(
    r'(?<![a-z])d(?=<sub>|<span class="scripts">)|(?:(?<=<msub><mi>)|(?<=<msubsup><mi>))d(?=</mi>)'
)
_AS_IT_IS = ("<textarea", "<metadata", "<style", "<script")


def in_typeset(text: str, letter: str) -> str:
    """
    >>> in_typeset("d = δd₁d₂ ⊗ id₁", "e")
    'd = δe₁e₂ ⊗ id₁'
    """
    return _TYPESET.sub(letter, text)


def in_typed(text: str, letter: str) -> str:
    """In a text that may have our notation as it is typed. A quotation is the user's, and stays.

    >>> in_typed("“d9” is too large. Try d1d2 - id2.", "U")
    '“d9” is too large. Try U1U2 - id2.'
    """
    return _TYPED.sub(lambda found: letter if found[1] else found[0], in_typeset(text, letter))


def in_latex(text: str, letter: str) -> str:
    return re.sub("(?<![a-z])d(?=_)", letter, text)


def in_html(html: str, letter: str) -> str:
    """In what a person sees or hears. Links, and the data of controls, stay as they are."""

    def element(found: re.Match[str]) -> str:
        tag, text = found[1], found[2]
        if tag.startswith(_AS_IT_IS) or 'translate="no"' in tag:
            return found[0]
        is_typed = tag.startswith(("<code", "<option")) or "data-typed" in tag
        tag = re.sub(r' (?:title|aria-label|placeholder)="[^"]*"', attribute, tag)
        if tag.startswith('<input name="text"'):
            tag = re.sub(r' value="[^"]*"', field, tag)
        return tag + (in_typed if is_typed else in_typeset)(text, letter)

    def attribute(found: re.Match[str]) -> str:
        return in_typed(found[0], letter)

    def field(found: re.Match[str]) -> str:
        # In type A, d0 is the identity and e0 is nothing.
        is_fixed = ":" not in found[0] and re.search(r"d_?\{?[0₀]", found[0])
        return found[0] if is_fixed else attribute(found)

    return re.sub("(<[^>]*>)([^<]*)", element, _MARKED_UP.sub(letter, html))

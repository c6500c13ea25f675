"""The reader's own letter for the generators.

Everything is made with d, so that no link, cache or stored text depends on the letter. These
functions change what is about to be shown. A d that has no number or subscript is a diagram's name.
"""

import re

LETTERS = ("d", "e", "U", "E", "h")  # the reader takes each of them back
_KEPT = r'“[^”]*”|(?<!&)#\S*|(?<![^"])d[0-9]+:'  # a user's words, an address, and the type d4:
_TYPESET = r"(?<![a-z])d(?=[₀-₉])"  # d₁, but not id₁
_TYPED = r"(?<![A-Za-z\\])d(?=_?\{?[0-9])"  # d1, d_1 or d_{1}
_GENERATOR = re.compile(f"{_KEPT}|({_TYPESET}|{_TYPED})")
# A d whose subscript is markup, in HTML and in MathML.
_MARKED_UP = re.compile(
    r'(?<![a-z])d(?=<sub>|<span class="scripts">)|(?:(?<=<msub><mi>)|(?<=<msubsup><mi>))d(?=</mi>)'
)
_AS_IT_IS = ("<textarea", "<style")


def in_text(text: str, letter: str) -> str:
    """
    >>> in_text("“d9” is too large. Try d1d2 - id2, or d = δd₁ ⊗ id₁.", "U")
    '“d9” is too large. Try U1U2 - id2, or d = δU₁ ⊗ id₁.'
    """
    if letter == "d":
        return text
    return _GENERATOR.sub(lambda found: letter if found[1] else found[0], text)


def in_latex(text: str, letter: str) -> str:
    return re.sub("(?<![a-z])d(?=_)", letter, text)


def in_html(html: str, letter: str) -> str:
    """In what a person sees or hears. Links, and the data of controls, stay as they are."""

    def element(found: re.Match[str]) -> str:
        tag, text = found[1], found[2]
        if tag.startswith(_AS_IT_IS) or 'translate="no"' in tag:
            return found[0]
        tag = re.sub(r' (?:title|aria-label|placeholder)="[^"]*"', attribute, tag)
        if tag.startswith('<input name="text"'):
            tag = re.sub(r' value="[^"]*"', field, tag)
        return tag + in_text(text, letter)

    def attribute(found: re.Match[str]) -> str:
        return in_text(found[0], letter)

    def field(found: re.Match[str]) -> str:
        has_identity = ":" not in found[0] and re.search(r"d_?\{?[0₀]", found[0])  # which e0 is not
        return found[0] if has_identity else attribute(found)

    return re.sub("(<[^>]*>)([^<]*)", element, _MARKED_UP.sub(letter, html))

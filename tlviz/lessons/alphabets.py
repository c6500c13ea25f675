"""Bold, script and other alphabets. Browsers ignore mathvariant, and want Unicode's own letters."""

import re
from contextlib import suppress
from unicodedata import decomposition, lookup, name

# For words, and for signs that Unicode has in no other alphabet.
_CSS = {
    "bold": "font-weight:bold",
    "italic": "font-style:italic",
    "monospace": "font-family:monospace",
    "sans-serif": "font-family:sans-serif",
}


def styled(text: str, variant: str, is_prose: bool) -> tuple[str, list[str]]:
    """The text in a mathvariant, with any CSS that it needs.

    >>> styled("x2δ", "bold", is_prose=False), styled("+", "bold", is_prose=False)
    (('𝐱𝟐𝛅', []), ('+', ['font-weight:bold']))
    """
    css = [declaration for part, declaration in _CSS.items() if part in variant]
    if css and is_prose:
        return text, css
    if variant == "italic" and text.isascii() and text.isalpha():  # as our font has them already
        return text, []
    letters = {letter: _letter(letter, variant.upper()) for letter in set(text)}
    is_whole = all(letters.values())
    return "".join(letters[letter] or letter for letter in text), [] if is_whole else css


def _letter(letter: str, variant: str) -> str | None:
    if (parts := decomposition(letter).split())[:1] == ["<font>"]:
        letter = chr(int(parts[1], 16))
    plain = re.sub("LATIN |GREEK |LUNATE |LETTER ", "", name(letter, ""))
    style = variant.replace("-ITALIC", "" if letter.isdigit() else " ITALIC")
    # A few, such as ℂ and ℜ, were in Unicode before the others, and have other names.
    for prefix in f"MATHEMATICAL {style}", style.replace("FRAKTUR", "BLACK-LETTER"):
        with suppress(KeyError):
            return lookup(f"{prefix} {plain}")
    return None

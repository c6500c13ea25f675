"""A user's text, tidied into a few plain symbols.

Every replacement keeps the length of what it replaces, so a place in the tidy text is the same
place in the original, and a message can point at it.
"""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, replace

from tlviz.engine.errors import InputError
from tlviz.engine.limits import Limits

SUBSCRIPTS, SUPERSCRIPTS = "₀₁₂₃₄₅₆₇₈₉", "⁰¹²³⁴⁵⁶⁷⁸⁹"
_DIGITS = str.maketrans(SUBSCRIPTS + SUPERSCRIPTS, "0123456789" * 2)

_LOOKALIKES = {
    "'": "′’‘‛ʼʹˊ´\N{COMBINING MACRON}\N{COMBINING OVERLINE}",
    "-": "−⁃─➖",
    "~": "→←↔⟶⟷↦⟼⇒⇔⇄⇆➔➜➝➞➡∼",
    "*": "·⋅∙•×∗∘✕",
    '"': "“”„«»",
    "<": "⟨",
    ">": "⟩",
    "\n": "\x85\u2028\u2029",
    " ": "\N{VARIATION SELECTOR-16}",
}
_PLAIN = {odd: plain for plain, odds in _LOOKALIKES.items() for odd in odds}

_HIDDEN = re.compile(r"(?<=\d)[\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]+(?=\d)")

# What a spreadsheet writes in a broken cell is no comment: the row would vanish unnoticed.
COMMENT = r"#(?!N/A|NAME\?|[A-Z/0]{3,6}!)"
# As NumPy and spreadsheets write 12: 1.20E+01.
_SCIENTIFIC = re.compile(r"(?<![\w.])([1-9])(?:\.([0-9]{1,30}))?[eE]\+0{1,2}([0-5])\b")

_SIZE = re.compile(r"(?i)\s*(?:k *=|strands *[:=,]?) *([1-9][0-9]{0,8}) *[,;:\r\n](?=\s*\S)")

_END = r"(?![A-Za-z])"
_SCRIPT = r"(?:[0-9]++|\{ *[0-9]+ *\})"
_SAGE_ALGEBRA = r"TemperleyLieb(?:Algebra|Diagrams)\( *(\d{1,9})(?:[^()]|\([^()]{0,99}\)){0,99}\)"

# Each rule is a hint, a pattern and its replacement. A text without the hint skips the pattern.
_RULES = (
    ("\r", r"\r\n?", "\n"),
    ("#", rf"{COMMENT}.*", ""),
    ("```", r"\A\s*```[a-z]{0,20}|```(?=\s{0,99}\Z)", ""),  # the fence around pasted code
    ("`", r"\A\s*`([^`]*)`(?=\s{0,99}\Z)", r" \1"),
    ("`", r"`", "'"),
    ("'", r"'([A-Za-z]_?[0-9]{1,9})'", r" \1"),  # a Python list of names
    ("int", r"\b(?:np|numpy)\.int[0-9]{1,2}\((-?[0-9]{1,9})\)", r"\1"),
    ("\x1a", r"\x1a", ""),  # the end of a DOS file
    ("%", r"(?m)^[ \t]*%.*|(?<=[}$])[ \t]{0,9}%.*|%$", ""),
    # Prompts, and the name on the left of a definition.
    (":", r"\A\s*(?:sage:|(?:In|Out) ?\[\d+\]:)", ""),
    (">", r"\A\s*(?:gap>|>>>)|(?m:^> )", ""),
    ("=", r'(?i)\A\s*"?sep=.', ""),
    # LaTeX.
    ("\\", r"\\(?:begin|end)\{(?:equation|align|displaymath|math|gather)\*?\}", ""),
    ("\\", r"\\(?:text)?color\{[\w!]{1,40}\}", ""),
    ("\\", r"\\(?:math|text|operator)(?:rm|sf|it|bf|tt|name)?\{([^{}]{0,40})\}", r"\1"),
    ("\\", r"\\(?:overline|bar) ?(?:\{ *(\d+) *\}|(\d))", r"\1\2'"),
    ("\\", rf"\^ ?\{{ ?\\prime ?\}}|(?:\^ ?)?\\prime{_END}", "'"),
    ("^", r"\^\{'\}|\^'", "'"),
    ("\\", rf"\\(?:cdot|times|ast|circ){_END}", "*"),
    ("\\", rf"\\(?:to|sim|(?:long)?(?:mapsto|(?:left)?rightarrow)){_END}", "~"),
    ("\\", rf"\\sigma{_END}", "s"),
    ("\\", r"\\l(?:brace)|\\\{", "{"),
    ("\\", r"\\r(?:brace)|\\\}", "}"),
    ("\\", rf"\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle){_END}|\\[\\,;:! ()\[\]]", ""),
    ("elta", r"\\?delta", "δ"),
    ("$", r"\$", ""),
    ("&", r"&", ""),
    ("=", r"\A\s*\\?[A-Za-z]\w{0,30}(?:\{\w\})?'? *:?=(?!>)", ""),
    # A power may come before its subscript, since d^2_1 is typeset just as d_1^2 is.
    ("^", rf"(?<=[^\W\d_]) {{0,9}}(\^{_SCRIPT})(_{_SCRIPT})(?![0-9])", r"\2\1"),
    # The monomial b_w is the product along w.
    ("b", r"(?<![A-Za-z])b_?(?=\{? ?(?:s[_0-9₀-₉]|e\b))", ""),
    # What SageMath, GAP, libsemigroups and Python put around a list of edges.
    ("Temp", _SAGE_ALGEBRA, ""),
    (
        "(",
        r"\b(?:tlviz\.|np\.)?(?:Diagram|Bipartition|TemperleyLiebDiagram|SetPartition"
        r"|PerfectMatching|Heap|factor|frozenset|array)(?= *\()",
        "",
    ),
    ("<", r"<(?:bipartition|block bijection):", "["),
    *((name, rf"(?<![A-Za-z]){name}(?=\{{ *\{{|\( *[\[{{])", "") for name in ("TL", "T", "P", "B")),
    (">", r"<?(?:-{1,3}|=)>", "~"),
    ("<", r"<", "["),
    (">", r">", "]"),
    ("*", r"\*\*", "^"),
    ('"', r'"', ""),
    # A spreadsheet's 3.0, and the punctuation after a formula.
    (".", r"(?<=\d)\.0{1,2}(?![\d.])", ""),
    (".", r"\.(?=\s{0,99}\Z)", ""),
)


@dataclass(frozen=True, slots=True)
class Source:
    original: str
    text: str
    limits: Limits
    strands: int | None  # the size asked for, or else one that the text declares

    @staticmethod
    def of(original: str, strands: int | None, limits: Limits) -> Source:
        limits.characters.check(len(original))
        text = original
        if not text.isascii():
            text = text.translate({ord(c): _plain(c) for c in set(text) if not c.isascii()})
        if "+" in text:
            text = _SCIENTIFIC.sub(_written_out, text)
        if size := _SIZE.match(text):
            text, strands = " " * size.end() + text[size.end() :], strands or int(size[1])
        for hint, pattern, replacement in _RULES:
            if hint in text:
                if pattern is _SAGE_ALGEBRA and strands is None:
                    strands = next((int(k) for k in re.findall(pattern, text)), None)
                text = _overwritten(text, pattern, replacement)
        if strands is not None:
            limits.strands.check(strands)
        source = Source(original, text, limits, strands)
        source.check_brackets()
        source.check_ambiguities()
        return source

    def blanked(self, end: int) -> Source:
        """The source with nothing before `end`."""
        return replace(self, text=" " * end + self.text[end:])

    def number(self, digits: str) -> int:
        self.limits.digits.check(len(digits))
        return int(digits.translate(_DIGITS))

    def error(self, place: int, message: str) -> InputError:
        """An error that starts by saying where."""
        lines = re.split(r"\r\n|[\r\n]", self.original[:place])
        where = f"character {len(lines[-1]) + 1}"
        if len(lines) > 1 or "\n" in self.text.strip():
            where = f"line {len(lines)}, {where}"
        return InputError(f"At {where}: {message}")

    def unreadable(self, place: int, advice: str) -> InputError:
        """An error that quotes the word or symbol at a place."""
        found = re.compile(r"\\?[^\W\d_]{1,24}|.", re.DOTALL).match(self.original, place)
        if not found:
            return self.error(place, f"the text stops too soon. {advice}")
        shown = f"“{found[0]}”" if found[0].isprintable() else f"U+{ord(found[0][0]):04X}"
        return self.error(place, f"{shown} cannot be read here. {advice}")

    def check_ambiguities(self) -> None:
        if not self.original.isascii() and (hidden := _HIDDEN.search(self.original)):
            raise self.unreadable(hidden.start(), "It is invisible, and splits a number.")
        if dots := re.search(r"\. ?\.|\* ?\*", self.text):
            raise self.error(dots.start(), "dots leave letters out. Write them all.")
        if re.match(r"\s*(?:n *= *[0-9]+ *[,;:\r\n]\s*\S|S_?[0-9]+ *[:\r\n]\s*s)", self.original):
            raise self.error(0, "this could be a size or a letter. Give a size as k = 5.")

    def check_brackets(self) -> None:
        opened: list[re.Match[str]] = []
        for bracket in re.finditer(r"[][(){}]", self.text):
            if bracket[0] in "([{":
                opened.append(bracket)
                self.limits.nesting.check(len(opened))
            elif not opened or opened.pop()[0] + bracket[0] not in ("()", "[]", "{}"):
                raise self.error(bracket.start(), "this bracket has no partner before it.")
        if opened:
            raise self.error(opened[-1].start(), "this bracket is never closed.")


def _plain(character: str) -> str:
    """The plain character that this one stands for, or else itself."""
    if character in SUBSCRIPTS + SUPERSCRIPTS:
        return character
    if character.isdecimal():
        return str(unicodedata.decimal(character))
    kind = {"Pd": "-", "Zs": " ", "Cf": " "}.get(unicodedata.category(character))
    folded = unicodedata.normalize("NFKC", character)
    return _PLAIN.get(character) or kind or (folded if len(folded) == 1 else character)


def _written_out(number: re.Match[str]) -> str:
    first, rest, power = number[1], number[2] or "", int(number[3])
    whole = first + rest[:power].ljust(power, "0")
    is_exact = len(whole) <= len(number[0]) and not rest[power:].strip("0")
    return whole.ljust(len(number[0])) if is_exact else number[0]


def _overwritten(text: str, pattern: str, replacement: str) -> str:
    return re.sub(pattern, lambda match: match.expand(replacement).ljust(len(match[0])), text)

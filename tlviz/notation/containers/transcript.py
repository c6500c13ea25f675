"""A session pasted from SageMath, GAP, Magma, Python or IPython."""

import re
from dataclasses import dataclass, field

from tlviz.notation.source import Source, Span
from tlviz.notation.tokens import is_spelt

_LINE = re.compile(
    r"[ \t]*+(?:(?P<command>sage:|gap>|magma>|>>>|In ?\[[0-9 ]*\]:?=?)"
    r"|(?P<answer>Out ?\[[0-9]*\][:=])"
    r"|(?P<more>\.{3,4}:|\.{3}(?= ))|(?P<either>>(?= |$)))?(?P<text>.*)",
    re.MULTILINE,
)
# An answer such as [3, 1, 4, 2] or 14 does not say whether it is a word.
_BARE = r"[(\[]?[0-9,\s]*+[)\]]?"
_GIVES_A_WORD = r"reduced_word|ReducedWord|\.word|Eltseq|Factori[sz]ation"
# A field of one line may have joined SageMath's answer to its command.
_RUN_TOGETHER = r"(?:[)\]}] *+|\w ++)(?=T\{\{)"


@dataclass
class _Entry:
    """A command or an answer, which may run over several lines."""

    is_answer: bool
    spans: list[Span] = field(default_factory=list)
    last: str = ""
    depth: int = 0

    def add(self, line: re.Match[str]) -> None:
        self.spans.append(line.span("text"))
        self.last = line["text"].rstrip()
        self.depth += sum(map(self.last.count, "([{")) - sum(map(self.last.count, ")]}"))

    def goes_on(self, line: re.Match[str]) -> bool:
        if line["command"] or line["answer"]:
            return False
        if line["either"]:  # Magma's prompt, GAP's for a further line, or a quoted message
            return not self.is_answer and not self.last.endswith(";")
        is_open = self.depth > 0 or self.last.endswith((*"+-*^,=",))
        is_joined = re.match(r"[+*^]|- ", line["text"])
        return bool(line["more"] or self.is_answer or is_open or is_joined)

    def text(self, source: Source) -> str:
        return "".join("".join(source.text[start:end].split()) for start, end in self.spans)


def in_transcript(source: Source) -> Source:
    """The one answer, or else the one command."""
    entries = _entries(source)
    if not entries or (entries[0].is_answer and not re.match(r"\s*+Out", source.text)):
        return source
    *earlier, last = entries
    # An answer that only describes something, such as a monoid, is no candidate.
    answers = [
        e for e in earlier if e.is_answer and all(is_spelt(source.text, *s) for s in e.spans)
    ]
    place = last.spans[0][0]
    if answers or (earlier and not last.is_answer):
        raise source.several(place, "commands or answers")
    if not earlier:
        inner = source.only(last.spans)
        if not last.is_answer and (echo := re.search(_RUN_TOGETHER, inner.text)):
            raise source.several(echo.end(), "commands or answers")
        return inner
    command, answer = earlier[-1].text(source), last.text(source)
    if not re.fullmatch(_BARE, answer) or re.search(_GIVES_A_WORD, command):
        return source.only(last.spans, f"It is the answer on line {source.line(place)}.")
    if answer in command and not earlier[1:]:
        return source.only(earlier[0].spans)
    raise source.error(
        place,
        "this answer could be a word, a permutation or a count. "
        "Give a word on its own, or a permutation as in Permutation([3, 1, 4, 2]).",
    )


def _entries(source: Source) -> list[_Entry]:
    entries: list[_Entry] = []
    for line in _LINE.finditer(source.text):
        if not re.match(r"\s*+(?:#|\Z)", line["text"]):
            if not (entries and entries[-1].goes_on(line)):
                entries.append(_Entry(is_answer=not (line["command"] or line["either"])))
            entries[-1].add(line)
    return entries

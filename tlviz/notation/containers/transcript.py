"""A session pasted from SageMath, GAP, Magma, Python or IPython."""

import re
from dataclasses import dataclass, field

from tlviz.notation.source import Source, Span
from tlviz.notation.tokens import can_tokenize

_LINE = re.compile(
    r"[ \t]*+(?:(?P<command>sage:|gap>|magma>|>>>|In ?\[[0-9 ]*\]:?=?)"
    r"|(?P<answer>Out ?\[[0-9]*\][:=])"
    r"|(?P<more>\.{3,4}:|\.{3}(?= ))|(?P<either>>(?= |$)))?(?P<text>.*)",
    re.MULTILINE,
)
# An answer such as [3, 1, 4, 2], 14 or (s1, s2) does not say whether it is a word.
_AMBIGUOUS = r"""(?!0\Z)[(\[{'"]*+(?:[0-9,]*+|[a-z][0-9]+(?:,[a-z][0-9]+)++)[)\]}'",]*+"""
_GIVES_A_WORD = r"(?:\.reduced_word\(\)|\.word)\Z|\A(?:ReducedWord|Factori[sz]ation)\("
# Pasting into a one-line field may join SageMath's answer to its command.
_RUN_TOGETHER = r"(?:\w[(\[][^\n]{0,9999}?|[\w}] ++)(?=T\{\{)"


@dataclass
class _Entry:
    """A command or an answer, which may run over several lines."""

    is_answer: bool
    spans: list[Span] = field(default_factory=list)
    last: str = ""  # its last line
    depth: int = 0  # brackets still open

    def add(self, line: re.Match[str]) -> None:
        self.spans.append(line.span("text"))
        self.last = line["text"].rstrip()
        self.depth += sum(map(self.last.count, "([{")) - sum(map(self.last.count, ")]}"))

    def continues_with(self, line: re.Match[str]) -> bool:
        if line["command"] or line["answer"]:
            return False
        if line["either"]:  # Magma's prompt, GAP's for a further line, or a quoted message
            return not self.is_answer and not self.last.endswith(";")
        is_open = self.depth > 0 or self.last.endswith((*"+-*^,=",))
        return bool(line["more"] or self.is_answer or is_open)

    @property
    def place(self) -> int:
        return self.spans[0][0]

    def can_tokenize(self, source: Source) -> bool:
        return all(can_tokenize(source.text, *span) for span in self.spans)

    def text(self, source: Source) -> str:
        return "".join("".join(source.text[start:end].split()) for start, end in self.spans)


def from_transcript(source: Source) -> Source:
    """The one answer, or else the one command."""
    if not (entries := _entries(source)):
        return source
    *earlier, last = entries
    # Ignore earlier answers that are prose, such as the description of a monoid.
    earlier = [entry for entry in earlier if not entry.is_answer or entry.can_tokenize(source)]
    if earlier and last.text(source) in ("True", "False", "true", "false"):
        *earlier, last = earlier
    if any(entry.is_answer or not last.is_answer for entry in earlier):
        raise source.several(last.place, "commands or answers")
    answer = last.text(source)
    command = earlier[-1].text(source) if earlier else ""
    if command and re.fullmatch(_AMBIGUOUS, answer) and not re.search(_GIVES_A_WORD, command):
        if len(earlier) > 1 or not re.search(rf"[a-z]\(\W?{re.escape(answer)}\W?\);*\Z", command):
            raise source.error(
                last.place,
                "this answer could be a word, a permutation, a list or a count. "
                "Give a word on its own, or a permutation as in Permutation([3, 1, 4, 2]).",
            )
        last = earlier[0]  # the answer only echoes its argument
    what = "answer" if last.is_answer else "command"
    remark = f"It is the {what} on line {source.line(last.place)}." if len(entries) > 1 else ""
    inner = source.keep_only(last.spans, remark)
    if not last.is_answer and (echo := re.search(_RUN_TOGETHER, inner.text)):
        raise source.several(echo.end(), "commands or answers")
    return inner


def _entries(source: Source) -> list[_Entry]:
    entries: list[_Entry] = []
    for line in _LINE.finditer(source.text):
        if not re.match(r"\s*+(?:#|\Z)", line["text"]):
            if not (entries and entries[-1].continues_with(line)):
                # A line that starts with an operator may be more of the command, not its answer.
                is_typed = (
                    line["command"] or line["either"] or re.match(r"[+*^]|- ", line[0].lstrip())
                )
                entries.append(_Entry(is_answer=not is_typed))
            entries[-1].add(line)
    return entries

"""Words in the generators, whether they stand for s_i, b_i or d_i."""

Word = tuple[int, ...]
Rows = tuple[Word, ...]  # of a heap, from the top

BAR = -1  # the generator 1̄


def letter_name(s: int) -> str:
    return "1\N{COMBINING MACRON}" if s == BAR else str(s)

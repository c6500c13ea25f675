"""The list of an element's reduced words, by pages and as files, for Words and Factor."""

from collections.abc import Iterator
from itertools import islice

from tlviz.engine.cache import sized_cache
from tlviz.engine.coxeter.dictionary_order import steps_a_letter, words_from
from tlviz.engine.coxeter.group import group_element
from tlviz.engine.coxeter.unranking import word_at
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.limits import LISTED_WORDS, PAGE, LimitError
from tlviz.notation.writer import word_text
from tlviz.render.spreadsheet import Row
from tlviz.ui.fields import LAST_PAGE
from tlviz.ui.pager import Pager
from tlviz.ui.view import View

PAGE_WORDS = 20
PAGE_LETTERS = 1_000  # unless one word has more
FILE_STEPS = 10_000_000  # if no word shared its first letter with the one before
FIRST_WORDS = 10**9  # which are listed if the others cannot be counted, or their pages numbered
NOUNS = {"s": "reduced word", "d": "reduced factorization"}


@sized_cache(16)  # each page of the list is a request of its own
def _word_count(reduced: Word, type: CoxeterType) -> int | None:
    return group_element(reduced, type.graph).word_count(PAGE)


class WordList:
    """One page of the list, and the part of the list around it that fits in a file.

    `count` is the length of the whole list, if that is known. No word is found until it is needed.
    """

    def __init__(self, reduced: Word, type: CoxeterType, page: int, letter: str) -> None:
        self.reduced, self.type, self.letter = reduced, type, letter
        self.count = count = _word_count(reduced, type)
        self.noun = NOUNS[letter]
        total = count if count and count <= LAST_PAGE else FIRST_WORDS
        length = max(len(reduced), 1)
        self.pager = Pager.at(page, total, _rounded(min(PAGE_WORDS, PAGE_LETTERS // length)))
        size = _rounded(FILE_STEPS // ((length + 1) * steps_a_letter(reduced)))
        self.part = Pager(self.pager.places.start // size + 1, total, size)

    def words(self) -> list[Word]:
        """Those of this page, or none if it is past the limit."""
        try:
            return list(self._at(self.pager.places))
        except LimitError:
            return []

    @property
    def title(self) -> str:
        """That of the table to save."""
        title = f"{self.noun.capitalize()}s"
        return f"{title}, part {self.part.number}" if self.part.last > 1 else title

    @property
    def next_part(self) -> int:
        """The page on which it starts. After the last part comes the first."""
        return self.part.number % self.part.last * self.part.size // self.pager.size + 1

    def add_to(self, view: View) -> None:
        view.add_table(self.title, self._rows)

    def _rows(self) -> Iterator[Row]:
        yield "number", "word", "strands"
        places = self.part.places
        for number, word in enumerate(self._at(places), places.start + 1):
            yield number, word_text(word, self.letter, self.type), self.type.strands

    def _at(self, places: range) -> Iterator[Word]:
        try:
            with LISTED_WORDS.on_work():
                first = word_at(places.start, self.reduced, self.type.graph, PAGE)
        except LimitError:
            raise LimitError(
                "Counting the words before this part is past the limit. Save an earlier part."
            ) from None
        return islice(words_from(first, self.type.graph), len(places))


def _rounded(most: int) -> int:
    """Down to 1, 2, 5, 10, 20 and so on. So a file holds whole pages, and starts at a round number.

    >>> _rounded(0), _rounded(49), _rounded(50)
    (1, 20, 50)
    """
    unit: int = 10 ** (len(str(most)) - 1)
    return next((n * unit for n in (5, 2) if n * unit <= most), unit)

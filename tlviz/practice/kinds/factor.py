"""Write a diagram as a reduced product of simple diagrams."""

from collections import Counter
from functools import partial

from tlviz.engine.coxeter.heap import normal_form
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram, word_product
from tlviz.engine.diagrams.factorization import factor, region_arrows
from tlviz.engine.diagrams.family import Family
from tlviz.engine.diagrams.types import check_same_type
from tlviz.engine.errors import InputError, plural, sentences, times
from tlviz.engine.limits import PAGE
from tlviz.notation.expression import Expression
from tlviz.notation.reader import read_diagram
from tlviz.notation.writer import scale_text, subscripted, typeset_word, word_text
from tlviz.practice import pictures
from tlviz.practice.kinds.base import DiagramExercise, Hint, Input, PageLink
from tlviz.practice.marking import Answer, ShownAnswer, Verdict, shown_word
from tlviz.scene.diagrams import proof
from tlviz.scene.diagrams.box import Room
from tlviz.scene.families import pictures_of
from tlviz.scene.shapes import Scene, beside


class FactorExercise(DiagramExercise):
    kind = "factor"
    title = "Factor"
    example = "1-4 2-3 5-3' 1'-2' 4'-5'"
    is_in_mixed_sets = True
    task = "Write this diagram as a reduced product of simple diagrams."
    inputs = (Input("text", "Your factorization", prefix="d =", example="d2 d1 d3"),)

    @classmethod
    def works_in(cls, family: Family) -> bool:
        return True

    @property
    def instructions(self) -> str:
        how = pictures_of(self.type.family).how_to_type_factors
        return f"Type the factors in order, {how}. Any reduced factorization is right."

    def canvas(self, answer: Answer, room: Room) -> Scene:
        return pictures.read_only(self.diagram, room)

    def mark(self, answer: Answer) -> Verdict:
        parsed: list[Expression] = []
        word = self._read_word(answer.text, parsed)
        return self._mark_word(word)._replace(parsed=parsed)

    def shown(self, answer: Answer) -> ShownAnswer:
        word = self._read_word(answer.text, [])
        return shown_word(normal_form(word, self.type.graph), self.type)

    def link_for(self, answer: Answer) -> PageLink:
        """Multiply stacks the factors, and shows what they give instead."""
        return "multiply", {"d": f"{self.type}: {word_text(self._read_word(answer.text, []))}"}

    def _read_word(self, text: str, parsed: list[Expression]) -> Word:
        # An answer need not name its type. In type A, a letter too high gets the message below.
        type, k = None if self.type.family.is_default else self.type, self.strands
        reading = read_diagram(text, type, PAGE, k, parsed) if text else None
        if reading is None or reading.word is None:
            raise InputError("Give a word in the simple diagrams, such as d2 d1 d3.")
        if not reading.diagram.type.family.is_default:
            check_same_type(self.type, reading.diagram.type)
        if (highest := max(reading.word, default=0)) >= k:
            given, last = subscripted("d", highest), subscripted("d", k - 1)
            raise InputError(
                f"There is no {given} on {k} strands. The last simple diagram is {last}."
            )
        return reading.word

    def _mark_word(self, word: Word) -> Verdict:
        diagram, type, k = self.diagram, self.type, self.strands
        product, loops, twos = word_product(word, type)
        right, family_pictures = factor(diagram).word, pictures_of(type.family)
        if product == diagram and len(word) == len(right):
            return Verdict(True, f"${typeset_word(word)}$ is a reduced factorization.")
        columns = "The columns of the diagram", partial(pictures.step, diagram, proof.COLUMNS)
        if product == diagram:
            start = "Your product is this diagram, but it is not reduced: fewer factors will do."
            if loops or twos:
                why = f"it closes {plural(loops, 'loop')}" if loops else "marks merge in it"
                if family_pictures.how_to_count_deltas:
                    why = "your word is not reduced"
                scale = scale_text(loops, twos)
                start = f"Your product is ${scale}$ times the diagram, since {why}."
            extra = self._wrong_count(word) or family_pictures.label_mistake(right, word)
            return Verdict(False, f"{start} {extra}", columns)
        if Diagram.from_word(word[::-1], type=type) == diagram:
            message = "Your word gives this diagram upside down. Which factor goes on top?"
        elif type.family.has_mirror and Diagram.from_word([k - i for i in word], k) == diagram:
            message = "That is the mirror image. Columns are numbered from the left, starting at 1."
        elif message := self._wrong_count(word):
            return Verdict(False, message, columns)
        else:
            message = self._wrong_order(word)
        title = "Your word gives this. Its dashed edges are wrong."
        return Verdict(False, message, (title, partial(pictures.wrong_edges, product, diagram)))

    def _wrong_count(self, word: Word) -> str:
        """The first column in which the word disagrees with Corollary 4.8, if there is one."""
        wanted = Counter(map(abs, self.type.with_cups(factor(self.diagram).word)))
        counts = Counter(map(abs, self.type.with_cups(word)))
        when = pictures_of(self.type.family).when_to_count_crossings
        for i in self.type.columns:
            if counts[i] == wanted[i]:
                continue
            d = _either(self.type.with_cups(self.type.generators_in(i))[::-1])
            column = f"column {i}, between nodes ${i or self.strands}$ and ${i + 1}${when}"
            if wanted[i] == 0:
                return f"Your word has {d}, but no edge crosses {column}."
            yours = f"has {d} {times(counts[i])}" if counts[i] else f"has no {d}"
            return f"Your word {yours}. Count the edges across {column}: each two give one {d}."
        return ""

    def _wrong_order(self, word: Word) -> str:
        """Words with the same letters have the same heap, unless two neighbours differ in order."""

        def only(pair: tuple[int, int], letters: Word) -> list[int]:
            return [letter for letter in letters if letter in pair]

        type, right = self.type, factor(self.diagram).word
        if message := pictures_of(type.family).label_mistake(right, word):
            return message
        pairs = type.graph.bonded_pairs()
        s, t = next(pair for pair in pairs if only(pair, right) != only(pair, word))
        return (
            f"These are the right factors, but ${subscripted('d', s)}$ and ${subscripted('d', t)}$ "
            f"are in the wrong order. Shade columns {abs(s)} and {t}, and draw the arrows between "
            "them."
        )

    def hints(self) -> list[Hint]:
        diagram, found = self.diagram, factor(self.diagram)
        step = partial(pictures.step, diagram)
        family_pictures = pictures_of(self.type.family)

        def hints_for(steps: list[proof.Step]) -> list[Hint]:
            return [Hint(own.caption(found, pictures.ROOM), partial(step, own)) for own in steps]

        hints = hints_for(family_pictures.steps_before_columns(diagram))
        how = "Draw the columns. Going down each one, shade every second region, but not the first."
        i = self.type.family.column((self.type.with_cups(found.word) or found.word)[0])
        d = _either(self.type.with_cups(self.type.generators_in(i)))
        factors = sentences(
            f"Each of these 1-regions is one factor: one in column {i} is {d}.",
            family_pictures.how_to_find_others,
            "What remains is their order.",
        )
        hints += [
            Hint(how, partial(step, proof.COLUMNS)),
            Hint(factors, partial(step, proof.SHADING)),
        ]
        hints += hints_for(family_pictures.steps_after_arrows(diagram))
        if arrows := region_arrows(found):
            if arrow := next((own for own in arrows if all(end.is_shaded for end in own)), None):
                why = family_pictures.reason(diagram, *arrow)
                one = f"{why} It says that the factor of $R$ comes before that of $R′$."
                hints.append(Hint(one, partial(step, proof.SHADING, arrow)))
            every = "These are all the arrows. Write each factor after those that point to it."
            hints.append(Hint(every, partial(step, proof.LABELS)))
        else:
            hints.append(Hint("There are no arrows here, so the factors may come in any order."))
        rows = " · ".join(map(typeset_word, found.rows))
        solution = f"Read the rows of the heap from the top: $d = {rows}$."
        if self.type.family.has_theorem:
            solution += (
                f" This is reduced, since edges cross columns {2 * len(found.word)} times, "
                "and a factor supplies only two crossings."
            )
        solution += " Any word that commutations make from this one is right too."
        heap = partial(pictures.heap, found.word, self.type, "d", pictures.ROOM._replace(width=260))
        return [*hints, Hint(solution, lambda: beside([step(proof.EVERYTHING), heap()], gap=16))]


def _either(generators: Word) -> str:
    return " or ".join(f"${subscripted('d', s)}$" for s in generators)

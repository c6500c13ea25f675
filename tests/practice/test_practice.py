import hashlib
import re
from collections import Counter
from itertools import combinations, product

import pytest

from tests.strategies import FIGURE_10, FIGURE_15
from tlviz import Diagram, Heap, InputError, factor
from tlviz.engine.coxeter.matsumoto import reduced_words
from tlviz.engine.diagrams.columns import Region
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.families.a import A
from tlviz.notation.writer import drawing_text, word_text
from tlviz.practice.kinds import MIXED, MIXED_KINDS
from tlviz.practice.kinds.decide import DecideExercise, Status, status_of
from tlviz.practice.kinds.draw import DrawExercise
from tlviz.practice.kinds.factor import FactorExercise
from tlviz.practice.kinds.multiply import MultiplyExercise
from tlviz.practice.kinds.shade import ShadeExercise
from tlviz.practice.levels import LEVELS
from tlviz.practice.marking import Answer
from tlviz.practice.seeds import ExerciseSet
from tlviz.practice.worksheet import worksheet

WORD = (2, 6, 1, 3, 2, 4, 3, 5, 4)
D1_D2 = Drawing(3, [(1, 2), (3, -1), (-2, -3)])
D2_D1 = Drawing(3, [(1, -3), (2, 3), (-1, -2)])
D1 = Drawing(3, [(1, 2), (3, -3), (-1, -2)])
D1_TIMES_D2 = MultiplyExercise.of(D1.diagram, Diagram.from_word([2]))


def mark_factorization(diagram, word):
    return FactorExercise.of(diagram).mark(Answer(word_text(word)))


def mark_drawing(exercise, drawing, loops=""):
    return exercise.mark(Answer(str(loops), edges=drawing_text(drawing)))


def mark_status(word, strands, status):
    return DecideExercise(A.on(strands), word=word).mark(Answer(status.name.lower()))


def test_a_seed_gives_the_same_set_in_every_release():
    """Classes have these seeds in links and on paper. Never change the expected values."""
    assert ExerciseSet("week3").exercise(3).word == (3, 2, 5, 1)
    digest = hashlib.sha256()
    for seed in "1", "week3", "Übung 2":
        for level in 1, 2, 3:
            for kind in "mixed", "shade", "factor", "draw", "multiply", "decide":
                for e in map(ExerciseSet(seed, level, kind).exercise, [*range(1, 13), 1000]):
                    edges = [diagram.edges for diagram in e.diagrams]
                    digest.update(repr((e.kind, e.strands, edges, e.word)).encode())
    assert digest.hexdigest()[:16] == "f4ac7b6a9b52b7fe"


@pytest.mark.parametrize("level", LEVELS)
def test_sets_are_varied_and_every_exercise_has_a_pictured_solution(level):
    exercises = [ExerciseSet("a", level, MIXED).exercise(n) for n in range(1, 151)]
    assert Counter(exercise.kind for exercise in exercises) == dict.fromkeys(MIXED_KINDS, 30)
    assert len(set(exercises)) > 115
    assert {status_of(e.word) for e in exercises if e.kind == "decide"} == set(Status)
    assert all(exercise.hints()[-1].picture().width for exercise in exercises)
    for exercise in exercises[2::5]:
        assert Diagram.from_word(exercise.word, exercise.strands) == exercise.diagrams[0]


def test_a_solution_gives_the_answer():
    def solution(exercise):
        return exercise.hints()[-1].text

    assert "$d = d₂d₆ · d₁d₃ · d₂d₄ · d₃d₅ · d₄$" in solution(FactorExercise.of(FIGURE_15))
    assert "0 loops and edges $1–2$, $3–1′$ and $2′–3′$" in solution(D1_TIMES_D2)
    assert "the shorter word $s₃$" in solution(DecideExercise(A.on(4), word=(1, 3, 1)))


def test_all_84_reduced_factorizations_are_right():
    words = list(reduced_words(WORD))
    assert [mark_factorization(FIGURE_15, word).is_right for word in words] == [True] * 84


@pytest.mark.parametrize(
    ("word", "diagnosis"),
    [
        ((*WORD, 4), "Your product is $δ$ times the diagram, since it closes 1 loop."),
        ((*WORD, 3, 4), "Your product is this diagram, but it is not reduced"),
        (WORD[::-1], "upside down"),
        (tuple(7 - i for i in WORD), "the mirror image"),
        ((2, 6, 1, 3, 2, 4, 5, 4), "has $d₃$ once. Count the edges across column 3"),
        ((2, 1, 3, 2, 4, 3, 5, 4), "Your word has no $d₆$."),
        ((2, 1, 3, 2, 4, 3, 5, 4, 6), "$d₅$ and $d₆$ are in the wrong order"),
    ],
)
def test_a_wrong_factorization_is_diagnosed(word, diagnosis):
    verdict = mark_factorization(FIGURE_15, word)
    assert not verdict.is_right
    assert diagnosis in verdict.message
    differing = set(Diagram.from_word(word, 7).edges) - set(FIGURE_15.edges)
    lines = verdict.where[1]().lines
    is_counted = "across column" in verdict.message
    assert sum(line.ink == "wrong" for line in lines) == (0 if is_counted else len(differing))
    assert any(line.pen.name == "column" for line in lines) == is_counted


@pytest.mark.parametrize(
    ("shaded", "diagnosis"),
    [
        ({(1, 0), (1, 2)}, "only 0-regions"),
        ({(1, 0), (1, 1), (2, 1)}, "In column 1 the top region is shaded"),
        ({(1, 1), (1, 2), (2, 1)}, "In column 1, shading lies on both sides of an edge"),
        ({(1, 1)}, "In column 2, both sides of an edge are clear"),
        ({(1, 1), (2, 1)}, "Those are the 1-regions"),
    ],
)
def test_shading_is_marked_region_by_region(shaded, diagnosis):
    regions = frozenset(Region(*pair) for pair in shaded)
    verdict = ShadeExercise.of(D1_D2.diagram).mark(Answer(shaded=regions))
    assert diagnosis in verdict.message
    assert verdict.is_right == (shaded == {(1, 1), (2, 1)})


def test_a_letter_that_cannot_be_a_factor_is_named():
    assert "no edge crosses column 2" in mark_factorization(D1.diagram, (1, 2)).message
    with pytest.raises(InputError, match="no d₃ on 3 strands"):
        mark_factorization(D1.diagram, (3,))


def test_a_product_needs_both_its_diagram_and_its_loops():
    exercise = MultiplyExercise.of(*FIGURE_10[:2])
    product = Drawing(5, [(1, 2), (4, 5), (3, -5), (-1, -2), (-3, -4)])
    low, right, high = (mark_drawing(exercise, product, n) for n in (1, 2, 3))
    assert (low.is_right, right.is_right, high.is_right) == (False, True, False)
    assert "too low" in low.message and "too high" in high.message
    assert not mark_drawing(exercise, Drawing.of(FIGURE_10[0]), 2).is_right


@pytest.mark.parametrize(
    ("drawing", "is_right", "message"),
    [(D1_D2, True, ""), (D2_D1, False, "order"), (D1, False, "3–3′$ does not belong")],
)
def test_a_drawing_of_a_word_or_a_product_is_marked_by_its_edges(drawing, is_right, message):
    word = DrawExercise.of(D1_D2.diagram, word=(1, 2))
    for verdict in (
        mark_drawing(word, drawing),
        mark_drawing(D1_TIMES_D2, drawing, 0),
    ):
        assert verdict.is_right == is_right
        assert message in verdict.message


def test_an_upside_down_drawing_is_recognised():
    exercise = DrawExercise.of(FIGURE_15, word=factor(FIGURE_15).word)
    flipped = Drawing(7, [(-a, -b) for a, b in FIGURE_15.edges])
    assert "wrong order" in mark_drawing(exercise, flipped).message


@pytest.mark.parametrize(
    ("word", "status"),
    [
        ((1, 2, 4, 5, 2, 6, 5), Status.NOT_REDUCED),
        ((1, 2, 3, 4, 5, 2), Status.REDUCED),
        ((2, 1, 3, 4, 2), Status.FULLY_COMMUTATIVE),
    ],
)
def test_the_words_of_the_paper_are_decided_as_it_does(word, status):
    assert [s for s in Status if mark_status(word, 7, s).is_right] == [status]


@pytest.mark.parametrize("claimed", Status)
def test_a_wrong_decision_does_not_say_which_of_the_others_is_right(claimed):
    words = [word for word in [(1, 3, 1), (1, 2, 1), (1, 2)] if status_of(word) is not claimed]
    messages = {mark_status(w, 4, claimed).message for w in words}
    assert (len(words), len(messages)) == (2, 1)


def test_the_proof_in_the_key_holds_for_every_short_word():
    """Each claim is read back from the text, and checked by swapping places in a list."""

    def line(word):
        places = [1, 2, 3, 4]
        for i in word:
            places[i - 1 : i + 1] = places[i], places[i - 1]
        return places

    def letters(text):
        return tuple("₀₁₂₃".index(c) for c in text if c in "₁₂₃")

    for word in (w for size in range(1, 7) for w in product((1, 2, 3), repeat=size)):
        proof = DecideExercise(A.on(4), word=word).hints()[-1].text
        assert " ".join(map(str, line(word))) in proof
        if found := re.search(r"Letters (\d) and (\d), .* shorter word (\S+)", proof):
            kept = tuple(i for n, i in enumerate(word, 1) if str(n) not in found.group(1, 2))
            assert letters(found[3]) == kept and line(kept) == line(word)
            continue
        pairs = [(int(a), int(b)) for a, b in re.findall(r"\((\d), (\d)\)", proof)]
        assert pairs == [(a, b) for a, b in combinations(line(word), 2) if a > b]
        assert len(pairs) == len(word)
        has_321 = any(a > b > c for a, b, c in combinations(line(word), 3))
        assert ("not fully commutative" in proof) == has_321
        if found := re.search(r"(?:into (\S+) which|It) contains (\S+)", proof):
            shown, braid = letters(found[1] or "") or word, letters(found[2])
            assert Heap(shown) == Heap(word) and bytes(braid) in bytes(shown)
            assert braid[0] == braid[2] and abs(braid[0] - braid[1]) == 1


@pytest.mark.parametrize("kind", MIXED_KINDS)
def test_hints_keep_to_one_letter(kind):
    exercise, other = ExerciseSet("a", 2, kind).exercise(1), "d" if kind == "decide" else "s"
    for text, picture in exercise.hints():
        labels = [label.text for label in picture().labels] if picture else []
        assert not re.search(f"{other}[₀-₉]", " ".join([text, *labels]))


def test_a_hint_points_at_the_regions_of_an_arrow():
    text, picture = FactorExercise.of(D1_D2.diagram).hints()[2]
    columns = {label.text: label.key.split()[1] for label in picture().labels if label.key}
    assert columns == {"R": "1", "S": "1", "R′": "2"}
    assert "$R$ is a 1-region in column 1" in text


def test_a_worksheet_has_the_numbers_of_the_page_and_its_key_has_the_solutions():
    questions, key = worksheet(ExerciseSet("week3"), 3).split("Answer key")
    assert questions.count(r"\item") == key.count(r"\item") == 3
    assert "Draw the diagram of $d_{3}d_{2}d_{5}d_{1}$." in questions.split(r"\item")[3]
    assert "pull it tight" in key.split(r"\item")[3]


def test_a_seed_stays_text_on_a_worksheet():
    sheet = worksheet(ExerciseSet(r"\input{x} 5% $"), 1)
    assert r"\textbackslash{}input\{x\} 5\% \$" in sheet
    assert r"\input" not in sheet
    with pytest.raises(InputError, match="limit of 100 exercises"):
        worksheet(ExerciseSet("a"), 101)

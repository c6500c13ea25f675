import hashlib
from collections import Counter

import pytest

from tests.strategies import FIGURE_10, FIGURE_15
from tlviz import Diagram, InputError, factor
from tlviz.engine.columns import Region
from tlviz.engine.drawing import Drawing
from tlviz.engine.matsumoto import reduced_words
from tlviz.engine.permutation import permutation_of
from tlviz.practice import marking
from tlviz.practice.exercises import KINDS, LEVELS, MIXED, Exercise, ExerciseSet, Status, status_of
from tlviz.practice.hints import hints
from tlviz.practice.worksheet import worksheet

WORD = (2, 6, 1, 3, 2, 4, 3, 5, 4)
D1_D2 = Drawing(3, [(1, 2), (3, -1), (-2, -3)])
D2_D1 = Drawing(3, [(1, -3), (2, 3), (-1, -2)])
D1 = Drawing(3, [(1, 2), (3, -3), (-1, -2)])
D1_TIMES_D2 = Exercise("multiply", 3, (D1.diagram, Diagram.from_word([2])))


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
    assert Counter(exercise.kind for exercise in exercises) == dict.fromkeys(KINDS, 30)
    assert len(set(exercises)) > 115
    assert {status_of(e.word) for e in exercises if e.kind == "decide"} == set(Status)
    assert all(hints(exercise)[-1].picture().width for exercise in exercises)
    for exercise in exercises[2::5]:
        assert Diagram.from_word(exercise.word, exercise.strands) == exercise.diagrams[0]


def test_a_solution_gives_the_answer():
    def solution(exercise):
        return hints(exercise)[-1].text

    assert "$d = d₂d₆ · d₁d₃ · d₂d₄ · d₃d₅ · d₄$" in solution(Exercise("factor", 7, (FIGURE_15,)))
    assert "0 loops and edges $1–2$, $3–1′$ and $2′–3′$" in solution(D1_TIMES_D2)
    assert "It equals $s₃$" in solution(Exercise("decide", 4, word=(1, 3, 1)))


def test_all_84_reduced_factorizations_are_right():
    words = list(reduced_words(permutation_of(WORD, 7)))
    assert [marking.mark_factorization(FIGURE_15, word).is_right for word in words] == [True] * 84


@pytest.mark.parametrize(
    ("word", "diagnosis"),
    [
        ((*WORD, 4), "Right diagram, but not reduced"),
        ((*WORD, 4), "and you have 10. Your product also has a factor $δ$."),
        ((*WORD, 3, 4), "Right diagram, but not reduced: it needs 9 factors, and you have 11. Col"),
        (WORD[::-1], "The factors are in reverse order"),
        ((2, 6, 1, 3, 2, 4, 5, 4), "Column 3 has four edges, so $d₃$ occurs twice"),
        ((2, 1, 3, 2, 4, 3, 5, 4), "so $d₆$ occurs once. Your word lacks it."),
        ((1, 2, 6, 3, 2, 4, 3, 5, 4), "in the wrong order"),
    ],
)
def test_a_wrong_factorization_is_diagnosed(word, diagnosis):
    verdict = marking.mark_factorization(FIGURE_15, word)
    assert not verdict.is_right
    assert diagnosis in verdict.message
    differing = set(Diagram.from_word(word, 7).edges) - set(FIGURE_15.edges)
    marked = [sum(line.ink == "wrong" for line in scene.lines) for _, scene in verdict.pictures]
    assert marked == [len(differing)] * 2


def test_shading_is_marked_region_by_region():
    d1 = Diagram.from_word([1])
    assert marking.mark_shading(d1, {Region(1, 1)}).is_right
    too_much = marking.mark_shading(d1, {Region(1, 0), Region(1, 1)})
    too_little = marking.mark_shading(d1, set())
    assert not too_much.is_right and not too_little.is_right
    assert "touches the north face is a 0-region, so it takes no shading" in too_much.message
    assert "lies under 1 edge is a 1-region, so it needs shading" in too_little.message


def test_a_product_needs_both_its_diagram_and_its_loops():
    exercise = Exercise("multiply", 5, tuple(FIGURE_10[:2]))
    product = Drawing(5, [(1, 2), (4, 5), (3, -5), (-1, -2), (-3, -4)])
    low, right, high = (marking.mark_product(exercise, product, n) for n in (1, 2, 3))
    assert (low.is_right, right.is_right, high.is_right) == (False, True, False)
    assert "too low" in low.message and "too high" in high.message
    assert not marking.mark_product(exercise, Drawing.of(FIGURE_10[0]), 2).is_right


@pytest.mark.parametrize(
    ("drawing", "is_right", "message"),
    [(D1_D2, True, ""), (D2_D1, False, "reverse order"), (D1, False, "3–3′ and 1′–2′ do not")],
)
def test_a_drawing_of_a_word_or_a_product_is_marked_by_its_edges(drawing, is_right, message):
    word = Exercise("draw", 3, (D1_D2.diagram,), (1, 2))
    for verdict in (
        marking.mark_drawing(word, drawing),
        marking.mark_product(D1_TIMES_D2, drawing, 0),
    ):
        assert verdict.is_right == is_right
        assert message in verdict.message


def test_an_upside_down_drawing_is_recognised():
    exercise = Exercise("draw", 7, (FIGURE_15,), factor(FIGURE_15).word)
    flipped = Drawing(7, [(-a, -b) for a, b in FIGURE_15.edges])
    assert "upside down" in marking.mark_drawing(exercise, flipped).message


@pytest.mark.parametrize(
    ("word", "status"),
    [
        ((1, 2, 4, 5, 2, 6, 5), Status.NOT_REDUCED),
        ((1, 2, 3, 4, 5, 2), Status.REDUCED),
        ((2, 1, 3, 4, 2), Status.FULLY_COMMUTATIVE),
    ],
)
def test_the_words_of_the_paper_are_decided_as_it_does(word, status):
    exercise = Exercise("decide", 7, word=word)
    assert [s for s in Status if marking.mark_status(exercise, s).is_right] == [status]


@pytest.mark.parametrize(
    ("word", "claimed", "reason"),
    [
        ((1, 3, 1), Status.REDUCED, "Two wires cross twice"),
        ((1, 2, 1), Status.NOT_REDUCED, "No two wires cross twice"),
        ((1, 2, 1), Status.FULLY_COMMUTATIVE, "Two blocks of one column"),
        ((1, 2), Status.REDUCED, "No column has two blocks"),
    ],
)
def test_a_wrong_decision_gets_the_reason_against_it(word, claimed, reason):
    assert marking.mark_status(Exercise("decide", 4, word=word), claimed).message.startswith(reason)


def test_a_worksheet_has_the_numbers_of_the_page_and_its_key_has_the_solutions():
    questions, key = worksheet(ExerciseSet("week3"), 3).split("Answer key")
    assert questions.count(r"\item") == key.count(r"\item") == 3
    assert "Draw the diagram of $d_{3}d_{2}d_{5}d_{1}$." in questions.split(r"\item")[3]
    assert "pull it tight" in key.split(r"\item")[3]


def test_a_seed_stays_text_on_a_worksheet():
    sheet = worksheet(ExerciseSet(r"\input{x} 5% $"), 1)
    assert r"\symbol{92}input\{x\} 5\% \$" in sheet
    assert r"\input" not in sheet
    with pytest.raises(InputError, match="limit of 100 exercises"):
        worksheet(ExerciseSet("a"), 101)

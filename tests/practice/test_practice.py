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
    assert all(hints(exercise)[-1].scene for exercise in exercises)
    for exercise in exercises[2::5]:
        assert Diagram.from_word(exercise.word, exercise.strands) == exercise.diagrams[0]


def test_all_84_reduced_factorizations_are_right():
    words = list(reduced_words(permutation_of(WORD, 7)))
    assert [marking.mark_factorization(FIGURE_15, word).is_right for word in words] == [True] * 84


@pytest.mark.parametrize(
    ("word", "diagnosis"),
    [
        ((*WORD, 4), "Right diagram, but not reduced"),
        ((*WORD, 3, 4), "Right diagram, but not reduced"),
        (WORD[::-1], "The factors are in reverse order"),
        ((2, 6, 1, 3, 2, 4, 5, 4), "Column 3 has four edges, so $d₃$ occurs twice"),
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
    assert (
        "touches the north face" in marking.mark_shading(d1, {Region(1, 0), Region(1, 1)}).message
    )


def test_a_product_needs_both_its_diagram_and_its_loops():
    exercise = Exercise("multiply", 5, tuple(FIGURE_10[:2]))
    product = Drawing(5, [(1, 2), (4, 5), (3, -5), (-1, -2), (-3, -4)])
    assert [marking.mark_product(exercise, product, n).is_right for n in (1, 2)] == [False, True]
    assert not marking.mark_product(exercise, Drawing.of(FIGURE_10[0]), 2).is_right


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


def test_a_seed_stays_text_on_a_worksheet():
    sheet = worksheet(ExerciseSet(r"\input{x} 5% $"), 1)
    assert r"\symbol{92}input\{x\} 5\% \$" in sheet
    assert r"\input" not in sheet
    with pytest.raises(InputError, match="limit of 100 exercises"):
        worksheet(ExerciseSet("a"), 101)

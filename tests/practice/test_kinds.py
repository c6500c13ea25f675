"""What every kind of exercise supplies. A new kind is tested here by being registered."""

import subprocess
import sys
from html import unescape

import pytest

from tests.ui.asking import ask
from tlviz import InputError
from tlviz.cli import main
from tlviz.engine.diagrams.columns import Region
from tlviz.engine.families import FAMILIES
from tlviz.practice.kinds import KINDS, MIXED_KINDS
from tlviz.practice.kinds.form import GRAM_STEP
from tlviz.practice.levels import LEVELS
from tlviz.practice.marking import Answer
from tlviz.practice.own import own_line, read_exercise
from tlviz.practice.seeds import ExerciseSet
from tlviz.practice.sets import NamedSet
from tlviz.practice.worksheet import worksheet
from tlviz.ui.fields import fragment
from tlviz.ui.pages import PAGES, Practice
from tlviz.ui.pages.states.steps import GRAM

KINDS_AND_FAMILIES = [
    (kind, family) for kind in KINDS for family in "ABDE" if KINDS[kind].works_in(FAMILIES[family])
]


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize(("kind", "family"), KINDS_AND_FAMILIES)
def test_a_kind_makes_asks_marks_hints_and_prints(kind, family, level):
    chosen = NamedSet.of("a", level, kind, 2, family=FAMILIES[family])
    exercise = chosen.exercise(2)
    assert (exercise.kind, exercise.type.family.name, exercise.fault) == (kind, family, "")
    assert exercise.inputs or exercise.takes_drawing or exercise.takes_shading
    with pytest.raises(InputError):
        exercise.mark(Answer())
    with pytest.raises(InputError):
        exercise.shown(Answer())
    assert read_exercise(own_line(exercise)) == exercise
    assert worksheet(chosen, 2).count(r"\item") == 4
    link = f"set=a&kind={kind}&type={family}&level={level}&count=2&n=2&hints=99"
    html = ask(Practice, link, "show")["html"]
    assert html.count('class="clue"') == len(exercise.hints()) >= 2
    assert all(f'name="{control.name}"' in html for control in exercise.inputs)
    route, fields = exercise.link()
    assert "problem" not in ask(PAGES[route], "", "load", to=fragment(fields.items()))


@pytest.mark.parametrize("kind", KINDS)
def test_a_kind_reads_its_example_has_seeds_and_is_offered(kind, capsys):
    example = f"{kind}: {KINDS[kind].example}"
    assert read_exercise(example).kind == ExerciseSet("a", 1, kind).exercise(1).kind == kind
    dialog = ask(Practice, "set=a", "dialog", name="compose")["dialog"]
    assert example in unescape(dialog.split('placeholder="')[1].split('"')[0]).splitlines()
    assert f'{KINDS[kind].title} <input name="{kind}"' in dialog
    with pytest.raises(SystemExit):
        main(["worksheet", "--help"])
    assert kind in capsys.readouterr().out.replace(",", " ").replace(";", " ").split()


def test_mixed_sets_keep_their_kinds():
    """Stored sets and seeds depend on them. Never change the expected value."""
    assert MIXED_KINDS == ("shade", "factor", "draw", "multiply", "decide")


def shading(*pairs):
    return Answer(shaded=frozenset(Region(*pair) for pair in pairs))


ANSWERS = [
    ("shade: d1 d2", shading((1, 1), (2, 1)), shading((1, 1))),
    ("factor: 1-2 3-1' 2'-3'", Answer("d1 d2"), Answer("d2 d1")),
    ("draw: d1 d2", Answer(edges="1-2 3-1' 2'-3'"), Answer(edges="1-2 3-3' 1'-2'")),
    ("multiply: d1 * d1", Answer("1", edges="1-2 1'-2'"), Answer("0", edges="1-2 1'-2'")),
    (
        "multiply: B2: d1 d2 * d1 d2",
        Answer("0", twos="1", edges="1-2* 3-1'* 2'-3'"),
        Answer("0", twos="0", edges="1-2* 3-1'* 2'-3'"),
    ),
    ("decide: s1 s2 s1", Answer("reduced"), Answer("fully_commutative")),
    ("trace: d1 d3", Answer("delta^2"), Answer("2")),
    ("form: ()| * |()", Answer("1"), Answer("0")),
    ("bracket: [1]", Answer("-A^3"), Answer("-A^-3")),
]


def test_every_kind_has_a_right_and_a_wrong_answer_here():
    assert {line.partition(":")[0] for line, _, _ in ANSWERS} == set(KINDS)


@pytest.mark.parametrize(("line", "right", "wrong"), ANSWERS)
def test_marking_needs_only_an_exercise_and_an_answer(line, right, wrong):
    exercise = read_exercise(line)
    assert exercise.mark(right).is_right
    verdict = exercise.mark(wrong)
    assert not verdict.is_right and verdict.where[1]().width
    assert exercise.shown(right).key != exercise.shown(wrong).key
    route, fields = exercise.link_for(wrong)
    assert "problem" not in ask(PAGES[route], "", "load", to=fragment(fields.items()))


@pytest.mark.parametrize(
    ("line", "one", "other"),
    [
        ("factor: d1 d3 d2", Answer("d1 d3 d2"), Answer("$e_3 e_1 e_2$")),
        ("factor: d1 d3 d2", Answer("d2 d1 d3 d1"), Answer("d2 d3 d1^2")),
        ("draw: d1 d2", Answer(edges="1-2 3-1' 2'-3'"), Answer(edges="3'-2' 1'-3 2-1")),
        ("multiply: d1 * d1", Answer("1", edges="1-2 1'-2'"), Answer("01", edges="1-2 1'-2'")),
        ("shade: d1", shading((1, 1)), shading((1, 1), (9, 9))),
        ("trace: d1 d3", Answer("delta^2 - 1"), Answer("[3]")),
        ("bracket: [1]", Answer("A^2 - A"), Answer("-A + A^2")),
    ],
)
def test_equal_answers_are_shown_alike(line, one, other):
    exercise = read_exercise(line)
    assert exercise.shown(one)[:2] == exercise.shown(other)[:2]
    assert exercise.mark(one).is_right == exercise.mark(other).is_right


@pytest.mark.parametrize(
    ("line", "given"),
    [
        ("factor: d3 d1 d2", "factor: 1-2 3-4 1'-4' 2'-3'"),
        ("draw: 1-2 3-3' 4-4' 1'-2'", "draw: A3: d1"),
        ("factor: ~A2: d0", "factor: ~A2: 1-3(-1) 2-2' 1'-3'(-1)"),
        ("multiply: d1 d1 d1", "multiply: [1-2 1'-2'] * [1-2 1'-2'] * [1-2 1'-2']"),
    ],
)
def test_an_exercise_is_written_with_only_what_is_given(line, given):
    assert own_line(read_exercise(line)) == given
    assert read_exercise(given) == read_exercise(line)


def test_a_gram_entry_opens_at_the_gram_matrix():
    assert GRAM_STEP == GRAM


def test_the_kinds_are_not_loaded_by_other_commands():
    code = "import sys; from tlviz.cli import main; main(['factor', 'd1']); print(*sys.modules)"
    out = subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout
    assert b"tlviz.cli.arguments" in out and b"tlviz.practice" not in out

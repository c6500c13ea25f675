"""What the commands give to someone who writes notes."""

import json
import re

import pytest


def test_the_package_is_written(run, tmp_path):
    assert run("package", "-o", tmp_path / "tlviz.sty") == (0, "", "")
    assert "{tlviz}" in (text := (tmp_path / "tlviz.sty").read_text("utf-8"))
    assert run("package")[1] == text


def test_latex_is_only_the_result(run):
    written = r"\delta^{2} \, \tl{1-1' 2-2'} - \delta \, \tl{1-2 1'-2'}"
    assert run("multiply", "--latex", "(δ - d1)^2") == (0, f"{written}\n", "")


@pytest.mark.parametrize(
    "text", ["JW(4)", "d1/(δ + 1) - (δ - 2)/3 d2", "~C2: d1 d2 d3 d2 d1 - 2", "tr(d1)", "id"]
)
def test_latex_reads_back(run, text):
    written = run("multiply", "--latex", text)[1]
    assert "$" not in written
    assert run("multiply", "--json", written)[:2] == run("multiply", "--json", text)[:2]


def test_latex_of_a_false_equation_says_that_it_is_the_difference(run):
    _, written, remark = run("multiply", "--latex", "d1 d1 = d1")
    assert written == "(\\delta - 1) \\, \\tl{1-2 1'-2'}\n" and "does not hold" in remark


def test_latex_and_json_exclude_each_other(run):
    with pytest.raises(SystemExit):
        run("multiply", "--latex", "--json", "d1")


@pytest.mark.parametrize(
    ("text", "view", "stamp"),
    [
        ("d1 d2 d1 = d1", "formula", "strands=3: d₁d₂d₁ = d₁"),
        ("B2: d1/0", "formula", "strands=3: B2: d₁/0"),
        ("(())", "state", "strands=4: state (())"),
        ("()|", "all", "strands=3: state ()|"),
        (r"\tlstate{1-2}", "all", "strands=2: state ()"),
        ("s1 s2^-1", "braid", "strands=3: braid [1,-2]"),
        ("3_1", "closure", "strands=2: braid [1,1,1]"),
        (r"\tlbraid{1,1}", "all", "strands=2: braid [1,1]"),
        ("(())", "all", "strands=2: 1-1' 2-2'"),  # a Dyck word
        ("state = d1", "all", "strands=2: 1-2 1'-2'"),  # a name
    ],
)
def test_draw_has_formulas_states_and_braids(run, tmp_path, text, view, stamp):
    for name in "a.png", "a.tex", "a.svg":
        assert run("draw", text, "--view", view, "-o", tmp_path / name)[0] == 0
    assert f"<metadata>tlviz/1 {stamp}<" in (tmp_path / "a.svg").read_text("utf-8")
    again = view if view in ("formula", "closure") else "all"
    run("draw", "--file", tmp_path / "a.tex", "--view", again, "-o", tmp_path / "b.svg")
    assert (tmp_path / "b.svg").read_bytes() == (tmp_path / "a.svg").read_bytes()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["PD[X[4,1,3,2], X[2,3,1,4]]", "--view", "braid"], "needs a braid"),
        (["()|", "--strands", 2], "does not fit"),
        (["()|", "--grey"], "no layers"),
        (["B2: JW(2)", "--view", "formula"], "for type A"),
        (["JW(3) id_2", "--view", "formula"], "does not fit"),
    ],
)
def test_what_cannot_be_drawn_is_refused(run, tmp_path, arguments, message):
    status, _, error = run("draw", *arguments, "-o", tmp_path / "a.svg")
    assert status == 2 and message in error and not [*tmp_path.iterdir()]


def test_the_letter_is_shown_and_json_keeps_d(run):
    assert run("multiply", "--letter", "e", "d1^2 + id")[1] == "id + δ e1\n"
    assert "factors  U1 · U2" in run("factor", "--letter", "U", "d1 d2")[1]
    assert "Read as h₁," in run("factor", "--letter", "h", "e_1")[2]
    assert run("basis", "--strands", 2, "--letter", "E")[1].endswith("# E1\n")
    lettered, plain = (run("factor", "--json", "d1", *own)[1] for own in (["--letter", "e"], []))
    assert json.loads(lettered) == json.loads(plain)


@pytest.mark.parametrize(
    "command", [["draw", "d1"], ["draw", "d1", "--view", "slides"], ["worksheet", "--set", "a"]]
)
def test_files_have_the_letter(run, tmp_path, command):
    run(*command, "--letter", "e", "-o", tmp_path / "a.tex")
    text = (tmp_path / "a.tex").read_text("utf-8")
    assert "e_{1}" in text and not re.search("(?<![a-z])d_", text)

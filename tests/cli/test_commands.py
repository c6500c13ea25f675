import io
import json
import os
import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from PIL import Image

from tests.coxeter import bonds
from tests.strategies import FIGURE_15
from tlviz.cli.arguments import VIEWS
from tlviz.engine.diagrams.diagram import longest
from tlviz.lessons.library import ADDED
from tlviz.notation.writer import drawing_text
from tlviz.render.files import FORMATS, png_zoom
from tlviz.scene.inks import LIGHT, ROWS
from tlviz.scene.shapes import Arrow, Block, Dot, Label, Line, Pen, Scene, straight

TEXT = drawing_text(FIGURE_15)
OF_A_DIAGRAM = [view for view in VIEWS if view not in ("state", "braid", "closure")]


def test_factor_for_a_program(run):
    status, out, _ = run("factor", "d1 d1 d2", "--json", "--strands", 4)
    assert status == 0
    assert json.loads(out) == {
        "strands": 4,
        "edges": [[1, 2], [3, -1], [4, -4], [-2, -3]],
        "loops": 1,
        "word": [1, 2],
        "rows": [[1], [2]],
        "arrows": [[0, 1]],
        "type": "A3",
        "diagram": "1-2 3-1' 4-4' 2'-3'",
        "twos": 0,
    }


def test_factor_for_a_person(run):
    out = run("factor", TEXT)[1]
    assert "d2 d6 · d1 d3 · d2 d4 · d3 d5 · d4" in out
    assert "[ s1 ][ s3 ]" in out
    assert "factors  δ d1 · d2\n" in run("factor", "d1 d1 d2")[1]


def test_word_for_a_person(run):
    assert run("word", "s1 s3 s2 s2")[1].splitlines() == [
        "permutation         2 1 4 3",
        "length              2",
        "reduced             no",
        "fully commutative   yes",
        "reduced word count  2",
        "class count         1",
    ]


def test_a_dash_is_standard_input_and_an_interrupt_is_status_130(run, monkeypatch):
    class Interrupted(io.BytesIO):
        def read(self, size):
            raise KeyboardInterrupt

    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"d1 d2 d1")))
    assert run("multiply", "-") == (0, "d1\n", "")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(Interrupted()))
    assert run("multiply", "-") == (130, "", "")


def test_multiply_and_word(run):
    terms = json.loads(run("multiply", "(δ - d1)^2", "--json")[1])["terms"]
    assert [(t["word"], t["coefficient"]) for t in terms] == [([], [0, 0, 1]), ([1], [0, -1])]
    assert json.loads(run("word", "s1 s2 s1", "--json")[1]) == {
        "permutation": [3, 2, 1],
        "length": 3,
        "reduced": True,
        "fully_commutative": False,
        "reduced_word_count": 2,
        "class_count": 2,
    }


def test_what_was_understood_goes_beside_the_answer(run, tmp_path):
    said = "tlviz: Read as δ·d₂ − 1, on 4 strands.\n"
    assert run("multiply", r"\beta U_2 - \mathrm{id}_4") == (0, "-id + δ d2\n", said)
    assert run("multiply", "δ d2 - 1") == (0, "-id + δ d2\n", "")
    assert run("word", "1 2", "--json")[2] == ""
    assert "Column “note” is left out" in run("factor", "from,to,note\n1,-1,a", "--json")[2]
    (tmp_path / "batch").write_text("s1\n1 2")
    assert run("word", "--batch", tmp_path / "batch")[2] == (
        "tlviz: line 2: Read as s₁s₂, on 3 strands.\n"
    )


def test_an_equation_is_checked(run):
    def terms(found):
        return [(term["word"], term["coefficient"]) for term in found]

    wrong = json.loads(run("multiply", "d1 d1 = d1", "--json")[1])
    assert (wrong["equal"], terms(wrong["terms"])) == (False, [([1], [1])])
    assert terms(wrong["difference"]) == [([1], [-1, 1])]
    right = json.loads(run("multiply", "d1 d2 d1 = d1", "--json")[1])
    assert (right["equal"], right["difference"]) == (True, [])
    assert "equal" not in json.loads(run("multiply", "d = d1", "--json")[1])
    assert run("multiply", "d1 d2 d1 = d1 = d2")[1].splitlines() == [
        "equal       no, at equals sign 2",
        "left        d1",
        "right       d2",
        "difference  d1 - d2",
    ]


@pytest.mark.parametrize("code_page", ["cp437", "cp932"])
@pytest.mark.parametrize("arguments", [["--help"], ["draw", "--help"], ["draw", "--step", "δ–"]])
def test_help_and_its_errors_print_on_an_old_console(code_page, arguments):
    environment = os.environ | {"PYTHONIOENCODING": code_page}
    command = [sys.executable, "-m", "tlviz", *arguments]
    done = subprocess.run(command, env=environment, capture_output=True)
    assert done.returncode == (0 if "--help" in arguments else 2)
    assert done.stdout.isascii()


def test_the_heap_view_draws_a_word_as_given_and_the_others_say_that_they_do_not(run, tmp_path):
    file, word = tmp_path / "heap.svg", "s1 s2 s3 s4 s5 s2"
    assert "not reduced" not in run("draw", word, "--view", "heap", "-o", file)[2]
    labels = [e.text for e in ElementTree.parse(file).getroot() if e.tag.endswith("text")]
    assert labels == ["s₁", "s₂", "s₃", "s₄", "s₅", "s₂"]
    assert run("word", "--file", file)[1] == run("word", word)[1]
    assert "6 letters, but is not reduced" in run("draw", word, "-o", file)[2]
    assert "not reduced" in run("draw", "s1 s1", "--view", "hasse", "-o", file)[2]
    assert "not reduced" in run("draw", "d1^10001", "--view", "heap", "-o", file)[2]
    assert "omits 2 loops" in run("draw", "δ^2 d1", "-o", file)[2]
    assert "does not hold" in run("draw", "d1 = d2", "--view", "sum", "-o", file)[2]


@pytest.mark.parametrize("view", [view for view in OF_A_DIAGRAM if view != "slides"])
def test_the_identity_has_every_view(run, tmp_path, view):
    assert run("draw", "id", "--view", view, "-o", tmp_path / "id.svg")[0] == 0
    assert run("multiply", "--file", tmp_path / "id.svg")[1] == "id\n"


@pytest.mark.parametrize("view", [view for view in OF_A_DIAGRAM if view != "wiring"])
def test_a_diagram_with_pillars_has_every_view_but_the_wiring(run, tmp_path, view):
    text, file = "E6: d3 d0 d2 d1 d3 d2 d4", tmp_path / "e.tex"
    assert run("draw", text, "--view", view, "-o", file)[0] == 0
    assert run("multiply", "--file", file)[1] == f"{text}\n"


def test_in_the_heap_of_type_e_blocks_overlap_just_if_they_are_bonded(run):
    heap = run("factor", "E7: d3 d0 d2 d4 d1 d3 d5 d6")[1].partition("heap")[2]
    blocks = (re.finditer(r"\[ *s(\d) *\]", line) for line in f"heap{heap}".splitlines())
    spans = {int(found[1]): {*range(*found.span())} for line in blocks for found in line}
    assert {s: {t for t in spans if t != s and spans[s] & spans[t]} for s in spans} == {
        s: set(neighbours) for s, neighbours in bonds("E7").items()
    }


def test_the_slides_read_back_as_one_figure(run, tmp_path):
    run("draw", TEXT, "--view", "slides", "-o", tmp_path / "slides.tex")
    assert run("factor", "--file", tmp_path / "slides.tex")[1] == run("factor", TEXT)[1]


def test_a_worksheet_follows_its_options(run):
    status, out, _ = run("worksheet", "--seed", "a", "--level", 2, "--kind", "draw", "--count", 3)
    assert (status, out.count("Draw the diagram of"), out.count("level 2, draw")) == (0, 3, 2)


def test_a_composed_sheet_has_its_key_in_another_file(run, tmp_path):
    own = ["--own", "draw: d3 d1 d2", "--own", "decide: s1 s3 s1"]
    key = tmp_path / "key.tex"
    status, sheet, _ = run(
        "worksheet", "--set", "a", "--kind", "shade:2,factor:1", *own, "--key", key
    )
    questions = re.findall(r"linewidth}\\raggedright (\w+)", sheet)
    assert (status, questions) == (0, ["Shade", "Write", "Shade", "Draw", "Is"])
    assert "$d_{3}d_{1}d_{2}$" in sheet and "Answer key" not in sheet
    assert key.read_text().count(r"\item") == 5 and "so they cancel" in key.read_text()
    assert "Name:" not in key.read_text()


@pytest.mark.parametrize(
    ("view", "text"),
    [
        *((view, TEXT) for view in OF_A_DIAGRAM if view not in ("slides", "graph")),
        ("graph", "s1 s2 s1 s3 s2 s1"),
        ("all", drawing_text(longest(20))),
    ],
)
def test_no_label_of_a_tikz_figure_is_under_7_points(run, tmp_path, view, text):
    run("draw", text, "--view", view, "-o", tmp_path / "a.tex")
    fonts = re.findall(r"fontsize\{(\d+)}.*?scale=([\d.]+)", (tmp_path / "a.tex").read_text())
    assert fonts or view in ("sum", "formula")
    assert all(int(size) * float(scale) >= 7 for size, scale in fonts)


@pytest.mark.parametrize("command", [["serve", "--no-show"], ["site", "out"]])
def test_a_bad_link_in_a_lesson_stops_the_command_with_its_line(
    run, tmp_path, monkeypatch, command
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "week3.md").write_text(
        "# Week 3\r\n## A\r\nSee\r\n[this](/factor#d=1-3+2-4)", "utf-16"
    )
    status, _, error = run(*command, "--lesson", "week3.md")
    assert status == 2 and "week3.md, line 4: This link to Factor cannot be opened" in error
    assert not (tmp_path / "out").exists() and not ADDED


def test_a_bad_line_of_a_batch_does_not_stop_the_others(run, tmp_path):
    (tmp_path / "batch").write_text("d1\n# a note\n1-3 2-4\n\nd2\n", encoding="utf-16")
    status, out, _ = run("factor", "--batch", tmp_path / "batch", "--json")
    first, bad, last = map(json.loads, out.splitlines())
    assert (status, first["word"], bad["line"], last["word"]) == (2, [1], 3, [2])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["factor", "1-3 2-4"], "cross"),
        (["factor", "--file", "missing"], "Cannot read missing"),
        (["factor", "d5", "--strands", 3], "does not fit"),
        (["draw", "d1", "-o", "a.pdf"], "must end in .svg, .png or .tex"),
        (["draw", "d1", "-o", "missing/a.svg"], "Cannot write"),
        (["draw", "d1", "-o", "a.svg", "--hide", "sky"], "no layer “sky”"),
        (["draw", "d1", "-o", "a.svg", "--step", 11], "steps are 1 to 10"),
        (["draw", "d200", "-o", "a.svg"], "limit of 200 strands"),
        (["draw", "d1 + d2", "-o", "a.svg", "--view", "product"], "--view sum"),
        (["draw", "d1", "-o", "a.svg", "--view", "slides"], "must end in .tex"),
        (["draw", "d1", "-o", "a.svg", "--view", "sum", "--grey"], "no layers and no steps"),
        (["draw", drawing_text(longest(72)), "-o", "a.tex"], "limit of 8,000 shapes"),
        (
            ["draw", drawing_text(longest(18)), "-o", "a.tex", "--view", "slides"],
            "4,000 shapes",
        ),
        (["worksheet"], "Give the set a name"),
        (["worksheet", "--set", "a", "--count", 0], "at least 1 exercise"),
        (["worksheet", "--set", "a", "--kind", "paint"], "no kind of exercise"),
        (["worksheet", "--set", "a", "--kind", "draw:2", "--count", 3], "but not both"),
        (["worksheet", "--set", "a", "--own", "d1 d2"], "Start with its kind"),
        (["worksheet", "--set", "a", "-o", "a.tex", "--key", "a.tex"], "a file of its own"),
        (["worksheet", "--seed", "a", "--own", "draw: d1"], "use --set"),
        (["worksheet", "--seed", " "], "A seed is"),
        (["worksheet", "--seed", "a\nb"], "A seed is"),
        (["worksheet", "--seed", "a", "--count", 0], "at least 1 exercise"),
    ],
)
def test_bad_input_gets_one_line_and_status_2(run, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    status, out, err = run(*arguments)
    assert (status, out, err.count("\n"), list(tmp_path.iterdir())) == (2, "", 1, [])
    assert message in err


@pytest.mark.parametrize("suffix", ["svg", "tex"])
@pytest.mark.parametrize("view", [view for view in OF_A_DIAGRAM if view not in ("slides", "graph")])
def test_every_view_reads_back(run, tmp_path, view, suffix):
    file = tmp_path / f"figure.{suffix}"
    assert run("draw", TEXT, "--strands", 8, "--view", view, "-o", file)[0] == 0
    assert run("factor", "--file", file)[:2] == run("factor", TEXT, "--strands", 8)[:2]


def test_an_svg_needs_nothing_from_outside_and_has_only_the_layers_asked_for(run, tmp_path):
    run("draw", TEXT, "-o", tmp_path / "all.svg")
    run("draw", TEXT, "--view", "diagram", "--layers", "edges", "-o", tmp_path / "bare.svg")
    svg = (tmp_path / "all.svg").read_text("utf-8")
    assert (svg.count("url("), svg.count("url(data:"), svg.count("://")) == (1, 1, 1)
    tags = [e.tag.split("}")[1] for e in ElementTree.parse(tmp_path / "bare.svg").getroot()]
    assert tags == ["title", "metadata", "rect", *["path"] * 7]


def test_each_option_of_draw_changes_the_picture(run, tmp_path):
    def drawn(options):
        assert run("draw", TEXT, "--view", "diagram", *options, "-o", tmp_path / "a.svg")[0] == 0
        return (tmp_path / "a.svg").read_bytes()

    options = ["", "--grey", "--hide arrows", "--step 2", "--view simple", "--view stack"]
    assert len({drawn(text.split()) for text in options}) == len(options)


SHAPES = Scene(
    200,
    100,
    lines=[
        Line(((1, 2), (3, 4), (5, 6), (7, 8)), Pen("edge", 2)),
        Line(straight((10, 0), (10, 90)), Pen("column", 1, is_dashed=True)),
    ],
    blocks=[Block(50, 40, 20, 10, 2, "blue")],
    arrows=[Arrow((100, 10), (100, 50), 2)],
    dots=[Dot(150, 20, 4), Dot(170, 20, 4, is_hollow=True)],
    labels=[Label(150, 70, "d₁<2", 20)],
)


def test_an_svg_has_each_shape_as_the_scene_gives_it():
    *_, curve, dashed, block, shaft, head, dot, ring, label = ElementTree.XML(
        FORMATS["svg"](SHAPES)
    )
    assert [e.get("d") for e in (curve, dashed, shaft)] == [
        "M1 2C3 4 5 6 7 8",
        "M10 0L10 90",
        "M100 10 100 37",
    ]
    assert head.get("d").startswith("M100 50 ")
    assert ["stroke-dasharray" in e.attrib for e in (curve, dashed)] == [False, True]
    assert [*map(block.get, ["x", "y", "width", "height"])] == ["40", "35", "20", "10"]
    assert (dot.get("fill"), ring.get("fill")) == LIGHT["ink"]
    assert (label.get("x"), label.text) == ("150", "d₁<2")


def test_tikz_has_each_shape_as_the_scene_gives_it():
    tex = FORMATS["tex"](SHAPES).decode()
    assert tex.startswith("% Paste the")
    assert re.search(r"x=([\d.]+)pt, y=-\1pt", tex)  # a scene's y grows downwards
    assert rf"{{tlBluePale}}{{HTML}}{{{LIGHT['blue'].pale[1:].upper()}}}" in tex
    assert re.findall(r"(?m)^  \\\w+\[tl .*?\] (.*);", tex) == [
        "(1,2) .. controls (3,4) and (5,6) .. (7,8)",
        "(10,0) -- (10,90)",
        "(40,35) rectangle +(20,10)",
        "(100,10) -- (100,50)",
        "(150,20) circle (4)",
        "(170,20) circle (4)",
        "at (150,75.5) {$d_{1}<2$}",
    ]


def test_a_png_is_enlarged_no_further_than_a_phone_can_hold():
    sizes = [(200, 100), (8_000, 6_000), (32_000, 100)]
    assert [png_zoom(Scene(*size)) for size in sizes] == [3, 0.5, 0.5]


def test_a_png_shows_the_rows_in_their_colours_and_the_labels(run, tmp_path):
    run("draw", TEXT, "--view", "diagram", "-o", tmp_path / "all.png")
    image = Image.open(tmp_path / "all.png").convert("RGB")
    colours = {f"#{bytes(rgb).hex()}" for count, rgb in image.getcolors(1 << 24) if count > 5000}
    assert {LIGHT[ink].pale for ink in ROWS} <= colours
    assert image.crop((0, 0, image.width, 70)).convert("L").getextrema()[0] < 150  # node numbers


def test_figures_of_version_1_open_in_every_release(run, tmp_path):
    for stamp in "<svg><metadata>{}</metadata></svg>", "\\begin{{tikzpicture}}\n  % {}\n":
        (tmp_path / "old").write_text(stamp.format(f"tlviz/1 strands=7: {TEXT}"))
        assert run("factor", "--file", tmp_path / "old")[:2] == run("factor", TEXT)[:2]


def test_factor_imports_nothing_but_the_standard_library():
    code = (
        "import sys; before = set(sys.modules); from tlviz.cli import main; main(['factor', 'd1']);"
        "print({m.split('.')[0] for m in set(sys.modules) - before} - sys.stdlib_module_names)"
    )
    out = subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout
    assert out.splitlines()[-1] == b"{'tlviz'}"

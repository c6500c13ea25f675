"""Our TikZ, through the real pdflatex and LuaLaTeX."""

import re
import subprocess

import pytest

from tests.strategies import FIGURE_14, FIGURE_15
from tlviz.cli import main
from tlviz.cli.arguments import VIEWS
from tlviz.engine.diagrams.diagram import longest
from tlviz.notation.writer import drawing_text
from tlviz.render.tikz import TEXT_FONTS, document, plain
from tlviz.scene.diagrams.proof import EVERYTHING, figure, look_at
from tlviz.ui.fields import Fields
from tlviz.ui.pages import PAGES
from tlviz.ui.view import Screen

pytestmark = pytest.mark.system
with_each_engine = pytest.mark.parametrize("engine", ["pdflatex", "lualatex"])


def compiled(file, engine="pdflatex"):
    """The text of each page. Nothing may stick out, and no glyph may be missing."""
    command = [engine, "-halt-on-error", "-no-shell-escape", file.name]
    run = subprocess.run(command, cwd=file.parent, capture_output=True, stdin=subprocess.DEVNULL)
    log = file.with_suffix(".log").read_text("latin-1")
    assert run.returncode == 0, log[-2000:]
    assert not re.findall("Overfull.*|Missing character.*", log)
    return (
        subprocess.check_output(["pdftotext", file.with_suffix(".pdf"), "-"])
        .decode()
        .split("\f")[:-1]
    )


@pytest.mark.parametrize("view", VIEWS)
def test_every_view_compiles(tmp_path, view):
    text = {"sum": "(δ - d1 - d2)^3", "graph": "s1 s2 s1 s3", "product": "d1 d1 d2"}
    text |= {
        "formula": "tr(JW(2) d2)^2 = [2]/[3]",
        "state": "()|",
        "braid": "4_1",
        "closure": "4_1",
    }
    main(
        [
            "draw",
            text.get(view, drawing_text(FIGURE_15)),
            "--view",
            view,
            "-o",
            str(tmp_path / "a.tex"),
        ]
    )
    assert len(compiled(tmp_path / "a.tex")) == (10 if view == "slides" else 1)


@pytest.mark.parametrize(
    ("view", "text", "pages"),
    [
        ("slides", "~C2: d1 d2 d3 d2 d1", 12),
        ("slides", "D5: d3 d2 d1' d1 d2 d3", 11),
        ("slides", "~C5: d2 d5 d1 d6 d2 d5", 11),
        ("slides", "~A2: d0 d1 d2", 11),
        ("slides", "E7: 1-2 3-3'p 4-4' 5-5' 6-6' 7-7'p 1'-2'", 12),
        ("product", "E6: d0 d3 d0 d0 d3", 1),
        ("product", "~C2: d1 d3 d2 d1 d3 d3", 1),
        ("graph", "D4: s2 s1' s1 s3 s2 s1' s1", 1),
        ("coxeter", "D5: s1'", 1),
    ],
)
def test_the_other_types_compile(tmp_path, view, text, pages):
    main(["draw", text, "--view", view, "-o", str(tmp_path / "a.tex")])
    assert len(compiled(tmp_path / "a.tex")) == pages


@pytest.mark.parametrize("family", "BDE")
def test_a_worksheet_of_another_type_compiles(tmp_path, family):
    main(["worksheet", "--set", "a", "--type", family, "-o", str(tmp_path / "a.tex")])
    assert f"Type {family}" in compiled(tmp_path / "a.tex")[0]


@pytest.mark.parametrize("diagram", [FIGURE_14, longest(43)], ids=["Figure 14", "43 strands"])
@pytest.mark.parametrize(("kind", "wrapper"), [("article", "center"), ("beamer", "frame")])
def test_a_picture_can_be_pasted_into_an_article_or_a_plain_frame(tmp_path, diagram, kind, wrapper):
    whole = document(figure(diagram, EVERYTHING, look_at(EVERYTHING)))
    assert whole.startswith("% Paste the")
    [picture] = re.findall(r"(?s)\\begin\{tikzpicture}.*\\end\{tikzpicture}", whole)
    if "resizebox" in whole:
        picture = rf"\resizebox{{0.9\linewidth}}{{!}}{{{picture}}}"
    assert ("resizebox" in whole) == (diagram != FIGURE_14)
    (tmp_path / "a.tex").write_text(
        rf"\documentclass{{{kind}}}\usepackage{{tikz}}\begin{{document}}"
        rf"\begin{{{wrapper}}}\relax{picture}\end{{{wrapper}}}\end{{document}}"
    )
    assert len(compiled(tmp_path / "a.tex")) == 1


def test_a_figure_too_large_to_paste_says_how_else_to_use_it():
    advice = document(figure(longest(44), EVERYTHING, look_at(EVERYTHING))).splitlines()[0]
    assert r"\includegraphics" in advice


@pytest.mark.parametrize(("view", "most"), [("all", 71), ("slides", 17)])
def test_the_largest_figure_that_is_allowed_compiles(tmp_path, view, most):
    def draw(k):
        return main(
            ["draw", drawing_text(longest(k)), "--view", view, "-o", str(tmp_path / "a.tex")]
        )

    assert (draw(most + 1), draw(most)) == (2, 0)
    assert compiled(tmp_path / "a.tex")


@pytest.mark.parametrize("level", "123")
def test_a_worksheet_compiles_with_any_name(tmp_path, level):
    main(["worksheet", "--set", r"#1 \bye_%&Ü水", "--level", level, "-o", str(tmp_path / "a.tex")])
    pages = compiled(tmp_path / "a.tex")
    assert "bye" in pages[0]
    assert sum(page.startswith("Answer key") for page in pages[1:]) == 1


@pytest.mark.parametrize(
    ("route", "link"),
    [
        ("multiply", "e=JW(4)&delta=sqrt(5)"),
        ("multiply", "e=tr(JW(2))"),
        ("states", "s=()()()||&step=5"),
        ("states", "s=()()||&step=6"),
        ("states", "step=3"),
        ("multiply", "e=rotate(d1 d2) ⊗ ptr(JW(2))"),
        *(("basis", link) for link in ("step=1", "step=4&generator=1", "type=B2&step=3")),
        ("knots", "b=[1,-2,1,-2,-2]&step=8"),
    ],
)
def test_the_pictures_and_formulas_of_the_later_pages_compile(tmp_path, route, link):
    view = PAGES[route].from_link(Fields.of_link(link)).view(Screen())
    pictures = [document(draw()).encode() for draw in [*view.pictures.values()][:3]]
    formulas = [write() for title, write in view.documents.items() if title not in view.file_names]
    for content in [*pictures, *formulas]:
        (tmp_path / "a.tex").write_bytes(content)
        assert len(compiled(tmp_path / "a.tex")) == 1


def test_the_longest_projector_on_a_page_compiles(tmp_path):
    view = PAGES["multiply"].from_link(Fields.of_link("e=JW(8)")).view(Screen())
    (tmp_path / "a.tex").write_bytes(view.documents["Formula"]())
    assert len(compiled(tmp_path / "a.tex")) > 9


def test_a_worksheet_of_traces_forms_and_brackets_compiles(tmp_path):
    kinds = ["--kind", "trace:2,form:2,bracket:4", "--level", "3"]
    main(["worksheet", "--set", "a", *kinds, "-o", str(tmp_path / "a.tex")])
    assert "Kauffman" in "".join(compiled(tmp_path / "a.tex"))


@pytest.mark.parametrize("view", ["all", "slides"])
def test_lualatex_makes_the_same_pages_as_pdflatex(tmp_path, view):
    def pages(engine):
        count = len(compiled(tmp_path / "a.tex", engine))
        about = subprocess.check_output(["pdfinfo", tmp_path / "a.pdf"], text=True)
        return count, re.search(r"Page size: +(\d+)\S* x (\d+)", about).groups()

    main(["draw", "~C2: d1 d2 d3 d2 d1", "--view", view, "-o", str(tmp_path / "a.tex")])
    assert pages("lualatex") == pages("pdflatex")


@with_each_engine
@pytest.mark.parametrize(
    "name", ["Übung Łódź żółć ¿ß? α", r"""a\b ?` !` `` -- --- ,, << >> "x" ~^_|{}$"""]
)
def test_the_name_of_a_set_is_printed_as_it_is(tmp_path, engine, name):
    main(["worksheet", "--set", name, "--count", "1", "-o", str(tmp_path / "a.tex")])
    assert [f"Set “{name}”" in page for page in compiled(tmp_path / "a.tex", engine)] == [True] * 2


@with_each_engine
def test_no_character_stops_tex_or_is_left_out(tmp_path, engine):
    text = " ".join(filter(str.isprintable, map(chr, [*range(0x500), *range(0x1E00, 0x2200)])))
    (tmp_path / "a.tex").write_text(
        rf"\documentclass{{article}}\usepackage{{tikz}}{TEXT_FONTS}"
        rf"\begin{{document}}\raggedright {plain(text)}\end{{document}}",
        "utf-8",
    )
    assert "(U+0416)" in "".join(compiled(tmp_path / "a.tex", engine))


def test_the_longest_name_and_the_largest_own_exercises_fit_their_pages(tmp_path):
    own = [
        "bracket: [1,2,3,5,6,7]",
        "decide: " + "s1 s2 " * 20,
        f"factor: {drawing_text(longest(12))}",
        "trace: d1 d11",
    ]
    options = [f"--own={exercise}" for exercise in own]
    main(["worksheet", "--set", "水" * 40, *options, "-o", str(tmp_path / "a.tex")])
    assert "these add up to" in "".join(compiled(tmp_path / "a.tex"))


@pytest.mark.parametrize(
    ("route", "link", "printed"),
    [
        ("knots", f"b={[1, -2] * 20}&step=8", "b = σ"),
        ("multiply", f"e={'d2 d1 d3 ' * 20} - 1", "d2 d1 d3"),
        ("multiply", f"e=[{drawing_text(longest(20))}] - 1", "[1–"),
        ("multiply", "e=[1-2 3-4 1'-2' 3'-4'] - 1", "[1–2 3–4 1"),
    ],
)
def test_a_long_word_breaks_into_lines_and_edges_stay_apart(tmp_path, route, link, printed):
    [write] = PAGES[route].from_link(Fields.of_link(link)).view(Screen()).documents.values()
    (tmp_path / "a.tex").write_bytes(write())
    assert printed in compiled(tmp_path / "a.tex")[0]

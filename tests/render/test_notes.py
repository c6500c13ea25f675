"""What is copied for someone's notes, and the handout, through the real TeX."""

import re
import shutil
import subprocess
from base64 import b64decode
from pathlib import Path

import pytest

from tests.render.tex import complaints, pictures, run_tex, with_each_engine
from tests.ui.asking import ask
from tests.ui.test_clipboard import ADDRESSES, copied, titles_of
from tlviz.notation.reader import read_expression
from tlviz.ui.pages import PAGES

HANDOUT = Path(__file__).parents[2] / "assets" / "handout"


def page_count(file):
    return int(re.search(rb"Pages: +(\d+)", subprocess.check_output(["pdfinfo", file]))[1])


@pytest.mark.system
@with_each_engine
def test_the_handout_fills_two_pages(tmp_path, engine):
    shutil.copytree(HANDOUT, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.pdf"))
    assert complaints(run_tex(tmp_path / "handout.tex", engine)) == []
    assert page_count(tmp_path / "handout.pdf") == 2


def test_the_handouts_equations_between_pictures_hold():
    source = (HANDOUT / "handout.tex").read_text("utf-8")
    cells = re.findall(r"(?m)^  & (.*?)(?:\\\\\[3pt\])?$", source)
    displays = [text for text in re.findall(r"(?s)\\\[\n(.*?)\\\]", source) if " = " in text]
    assert (len(cells), len(displays)) == (3, 2)
    for equation in *cells, *displays:
        first, *others = read_expression(equation).sides()
        assert others and all(side == first for side in others)


@pytest.mark.parametrize(("name", "title"), [("graph", "Diagram"), ("heap", "Heap")])
def test_the_handouts_figures_are_as_the_page_copies_them(name, title):
    copy = ask(PAGES["factor"], "", "save", copy="", picture=title)["copy"]
    assert (HANDOUT / f"{name}.tikz").read_text("utf-8") == f"{copy}%\n"


@pytest.mark.system
def test_all_that_is_copied_compiles_and_no_formula_overflows_its_line(tmp_path):
    long = ["multiply#e=JW(5)", "multiply#e=(d1 d2 d3 d4 d5)^2 d5 d4 d3 d2 d1 d2 d3", "basis#k=5"]
    long += ["multiply#e=(δ %2B 1)^20 d1", "states#s=()()()||&step=5", "multiply#e=d19 d1 - d2"]
    pasted = []
    for address in *ADDRESSES, *long:
        for title in titles_of(address):
            reply = copied(address, picture=title)
            if "math mode" in reply["notice"]:
                pasted.append(f"\\[\n{reply['copy']}\n\\]")
            elif not address.startswith(("knots", "basis")):  # whose many pictures are alike
                pasted.append(f"\\resizebox{{9cm}}{{!}}{{{reply['copy']}}}")
    body = "\n\n".join(dict.fromkeys(pasted))
    (file := tmp_path / "notes.tex").write_text(
        f"\\documentclass{{article}}\\usepackage{{tlviz}}\\begin{{document}}\n{body}\n\\end{{document}}",
        "utf-8",
    )
    assert complaints(run_tex(file)) == []


@pytest.mark.system
def test_a_formula_in_tikz_is_as_large_as_text_and_centred_on_the_axis(tmp_path):
    file = ask(PAGES["factor"], "d=d1", "save", picture="Small diagram", format="tex")["file"]
    source = re.search(r"(?s)\\begin\{tikzpicture.*tikzpicture\}", b64decode(file["data"]).decode())
    (picture,) = pictures(tmp_path, [source[0]], dpi=72)
    assert picture.height + picture.depth < 25 and picture.width < 30
    assert (picture.height - picture.depth) / 2 == pytest.approx(2.5, abs=0.1)

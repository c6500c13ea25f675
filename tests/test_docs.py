"""The manual is true. pytest also runs its Python examples."""

import re
import shlex
from pathlib import Path

import pytest

from tlviz.cli import main
from tlviz.engine import limits
from tlviz.notation.echo import typeset
from tlviz.notation.knots.reader import read_braid, read_link
from tlviz.notation.knots.writer import link_text, typeset_braid
from tlviz.notation.reader import read_diagram, read_expression, read_word
from tlviz.ui.answer import answer
from tlviz.ui.pages import PAGES
from tlviz.ui.pages.learn.slides import checked

ROOT = Path(__file__).parents[1]
PAGES_OF_TEXT = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def text(name):
    return (ROOT / name).read_text("utf-8")


@pytest.mark.parametrize("file", PAGES_OF_TEXT, ids=lambda file: file.name)
def test_every_link_leads_somewhere(file):
    prose = re.sub(r"(?s)```.*?```|`[^`]*`", "", file.read_text("utf-8"))
    for target in re.findall(r"\]\((\S+?)\)", prose):
        path, _, fragment = target.partition("#")
        if path.startswith("http://localhost"):
            request = {"do": "load", "to": fragment}
            assert "problem" not in answer(PAGES[path.rpartition("/")[2]], request)
        elif "://" not in path:
            assert (file.parent / path).exists()


# The name in limits.py of each row of limits.md.
LIMITS = {
    "Strands": "strands",
    "Letters in a word": "letters",
    "Characters of text": "characters",
    "Symbols outside [plain lists](#plain-lists)": "symbols",
    "Characters in an expression": "expression",
    "Nested brackets": "nesting",
    "Terms in an element": "terms",
    "Strands in all the terms of a calculation": "strands_in_terms",
    "Degree in δ": "degree",
    "Digits in a number": "digits",
    "Steps of arithmetic": "arithmetic",
    "Steps of counting": "counting",
    "Strands in a projector": "projector",
    "Strands in a link state": "module",
    "Strands in a braid": "braid",
    "Crossings in a braid": "crossings",
    "Crossings in a PD code": "pd_crossings",
    "[Steps of work](#steps-of-work) for a [bracket](#brackets)": "bracket",
    "Bytes for the link states of a bracket": "frontier",
    "The n of a value 2cos(π/n)": "ANGLE",
    "Characters in a value of δ": "VALUE",
    "Crossings in an exercise of your own": "OWN_CROSSINGS",
    "Letters in a word whose reduced words are counted": "COUNTED_LETTERS",
    "Strands in a picture": "DRAWN_STRANDS",
    "Letters in the picture of a word's heap": "DRAWN_LETTERS",
    "Shapes in a TikZ figure, which pdflatex's memory bounds": "TIKZ_FIGURE",
    "Shapes in the beamer frame of steps": "TIKZ_FRAME",
    "Characters in a formula saved as LaTeX": "FORMULA",
    "Small pictures in a formula that is drawn, or copied from a page": "SMALL_PICTURES",
    "Diagrams in a stack": "STACK",
    "Steps of work to find a page of reduced words": "LISTED_WORDS",
    "Moves listed in a reduction": "LISTED_MOVES",
    "Diagrams that a [question about a basis](#questions-about-a-basis) goes through": "basis",
    "Letters in those diagrams": "basis_letters",
    "Steps of work for that question": "basis_work",
    "Strands in a question about a basis": "BASIS_STRANDS",
    "Comparisons in a condition on a basis": "COMPARISONS",
    "Strands in the cells": "CELL_STRANDS",
    "Rows in a multiplication table that is saved": "SAVED_PRODUCTS",
    "Characters in a link": "LINK",
    "Bytes in a file opened on a page": "UPLOAD",
    "Characters in the name of a set": "SEED",
    "Exercises in a set": "WORKSHEET",
    "Strands in an exercise of your own": "OWN_STRANDS",
    "Letters in the word of an exercise of your own": "OWN_LETTERS",
    "Characters in a lesson": "LESSON",
    "Slides in a lesson": "SLIDES",
    "[Steps of work](#steps-of-work) for a whole lesson": "LESSON_WORK",
    "Steps of work for one request to a page": "REQUEST_WORK",
    "Characters in a page's HTML, or in a file saved from it": "REPLY",
    "Diagrams to multiply in an exercise of your own": "OWN_STACK",
    "Characters in an answer that is sent to a room": "ANSWER",
    "Steps of work to mark one answer to an exercise": "ANSWER_WORK",
    "Steps of work to mark one answer to a lesson's task": "TASK_WORK",
    "Characters in a student's name": "NAME",
    "Hand-ins for `tlviz mark`": "HAND_INS",
    "Hand-ins on the Class page": "PAGE_HAND_INS",
    "Bytes in a file of hand-ins, other than a zip": "FILE_BYTES",
    "Files in a zip": "ZIP_FILES",
    "Bytes in all the files of a zip": "ZIP_BYTES",
    "Zips inside one another": "ZIP_DEPTH",
    "Rooms on a server": "ROOMS",
    "New rooms in a minute": "NEW_ROOMS",
    "Questions in a room": "ROUNDS",
    "Characters in the link of the page that asks": "QUESTION",
    "Students who answer one question": "STUDENTS",
    "Answers from one student to one question": "CHANGES",
    "Answers to a room in a minute": "SENDS",
    "Bytes in the file of the rooms": "ROOMS_FILE",
    "Letters in an affine type": "AFFINE_LETTERS",
    "Letters in all the terms of a sum": "SUM_LETTERS",
    "Digits in all the coefficients of a sum": "SUM_DIGITS",
}


def test_every_limit_is_stated():
    stated = []
    for table in re.findall(r"(?m)(?:^\|.*\n)+", text("docs/limits.md")):
        (_, *columns), _, *rows = (row.strip("| ").split(" | ") for row in table.splitlines())
        for label, *cells in rows:
            stated += [(LIMITS[label], *pair) for pair in zip(columns, cells, strict=True)]
    holders = {"Python and command line": limits.ENGINE, "On a page": limits.PAGE, "Limit": limits}
    every = [
        (name, column, f"{limit.most:,}")
        for column, holder in holders.items()
        for name in dir(holder)
        if isinstance(limit := getattr(holder, name), limits.Limit)
    ]
    assert sorted(stated) == sorted(every)


def test_the_lesson_in_the_manual_opens():
    [source] = re.findall(r"(?s)```markdown\n(.*?)```", text("docs/lessons.md"))
    assert checked(source).tasks == [2, 3, 4]


def test_every_count_that_a_task_can_use_is_in_the_manual():
    names = {name for page in PAGES.values() if page.task_rules for name in page.task_rules.counts}
    assert "writhe" in names
    assert all(f"`{name}`" in text("docs/lessons.md") for name in names)


def test_seeds_are_named_only_as_a_stored_format():
    pages = [
        file.name for file in PAGES_OF_TEXT if re.search("--seed|seed=", file.read_text("utf-8"))
    ]
    assert pages == ["formats.md"]


def examples(*headings, page="notation"):
    """The last two cells of each row of the tables under these headings of a page."""
    sections = dict(part.split("\n", 1) for part in text(f"docs/{page}.md").split("\n## "))
    tables = [re.findall(r"(?m)^\|.*", sections[heading])[2:] for heading in headings]
    assert all(tables)
    cells = (row.replace("⏎", "\n").split(" | ")[-2:] for table in tables for row in table)
    return [(given.strip("`"), wanted.strip("` |")) for given, wanted in cells]


@pytest.mark.parametrize(
    ("read", "given", "wanted"),
    [
        *((read_diagram, *row) for row in examples("Diagrams and words")),
        *((read_word, *row) for row in examples("Permutations")),
        *(
            (read_expression, *row)
            for row in examples("Expressions", "Operations", "Files and pastes")
        ),
        *((read_word, *row) for row in examples("Sessions in other types")),
    ],
)
def test_each_notation_is_read_as_stated(read, given, wanted):
    parsed = []
    read(given, parsed=parsed)
    assert typeset(parsed[0]) == wanted


@pytest.mark.parametrize(("given", "wanted"), examples("Braids", page="knots"))
def test_each_braid_is_read_as_stated(given, wanted):
    assert typeset_braid(read_braid(given)) == wanted


@pytest.mark.parametrize(("given", "wanted"), examples("PD codes", page="knots"))
def test_each_pd_code_is_read_as_stated(given, wanted):
    assert link_text(read_link(given).link) == wanted


@pytest.mark.parametrize(
    ("refused", "instead"), examples("What is not taken for a knot", page="knots")
)
def test_each_refused_knot_and_its_remedy_are_as_stated(refused, instead):
    assert (main(["jones", refused]), main(["jones", instead])) == (2, 0)


@pytest.mark.parametrize(("refused", "instead"), examples("What is refused"))
def test_each_refusal_and_its_remedy_are_as_stated(refused, instead):
    command = "factor" if refused.isdigit() else "multiply"
    assert (main([command, refused]), main([command, instead])) == (2, 0)


@pytest.mark.parametrize(
    "name",
    ["README.md", "docs/notation.md", "docs/command-line.md", "docs/types.md", "docs/notes.md"],
)
def test_the_output_that_is_shown_is_real(name, capsys):
    shown = re.findall(r"(?s)\$ tlviz (.*?)\n(.*?)```", text(name))
    assert shown
    for command, output in shown:
        main(shlex.split(command))
        out, err = capsys.readouterr()
        assert err + out == output

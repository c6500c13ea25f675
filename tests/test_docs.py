"""The manual is true. pytest also runs its Python examples."""

import json
import re
import shlex
from pathlib import Path

import pytest

from tlviz import read
from tlviz.cli import main
from tlviz.engine import limits
from tlviz.ui.answer import answer
from tlviz.ui.pages import PAGES

ROOT = Path(__file__).parents[1]
PAGES_OF_TEXT = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def text(name):
    return (ROOT / name).read_text("utf-8")


@pytest.mark.parametrize("file", PAGES_OF_TEXT, ids=lambda file: file.name)
def test_every_link_leads_somewhere(file):
    for target in re.findall(r"\]\((\S+?)\)", file.read_text("utf-8")):
        path, _, fragment = target.partition("#")
        if path.startswith("http://localhost"):
            request = {"do": "load", "to": fragment}
            assert "problem" not in json.loads(answer(PAGES[path.rpartition("/")[2]], request))
        elif "://" not in path:
            assert (file.parent / path).exists()


def test_every_limit_is_stated():
    stated = set(re.findall(r"\| ([\d,]+) (?=\|)", text("docs/limits.md")))
    sets = [getattr(s, name) for s in (limits.ENGINE, limits.PAGE) for name in s.__slots__]
    every = [limit for limit in (*sets, *vars(limits).values()) if isinstance(limit, limits.Limit)]
    assert {f"{limit.most:,}" for limit in every} == stated


def test_the_notations_are_all_one_diagram():
    samples = re.findall(r"(?m)^\| [^|]+ \| `(.+)` \|$", text("docs/notation.md"))
    assert [read(sample) for sample in samples] == [read("d1 d2")] * 11


def test_the_readme_shows_real_output(capsys):
    command, output = re.search(r"(?s)\$ tlviz (.*?)\n(.*?)```", text("README.md")).groups()
    main(shlex.split(command))
    assert capsys.readouterr().out == output

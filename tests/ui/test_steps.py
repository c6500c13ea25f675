"""What a page shows, and holds back, at each step."""

import re
from base64 import b64decode

import pytest

from tests.ui.asking import ask
from tlviz import factor, read
from tlviz.scene.diagrams.box import WIDE
from tlviz.scene.diagrams.proof import steps_of
from tlviz.ui.pages import Factor, Multiply


def test_nothing_of_the_answer_shows_before_its_step():
    for step in range(1, 8):
        html = ask(Factor, f"d=d1 d2 d1 d3&step={step}", "show")["html"]
        assert not re.search("d₁|s1%20s3", html.partition('class="drawing"')[2])
    assert "d₁" in ask(Factor, "d=d1 d2 d1 d3&step=8", "show")["html"].partition('"drawing"')[2]
    assert ask(Factor, "d=d1&step=2", "show")["canvases"]["diagram"]["frames"][0]["areas"] == []


def test_a_product_is_revealed_in_stages_and_its_left_side_stays():
    stages = []
    for step in range(1, 5):
        reply = ask(Multiply, f"d=d2 d1 d1&step={step}", "show")
        lines = reply["canvases"]["diagram"]["frames"][0]["lines"]
        equation = re.search(r'(?s)data-loops=".*?>(.*?)</p>', reply["html"])[1]
        is_coloured = any(line[2] == "rose" for line in lines)
        stages.append((len(lines), is_coloured, re.sub(r"<.*?>|\s|&nbsp;", "", equation)))
    # Three frames and nine edges, and then six joins.
    assert stages == [
        (12, False, "d₂d₁d₁=?"),
        (18, False, "d₂d₁d₁=?"),
        (18, True, "d₂d₁d₁=?"),
        (18, True, "d₂d₁d₁=δd₂d₁"),
    ]


def test_an_arrow_is_pinned_in_the_link_until_the_diagram_or_the_step_changes():
    link = ask(Factor, "d=d2 d1 d3&step=5", "pin", key="arrow 2 1 2 3 1")["link"]
    svg = b64decode(ask(Factor, link, "save", picture="Diagram", format="svg")["file"]["data"])
    assert all(f">{name}</text>" in svg.decode() for name in ("R", "S", "R′"))
    assert "$R′$" not in (html := ask(Factor, link, "show")["html"]) and "in column 3" in html
    assert "pin=2" in link and "pin" not in ask(Factor, link, "step", by="1")["link"]
    assert "pin" not in ask(Factor, link, "type", text="d1")["link"]
    assert "pin" not in ask(Factor, link, "restore", to="d=d1")["link"]


@pytest.mark.parametrize("word", ["id", "d1", "d2", "d1 d3"])
def test_captions_read_well_for_the_smallest_diagrams(word):
    found = factor(read(word))
    text = " ".join(step.caption(found, WIDE) for step in steps_of(found.diagram))
    assert not re.search(r"\b0 \w+s\b|\b1 (block|band|simple diagram)|of them", text)

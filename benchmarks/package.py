"""A page of 100 diagrams from tlviz.sty, beside the same pictures written out in TikZ."""

import re
import time
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from benchmarks.row import Row
from tests.render.tex import complaints, pictures, run_tex
from tlviz.engine.diagrams.basis import random_diagram
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.writer import diagram_text

PAGE = r"""\documentclass{article}\usepackage{%s}\begin{document}\raggedright
\pdfresettimer %s \par\typeout{elapsed \the\pdfelapsedtime}\end{document}"""


def with_package(diagram):
    return rf"$\tl{{{diagram_text(diagram)}}}$"


def in_tikz(diagram):
    """Every point is worked out here, and all the edges are one path."""
    spans = [(a * b > 0, abs(abs(a) - abs(b))) for a, b in diagram.edges]
    levels = max(8, *(span + 4 if is_cup else 2 * span + 1 for is_cup, span in spans))
    curves = []
    for (a, b), (is_cup, span) in zip(diagram.edges, spans, strict=True):
        y = np.sign(a) * (1 - 4 * (span + 2) / (3 * levels)) if is_cup else 0
        start, end = (f"({abs(node)},{np.sign(node)})" for node in (a, b))
        curves.append(f"{start} .. controls ({abs(a)},{y:.3f}) and ({abs(b)},{y:.3f}) .. {end}")
    frame = f"(0.25,-1) rectangle ({diagram.strands + 0.75},1)"
    return (
        r"$\tikz[x=7pt, y=10.5pt, baseline=-2.5pt]{"
        rf"\draw[line width=0.333pt, opacity=0.45] {frame};"
        rf"\draw[line width=0.556pt, line cap=round] {' '.join(curves)};}}$"
    )


def check_same_picture(folder, diagram):
    """Each dark pixel of either is within two pixels of ink in the other."""
    found = pictures(folder, [with_package(diagram), in_tikz(diagram)], "")
    a, b = (np.argwhere(picture.ink) for picture in found)
    a, b = ({*map(tuple, points - points.min(axis=0))} for points in (a, b))
    for ours, theirs in (a, b), (b, a):
        near = {(y + dy, x + dx) for y, x in theirs for dy, dx in product(range(-2, 3), repeat=2)}
        assert ours <= near


def compile_times(file):
    """Of the whole compile, and of the pictures alone, in ms."""
    start = time.perf_counter()
    log = run_tex(file)
    whole = 1000 * (time.perf_counter() - start)
    assert not complaints(log)
    return whole, int(re.search(r"elapsed (\d+)", log)[1]) / 65.536


def package():
    for strands in 4, 12:
        diagrams = [random_diagram(strands, SeededRandom(seed)) for seed in range(100)]
        with TemporaryDirectory() as folder:
            check_same_picture(Path(folder), diagrams[0])
            files = [Path(folder, "ours.tex"), Path(folder, "plain.tex")]
            for file, name, write in (files[0], "tlviz", with_package), (files[1], "tikz", in_tikz):
                file.write_text(PAGE % (name, "\n".join(map(write, diagrams))))
            rounds = [[compile_times(file) for file in files] for _ in range(7)]
        whole, alone = np.min(rounds, axis=0).T
        yield Row(f"pdfLaTeX on 100 `\\tl` of {strands} strands; plain TikZ", *whole, "ms", 2)
        yield Row("The same, the pictures alone; plain TikZ", *alone, "ms", 2)

"""Running TeX with our package, and reading its pictures back from their pixels."""

import os
import re
import subprocess
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pytest
from PIL import Image

import tlviz.render
from tlviz.engine.families.lands import DisjointSets

with_each_engine = pytest.mark.parametrize("engine", ["pdflatex", "lualatex", "xelatex"])
ENVIRONMENT = os.environ | {
    "TEXINPUTS": f"{Path(tlviz.render.__file__).parent}:",
    "max_print_line": "1000",
}
# Each picture gets a page of its own size, with a margin of 2 pt.
SHEET = r"""\documentclass{article}\usepackage{amsmath}\usepackage[%s]{tlviz}
\ifdefined\pagewidth \let\pdfpagewidth\pagewidth \let\pdfpageheight\pageheight \fi
\hoffset=\dimexpr2pt-1in\relax \voffset=\hoffset \newsavebox\shown
\newcommand\page[1]{\sbox\shown{#1}\typeout{box \the\wd\shown \the\ht\shown \the\dp\shown}
  \pdfpagewidth=\dimexpr\wd\shown+4pt\relax \pdfpageheight=\dimexpr\ht\shown+\dp\shown+4pt\relax
  \shipout\box\shown}
\begin{document}
%s
\end{document}"""


def run_tex(file, engine="pdflatex"):
    """The log. TeX goes on after an error."""
    command = [engine, "-interaction=batchmode", "-no-shell-escape", file.name]
    subprocess.run(command, cwd=file.parent, env=ENVIRONMENT, capture_output=True, timeout=300)
    return file.with_suffix(".log").read_text("utf-8", errors="replace")


def complaints(log):
    starts = r"! |Overfull .hbox|Missing character|Package (?:tlviz|hyperref) Warning(?!: Rerun)"
    return re.findall(f"(?m)^(?:{starts}).*", log)


class Picture(NamedTuple):
    """Lengths are in points."""

    width: float
    height: float
    depth: float
    file: Path

    @property
    def colours(self):
        return np.asarray(Image.open(self.file).convert("RGB"))

    @property
    def greys(self):
        """From the first row that has ink to the last, less the round ends of the edges."""
        greys = np.asarray(Image.open(self.file).convert("L"))
        rows = np.flatnonzero((greys < 128).any(axis=1))
        return greys[rows[0] + 2 : rows[-1] - 1]

    @property
    def ink(self):
        return self.greys < 128


def pictures(folder, sources, options="frame=none", engine="pdflatex", dpi=600):
    file = folder / "sheet.tex"
    file.write_text(SHEET % (options, "\n".join(rf"\page{{{s}}}" for s in sources)), "utf-8")
    log = run_tex(file, engine)
    assert not complaints(log), complaints(log)
    subprocess.run(["pdftoppm", "-r", str(dpi), "sheet.pdf", engine], cwd=folder, check=True)
    sizes = re.findall(r"(?m)^box (\S+?)pt(\S+?)pt(\S+?)pt", log)
    pages = sorted(folder.glob(f"{engine}-*.ppm"))
    assert len(pages) == len(sources)
    return [Picture(*map(float, size), page) for size, page in zip(sizes, pages, strict=True)]


def runs(row):
    """The start and the end of each run of True."""
    return np.flatnonzero(np.diff(row, prepend=False, append=False)).reshape(-1, 2).tolist()


def middles(row):
    return [(start + end) // 2 for start, end in runs(row)]


def components(mask):
    """An array in which the connected parts of a mask are numbered from 1, and the rest is 0."""
    rows = [[(y, *run) for run in runs(row)] for y, row in enumerate(mask)]
    parts = DisjointSets()
    for upper, lower in pairwise(rows):
        for a in upper:
            for b in lower:
                if a[1] <= b[2] and b[1] <= a[2]:
                    parts.join(a, b)
    numbers = np.zeros(mask.shape, int)
    for number, part in enumerate(parts.groups(run for row in rows for run in row), 1):
        for y, start, end in part:
            numbers[y, start:end] = number
    return numbers


def nodes_by_curve(numbers):
    """For each component, the nodes at which it meets the first row and the last."""
    nodes = {number: [] for number in range(1, numbers.max() + 1)}
    for face, row in (1, numbers[0]), (-1, numbers[-1]):
        for node, x in enumerate(middles(row > 0), 1):
            nodes[row[x]].append(face * node)
    return {number: tuple(own) for number, own in nodes.items()}


def curves(ink):
    return sorted(nodes_by_curve(components(ink)).values())


def eroded(mask, steps):
    for _ in range(steps):
        for axis in 0, 1:
            mask = mask & np.roll(mask, 1, axis) & np.roll(mask, -1, axis)
    return mask


def marks(ink, pen):
    """Each mark's sign, x and y, and the ink with the open marks filled in.

    A mark is what is thicker than the pen. It is open if it has a hole, and a triangle if its
    weight is low.
    """
    white, solid = components(~ink), ink.copy()
    for number in set(range(1, white.max() + 1)) - {*white[0], *white[-1]}:
        if np.ptp(np.nonzero(white == number)[1]) < 16 * pen:
            solid |= white == number
    cores, found = components(eroded(solid, pen // 2 + 1)), []
    for number in range(1, cores.max() + 1):
        ys, xs = np.nonzero(cores == number)
        x, y = round(xs.mean()), round(ys.mean())
        is_triangle = ys.mean() - ys.min() > 0.57 * np.ptp(ys)
        found.append((("○△", "•▲")[int(ink[y, x])][int(is_triangle)], x, y))
    return found, solid

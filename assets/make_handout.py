"""The handout's two TikZ figures, as the Factor page copies them, and its PDF: `make assets`."""

import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from tlviz.render import latex
from tlviz.ui.answer import answer
from tlviz.ui.pages import PAGES

FOLDER = Path(__file__).with_name("handout")
FIGURES = {"graph": "Diagram", "heap": "Heap"}  # of the page's first example


def main():
    for name, title in FIGURES.items():
        request = {"do": "save", "copy": "", "link": "", "picture": title}
        copied = answer(PAGES["factor"], request)["copy"]
        (FOLDER / f"{name}.tikz").write_text(f"{copied}%\n", "utf-8")
    with TemporaryDirectory() as away:
        shutil.copytree(FOLDER, away, dirs_exist_ok=True)
        Path(away, latex.PACKAGE).write_bytes(latex.package())
        subprocess.run(["pdflatex", "-halt-on-error", "handout.tex"], cwd=away, check=True)
        shutil.copy(Path(away, "handout.pdf"), FOLDER)


if __name__ == "__main__":
    main()

"""The licences of all that a site holds.

BokehJS and Pyodide come without those of the libraries built into them, so this folder has them.
"""

from collections.abc import Iterable, Iterator
from importlib.metadata import distribution, packages_distributions
from pathlib import Path

from tlviz.render import fonts
from tlviz.site.runtime import VERSION

_PREFACE = f"""This site holds Pyodide {VERSION}, under the Mozilla Public License 2.0, given below.
Its source is at https://github.com/pyodide/pyodide.

The Python libraries are held as source, and some of their files begin with notices of their own.
In lark, tools/standalone.py is under the Mozilla Public License 2.0.
In latex2mathml, unimathsymbols.txt is © 2011 Günter Milde, under the LaTeX Project Public License,
version 1.3 or later (https://www.latex-project.org/lppl.txt).

The braids of the named knots are from KnotInfo and LinkInfo (https://knotinfo.org), by
C. Livingston and A. H. Moore."""


def licences(packages: Iterable[str]) -> str:
    """The text for a site with these Python packages."""
    return "\n\n".join(_parts(packages))


def _parts(packages: Iterable[str]) -> Iterator[str]:
    yield _PREFACE
    names = packages_distributions()
    for library in (distribution(names[name][0]) for name in packages):
        for file in sorted(library.files or ()):
            if file.name.upper().startswith("LICEN"):
                yield f"== {library.name} {library.version}: {file} =="
                yield file.read_text("utf-8")
    yield "== The fonts, cut from STIX Two =="
    for path in fonts.FOLDER / "OFL.txt", *sorted(Path(__file__).parent.glob("*.txt")):
        yield path.read_text("utf-8")

"""Fuzz the reader with atheris. See docs/development.md."""

import contextlib
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["tlviz"]):
    from tlviz import InputError
    from tlviz.engine.limits import PAGE
    from tlviz.notation import expression, reader, writer  # noqa: F401, so that it is instrumented
    from tlviz.notation.files import decode

STARTS = [
    "1–2 3→1’ 2'-3'",
    r"$\{\{1,2^\prime\},\{\bar 1, 2\}\}$",
    "from;to\r\n1;2\r\n-1;-2",
    "(d_{1} s₂)^3 id",
    "2 d1 (δ - d2)² + [1-2 1'-2' 3-3']",
    "TemperleyLiebAlgebra(2, q)([[1, 2], [-1, -2]])",
    "<metadata>tlviz/1 strands=3: d1</metadata>",
    '{"strands": 1, "edges": [[1, -1]]}',
]


def read(data):
    for function in reader.read_word, reader.read_element, reader.read_stack:
        with contextlib.suppress(InputError):
            function(decode(data), None, PAGE)
    try:
        diagram = reader.read_diagram(decode(data), None, PAGE).diagram
    except InputError:
        return
    assert all(
        reader.read_diagram(write(diagram)).diagram == diagram for write in writer.FORMS.values()
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as corpus:
        for number, text in enumerate(STARTS):
            Path(corpus, str(number)).write_text(text, "utf-8")
        atheris.Setup([*sys.argv, "-max_len=200", "-timeout=20", corpus], read)
        atheris.Fuzz()

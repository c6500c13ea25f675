"""What tlviz.sty says of a bad picture."""

import re
from itertools import product

import pytest

import tlviz
from tests.render.tex import (
    complaints,
    run_tex,
    with_each_engine,
)
from tlviz.engine.errors import InputError

pytestmark = pytest.mark.system
D1 = "{1-2 1'-2'}"


def logs_of(folder, sources, engine="pdflatex"):
    """What TeX says about each source, in one run."""
    body = "\n\n".join(rf"\typeout{{NEXT}}{source}" for source in sources)
    (file := folder / "a.tex").write_text(
        rf"\documentclass{{article}}\usepackage{{amsmath, tlviz}}\begin{{document}}{body}"
        r"\end{document}",
        "utf-8",
    )
    return re.split("(?m)^NEXT$", run_tex(file, engine))[1:]


MISTAKES = {
    r"\tl{1-3 2-4 1'-2' 3'-4'}": "The edges 1-3 and 2-4 cross",
    r"\tl{1-2' 2-1'}": "The edges 1-2' and 2-1' cross",
    r"\tl{1-1' 2-3 2'-4' 4-3'}": "The edges 2'-4' and 4-3' cross",
    r"\tl{1-2 2-1'}": "The edge 2-1' uses node 2 a second time",
    r"\tl{1-1}": "The edge 1-1 uses node 1 a second time",
    r"\tl{1-2 3-1'}": "Node 2' has no edge",
    r"\tl{B2: 1-2* 1'-2'*}": "Node 3 has no edge",
    r"\tl{0-1 1'-2'}": "The edge 0-1 has a node 0",
    r"\tl{1-2 d1}": '"d1" is not an edge',
    r"\tl{1-2é}": '"1-2é" is not an edge',
    r"\tl{1-2 {x} \alpha}": '"{x}" is not an edge',
    r"\tl{}": "The picture is empty",
    r"\tl{1-999999999}": "The edge 1-999999999 needs too many strands. The limit is 200",
    r"\tl{1-99999999999999}": '"1-99999999999999" is not an edge',
    r"\tl{1-2• 1'-2'•}": '"1-2*" needs a type',
    r"\tl{1-2(-1) 1'-2'}": '"1-2(-1)" needs a type',
    r"\tl{B2: 1-2o}": '"1-2o" does not occur in type B2',
    r"\tl{B2: ring}": '"ring" does not occur in type B2',
    r"\tl{B2: left-first}": '"left-first" does not occur in type B2',
    r"\tl{B2: 1-4}": "The edge 1-4 has a node that type B2 lacks",
    r"\tl{F4: 1-2}": "There are no diagrams of type F4",
    r"\tl{B: 1-2}": '"B: 1-2" does not start with a type',
    r"\tl{B999999999: 1-2}": "Type B999999999 has too many strands",
    r"\tl{~A2: 1-1'(+1) 2-2' 3-3'}": "The edges 1-1'(+1) and 2-2' cross",
    r"\tl{~A2: 1-1' 2-2' 3-3'(+1)}": "The edges 3-3'(+1) and 1-1' cross",
    r"\tl{~A2: 1-2(+1) 3-3' 1'-2'}": "The edges 1-2(+1) and 1-2(+1) cross",
    r"\tl{~A2: 1-2 3-3' 1'-2' ring}": "The edge 3-3' crosses the ring",
    r"\tl{~A2: 1-1'(+9999)}": "The edge 1-1'(+9999) passes too many nodes",
    r"\tl[strands=4]{~A2: 1-2 3-3' 1'-2'}": "Type ~A2 has no room for more strands",
    r"\tl{~C2: 1-1'▲▲ 2-3 4-4'A 2'-3' right-first}": "The marks cannot take turns",
    r"\tl{~C2: 1-2* 3-4o 1'-2'* 3'-4'o left-first}": "The marks cannot take turns",
    r"\tl{~C2: left-first right-first}": '"right-first" is a second order',
    r"\tl{E6: 1-1' 2-2' 3-3'p 4-4'p 5-5' 6-6'}": "The land beside 4-4'p already has a pillar",
    rf"\tl{{B2: 1-2{'*' * 201}}}": "has too many marks",
    r"\tlstate{(|)}": "The edges 1-3 and 2-2' cross",
    r"\tlstate{())}": "Node 3 closes no cup",
    r"\tlstate{|(}": "The cup at node 2 is not closed",
    r"\tlstate{1-2'}": '"1-2\'" is not a cup',
    r"\tlstate{(x)}": '"(x)" is not a cup',
    r"\tlbraid{1,0}": '"0" is not a crossing',
    r"\tlbraid{999999999}": "The crossing 999999999 needs too many strands",
    rf"\tlbraid{{{'1,' * 201}}}": "The braid has too many crossings",
    r"\tlbraid[checkerboard]{1}": "A braid has no checkerboard",
    r"\tlprojector{n}": 'A projector takes its number of strands, not "n"',
    r"\tlprojector{999999999}": "There are 999999999 strands",
    r"\tl[size=99, strands=200]{}": "The picture is too large for TeX",
    rf"\tl[colour=red]{D1}": 'There is no option "colour"',
    r"\tlset{label}": 'There is no option "label"',
    rf"\tl[size=2cm]{D1}": 'The option size takes a number from 0.01 to 99, not "2cm"',
    rf"\tl[size=0]{D1}": "The option size takes",
    rf"\tl[size]{D1}": "The option size takes",
    rf"\tl[frame=thick]{D1}": "The option frame takes box or none",
    rf"\tl[labels=2]{D1}": "The option labels takes true or false",
    rf"\tl[strands=-1]{D1}": "The option strands takes a whole number",
    rf"\tl[checkerboard=rde]{D1}": 'There is no colour "rde"',
    r"\begin{align} x_{\tl{1-2}} &= 1 \end{align}": "Node 1' has no edge",
    r"\tl[checkerboard]{B2: 1-2* 3-3' 1'-2'*}": "A diagram with marks gets no checkerboard",
}


@with_each_engine
def test_each_mistake_is_one_error_that_names_it(tmp_path, engine):
    logs = logs_of(tmp_path, MISTAKES, engine)
    for (source, message), log in zip(MISTAKES.items(), logs, strict=True):
        assert [message in found for found in complaints(log)] == [True], (source, log)


def test_it_finds_a_crossing_just_when_the_engine_does(tmp_path):
    """On every pairing of 4 strands in the box, and of 3 on the cylinder with small windings."""

    def pairings(nodes):
        for other in nodes[1:]:
            rest = [node for node in nodes[1:] if node != other]
            yield from (
                [f"{nodes[0]}-{other}", *more] for more in (pairings(rest) if rest else [[]])
            )

    texts = [" ".join(edges) for edges in pairings(["1", "2", "3", "4", "1'", "2'", "3'", "4'"])]
    for edges in pairings(["1", "2", "3", "1'", "2'", "3'"]):
        for windings in product(["(-1)", "", "(+1)"], repeat=3):
            texts.append("~A2: " + " ".join(map(str.__add__, edges, windings)))
    for text, log in zip(texts, logs_of(tmp_path, [rf"\tl{{{t}}}" for t in texts]), strict=True):
        try:
            tlviz.read(text)
        except InputError as error:
            crosses = bool(re.search(r"cross(?!ed)", str(error)))
        else:
            crosses = False
        assert len(complaints(log)) == crosses, text


def test_an_unknown_option_of_the_package_is_an_error(tmp_path):
    (file := tmp_path / "a.tex").write_text(
        r"\documentclass[a4paper]{article}\usepackage[lables]{tlviz}\begin{document}\end{document}"
    )
    [complaint] = complaints(run_tex(file))
    assert "lables" in complaint

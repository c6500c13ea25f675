"""tlviz.sty is a second renderer, so what it draws is read back and held to the engine."""

import re
import subprocess
from itertools import pairwise, product

import numpy as np
import pytest

import tlviz
from tests.render.tex import (
    complaints,
    components,
    curves,
    marks,
    middles,
    nodes_by_curve,
    pictures,
    run_tex,
    runs,
    with_each_engine,
)
from tests.strategies import FIGURE_14, FIGURE_15
from tlviz.engine.diagrams.basis import random_diagram
from tlviz.engine.diagrams.columns import Columns
from tlviz.engine.diagrams.diagram import longest
from tlviz.engine.diagrams.edges import is_propagating
from tlviz.engine.families.lands import pillars_of
from tlviz.engine.knots.braid import Braid
from tlviz.engine.link_states.state import LinkState
from tlviz.engine.seeded_random import SeededRandom
from tlviz.notation.writer import diagram_text
from tlviz.scene.diagrams.box import Box
from tlviz.scene.knots.braids import braid_scene

pytestmark = pytest.mark.system
D1 = "{1-2 1'-2'}"


def drawn(folder, diagrams, *options, **named):
    sources = [rf"\tl{{{diagram_text(diagram)}}}" for diagram in diagrams]
    return zip(diagrams, pictures(folder, sources, *options, **named), strict=True)


def shading(greys, x):
    """Whether each region that a vertical line meets is shaded, from the north."""
    return [greys[y, x] < 240 for y in middles(greys[:, x] >= 128)]


def test_every_diagram_of_up_to_6_strands_joins_its_nodes(tmp_path):
    diagrams = [diagram for k in range(1, 7) for diagram in tlviz.basis(k)]
    assert len(diagrams) == 196
    for diagram, picture in drawn(tmp_path, diagrams):
        assert curves(picture.ink) == sorted(diagram.edges)


def test_the_curves_of_wider_diagrams_stay_apart(tmp_path):
    diagrams = [random_diagram(k, SeededRandom(n)) for k in range(7, 15) for n in range(6)]
    # Nested cups, beside as many slanted strands as there is room for.
    for cups in range(1, 7):
        nest = [(i, 2 * cups + 1 - i) for i in range(1, cups + 1)]
        slanted = [(2 * cups + i, -i) for i in range(1, 13 - 2 * cups)]
        diagrams.append(tlviz.Diagram([*nest, *slanted, *((a - 13, b - 13) for a, b in nest)]))
    for diagram, picture in drawn(tmp_path, diagrams):
        assert curves(picture.ink) == sorted(diagram.edges)


def test_the_checkerboard_shades_the_1_regions(tmp_path):
    diagrams = [*tlviz.basis(5), FIGURE_14, FIGURE_15, longest(8)]
    for diagram, picture in drawn(tmp_path, diagrams, "frame=none, checkerboard"):
        greys, columns = picture.greys, Columns.of(diagram)
        for column, (left, right) in enumerate(pairwise(middles(greys[0] < 128)), 1):
            wanted = [region.is_shaded for region in columns.regions(column)]
            assert shading(greys, (left + right) // 2) == wanted, diagram


def test_the_cylinder_has_its_windings_rings_and_1_regions(tmp_path):
    diagrams = [*tlviz.basis("~A2", "length <= 7"), *tlviz.basis("~A3", "length <= 6")]
    for diagram, picture in drawn(tmp_path, diagrams, "frame=none, checkerboard"):
        k, greys, word = diagram.strands, picture.greys, tlviz.factor(diagram).word
        nodes = middles(greys[0] < 128)
        step = (nodes[-1] - nodes[0]) / (k - 1)
        turn = greys[:, round(nodes[0] - step / 2) + 2 : round(nodes[-1] + step / 2) - 1]
        # Unroll it, and look at the turn in the middle.
        found = curves(np.tile(turn < 128, 9))
        for (a, b), winding in diagram.decoration.windings_of(diagram.edges).items():
            ends = {a + np.sign(a) * 4 * k, b + np.sign(b) * (4 + winding) * k}
            assert ends in map(set, found), diagram
        if not any(map(is_propagating, diagram.edges)):
            assert found.count(()) == len(diagram.decoration.loops)
        for column in range(k):
            x = round(nodes[0] + (column - 0.4) * step)
            assert shading(greys, x) == [False, True] * word.count(column) + [False], diagram


@pytest.mark.parametrize(
    ("type", "where", "every"),
    [("B3", None, 1), ("D4", None, 1), ("~C2", "length <= 10", 1), ("~C3", "length <= 11", 4)],
)
def test_marks_lie_on_their_edges_and_loops_in_order(tmp_path, type, where, every):
    diagrams = [*tlviz.basis(type, where)][::every]
    for diagram, picture in drawn(tmp_path, diagrams, "frame=none, size=9", dpi=200):
        found, solid = marks(picture.ink, pen=5)
        numbers = components(solid)
        on_edges, on_loops = {}, []
        for number, edge in nodes_by_curve(numbers).items():
            own = [(sign, x, y) for sign, x, y in found if numbers[y, x] == number]
            own.sort(key=lambda mark: mark[2 if edge and is_propagating(edge) else 1])
            signs = "".join(sign for sign, _, _ in own)
            if edge:
                on_edges[edge] = signs
            else:
                on_loops.append(signs)
        decoration = diagram.decoration
        assert on_edges == dict.fromkeys(diagram.edges, "") | dict(decoration.marks), diagram
        assert on_loops == [*decoration.loops], diagram
        if decoration.order:
            ends = nodes_by_curve(numbers)
            through = [(y, sign) for sign, x, y in found if is_propagating(ends[numbers[y, x]])]
            assert "".join(sign for _, sign in sorted(through)) == decoration.order


def test_pillars_stand_clear_on_their_lands(tmp_path):
    diagrams = [*tlviz.basis("E6")][::7] + [*tlviz.basis("E7")][::70]
    diagrams += [*tlviz.basis("E8")][::300]
    for diagram, picture in drawn(tmp_path, diagrams):
        numbers = components(picture.ink)
        nodes = nodes_by_curve(numbers)
        assert sorted(filter(None, nodes.values())) == sorted(diagram.edges)
        pillars = [number for number in nodes if not nodes[number]]
        areas = components(np.isin(numbers, [0, *pillars]))
        north, south = (row[middles(row > 0)].tolist() for row in (areas[0], areas[-1]))
        slots = north + south[-2:0:-1]
        under = [areas[numbers == pillar][0] for pillar in pillars]
        lands = [tuple(slot for slot, area in enumerate(slots) if area == own) for own in under]
        assert sorted(lands) == sorted(pillars_of(diagram)), diagram


def test_link_states_hang_with_their_cups(tmp_path):
    paths = (rises for k in range(1, 8) for rises in product([True, False], repeat=k))
    states = [
        LinkState.of_path(rises)
        for rises in paths
        if np.cumsum([1 if rise else -1 for rise in rises]).min() >= 0
    ]
    found = pictures(tmp_path, [rf"\tlstate{{{state}}}" for state in states])
    for state, picture in zip(states, found, strict=True):
        # The blank row keeps the deepest cup from being taken for the south face.
        ink = picture.ink if state.ends else np.pad(picture.ink, ((0, 1), (0, 0)))
        through = [(node, -n) for n, node in enumerate(state.ends, 1)]
        assert curves(ink) == sorted([*state.cups, *through]), state


def test_a_braid_breaks_into_the_arcs_that_the_knots_page_draws(tmp_path):
    words = [word for n in range(4) for word in product([1, -1, 2, -2], repeat=n)]
    braids = [*(Braid(word, 3) for word in words), Braid((3, -1, 2, 2, -4, 1, -3, 2), 6)]
    sources = [rf"\tlbraid[strands={b.strands}]{{{list(b.word)}}}" for b in braids]
    for braid, picture in zip(braids, pictures(tmp_path, sources), strict=True):
        box = Box(braid.strands, 50, 240)
        faces = {box.top: 1, box.bottom: -1}
        ends = ((line.path[0], line.path[-1]) for line in braid_scene(braid, box).lines)
        arcs = [tuple(faces[y] * round(box.line_at(x)) for x, y in e if y in faces) for e in ends]
        assert curves(picture.ink) == sorted(arcs), braid


def test_a_projector_is_an_empty_box_over_its_strands(tmp_path):
    sources = [r"\tlprojector[strands=5]{3}", r"\tl[strands=5]{}"]
    projector, identity = pictures(tmp_path, sources)
    assert projector[:3] == identity[:3]
    assert curves(projector.ink) == [(1, 2, 3, -1, -2, -3), (4, -4), (5, -5)]
    assert len(runs(projector.ink[len(projector.ink) // 2])) == 4


@with_each_engine
def test_other_spellings_give_the_same_picture(tmp_path, engine):
    same = {
        r"\tl{1-2 3-1' 2'-3'}": [
            r"\tl{ 3'-2',1'-3,  2-1 }",
            r"\tl{A2: 1–2 3–1′ 2’–3’}",
            r"$\tl{1-2 3-1' 2'-3'}$",
            r"\def\cup{1-2}\tl[strands=2]{\cup, 3-1' 2'-3'}",
            r"\tlset{labels, checkerboard}\tl[labels=false, checkerboard=false]{1-2 3-1' 2'-3'}",
            r"{\tlset{size=2, frame=none}}\tl{1-2 3-1' 2'-3'}",
        ],
        r"\tl{1-2 3-3' 4-4' 1'-2'}": [rf"\tl[strands=4]{D1}", rf"\tlset{{strands=4}}\tl{D1}"],
        r"\tl{~C3: 1-2• 3-4▲ 5-3'○▲△ 1'-2'• 4'-5'○}": [r"\tl{~C3:1-2* 3-4^ 3'-5A^o 1'-2'* 4'-5'o}"],
        r"\tl{~C2: 1-1'▲▲ 2-2'○△○ 3-4○ 3'-4'○ right-first}": [
            r"\tl{~C2: right-first 1'-1^{}^ 2'-2oAo 3-4o 3'-4'o}"
        ],
        r"\tl{E6: 1-2■ 3-3' 4-4' 5-5' 6-6' 1'-2'}": [r"\tl{E6: 2-1p 3-3' 4-4' 5-5' 6-6' 1'-2'}"],
        r"\tl{~A2: 1-3(-1) 2-2' 1'-3'(-1)}": [r"\tl{~A2: 3-1(+1) 2-2'(0) 3'-1'(1)}"],
        r"\tlstate{()|()|}": [r"\tlstate[strands=6]{5-4, 1-2}", r"\tlstate{( ) | ( ) |}"],
        r"\tlbraid{1,-2}": [r"\tlbraid{[1, -2]}", r"\tlbraid{+1 −2}"],
    }
    pairs = [(a, b) for a, others in same.items() for b in others]
    found = pictures(tmp_path, [s for pair in pairs for s in pair], "", engine, dpi=300)
    for pair, a, b in zip(pairs, found[::2], found[1::2], strict=True):
        assert a[:3] == b[:3], pair
        assert np.abs(a.colours.astype(int) - b.colours).max() < 128, pair


def test_a_picture_is_at_most_24_pt_tall_and_centred_on_the_axis(tmp_path):
    diagrams = [longest(1), longest(12), longest(40), *tlviz.basis("~C2", "length = 9")]
    sources = [rf"\tl{{{diagram_text(diagram)}}}" for diagram in diagrams]
    sources += [r"\tlstate{(())|}", r"\tlbraid{1}", r"\tlprojector{3}"]
    for picture in pictures(tmp_path, sources, ""):
        assert picture.height + picture.depth <= 24
        rows = np.flatnonzero((picture.colours < 250).any(axis=(1, 2)))
        top, bottom = picture.height + 2 - rows[[0, -1]] * 72.27 / 600
        assert top < picture.height + 0.2
        assert (top + bottom) / 2 == pytest.approx(2.5, abs=0.2)  # the axis of cmsy10


def test_a_picture_scales_with_its_size_the_font_and_the_style(tmp_path):
    scales = {
        rf"\tl{D1}": 1,
        rf"\tl[size=2.5]{D1}": 2.5,
        rf"\Large\tl{D1}": 1.44,
        rf"$\displaystyle\tl{D1}$": 1,
        rf"$\scriptstyle\tl{D1}$": 0.7,
        rf"$\scriptscriptstyle\tl{D1}$": 0.5,
        rf"${{}}_\tl{D1}$": 0.7,
        rf"$\frac{{\tl{D1}}}{{}}$": 0.7,
        rf"$\scriptstyle\text{{\tl{D1}}}$": 0.7,
    }
    found = pictures(tmp_path, [*scales], "frame=none")
    for (source, scale), picture in zip(scales.items(), found, strict=True):
        ink = picture.ink[: len(picture.ink) // 3]
        [left, right], [a, b] = middles(ink[0]), middles(found[0].ink[0])
        assert (right - left) / (b - a) == pytest.approx(scale, rel=0.04), source


@with_each_engine
def test_a_picture_takes_the_colour_around_it_and_paints_nothing_white(tmp_path, engine):
    bodies = [
        r"\tl[labels, checkerboard]{1-2 3-1' 2'-3'}",
        r"$x_{\tl{~C2: 1-2* 3-4o 1'-2'* 3'-4'o loop^A}}$",
        r"\tlbraid{1,-2}\tlprojector{2}\tlstate{()|}",
    ]
    sources = [rf"\colorbox{{blue}}{{\color{{red}}{body}}}" for body in bodies]
    sources.append(rf"\tikz\node[fill=blue, text=red, draw=blue] {{\tl{D1}}};")
    sources.append(rf"\tl[checkerboard=green]{D1}")
    *on_blue, green = pictures(tmp_path, sources, "", engine, dpi=300)
    for picture in on_blue:
        inside = picture.colours[14:-14, 14:-14].reshape(-1, 3).astype(int)
        assert [255, 0, 0] in inside.tolist()
        assert inside[:, 1].max() == 0
        assert (inside[:, 0] + inside[:, 2]).min() > 240
    assert (green.colours == [0, 255, 0]).all(axis=2).any()
    # The tint is neither missing nor solid.
    tinted = on_blue[0].colours[:, :, 0]
    assert ((tinted > 30) & (tinted < 80)).sum() > (tinted[14:-14, 14:-14] > 200).sum() / 2


def test_a_picture_in_a_node_takes_no_style_from_its_surroundings(tmp_path):
    node = r"\node[inner sep=0, outer sep=0] {\tl{D4: 1-2 3-1' 4-2' 3'-4' loop*}};"
    styles = "dashed, ultra thick, ->, shorten >=2pt, rounded corners, scale=3, rotate=30"
    plain, styled = pictures(tmp_path, [rf"\tikz{node}", rf"\tikz[{styles}]{node}"], "")
    assert plain.ink.any()
    assert np.array_equal(plain.colours, styled.colours)


def test_labels_number_both_faces_and_stay_apart(tmp_path):
    pictures(tmp_path, [r"\tl[labels, strands=12, size=0.5]{}"])
    text = subprocess.check_output(["pdftotext", "-layout", tmp_path / "sheet.pdf", "-"], text=True)
    north, south = filter(str.strip, text.splitlines())
    assert north.split() == [f"{i}" for i in range(1, 13)]
    assert re.findall("[0-9]+ ?′", south) == [f"{i}′" for i in range(1, 13)]


MARKED = r"\tl[frame=none, checkerboard=false]{~C2: 1-2• 3-4o 1'-2'* 3'-4'○ loop▲△}"
OTHERS = (
    r"\ensuremath{\tl[checkerboard=red!20]{1-2 1'-2'}} \tlstate{()|} \tlbraid{[1,-2]}"
    r"\tlprojector{2}"
)
BOOK = rf"""\documentclass{{book}}\usepackage[french]{{babel}}
\usepackage{{amsmath, tlviz, hyperref}}
\usetikzlibrary{{external}}\tikzexternalize
\begin{{document}}\tableofcontents\listoffigures
\chapter{{On {MARKED}}}\section{{And {OTHERS}}}\label{{s}}
\begin{{figure}}\caption{{{MARKED} {"is in a caption that is set twice. " * 4}}}\end{{figure}}
\begin{{align}} {MARKED} &= \frac{{{MARKED}}}{{2}} \\ \tlstate{{()}} &= \tlbraid{{1}} \end{{align}}
\begin{{tabular}}{{cp{{3cm}}}} {MARKED} & {MARKED} \\ \tlbraid{{1}} & \tlstate{{|}} \end{{tabular}}
\footnote{{{MARKED}}} \nameref{{s}} \newpage Head \newpage Head
\end{{document}}"""
SLIDES = rf"""\documentclass{{beamer}}\usepackage{{tlviz}}\title{{{MARKED}}}\usetheme{{Warsaw}}
\begin{{document}}\maketitle\section{{{MARKED}}}\begin{{frame}}\tableofcontents\end{{frame}}
\begin{{frame}}{{{MARKED}}} {MARKED} \pause {OTHERS} \only<3>{{\alert{{${MARKED}$}}}} \end{{frame}}
\end{{document}}"""


@with_each_engine
@pytest.mark.parametrize("source", [BOOK, SLIDES], ids=["book", "slides"])
def test_pictures_survive_headings_captions_alignments_and_frames(tmp_path, engine, source):
    (file := tmp_path / "a.tex").write_text(source, "utf-8")
    run_tex(file, engine)
    log = run_tex(file, engine)
    assert not complaints(log)
    assert "Output written" in log
    assert "tlviz@picture" in file.with_suffix(".toc").read_text("utf-8")
    bookmarks = file.with_suffix(".out").read_text("latin-1").replace(r"\000", "")
    assert "[diagram]" in bookmarks


def test_a_picture_that_is_covered_on_a_slide_is_not_seen(tmp_path):
    (file := tmp_path / "a.tex").write_text(
        r"\documentclass{beamer}\usepackage[labels, checkerboard]{tlviz}"
        r"\setbeamertemplate{navigation symbols}{}"
        rf"\begin{{document}}\begin{{frame}}\uncover<2>{{\tl{D1}}}\end{{frame}}\end{{document}}"
    )
    assert not complaints(run_tex(file))
    command = ["pdftoppm", "-gray", "-singlefile", "a.pdf"]
    pages = [subprocess.check_output([*command, "-f", n], cwd=tmp_path)[20:] for n in "12"]
    assert [min(page) < 255 for page in pages] == [False, True]

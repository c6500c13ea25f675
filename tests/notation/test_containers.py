import json
from argparse import Namespace

import pytest

from tlviz import Diagram, InputError, delta
from tlviz.cli.answers import factor_answer, multiply_answer, word_answer
from tlviz.engine.diagrams.types import as_type
from tlviz.notation.echo import echo
from tlviz.notation.reader import read_diagram, read_element, read_expression, read_word

D1 = Diagram([(1, 2), (-1, -2)])
SAGE = "T{{-2, -1}, {1, 2}}"
GAP = "<bipartition: [ 1, 2 ], [ -1, -2 ]>"


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (f"sage: T([[1, 2], [-1, -2]])\n{SAGE}", D1),
        (f"sage: R.<q> = ZZ[]\nsage: a*a\nq*{SAGE}\nsage: ", delta * D1),
        (f"    sage: -a - 1\n    -{SAGE}\n     - T{{{{-2, 2}}, {{-1, 1}}}}", -D1 - 1),
        ("sage: T([[1, 2],\n....:    [-1, -2]])", D1),
        (f"Try this:\nsage: {SAGE} +\n{SAGE}", 2 * D1),
        (f"gap> x := Bipartition([[1, 2],\n> [-1, -2]]);\n{GAP}", D1),
        (f"gap> S := JonesMonoid(2);\n<regular bipartition *-monoid>\ngap> S.1;\n{GAP}", D1),
        ("> s[1]*s[1];\ns[1] * s[1]", delta * D1),
        ("> 1-2\n> 1'-2'", D1),
        ("In [3]: make(\n   ...: 2)\nOut[3]:\nDiagram([(1, 2), (-1, -2)])", D1),
        (">>> tlviz.read('d1')\nDiagram([(1, 2), (-1, -2)])", D1),
    ],
)
def test_a_transcript_gives_its_answer_once(text, value):
    assert read_element(text) == value


def test_the_command_says_what_a_bare_answer_is():
    assert read_word("sage: w.reduced_word()\n[3, 1, 2]") == ((3, 1, 2), as_type(4))
    assert read_word("sage: Permutation([2, 1])\n[2, 1]") == ((1,), as_type(2))


@pytest.mark.parametrize(
    ("text", "left_out"),
    [
        ("from,to,note\n1,2,cup\n-1,-2", "Column “note”"),
        ('note;Node 1;Node 2\r\n"a; b";1;2\r\n;1’;2’', "Column “note”"),
        ("weight\tsource\ttarget\n5\t1\t2\n-7\t-1\t-2", "Column “weight”"),
        ("no.,left,right,seen\n1,1,2,yes\n2,-1,-2,no", "Columns “no.” and “seen”"),
        (",0,1\n0,1,2\n1,-1,-2", "Column 1"),
        ('from,to,note\n1E+00,2E+00,"two\nlines"\n-1,-2,', "Column “note”"),
        ("1,2,cup\n-1,-2,cap", "Column 3"),
        ("edge,kind\n1-2,cup\n1'-2',cap", "Column “kind”"),
        ("| from | to | note |\n|---|---|---|\n| 1 | 2 | a |\n| 1' | 2' | b |", "Column “note”"),
        ('{"note": "mine", "edges": [[1, 2], [-1, -2]]}', "“note”"),
    ],
)
def test_what_stands_beside_the_edges_is_left_out_by_name(text, left_out):
    expression = read_expression(text)
    assert expression.sides() == [D1]
    assert left_out in str(echo(expression))


@pytest.mark.parametrize("layout", [{}, {"indent": 2}, {"separators": (",", ":")}])
@pytest.mark.parametrize("order", [sorted, reversed])
def test_our_json_reads_back_in_any_layout(order, layout):
    options = Namespace(strands=4, json=True, delta=None)

    def again(answer, text):
        return json.dumps(dict(order(json.loads(answer(text, options, [])).items())), **layout)

    assert read_diagram(again(factor_answer, "d1^3"))[:2] == (Diagram.from_word([1], 4), 2)
    d2 = Diagram.from_word([2], 4)
    assert read_element(again(multiply_answer, "(δ - d2)^3 - 7")) == (delta - d2) ** 3 - 7
    assert read_element(again(multiply_answer, "d2 - d2")) == d2 - d2
    assert read_word(again(word_answer, "s2 s1 s1")) == ((2,), as_type(4))


def figure(text):
    return f"<svg><metadata>tlviz/1 strands=2: {text}</metadata></svg>\n"


def test_the_same_figure_twice_is_one_candidate():
    assert read_element(figure("1-2 1&apos;-2&apos;") * 2) == D1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (figure("d1") + figure("id"), "several figures"),
        ("d1 + % tlviz/1 strands=2: d1", "other text too"),
        (figure("d1 ?"), "In the figure: “\\?”"),
        (f"sage: a\n{SAGE}\nsage: a*a\nq*{SAGE}", "line 4, character 1: this is a list"),
        (f"sage: a\n{SAGE}\nsage: a*a", "line 3, character 6: this is a list"),
        ("> s[1];\n> s[2];", "line 2, character 2: this is a list"),
        (f"sage: b[1] {SAGE}", "character 12: this is a list"),
        (f"sage: T([[1,2],[-1,-2]])^2 q*{SAGE}", "this is a list"),
        (">>> d2 - d1\n- d1 + d2", "this is a list"),
        ("sage: len(w.reduced_word())\n5", "could be a word"),
        ("sage: W.from_reduced_word([1, 2])\n[2, 3, 1]", "could be a word"),
        ("sage: p.to_cycles()\n[(1, 3, 4, 2)]", "could be a word"),
        ("sage: W.gens()\n(s1, s2, s3)", "could be a word"),
        ("gap> (1,3);\n(1,3)", "could be a word"),
        ("-" + figure("d1"), "other text too"),
        (figure("d1") + "+" + figure("d1"), "other text too"),
        ("sage: a\nT{{1, 2}, {-1, ?}}", "line 2, character 16: “\\?”"),
        ("p,q,r\n1,2,7\n-1,-2,7", "Name two from and to"),
        ("from,to,note\n1,2,a\n3,3',b\n#REF!,-2,c", "line 4, character 1"),
        ("from,to,note\n1,2,a\n-1,-2,b\n* d1", "this is a list"),
        ("-from,to\n1,2\n-1,-2", "line 1, character 2"),
        ("\\tau\ne_1", "line 1, character 1"),
        ('{"word": [1]}\n{"word": [1]}', "line 2, character 1: this is a list"),
        ('[{"word": [1]}, {"word": [1]}]', "this is a list"),
        ('{"word": [1], "word": [2]}', "twice"),
        ('{"word": [1]} + d1', "character 15"),
        ('{"word": [], "edges": [[1, 2], [-1, -2]]}', "different diagrams"),
        ('{"strands": 1, "edges": [[1, 2], [-1, -2]]}', "does not fit"),
        ('{"edges": [[1, 2.5]]}', "whole numbers"),
        ('{"line": 2, "error": "…"}', "not an answer of tlviz"),
    ],
)
def test_a_container_with_no_one_clear_text_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        read_element(text)

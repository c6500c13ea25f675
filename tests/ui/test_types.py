"""The pages in types B, D, E, affine A and affine C."""

import re
from base64 import b64decode
from hashlib import sha256

import pytest

from tests.ui.asking import ask, load
from tlviz import Diagram, Editor, InputError, factor, read
from tlviz.engine.coxeter.group import group_element
from tlviz.engine.diagrams.diagram import concatenate
from tlviz.engine.families import FAMILIES
from tlviz.notation.reader import read_diagram, read_word
from tlviz.notation.writer import diagram_text, drawing_text, word_text
from tlviz.practice.sets import NamedSet
from tlviz.scene.families import pictures_of
from tlviz.ui.fields import Fields, fragment
from tlviz.ui.pages import Factor, Multiply, Practice, Words
from tlviz.ui.view import Screen

EXAMPLES = [pictures_of(family).examples for family in FAMILIES.values() if not family.is_default]
MENUS = [
    (Factor, "d", [own.diagrams for own in EXAMPLES]),
    (Multiply, "d", [own.products for own in EXAMPLES]),
    (Words, "w", [own.words for own in EXAMPLES]),
]


def said(reply):
    return re.sub(r"\s+", " ", re.sub("<[^>]*>", "", reply["html"]))


@pytest.mark.parametrize(("kind", "name", "menus"), MENUS)
def test_every_example_has_all_its_steps_and_its_pictures_read_back(kind, name, menus):
    for text in (text for menu in menus for text in menu.values()):
        page = kind.from_link(Fields([(name, text)]))
        assert kind.from_link(Fields.of_link(page.link)) == page
        for step in range(page.last_step + 1):
            assert "html" in ask(kind, page.link, "step", to=str(step))
        for title in [*page.view(Screen()).pictures][:6]:
            for suffix in "svg", "tex":
                file = ask(kind, page.link, "save", picture=title, format=suffix)["file"]
                content = b64decode(file["data"]).decode()
                assert text.split(":")[0] in re.search(r"tlviz/1 strands=\d+: (\S+):", content)[1]
                if kind is Factor:
                    assert read(content) == read_diagram(text).diagram


@pytest.mark.parametrize(
    ("link", "word"),
    [
        ("d=D4:%201-2%E2%80%A2%203-4%201'-2'%203'-4'%E2%80%A2", "-1 3 2 1"),
        ("d=~A3:+1-4(-1)+2-2'+3-3'+4'-1'(+1)", "0"),
        ("d=E6:+1-2%E2%96%A0+3-4+5-1'+6-6'+2'-3'+4'-5'&step=6", "3 0 2 1 3 2 4"),
        ("type=E6&edges=1-1'+2-2'+3-4p+5-5'+6-6'+3'-4'p", "0"),
        ("type=~C2&edges=1-1'^ 2-3 4-4'A 2'-3' left-first&step=12", "2 1 2 3 2"),
        ("d=E6:+1-2%E2%96%A0+3-4+5-1'+6-6'+2'-3'+4'-5'&step=10&why=1", "3 0 2 1 3 2 4"),
        ("type=E6&edges=1-1' 2-2' 3-4p 5-5' 6-6' 3'-4'p", "0"),
    ],
)
def test_stored_links_of_these_types_open(link, word):
    assert f'data-word="{word}"' in ask(Factor, "", "load", to=link)["html"]


def test_a_drawing_that_is_no_basis_diagram_is_kept_with_its_fault():
    reply = ask(Factor, "", "type", text="B3: 1-1' 2-3▲ 4-4' 2'-3'")
    assert "▲ on 2–3 cannot reach the left wall" in said(reply)
    offers = ask(Factor, reply["link"], "offers", a="2")["offers"]
    assert [button["text"] for button in offers["buttons"]] == ["None"]
    assert 'data-word="2"' in ask(Factor, reply["link"], **offers["buttons"][0]["action"])["html"]
    assert "cannot stand" in ask(Factor, "d=B3: d2", "mark", a="2", marks="▲")["problem"]
    assert "letters" in ask(Factor, "", "type", text="~A2: 1-2 3-3'(+2000) 1'-2'")["problem"]


def test_a_change_of_type_keeps_the_edges_and_the_step():
    link = ask(Factor, "d=d1 d2 d3&step=7", "family", value="~C")["link"]
    page = Factor.from_link(Fields.of_link(link))
    assert (factor(page.drawing.diagram).word, page.steps[page.step]) == ((1, 2, 3), "Heap")
    assert ask(Factor, link, "family", value="A")["link"].endswith("step=7")
    assert ask(Factor, "k=2", "family", value="D")["link"] == "type=D4"


def test_a_text_with_no_prefix_has_type_a_and_says_so():
    reply = ask(Factor, "type=B3", "type", text="d1 d2 d1")
    assert 'data-word="1"' in reply["html"] and "start with “B3:”" in reply["notice"]
    assert "start with “D4:”" in ask(Words, "type=D4", "type", text="s1'")["problem"]
    assert "notice" not in ask(Factor, "type=B3", "type", text="A3: d1")


def test_a_cylinder_with_more_strands_keeps_its_word():
    assert 'data-word="0 1"' in ask(Factor, "d=~A3: d0 d1", "strands", by="1")["html"]


def test_an_edge_can_be_wound_from_its_menu():
    left, _ = ask(Factor, "d=~A2: d1", "offers", a="3")["offers"]["buttons"]
    assert 'data-word="1 2 0 1"' in ask(Factor, "d=~A2: d1", **left["action"])["html"]


def test_a_product_takes_one_step_for_each_rule():
    page = Multiply.from_link(Fields([("d", "B2: d1 d1 d2 d1 d2")]))
    assert page.steps[3:] == ("Strands", "●● = ▲", "▲● = 2●", "▲ loop", "Result")
    erasing = Multiply.from_link(Fields([("d", "D4: d1' d1 d1'")]))
    assert erasing.steps[4:] == ("Erase", "Loop", "Result")
    assert 'data-loops="1" data-twos="1"' in ask(Multiply, page.link, "show")["html"]


def test_the_example_of_every_rule_in_type_e_has_a_step_for_each():
    text = pictures_of(FAMILIES["E"]).examples.products["Every rule at once"]
    page = Multiply.from_link(Fields([("d", text)]))
    assert page.steps[3:] == ("Strands", "■■ = δ■", "Island", "Loop", "Fuse", "Result")
    assert 'data-loops="2"' in ask(Multiply, page.link, "show")["html"]


@pytest.mark.parametrize(("name", "length"), [("E₆", 36), ("E₇", 63), ("E₈", 120)])
def test_the_longest_elements_of_type_e(name, length):
    text = pictures_of(FAMILIES["E"]).examples.words[f"The longest element of {name}"]
    word, type = read_word(text)
    assert re.search(f"Length ?{length} ?Reduced ?yes", said(ask(Words, "", "type", text=text)))
    for s in type.graph.generators:
        assert group_element((*word, s), type.graph).length == length - 1


@pytest.mark.parametrize(
    ("link", "heading"),
    [
        ("type=B4&basis=5", "83 diagrams"),
        ("type=D20&basis=20&page=999", "75,487,384,829 diagrams"),
        ("type=D4&basis=4&length=1", "4 diagrams of type D₄"),
        ("type=E7&basis=7", "2,670 diagrams"),
        ("type=E16&basis=16&page=999", "860,447,494 diagrams"),
        ("type=~A2&basis=3&length=5", "6 diagrams of type"),
    ],
)
def test_the_basis_is_browsed(link, heading):
    assert heading in said(load(f"multiply#{link}")[1])


@pytest.mark.parametrize("family", "BDE")
def test_each_exercise_takes_its_solution_and_names_a_mistake(family):
    for number in range(1, 11):
        link = f"set=a&type={family}&level=2&n={number}"
        exercise = Practice.from_link(Fields.of_link(link)).exercise
        diagram, *_ = exercise.diagrams
        right = wrong = {"answer": word_text(factor(diagram).word)}
        if exercise.kind == "factor":
            wrong = {"answer": word_text(factor(diagram).word[1:])}
        else:
            if exercise.kind == "multiply":
                diagram, loops, twos = concatenate(*exercise.diagrams)
                right = wrong = {"answer": str(loops), "twos": str(twos)}
            other = Diagram.from_word([2], type=diagram.type)
            right, wrong = (right | {"edges": drawing_text(d)} for d in (diagram, other))
        for work, verdict in (right, "✓ Right"), (wrong, "✗ Not yet"):
            own = f"{link}&hints=9&{fragment([('edges', work.get('edges'))])}"
            assert verdict in said(ask(Practice, own, "check", **work))


@pytest.mark.parametrize(
    ("own", "work", "message"),
    [
        ("factor:D4: d1' d2 d3", {"answer": "d1 d2 d3"}, "mixed up"),
        ("factor:B3: d1 d2", {"answer": "d1 d2 d1 d2"}, "2 times the diagram"),
        ("draw:B2: d1 d2 d1&edges=1-2* 3-3' 1'-2'*", {}, "wrong marks on the edge 3–3′"),
        (
            "multiply:B2: d1 d2 * d1 d2&edges=1-2* 3-1'* 2'-3'",
            {"answer": "0", "twos": "0"},
            "2s is too low",
        ),
        ("factor:E6: d0 d3 d2", {"answer": "d3 d2"}, "has no d₀. Each pillar"),
        ("factor:E6: d0 d3", {"answer": "d0 d0 d3"}, "has d₀ twice"),
        ("factor:E6: d0 d3 d2", {"answer": "d3 d0 d2"}, "d₀ and d₃ are in the wrong order"),
        ("draw:E6: d0 d2&edges=1-1' 2-3 4-4' 5-5' 6-6' 2'-3'", {}, "no pillar on the land beside"),
        # The strands of the stack are right, though fusing would change them.
        (
            "multiply:E6: d0 d3 * d0&edges=1-1' 2-2' 3-4p 5-5' 6-6' 3'-4'",
            {"answer": "0"},
            "edges are right, but your drawing has no pillar on the land beside 3′–4′",
        ),
        (
            "multiply:E6: d0 d3 * d0&edges=1-1' 2-2' 3-4p 5-5' 6-6' 3'-4'p",
            {"answer": "1"},
            "The diagram is right, but your count of factors of δ is too high",
        ),
    ],
)
def test_mistakes_with_marks_are_named(own, work, message):
    assert message in said(ask(Practice, f"own={own}", "check", **work))


@pytest.mark.parametrize(
    ("names", "digest"), [("BD", "ae1e42c1ff3c7642"), ("E", "13d1cb86fac88beb")]
)
def test_stored_sets_of_these_types_never_change(names, digest):
    families = [FAMILIES[name] for name in names]
    sets = [NamedSet.of("week3", level, None, 100, (), f) for f in families for level in (1, 2, 3)]
    made = [own.exercise(n) for own in sets for n in range(1, 101)]
    assert len(set(made)) > 295 * len(families)
    text = repr([(e.kind, e.word, [*map(diagram_text, e.diagrams)]) for e in made])
    assert sha256(text.encode()).hexdigest()[:16] == digest


def test_an_editor_follows_the_type_of_its_value():
    editor = Editor(read("~C2: d1 d2 d3 d2 d1"), step=12)
    assert (editor.type, editor.strands, editor.clone().step) == ("~C2", 4, 12)
    editor.value = read("d1 d2")
    assert (editor.type, editor.step) == ("A2", 10)
    editor.type = "B_3"
    assert (editor.value, editor.type) == (read("B3: d1 d2"), "B3")
    for name, bad in ("type", "G6"), ("strands", 2), ("step", 12):
        with pytest.raises(InputError):
            setattr(editor, name, bad)
    editor.value = read("E7: d0 d3")
    assert (editor.type, editor.strands, Editor(editor.value, step=12).step) == ("E7", 7, 12)
    editor.strands = 16
    assert editor.value == read("E16: d0 d3")
    assert (Editor(type="D5").value, Editor(type="D6").strands) == (None, 6)
    with pytest.raises(InputError, match="type"):
        Editor(read("d1"), type="B2")

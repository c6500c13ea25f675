"""The editor's parameters. tests/browser/test_editor.py has it on a screen."""

import json

import panel as pn
import pytest

import tlviz
from tests.strategies import FIGURE_15
from tlviz import Diagram, Editor, InputError

D1 = Diagram([(1, 2), (-1, -2), (3, -3)])
D2 = Diagram([(1, -1), (2, 3), (-2, -3)])
NAMES = ["value", "type", "strands", "layers", "step", "disabled", "factorization"]


def state(editor):
    return [getattr(editor, name) for name in NAMES]


def act(editor, do, **fields):
    """Send what a browser would, and return the list to which messages for it are added."""
    sent = []
    editor._send_msg = lambda text: sent.append(json.loads(text))
    editor._handle_msg({"do": do, "link": "", "id": "1"} | {n: str(v) for n, v in fields.items()})
    return sent


def test_a_new_editor_is_an_empty_box_or_has_the_strands_of_its_diagram():
    assert (Editor().value, Editor().strands, Editor().factorization) == (None, 5, None)
    assert Editor(FIGURE_15).strands == 7
    with pytest.raises(InputError, match="7 strands, not 5"):
        Editor(FIGURE_15, strands=5)


def test_the_value_is_none_until_the_drawing_is_finished():
    editor, seen = Editor(strands=2), []
    editor.param.watch(lambda event: seen.append(event.new), "value")
    act(editor, "edge", a=1, b=2)
    editor.value = None  # which it is, so the edge stays
    act(editor, "edge", a=-1, b=-2)
    assert editor.factorization.word == (1,)
    act(editor, "delete", a=1)
    assert seen == [Diagram([(1, 2), (-1, -2)]), None]
    assert editor.factorization is None


def test_a_watcher_is_called_once_when_all_parameters_agree():
    editor, seen = Editor(), []
    pn.bind(
        lambda *values: seen.append((*values, editor.factorization.word)),
        editor,
        editor.param.strands,
        watch=True,
    )
    editor.value = D1
    editor.value = Diagram(D1.edges)
    editor.strands = 2
    assert seen == [(D1, 3, (1,)), (Diagram([(1, 2), (-1, -2)]), 2, (1,))]


@pytest.mark.parametrize(
    ("name", "bad", "why"),
    [
        ("value", "d1", r"type str\. Use read"),
        ("value", D1 * D1, "type Element"),
        ("value", Diagram.from_word([64]), "64 strands"),
        *(("strands", bad, "from 1 to 64") for bad in (0, 65, 2.0, "3", True, print)),
        ("step", 11, "from 0 to 10"),
        ("layers", ["box", "haep"], "no layer “haep”"),
        ("layers", "heap", "a list"),
        ("disabled", 1, "True or False"),
    ],
)
def test_a_bad_value_is_refused_and_changes_nothing(name, bad, why):
    editor = Editor(D1)
    before, sent = state(editor), act(editor, "show")
    with pytest.raises(InputError, match=why):
        setattr(editor, name, bad)
    with pytest.raises(InputError, match=why):
        Editor(**{name: bad})
    if not callable(bad):
        with pytest.raises(InputError, match=why):
            editor.param.update({"value": D2, "step": 2, name: bad})
    assert (state(editor), len(sent)) == (before, 1)


@pytest.mark.parametrize("make", [Editor, tlviz.explore])
def test_a_clone_has_the_drawing_and_shares_nothing(make):
    editor = make(D1)
    editor.param.update(step=3, label="a")
    assert state(editor.clone()) == state(editor)
    assert editor.clone(value=FIGURE_15).strands == 7
    act(editor, "delete", a=3)
    copy = editor.clone(step=1, height=300)
    act(copy, "edge", a=3, b=-3)
    assert (copy.value, copy.step, copy.label, copy.height, editor.value) == (D1, 1, "a", 300, None)
    copy.layers.clear()
    assert editor.layers == Editor().layers != []


def test_the_factorization_cannot_be_set():
    editor = Editor(D1)
    editor.value = D2
    with pytest.raises(TypeError):
        editor.factorization = None
    with pytest.raises(TypeError):
        Editor(factorization=None)


def test_a_reference_outlasts_drawing_and_a_bad_value():
    leader = Editor(D1)
    follower = Editor(leader.param.value, strands=leader.param.strands)
    act(follower, "clear")
    with pytest.raises(InputError):
        follower.value = 7
    leader.value = FIGURE_15
    assert state(follower) == state(leader)
    leader.value = None
    leader.strands = 4
    assert (follower.value, follower.strands) == (None, 4)


def test_two_editors_may_follow_each_other():
    a, b = Editor(D1), Editor(D1)
    a.link(b, value="value", bidirectional=True)
    a.param.watch(lambda event: setattr(b, "value", event.new), "value")
    b.param.watch(lambda event: setattr(a, "value", event.new), "value")
    act(b, "delete", a=3)
    assert a.value is None
    act(b, "edge", a=3, b=-3)
    assert a.value == b.value == D1


def test_rx_and_a_panel_of_parameters_work_both_ways():
    editor = Editor(D1)
    word, controls = editor.rx.pipe(tlviz.factor).word, pn.Param(editor)
    widgets = {widget.label: widget for widget in controls.layout[1:8]}
    assert {label.lower() for label in widgets} == set(NAMES)
    act(editor, "type", text="d3 d2")
    assert (word.rx.value, widgets["Strands"].value) == ((3, 2), 4)
    widgets["Step"].value, widgets["Layers"].value = 3, ["edges"]
    assert (editor.step, editor.layers) == (3, ["edges"])
    assert widgets["Factorization"].disabled


def test_a_disabled_editor_refuses_the_browser_and_obeys_python():
    editor = Editor(D1, disabled=True)
    sent = act(editor, "clear")
    assert (editor.value, sent[0]["problem"]) == (D1, "This drawing is disabled.")
    editor.value = D2
    assert 'data-word="2"' in sent[-1]["html"]


def test_a_watcher_that_changes_the_value_has_the_last_word():
    editor = Editor(D1)
    editor.param.watch(lambda event: event.new or setattr(editor, "value", D2), "value")
    assert 'data-word="2"' in act(editor, "clear")[-1]["html"]


def test_the_whole_page_has_the_same_parameters(monkeypatch):
    monkeypatch.setattr(pn, "extension", lambda **_: None)  # which would change Panel's settings
    page = tlviz.explore("d1")
    assert (page.value, page.opening) == (tlviz.read("d1"), "d=1-2%201%27-2%27")
    for do, fields in [("type", {"text": "d2"}), ("step", {"to": 4}), ("layer", {"name": "box"})]:
        act(page, do, **fields)
    assert (page.value, page.step, page.layers[0]) == (D2, 4, "nodes")

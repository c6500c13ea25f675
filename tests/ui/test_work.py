"""A request does no work, and sends no shape, that its page does not need."""

import orjson
import pytest

from tests.ui.asking import ask
from tlviz.engine.diagrams.diagram import longest
from tlviz.notation.expression import Expression
from tlviz.notation.writer import drawing_text
from tlviz.practice.kinds import KINDS
from tlviz.scene.shapes import Scene
from tlviz.ui.answer import answer
from tlviz.ui.changes import Changes
from tlviz.ui.fields import Fields
from tlviz.ui.pages import Factor, Multiply, Practice


@pytest.fixture
def calls(monkeypatch):
    """Lists the objects on which a method is called from now on."""

    def watch(kind, name):
        seen, method = [], getattr(kind, name)

        def watched(self, *values, **named):
            seen.append(self)
            return method(self, *values, **named)

        monkeypatch.setattr(kind, name, watched)
        return seen

    return watch


@pytest.mark.parametrize("kind", KINDS)
def test_a_hint_is_drawn_only_when_it_is_shown(calls, kind):
    scenes = calls(Scene, "__init__")
    reply = ask(Practice, f"set=a&kind={kind}", "show")
    in_reply = len(scenes)
    exercise = Practice.from_link(Fields.of_link(reply["link"])).exercise
    exercise.picture(exercise.rooms[0])
    in_question = len(scenes) - in_reply
    assert in_reply == len(reply["canvases"]) + in_question
    assert "<svg" in ask(Practice, f"set=a&kind={kind}&hints=9", "show")["html"].split("clue")[1]


def test_a_hidden_heap_is_not_drawn_and_the_word_keeps_its_keys(calls):
    scenes = calls(Scene, "__init__")
    assert 'data-key="one 2 1"' in ask(Factor, "d=d1 d2&hide=heap", "show")["html"]
    assert len(scenes) == 1


def test_a_sum_is_worked_out_once_for_all_its_pages(calls):
    evaluated, link = calls(Expression, "sides"), "e=(7 - d1 - d2 - d3 - d4 - d5)^6"
    pages = {ask(Multiply, link, "page", value=n)["html"] for n in "123"}
    assert "file" in ask(Multiply, link, "save", picture="Sum", format="svg")
    assert (len(pages), len(evaluated)) == (3, 1)
    assert "on 7 strands" in ask(Multiply, link + "&k=7", "show")["html"]


def test_an_edit_sends_what_changed_but_only_to_a_page_that_has_the_rest():
    def scenes(reply):
        return orjson.dumps(reply["canvases"], default=tuple)

    link, changes = f"d={drawing_text(longest(40))}", Changes()
    edit = {"do": "edge", "link": link, "a": "20", "b": "19"}
    whole = scenes(answer(Factor, edit))
    changes.answer(Factor, {"do": "show", "link": link, "id": "1"})
    assert len(scenes(changes.answer(Factor, edit | {"id": "2", "seen": "1"}))) < len(whole) / 4
    assert scenes(changes.answer(Factor, edit | {"id": "3", "seen": "1"})) == whole

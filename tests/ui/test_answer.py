"""The pages without a browser: a request goes in, and a reply comes out."""

import re
from base64 import b64decode, b64encode
from html.parser import HTMLParser
from urllib.parse import parse_qsl

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.sizes import sized
from tests.ui import test_stored_links
from tests.ui.asking import ask, load
from tlviz.engine.families.a import A
from tlviz.scene.families import pictures_of
from tlviz.ui.answer import FAILURE, answer
from tlviz.ui.fields import Fields
from tlviz.ui.pages import PAGES, Factor, Multiply, Practice, Words
from tlviz.ui.view import Screen

EXAMPLES = pictures_of(A).examples


@pytest.mark.parametrize(
    ("kind", "link", "message"),
    [
        (Factor, "v=2&d=d1", "newer version"),
        (Factor, "k=65", "limit of 64 strands"),
        (Factor, "k=0", "from 1 to 64."),
        (Factor, "k=99999999999", "limit of 64 strands"),
        (Factor, "d=d1&d=d2", "exactly once"),
        (Factor, "d=d1&colour=red", "no use for “colour”"),
        (Factor, "k=3&edges=1-3", "cut off 1 node"),
        pytest.param(Factor, "&" * 1_000_001, "limit of 1,000,000 characters", id="long"),
        (Multiply, "k=2" + "&edges=none" * 25, "limit of 24 diagrams"),
        (Multiply, "basis=4&through=1", "No diagram on 4 strands"),
        (Words, "w=(s1 s2)^9999", "limit of 2,500 letters"),
        (Practice, "seed=" + "x" * 41, "limit of 40 characters"),
    ],
)
def test_a_bad_link_gets_a_page_and_a_message(kind, link, message):
    reply = ask(kind, "", "load", to=link)
    assert message in reply["problem"]
    assert "<main" in reply["html"]


@pytest.mark.parametrize("message", [None, 3, [], {}, {"do": 1}, {"do": "edge", "a": ["1"]}])
def test_a_malformed_message_gets_a_plain_refusal(message):
    assert answer(Factor, message)["problem"] != FAILURE


def test_half_a_character_is_read_as_the_replacement_character():
    assert ask(Practice, "", "load", to="seed=a\ud83d")["link"].startswith("seed=a%EF%BF%BD")
    assert "\ufffd" in ask(Factor, "", "type", text="d1 \ud83d")["problem"]


@pytest.mark.parametrize("kind", [Factor, Multiply, Words])
def test_every_page_sizes_a_typed_word_alike_and_says_how_it_read_it(kind):
    for text, strands in [("U_1 U_2", 3), ("U_6", 7), ("I", 5), ("I_3", 3), ("k = 4; U_1", 4)]:
        reply = ask(kind, "k=5", "type", text=text)
        assert f'max="64" value="{strands}"' in reply["html"]
        assert reply["understood"][1].startswith(f", on {strands} strands.")
    assert not ask(kind, "k=2", "type", text="s1" if kind is Words else "d1")["understood"]
    assert not ask(kind, "", "load", to="")["understood"]
    assert not ask(kind, "k=5", "random").get("understood")


def test_a_sum_from_a_container_is_kept_as_one_line_that_reads_alike():
    reply = ask(Multiply, "", "type", text="sage: a - 1\nq*T{{1, 2}, {-1, -2}}\n - 1")
    assert Multiply.from_link(Fields.of_link(reply["link"])).expression == "δ·[1–2 1′–2′] − 1"


@pytest.mark.parametrize("pattern", ["{0} * {0}", "1 +\n{0}^2"], ids=["stack", "sum"])
def test_a_loop_with_another_value_is_never_shown_as_delta(pattern):
    text = pattern.format("TemperleyLiebAlgebra(2, 4)([[1, 2], [-1, -2]])")
    assert "another value than δ" in ask(Multiply, "", "type", text=text).get("problem", "")


def test_a_link_opens_with_a_checked_answer_that_the_reader_refuses():
    link = "seed=a&kind=factor&answer=d1%20d2,d1&checked=1"
    reply = ask(Practice, "", "load", to=link)
    assert "problem" not in reply
    assert 'value="d1 d2,d1"' in reply["html"]
    assert "list" in ask(Practice, link, "check", answer="d1 d2,d1")["problem"]


@pytest.mark.parametrize(
    ("kind", "link", "action", "result"),
    [
        (Factor, "k=3", "do=strands&by=1", "k=4"),
        (Factor, "d=d1&k=3", "do=drop&column=2", "d=d2 d1"),
        (Factor, "d=d2 d1", "do=lift&column=2", "d=d1&k=3"),
        (Factor, "d=d1&hide=box,heap", "do=layer&name=heap", "d=d1&hide=box"),
        (Factor, "k=3", "do=example&value=The longest element", "d=d1 d2"),
        (Factor, "d=d1", "do=delete&a=2", "k=2&edges=1'-2'"),
        (Factor, "k=2&edges=1-1'", "do=delete&a=-1", "k=2"),
        (Multiply, "d=d1 d2&step=2&hide=word", "do=type&text=d2 d1", "d=d2 d1&step=2&hide=word"),
        (Words, "w=s1&step=1&until=2", "do=step&to=3", "w=s1&step=2&until=2"),
        (Multiply, "d=d1 d2 d3", "do=move&box=1&by=1", "d=d1 d3 d2"),
        (Multiply, "d=d1 d2 d3", "do=remove&box=0", "d=d2 d3"),
        (Multiply, "k=2", "do=add&column=1", "k=2&edges=1-2 1'-2'&edges=none"),
        (Words, "w=s2 s1", "do=back", "w=s2"),
        (Words, "w=s1 s3", "do=letter&place=1", "w=s3 s1"),
        (Practice, "seed=a&shaded=1.0&checked=1", "do=pick&column=1&depth=0", "seed=a"),
    ],
)
def test_an_action_does_what_it_says(kind, link, action, result):
    reply = ask(kind, link, **dict(parse_qsl(action)))
    assert reply["link"] == ask(kind, "", "load", to=result)["link"] != link


@pytest.mark.parametrize(
    ("kind", "link", "action", "message"),
    [
        (Factor, "d=d2 d1", "do=lift&column=1", "no top block"),
        (Multiply, "k=2" + "&edges=none" * 24, "do=box", "limit of 24 diagrams"),
        (Multiply, "k=2", "do=retype&box=0&text=d1 d1", "has a loop"),
        (Words, "w=s1^2500", "do=add&column=1", "limit of 2,500 letters"),
        (Practice, "seed=a", "do=merge&with=seed=b", "another set"),
    ],
)
def test_an_action_that_cannot_be_done_says_why(kind, link, action, message):
    assert message in ask(kind, link, **dict(parse_qsl(action))).get("problem", "")


def test_a_node_reaches_only_those_that_a_diagram_can_join_it_to():
    reach = ask(Factor, "k=3&edges=2-3", "reach", a="1")["reach"]
    assert {end: len(in_the_way) for end, in_the_way in reach.items()} == {"2": 1, "-1": 0, "-3": 0}


def test_a_page_shows_the_result_of_its_link():
    def shown(kind, link):
        return re.sub("<.*?>", "", ask(kind, "", "load", to=link)["html"])

    assert "d₁d₂d₁ = d₁" in shown(Factor, "d=d1 d2 d1")
    assert 'data-word="1 2"' in ask(Multiply, "", "load", to="d=d1 d2")["html"]


def test_only_a_right_answer_solves_an_exercise_and_progress_is_not_shared():
    # Exercise 3 of this set is to draw d3 d2 d5 d1.
    right = "seed=week3&n=3&edges=1-3' 2-4' 3-4 5-6 1'-2' 5'-6'"
    wrong = "seed=week3&n=3&edges=1-1' 2-2' 3-3' 4-4' 5-5' 6-6'"
    assert "solved" not in ask(Practice, wrong, "check")["link"]
    reply = ask(Practice, right, "check")
    assert "&solved=3&" in reply["link"]
    assert reply["shared"] == "seed=week3&level=1"


def test_a_hint_cannot_be_saved_before_it_is_asked_for():
    page = Practice.from_link(Fields.of_link("seed=a&kind=factor&hints=2"))
    assert [*page.view(Screen()).pictures] == ["Diagram", "Hint 1", "Hint 2"]


def test_a_step_or_a_layer_is_no_undo_entry_and_survives_undo():
    assert not ask(Factor, "d=d1", "step", by="1")["isEdit"]
    assert not ask(Factor, "d=d1", "layer", name="heap")["isEdit"]
    assert ask(Factor, "d=d1", "clear")["isEdit"]
    assert ask(Factor, "d=d1&step=4", "restore", to="k=5&step=1")["link"] == "k=5&step=4"


def test_progress_from_another_tab_is_merged_and_never_replaced():
    other = "seed=a&n=7&solved=2,7&answer=d2&kept=2%3Aanswer%3Dd1"
    merged = ask(Practice, "seed=a&n=2&solved=1&answer=d3", "merge", **{"with": other})["link"]
    assert merged == "seed=a&level=1&n=2&solved=1,2,7&answer=d1&kept=7%3Aanswer%3Dd2"
    assert "n=7" in ask(Practice, "seed=a", "merge", **{"with": other})["link"]


def test_markup_in_a_link_stays_text():
    attack = '"><script>$x$'
    html = ask(Practice, "", "load", to=f"seed={attack}&n=2&answer={attack}")["html"]
    dialog = ask(Factor, "", "dialog", name="share", address=f"http://a/{attack}")["dialog"]
    assert html.count("&#34;&gt;&lt;script&gt;$x$") == 2
    assert "<script" not in html + dialog


@pytest.mark.parametrize(
    ("kind", "menu"),
    [(Factor, EXAMPLES.diagrams), (Multiply, EXAMPLES.products), (Words, EXAMPLES.words)],
)
def test_every_picture_of_every_example_saves_and_reads_back(kind, menu):
    for name in sized(menu, quick=[*menu][:7]):
        link = ask(kind, "", "example", value=name)["link"]
        page = kind.from_link(Fields.of_link(link))
        pictures = [*page.view(Screen()).pictures][:6]
        for picture, suffix in ((p, s) for p in pictures for s in ("svg", "tex")):
            data = ask(kind, link, "save", picture=picture, format=suffix)["file"]["data"]
            assert b"tlviz/1" in b64decode(data)
            assert "problem" not in ask(kind, "", "open", data=data)
        first = ask(kind, link, "save", picture=pictures[0], format="svg")["file"]["data"]
        reopened = kind.from_link(Fields.of_link(ask(kind, "", "open", data=first)["link"]))
        assert (
            reopened.view(Screen()).pictures[pictures[0]]()
            == page.view(Screen()).pictures[pictures[0]]()
        )


@pytest.mark.parametrize("text", ["id", "1-1' 2-2' 3-3'", "d1", "d63", "d1 d1 d1"])
def test_the_smallest_cases_have_every_view(text):
    links = [(Factor, f"d={text}&step={step}") for step in range(11)]
    links += [(Multiply, f"d={text}"), (Multiply, f"e={text}"), (Words, f"w={text}")]
    for kind, link in links:
        assert "problem" not in ask(kind, "", "load", to=link, narrow="")
        for picture in kind.from_link(Fields.of_link(link)).view(Screen()).pictures:
            assert "file" in ask(kind, link, "save", picture=picture, format="svg")


def test_a_file_that_is_not_text_is_refused():
    assert "PDF" in ask(Factor, "", "open", data=b64encode(b"%PDF-1.5").decode())["problem"]
    assert "did not arrive whole" in ask(Factor, "", "open", data="é!")["problem"]


def test_a_file_past_the_limit_is_refused_by_its_size():
    data = b64encode(b" " * 4_000_001).decode()
    assert "limit of 4,000,000 bytes" in ask(Factor, "", "open", data=data)["problem"]


class Controls(HTMLParser):
    """The actions that a page's markup offers."""

    def __init__(self, html):
        super().__init__()
        self.actions = []
        self.feed("".join(re.findall("<[^<>]*data-do[^<>]*>", html)))

    def handle_starttag(self, tag, attributes):
        data = {name[5:]: value or "" for name, value in attributes if name.startswith("data-")}
        if "do" in data:
            self.actions.append(data)


VALUES = st.sampled_from(
    ["", "0", "1", "2", "-1", "-2", "3", "64", "d1 d2", "id", "d1+1", "x", "9" * 70]
)


LESSON_LINKS = [
    *(f"lesson=heap&n={n}" for n in range(1, 6)),
    *("lesson=simple&n=3", "lesson=words&n=2", "edit=0123abcd&lesson=why"),
]


@settings(max_examples=sized(150, quick=30))
@given(
    st.sampled_from(
        [
            *test_stored_links.STORED,
            *(f"{route}#set=a" for route in PAGES),
            *(f"learn#{link}" for link in LESSON_LINKS),
            *(f"basis#where=top>=1&count=rows,top&step={step}" for step in range(5)),
        ]
    ),
    st.data(),
)
def test_any_run_of_actions_gives_a_page_that_its_link_reopens_or_a_message(address, data):
    kind, reply = load(address)
    for _ in range(6):
        offered = [
            *Controls(reply["html"]).actions,
            *({"do": do} for do in ("edge", "delete", "reach")),
        ]
        names = ["a", "b", "text", "value", "answer", "column", "heading", "caption"]
        action = {name: data.draw(VALUES) for name in names}
        action |= offered[data.draw(st.integers(0, 999)) % len(offered)]
        after = ask(kind, reply["link"], **action)
        if "html" in after:
            reply, reopened = after, ask(kind, "", "load", to=after["link"])
            assert (reopened.get("problem"), reopened["html"]) == (None, after["html"])
            assert not re.search(r"None|Undefined|&lt;span", after["html"])

"""From the students' link, through Hand in, to the Class page."""

import json
import re
from base64 import b64decode, b64encode
from html import unescape
from urllib.parse import unquote

import pytest

from tests.classroom.homework import ADDRESS, WEEK_3, answer_to, hand_in, student, zipped
from tests.ui.asking import ask
from tlviz.practice.marking import Answer
from tlviz.ui.pages import Class, Practice

OWN = "own=factor:%20d3%20d1%20d2&own=trace:%20d1"


def link_in(dialog):
    return unescape(re.search('readonly value="[^"#]*#([^"]*)', dialog)[1])


def after(link, *actions):
    for action in actions:
        link = ask(Practice, link, **action)["link"]
    return link


def shared(link, **fields):
    return ask(Practice, link, "dialog", name="share", address=ADDRESS, **fields)["dialog"]


def handed_in(link):
    return ask(Practice, link, "dialog", name="hand_in", address=ADDRESS, **{"as": "A"})["dialog"]


def dropped(files, link=""):
    files = [
        (name, None if data is None else b64encode(data).decode()) for name, data in files.items()
    ]
    return ask(Class, link, "files", files=json.dumps(files))


def marks_in(html):
    return ["".join(re.findall(">([✓✗–])<", row)) for row in html.split('<th scope="row" tr')[1:]]


def marks_of(link):
    reply = ask(Class, "", "type", text=f"{ADDRESS}#{link_in(handed_in(link))}")
    return marks_in(reply["html"])[0]


def test_the_students_link_has_neither_the_key_nor_an_answer():
    dialog = shared(f"{OWN}&solved=1&answer=d3%20d1%20d2")
    assert "d3" not in unquote(dialog).partition("<textarea")[0]
    link = link_in(dialog)
    reply = ask(Practice, "", "load", to=link)
    assert "Worksheet" in reply["html"] and "problem" not in reply
    assert not re.search("Answer key|Compose|Ask the room", reply["html"])
    assert "problem" in ask(Practice, link, "save", document="Answer key")
    assert "solved=1" in after(link, {"do": "check", "answer": "d3 d1 d2"})
    assert link_in(shared(link)) == after(link, {"do": "hint"}, {"do": "restart"}) == link


def test_a_student_cannot_stray_into_another_set():
    link = link_in(shared(f"{OWN}&count=3"))
    assert 'data-do="new"' not in ask(Practice, link, "show")["html"]
    assert "problem" in ask(Practice, link, "new")


def test_solutions_can_be_left_out():
    without = link_in(shared(OWN, solutions="0"))
    assert "Solution." in ask(Practice, f"{link_in(shared(OWN))}&hints=99", "show")["html"]
    html = ask(Practice, after(without, *[{"do": "hint"}] * 9), "show")["html"]
    assert "Hint 2." in html and "Solution" not in html and "Read the rows" not in html
    assert "Read the rows" not in ask(Practice, f"{without}&hints=99", "show")["html"]
    assert link_in(shared(without, solutions="1")) == without


RIGHT, WRONG = {"do": "check", "answer": "d1 d3 d2"}, {"do": "check", "answer": "d2"}


@pytest.mark.parametrize(
    ("actions", "marks"),
    [
        ([], "––"),
        ([WRONG], "✗–"),
        ([{"do": "answer", "value": "d3 d1 d2"}], "✓–"),
        ([RIGHT, WRONG, {"do": "go", "value": "2"}], "✓–"),
        ([RIGHT, {"do": "clear"}], "✓–"),
        ([WRONG, RIGHT, {"do": "retry"}, WRONG], "✓–"),
        ([RIGHT, WRONG, {"do": "restart"}], "––"),
    ],
)
def test_a_hand_in_holds_the_answer_that_was_accepted(actions, marks):
    link = after(OWN, *actions)
    assert marks_of(link) == marks
    assert marks_of(after(OWN, {"do": "merge", "with": link})) == marks


def test_progress_from_before_hand_ins_says_which_answer_is_lost():
    assert "You have changed 1 since you solved it" in handed_in(f"{OWN}&solved=1&answer=d2")


def test_a_hand_in_opens_as_its_students_work_which_is_not_stored():
    link = link_in(handed_in(after(OWN, WRONG, RIGHT, WRONG)))
    reply = ask(Practice, "", "load", to=link)
    assert "handed in by A" in reply["html"] and "✓ Right." in reply["html"]
    assert reply["shared"] == "" and "problem" not in reply and "missed" not in link
    assert "name=" not in link_in(shared(link))
    file = ask(Practice, link, "save", document="Hand-in", address=ADDRESS, **{"as": "A"})["file"]
    assert (file["name"], b64decode(file["data"]).decode()) == ("own-A.txt", f"{ADDRESS}#{link}\n")


@pytest.mark.parametrize(("name", "message"), [(" ", "your name"), ("a" * 81, "limit")])
def test_a_name_is_needed(name, message):
    assert message in ask(Practice, OWN, "dialog", name="hand_in", **{"as": name})["problem"]


def test_the_class_page_marks_names_faults_and_adds_nothing_twice():
    files = {f"{n}.txt": student(n)[1].encode() for n in range(3)}
    signs = {True: "✓", False: "✗", None: "–"}
    reply = dropped({"all.zip": zipped(files), "<i>.txt": b"", "large.pdf": None})
    assert marks_in(reply["html"]) == ["".join(map(signs.get, student(n)[2])) for n in range(3)]
    assert "&lt;i&gt;.txt: It holds no hand-in" in reply["html"]
    assert "large.pdf: It was not read" in reply["html"]
    assert dropped({"all.zip": zipped(files)}, reply["link"])["link"] == reply["link"]
    table = b64decode(ask(Class, reply["link"], "save", document="Marks")["file"]["data"])
    assert table.decode("utf-8-sig").splitlines()[1].startswith("Student 0,0,0,1,")


def test_a_wall_has_no_name_no_typed_text_and_no_verdict_until_it_is_revealed():
    right = answer_to(WEEK_3.exercise(2))
    answers = [right, Answer("d1 d3"), Answer("d3 d1 % Rude"), Answer("Rude")]
    files = {f"Named{n}": hand_in(f"Named {n}", {2: own}).encode() for n, own in enumerate(answers)}
    link = dropped(files | {"Named": b""})["link"]
    assert (
        "Named"
        not in unquote(link) + ask(Class, link, "dialog", name="share", address="")["dialog"]
    )
    assert "Named" not in ask(Class, link, "show", present="")["html"]
    hidden = ask(Class, link, "go", value="2")
    revealed = ask(Class, hidden["link"], "step", by="1")
    for html in hidden["html"], revealed["html"]:
        assert re.findall('data-count="(.*?)"', html) == ["2", "1"]
        assert "1 unreadable" in html and not re.search("Named|Rude", html)
    assert not re.search("right|wrong|Solution|✗", hidden["html"].partition('id="asking"')[2])
    assert "25% right" in revealed["html"] and 'href="multiply#' in revealed["html"]


def test_a_clicker_goes_through_every_wall_and_never_back_to_the_names():
    link = ask(Class, dropped({"a": student(1)[1].encode()})["link"], "present", present="")["link"]
    seen = []
    for by in [1] * 20 + [-1] * 21:
        link = ask(Class, link, "step", by=str(by), present="")["link"]
        seen.append(link.partition("&handins")[0])
    assert seen[:2] == ["n=1&revealed=1", "n=2"] and seen[19] == "n=10&revealed=1"
    assert seen[20:22] == ["n=10", "n=9&revealed=1"] and seen[-1] == "n=1"


def test_a_page_takes_its_full_number_of_hand_ins_and_then_names_the_command():
    sheet = "\n".join(student(n)[1] for n in range(1000))
    reply = dropped({"links.txt": sheet.encode(), "other.zip": zipped(dict.fromkeys("ab", ""))})
    assert "1,000 hand-ins" in reply["html"]
    problem = dropped({"more": student(1)[1].encode()}, reply["link"])["problem"]
    assert "'more'" in problem and "tlviz mark" in problem


@pytest.mark.parametrize("files", ["", "[1]", '[["a", "?"]]', '[["a", 5]]', "[" * 9999])
def test_a_damaged_upload_gets_a_message(files):
    assert "did not arrive whole" in ask(Class, "", "files", files=files)["problem"]

"""The lecturer's and the students' pages of a room, with no browser."""

import re
import secrets
from html import unescape
from urllib.parse import unquote

import pytest

from tests.ui.asking import ask
from tlviz.classroom.rooms import Rooms
from tlviz.classroom.rounds import serve_rooms
from tlviz.lessons import library
from tlviz.ui.answer import FAILURE, answer
from tlviz.ui.pages.learn import slides
from tlviz.ui.routes import SERVED

TASKS = [
    f"learn#lesson={name}&n={number}"
    for name in library.names()
    for number in slides.read(library.source(name)).tasks
]


@pytest.fixture
def rooms(tmp_path):
    serve_rooms(rooms := Rooms(tmp_path / "rooms.sqlite"))
    yield rooms
    serve_rooms(None)
    rooms.database.close()


class Visitor:
    """It does a server's part too, and makes the write that a reply asks for."""

    def __init__(self, address, student=None):
        route, _, link = address.partition("#")
        self.kind, self.link, self.student = SERVED[route], "", student or secrets.token_hex(16)
        self("load", to=link)

    def __call__(self, do, **fields):
        own = {"link": self.link, "address": "http://host/tl/page", "student": self.student}
        reply = answer(self.kind, {"do": do, **own, **fields})
        assert reply.get("problem") != FAILURE
        if "write" in reply:
            return self("load", to=reply["write"]())
        self.link, self.html = reply.get("link", self.link), reply.get("html") or self.html
        return reply

    def attribute(self, name):
        return unescape(re.search(f'data-{name}="(.*?)"', self.html)[1])

    def student_of(self, **fields):
        student = Visitor(self.attribute("join").removeprefix("http://host/tl/"))
        if fields:
            student("send", **fields)
        return student

    def forward(self, times=1):
        for _ in range(times):
            self("step", by="1")
        return self.html

    @property
    def counts(self):
        return re.findall('data-count="(.*?)"', self.html)


def asking(address):
    lecturer = Visitor(address)
    assert "Ask the room" in lecturer.html
    assert "problem" not in lecturer("ask")
    return lecturer


def test_answer_itself_stores_nothing(rooms):
    assert "write" in answer(SERVED["factor"], {"do": "ask", "link": ""})
    assert not rooms.database.path.exists()


def test_the_wall_counts_equal_answers_and_holds_its_verdicts_back(rooms):
    lecturer = asking("factor#d=d3%20d1%20d2")
    for text in "d2 d1 d3", "d2 d3 d1 % Rude", "d1 d3 d2", "<b>Rude", "d2 d3 d1":
        lecturer.student_of(answer=text)
    lecturer("show")
    assert (lecturer.attribute("answers"), lecturer.counts) == ("5", [])
    lecturer("watch")
    assert lecturer.counts == ["3", "1"]
    closed = lecturer.forward().partition("<main")[2]
    assert "1 unreadable" in closed and not re.search("Rude|right|wrong|Solution|href", closed)
    revealed = lecturer.forward()
    assert "upside down" in revealed and "20% right" in revealed and "Rude" not in revealed
    [link] = re.findall('href="(multiply#.*?)"', revealed)
    assert 'data-word="2 1 3"' in Visitor(unescape(link)).html


def test_a_student_gets_no_secret_hint_or_verdict_until_the_reveal(rooms):
    lecturer = asking("practice#own=factor:%20d3%20d1%20d2")
    secret, student = lecturer.link.removeprefix("room="), lecturer.student_of()
    replies = [student("send", answer="d2 d1 d3"), student("dialog", name="share")]
    for action in "hint", "where", "go", "ask", "again", "step", "delete":
        assert "problem" in student(action, answer="d1", value="1", by="1")
    assert "problem" in student("save", copy="") and "problem" in student("collect")
    lecturer.forward()
    replies.append(student("show"))
    assert not re.search(f"{secret}|d3 d1 d2|Hint|Solution|✗|upside", unquote(repr(replies)))
    share = lecturer("dialog", name="share")["dialog"]
    assert secret not in share + lecturer.html and lecturer.attribute("join") in share
    lecturer.forward()
    assert "upside down" in student("show")["html"] and "Solution." in student.html


def test_a_student_is_told_how_their_answer_stands(rooms):
    lecturer = asking("factor#d=d1%20d2")
    student = lecturer.student_of()
    assert "an answer first" in student("send", answer=" ")["problem"]
    assert "limit" in student("send", answer="d1 " * 2000)["problem"]
    assert "no d₉ on 3 strands" in student("send", answer="d9")["html"]
    assert "✓ Sent." in student("send", answer="d1")["html"]
    assert "Press Send again" in student("answer", value="d2")["html"]
    rejoined = Visitor(f"join#{student.link[:14].upper()}", student.student)
    assert 'value="d1"' in rejoined.html and "✓ Sent." in rejoined.html


def test_what_was_done_for_one_question_never_reaches_the_next(rooms):
    lecturer = asking("practice#set=a&kind=draw")
    student = lecturer.student_of()
    student("edge", a="1", b="2")
    lecturer.forward(3)
    assert "closed" in student("send", at="1")["problem"]
    for stamp in {}, {"at": "1"}:  # from the old link, and then kept across a reload
        student("edge", a="1", b="2", **stamp)
        assert student.link.endswith("&round=2")
    lecturer("step", by="1", at="1 REVEALED")
    assert "Close the question" in lecturer.html and lecturer.attribute("answers") == "0"


def test_asking_again_shows_both_rounds_and_keeps_a_students_work(rooms):
    lecturer = asking("factor#d=d1%20d2")
    students = [lecturer.student_of(answer=text) for text in ("d2 d1", "d2 d1", "d1 d2")]
    lecturer.forward()
    lecturer("again")
    assert 'value="d2 d1"' in students[0]("show")["html"] and "new round" in students[0].html
    for student in students:
        student("show")
        student("send", answer="d1 d2")
    html = lecturer.forward(2)
    assert re.findall(r"<b>(\d+)</b><span>(\w+)", html) == [
        *(("1", "Before"), ("3", "After")),
        *(("2", "Before"), ("0", "After")),
    ]
    assert re.findall(r"(\d+)% right", html) == ["33", "100"]


def test_a_clicker_goes_on_through_a_set_and_back_through_its_walls(rooms):
    lecturer = asking("practice#set=a&count=2")
    lecturer.forward(3)
    lecturer("step", by="-1")
    assert "round=1" in lecturer.link and "Solution." in lecturer.html
    assert "Close the question" in lecturer.forward()
    lecturer.forward(3)
    assert lecturer.link == "set=a&level=1&count=2&n=2"


def test_a_clicker_gives_nothing_away_by_going_back(rooms):
    lecturer = asking("factor#d=d1%20d2")
    assert "Close the question" in lecturer("step", by="-1")["html"]
    lecturer.forward()
    lecturer("again")
    lecturer("step", by="-1")
    assert "Close the question" in lecturer.forward()


def test_the_next_page_asks_the_same_room_and_is_led_back_to(rooms):
    first = asking("factor#d=d1")
    second = Visitor("multiply#d=d1%20d2%20d1")
    second("ask", secret=first.link.removeprefix("room="))
    assert "these 3 diagrams" in first.student_of().html
    assert first("leave")["opens"].startswith("multiply#k=3")


def test_a_deleted_room_is_gone_for_everyone(rooms):
    lecturer = asking("factor#d=d1")
    student, link = lecturer.student_of(), lecturer.link
    lecturer("delete")
    assert "deleted" in student("send", answer="d1")["problem"]
    assert "has ended" in student("show")["html"]
    assert "deleted" in lecturer("load", to=link)["problem"]
    assert "No room has that code" in student("join", code=student.link)["problem"]
    assert "12 letters" in student("join", code="hello")["problem"]


@pytest.mark.parametrize(
    ("address", "message"),
    [
        ("factor#k=3", "Finish"),
        ("factor#d=id&k=3", "identity"),
        ("factor#d=d20", "12 strands"),
        ("multiply#e=d1%2Bd2", "stack"),
        ("multiply#d=" + "d1%20" * 9, "8 diagrams"),
        ("words", "no exercise"),
    ],
)
def test_what_cannot_be_asked_is_refused_with_its_reason(rooms, address, message):
    assert message in Visitor(address)("ask")["problem"]


@pytest.mark.parametrize("address", TASKS)
def test_every_task_of_the_course_can_be_asked_answered_and_revealed(rooms, address):
    lecturer = asking(address)
    student = lecturer.student_of()
    assert ">Send<" in student.html and not re.search("Hint|Done\\.|>Check<", student.html)
    if "page-practice" not in student.html:
        student("random")
        student("type", text="d2 d1")
        student("send", answer="3")
    assert "Solution." in lecturer.forward(2)
    assert "problem" not in student("show")
    assert "slide" in lecturer.forward()


@pytest.mark.parametrize(
    ("link", "check", "texts"),
    [
        ("factor#k=4", "length = 2", ["d1 d3", "d3 d1", "d2"]),
        ("multiply#k=4", "loops = 1", ["d1 d3 d1", "d3 d1 d1", "d2 d1"]),
        ("multiply#e=JW(2)", "terms = 1", ["2 d1", "2d_1", "d1+1 % Rude"]),
        ("words#k=4", "word = s1 s3", ["s1 s3", "s3 s1", "s1 s3"]),
        ("knots#b=[1]", "components = 2", ["[1,1]", "s1^2", "[1,1,1]"]),
        ("states#k=2", "through = 0", ["()", "()", "d1"]),
        ("basis#k=4", "total = 4", ["through = 0", "through=0", "rows = 0"]),
    ],
)
def test_a_tasks_wall_tells_right_from_wrong(rooms, link, check, texts):
    lesson = f"# L\n## S\n[Open](/{link})\n\nTask: Make it. `{check}`\n"
    lecturer = asking(f"learn#text={library.packed(lesson)}")
    for text in texts:
        student = lecturer.student_of()
        student("type", text=text)
        assert "✓ Sent." in student("send")["html"]
    html = lecturer.forward(2)
    assert lecturer.counts == ["2", "1"] and "67% right" in html
    assert "Rude" not in html


def test_to_look_at_another_step_is_no_change_of_answer(rooms):
    lesson = "# L\n## S\n[Open](/factor#k=4)\n\nTask: Make it. `length = 2`\n"
    student = asking(f"learn#text={library.packed(lesson)}").student_of()
    student("type", text="d1 d3")
    student("send")
    assert "✓ Sent." in student("step", by="1")["html"]


def test_a_slides_diagram_is_asked_and_then_shown_step_by_step(rooms):
    lecturer = Visitor("learn#lesson=lecture&n=13")
    lecturer("present", present="")
    link = lecturer.link
    assert "Ask the room" in lecturer.html
    lecturer("ask")
    assert "Write this diagram" in lecturer.student_of().html
    lecturer.forward(3)
    assert lecturer.link == link


def test_the_code_passes_the_lecturers_letter_on(rooms):
    lecturer = asking("factor#d=d1")
    lecturer("show", letter="e")
    assert lecturer.attribute("join").endswith("&letter=e")
    assert "Send" in lecturer.student_of().html


def test_a_number_is_marked(rooms):
    lecturer = asking("learn#lesson=checkerboard&n=2")
    for text in "4", "04", "2", "four":
        lecturer.student_of(answer=text)
    html = lecturer.forward(2)
    assert lecturer.counts == ["2", "1"] and "too low" in html and "It is <b>4</b>" in html


def test_with_no_rooms_there_is_a_show_of_hands():
    kind, link = SERVED["practice"], "set=a&level=1&count=2"
    assert "Show of hands" in ask(kind, link, "ask")["dialog"]
    reply, seen = ask(kind, link, "hands"), []
    for _ in range(4):
        assert ask(kind, "", "load", to=reply["link"])["html"] == reply["html"]
        seen.append("Solution." in reply["html"])
        reply = ask(kind, reply["link"], "step", by="1")
    assert seen == [False, True, False, True] and reply["link"] == f"{link}&n=2"
    assert "no rooms" in ask(SERVED["join"], "", "join", code="bcdf" * 3)["problem"]

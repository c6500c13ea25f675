"""Asking the room, with a lecturer and several phones at once."""

import re
import sqlite3
from contextlib import closing

import pytest
import segno
from playwright.sync_api import expect

from tests.browser.room import asks, has_answers, sends
from tests.browser.servers import tlviz_serve
from tests.browser.tab import PHONE


def counts(lecturer):
    return lecturer("[data-count]").evaluate_all("(cards) => cards.map((c) => +c.dataset.count)")


def forgive_lost_connections(*tabs):
    for tab in tabs:
        tab.page.close()
        tab.errors = [text for text in tab.errors if not re.search("(?i)connect|websocket", text)]


def test_a_lecture_with_a_clicker_and_three_phones(visit, tabs):
    lecturer = visit("/practice#own=draw: d1 d2&own=factor: d3 d1 d2")
    lecturer.press("Present")
    lecturer.page.evaluate("window.isTheSameDocument = true")
    address = asks(lecturer)
    code = segno.make_qr(address, error="L").svg_inline(omitsize=True)
    assert lecturer(".code .qrline").last.get_attribute("d") == re.search(' d="(.*?)"', code)[1]
    assert "".join(lecturer(".joining .address").inner_text().split()) == address.partition("//")[2]

    students = [tabs(address, **PHONE) for _ in range(3)]
    right, upside_down = [(1, 2), (3, -1), (-2, -3)], [(2, 3), (1, -3), (-1, -2)]
    for student, edges in zip(students, (upside_down, upside_down, right), strict=True):
        for a, b in edges:
            student.swipe(student.node(a), student.node(b))
        student.double_click("Send")
        expect(student(".receipt .arrived")).to_contain_text("Sent.")
    has_answers(lecturer, 3)
    lecturer.keys("PageDown")
    assert counts(lecturer) == [2, 1] and not lecturer(".diagnosis, .solution").count()
    expect(students[0]("main")).to_contain_text("is closed")
    lecturer.keys("PageDown")
    expect(lecturer(".reply.wrong")).to_contain_text("wrong order")
    expect(students[0]("main")).to_contain_text("wrong order")
    expect(students[2]("main")).to_contain_text("✓ Right.")

    lecturer.keys("PageDown")
    for student, word in zip(students, ("d1 d3 d2", "d3 d1 d2", "d2"), strict=True):
        sends(student, word)
    lecturer.keys("PageDown")
    lecturer.press("Ask again")
    expect(students[2](".count")).to_have_text("Question 3: the same again")
    sends(students[2], "d1 d3 d2")
    has_answers(lecturer, 1)
    lecturer.keys("PageDown", "PageDown")
    assert lecturer(".shares b").all_inner_texts() == ["2", "1", "1", "0"]
    lecturer.keys("PageDown")
    assert lecturer("main.practice").is_visible() and lecturer.page.evaluate("isTheSameDocument")


def test_students_follow_to_another_page_and_only_the_lecturers_address_steers(visit, tabs):
    lecturer = visit("/multiply#d=d1 d1")
    lecturer.double_click("Ask the room")
    address = lecturer("[data-join]").get_attribute("data-join")
    secret, own_address = lecturer.link.removeprefix("room="), lecturer.page.url
    student = tabs(address.partition("#")[0], **PHONE)
    student.type(address.partition("#")[2].upper().replace("-", " "), "#code")
    expect(student(".count")).to_have_text("Question 1")
    lecturer.press("Share")
    assert lecturer("dialog input").input_value() == address
    assert secret not in lecturer.page.content() + student.page.content()
    assert not student("[data-join], [data-answers]").count()
    lecturer.press("Close")
    lecturer.page.go_back()
    expect(lecturer("main.multiply")).to_be_visible()

    lecturer.page.goto(own_address.partition("multiply")[0] + "learn#lesson=words&n=1")
    assert asks(lecturer) == address
    expect(student("main.words")).to_be_visible()
    student.press("Type")
    student(".field input").fill("s1 s2 s1 s3 s2 s1")  # and no Enter
    sends(student)
    elsewhere = tabs(own_address)
    has_answers(elsewhere, 1)
    elsewhere.double_click("Close the question", is_slow=True)
    elsewhere.press("Reveal")
    expect(lecturer(".reply.right")).to_be_visible()
    elsewhere.press("Delete the room")
    elsewhere.press("Delete")
    expect(elsewhere(".told")).to_have_text("The room is deleted.")
    expect(student("main")).to_contain_text("has ended")


@pytest.mark.system
def test_answers_outlast_a_lock_a_kill_and_a_lost_network(tabs):
    with tlviz_serve("--num-procs", "2", prefix="/tl") as server:
        lecturer = tabs(server.url + "/factor#d=d1 d2")
        assert not server.rooms.exists()
        address = asks(lecturer)
        first, second = tabs(address, **PHONE), tabs(address, **PHONE)
        with closing(sqlite3.connect(server.rooms, isolation_level=None)) as db:
            db.execute("BEGIN EXCLUSIVE")
            first.type("d2", "[name=answer]")
            expect(first(".fault")).to_contain_text("was not sent. The file of the rooms is locked")
            assert "Sent." not in first(".receipt").inner_text()
        sends(first)

        server.kill()
        second("[name=answer]").fill("d1 d2")
        second.page.get_by_role("button", name="Send").click()
        expect(second(".on-its-way")).to_be_visible()
        server.start()
        expect(second(".receipt .arrived")).to_contain_text("Sent.")
        has_answers(lecturer, 2)

        expect(first(".offline")).to_be_empty()
        first.settle()
        first.page.context.set_offline(True)
        first("[name=answer]").fill("d1 d2")
        first.page.get_by_role("button", name="Send").click()
        expect(first(".on-its-way")).to_be_visible()
        first.page.context.set_offline(False)
        expect(first(".receipt .arrived")).to_be_visible()
        lecturer.press("Close the question")
        assert counts(lecturer) == [2]
        forgive_lost_connections(lecturer, first, second)
        assert "Traceback" not in server.log.read_text()


def test_with_no_rooms_the_button_offers_a_show_of_hands(tabs):
    with tlviz_serve("--no-rooms") as server:
        tab = tabs(server.url + "/factor#d=d2 d1")
        tab.press("Ask the room")
        tab.press("Show of hands")
        assert tab(".posed svg").is_visible() and not tab(".solution, [data-word]").count()
        tab.keys("PageDown")
        expect(tab(".solution")).to_contain_text("d₂ · d₁")
        tab.keys("PageDown")
        assert tab.word == "2 1" and not server.rooms.exists()
        tab.page.close()

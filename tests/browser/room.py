"""A lecturer and students in a room."""

from playwright.sync_api import expect

from tests.browser.tab import PHONE


def asks(lecturer):
    """Gives the students' address."""
    lecturer.press("Ask the room")
    return lecturer("[data-join]").get_attribute("data-join")


def sends(student, text=None):
    if text is not None:
        student("[name=answer]").fill(text)
    student.press("Send")
    expect(student(".receipt .arrived")).to_contain_text("Sent.")


def has_answers(lecturer, count):
    expect(lecturer("[data-answers]")).to_have_attribute("data-answers", str(count))


def stages_of_a_room(visit, tabs):
    """The two tabs, when the question is open, closed and revealed."""
    lecturer = visit("/factor#d=d2 d1 d3")
    student = tabs(asks(lecturer), **PHONE)
    sends(student, "d1 d3 d2")
    yield lecturer, student
    for button, text in ("Close the question", "is closed"), ("Reveal", "Solution."):
        lecturer.press(button)
        expect(student("main")).to_contain_text(text)
        yield lecturer, student

"""Homework, from Share to the Class page."""

from playwright.sync_api import expect

from tests.browser.tab import PHONE
from tests.classroom.homework import student

DROP = """(app, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "dropped.txt"));
    app.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""


def test_a_set_is_shared_handed_in_and_marked(visit, tabs):
    lecturer = visit("/practice#set=week3&count=0&own=factor: d3 d1 d2&own=trace: d1")
    lecturer.press("Share")
    lecturer.page.get_by_label("Leave out the solutions").click()
    lecturer.settle()
    link = lecturer.page.get_by_label("Link", exact=True).input_value()
    lecturer.press("Close")
    assert link.endswith("key=0&solutions=0") and "d3" not in link

    phone = tabs(link, **PHONE)
    phone.type("d1 d3 d2", "[name=answer]")
    phone.type("d2", "[name=answer]")
    phone.press("Next")
    phone("[name=answer]").fill("7")  # and no Check
    phone.press("Hand in")
    phone.type("=1+1", "#student")
    handed_in = phone.page.get_by_label("Link", exact=True).input_value()
    file = phone.download("Save the file")
    assert file.decode().strip() == handed_in

    # Opening it must not put the student's answers into the lecturer's own progress.
    lecturer.page.goto(handed_in)
    expect(lecturer("main")).to_contain_text("handed in by =1+1")
    assert "d1" not in lecturer.page.evaluate("JSON.stringify(localStorage)")

    lecturer.go("Class")
    files = [{"name": "a.txt", "mimeType": "text/plain", "buffer": file}]
    lecturer("[type=file]").set_input_files([*files, files[0] | {"name": "b", "buffer": file[:99]}])
    expect(lecturer("tbody :is(th, td)")).to_have_text(["=1+1", "✓", "✗", "1", "a.txt"])
    lecturer.app.evaluate(DROP, student(1)[1])
    expect(lecturer(".marking li")).to_contain_text(["b: It is cut off", "another set"])
    assert "\n'=1+1,1,0,1,a.txt,\n" in lecturer.download("Save as CSV").decode()
    lecturer.reload()
    lecturer.press("Present")
    assert lecturer(".reply").count() == 1 and "=1+1" not in lecturer("main").inner_text()
    lecturer.keys("PageDown", "PageDown", "PageDown")
    lecturer.follow("Open in Multiply")
    lecturer.page.go_back()
    expect(lecturer(".reply.wrong")).to_contain_text("Count the loops")

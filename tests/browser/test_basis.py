from playwright.sync_api import expect

from tests.browser.tab import PHONE


def total(tab):
    return int(tab("[data-total]").get_attribute("data-total"))


def test_a_student_asks_a_question_by_tapping_and_saves_the_answer(visit):
    tab = visit("/basis#k=5", **PHONE)
    assert len({link.bounding_box()["y"] for link in tab("nav a:visible").all()}) == 1
    tab.press("Add a condition")
    tab("dialog [value=idempotent]").click()
    tab.settle()
    expect(tab("dialog")).to_be_hidden()
    assert total(tab) == 36
    tab.press("Lower idempotent")
    assert (total(tab), tab(".field input").input_value()) == (6, "idempotent = 0")
    tab.double_click("Remove idempotent")
    tab.press("Count")
    tab.choose("Count by", "rows")
    assert tab.glyphs("labels")["text"][1:7] == ["0", "1", "1", "7", "2", "16"]
    tab.press("rows = 4: 4 diagrams")
    expect(tab(".gallery a")).to_have_count(4)
    tab.press("Save")
    assert tab.download("The counts").decode("utf-8-sig").startswith("rows,count\n0,1\n1,7\n")
    tab.keys("Escape")
    with tab.page.expect_navigation():
        tab(".gallery a").first.click()
    tab.settle()
    assert tab.word == "1 2 3 4"
    tab.page.go_back()
    expect(tab(".gallery a")).to_have_count(4)


def test_pointing_shows_where_a_generator_sends_a_diagram(visit):
    tab = visit("/basis#k=3&step=4")
    tab("#generators button").nth(2).hover()
    tab("[title='d₂ · d₁ = d₂d₁']").hover()
    expect(tab(".linked .lit")).to_have_count(2)
    expect(tab("[title='d₂ · d₂d₁ = δd₂d₁']")).to_have_class("lit")


def test_an_old_link_to_the_gallery_arrives_here_and_keeps_its_stack(visit):
    tab = visit("/multiply#d=d2+d1&basis=12&through=10&page=6", is_settled=False)
    expect(tab("[data-total]")).to_have_attribute("data-total", "121")
    assert "/basis#" in tab.page.url and tab(".gallery a").count() == 1
    tab.go("Multiply")
    expect(tab("[data-word]")).to_have_attribute("data-word", "2 1")

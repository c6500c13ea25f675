from playwright.sync_api import expect

from tlviz import factor
from tlviz.engine.diagrams.diagram import concatenate, identity
from tlviz.engine.diagrams.factorization import block_regions
from tlviz.practice.kinds.decide import Status, status_of
from tlviz.practice.seeds import ExerciseSet
from tlviz.practice.worksheet import worksheet

SET = ExerciseSet("week3")


def check(tab, is_right, says=""):
    tab.press("Check")
    expect(tab(".verdict.right" if is_right else ".verdict.wrong")).to_contain_text(says)


def draw(tab, diagram):
    for edge in diagram.edges:
        tab.drag(*edge)


def test_shading(visit):
    tab = visit("/practice#seed=week3")
    tab.press("Check")
    expect(tab(".answer .fault")).to_contain_text("Shade some regions first")
    for column, depth in block_regions(
        factor(diagram := SET.exercise(1).diagrams[0]).word, diagram.type
    ):
        box = tab(f"[data-column='{column}'][data-depth='{depth}']").bounding_box()
        tab.page.mouse.click(box["x"] + 12, box["y"] + 12)
    check(tab, True)
    tab.press("Next")
    tab.reload()
    expect(tab.page.get_by_label("Exercise 1, solved")).to_be_visible()
    tab.press("Share")
    assert tab("dialog input").first.input_value().endswith("#seed=week3&level=1&key=0")


def test_factoring(visit):
    tab, word = visit("/practice#seed=week3&n=2"), factor(SET.exercise(2).diagrams[0]).word
    tab("[name=answer]").fill(" ".join(f"d{i}" for i in word[:1] + word))
    check(tab, False, "closes 1 loop")
    tab("[name=answer]").fill(" ".join(f"d{i}" for i in word))
    check(tab, True)


def test_drawing(visit):
    tab, exercise = visit("/practice#seed=week3&n=3"), SET.exercise(3)
    tab.press("Check")
    expect(tab(".answer .fault")).to_contain_text("Finish the diagram first")
    draw(tab, identity(exercise.strands))
    check(tab, False, "does not belong")
    tab.press("Show me where")
    expect(tab(".verdict svg[role=img]")).to_be_visible()
    draw(tab, exercise.diagrams[0])
    check(tab, True)


def test_multiplying(visit):
    tab = visit("/practice#seed=week3&n=4")
    product, loops, _ = concatenate(*SET.exercise(4).diagrams)
    tab("[name=answer]").fill(str(loops + 1))
    draw(tab, product)
    check(tab, False, "too high")
    tab("[name=answer]").fill(str(loops))
    check(tab, True)


def test_deciding(visit):
    tab, actual = visit("/practice#seed=week3&n=5"), status_of(SET.exercise(5).word)
    for status in Status:
        tab(f"[value={status.name.lower()}]").check()
        check(tab, status is actual)


def test_work_outlasts_other_exercises_other_sets_and_the_tab(visit):
    tab = visit("/practice#seed=week3&n=2")
    tab("[name=answer]").fill("d1 d2")
    for name in "Hint", "Next", "Exercise 2":
        tab.press(name)
    expect(tab("[name=answer]")).to_have_value("d1 d2")
    for level in "Level 2", "Level 1":
        tab.choose("Level", level)
    expect(tab(".clue")).to_have_count(1)
    address = tab.page.url.partition("#")[0] + "#seed=week3"
    tab.page.goto("about:blank")
    tab.page.goto(address)
    expect(tab("[name=answer]")).to_have_value("d1 d2")
    tab.page.goto(address + "&n=5")
    tab.settle()
    tab.press("Exercise 2")
    expect(tab("[name=answer]")).to_have_value("d1 d2")
    tab.press("Start again")
    tab(".told").get_by_text("Undo").click()
    expect(tab("[name=answer]")).to_have_value("d1 d2")
    tab.press("Start again")
    tab.reload()
    assert tab.link == "seed=week3&level=1"


def test_hints_end_in_the_solution_and_the_worksheet_is_the_same_set(visit):
    tab = visit("/practice#seed=week3&n=2")
    for _ in SET.exercise(2).hints()[1:]:
        tab.press("Hint")
    tab.press("Solution")
    expect(tab(".clue").first).to_contain_text("Read the rows of the heap")
    assert tab.download("Worksheet").decode() == worksheet(SET, 10, has_key=False)


def test_a_set_is_composed_in_a_dialog_and_its_key_is_a_file_of_its_own(visit):
    tab = visit("/practice#set=a")
    tab.press("Compose")
    tab("dialog textarea").fill("draw: d1 d1")
    tab.press("Make the set")
    expect(tab("dialog .fault")).to_contain_text("cannot be an exercise")
    tab("dialog textarea").fill("draw: d2 d1")
    tab("dialog [name=shade]").fill("0")
    tab.press("Make the set")
    expect(tab(".count")).to_have_text("1 of 9")
    assert tab.download("Answer key").count(rb"\item") == 9

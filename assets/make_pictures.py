"""The manual's pictures, taken from the running product: `make assets`."""

from collections import Counter
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image
from playwright.sync_api import sync_playwright

from tests.browser.chromium import launch
from tests.browser.servers import manuals_example, panel_serve, tlviz_serve
from tests.browser.tab import Tab
from tests.classroom.homework import class_link
from tlviz import factor, read
from tlviz.classroom.rooms import Rooms
from tlviz.classroom.tally import marked
from tlviz.cli.png import png_file
from tlviz.scene.diagrams import proof
from tlviz.scene.diagrams.box import Room
from tlviz.scene.shapes import Scene, above, beside, formula
from tlviz.ui.fields import fragment
from tlviz.ui.rooms.asking import question_at

ASSETS = Path(__file__).parent
FRAMES = 25
KINDS_OF_HEAP = {
    "alternating": "B4: d1 d4 d2 d1 d3 d2",
    "peak": "B5: d4 d3 d2 d1 d2 d3 d5 d4",
    "zigzag": "~C3: d2 d1 d2 d3 d4 d3 d2 d1",
}


def kind_of_heap(name, text):
    """For the proof: the diagram, its pulled picture, its stack and its heap."""
    diagram, room = read(text), Room(300, 340)
    look = proof.look_at(proof.HEAP, hidden=frozenset({"arrows", "labels"}))
    scenes = [
        proof.main_scene(diagram, proof.DIAGRAM, proof.look_at(proof.DIAGRAM), room),
        proof.main_scene(diagram, proof.HEAP, look, room),
        proof.main_scene(diagram, proof.ISOTOPY, look, room),
        proof.heap_of(factor(diagram), look, Room(220, 320)),
    ]
    save(name, beside(scenes, 16))


def road(text):
    """Type E's rule, in six pictures and a word."""
    diagram, room = read(text), Room(480, 380)
    steps = {step.name: step for step in proof.steps_of(diagram)}
    names = "Diagram", "Road", "Tighten", "Straighten", "Heap"
    scenes = [proof.main_scene(diagram, steps[n], proof.look_at(steps[n]), room) for n in names]
    heap = proof.heap_of(factor(diagram), proof.look_at(proof.HEAP), Room(420, 300))
    scenes.append(above([beside([heap, Scene(0, room.height)]), Scene(room.width, 0)]))
    lettered = [
        above([scene, formula(letter)]) for scene, letter in zip(scenes, "abcdef", strict=True)
    ]
    word = proof.word_scene(factor(diagram), 3 * room.width, is_grey=False)
    save("road", above([beside(lettered[:3], 20), beside(lettered[3:], 20), word], 8))


def save(name, scene):
    image = Image.open(BytesIO(png_file(scene))).convert("RGB")
    image.thumbnail((1600, 1600), Image.LANCZOS)
    image.quantize(128, Image.Quantize.FASTOCTREE).save(ASSETS / f"{name}.png", optimize=True)


def isotopy(tab):
    """There and back, with a pause at each end."""
    frames = []
    for n in range(FRAMES + 1):
        tab("[data-local=scrub]").fill(f"{n / FRAMES:g}")
        tab.settle()
        frames.append(Image.open(BytesIO(tab("[data-plot=diagram]").screenshot())).convert("RGB"))
    size = (560, 560 * frames[0].height // frames[0].width)
    frames = [frame.resize(size, Image.LANCZOS) for frame in frames]
    palette = frames[FRAMES // 2].quantize(64)
    frames = [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames]
    first, *rest = frames + frames[-2:0:-1]
    durations = ([1200] + [80] * (FRAMES - 1)) * 2
    first.save(
        ASSETS / "isotopy.gif", save_all=True, append_images=rest, duration=durations, loop=0
    )


def editors(browser):
    with TemporaryDirectory() as folder, panel_serve(manuals_example(folder)) as server:
        tab = Tab(browser, server.url, is_settled=False)
        for n in range(3):
            tab.editor(f"div:has(> .app) >> nth={n}")
        tab.page.screenshot(path=ASSETS / "editors.png", full_page=True)


def wall(browser, server):
    """A made-up class, which is asked twice."""
    words = ["d2 d1 d3 d2 d4", "d4 d2 d1 d3 d2", "d2 d1 d3 d4", "d1 d2 d3 d2 d4"]
    tab, rooms = Tab(browser, f"{server.url}/factor#d={words[0]}"), Rooms(server.rooms)
    tab.press("Present")
    for button, counts in ("Ask the room", (31, 36, 14, 9)), ("Ask again", (68, 13, 6, 2)):
        tab.press(button)
        round = rooms.round(tab("[data-join]").get_attribute("data-join").partition("#")[2])
        for student, word in enumerate(Counter(dict(zip(words, counts, strict=True))).elements()):
            answer = fragment([("answer", word)])
            rooms.send(round, str(student), answer, marked(question_at(round.question), answer))
        tab.press("Close the question")
    tab.press("Reveal")
    tab.page.screenshot(path=ASSETS / "wall.png", style=".steering { visibility: hidden }")


for name, text in KINDS_OF_HEAP.items():
    kind_of_heap(name, text)
road("E6: 1-2■ 3-4 5-1' 6-6' 2'-3' 4'-5'")

with sync_playwright() as playwright, tlviz_serve() as server:
    browser = launch(playwright.chromium)
    Tab(browser, server.url).page.screenshot(path=ASSETS / "factor.png")
    Tab(browser, server.url + "/learn#lesson=heap").page.screenshot(path=ASSETS / "lesson.png")
    with_marks = "/factor#d=~C4: d1 d3 d2 d4 d1 d3 d5 d2 d4 d3 d5"
    Tab(browser, server.url + with_marks).page.screenshot(path=ASSETS / "types.png")
    links = {"states": "step=5&entry=2,3", "knots": "", "basis": "k=5&step=4&generator=2"}
    links["class"] = class_link(14)
    for name, link in links.items():
        Tab(browser, f"{server.url}/{name}#{link}").page.screenshot(path=ASSETS / f"{name}.png")
    isotopy(Tab(browser, server.url + "/factor#step=9"))
    wall(browser, server)
    editors(browser)

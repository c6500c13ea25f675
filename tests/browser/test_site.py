"""The static site, in Chromium."""

import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from tests.browser.servers import bytes_sent, free_port, gzip_host, http_server, nginx
from tests.browser.tab import PHONE, Tab
from tests.classroom.homework import student, zipped
from tests.strategies import HEAVY_LINK
from tests.ui.asking import load
from tests.ui.test_stored_links import STORED
from tlviz.practice.seeds import ExerciseSet
from tlviz.practice.worksheet import worksheet
from tlviz.ui.pages import PAGES

pytestmark = pytest.mark.system
TEXT = """(html) => {
    const page = html ? new DOMParser().parseFromString(html, "text/html") : document;
    const main = page.querySelector("main").cloneNode(true);
    main.querySelectorAll(".plot, .understood").forEach((part) => part.remove());
    return main.textContent;
}"""
ARRIVE = "(url) => (history.pushState(null, '', url), dispatchEvent(new Event('popstate')))"
HELD = """const post = Worker.prototype.postMessage;
Worker.prototype.postMessage = function (files) {
    Worker.prototype.postMessage = post;
    window.release = () => this.postMessage(files);
}"""
KEPT = """caches.keys().then(([name]) => caches.open(name)).then((cache) => cache.keys())
    .then((all) => all.map((request) => request.url))"""
LEFT_BEHIND = """Promise.all([navigator.serviceWorker.getRegistrations(), caches.keys()])
    .then((lists) => lists.flat())"""
IS_KEPT = """navigator.serviceWorker.ready.then(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    while (!(await cache.keys()).some(({url}) => url.includes("/pages-")))
        await new Promise((done) => setTimeout(done, 50));
})"""


@pytest.fixture(scope="module")
def context(browser):
    """One profile for many tests, since only its first visit is slow."""
    with browser.new_context(viewport={"width": 1366, "height": 768}) as shared:
        yield shared


@pytest.fixture
def visit(context, site):
    tabs = []
    yield lambda path: tabs.append(Tab(context, site.url + path)) or tabs[-1]
    for tab in tabs:
        tab.page.close()
        assert tab.errors == []
        assert tab.hosts - {None} == {"localhost"}


def test_a_show_of_hands_and_marking_need_no_server(visit):
    tab = visit("/practice#set=a&kind=factor")
    tab.press("Ask the room")
    expect(tab("dialog")).to_contain_text("needs a server")
    tab.press("Show of hands")
    tab.press("Reveal")
    expect(tab(".solution")).to_contain_text("Read the rows")
    tab.go("Class")
    data = zipped({f"{n}.txt": student(n)[1] for n in range(3)})
    tab("[type=file]").set_input_files(
        {"name": "a.zip", "mimeType": "application/zip", "buffer": data}
    )
    expect(tab("tbody td b")).to_have_text([str(student(n)[2].count(True)) for n in range(3)])


def test_every_page_and_back_with_one_python(visit, site):
    tab = visit("/")
    assert tab.page.url.startswith(site.url + "/factor#d=1-4")
    tab.type("d1 d2")
    tab.drag(1, -1)
    word, [worker] = tab.word, tab.page.workers
    for name in "Multiply", "Words", "Practice":
        tab.go(name)
        assert tab.page.title() == f"{name} · tlviz"
        assert tab(f"main.{name.lower()}").is_visible()
    tab.page.go_back()
    expect(tab("main.words")).to_be_visible()
    tab.go("Factor")
    assert tab.word == word != "1 2"
    tab.press("Undo")
    tab.follow("Multiply")
    assert tab.word == "1 2"
    assert tab.page.workers == [worker]


def test_type_e_is_drawn_factored_and_read_back(visit):
    tab = visit("/factor#d=E6: d0 d3")
    tab.page.mouse.click(*tab.pixel(3.5, 0.04))
    tab.settle()
    assert tab.word == "0"
    tab.type("E16: d3 d0 d2 d1 d3 d2 d4 d15")
    tab.press("Save")
    svg = tab.download("SVG")
    tab.press("Close")
    tab.press("Clear")
    tab.upload(svg)
    expect(tab("[data-word]")).to_have_attribute("data-word", "3 15 0 2 1 3 2 4")


def test_every_released_link_shows_what_a_server_shows(visit, site):
    tab = visit("/factor")
    for address in STORED:
        tab.page.evaluate("localStorage.clear()")  # or one link's answers would join the next's
        tab.page.evaluate(ARRIVE, f"{site.url}/{address}")
        tab.settle()
        kind, wanted = load(address)
        assert tab.page.url.endswith(f"/{kind.route}#{wanted['link']}")
        assert tab.page.evaluate(TEXT, None) == tab.page.evaluate(TEXT, wanted["html"])


def test_save_open_share_copy_and_worksheet(visit, site):
    tab = visit("/factor#d=d2 d1 d3")
    tab.press("Save")
    svg, tex, png = map(tab.download, ("SVG", "TikZ", "PNG"))
    assert png.startswith(b"\x89PNG")
    tab.press("Close")
    for content in svg, tex:
        tab.press("Clear")
        tab.upload(content)
        expect(tab("[data-word]")).to_have_attribute("data-word", "2 1 3")
    tab.press("Share")
    assert tab("dialog input").input_value() == tab.page.url
    assert tab("dialog .code svg").is_visible()
    tab.press("Close")
    tab.press("Copy as")
    assert "1-4 2-3 1'-2' 3'-4'" in [field.input_value() for field in tab("dialog input").all()]
    tab = visit("/practice#seed=a")
    assert tab.download("Worksheet").decode() == worksheet(ExerciseSet("a"), 10, has_key=False)


def test_a_heavy_request_leaves_the_page_alive_and_can_be_cancelled(visit):
    tab = visit("/multiply#d=d1 d2")
    link = tab.link
    tab.page.evaluate("(link) => (location.hash = link)", HEAVY_LINK)
    expect(tab(".working")).to_contain_text("Working")
    tab("[data-local=theme]").click()
    assert tab(".app.dark[aria-busy=true]").is_visible()
    tab.press("Cancel")
    assert (tab.link, tab.word) == (link, "1 2")
    tab.type("d2 d1")
    tab.press("Light or dark theme")
    assert tab.word == "2 1"


def test_a_heavy_request_is_dropped_with_its_page(visit):
    tab = visit("/multiply")
    [worker] = tab.page.workers
    tab.page.evaluate("(link) => (location.hash = link)", HEAVY_LINK)
    with worker.expect_event("close"):
        tab.go("Factor")
    assert tab.word == "2 6 1 3 2 4 3 5 4"


def test_what_is_drawn_and_typed_while_python_loads_is_kept(browser, site):
    with browser.new_context(**PHONE) as context:
        held = []
        context.route("**/*wasm*", lambda route: held.append(route))
        tab = Tab(context, site.url + "/factor", is_settled=False)
        tab.page.wait_for_function("document.querySelector('progress')?.value > 0.4")
        assert tab(".starting progress").evaluate("(bar) => bar.value") < 0.6
        nodes = tab("[data-plot=diagram] .still circle").all()
        for node in nodes[:2]:
            tab.page.touchscreen.tap(*(node.bounding_box()[axis] + 4 for axis in "xy"))
        expect(tab(".overlay .band")).to_have_count(1)
        tab(".field input").fill("d3 d")
        held[0].continue_()
        tab.settle()
        assert tab.link.startswith("d=1-2 ")
        assert tab(".field input").input_value() == "d3 d"
        expect(tab(".starting")).to_be_hidden()
        assert tab.errors == []


@contextmanager
def loading(context, url):
    """A tab whose Python starts only when the block ends."""
    tab = Tab(context, "about:blank", is_settled=False)
    tab.page.add_init_script(HELD)
    tab.page.goto(url)
    tab.page.wait_for_function("() => !!window.release")
    yield tab
    tab.page.evaluate("release()")
    tab.settle()


def test_pages_change_while_python_loads_and_each_keeps_its_work(context, site):
    def go(name):
        tab("nav").get_by_role("link", name=name).click()
        expect(tab("nav [aria-current]")).to_have_text(name)

    with loading(context, site.url + "/practice#seed=hw&level=2") as tab:
        assert tab(".toolbar select").first.evaluate("(menu) => !!menu.closest('[inert]')")
        go("Factor")
        expect(tab(".elsewhere")).to_have_count(0)
        tab(".field input").fill("d1 d4")
        tab.page.keyboard.press("Enter")
        go("Practice")
        go("Words")
        tab(".field input").fill("s1 s3")
    assert tab(".field input").input_value() == "s1 s3"
    tab.go("Factor")
    assert tab.word == "1 4"
    tab.go("Practice")
    assert (tab.link.split("&")[:2], tab.errors) == (["seed=hw", "level=2"], [])
    tab.page.close()


def test_open_in_waits_for_the_edits_before_it(context, site):
    with loading(context, site.url + "/factor") as tab:
        tab(".field input").fill("d2 d1")
        tab.page.keyboard.press("Enter")
        tab("main").get_by_role("link", name="Words").click()
    expect(tab("[data-letters]")).to_have_attribute("data-letters", "2 1")
    tab.page.close()


def test_a_file_that_does_not_arrive_is_named(browser, site):
    with browser.new_context() as context:
        context.route("**/*wasm*", lambda route: route.fulfill(status=404))
        tab = Tab(context, site.url + "/factor", is_settled=False)
        expect(tab(".offline")).to_contain_text(re.compile("could not start.*wasm.*404"))
        expect(tab(".starting")).to_be_hidden()


def rebuild(folder, tmp_path):
    """Build into the folder again, from a copy of tlviz with a change to its pages."""
    copy = shutil.copytree(sys.modules["tlviz"].__path__[0], tmp_path / "new" / "tlviz")
    parts = copy / "ui" / "templates" / "parts.html"
    parts.write_text(parts.read_text("utf-8").replace("<h1>tlviz", "<h1>rebuilt"), "utf-8")
    subprocess.run([sys.executable, "-m", "tlviz", "site", folder], cwd=copy.parent, check=True)


def test_one_small_visit_makes_every_page_work_offline_until_a_new_build(browser, built, tmp_path):
    folder = shutil.copytree(built / "maths" / "tl", tmp_path / "www")
    with gzip_host(folder) as host, browser.new_context() as context:
        assert bytes_sent(host) == 0
        tab = Tab(context, host.url + "/factor")
        tab.page.evaluate(IS_KEPT)
        assert 5e6 < bytes_sent(host) <= 8e6

        def works_offline(name, routes):
            host.kill()
            for route in routes:
                tab.page.goto("about:blank")
                tab.page.goto(f"{host.url}/{route}")
                tab.settle()
                assert tab(f"main.{route or 'factor'}").is_visible()
                assert tab("h1").text_content() == name

        works_offline("tlviz", [*PAGES, ""])
        tab.type("(d1 d2)^2")  # the grammar has not been needed until now
        assert tab.word == "1 2"
        rebuild(folder, tmp_path)
        host.start()
        tab.reload()
        assert (tab("h1").text_content(), tab.word) == ("rebuilt", "1 2")
        while sum("stdlib" in url for url in tab.page.evaluate(KEPT)) > 1:
            tab.page.wait_for_timeout(100)
        works_offline("rebuilt", ["words"])


def test_nginx_with_no_settings_on_plain_http_and_a_stale_cache(browser, built, tmp_path):
    port, path = free_port(), quote("/~a lecturer/tl")
    folder = shutil.copytree(built / "maths" / "tl", tmp_path / "www" / "~a lecturer" / "tl")
    # Only the long expiry is not nginx's default. It keeps an old page in the browser's cache.
    rules = f"listen 127.0.0.1:{port}; root {tmp_path}/www; types {{ text/html html; }}"
    conf = f"server {{ {rules} expires 1d; }}"
    with (
        nginx(tmp_path, conf, f"http://localhost:{port}{path}") as host,
        browser.new_context() as context,
    ):
        # This name is loopback too, but gets no cache of ours and no service worker.
        url = host.url.replace("localhost", "plain.test") + "/factor#d=d2"
        tab = Tab(context, url)
        assert (tab.word, tab.page.evaluate("isSecureContext")) == ("2", False)
        rebuild(folder, tmp_path)
        tab.page.goto("about:blank")
        tab.page.goto(url)
        expect(tab("h1")).to_have_text("rebuilt")
        tab.settle()
        assert tab.word == "2"


def test_the_service_worker_gives_no_redirect_and_makes_way_for_the_next_program(
    browser, built, tmp_path
):
    folder = shutil.copytree(built / "maths" / "tl", tmp_path / "www")
    with http_server(folder) as host, browser.new_context() as context:
        tab = Tab(context, host.url + "/factor")
        tab.page.evaluate(IS_KEPT)
        redirected = []
        tab.page.on("request", lambda r: r.redirected_from and redirected.append(r.url))
        for path in "/factor#d=d2", "/#d=d2":
            tab.page.goto("about:blank")
            tab.page.goto(host.url + path, wait_until="commit")
            tab.settle()
            assert (tab.word, redirected) == ("2", [])
            host.kill()

        shutil.rmtree(folder)
        folder.mkdir()
        (folder / "index.html").write_text("another program")
        host.start()
        tab.page.goto(host.url)
        assert tab("body").inner_text() == "another program"
        for _ in range(300):
            if not tab.page.evaluate(LEFT_BEHIND):
                break
            tab.page.wait_for_timeout(100)
        assert tab.page.evaluate(LEFT_BEHIND) == []


def test_the_site_works_where_the_address_may_not_be_changed(browser, site):
    refuse = "history.pushState = history.replaceState = () => { throw new Error('refused') }"
    with browser.new_context() as context:
        context.add_init_script(refuse)
        tab = Tab(context, site.url + "/factor#d=d2")
        tab.type("d1 d2")
        tab.follow("Multiply")
        assert (tab("main.multiply").count(), tab.word, tab.errors) == (1, "1 2", [])


@pytest.mark.parametrize("allows_any_origin", [True, False])
def test_a_sandboxed_frame_works_or_says_what_it_needs(browser, built, tmp_path, allows_any_origin):
    port = free_port()
    header = "add_header Access-Control-Allow-Origin *;" if allows_any_origin else ""
    rules = f"listen 127.0.0.1:{port}; root {built}; types {{ text/html html; }} {header}"
    with (
        nginx(tmp_path, f"server {{ {rules} }}", f"http://localhost:{port}/maths/tl") as host,
        browser.new_context() as context,
    ):
        tab = Tab(context, host.url + "/licences.txt", is_settled=False)
        size = 'width="1200" height="700"'
        tab.page.set_content(f'<iframe sandbox="allow-scripts" {size} src="factor"></iframe>')
        tab.root = tab.page.frame_locator("iframe")
        if not allows_any_origin:
            expect(tab(".offline")).to_contain_text("add allow-same-origin")
            return
        tab.settle()
        tab.type("d2 d1")
        expect(tab("[data-word]")).to_have_attribute("data-word", "2 1")
        tab("nav").get_by_role("link", name="Practice").click()
        tab.press("Check")
        expect(tab(".answer .fault")).not_to_be_empty()
        tab("[name=kind]").select_option("trace")
        expect(tab(".question h2")).to_contain_text("trace")
        assert [error for error in tab.errors if "404" not in error] == []  # the course page's icon

"""Firefox and WebKit, against a server and the static site."""

from io import BytesIO

import pytest
import resvg_py
from PIL import Image, ImageChops
from selenium.webdriver import Keys

from tests.browser.others import Window, firefox, webkit
from tests.browser.servers import http_server
from tlviz.render.fonts import FOLDER

pytestmark = pytest.mark.system


@pytest.fixture(scope="module", params=["firefox", "webkit"])
def window(request, tmp_path_factory):
    downloads = tmp_path_factory.mktemp("downloads") if request.param == "firefox" else None
    with firefox(downloads) if downloads else webkit() as driver:
        yield Window(driver, downloads)


@pytest.fixture(params=["server", "site"])
def url(request, window):
    yield request.getfixturevalue(request.param).url
    window("sessionStorage.clear()")
    window.driver.get("about:blank")


def test_drawing_stepping_back_and_reload(window, url):
    window.driver.get(url + "/factor#d=id&k=4")
    window.shows("")
    window.drag(1, 2)
    window.shows("1")
    window.click("[aria-label='Next step']")
    window.until("location.hash.includes('step=1')")
    window.click(".steps [data-to='0']")
    window.shows("1")
    window("window.isOld = true")
    window.click("nav a[href^=words]")
    window.settle("words")
    window.driver.back()
    # A server's page must get a new socket without first waiting for a request to go unanswered.
    window.until("!window.isOld" if "/maths/" not in url else "location.href.includes('/factor#')")
    window.shows("1")
    window.drag(3, 4)
    window.shows("1 3")
    assert window("document.querySelector('.offline').textContent") == ""
    window.driver.refresh()
    window.shows("1 3")
    window.click("[data-local=undo]")
    window.shows("1")


def test_saving_from_a_dialog_that_is_no_taller_than_it_needs(window, url):
    window.driver.get(url + "/factor#d=d2%20d1%20d3")
    window.shows("2 1 3")
    window.click("[data-name=save]")
    assert 150 < window.until("document.querySelector('dialog').offsetHeight") < 350
    # The PNG comes first, since WebKit may leave out a font that it has not used in an image yet.
    png, svg, tex = map(window.download, ["png", "svg", "tex"])
    assert b"<svg" in svg and rb"\begin{tikzpicture}" in tex
    fonts = {"font_files": [str(FOLDER / "math.ttf")], "skip_system_fonts": True}
    drawn = bytes(resvg_py.svg_to_bytes(svg.decode(), zoom=3, **fonts))
    own, wanted = (Image.open(BytesIO(data)).convert("L") for data in (png, drawn))
    assert own.size == wanted.size
    assert max(ImageChops.difference(own.reduce(12), wanted.reduce(12)).getextrema()) < 60


def test_a_student_sends_an_answer(window, server):
    window.driver.get(server.url + "/factor#d=d1%20d2")
    window.shows("1 2")
    window.click(".asker")
    address = window.until("document.querySelector('[data-join]')?.dataset.join")
    own_address = window.until("location.hash.includes('room=') && location.href")
    window.driver.get(address)
    window.settle("practice")
    window.driver.find_element("name", "answer").send_keys("d2 d1", Keys.ENTER)
    window.until("document.querySelector('.receipt').innerText.includes('Sent.')")
    window.driver.get(own_address)
    window.until("document.querySelector('[data-answers]')?.dataset.answers === '1'")


def test_the_site_works_with_its_host_gone(window, built):
    with http_server(built, "/maths/tl") as host:
        window.driver.get(host.url + "/factor#d=d1")
        window.shows("1")
        window.until(
            "navigator.serviceWorker.ready.then(() => caches.match('words/')).then(Boolean)"
        )
    window.driver.get("about:blank")
    window.driver.get(host.url + "/words#w=s1%20s2")
    window.settle("words")
    assert window("document.querySelector('[data-letters]').dataset.letters") == "1 2"

"""Firefox and WebKit, through WebDriver. Playwright can drive only its own builds of them."""

import os
import shutil
import subprocess
from base64 import b64decode
from contextlib import contextmanager
from pathlib import Path

from selenium import webdriver
from selenium.common.exceptions import WebDriverException
from selenium.webdriver.common.actions.action_builder import ActionBuilder
from selenium.webdriver.support.wait import WebDriverWait

from tests.browser.tab import FRAMES, PATIENCE, PIXEL

# The browser has no business with any host but the server under test.
QUIET = {
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.dns.forceResolve": "127.0.0.1",
    "services.settings.server": "data:,",
}
# WebKit's own dialog for saving cannot be driven, so this takes the file as the page offers it.
SAVING = """HTMLAnchorElement.prototype.click = async function () {
    const reader = new FileReader();
    reader.onload = () => (window.saved = [this.download, reader.result.split(",")[1]]);
    reader.readAsDataURL(await (await fetch(this.href)).blob());
}; window.saved = null"""


def found(*names):
    path = next(filter(None, map(shutil.which, names)), None)
    assert path, f"There is no {names[-1]}. .ci/run installs it."
    return path


def firefox(downloads):
    options = webdriver.FirefoxOptions()
    named = os.environ.get("TLVIZ_FIREFOX")
    options.binary_location = found(named) if named else found("firefox-esr", "firefox")
    options.add_argument("-headless")
    saving = {"browser.download.folderList": 2, "browser.download.dir": str(downloads)}
    for name, value in (QUIET | saving).items():
        options.set_preference(name, value)
    return webdriver.Firefox(options, webdriver.FirefoxService(found("geckodriver")))


@contextmanager
def webkit():
    screen = ["Xvfb", "-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"]
    with subprocess.Popen(screen, stdout=subprocess.PIPE, text=True) as xvfb:
        try:
            env = os.environ | {"DISPLAY": f":{xvfb.stdout.readline().strip()}"}
            options = webdriver.WebKitGTKOptions()
            programs = map(str, Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser"))
            options.binary_location = found(*programs, "MiniBrowser")
            options.add_argument("--automation")
            service = webdriver.WebKitGTKService(found("WebKitWebDriver"), env=env)
            with webdriver.WebKitGTK(options, service) as driver:
                yield driver
        finally:
            xvfb.terminate()


class Window:
    """Like `Tab`. With no folder for downloads, they are taken from the page."""

    def __init__(self, driver, downloads=None):
        self.driver, self.downloads = driver, downloads
        driver.set_window_size(1366, 900)

    def __call__(self, expression, *arguments):
        return self.driver.execute_script(f"return {expression}", *arguments)

    def until(self, condition):
        waiting = WebDriverWait(self.driver, PATIENCE / 1000, 0.05, [WebDriverException])
        return waiting.until(
            lambda _: self(condition) if isinstance(condition, str) else condition()
        )

    def settle(self, route):
        self.until(f"!!document.querySelector('.app[aria-busy=false] main.{route}')")
        self.until(f"{FRAMES}.then(() => !document.querySelector('.still'))")

    def click(self, selector):
        self.driver.find_element("css selector", selector).click()

    def shows(self, word):
        self.until(f"document.querySelector('[data-word]')?.dataset.word === '{word}'")
        self.settle("factor")

    def drag(self, *nodes):
        pixel = f"({PIXEL})(document.querySelector('.app'), arguments[0])"
        start, end = (self(pixel, ["diagram", abs(n), int(n > 0)]) for n in nodes)
        actions = ActionBuilder(self.driver, duration=30)
        actions.pointer_action.move_to_location(*map(round, start)).pointer_down()
        actions.pointer_action.move_to_location(*map(round, end)).pointer_up()
        actions.perform()

    def download(self, suffix):
        if not self.downloads:
            self.driver.execute_script(SAVING)
        self.click(f"dialog button[value={suffix}]")
        if not self.downloads:
            name, data = self.until("window.saved")
            assert name.endswith(suffix)
            return b64decode(data)
        [file] = self.until(
            lambda: [f for f in self.downloads.glob(f"*.{suffix}") if f.stat().st_size]
        )
        self.until(lambda: not [*self.downloads.glob("*.part")])
        content = file.read_bytes()
        file.unlink()
        return content

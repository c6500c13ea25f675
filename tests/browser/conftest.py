import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.chromium import launch
from tests.browser.servers import build_site, http_server, panel_serve, tlviz_serve
from tests.browser.tab import PATIENCE, Tab

expect.set_options(timeout=PATIENCE)


# While Playwright runs, `asyncio.run` cannot, so it stops after each file.
@pytest.fixture(scope="module")
def browser(request):
    """The headless shell for speed, but the whole of Chromium in a run that has system tests."""
    has_system_tests = any(test.get_closest_marker("system") for test in request.session.items)
    with sync_playwright() as playwright:
        yield launch(playwright.chromium, prefers_shell=not has_system_tests)


@pytest.fixture(scope="session")
def server():
    """`panel serve`, with every page."""
    with panel_serve() as running:
        yield running
        assert "Traceback" not in running.log.read_text()


@pytest.fixture(scope="session")
def tlviz_server():
    """`tlviz serve`, with its default options."""
    with tlviz_serve() as running:
        yield running


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A folder with the static site under maths/tl."""
    folder = tmp_path_factory.mktemp("www")
    build_site(folder / "maths" / "tl")
    return folder


@pytest.fixture(scope="session")
def site(built):
    with http_server(built, "/maths/tl") as running:
        yield running


@pytest.fixture
def tabs(browser):
    """Opens tabs on whole addresses. Each must end with no error, having asked no other host."""
    opened = []

    def open_tab(url, **settings):
        opened.append(Tab(browser, url, **settings))
        return opened[-1]

    yield open_tab
    for tab in opened:
        tab.page.context.close()
        assert tab.errors == []
        assert len(tab.hosts - {None}) == 1


@pytest.fixture
def visit(tabs, server):
    return lambda path, **settings: tabs(server.url + path, **settings)

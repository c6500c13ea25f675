"""Everything that lists the pages agrees with the registry."""

import re
from pathlib import Path

import pytest

from tests.ui.asking import ask
from tlviz.ui import pages
from tlviz.ui.editor import Frameless
from tlviz.ui.pages import PAGES
from tlviz.ui.routes import SERVED

APPS = Path(__file__).parents[2] / "apps"


def test_each_page_has_a_file_in_apps_that_serves_it():
    served = {
        app.stem: re.findall(r'serve\("(.*)"\)', app.read_text("utf-8"))
        for app in APPS.glob("*.py")
    }
    assert served == {route: [route] for route in SERVED}


def test_each_folder_is_a_registered_page():
    folders = {file.parent.name for file in Path(pages.__file__).parent.glob("*/__init__.py")}
    assert folders == {page.folder() for page in PAGES.values()}


@pytest.mark.parametrize("route", PAGES)
def test_each_page_leads_to_all_the_others_and_has_help(route):
    nav = re.search("(?s)<nav.*?</nav>", ask(PAGES[route], "", "load", to="")["html"])[0]
    links = re.findall('href="(.*?)"', nav)
    assert links[0] == "learn" and sorted(links) == sorted(PAGES)
    assert f"Help: {route.title()}" in ask(PAGES[route], "", "dialog", name="help")["dialog"]


def test_a_page_with_no_help_of_its_own_gets_the_common_help():
    assert "Drag from node to node" in ask(Frameless, "", "dialog", name="help")["dialog"]

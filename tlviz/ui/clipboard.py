"""A page's pictures as LaTeX to copy, and the page that opens such LaTeX when it is pasted."""

import re
from contextlib import suppress

from tlviz.engine.errors import InputError
from tlviz.lessons.links import Link
from tlviz.notation.letter import in_latex
from tlviz.render import latex, tikz
from tlviz.ui.fields import Fields
from tlviz.ui.page import Page
from tlviz.ui.pages import PAGES
from tlviz.ui.view import View

_LINK_LINE = "% Opens in tlviz, as it was copied: "
# The pages that read the package's commands, each with its field. The simplest goes first.
_READERS = {"states": "s", "knots": "b", "factor": "d", "multiply": "e"}


def latex_of(page: Page, view: View, title: str, letter: str) -> str:
    r"""With \tl if the picture is a formula, and otherwise TikZ.

    A comment has the page's link, unless the LaTeX itself can be read, and so edited first.
    """
    if title in view.formulas:
        text = latex.display(view.formulas[title]())
    else:
        text = tikz.figure(view.pictures[title]())
    text = in_latex(text, letter)
    if reading_page(text):
        return text
    shown = page.canvas_page().outside_lesson().shared()
    return f"{_LINK_LINE}{Link(shown.route, shown.link)}\n{text}"


def needs_package(text: str) -> bool:
    return bool(re.search(r"\\tl[a-z]*[\[{]", text))


def linked_page(text: str) -> Link | None:
    """The page that a pasted text names in its comment."""
    match [*dict.fromkeys(re.findall(rf"{_LINK_LINE}([a-z]+)#(\S*)", text))]:
        case [(route, fragment)] if route in PAGES:
            return Link(route, fragment)
    return None


def reading_page(text: str) -> Link | None:
    """The first page that can read a text that has the package's commands."""
    for route, name in _READERS.items() if needs_package(text) else ():
        with suppress(InputError):
            return Link(route, PAGES[route].from_link(Fields([(name, text)])).link)
    return None

"""The list of pages, from which the navigation, the server, the site and lessons all work.

Each page is a folder here, named after its route. It holds `page.py` and `page.html`, and may hold
styles (`*.css`), its part of Help (`help.html`) and what a lesson's task can check (`tasks.py`).
"""

from tlviz.ui.page import Page
from tlviz.ui.pages.basis.page import Basis
from tlviz.ui.pages.class_.page import Class
from tlviz.ui.pages.factor.page import Factor
from tlviz.ui.pages.knots.page import Knots
from tlviz.ui.pages.learn import Learn
from tlviz.ui.pages.multiply.page import Multiply
from tlviz.ui.pages.practice.page import Practice
from tlviz.ui.pages.states.page import States
from tlviz.ui.pages.words.page import Words

__all__ = [
    "PAGES",
    "Basis",
    "Class",
    "Factor",
    "Knots",
    "Learn",
    "Multiply",
    "Practice",
    "States",
    "Words",
]

# A visitor arrives at the first. Learn is last, since its styles adjust the page beside a slide.
_PAGES: list[type[Page]] = [Factor, Multiply, Words, Basis, States, Knots, Practice, Class, Learn]
PAGES = {page.route: page for page in _PAGES}
FRONT_PAGE = _PAGES[0].route
NAVIGATION = (Learn.route, *(route for route in PAGES if route != Learn.route))

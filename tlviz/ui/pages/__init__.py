"""One module for each page."""

from tlviz.ui.page import Page
from tlviz.ui.pages.factor.page import Factor
from tlviz.ui.pages.knots.page import Knots
from tlviz.ui.pages.learn import Learn
from tlviz.ui.pages.multiply.page import Multiply
from tlviz.ui.pages.practice.page import Practice
from tlviz.ui.pages.states.page import States
from tlviz.ui.pages.words.page import Words

__all__ = ["PAGES", "Factor", "Knots", "Learn", "Multiply", "Practice", "States", "Words"]

_PAGES: list[type[Page]] = [Factor, Multiply, Words, States, Knots, Practice, Learn]
PAGES = {page.route: page for page in _PAGES}

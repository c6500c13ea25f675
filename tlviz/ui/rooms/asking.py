"""What the lecturer's page and the students' share."""

from collections.abc import Callable

from tlviz.classroom.rounds import served_rooms
from tlviz.engine.cache import sized_cache
from tlviz.lessons.links import Link
from tlviz.ui.fields import Fields, fragment
from tlviz.ui.page import Page
from tlviz.ui.pages import PAGES
from tlviz.ui.protocol import Write
from tlviz.ui.question import Question


def page_at(address: str) -> Page:
    route, _, link = address.partition("#")
    return PAGES[route].from_link(Fields.of_link(link))


@sized_cache(64)  # every request of a whole class needs it
def question_at(address: str) -> Question:
    return page_at(address).question()


def asking(page: Page, secret: str) -> Write:
    """Ask a page's question, in the room that has this secret or else in a new one."""
    question, origin = page.question(), Link(page.route, page.link)
    question.prompt()  # one that cannot be shown is refused now, and not in front of the class
    rooms, link = served_rooms(), str(question.link)
    return lambda: fragment([("room", rooms.ask(secret, link, str(origin)))])


def storing(change: Callable[[], None], link: str) -> Write:
    """Make a change, and then show a link."""

    def write() -> str:
        change()
        return link

    return write

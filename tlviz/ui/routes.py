"""The state that a link opens at a route, which may be a room in place of the route's own page."""

from tlviz.ui.fields import Fields
from tlviz.ui.page import Page
from tlviz.ui.pages import PAGES
from tlviz.ui.rooms.hands import ANSWER, QUESTION, ShowOfHands
from tlviz.ui.rooms.join import Join
from tlviz.ui.rooms.room import Room

SERVED = PAGES | {Join.route: Join}  # the static site has only the PAGES


def opened(kind: type[Page], link: Fields, request: Fields) -> Page:
    page = (Room if "room" in link else kind).from_link(link).seen_by(request)
    if "hands" in link:
        return ShowOfHands(page, link.number("hands", QUESTION, ANSWER))
    return page

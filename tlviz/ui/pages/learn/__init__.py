"""The Learn page: the course, the glossary, a lesson, or the builder of one."""

from tlviz.ui.fields import Fields
from tlviz.ui.page import Page
from tlviz.ui.pages.learn.builder import Builder
from tlviz.ui.pages.learn.contents import Contents, Glossary
from tlviz.ui.pages.learn.player import Player


class Learn(Contents):
    """It opens on the contents. Its link says which of the others it is."""

    @classmethod
    def from_link(cls, link: Fields) -> Page:  # type: ignore[override]
        if "edit" in link:
            return Builder.from_link(link)
        if "lesson" in link or "text" in link:
            return Player.from_link(link)
        return (Glossary if "glossary" in link else Contents).from_link(link)

"""The Learn page: the course, the glossary, a lesson, or the builder of one."""

from types import MappingProxyType

from tlviz.lessons import terms
from tlviz.ui.fields import Fields
from tlviz.ui.html import render
from tlviz.ui.page import Page
from tlviz.ui.pages.learn.builder import Builder, add_to_draft
from tlviz.ui.pages.learn.contents import Contents, Glossary, entry
from tlviz.ui.pages.learn.player import Player


class Learn(Contents):
    """It opens on the contents. Its link says which of the others it is."""

    dialogs = ("term",)
    queries = MappingProxyType({"collect": add_to_draft})

    @classmethod
    def dialog(cls, name: str, page: Page, action: Fields) -> str:
        """A term's entry in the glossary opens on every page."""
        return render("learn/term", entry=entry(action.choice("term", terms.NAMES)))

    @classmethod
    def from_link(cls, link: Fields) -> Page:  # type: ignore[override]
        if "edit" in link:
            return Builder.from_link(link)
        if "lesson" in link or "text" in link:
            return Player.from_link(link)
        return (Glossary if "glossary" in link else Contents).from_link(link)

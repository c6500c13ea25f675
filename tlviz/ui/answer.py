"""Answers one request from a browser. `protocol.py` says what the two contain."""

import binascii
import logging
import re
import sys
from base64 import b64decode
from collections.abc import Callable

from markupsafe import Markup

from tlviz.classroom.rounds import has_rooms
from tlviz.engine.errors import InputError, sentences
from tlviz.engine.limits import REPLY, REQUEST_WORK, UPLOAD, limited_memory
from tlviz.notation.containers.package import has_pictures
from tlviz.notation.echo import echo, fewer_strands
from tlviz.notation.files import decode
from tlviz.notation.spellings import TYPE, plain_characters
from tlviz.notation.writer import forms
from tlviz.render.svg import svg_markup
from tlviz.render.wire import wire
from tlviz.ui.clipboard import linked_page, reading_page
from tlviz.ui.edits import edge_menu, reach
from tlviz.ui.fields import Fields
from tlviz.ui.html import render, render_first, term_pieces
from tlviz.ui.lettering import lettered
from tlviz.ui.page import Page, Stepped
from tlviz.ui.pages import NAVIGATION, PAGES
from tlviz.ui.protocol import Plot, Reply, Request, is_request
from tlviz.ui.rooms.asking import asking
from tlviz.ui.rooms.hands import ShowOfHands
from tlviz.ui.rooms.room import Room
from tlviz.ui.routes import opened
from tlviz.ui.saving import saved
from tlviz.ui.share import sharing
from tlviz.ui.view import Canvas, Screen

FAILURE = "That failed, through a fault in tlviz. Your work is as it was."
# A browser's text may hold half of a surrogate pair, which UTF-8 cannot.
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")
_COMMON_DIALOGS = ("help", "share", "save", "copy", "letter")
_WITH_DIALOGS: list[type[Page]] = [*PAGES.values(), Room]
_DIALOG_OWNERS = {name: kind for kind in _WITH_DIALOGS for name in kind.dialogs}
_QUERIES = {name: query for kind in PAGES.values() for name, query in kind.queries.items()}


def answer(kind: type[Page], message: object) -> Reply:
    """The reply to a message, which should be a `Request`. A fault is a reply too."""
    if not is_request(message):
        return _problem("The page sent a message that cannot be read.") | {"id": None}
    texts = {name: _HALF_CHARACTER.sub("\ufffd", str(text)) for name, text in message.items()}
    action, letter = Fields(texts.items()), "d"
    try:
        letter = action.letter
        with limited_memory():
            reply = _reply(kind, action)
    except InputError as error:
        reply = _problem(str(error))
    except Exception:
        # Without a reply the page would take the server for lost, and send the same request again.
        logging.getLogger("tlviz").exception("A request to /%s failed", kind.route)
        reply = {"problem": FAILURE}
    if letter != "d":
        reply = lettered(reply, letter)
    return reply | {"id": texts.get("id")}


def not_stored(error: Exception, request: Request) -> Reply:
    """The reply to a request whose `write` has failed."""
    if not isinstance(error, InputError):
        logging.getLogger("tlviz").error("A write to a room failed", exc_info=error)
        return {"problem": FAILURE, "id": request.get("id")}
    start = "Your answer was not sent." if request.get("do") == "send" else "Nothing has changed."
    return {"problem": f"{start} {error}", "id": request.get("id")}


def _problem(text: str) -> Reply:
    return {"problem": text, "pieces": term_pieces(text)}


def _reply(kind: type[Page], action: Fields) -> Reply:
    flags = "narrow", "spread", "disabled", "present", "embed"
    screen = Screen(*(flag in action for flag in flags))
    if action.text("do") == "load":
        return _load(kind, action, screen)
    with REQUEST_WORK.on_work():
        return _after_action(kind, action, screen)


def _after_action(kind: type[Page], action: Fields, screen: Screen) -> Reply:
    name = action.text("do")
    before = opened(kind, Fields.of_link(action.text("link")), action)
    if write := before.write(name, action):
        return {"write": write, "notice": before.notice(name)}
    match name:
        case "reach":
            box, drawing = before.canvas_page().box_of(action)
            return {"reach": reach(drawing, box, action)}
        case "offers":
            box, drawing = before.canvas_page().box_of(action)
            return {"offers": edge_menu(drawing, box, action)}
        case "dialog":
            return {"dialog": _dialog(before, action)}
        case "save":
            return saved(before, action)
        case "progress":
            return {"progress": before.after("merge", action).link}
        case "ask" if has_rooms():
            return {"write": asking(before, action.text("secret", ""))}
        case "ask":
            before.question()
            return {"dialog": render("rooms/no_rooms", is_site=sys.platform == "emscripten")}
        case "hands":
            page: Page = ShowOfHands(before)
        case _ if name in _QUERIES:
            return _QUERIES[name](before, action)
        case "show":
            page = before
        case "present":
            page = before.presented()
        case "restore":
            page = opened(kind, Fields.of_link(action.text("to")), action).with_display_of(before)
        case "open" | "type":
            return _read(before, action, screen)
        case _:
            page = before.after(name, action)
    if page.route != kind.route and page.route in PAGES:  # a room leads back to any page
        return {"opens": f"{page.route}#{page.link}"}
    reply = _changed(before, page, action, screen)
    if reply["isEdit"] and (notice := page.notice(name)):
        reply["notice"] = notice
    return reply


def _changed(before: Page, page: Page, action: Fields, screen: Screen) -> Reply:
    return page_reply(page, screen) | _understood(action) | {"isEdit": page != before}


def _typed(before: Page, action: Fields, screen: Screen) -> Reply:
    """A text with no prefix has type A. Someone who had chosen another type is told so."""
    type, advice = before.canvas_page().chosen_type(), ""
    if (
        type
        and not type.family.is_default
        and not re.match(TYPE, plain_characters(action.text("text")[:99]))
        and not has_pictures(action.text("text"))
    ):
        advice = (
            f"With no type before it, a text has type A. To stay in {type}, start with “{type}:”."
        )
    try:
        page = before.after("type", action)
    except InputError as error:
        raise InputError(sentences(str(error), advice)) from None
    if screen.is_presenting and isinstance(page, Stepped):
        page = page.presented()
    if action.parsed:
        action.remarks[:0] = fewer_strands(action.parsed[0], type)
    reply = _changed(before, page, action, screen)
    if advice:
        reply["notice"] = render("notices/plain", text=advice)
    return reply


def _read(before: Page, action: Fields, screen: Screen) -> Reply:
    """A text or a file. LaTeX that was copied from another page opens there, outside a lesson."""
    is_file = action.text("do") == "open"
    if is_file:
        action = Fields([("text", _uploaded(action))])
    text = action.text("text")
    link = linked_page(text)
    try:
        if is_file:
            reply = _changed(before, before.after("type", action), action, screen)
        else:
            reply = _typed(before, action, screen)
    except InputError as error:
        reply, link = _problem(str(error)), link or reading_page(text)
    if link and before.canvas_page() is before:
        reply["opens"] = str(link)
    return reply


def _load(kind: type[Page], action: Fields, screen: Screen) -> Reply:
    """A link's page. If the link is bad, the opening page with a message, and the URL is kept."""
    try:
        link = Fields.of_link(action.text("to"))
        with REQUEST_WORK.on_work():
            page = opened(kind, link, action)
            if moved := kind.moved(link):
                return {"link": page.link, "redirect": str(moved)}
            if "startsPresent" in action and "step" not in link:
                page = page.presented()
            reply = page_reply(page, screen) | _understood(link)
    except InputError as error:
        problem = _problem(f"This link cannot be opened. {error}")
        return page_reply(kind.from_link(Fields([])), screen) | problem | {"keepsUrl": True}
    try:
        # A browser takes a good letter out of the link, and sends it with every request.
        if "letter" in link:
            reply = lettered(reply, link.letter)
        link.check_all_read()
    except InputError as error:
        reply |= _problem(str(error))
    return reply


def _understood(fields: Fields) -> Reply:
    if fields.parsed:
        return {"understood": echo(fields.parsed[0], fields.remarks)}
    return {"understood": fields.echo} if fields.echo else {}


def page_reply(
    page: Page, screen: Screen, placeholder: Callable[[str, Canvas], str] | None = None
) -> Reply:
    """A page's links, HTML and scenes. `placeholder` gives the HTML that stands in for a plot."""
    view = page.view(screen)
    screen = view.screen or screen
    if screen.is_disabled:
        for canvas in view.canvases.values():
            for frame in (*canvas.earlier, canvas.scene):
                frame.targets = []
    plots = {
        name: Plot(frames=[*map(wire, (*earlier, scene))], room=room, motion=motion)
        for name, (scene, room, motion, earlier) in view.canvases.items()
    }
    if placeholder:
        view.placeholders = {name: placeholder(name, own) for name, own in view.canvases.items()}
    # A page that shows another inside it gives that one as "page" in its view's values.
    values = {"page": page, "outer": page, "view": view, "screen": screen, "navigation": NAVIGATION}
    html = render(view.template or f"{page.folder()}/page", **values | view.values)
    REPLY.check(len(html))
    links = Reply(link=page.link, shared=page.shared().link, place=page.place)
    return links | {"html": html, "canvases": plots} | page.extra_reply()


def _dialog(page: Page, action: Fields) -> str:
    name = action.choice("name", (*_COMMON_DIALOGS, *_DIALOG_OWNERS))
    if name in _DIALOG_OWNERS:
        return _DIALOG_OWNERS[name].dialog(name, page, action)
    values: dict[str, object] = {"page": page, "letter": action.letter}
    if name == "share":
        values |= sharing(page, action, _figure_html)
    elif name == "save":
        values |= {"view": page.view(Screen()), "chosen": action.text("picture", "")}
    elif name == "copy":
        if (diagram := page.view(Screen()).diagram) is None:
            raise InputError("“Copy as” needs one finished diagram, and this page shows none.")
        values["forms"] = forms(diagram)
    # A page may extend a common dialog, with a template of the same name in its own folder.
    return render_first([f"{page.folder()}/{name}", f"dialogs/{name}"], **values)


def _figure_html(page: Page) -> str:
    """The page as a live figure shows it, with SVG in place of its plots."""
    screen = Screen(is_narrow=True, is_embedded=True)
    return page_reply(page, screen, lambda _, canvas: Markup(svg_markup(canvas.scene)))["html"]


def _uploaded(action: Fields) -> str:
    """The text of a file. The browser sends no more than it takes to pass the limit."""
    try:
        data = b64decode(action.text("data"), validate=True)
    except (binascii.Error, ValueError):
        raise InputError("The file did not arrive whole. Open it again.") from None
    UPLOAD.check(len(data))
    return decode(data)

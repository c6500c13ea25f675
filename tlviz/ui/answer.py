"""One request from a browser, and its answer."""

import binascii
import logging
import re
from base64 import b64decode, b64encode
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from tlviz.engine.errors import InputError
from tlviz.engine.limits import UPLOAD
from tlviz.lessons import terms
from tlviz.notation.echo import echo
from tlviz.notation.files import decode
from tlviz.notation.spellings import TYPE, plain_characters
from tlviz.notation.writer import forms
from tlviz.render.files import FORMATS, png_zoom
from tlviz.render.wire import wire
from tlviz.ui.edits import offers, reach
from tlviz.ui.fields import Fields
from tlviz.ui.html import render
from tlviz.ui.page import Canvas, Page, Screen
from tlviz.ui.pages import PAGES
from tlviz.ui.pages.learn.builder import Builder
from tlviz.ui.pages.learn.contents import entry
from tlviz.ui.share import shared

Reply = dict[str, Any]
FAILURE = "That failed, through a fault in tlviz. Your work is as it was."
# A browser's text may hold half of a surrogate pair, which UTF-8 cannot.
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")


def answer(kind: type[Page], request: object) -> Reply:
    """The reply, fit for JSON. A request is text by name, with the current link under "link"."""
    is_readable = isinstance(request, dict) and all(isinstance(v, str) for v in request.values())
    sent = request if isinstance(request, dict) and is_readable else {}
    fields = {name: _HALF_CHARACTER.sub("\ufffd", text) for name, text in sent.items()}
    try:
        if not is_readable:
            raise InputError("The page sent a message that cannot be read.")
        reply = _reply(kind, Fields(fields.items()))
    except InputError as error:
        reply = _problem(str(error))
    except Exception:
        # Without a reply the page would take the server for lost, and send the same request again.
        logging.getLogger("tlviz").exception("A request to /%s failed", kind.route)
        reply = {"problem": FAILURE}
    return reply | {"id": fields.get("id")}


def _problem(text: str) -> Reply:
    """The browser sets a message as text. It is told which pieces are terms of the glossary."""
    return {"problem": text, "pieces": [*terms.parts(text, set())]}


def _reply(kind: type[Page], action: Fields) -> Reply:
    name = action.text("do")
    screen = Screen(*(flag in action for flag in ("narrow", "spread", "disabled", "present")))
    if name == "load":
        return _loaded(kind, action.text("to"), screen)
    before = kind.from_link(Fields.of_link(action.text("link")))
    match name:
        case "reach" | "offers":
            box, drawing = before.drawn_on().box_of(action)
            return {name: (reach if name == "reach" else offers)(drawing, box, action)}
        case "dialog":
            return {"dialog": _dialog(before, action)}
        case "save":
            return _file(before, action)
        case "collect":
            return _collected(before, action)
        case "typing":
            # A caption is kept as it is typed. While it is only half TeX, that is no fault.
            with suppress(InputError):
                return _draft(before.after("caption", action))
            return {}
        case "show":
            page = before
        case "restore":
            page = kind.from_link(Fields.of_link(action.text("to"))).looking_like(before)
        case "open":
            action = Fields([("text", _uploaded(action))])
            page = before.after("type", action)
        case "type":
            return _typed(before, action, screen)
        case _:
            page = before.after(name, action)
    reply = _changed(before, page, action, screen)
    if reply["isEdit"] and (notice := page.notice(name)):
        reply["notice"] = notice
    return reply


def _changed(before: Page, page: Page, action: Fields, screen: Screen) -> Reply:
    return shown(page, screen) | _understood(action) | {"isEdit": page != before}


def _typed(before: Page, action: Fields, screen: Screen) -> Reply:
    """A text with no prefix has type A. Someone who had chosen another type is told so."""
    type, advice = before.drawn_on().chosen_type(), ""
    if type and not type.is_a and not re.match(TYPE, plain_characters(action.text("text")[:99])):
        advice = (
            f"With no type before it, a text has type A. To stay in {type}, start with “{type}:”."
        )
    try:
        page = before.after("type", action)
    except InputError as error:
        raise InputError(f"{error} {advice}".strip()) from None
    reply = _changed(before, page, action, screen)
    return reply | {"notice": render("notices/plain", text=advice)} if advice else reply


def _loaded(kind: type[Page], fragment: str, screen: Screen) -> Reply:
    """A link's page. If the link is bad, the opening page with a message, and the URL is kept."""
    try:
        link = Fields.of_link(fragment)
        reply = shown(kind.from_link(link), screen) | _understood(link)
    except InputError as error:
        problem = _problem(f"This link cannot be opened. {error}")
        return shown(kind.from_link(Fields([])), screen) | problem | {"keepsUrl": True}
    try:
        link.check_all_read()
    except InputError as error:
        reply |= _problem(str(error))
    return reply


def _collected(page: Page, action: Fields) -> Reply:
    """The browser's draft of a lesson, with this page as one more slide."""
    if (slide := page.as_slide()) is None:
        raise InputError("There is no picture or exercise here to add to a lesson.")
    draft = Fields.of_link(action.text("draft", "") or "edit=new")
    builder = Builder.from_link(draft).adding(slide)
    return _draft(builder) | {"notice": render("learn/collected", builder=builder)}


def _draft(page: Page) -> Reply:
    if not isinstance(page, Builder):
        return {}
    title, count = page.lesson.title, len(page.lesson.slides)
    return {"draft": {"key": page.key, "link": page.link, "title": title, "slides": count}}


def _understood(fields: Fields) -> Reply:
    return {"understood": echo(fields.parsed[0])} if fields.parsed else {}


def shown(page: Page, screen: Screen, still: Callable[[str, Canvas], str] | None = None) -> Reply:
    """A page's HTML and scenes. With `still`, the HTML holds pictures where the plots will be."""
    view = page.view(screen)
    screen = view.screen or screen
    if screen.is_disabled:
        for canvas in view.canvases.values():
            for frame in (*canvas.earlier, canvas.scene):
                frame.targets = []
    canvases = {
        name: {"frames": [*map(wire, (*earlier, scene))], "room": room, "motion": motion}
        for name, (scene, room, motion, earlier) in view.canvases.items()
    }
    if still:
        view.stills = {name: still(name, canvas) for name, canvas in view.canvases.items()}
    values = {"page": page, "outer": page, "view": view, "screen": screen}
    html = render(view.template or f"{page.route}/page", **values | view.values)
    links = {"link": page.link, "shared": page.shared().link, "place": page.place}
    return links | {"html": html, "canvases": canvases} | _draft(page)


def _dialog(page: Page, action: Fields) -> str:
    owners = {name: owner for owner in PAGES.values() for name in owner.dialogs}
    name = action.choice("name", ("help", "share", "save", "copy", "term", *owners))
    if name in owners:
        return owners[name].dialog(name, page, action)
    values: dict[str, object] = {"route": page.route, "page": page}
    if name == "term":
        values["entry"] = entry(action.choice("term", terms.NAMES))
    elif name == "share":
        values |= shared(action.text("address"), page.shared().link)
    elif name == "save":
        values |= {"view": page.view(Screen()), "chosen": action.text("picture", "")}
    elif name == "copy":
        if (diagram := page.view(Screen()).diagram) is None:
            raise InputError("“Copy as” needs one finished diagram, and this page shows none.")
        values["forms"] = forms(diagram)
    return render(f"{page.route}/help" if name == "help" else f"dialogs/{name}", **values)


def _file(page: Page, action: Fields) -> Reply:
    """A file to save. For a PNG it is the SVG, with the zoom at which to rasterize it."""
    view, zoom = page.view(Screen()), None
    if "document" in action:
        title, suffix = action.choice("document", view.documents), "tex"
        content = view.documents[title]()
    else:
        title = action.choice("picture", view.pictures)
        suffix, scene = action.choice("format", [*FORMATS, "png"]), view.pictures[title]()
        zoom = png_zoom(scene) if suffix == "png" else None
        content = FORMATS["svg" if zoom else suffix](scene)
    stem = "-".join(["tlviz", *re.findall("[a-z0-9]+", title.lower())])
    name = view.file_names.get(title, f"{stem}.{suffix}")
    return {"file": {"name": name, "data": b64encode(content).decode(), "zoom": zoom}}


def _uploaded(action: Fields) -> str:
    """The text of a file. The browser sends no more than it takes to pass the limit."""
    try:
        data = b64decode(action.text("data"), validate=True)
    except (binascii.Error, ValueError):
        raise InputError("The file did not arrive whole. Open it again.") from None
    UPLOAD.check(len(data))
    return decode(data)

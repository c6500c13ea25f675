"""What leaves a page: the file that Save gives, and the LaTeX that is copied."""

from base64 import b64encode

from tlviz.engine.errors import InputError
from tlviz.engine.limits import REPLY
from tlviz.notation.letter import in_latex
from tlviz.render import latex
from tlviz.render.files import FORMATS, in_scene, png_zoom
from tlviz.ui.clipboard import latex_of, needs_package
from tlviz.ui.fields import Fields
from tlviz.ui.html import render
from tlviz.ui.page import Page
from tlviz.ui.protocol import Reply
from tlviz.ui.view import View, file_name


def saved(page: Page, action: Fields) -> Reply:
    """A file to save. For a PNG it is the SVG, with the zoom at which to rasterize it."""
    if "package" in action:
        return _file(latex.PACKAGE, latex.package())
    view, letter = page.view_to_save(action), action.letter
    if "document" in action:
        title = action.choice("document", view.documents)
        content = view.documents[title]()
        if title in view.file_names:
            return _file(view.file_names[title], content)
        return _file(file_name(title, "tex"), in_latex(content.decode(), letter).encode())
    if "copy" in action:
        return _copied(page, view, action)
    title = action.choice("picture", view.pictures)
    suffix = action.choice("format", [*FORMATS, "png"])
    scene = in_scene(view.pictures[title](), letter)
    if suffix == "png":
        return _file(file_name(title, suffix), FORMATS["svg"](scene), png_zoom(scene))
    return _file(file_name(title, suffix), FORMATS[suffix](scene))


def _copied(page: Page, view: View, action: Fields) -> Reply:
    if not view.pictures:
        raise InputError("There is no picture on this page yet.")
    usual = view.subject or next(iter(view.pictures))
    title = action.choice("picture", view.pictures | view.formulas, usual)
    text = latex_of(page, view, title, action.letter)
    REPLY.check(len(text))
    kind = {"is_math": title in view.formulas, "needs_package": needs_package(text)}
    return {"copy": text, "notice": render("notices/copied", title=title, **kind)}


def _file(name: str, content: bytes, zoom: float | None = None) -> Reply:
    REPLY.check(len(content))
    return {"file": {"name": name, "data": b64encode(content).decode(), "zoom": zoom}}

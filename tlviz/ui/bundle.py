"""The browser's code, styles and fonts, as text that needs no further request."""

import json
import re
import zlib
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from urllib.parse import quote

from tlviz.render.fonts import MATH, font_face
from tlviz.scene.inks import DARK, LIGHT, Ink
from tlviz.ui.html import render
from tlviz.ui.page import Page
from tlviz.ui.pages import PAGES

CLIENT = Path(__file__).with_name("client")
GUEST = CLIENT / "guest"  # what only a component in someone else's document needs
EMBED = CLIENT / "embed"  # what only a live figure needs
MODULES = [*sorted(CLIENT.glob("*.js")), CLIENT.parents[1] / "render" / "bokeh.js"]
# Characters left as they are in a data URL. Base 64 would be simpler, but would not compress.
_UNESCAPED = " !\"$&'()*+,/:;<=>@[\\]^`{|}"


ImportMap = dict[str, dict[str, str]]


def import_map(modules: Iterable[Path]) -> ImportMap:
    return _import_map(_sources(modules), "tlviz")


@cache
def guest(module: str) -> tuple[str, ImportMap]:
    """A component's script, which runs one of the guest modules, and all that it imports."""
    shell = render("shell", pages=None)
    sources = _sources([*MODULES, *sorted(GUEST.glob("*.js"))])
    sources["parts"] = f"export const [fonts, shell] = {json.dumps([fonts(), shell])};"
    # A notebook's saved output may bring another release's code into the same window. A module is
    # known there by its name, and Panel tells scripts apart by their length.
    build = zlib.crc32("".join(sources.values()).encode())
    script = f'export {{ render }} from "tlviz-{build}/{module}"; //' + "/" * (build % 997)
    return script, _import_map(sources, f"tlviz-{build}")


def _sources(modules: Iterable[Path]) -> dict[str, str]:
    return {path.stem: path.read_text("utf-8") for path in modules}


def _import_map(sources: Mapping[str, str], package: str) -> ImportMap:
    def url(source: str) -> str:
        own = source.replace(' from "tlviz/', f' from "{package}/')
        return f"data:text/javascript,{quote(own, _UNESCAPED)}"

    return {"imports": {f"{package}/{name}": url(source) for name, source in sources.items()}}


@cache
def styles() -> str:
    """Of two rules that are equally specific the later wins, so the pages' own come last."""
    return shared_styles() + later_styles()


def shared_styles() -> str:
    return f".app{{{_variables(LIGHT)}}}.app.dark{{{_variables(DARK)}}}" + _sheets(CLIENT)


def page_styles(kinds: Iterable[type[Page]]) -> str:
    return "".join(_sheets(CLIENT.with_name("pages") / kind.folder()) for kind in kinds)


def later_styles() -> str:
    """Those of every page, and those for a class's answers, which no opening screen needs."""
    return page_styles(PAGES.values()) + _sheets(CLIENT / "answers")


def embed_styles() -> str:
    return _sheets(EMBED)


@cache
def _sheets(folder: Path) -> str:
    sheets = "".join(path.read_text("utf-8") for path in sorted(folder.glob("*.css")))
    # The first picture waits for these, so their comments are left out.
    return re.sub(r"(?s)\s*/\*.*?\*/", "", sheets)


def guest_styles() -> str:
    """The same styles, but by the app's own width in place of the window's."""
    own = re.sub(r"@media (?=\((?:min|max)-width)", "@container ", styles())
    return own + (GUEST / "guest.css").read_text("utf-8")


def fonts() -> str:
    return (
        font_face(MATH, "math.woff2")
        + font_face("tlviz Text", "text.woff2")
        + font_face("tlviz Text", "text-bold.woff2", 600)
    )


def _variables(inks: dict[str, Ink]) -> str:
    return "".join(f"--{name}:{ink.strong};--{name}-pale:{ink.pale};" for name, ink in inks.items())

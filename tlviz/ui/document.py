"""A page's HTML, for a server or the static site. It can be read before any script runs."""

import re
from base64 import b64encode
from collections.abc import Sequence
from pathlib import Path

import resvg_py
from markupsafe import Markup

from tlviz.render.svg import svg_markup
from tlviz.ui import bundle
from tlviz.ui.answer import page_reply
from tlviz.ui.fields import Fields
from tlviz.ui.html import render
from tlviz.ui.protocol import Reply
from tlviz.ui.routes import SERVED
from tlviz.ui.view import Canvas, Screen

SCREENS = {"wide": Screen(), "narrow": Screen(is_narrow=True)}
ICON = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">
<path d="M2 1c0 7 12 7 12 0v14c0-7-12-7-12 0z" fill="#a9d3fb"/>
<path d="M2 1c0 7 12 7 12 0M2 15c0-7 12-7 12 0" fill="none" stroke="#1a5fb4" stroke-width="2"/>
</svg>"""


def document(route: str, modules: Sequence[Path] = (), base: str | None = None) -> str:
    """All but the scripts that start the page. A site gives the way to its root as `base`."""
    kind = SERVED[route]
    page = kind.from_link(Fields.of_link(kind.sample))
    openings: dict[str, Reply] = {}
    pages = {}
    for name, screen in SCREENS.items():
        openings[name] = page_reply(page, screen, _placeholder)
        # Until the page has read its address, this word may not be the one that was asked for.
        pages[name] = Markup(re.sub(r' data-word="[^"]*"', "", openings[name].pop("html")))
    return render(
        "document",
        route=route,
        purpose=kind.purpose,
        base=base,
        # Chromium reads the icon again at each change of the address, and SVG takes it far longer.
        icon=b64encode(resvg_py.svg_to_bytes(ICON, zoom=2, skip_system_fonts=True)).decode(),
        pages=pages,
        opening=openings,
        own_links=[] if kind.sample else ["", page.link],
        styles=Markup(bundle.fonts() + bundle.shared_styles() + bundle.page_styles([kind])),
        # The first picture need not wait for these. A lesson and the site show other pages too.
        later_styles=Markup(bundle.later_styles()),
        embed_styles=Markup(bundle.embed_styles()),
        import_map=bundle.import_map(
            [*bundle.MODULES, *sorted(bundle.EMBED.glob("*.js")), *modules]
        ),
    )


def _placeholder(name: str, canvas: Canvas) -> Markup:
    """A plot's picture as SVG, fitted to its place as `stage.js` will fit the plot."""
    scene, room = canvas.scene, canvas.room
    width, height = max(scene.width, room.width), max(scene.height, room.height)
    box = f"{(scene.width - width) / 2:g} 0 {width:g} {height:g}"
    fit = "xMidYMin" if name == "heap" else "xMidYMid"
    frame = f'class="still" viewBox="{box}" preserveAspectRatio="{fit}"'
    return Markup(svg_markup(scene, frame))

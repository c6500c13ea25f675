"""A scene as SVG: a file that needs nothing else, or markup that follows a page's theme."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from html import escape
from string import ascii_letters

from tlviz.engine.pause import pause
from tlviz.notation.writer import UPRIGHT
from tlviz.render.fonts import MATH, font_face
from tlviz.scene.inks import LIGHT, Ink
from tlviz.scene.shapes import BASELINE, RIM, Line, Path, Scene, outline, segments

_THEMED = {name: Ink(f"var(--{name})", f"var(--{name}-pale)") for name in LIGHT}
_FULLWIDTH = {ord(letter): ord(letter) + 0xFEE0 for letter in ascii_letters}
_STYLE = f'''font-family="'{MATH}',serif" text-anchor="middle" stroke-linejoin="round"'''


def svg_file(scene: Scene) -> str:
    font = f"<style>{font_face(MATH, 'math.woff2')}</style>\n" if scene.labels else ""
    stamp = f"<metadata>{escape(str(scene.stamp), quote=False)}</metadata>\n" if scene.stamp else ""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {_size(scene)} role="img" {_STYLE}>\n'
        f"<title>{escape(scene.title)}</title>\n{stamp}{font}"
        f'<rect width="100%" height="100%" fill="{LIGHT["ink"].pale}"/>\n'
        + "\n".join(f"<{tag}{rest}" for tag, _, rest in _shapes(scene, LIGHT))
        + "\n</svg>\n"
    )


def svg_markup(scene: Scene, frame: str = "", has_keys: bool = True) -> str:
    """SVG for a page. `frame` holds attributes to use in place of its width, height and viewBox."""
    shapes = (
        f'<{tag} data-key="{key}"{rest}' if key and has_keys else f"<{tag}{rest}"
        for tag, key, rest in _shapes(scene, _THEMED)
    )
    title = escape(scene.title)
    frame = frame or _size(scene)
    return f'<svg {frame} role="img" aria-label="{title}" {_STYLE}>{"".join(shapes)}</svg>'


def _size(scene: Scene) -> str:
    width, height = f"{scene.width:.0f}", f"{scene.height:.0f}"
    return f'width="{width}" height="{height}" viewBox="0 0 {width} {height}"'


def _points(points: Path) -> str:
    return " ".join(f"{x:.5g} {y:.5g}" for x, y in points)


def _path(path: Path) -> str:
    pause()
    parts = (("L" if len(part) == 1 else "C") + _points(part) for part in segments(path))
    return f"M{_points(path[:1])}{''.join(parts)}"


@lru_cache(maxsize=1024)
def _label(text: str) -> str:
    """The font's plain letters are italic. It has upright ones at their fullwidth code points."""
    return escape(re.sub(UPRIGHT, lambda name: name[0].translate(_FULLWIDTH), text))


def _stroke(line: Line, colour: str) -> tuple[str, str, str]:
    width = line.pen.width
    ends = 'stroke-dasharray="6 4"' if line.pen.is_dashed else 'stroke-linecap="round"'
    paint = f'fill="none" stroke="{colour}" stroke-width="{width:.3g}" {ends}'
    return "path", line.key, f' d="{_path(line.path)}" {paint}/>'


def _shapes(scene: Scene, inks: Mapping[str, Ink]) -> Iterator[tuple[str, str, str]]:
    """Each element as its tag, its key and the rest of its markup."""
    black, paper = inks["ink"]
    for band in scene.bands:
        yield _stroke(band, inks[band.ink].pale)
    for path, ink, key in scene.areas:
        if ink:
            yield "path", key, f' d="{_path(path)}Z" fill="{inks[ink].pale}"/>'
    for line in scene.lines:
        if line.pen.width:
            yield _stroke(line, inks[line.ink].strong)
    for x, y, width, height, radius, ink, key in scene.blocks:
        place = f'x="{x - width / 2:.5g}" y="{y - height / 2:.5g}" rx="{radius:.3g}"'
        size = f'width="{width:.4g}" height="{height:.4g}" stroke-width="{outline(height):.2g}"'
        yield "rect", key, f' {place} {size} fill="{inks[ink].pale}" stroke="{inks[ink].strong}"/>'
    for mark in (mark for mark in scene.marks if mark.radius):
        strong = inks[mark.ink].strong
        paint = f'fill="{paper if mark.is_hollow else strong}" stroke="{strong}"'
        rim = f'stroke-width="{RIM * mark.radius:.2g}"'
        yield "path", mark.key, f' class="mark" d="{_path(mark.path)}Z" {paint} {rim}/>'
    for arrow in scene.arrows:
        head = arrow.head
        _, (x1, y1), (x2, y2) = head
        shaft = _points((arrow.start, ((x1 + x2) / 2, (y1 + y2) / 2)))
        yield "path", arrow.key, f' d="M{shaft}" stroke="{black}" stroke-width="{arrow.width}"/>'
        yield "path", arrow.key, f' d="M{_points(head)}Z" fill="{black}"/>'
    for x, y, radius, ink, is_hollow, key in scene.dots:
        strong = inks[ink].strong
        ring = f'fill="{paper}" stroke="{strong}" stroke-width="{outline(2 * radius):.2g}"'
        paint = ring if is_hollow else f'fill="{strong}"'
        yield "circle", key, f' cx="{x:.5g}" cy="{y:.5g}" r="{radius:.3g}" {paint}/>'
    for x, y, text, em, ink, key in scene.labels:
        if em:
            place = f'x="{x:.5g}" y="{y + BASELINE * em:.5g}" font-size="{em:.3g}"'
            yield "text", key, f' {place} fill="{inks[ink].strong}">{_label(text)}</text>'

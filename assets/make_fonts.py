"""Cut tlviz's fonts out of STIX Two. Needs `fonttools` and `brotli`.

    python assets/make_fonts.py STIXTwoMath-Regular.ttf stix-two-text-latin-400-normal.woff2 \
        stix-two-text-latin-600-normal.woff2

In the mathematical font the plain letters are the italic ones, so that "d₂" is typeset without
markup on a canvas, in SVG and in HTML alike. The licence asks that changed fonts be renamed.
"""

import string
import sys
from math import cos, pi, sin
from pathlib import Path

from fontTools import subset
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

FONTS = Path(__file__).parents[1] / "tlviz" / "render" / "fonts"
SIGNS = "0123456789₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹ ()[],.+=·−–…→?⇄×/|√⁻⟨⟩≈"
UPRIGHT = "JWacdefilmoprst"
ITALIC = {
    **{letter: 0x1D434 + n for n, letter in enumerate(string.ascii_uppercase)},
    **{letter: 0x1D44E + n for n, letter in enumerate(string.ascii_lowercase)},
    "h": 0x210E,
    "δ": 0x1D6FF,
    "θ": 0x1D703,
    "π": 0x1D70B,
    "σ": 0x1D70E,
    "-": 0x2212,
}


def cut(font, characters, family, file):
    options = subset.Options(layout_features=["kern"], hinting=False, name_IDs=[0, 1, 2, 4, 6, 13])
    options.drop_tables += ["MATH"]
    cutter = subset.Subsetter(options)
    cutter.populate(text=characters)
    cutter.subset(font)
    for record in font["name"].names:
        if record.nameID in (1, 4, 6):
            record.string = family.replace(" ", "") if record.nameID == 6 else family
    # The mathematical font's line is tall enough for integrals, which would spread our lines.
    font["hhea"].ascent = font["OS/2"].sTypoAscender = font["OS/2"].usWinAscent = 800
    font["hhea"].descent = font["OS/2"].sTypoDescender = -250
    font["OS/2"].usWinDescent = 250
    font["hhea"].lineGap = font["OS/2"].sTypoLineGap = 0
    for flavor, suffix in file.items():
        font.flavor = flavor
        font.save(FONTS / suffix)


def polygon(corners, x, y, radius, turn=1):
    """A regular polygon, point up. One that turns the other way is a hole."""
    angles = (pi / 2 - turn * 2 * pi * n / corners for n in range(corners))
    return [(round(x + radius * cos(a)), round(y + radius * sin(a))) for a in angles]


def add_drawn(file):
    """Marks as large as in the pictures, ⊗, a raised stroke, the bar of 1̄, and a type's tilde."""
    wave = [(-520 + 30 * n, 770 + round(38 * sin(n * pi / 7))) for n in range(15)]
    disc, triangle = polygon(32, 340, 260, 255), polygon(3, 400, 180, 400)
    drawn = {
        "•": (680, [disc]),
        "○": (680, [disc, polygon(32, 340, 260, 195, -1)]),
        "▲": (800, [triangle]),
        "△": (800, [triangle, polygon(3, 400, 180, 280, -1)]),
        "■": (640, [[(90, 20), (90, 480), (550, 480), (550, 20)]]),
        "⊗": (
            780,
            [
                polygon(48, 390, 260, 330),
                polygon(48, 390, 260, 280, -1),
                [(157, 63), (587, 493), (623, 457), (193, 27)],
                [(193, 493), (623, 63), (587, 27), (157, 457)],
            ],
        ),
        "ᐟ": (260, [[(10, 300), (210, 740), (250, 740), (50, 300)]]),
        "\N{COMBINING MACRON}": (0, [[(-310, 310), (-310, 355), (-20, 355), (-20, 310)]]),
        "\N{COMBINING TILDE}": (0, [[*((x, y + 48) for x, y in wave), *wave[::-1]]]),
    }
    font = TTFont(FONTS / file)
    for character, (advance, contours) in drawn.items():
        pen = TTGlyphPen(None)
        for first, *rest in contours:
            pen.moveTo(first)
            for point in rest:
                pen.lineTo(point)
            pen.closePath()
        add_glyph(font, ord(character), pen.glyph(), (advance, min(x for x, _ in contours[0])))
    font.save(FONTS / file)


def add_upright(file):
    """The letters of names such as tr, from the text font, at their fullwidth code points."""
    font, text = TTFont(FONTS / file), TTFont(FONTS / "text.woff2")
    for letter in UPRIGHT:
        code, own = ord(letter) + 0xFEE0, text.getBestCmap()[ord(letter)]
        outline, pen = DecomposingRecordingPen(text.getGlyphSet()), TTGlyphPen(None)
        text.getGlyphSet()[own].draw(outline)
        outline.replay(pen)
        add_glyph(font, code, pen.glyph(), text["hmtx"][own])
    font.save(FONTS / file)


def add_glyph(font, code, glyph, metrics):
    name = f"uni{code:04X}"
    font["glyf"][name], font["hmtx"][name] = glyph, metrics
    font.setGlyphOrder(font["glyf"].glyphOrder)
    for table in font["cmap"].tables:
        if table.isUnicode() and table.format != 14:
            table.cmap[code] = name


def main(mathematics, regular, bold):
    font = TTFont(mathematics)
    glyphs = font.getBestCmap()
    mapping = {ord(c): glyphs[ITALIC.get(c, ord(c))] for c in [*ITALIC, *SIGNS, "′"]}
    for table in font["cmap"].tables:
        if table.isUnicode() and table.format != 14:
            table.cmap = dict(mapping)
    cut(font, "".join(map(chr, mapping)), "tlviz Math", {None: "math.ttf", "woff2": "math.woff2"})
    add_drawn("math.ttf")
    add_drawn("math.woff2")
    text = string.printable + "–—‘’“”…·×−é"
    cut(TTFont(regular), text, "tlviz Text", {"woff2": "text.woff2"})
    cut(TTFont(bold), text, "tlviz Text", {"woff2": "text-bold.woff2"})
    add_upright("math.ttf")
    add_upright("math.woff2")


if __name__ == "__main__":
    main(*sys.argv[1:])

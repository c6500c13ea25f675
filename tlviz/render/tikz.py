"""A scene as TikZ that a person can edit, and that needs no TikZ library."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from tlviz.engine.diagrams.decoration import DOTS
from tlviz.engine.limits import TIKZ_FIGURE, TIKZ_FRAME, Budget
from tlviz.engine.pause import pause
from tlviz.notation.spellings import DIGITS, SUBSCRIPTS, SUPERSCRIPTS
from tlviz.notation.writer import UPRIGHT
from tlviz.scene.inks import LIGHT
from tlviz.scene.shapes import BASELINE, RIM, Line, Path, Point, Scene, outline, segments

POINTS_WIDE, POINTS_HIGH = 300, 200  # what fits a beamer frame under its title
TEXT_SIZE, LEAST_LABEL = 10, 7  # points
AXIS = 0.25  # how far the mathematical axis is above the baseline, in ems
LABEL_GROWTH = 1.15  # how much a label may outgrow its place, to reach that size
PASTED_SHAPES = 3_000  # an otherwise empty beamer talk runs out of memory at about 3,700
_SYMBOLS = {"δ": r"\delta ", "′": "'", "·": r"\cdot ", "→": r"\to ", "−": "-", "–": r"\mbox{--}"}
_SYMBOLS |= {"…": r"\dots ", "σ": r"\sigma ", "π": r"\pi ", "⟨": r"\langle ", "⟩": r"\rangle "}
_SYMBOLS |= {"⁻": "-", "ᐟ": "/", "⊗": r"\otimes "}
# LaTeX itself has no filled triangle, so both are drawn.
_TRIANGLE = r"\mbox{\tikz\draw[%s] (0,0) -- (1.5ex,0) -- (0.75ex,1.3ex) -- cycle;}"
_MARKS = {"•": r"{\bullet}", "○": r"{\circ}", "▲": _TRIANGLE % "fill", "△": _TRIANGLE % ""}
_MARKS["■"] = r"\mbox{\rule{1.2ex}{1.2ex}}"
_SYMBOLS |= _MARKS
_GREEK = r"""\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu
\xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega
\Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma \Upsilon \Phi \Psi \Omega"""
_IN_MATH = dict(zip("αβγδεζηθικλμνξοπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ", _GREEK.split(), strict=True))
_IN_MATH |= {"<": "<", ">": ">", "|": "|", "′": "'", "−": "-", **_MARKS}
_IN_MATH |= {digit: f"_{n}" for n, digit in enumerate(SUBSCRIPTS)}
_IN_MATH |= {digit: f"^{n}" for n, digit in enumerate(SUPERSCRIPTS)}
_SPECIALS = {
    **{c: rf"\{c}" for c in "#$%&_{}"},
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"},
    **{"`": r"\textasciigrave{}", '"': r"\textquotedbl{}", "…": r"\dots{}"},
    **{"–": "--", "—": "---", "‘": "`", "’": "'", "“": "``", "”": "''"},
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)),  # TeX has no others for these
    **{c: f"${{{command}}}$" for c, command in _IN_MATH.items()},
}
# What `TEXT_FONTS` can set under every engine: nearly all of Europe's Latin letters.
_IN_FONTS = re.compile("(?![ĦħĸĿŀŉŦŧ])[ -~¡-žǍ-ǔȘ-țẞ‚„†‡‰‹›€№™←-↓]")
# Between these, TeX would make a ligature, such as a dash of two hyphens.
_LIGATURE = re.compile("(?<=[-–—])(?=[-–—])|(?<=['’”])(?=['’”])|(?<=[?!‘“])(?=[‘“])|(?<=,)(?=,)")
TEXT_FONTS = r"""\usepackage{iftex}
\ifpdftex \usepackage[T1]{fontenc} \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{} \fi"""


def math(text: str) -> str:
    r"""Mathematics that tlviz wrote in Unicode, for TeX's math mode.

    >>> print(math("δ¹² d₃′"))
    \delta ^{12} d_{3}'
    """
    text = re.sub(UPRIGHT, r"\\mathrm{\g<0>}", text)
    text = re.sub(f"(?<=[0-9′{''.join(_MARKS)}]) (?=[0-9])", r"\\ ", text)  # between two edges
    text = re.sub("√([0-9]+)", r"\\sqrt{\1}", text)
    text = re.sub("(.)\N{COMBINING TILDE}", r"\\widetilde{\1}", text)
    text = text.replace("₁\N{COMBINING MACRON}", r"_{\bar 1}")
    for digits, sign in (SUBSCRIPTS, "_"), (SUPERSCRIPTS + "⁻ᐟ", "^"):
        text = re.sub(f"[{digits}]+", rf"{sign}{{\g<0>}}", text)
    return text.translate(DIGITS).translate(str.maketrans(_SYMBOLS))


def plain(text: str) -> str:
    r"""Any text, to be printed as it is. Accents and straight quotes need `TEXT_FONTS`.

    >>> print(plain("Ü--50% \\input"))
    Ü-\kern0pt{}-50\% \textbackslash{}input
    """
    parts = _LIGATURE.split(unicodedata.normalize("NFC", text))
    escaped = r"\kern0pt{}".join("".join(map(_character, part)) for part in parts)
    return re.sub("(?<= ) ", r"\\ ", escaped)


def _character(c: str) -> str:
    """One that the fonts lack is written as its code point, since pdflatex would stop at it."""
    return _SPECIALS.get(c, c if _IN_FONTS.match(c) else rf"(U+{ord(c):04X})\allowbreak{{}}")


def prose(text: str) -> str:
    """Sentences that tlviz wrote, with mathematics between dollar signs."""
    return "".join(f"${math(p)}$" if n % 2 else plain(p) for n, p in enumerate(text.split("$")))


def picture(scene: Scene, width: float = POINTS_WIDE, height: float = POINTS_HIGH) -> str:
    """A tikzpicture. It has no #, so a plain frame can hold it.

    It has at most this size in points. But a formula has the size of text, and stands on its axis.
    """
    scale = min(0.7, width / scene.width, height / scene.height)
    if scene.em:
        scale = TEXT_SIZE / scene.em
    styles: dict[str, str] = {}
    body = list(_commands(scene, scale, styles))
    used = set(re.findall(r"\btl[A-Z]\w+", " ".join([*body, *styles.values()])))
    colours = [
        rf"\definecolor{{{colour}}}{{HTML}}{{{code.removeprefix('#').upper()}}}"
        for name, ink in LIGHT.items()
        for colour, code in ((_colour(name), ink.strong), (_colour(name, is_pale=True), ink.pale))
        if colour in used
    ]
    options = [f"x={scale:.3g}pt, y=-{scale:.3g}pt, line join=round"]
    if scene.em:
        options.append(f"baseline={{(0,{round(scene.height / 2 + AXIS * scene.em, 1):g})}}")
    options += [f"tl {name}/.style={{{style}}}" for name, style in styles.items()]
    bounds = rf"\useasboundingbox (0,0) rectangle {_point((scene.width, scene.height))};"
    return "\n".join(
        [
            r"\begin{tikzpicture}[",
            *(f"  {option}," for option in options),
            "]",
            *([f"  % {scene.stamp}"] if scene.stamp else []),
            *(f"  {line}" for line in (*colours, bounds, *body)),
            r"\end{tikzpicture}",
        ]
    )


def figure(scene: Scene) -> str:
    """A tikzpicture that is large enough to be read."""
    drawn = picture(scene, *_size_for(scene))
    TIKZ_FIGURE.check(drawn.count(";"))
    return drawn


def document(scene: Scene) -> str:
    """A whole document whose page is the size of the picture."""
    drawn, (width, height) = figure(scene), _size_for(scene)
    advice = (
        "Paste the tikzpicture into any document or frame that loads tikz."
        if drawn.count(";") <= PASTED_SHAPES
        else r"Pasted, this may exhaust TeX's memory. Compile it, and \includegraphics the PDF."
    )
    if not scene.em and (width > POINTS_WIDE or height > POINTS_HIGH):
        advice += "\n% It is larger than a slide, so that it can be read. \\resizebox shrinks it."
    return rf"""% {advice}
\documentclass{{article}}
\usepackage{{tikz}}
\newsavebox\figurebox
\begin{{document}}
\begin{{lrbox}}{{\figurebox}}
{drawn}
\end{{lrbox}}
\ifdefined\pdfpagewidth\else \let\pdfpagewidth\pagewidth \let\pdfpageheight\pageheight \fi % LuaTeX
\pdfpagewidth=\dimexpr\wd\figurebox+8pt\relax
\pdfpageheight=\dimexpr\ht\figurebox+\dp\figurebox+8pt\relax
\hoffset=\dimexpr4pt-1in\relax \voffset=\hoffset \shipout\box\figurebox
\end{{document}}
"""


def _size_for(scene: Scene) -> tuple[float, float]:
    """The size of a slide, unless the labels or the lines would be too small there."""
    sizes = (round(label.size) for label in scene.labels if label.size)
    least = max(0.22, LEAST_LABEL / LABEL_GROWTH / min(sizes, default=100))  # points to a pixel
    return max(POINTS_WIDE, least * scene.width), max(POINTS_HIGH, least * scene.height)


def beamer(title: str, slides: Iterable[tuple[str, Scene, str]]) -> str:
    """One frame with an overlay for each (name, scene, caption)."""
    texts, shapes = [], Budget(TIKZ_FRAME)
    for number, (name, scene, caption) in enumerate(slides, 1):
        text = (
            f"\\only<{number}>{{\\framesubtitle{{{number}. {plain(name)}}}%\n"
            f"{picture(scene, height=172)}\n"
            f"\\par\\medskip\\parbox[t][3.2em]{{\\linewidth}}{{\\small {prose(caption)}}}}}%"
        )
        shapes.spend(text.count(";"))  # so too large a frame is refused before the rest is drawn
        texts.append(text)
    overlays = "\n".join(texts)
    return rf"""% Paste the frame into any beamer talk that loads tikz.
\documentclass{{beamer}}
\usepackage{{tikz}}
\setbeamertemplate{{navigation symbols}}{{}}
\begin{{document}}
\begin{{frame}}{{{plain(title)}}}
\centering
{overlays}
\end{{frame}}
\end{{document}}
"""


def _colour(ink: str, is_pale: bool = False) -> str:
    return f"tl{ink.title()}Pale" if is_pale else f"tl{ink.title()}"


def _point(point: Point) -> str:
    return f"({round(point[0], 1):g},{round(point[1], 1):g})"


def _path(path: Path) -> str:
    forms = {1: " -- {}", 3: " .. controls {} and {} .. {}"}
    return _point(path[0]) + "".join(forms[len(s)].format(*map(_point, s)) for s in segments(path))


def _commands(scene: Scene, scale: float, styles: dict[str, str]) -> Iterator[str]:
    """The drawing commands. The styles that they name are added to `styles`."""

    def pt(pixels: float) -> str:
        return f"{round(pixels * scale, 2):g}pt"

    def named(name: str, style: str) -> str:
        """Record a style. If another style has its name, it becomes "name 2", and so on."""
        unique, number = name, 1
        while styles.setdefault(unique, style) != style:
            number += 1
            unique = f"{name} {number}"
        return f"tl {unique}"

    def stroke(line: Line, is_pale: bool) -> str:
        pause()
        ends = f"dash pattern=on {pt(6)} off {pt(4)}" if line.pen.is_dashed else "line cap=round"
        style = f"draw={_colour(line.ink, is_pale)}, line width={pt(line.pen.width)}, {ends}"
        return rf"\draw[{named(line.pen.name, style)}] {_path(line.path)};"

    yield from (stroke(band, is_pale=True) for band in scene.bands)
    for path, ink, _ in scene.areas:
        if ink:
            style = named(f"{ink} region", f"fill={_colour(ink, True)}")
            yield rf"\fill[{style}] {_path(path)} -- cycle;"
    yield from (stroke(line, is_pale=False) for line in scene.lines if line.pen.width)
    for x, y, width, height, radius, ink, _ in scene.blocks:
        paint = f"draw={_colour(ink)}, fill={_colour(ink, True)}, line width={pt(outline(height))}"
        style = named(f"{ink} block", f"{paint}, rounded corners={pt(radius)}")
        corner = _point((x - width / 2, y - height / 2))
        yield rf"\path[{style}] {corner} rectangle +{_point((width, height))};"
    for mark in (mark for mark in scene.marks if mark.radius):
        colour, name = _colour(mark.ink), "open mark" if mark.is_hollow else "filled mark"
        paint = f"draw={colour}, fill={'white' if mark.is_hollow else colour}"
        style = named(name, f"{paint}, line width={pt(RIM * mark.radius)}")
        disc = f"{_point((mark.x, mark.y))} circle ({round(mark.radius, 1):g})"
        yield rf"\path[{style}] {disc if mark.sign in DOTS else _path(mark.path) + ' -- cycle'};"
    for start, tip, width, _ in scene.arrows:
        style = named("arrow", f"draw={_colour('ink')}, -stealth, line width={pt(width)}")
        yield rf"\draw[{style}] {_point(start)} -- {_point(tip)};"
    for x, y, radius, ink, is_hollow, _ in scene.dots:
        ring = f"draw={_colour(ink)}, fill=white, line width={pt(outline(2 * radius))}"
        style = named(f"{ink} ring", ring) if is_hollow else named("dot", f"fill={_colour(ink)}")
        yield rf"\path[{style}] {_point((x, y))} circle ({round(radius, 1):g});"
    for x, y, text, size, ink, _ in scene.labels:
        if size:
            # Scaling works at any size, where TeX's own fonts come in only a few.
            points = round(size) * scale
            points = max(points, min(LEAST_LABEL, LABEL_GROWTH * points))
            font = rf"font=\fontsize{{10}}{{12}}\selectfont, scale={points / 10:.2f}"
            style = named("label", f"anchor=base, inner sep=0, {font}")
            place = _point((x, y + BASELINE * size))
            yield rf"\node[{style}, {_colour(ink)}] at {place} {{${math(text)}$}};"

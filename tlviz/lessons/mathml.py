"""latex2mathml's tree as the MathML that all browsers know, which is called MathML Core.

The library would pass on links and styles, and its own writer does not escape text.
"""

import re
from collections.abc import Iterator, Sequence
from html import escape, unescape
from xml.etree.ElementTree import Element

from latex2mathml.symbols_parser import convert_symbol

from tlviz.engine.errors import InputError
from tlviz.engine.work import charge
from tlviz.lessons import alphabets

_ATTRIBUTES = {
    *("accent", "accentunder", "columnalign", "depth", "display", "displaystyle", "fence", "form"),
    *("height", "largeop", "linethickness", "lspace", "mathbackground", "mathcolor", "mathsize"),
    *("mathvariant", "maxsize", "minsize", "movablelimits", "rspace", "scriptlevel", "separator"),
    *("stretchy", "voffset", "width"),
}
_NAMED_SPACES = {"thinmathspace": "3mu", "mediummathspace": "4mu", "thickmathspace": "5mu"}


def written(element: Element, style: Sequence[str] = ()) -> str:
    """An element as HTML, with any declarations of CSS that its parent has for it."""
    charge(50 + len(element.text or ""))
    text = unescape(element.text or "")
    _check(element, text)
    if element.tag == "mtext":
        text = text.replace("\\", "")
    elif element.tag == "mo" and text.startswith("\\") and (code := convert_symbol(text)):
        text = chr(int(code, 16))  # which the library does not do after \big
    if element.tag == "msup" and (primes := unescape(element[-1].text or "")).startswith("′"):
        # A prime is raised already in a font with no table for scripts, as ours is.
        return f"<mrow>{written(element[0])}<mn>{escape(primes)}</mn></mrow>"
    if element.tag == "mover" and unescape(element[-1].text or "") in ("¯", "―"):
        # Not every system has a font with a bar that shows.
        return f'<mrow class="barred">{written(element[0])}</mrow>'
    if element.tag == "munder" and unescape(element[-1].text or "") == "―":
        return f'<mrow style="border-bottom:0.07em solid">{written(element[0])}</mrow>'
    tag, kept, style = element.tag, _attributes(element), [*style]
    if (variant := kept.get("mathvariant", "normal")) != "normal":
        del kept["mathvariant"]
        text, fallback = alphabets.styled(text, variant, is_prose=tag == "mtext")
        style += fallback
    elif tag in ("mi", "mo") and re.fullmatch("[A-Za-z]{2,}", text):
        kept |= {"mathvariant": "normal", "class": "name"}  # as of a function
    if tag == "mspace" and re.fullmatch(r"-[0-9.]+[a-z]+", kept.get("width", "")):
        style.append(f"margin-left:{kept.pop('width')}")
    if style:
        kept["style"] = ";".join(style)
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in kept.items())
    return f"<{tag}{attributes}>{escape(text)}{''.join(_children(element))}</{tag}>"


def _check(element: Element, text: str) -> None:
    if element.tag == "mi" and re.match(r"\\[A-Za-z]", text):
        raise InputError(f"The TeX command {text:.40} is not known.")
    if element.tag == "mtext" and re.search(r"[{}$]|\\(?![%&$#_])", text):
        raise InputError("TeX's \\text can hold only plain words here.")
    if element.tag == "menclose":
        raise InputError("Browsers cannot all draw TeX's boxes and strokes, such as \\boxed.")
    if element.tag == "mfrac" and len(element) != 2:
        raise ValueError("a fraction lacks a part")
    if "href" in element.attrib:
        raise InputError("TeX cannot hold a link. Write it in Markdown, outside the dollar signs.")


def _attributes(element: Element) -> dict[str, str]:
    kept = {name: value for name, value in element.attrib.items() if name in _ATTRIBUTES}
    charge(sum(map(len, kept.values())))
    if element.tag == "mpadded":
        # In MathML Core a size with a sign is not relative, so it would make the box collapse.
        if kept.get("width", "").startswith("+"):  # the margins of an arrow's label
            return {}
        kept = {n: v for n, v in kept.items() if n == "voffset" or not v.startswith(("+", "-"))}
    if "width" in kept:
        kept["width"] = _length(kept["width"])
    return kept


def _length(text: str) -> str:
    """
    >>> _length("negativethinmathspace"), _length("9mu"), _length("2pt")
    ('-0.167em', '0.500em', '2pt')
    """
    if named := _NAMED_SPACES.get(text.removeprefix("negative")):
        text = f"-{named}" if text.startswith("negative") else named
    return f"{float(text[:-2]) / 18:.3f}em" if re.fullmatch(r"-?\d+(\.\d+)?mu", text) else text


def _children(element: Element) -> Iterator[str]:
    if element.tag == "mtable":
        yield from _rows(element)
    elif any(map(_is_break, element)) and element.tag in ("mrow", "mstyle"):
        lines = ("</mtd></mtr><mtr><mtd>" if _is_break(c) else written(c) for c in element)
        yield f'<mtable style="math-style:inherit"><mtr><mtd>{"".join(lines)}</mtd></mtr></mtable>'
    else:
        yield from map(written, element)


def _is_break(element: Element) -> bool:
    return "linebreak" in element.attrib


def _rows(table: Element) -> Iterator[str]:
    """The rules that `tex.py` has noted become the borders of cells."""
    across, down = ({*map(int, table.get(name, "").split())} for name in ("across", "down"))
    for i, row in enumerate(table):
        yield "<mtr>"
        for j, cell in enumerate(row):
            is_ruled = {
                "top": i == 0 and 0 in across,
                "bottom": i + 1 in across,
                "left": j == 0 and 0 in down,
                "right": j + 1 in down,
            }
            yield written(cell, [f"border-{side}:1px solid" for side in is_ruled if is_ruled[side]])
        yield "</mtr>"

"""TeX as MathML, which browsers set by themselves."""

import re
from contextlib import suppress
from functools import lru_cache
from html import escape, unescape
from unicodedata import lookup
from xml.etree.ElementTree import Element

from latex2mathml.commands import MATRICES
from latex2mathml.converter import convert_to_element

from tlviz.engine.errors import InputError

# The library would pass on links and styles, and its own writer does not escape text.
_ATTRIBUTES = {
    *("accent", "accentunder", "columnalign", "display", "displaystyle", "fence", "form"),
    *("largeop", "linethickness", "lspace", "mathvariant", "maxsize", "minsize", "movablelimits"),
    *("rspace", "scriptlevel", "separator", "stretchy", "width"),
}
# Browsers ignore these values of mathvariant, and want Unicode's own letters.
_STYLES = {name: name.upper() for name in ("bold", "double-struck", "fraktur", "script")}


@lru_cache(maxsize=1024)
def mathml(tex: str, is_displayed: bool = False) -> str:
    """
    >>> mathml("d_2")
    '<math display="inline"><mrow><msub><mi>d</mi><mn>2</mn></msub></mrow></math>'
    """
    # The library would set any environment that it does not know as one line.
    tex = re.sub(r"\\(begin|end)\{aligned\}", r"\\\1{align*}", tex)
    for name in re.findall(r"\\begin\{(.*?)\}", tex):
        if f"\\{name}" not in MATRICES:
            raise InputError(f"The TeX environment “{name:.20}” is not known.")
    tex = re.sub(r"(\\math[a-z]+) +(\w)", r"\1{\2}", tex)  # or it would drop the style
    bare = re.sub(r"\\.", "", tex)
    try:
        if bare.count("{") != bare.count("}"):
            raise ValueError("the library would silently close or drop a brace")
        return _written(convert_to_element(tex, display="block" if is_displayed else "inline"))
    except InputError:
        raise
    except Exception:  # the library's errors have no common class
        raise InputError(f"The TeX “{tex.strip():.40}” cannot be read. Check its braces.") from None


def _written(element: Element) -> str:
    text = unescape(element.text or "")
    if element.tag == "mi" and re.match(r"\\[A-Za-z]", text):
        raise InputError(f"The TeX command {text:.40} is not known.")
    if element.tag == "mtext":
        if re.search(r"[{}$]|\\(?![%&$#_])", text):
            raise InputError("TeX's \\text can hold only plain words here.")
        text = text.replace("\\", "")
    if element.tag == "menclose":
        raise InputError("Browsers cannot all draw TeX's boxes and strokes, such as \\boxed.")
    if element.tag == "mfrac" and len(element) != 2:
        raise ValueError("a fraction lacks a part")
    if "href" in element.attrib:
        raise InputError("TeX cannot hold a link. Write it in Markdown, outside the dollar signs.")
    if element.tag == "msup" and (primes := unescape(element[-1].text or "")).startswith("′"):
        # A prime is raised already in a font with no table for scripts, as ours is.
        return f"<mrow>{_written(element[0])}<mn>{escape(primes)}</mn></mrow>"
    if element.tag == "mover" and unescape(element[-1].text or "") in ("¯", "―"):
        # Not every system has a font with a bar that shows.
        return f'<mrow class="barred">{_written(element[0])}</mrow>'
    kept = {name: value for name, value in element.attrib.items() if name in _ATTRIBUTES}
    if style := _STYLES.get(kept.get("mathvariant", "")):
        text = "".join(_styled(letter, style) for letter in text)
    elif element.tag in ("mi", "mo") and re.fullmatch("[A-Za-z]{2,}", text):
        kept |= {"mathvariant": "normal", "class": "name"}  # as of a function
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in kept.items())
    inside = escape(text) + "".join(map(_written, element))
    return f"<{element.tag}{attributes}>{inside}</{element.tag}>"


def _styled(letter: str, style: str) -> str:
    name = f"{'CAPITAL' if letter.isupper() else 'SMALL'} {letter}"
    # A few, such as ℂ and ℜ, were in Unicode before the others, and have other names.
    for prefix in f"MATHEMATICAL {style}", style.replace("FRAKTUR", "BLACK-LETTER"):
        with suppress(KeyError):
            return lookup(f"{prefix} {name}")
    return letter

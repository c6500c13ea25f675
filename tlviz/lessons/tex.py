"""TeX as MathML, which browsers set by themselves."""

import re
from functools import lru_cache
from html import escape, unescape
from xml.etree.ElementTree import Element

from tlviz.engine.errors import InputError

# The library would pass on links and styles, and its own writer does not escape text.
_ATTRIBUTES = {
    *("accent", "accentunder", "columnalign", "display", "displaystyle", "fence", "form"),
    *("largeop", "linethickness", "lspace", "mathvariant", "maxsize", "minsize", "movablelimits"),
    *("rspace", "scriptlevel", "separator", "stretchy", "width"),
}


@lru_cache(maxsize=1024)
def mathml(tex: str, is_displayed: bool = False) -> str:
    """
    >>> mathml("d_2")
    '<math display="inline"><mrow><msub><mi>d</mi><mn>2</mn></msub></mrow></math>'
    """
    from latex2mathml.converter import convert_to_element  # which is slow to load

    bare = re.sub(r"\\.", "", tex)
    try:
        if bare.count("{") != bare.count("}"):
            raise ValueError("the library would close or drop a brace without a word")
        return _written(convert_to_element(tex, display="block" if is_displayed else "inline"))
    except InputError:
        raise
    except Exception:  # the library's errors have no common class
        raise InputError(f"The TeX “{tex.strip():.40}” cannot be read. Check its braces.") from None


def _written(element: Element) -> str:
    text = unescape(element.text or "")
    if element.tag == "mi" and re.match(r"\\[A-Za-z]", text):
        raise InputError(f"The TeX command {text:.40} is not known.")
    if "href" in element.attrib:
        raise InputError("TeX cannot hold a link. Write it in Markdown, outside the dollar signs.")
    if element.tag == "msup" and (primes := unescape(element[-1].text or "")).startswith("′"):
        # A prime is raised already in a font with no table for scripts, as ours is.
        return f"<mrow>{_written(element[0])}<mn>{escape(primes)}</mn></mrow>"
    kept = {name: value for name, value in element.attrib.items() if name in _ATTRIBUTES}
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in kept.items())
    inside = escape(text) + "".join(map(_written, element))
    return f"<{element.tag}{attributes}>{inside}</{element.tag}>"

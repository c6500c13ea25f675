"""TeX as MathML, which browsers set by themselves."""

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from latex2mathml import walker
from latex2mathml.commands import MATRICES
from latex2mathml.converter import Converter

from tlviz.engine.cache import sized_cache
from tlviz.engine.errors import InputError
from tlviz.engine.work import charge
from tlviz.lessons.mathml import written

Tokens = list[str]
Macro = tuple[Tokens, int]  # its body, and its number of arguments
Font = dict[str, str | None]  # the mathvariant of each tag


@sized_cache(1024)
def mathml(tex: str, is_displayed: bool = False) -> str:
    """
    >>> mathml("d_2")
    '<math display="inline"><mrow><msub><mi>d</mi><mn>2</mn></msub></mrow></math>'
    """
    charge(200 + 20 * len(tex) + len(tex) ** 2 // 64)  # some searches in it take quadratic time
    # The library would set any environment that it does not know as one line.
    tex = re.sub(r"\\(begin|end)\{aligned\}", r"\\\1{align*}", tex)
    for name in re.findall(r"\\begin\{(.*?)\}", tex):
        if f"\\{name}" not in MATRICES:
            raise InputError(f"The TeX environment “{name:.20}” is not known.")
    tex = re.sub(r"(\\math[a-z]+) +(\w)", r"\1{\2}", tex)  # or it would drop the style
    bare = re.sub(r"\\.", "", tex)
    converter = _Converter(display="block" if is_displayed else "inline")
    converter.macros = _Macros()
    try:
        if bare.count("{") != bare.count("}"):
            raise ValueError("the library would silently close or drop a brace")
        return written(converter.convert_to_element(tex))
    except InputError:
        raise
    except RecursionError:
        raise InputError(
            f"The TeX “{tex.strip():.40}” is nested too deeply, or uses its macros too often."
        ) from None
    except Exception:  # the library's errors have no common class
        raise InputError(f"The TeX “{tex.strip():.40}” cannot be read. Check its braces.") from None


# The library can make exponentially much of a short text, in three places. Each is counted here.


def _steps(tokens: Tokens) -> int:
    return 40 * len(tokens) + 5 * sum(map(len, tokens))


class _Macros(dict[str, Macro]):
    def __getitem__(self, name: str) -> Macro:
        macro = super().__getitem__(name)
        charge(100 + _steps(macro[0]))
        return macro


def _substitute_params(body: Tokens, args: list[Tokens]) -> Tokens:
    charge(body.count("#") * max(map(_steps, args), default=0))
    return _library_substitute_params(body, args)


_library_substitute_params = walker._substitute_params
walker._substitute_params = _substitute_params


class _Converter(Converter):
    _font: Font | None = None

    def _convert_group(
        self, nodes: Iterable[walker.Node], parent: Element, font: Font | None = None
    ) -> None:
        """It is called twice for what \\sideset holds. A matrix calls it without its font."""
        outer, self._font = self._font, self._font if font is None else font
        super()._convert_group(map(_ruled, map(_charged, nodes)), parent, self._font)
        self._font = outer

    @staticmethod
    def _set_font(element: Element, key: str, font: Font | None) -> None:
        """The library leaves digits out of some fonts, such as \\mathsf."""
        if font is not None and (variant := font["mi" if key == "mn" else key] or font[key]):
            element.set("mathvariant", variant)


def _charged(node: walker.Node) -> walker.Node:
    charge(50 + 2 * len(node.token) + 2 * len(node.text or "") + len(node.children or ()))
    return node


def _ruled(node: walker.Node) -> walker.Node:
    """A matrix, with the number of rows or columns before each rule. The library miscounts them."""
    if node.token not in MATRICES:
        return node
    rows, across = 0, []
    for child in node.children or ():
        rows += child.token in ("\\\\", "\\cr")
        if child.token in ("\\hline", "\\hdashline"):
            across.append(str(rows))
    down = (str(n) for n, gap in enumerate(re.split("[lcr]", node.alignment or "")) if gap)
    return node._replace(attributes={"across": " ".join(across), "down": " ".join(down)})

"""The templates. They escape everything that is not marked as our own markup."""

import re
from collections.abc import Callable, Hashable, Sequence
from decimal import Decimal
from functools import lru_cache

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from tlviz.engine.cache import sized_cache
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.edges import node_name
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.errors import listing, plural
from tlviz.engine.families import FAMILIES
from tlviz.engine.limits import PAGE, UPLOAD
from tlviz.lessons import terms
from tlviz.lessons.terms import glossed
from tlviz.notation import writer
from tlviz.notation.coefficients import superscripted
from tlviz.notation.letter import LETTERS
from tlviz.render.svg import svg_markup
from tlviz.scene.families import pictures_of
from tlviz.ui.fields import link_to
from tlviz.ui.sizes import link_strands


@sized_cache(512)
def prose(text: str) -> Markup:
    """One of our own sentences, with the mathematics between its dollar signs typeset.

    Each term of the glossary opens its entry.

    >>> print(prose("so $G_d$ < 1"))
    so <span class="math">G<sub>d</sub></span> &lt; 1
    """
    linked: set[str] = set()
    return _typeset(text, lambda words: glossed(words, linked))


def term_pieces(text: str) -> list[tuple[str, str]]:
    """For a message that the browser sets as text: its pieces, each with its term or ""."""
    return [*terms.parts(text, set())]


def formulas(text: str) -> Markup:
    """Like `prose`, but for a heading, in which no term opens the glossary."""
    return _typeset(text, escape)


def _typeset(text: str, words_html: Callable[[str], str]) -> Markup:
    words, *rest = re.split(r"\$(.+?)\$([,.:]?)", text)
    html = [words_html(words)]
    for mathematics, stop, words in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        html += [_formula(mathematics, stop), words_html(words)]
    return Markup("".join(html))


def _formula(text: str, stop: str) -> str:
    """A formula, kept on one line with the punctuation that follows it."""
    scripts = r'<span class="scripts"><sup>\2</sup><sub>\1</sub></span>'
    marked = re.sub(r"_(\w)\^(\w)", scripts, str(escape(text)))
    marked = re.sub(r"_(\w)", r"<sub>\1</sub>", marked)
    marked = re.sub(
        writer.UPRIGHT,
        r'<span class="upright">\g<0></span>',
        marked,
    )
    span = f'<span class="math">{marked}</span>'
    return f'<span class="unbroken">{span}{stop}</span>' if stop else span


def large(count: int | None) -> str:
    """A count, rounded if it would not fit in a sentence.

    >>> large(292864), large(2**100)
    ('292,864', 'about $1.27 × 10³⁰$')
    """
    if count is None:
        return "uncounted"
    if count < 10**15:
        return f"{count:,}"
    mantissa, exponent = f"{Decimal(count):.2e}".split("e+")
    return f"about ${mantissa} × {superscripted('10', int(exponent))}$"


def typeset(word: Word, letter: str = "d") -> Markup:
    """A word that may break between its letters, and nowhere else."""
    letters = [writer.subscripted(letter, i) for i in word] or [writer.typeset_word((), letter)]
    return Markup("<wbr>").join(letters)


def words_link(word: Word, type: CoxeterType) -> str:
    return link_to("words", w=writer.word_text(word, "s", type), k=link_strands(type))


def data(fields: dict[str, object]) -> Markup:
    return Markup("".join(f' data-{name}="{escape(value)}"' for name, value in fields.items()))


@lru_cache(maxsize=512)
def cached(macro: Callable[..., Markup], *arguments: Hashable) -> Markup:
    """A macro's markup, made only once. It is for the parts of a page that edits seldom change."""
    return macro(*arguments)


TEMPLATES = Environment(
    loader=ChoiceLoader([PackageLoader("tlviz.ui"), PackageLoader("tlviz.ui", "pages")]),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
TEMPLATES.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "default": tuple}
TEMPLATES.filters |= {
    "prose": prose,
    "formulas": formulas,
    "math": lambda text: Markup(_formula(text, "")),
    "large": large,
    "data": data,
    "svg": lambda scene, has_keys=True: Markup(svg_markup(scene, has_keys=has_keys)),
    "plural": plural,
    "spaced": lambda word: " ".join(map(str, word)),
    "listing": lambda items: listing(map(str, items), most=20),
    "commas": "{:,}".format,
    "nodes": lambda nodes: listing([node_name(node) for node in nodes], most=12),
    "typeset": typeset,
    "word_text": writer.word_text,
    "drawing_text": writer.drawing_text,
    "diagram_text": writer.diagram_text,
    "typeset_type": writer.typeset_type,
}
TEMPLATES.globals |= {
    # A lesson gives these two values to the page beside a slide.
    "slide": None,
    "slide_steps": None,
    "join": None,  # a student's page in a room gives itself to the page that it shows
    "cached": cached,
    "link": link_to,
    "words_link": words_link,
    "scale": writer.scale_text,
    "families": FAMILIES,
    "all_letters": LETTERS,
    "pictures_of": pictures_of,
    "sub": writer.subscripted,
    "limits": PAGE,
    "most_bytes": UPLOAD.most,
}


def render(name: str, /, **values: object) -> str:
    return TEMPLATES.get_template(f"{name}.html").render(values)


def render_first(names: Sequence[str], /, **values: object) -> str:
    """Render the first of these templates that exists."""
    return TEMPLATES.select_template([f"{name}.html" for name in names]).render(values)

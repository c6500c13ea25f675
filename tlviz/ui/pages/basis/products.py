"""The multiplication table of the chosen diagrams."""

from collections.abc import Iterator

from tlviz.engine.basis.query import Query
from tlviz.engine.basis.statistics import Monomial
from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Product, word_product
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.limits import SAVED_PRODUCTS
from tlviz.engine.work import charge
from tlviz.notation.writer import prefixed, scale_text, typeset_word, word_text
from tlviz.render.spreadsheet import Row
from tlviz.scene.basis.products import table_scene
from tlviz.ui.fields import link_to
from tlviz.ui.pages.basis import answers
from tlviz.ui.pages.basis.hotspots import HotspotLink, hotspots
from tlviz.ui.pages.basis.window import Corner, Window
from tlviz.ui.sizes import link_strands
from tlviz.ui.view import View

WHOLE, SIDE = 14, 9  # the rows of the largest table that is shown whole, and those of a part


def add_products(view: View, query: Query, corner: Corner) -> None:
    type, places = query.type, answers.chosen(query)
    window = Window.at(corner, len(places), len(places), WHOLE if len(places) <= WHOLE else SIDE)
    rows, columns = (
        [answers.monomial_at(query, places[n]) for n in own]
        for own in (window.rows, window.columns)
    )
    products = [[_product(a, b) for b in columns] for a in rows]
    scene = table_scene([m.diagram for m in rows], [m.diagram for m in columns], products)
    spots = hotspots(scene)

    def link(key: str, word: Word, label: str) -> HotspotLink:
        address = link_to("factor", d=word_text(word, type=type), k=link_strands(type))
        return HotspotLink(spots[key], address, label)

    links = [link(f"0 {n}", b.word, typeset_word(b.word)) for n, b in enumerate(columns, 1)]
    for row, (a, own) in enumerate(zip(rows, products, strict=True), 1):
        links.append(link(f"{row} 0", a.word, typeset_word(a.word)))
        for column, (b, product) in enumerate(zip(columns, own, strict=True), 1):
            result = scale_text(product.loops, product.twos) + typeset_word(
                factor(product.diagram).word
            )
            label = f"{typeset_word(a.word)} · {typeset_word(b.word)} = {result}"
            links.append(link(f"{row} {column}", a.word + b.word, label))
    view.pictures["Multiplication table"] = lambda: scene
    view.values |= {"scene": scene, "links": links, "window": window}
    view.add_table("The products", lambda: _rows(query))


def _product(top: Monomial, bottom: Monomial) -> Product:
    charge(20 * (len(top.word) + len(bottom.word)))
    return word_product(top.word + bottom.word, top.type)


def _rows(query: Query) -> Iterator[Row]:
    SAVED_PRODUCTS.check(len(places := answers.chosen(query)))
    every = [answers.monomial_at(query, place) for place in places]
    names = [word_text(m.word, type=m.type) for m in every]

    def text(product: Product) -> str:
        scale, word = scale_text(product.loops, product.twos), factor(product.diagram).word
        return prefixed(query.type, f"{scale} {word_text(word)}".strip())

    yield "row times column", *names
    for name, top in zip(names, every, strict=True):
        yield name, *(text(_product(top, bottom)) for bottom in every)

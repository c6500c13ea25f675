"""A link for others, with its QR code, and the HTML that puts the page in someone's notes."""

from collections.abc import Callable
from html import escape
from ipaddress import ip_address
from typing import NamedTuple
from urllib.parse import urljoin, urlsplit

from markupsafe import Markup

from tlviz.engine.cache import sized_cache
from tlviz.engine.errors import InputError
from tlviz.notation.letter import in_html
from tlviz.ui.fields import Fields, fragment
from tlviz.ui.page import Page
from tlviz.ui.poster import packed, poster_of, text_of

# A code of this version is 69 modules wide, with its border. If that is 1.3 m on a screen, a phone
# at 10 m has only about 2.5 pixels for each.
DENSEST = 11
WIDTH, HEIGHT = 700, 480  # of a live figure
TALL = 600  # for a lesson or an exercise, which has text as well
LONGEST_TITLE = 60


class QrCode(NamedTuple):
    svg: Markup  # which is empty if the text is too long
    is_dense: bool


@sized_cache(16)  # a room shows its code again as each answer arrives
def qr_code(url: str) -> QrCode:
    import segno  # which is slow to load

    try:
        qr = segno.make_qr(url, error="L")
    except segno.DataOverflowError:
        return QrCode(Markup(), True)
    return QrCode(Markup(qr.svg_inline(omitsize=True, light="#fff")), int(qr.version) > DENSEST)


def url_of(address: str, link: str, letter: str) -> str:
    """
    >>> url_of("/factor", "k=3", "e"), url_of("/factor", "k=3", "")
    ('/factor#k=3&letter=e', '/factor#k=3')
    """
    return f"{address}#{_with_letter(link, letter)}"


def _with_letter(link: str, letter: str) -> str:
    return "&".join(filter(None, [link, fragment([("letter", letter)])]))


def sharing(own: Page, action: Fields, figure_html: Callable[[Page], str]) -> dict[str, object]:
    """The values for the Share dialog. Its code has the short link, if there is one."""
    page, address = own.to_share(action), action.text("address")
    letter = action.text("letter", "")
    values: dict[str, object] = {"shared": page, "is_local": is_local(address), "iframe": ""}
    if page.route != own.route:
        address = urljoin(address, page.route)
    url = url_of(address, page.link, letter)
    short_url = page.short_link and url_of(address, page.short_link, letter)
    values |= {"address": address, "url": url, "short_url": short_url}
    values["code"], values["is_dense"] = qr_code(short_url or url)
    if page.can_be_figure:
        try:
            html = in_html(figure_html(page.from_link(Fields.of_link(page.link))), action.letter)
        except InputError:
            html = ""  # such as for a lesson with no slides yet
        link = _with_letter(page.short_link or page.link, letter)
        values["iframe"] = iframe(page, address, link, html)
    return values


def iframe(page: Page, address: str, link: str, html: str) -> str:
    """A live figure, on one line for Markdown's sake. What cannot be read comes last."""
    rows = poster_of(html)
    title = next(filter(None, map(text_of, rows)), page.purpose)
    if len(title) > LONGEST_TITLE:
        title = title[: LONGEST_TITLE - 1] + "…"
    own = fragment([("embed", 1), ("picture", packed(rows, f"{page.route}#{link}"))])
    source = f"{address}#{'&'.join(filter(None, [link, own]))}"
    return (
        f'<iframe title="tlviz: {escape(title)}" width="{WIDTH}"'
        f' height="{TALL if page.place else HEIGHT}" style="max-width: 100%; border: 0"'
        f' loading="lazy" src="{escape(source)}"></iframe>'
    )


def is_local(url: str) -> bool:
    """Whether only this machine can reach it.

    >>> is_local("http://localhost/"), is_local("http://[::1]:80"), is_local("http://maths.example")
    (True, True, False)
    """
    try:
        host = urlsplit(url).hostname or ""
    except ValueError:
        raise InputError("This page's address cannot be read.") from None
    try:
        address = ip_address(host)
    except ValueError:
        return f".{host}".endswith(".localhost")
    return address.is_loopback or address.is_unspecified

"""A link for others, with its QR code, and the HTML that puts the page in someone's notes."""

from collections.abc import Callable
from html import escape
from ipaddress import ip_address
from urllib.parse import urlsplit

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


def sharing(page: Page, action: Fields, figure_html: Callable[[Page], str]) -> dict[str, object]:
    """The values for the Share dialog. Its code has the short link, if there is one."""
    import segno  # which is slow to load

    address, letter = action.text("address"), fragment([("letter", action.text("letter", ""))])

    def with_letter(link: str) -> str:
        return "&".join(filter(None, [link, letter]))

    url = f"{address}#{with_letter(page.link)}"
    short_url = page.short_link and f"{address}#{with_letter(page.short_link)}"
    try:
        host = urlsplit(address).hostname or ""
        qr = segno.make_qr(short_url or url, error="L")
        code, is_dense = qr.svg_inline(omitsize=True, light="#fff"), int(qr.version) > DENSEST
    except segno.DataOverflowError:
        code, is_dense = "", True
    except ValueError:
        raise InputError("This page's address cannot be read.") from None
    values = {"address": address, "url": url, "short_url": short_url, "code": code}
    try:
        html = in_html(figure_html(page.from_link(Fields.of_link(page.link))), action.letter)
    except InputError:
        html = ""  # such as for a lesson with no slides yet
    frame = iframe(page, address, with_letter(page.short_link or page.link), html)
    return values | {"is_dense": is_dense, "is_local": is_local(host), "iframe": frame}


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


def is_local(host: str) -> bool:
    """Whether only this machine can reach a host.

    >>> is_local("localhost"), is_local("::1"), is_local("maths.example")
    (True, True, False)
    """
    try:
        address = ip_address(host)
    except ValueError:
        return f".{host}".endswith(".localhost")
    return address.is_loopback or address.is_unspecified

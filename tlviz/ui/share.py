"""A link for others, with its QR code."""

from ipaddress import ip_address
from urllib.parse import urlsplit

from tlviz.engine.errors import InputError
from tlviz.ui.fields import Fields, fragment
from tlviz.ui.page import Page

# A code of this version is 69 modules wide, with its border. If that is 1.3 m on a screen, a phone
# at 10 m has only about 2.5 pixels for each.
DENSEST = 11


def sharing(page: Page, action: Fields) -> dict[str, object]:
    """The values for the Share dialog. Its code has the short link, if there is one."""
    import segno  # which is slow to load

    address, letter = action.text("address"), fragment([("letter", action.text("letter", ""))])

    def whole(link: str) -> str:
        return f"{address}#{'&'.join(filter(None, [link, letter]))}"

    url, short_url = whole(page.link), page.short_link and whole(page.short_link)
    try:
        host = urlsplit(address).hostname or ""
        qr = segno.make_qr(short_url or url, error="L")
        code, is_dense = qr.svg_inline(omitsize=True, light="#fff"), int(qr.version) > DENSEST
    except segno.DataOverflowError:
        code, is_dense = "", True
    except ValueError:
        raise InputError("This page's address cannot be read.") from None
    values = {"address": address, "url": url, "short_url": short_url, "code": code}
    return values | {"is_dense": is_dense, "is_local": is_local(host)}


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

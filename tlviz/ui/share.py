"""A link for others, with its QR code."""

from ipaddress import ip_address
from urllib.parse import urlsplit

from tlviz.engine.errors import InputError


def sharing(address: str, fragment: str) -> dict[str, object]:
    """The values for the Share dialog."""
    import segno  # which is slow to load

    url = f"{address}#{fragment}"
    try:
        host = urlsplit(address).hostname or ""
        code = segno.make_qr(url, error="L").svg_inline(omitsize=True, light="#fff", border=4)
    except segno.DataOverflowError:
        code = ""
    except ValueError:
        raise InputError("This page's address cannot be read.") from None
    return {"url": url, "code": code, "is_local": is_local(host)}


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

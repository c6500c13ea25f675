"""The links of a lesson."""

from collections.abc import Collection
from typing import NamedTuple
from urllib.parse import urlsplit

from tlviz.engine.errors import InputError, listing


class Link(NamedTuple):
    """A link to a page of tlviz, wherever that was served."""

    route: str
    fragment: str

    def __str__(self) -> str:
        """It is relative, so it works under any path."""
        return f"{self.route}#{self.fragment}"


def page_link(address: str, routes: Collection[str]) -> Link | None:
    """The page that an address names, or None if it leads elsewhere on the web.

    >>> page_link("https://maths.example/tl/factor/#k=3", ["factor"])
    Link(route='factor', fragment='k=3')
    >>> print(page_link("https://maths.example/factor", ["factor"]))
    None
    """
    try:
        parts = urlsplit(address)
    except ValueError:
        raise InputError(f"The address “{address:.60}” cannot be read.") from None
    route = parts.path.removesuffix("index.html").rstrip("/").rpartition("/")[2]
    if parts.scheme in ("http", "https", "mailto"):
        is_ours = route in routes and ("=" in parts.fragment or parts.hostname == "localhost")
        return Link(route, parts.fragment) if is_ours else None
    if parts.scheme or parts.netloc or route not in routes:
        pages = listing([f"/{route}" for route in routes], most=None)
        raise InputError(
            f"“{address:.60}” is neither a web address nor a page of tlviz. The pages are {pages}."
        )
    if parts.query:
        raise InputError(f"In “{address:.60}”, write # in place of ?.")
    return Link(route, parts.fragment)

"""A reply with the reader's own letter for the generators."""

from typing import cast

from tlviz.notation.letter import in_html, in_text
from tlviz.scene.shapes import Label
from tlviz.ui.protocol import Reply


def lettered(reply: Reply, letter: str) -> Reply:
    """Only what is shown changes. Links and drafts are stored, so they keep their d."""
    for name in ("html", "dialog", "notice"):
        if name in reply:
            reply[name] = in_html(reply[name], letter)
    if "problem" in reply:
        reply["problem"] = in_text(reply["problem"], letter)
    if "pieces" in reply:
        reply["pieces"] = [(in_text(text, letter), term) for text, term in reply["pieces"]]
    if understood := reply.get("understood"):
        reply["understood"] = in_text(understood[0], letter), in_text(understood[1], letter)
    for plot in reply.get("canvases", {}).values():
        for frame in plot["frames"]:
            labels = cast(list[Label], frame["labels"])
            frame["labels"] = [own._replace(text=in_text(own.text, letter)) for own in labels]
    return reply

"""A reply with the reader's own letter for the generators."""

from typing import cast

from tlviz.notation.letter import in_html, in_typed, in_typeset
from tlviz.scene.shapes import Label
from tlviz.ui.protocol import Reply


def lettered(reply: Reply, letter: str) -> Reply:
    """Only what is shown changes. Links and drafts are stored, so they keep their d."""
    for name in ("html", "dialog", "notice"):
        if name in reply:
            reply[name] = in_html(reply[name], letter)
    if "problem" in reply:
        reply["problem"] = in_typed(reply["problem"], letter)
    if "pieces" in reply:
        reply["pieces"] = [(in_typed(text, letter), term) for text, term in reply["pieces"]]
    if understood := reply.get("understood"):
        formula, remark = understood
        reply["understood"] = (
            in_typeset(formula, letter),
            remark.replace(" as d,", f" as {letter},"),
        )
    for plot in reply.get("canvases", {}).values():
        for frame in plot["frames"]:
            labels = cast(list[Label], frame["labels"])
            frame["labels"] = [own._replace(text=in_typeset(own.text, letter)) for own in labels]
    return reply

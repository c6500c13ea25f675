"""A request to a page, as a browser makes it."""

import json

from tlviz.ui.answer import FAILURE, answer


def ask(kind, link, /, do, **fields):
    reply = json.loads(json.dumps(answer(kind, {"link": link, "do": do, **fields})))
    assert reply.get("problem") != FAILURE
    return reply

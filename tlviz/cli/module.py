"""`tlviz module`."""

import json
from argparse import Namespace

from tlviz.cli.answers import table
from tlviz.cli.outputs import show
from tlviz.engine.link_states.module import Module
from tlviz.notation.coefficients import factored_text


def module(options: Namespace) -> None:
    states = Module.checked(options.strands, options.through)
    fields: dict[str, object] = {**states._asdict(), "dimension": states.dimension}
    fields["determinant"] = (
        states.determinant.coefficients if options.json else factored_text(states.factors)
    )
    if options.delta:
        fields |= {"delta": options.delta.name, "rank": states.rank(options.delta)}
    show(json.dumps(fields) if options.json else table(fields))

"""`tlviz module`."""

import json
from argparse import Namespace

from tlviz.cli.answers import table
from tlviz.engine.link_states.module import Module
from tlviz.notation.coefficients import factored_text


def module(options: Namespace) -> None:
    own = Module.checked(options.strands, options.through)
    fields: dict[str, object] = {**own._asdict(), "dimension": own.dimension}
    fields["determinant"] = (
        own.determinant.coefficients if options.json else factored_text(own.factors)
    )
    if options.delta:
        fields |= {"delta": options.delta.name, "rank": own.rank(options.delta)}
    print(json.dumps(fields) if options.json else table(fields))

"""`tlviz jones`."""

import json
from argparse import Namespace

from tlviz.cli.answers import answer_all, table
from tlviz.engine.knots import bracket
from tlviz.notation.braids import braid_text, read_braid
from tlviz.notation.coefficients import laurent_text
from tlviz.notation.reader import Parsed


def jones(options: Namespace) -> int:
    return answer_all(_answer, options)


def _answer(text: str, options: Namespace, _: Parsed) -> str:
    braid = read_braid(text, options.strands)
    counts = {"strands": braid.strands, "crossings": len(braid.word), "writhe": braid.writhe}
    counts["components"] = braid.components
    in_a = [*(own := bracket.bracket(braid)).items()]
    in_t = [*bracket.normalized(own, braid.writhe).items()]
    if options.json:
        return json.dumps({"braid": braid.word, **counts, "bracket": in_a, "jones": in_t})
    written = {
        "bracket": laurent_text(in_a, "A", _raised),
        "jones": laurent_text(in_t, "t", _raised),
    }
    return table({"braid": braid_text(braid), **counts, **written})


def _raised(base: str, power: str) -> str:
    """Few terminals have a raised stroke for halves."""
    return f"{base}^({power})" if "/" in power else f"{base}^{power}"

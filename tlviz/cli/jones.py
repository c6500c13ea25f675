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
    polynomial = bracket.bracket(braid)
    in_a = list(polynomial.items())
    in_t = list(bracket.normalized(polynomial, braid.writhe).items())
    if options.json:
        return json.dumps({"braid": braid.word, **counts, "bracket": in_a, "jones": in_t})
    written = {
        "bracket": laurent_text(in_a, "A", _power_text),
        "jones": laurent_text(in_t, "t", _power_text),
    }
    return table({"braid": braid_text(braid), **counts, **written})


def _power_text(base: str, power: str) -> str:
    """With a caret, since few terminals can show a fraction as a superscript."""
    return f"{base}^({power})" if "/" in power else f"{base}^{power}"

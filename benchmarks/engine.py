"""The engine and the command line."""

import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
from functools import partial
from pathlib import Path

from benchmarks.row import Row
from tlviz import Diagram, Element, factor, read
from tlviz.engine.coxeter.types import named_type
from tlviz.engine.diagrams.basis import all_diagrams
from tlviz.engine.diagrams.diagram import longest


def best(*works, rounds=7):
    """The least time of each, in ms. They take turns, so that a busy moment favours none."""
    times = [[] for _ in works]
    for _ in range(rounds):
        for work, own in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            own.append(1000 * (time.perf_counter() - start))
    return [*map(min, times)]


def word(diagram):
    return factor(diagram).word


def append(count):
    numbers = []
    for number in range(count):
        numbers.append(number)


def peak(diagram):
    tracemalloc.start()
    letters = len(word(diagram))
    most = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return most / letters


def factoring():
    times = best(partial(word, longest(1000)), partial(append, 250_000))
    yield Row("`factor`, longest on 1,000 strands; appending as many integers", *times, "ms", 8)
    small, large = longest(200), longest(2000)
    few, many = best(partial(word, small), partial(word, large))
    yield Row("Time a letter at 2,000 strands; at 200", many, 100 * few, "ns", 1.5)
    yield Row("Peak memory a letter at 200 strands; the allowance", peak(small), 100, "bytes", 1)
    yield Row("Peak memory a letter at 2,000 strands; the allowance", peak(large), 100, "bytes", 1)
    wide = (partial(word, Diagram.from_word([2, 1, 3, 2], k)) for k in (100_000, 10_000))
    yield Row("`factor`, 4 letters on 100,000 strands; on 10,000", *best(*wide), "ms", 13)


def algebra():
    import passagemath_combinat  # noqa: F401, which sets SageMath up
    from sage.combinat.diagram_algebras import TemperleyLiebAlgebra
    from sage.rings.integer_ring import ZZ

    ring = ZZ["delta"]
    theirs = sum(TemperleyLiebAlgebra(6, ring.gen(), ring).basis())
    ours = Element(dict.fromkeys(all_diagrams(6), 1))
    expected = {Diagram(d): tuple(c.list()) for d, c in (theirs * theirs)}
    assert {d: c.coefficients for d, c in (ours * ours).terms.items()} == expected
    times = best(lambda: ours * ours, lambda: theirs * theirs, rounds=3)
    yield Row("The square of the sum of 132 diagrams; SageMath", *times, "ms", 0.5)


def reading():
    spellings = {
        "plain edges": lambda k: " ".join(f"{i}-{i}'" for i in range(1, k + 1)),
        "edges in LaTeX": lambda k: ", ".join(rf"{i} \to {i}^\prime" for i in range(1, k + 1)),
    }
    for name, spelt in spellings.items():
        few, many = best(*(partial(read, spelt(k)) for k in (100_000, 1_000_000)), rounds=2)
        yield Row(
            f"Reading a strand of {name}, of 1,000,000; of 100,000",
            many / 1e3,
            few / 1e2,
            "µs",
            1.5,
        )


def command():
    ours = [Path(sys.executable).with_name("tlviz"), "factor"]
    with tempfile.TemporaryDirectory() as cache:
        # Both start from compiled bytecode, as they do once pip has installed them.
        settings = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": cache}
        run = partial(subprocess.run, check=True, capture_output=True, env=os.environ | settings)
        idle = partial(run, [sys.executable, "-c", "pass"])
        for name, text in (
            ("plain edges", "1-2 3-1' 2'-3'"),
            ("SageMath's form", "T{{1, 2}, {-1, -2}}"),
        ):
            times = best(partial(run, [*ours, text]), idle, rounds=15)
            yield Row(
                f"`tlviz factor` on {name}, whole process; `python -c pass`", *times, "ms", 12
            )


def types():
    """Each has about 250,000 letters. Their time includes multiplying the word back."""
    plain = longest(1000)
    own = word(plain)
    first = own.index(1)

    def checkerboard(name):
        generators = named_type(name).generators
        rows = [[s for s in generators if s > -1 and s % 2 == odd] for odd in (1, 0)]
        turns = [[-1, *rows[0][1:]] if name[0] == "D" else rows[0], rows[1], *rows]
        # In B and D the rows narrow, since the last generator occurs once.
        is_finite = name[0] != "~"
        levels = range(998 if is_finite else 500)
        return [s for n in levels for s in turns[n % 4] if s < 1000 - n * is_finite]

    words = {name: checkerboard(name) for name in ("B999", "D1000", "~A999", "~C998")}
    rows = [(f"{name}, a checkerboard", name, letters, 3) for name, letters in words.items()]
    rows += [
        (
            "B1000, with a lone ▲",
            "B1000",
            (*[s + 1 for s in own[:first]], 2, 1, *[s + 1 for s in own[first:]]),
            3,
        ),
        ("type A with one block in each row", "A250000", range(1, 250_001), None),
        ("~A2, one long spiral", "~A2", (0, 1, 2) * 83_333, None),
        ("~C2, one long chain", "~C2", (1, 2, 3, 2) * 62_500, None),
    ]
    for title, name, letters, most in rows:
        diagram = Diagram.from_word(letters, type=name)
        ours, theirs = best(partial(word, diagram), partial(word, plain))
        each = 1e6 * ours / len(word(diagram)), 1e6 * theirs / len(own)
        yield Row(f"`factor`, time a letter in {title}; in A999, the longest", *each, "ns", most)

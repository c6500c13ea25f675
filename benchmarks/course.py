"""Jones polynomials against Regina's, the square of a projector, and the largest module."""

import json
import random
from functools import partial

import regina  # before SageMath is loaded, or it would ask for all of that

from benchmarks.engine import best
from benchmarks.row import Row
from tlviz import Element, LinkModule, jones, jones_wenzl


def theirs(code, simplifies=False):
    """From a planar diagram's code, by the power of √t. A link keeps its answer, so each is new."""
    link = regina.Link.fromPD(code)
    if simplifies:
        link.simplify()
    return link.jones()


def by_power(polynomial):
    powers = range(polynomial.minExp(), polynomial.maxExp() + 1)
    return {n / 2: int(str(polynomial[n])) for n in powers if polynomial[n] != 0}


def planar_code(word, strands):
    """Each crossing's four arcs, anticlockwise from the one that comes in underneath."""
    arcs, crossings, following = [*range(strands)], [], {}
    for n, letter in enumerate(word):
        i, left, right = abs(letter), strands + 2 * n, strands + 2 * n + 1
        a, b = arcs[i - 1 : i + 1]
        crossings.append((a, left, right, b) if letter > 0 else (b, a, left, right))
        following |= {a: right, b: left}
        arcs[i - 1 : i + 1] = left, right
    closed = {arc: place for place, arc in enumerate(arcs)}
    numbers = {}
    for arc in following:  # numbered along each component in turn
        while arc not in numbers:
            numbers[arc] = len(numbers) + 1
            arc = closed.get(following[arc], following[arc])
    return [[numbers[closed.get(arc, arc)] for arc in crossing] for crossing in crossings]


def compared(title, words, codes, most, rounds, simplifies=False):
    ours, others, baseline = [], [], partial(theirs, simplifies=simplifies)

    def run(work, inputs, results):
        results[:] = map(work, inputs)

    times = best(
        partial(run, jones, words, ours), partial(run, baseline, codes, others), rounds=rounds
    )
    assert ours == [*map(by_power, others)]
    return Row(f"`jones`, {title}; Regina{', after `simplify`' * simplifies}", *times, "ms", most)


def knots():
    from database_knotinfo import link_list

    table = [knot for knot in link_list()[1:] if knot["pd_notation"]]
    words = [json.loads(knot["braid_notation"]) for knot in table]
    words = [word[0] if isinstance(word[0], list) else word for word in words]  # some have two
    codes = [json.loads(knot["pd_notation"]) for knot in table]
    yield compared(f"KnotInfo's {len(table):,} knots", words, codes, 1.2, rounds=5)
    rng = random.Random(0)
    for k, most in (8, 0.1), (10, 0.6):
        letters = [i for i in range(1 - k, k) if i]
        words = [rng.choices(letters, k=100) for _ in range(10)]
        codes = [planar_code(word, k) for word in words]
        title = f"ten random braids, {k} strands and 100 crossings"
        yield compared(title, words, codes, most, rounds=3)
        yield compared(title, words, codes, None, rounds=3, simplifies=True)


def modules():
    p = jones_wenzl(7)
    plain = Element(dict.fromkeys(p.terms, 1))
    times = best(lambda: p * p, lambda: plain * plain, rounds=3)
    yield Row("The square of JW(7); that of the sum of its 429 diagrams", *times, "ms", None)
    own = [LinkModule(12, through) for through in range(0, 13, 2)]
    times = best(*(partial(lambda m: (m.determinant, m.rank(1)), m) for m in own), rounds=3)
    yield Row(
        "The slowest determinant and rank on 12 strands; the allowance", max(times), 60e3, "ms", 1
    )

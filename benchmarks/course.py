"""Jones polynomials against Regina's, the square of a projector, and the largest module."""

import json
import random
from functools import partial

import regina  # before SageMath is loaded, or it would ask for all of that

from benchmarks.row import Row
from benchmarks.timing import least_times
from tlviz import Element, LinkModule, jones, jones_wenzl


def regina_jones(code, simplifies):
    """A polynomial in √t. Regina's link remembers its answer, so each call makes a new link."""
    link = regina.Link.fromPD(code)
    if simplifies:
        link.simplify()
    return link.jones()


def by_power_of_t(polynomial):
    """The coefficients of one of Regina's polynomials, in the form of `tlviz.jones`."""
    powers = range(polynomial.minExp(), polynomial.maxExp() + 1)
    return {n / 2: int(str(polynomial[n])) for n in powers if polynomial[n] != 0}


def planar_code(word, strands):
    """The PD code of a braid's closure.

    It lists each crossing's four arcs, anticlockwise from the one that comes in underneath.
    """
    lowest_arcs = list(range(strands))
    crossings, next_arc = [], {}
    for n, letter in enumerate(word):
        i = abs(letter)
        left_in, right_in = lowest_arcs[i - 1 : i + 1]
        left_out, right_out = strands + 2 * n, strands + 2 * n + 1
        if letter > 0:
            crossings.append((left_in, left_out, right_out, right_in))
        else:
            crossings.append((right_in, left_in, left_out, right_out))
        next_arc |= {left_in: right_out, right_in: left_out}
        lowest_arcs[i - 1 : i + 1] = left_out, right_out
    # The closure makes each arc at the bottom the same as the one at the top of its place.
    same_as = {arc: place for place, arc in enumerate(lowest_arcs)}
    numbers = {}
    for arc in next_arc:  # numbered along each component in turn
        while arc not in numbers:
            numbers[arc] = len(numbers) + 1
            arc = same_as.get(next_arc[arc], next_arc[arc])
    return [[numbers[same_as.get(arc, arc)] for arc in crossing] for crossing in crossings]


def compare_with_regina(title, words, codes, target, rounds, simplifies=False):
    ours, theirs = [], []

    def run_ours():
        ours[:] = [jones(word) for word in words]

    def run_theirs():
        theirs[:] = [regina_jones(code, simplifies) for code in codes]

    times = least_times(run_ours, run_theirs, rounds=rounds)
    assert ours == [by_power_of_t(polynomial) for polynomial in theirs]
    baseline = "Regina, after `simplify`" if simplifies else "Regina"
    return Row(f"`jones`, {title}; {baseline}", *times, "ms", target)


def knots():
    from database_knotinfo import link_list

    table = [knot for knot in link_list()[1:] if knot["pd_notation"]]
    words = [json.loads(knot["braid_notation"]) for knot in table]
    # For some knots the table lists two braids.
    words = [word[0] if isinstance(word[0], list) else word for word in words]
    codes = [json.loads(knot["pd_notation"]) for knot in table]
    yield compare_with_regina(f"KnotInfo's {len(table):,} knots", words, codes, 1.2, rounds=5)
    rng = random.Random(0)
    for k, target in (8, 0.1), (10, 0.6):
        letters = [i for i in range(1 - k, k) if i != 0]
        words = [rng.choices(letters, k=100) for _ in range(10)]
        codes = [planar_code(word, k) for word in words]
        title = f"ten random braids, {k} strands and 100 crossings"
        yield compare_with_regina(title, words, codes, target, rounds=3)
        yield compare_with_regina(title, words, codes, None, rounds=3, simplifies=True)


def determinant_and_rank(module):
    return module.determinant, module.rank(1)


def modules():
    projector = jones_wenzl(7)
    plain_sum = Element(dict.fromkeys(projector.terms, 1))
    times = least_times(lambda: projector * projector, lambda: plain_sum * plain_sum, rounds=3)
    yield Row("The square of JW(7); that of the sum of its 429 diagrams", *times, "ms", None)
    largest = [LinkModule(12, through) for through in range(0, 13, 2)]
    times = least_times(*(partial(determinant_and_rank, module) for module in largest), rounds=3)
    title = "The slowest determinant and rank on 12 strands; the allowance"
    yield Row(title, max(times), 60_000, "ms", 1)

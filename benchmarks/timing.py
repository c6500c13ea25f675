"""Measuring several things in turn, so that a busy moment favours none of them."""

import time
from statistics import median


def least_times(*functions, rounds=7):
    """The least time that each function takes, in ms."""
    times = [[_duration(function) for function in functions] for _ in range(rounds)]
    return [min(column) for column in zip(*times, strict=True)]


def medians(*measures, rounds, warm_up=0):
    """The median of what each function returns, after some rounds that are not counted."""
    results = [[measure() for measure in measures] for _ in range(warm_up + rounds)]
    return [median(column) for column in zip(*results[warm_up:], strict=True)]


def _duration(function):
    start = time.perf_counter()
    function()
    return 1000 * (time.perf_counter() - start)

"""The family sweep against the plain one, on one core."""

import shlex

import numpy as np

from costas import generate, prime_power, sweep

from .baselines import every_histogram
from .timing import cost_of, timed

FIRST, LAST = 7, 277


def run(rival: str | None) -> None:
    """Time both sweeps and print their ratio. `rival` is the command of another program to time as well."""
    primes = [p for p in range(FIRST, LAST + 1) if prime_power(p) == (p, 1)]
    families = [
        np.array([each.permutation for each in generate("welch", parameters={"p": p, "c": 0})], np.int16)
        for p in primes
    ]
    every_histogram(families[0])
    sweep("welch-both", [FIRST])
    ours, rows = timed(lambda: sweep("welch-both", primes, threads=1), repeats=2)
    plain, maxima = timed(lambda: list(map(every_histogram, families)))
    assert maxima == [row["max"] for row in rows], "the sweep and the baseline disagree"
    print(f"welch-both, {FIRST}..{LAST}: {ours:.2f} s; plain {plain:.1f} s, ratio {plain / ours:.1f}")
    if rival:
        other = cost_of([*shlex.split(rival), str(FIRST), str(LAST)]).seconds
        print(f"  rival {other:.1f} s, ratio {other / ours:.1f}")

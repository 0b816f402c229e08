"""What a search will cost, from timed random probes of its tree (Knuth's estimator)."""

import random
import time
from itertools import islice

from .tree import Choices, Tree

SLICES_PER_PROBE = 3
YEAR = 365.25 * 86400


def estimate_cpu_seconds(tree: Tree, probes: int = 24) -> float:
    """Return the expected time on one core of this machine. A few dozen probes get within a factor of 2."""
    chance = random.Random(tree.order)
    roots = tree.branches(())
    next(tree.explore((roots[0],)))  # Compile before timing.
    rounds = -(-probes // len(roots))
    total, depth = 0.0, 0
    for row in roots * rounds:
        seconds, depth = _probe(tree, (row,), chance, depth - 1)
        total += seconds
    return total / rounds


def _probe(tree: Tree, path: Choices, chance: random.Random, least_depth: int) -> tuple[float, int]:
    """Walk down at random until a subtree is small enough to search. Return its time, scaled up, and its depth."""
    weight = 1
    while True:
        start = time.thread_time()
        if len(path) >= least_depth and len(list(islice(tree.explore(path), SLICES_PER_PROBE + 1))) <= SLICES_PER_PROBE:
            return weight * (time.thread_time() - start), len(path)
        rows = tree.branches(path)
        if not rows:
            return 0, len(path)
        weight, path = weight * len(rows), (*path, chance.choice(rows))


def in_words(seconds: float) -> str:
    """Return a duration to two figures, in the largest unit that fits."""
    units = (("years", YEAR), ("days", 86400), ("hours", 3600), ("minutes", 60))
    unit, length = next((each for each in units if seconds >= 2 * each[1]), ("seconds", 1))
    return f"{float(f'{seconds / length:.2g}'):,.10g} {unit}"

"""What a search will cost, from timed random probes of its tree (Knuth's estimator)."""

import random
import time
from itertools import islice

from .tree import Path, Tree

SLICES_PER_PROBE = 3


def estimate_cpu_seconds(tree: Tree, probes: int = 24) -> float:
    """Return the expected time on one core of this machine. A few dozen probes get within a factor of 2."""
    chance = random.Random(tree.order)
    roots = tree.branches(())
    next(tree.explore((roots[0],)))  # Compile before timing.
    rounds = -(-probes // len(roots))
    return sum(_probe(tree, (row,), chance) for row in roots for _ in range(rounds)) / rounds


def _probe(tree: Tree, path: Path, chance: random.Random) -> float:
    """Walk down at random until a subtree is small enough to search, and scale up its time."""
    weight = 1
    while True:
        start = time.thread_time()
        if sum(1 for _ in islice(tree.explore(path), SLICES_PER_PROBE + 1)) <= SLICES_PER_PROBE:
            return weight * (time.thread_time() - start)
        rows = tree.branches(path)
        weight, path = weight * len(rows), (*path, chance.choice(rows))


def in_words(seconds: float) -> str:
    """Return a duration to two figures, in the largest unit that fits."""
    units = (("years", 365.25 * 86400), ("days", 86400), ("hours", 3600), ("minutes", 60))
    unit, length = next((each for each in units if seconds >= 2 * each[1]), ("seconds", 1))
    return f"{float(f'{seconds / length:.2g}'):,.10g} {unit}"

"""What a search will cost, from timing an even sample of its subtrees.

The sample is carried down the tree one level at a time. All its nodes are expanded, and it is thinned back to
size, while a running product counts how many nodes each one stands for. This is Knuth's estimator with a
population in place of single probes (Rubinstein's stochastic enumeration), which varies far less.
"""

import math
import random
import time

from .tree import Choices, Tree

YEAR = 365.25 * 86400

PROBES = 300
SECONDS_PER_PROBE = 0.008
"""The descent stops where subtrees take less than this. Much smaller ones would leave the vector lanes half empty."""

PILOTS = 6
"""How many subtrees are tried at each level, to tell whether they are small enough."""


def estimate_cpu_seconds(tree: Tree, probes: int = PROBES) -> float:
    """Return the time that a whole search would take on one core of this machine.

    Args:
        tree: What is to be searched.
        probes: How many subtrees to time. The default takes a second or so, and is usually within 10%.
    """
    chance = random.Random(tree.order)
    next(tree.explore((tree.branches(())[0],)))  # Compile before timing.
    sample: list[Choices] = [()]
    weight, allowance = 1.0, PILOTS * SECONDS_PER_PROBE
    for depth in range(1, tree.order):
        children = [(*path, row) for path in sample for row in tree.branches(path)]
        if not children:
            break
        sample = _thinned(children, probes, chance)
        weight *= len(children) / len(sample)
        if depth >= tree.shard_depth and _seconds(tree, _thinned(sample, PILOTS, chance), allowance) < allowance:
            break
    return weight * _seconds(tree, sample, math.inf)


def _thinned(paths: list[Choices], size: int, chance: random.Random) -> list[Choices]:
    """Keep one random path from each of `size` equal stretches of the list, or all of them if there are no more."""
    if len(paths) <= size:
        return paths
    return [paths[int((part + chance.random()) * len(paths) / size)] for part in range(size)]


def _seconds(tree: Tree, paths: list[Choices], allowance: float) -> float:
    """Return the time that it takes to search below some nodes, but give up once it passes the allowance.

    To set a node up is not counted, since a real search does that only once for each shard.
    """
    seconds = 0.0
    for path in paths:
        slices = tree.explore(path)
        start = time.thread_time()
        for _ in slices:
            if seconds + time.thread_time() - start > allowance:
                return math.inf
        seconds += time.thread_time() - start
    return seconds


def in_words(seconds: float) -> str:
    """Return a duration to two figures, in the largest unit that fits."""
    units = (("years", YEAR), ("days", 86400), ("hours", 3600), ("minutes", 60))
    unit, length = next((each for each in units if seconds >= 2 * each[1]), ("seconds", 1))
    return f"{float(f'{seconds / length:.2g}'):,.10g} {unit}"

"""The cross-correlation at the origin and along the two axes, and a member's own sidelobes.

The shift (0, v) lines up a dot in each column x where g(x) − f(x) = v. So the greatest value on the vertical axis is
the count of the most common difference. The horizontal axis is the vertical axis of the inverse permutations.
"""

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..arrays.shapes import Integers
from ..runtime.executor import stop_if_abandoned
from ..runtime.jit import lean_kernel
from .pairs import SLICE_SIZE, Pairs, Peak, Rows

Counts = NDArray[np.int16]
"""Room to count the differences of two permutations of order n. The difference d is counted at n + d."""


def axis_peaks(pairs: Pairs) -> tuple[Peak, Peak, Peak]:
    """Return the peaks at the origin, on the horizontal axis and on the vertical axis. The first pair wins ties."""
    origin, vertical = _vertical_peaks(pairs)
    _, turned = _vertical_peaks(Pairs(_inverses(pairs.firsts), _inverses(pairs.seconds), pairs.skipped))
    return origin, turned._replace(u=turned.v, v=0), vertical


def greatest_sidelobe(members: Rows) -> int:
    """Return the most times that any member holds one vector, which is its autocorrelation's peak off the origin."""
    order = members.shape[1]
    greatest, step = 0, max(1, SLICE_SIZE // order**2)
    for begin in range(0, len(members), step):
        greatest = max(greatest, _most_repeats(members[begin : begin + step], np.zeros(2 * order, np.int16)))
        stop_if_abandoned()
    return greatest


def sidelobe_peak(members: Rows) -> Peak:
    """Return `greatest_sidelobe` with a member and a shift that reach it. The members' order must be at least 2."""
    member = max(range(len(members)), key=lambda index: greatest_sidelobe(members[index : index + 1]))
    f, order = members[member], members.shape[1]
    counts = (np.bincount(f[u:] - f[:-u] + order) for u in range(1, order))
    return max(Peak(int(each.max()), member, member, u, int(each.argmax()) - order) for u, each in enumerate(counts, 1))


def _inverses(members: Rows) -> Rows:
    inverses = np.empty_like(members)
    np.put_along_axis(inverses, members, np.arange(members.shape[1], dtype=np.int16), axis=1)
    return inverses


def _vertical_peaks(pairs: Pairs) -> tuple[Peak, Peak]:
    """Return the peaks at the origin and on the vertical axis."""
    order, step = pairs.seconds.shape[1], pairs.firsts_per_call
    best, counts = np.zeros((2, 3), np.int64), np.zeros(2 * order, np.int16)
    for begin in range(0, len(pairs.firsts), step):
        _raise_peaks(*pairs, begin, min(begin + step, len(pairs.firsts)), counts, best)
        stop_if_abandoned()
    origin, vertical = (Peak(*each) for each in best.tolist())
    if vertical.value:
        differences = pairs.seconds[vertical.second] - pairs.firsts[vertical.first]
        vertical = vertical._replace(v=int(np.bincount(differences[differences != 0] + order).argmax()) - order)
    return origin, vertical


@lean_kernel
def _raise_peaks(
    firsts: Rows, seconds: Rows, skipped: Integers, begin: int, end: int, counts: Counts, best: Integers
) -> None:
    """Update `best` by the pairs of `firsts[begin:end]`. Its rows hold a value and a pair, for v = 0 and for v ≠ 0."""
    n = seconds.shape[1]
    for first in range(begin, end):
        for second in range(skipped[first], len(seconds)):
            for x in range(n):
                counts[at(n + seconds[at(second), at(x)] - firsts[at(first), at(x)])] += 1
            at_origin, elsewhere = counts[n], np.int16(0)
            counts[n] = 0
            for place in range(2 * n):
                elsewhere = counts[at(place)] if counts[at(place)] > elsewhere else elsewhere
                counts[at(place)] = 0
            if at_origin > best[0, 0]:
                best[0, 0], best[0, 1], best[0, 2] = at_origin, first, second
            if elsewhere > best[1, 0]:
                best[1, 0], best[1, 1], best[1, 2] = elsewhere, first, second


@lean_kernel
def _most_repeats(members: Rows, counts: Counts) -> int:
    n, most = members.shape[1], np.int16(0)
    for member in range(len(members)):
        for width in range(1, n):
            for x in range(n - width):
                counts[at(n + members[at(member), at(x + width)] - members[at(member), at(x)])] += 1
            for place in range(2 * n):
                most = counts[at(place)] if counts[at(place)] > most else most
                counts[at(place)] = 0
    return int(most)

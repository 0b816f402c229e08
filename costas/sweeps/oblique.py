"""The greatest cross-correlation at oblique shifts, for any family. This file drives the kernels in votes.py."""

from functools import cache
from itertools import product
from math import comb

import numpy as np

from ..runtime.executor import stop_if_abandoned
from .pairs import Pairs, Peak, Rows
from .votes import BALLOTS_TO_COUNT, STROKE, advance_cursors, find_better_shift

LEAST_VOTES = 4
"""Asking for fewer votes allows a wider spacing, but sends more shifts to be counted exactly."""

REINDEXING_COST = 4
"""Indexing a block takes about as long as measuring this many members against it."""

BLOCK_KEYS = 350_000
"""How many keys a block should have. A larger block shares each look-up more widely, but outgrows the cache."""

FEWEST_IN_BLOCK, MOST_IN_BLOCK = 8, 16

EARLY_MEMBERS = 8
"""So many members are measured before all the others."""

_FULL_COUNTER = np.iinfo(np.uint8).max
_NO_KEYS = np.zeros(0, np.uint32)


def block_size(order: int, peak: int) -> int:
    """Return how many members to index together."""
    wanted = max(FEWEST_IN_BLOCK, 2 * _widest_spacing(peak) * BLOCK_KEYS // order**2)
    return max(1, min(wanted, MOST_IN_BLOCK, 2**26 // order**2))  # The last limit bounds the memory and the keys.


def early_peak(members: Rows) -> Peak:
    """Return the oblique peak among a few members. The higher the peak to beat, the less every other pair costs.

    Members that correlate highly tend to repeat their own vectors too, so those that repeat the most steps are taken.
    """
    steps = np.sort(np.diff(members), axis=1)
    repeats = (steps[:, 1:] == steps[:, :-1]).sum(axis=1)
    chosen = np.sort(np.argsort(-repeats, kind="stable")[:EARLY_MEMBERS])
    if len(chosen) < 2:
        return Peak()
    pairs = Pairs(members[chosen[:-1]], members[chosen], np.arange(1, len(chosen)))
    peak = _lone_hit(pairs)
    peak = max(peak, oblique_peak(pairs, peak.value))
    return peak._replace(first=int(chosen[peak.first]), second=int(chosen[peak.second])) if peak.value else peak


def oblique_peak(pairs: Pairs, to_beat: int) -> Peak:
    """Return the peak over the shifts (u, v) with u ≠ 0 and v ≠ 0 if it is above `to_beat`, or else a peak of 0."""
    if not len(pairs.firsts):
        return Peak()
    peak, begin = Peak(to_beat), int(pairs.skipped[0])
    while begin < len(pairs.seconds):
        end = begin + block_size(pairs.seconds.shape[1], peak.value)
        peak, begin = _raised(peak, pairs, begin, end), end
    return peak if peak.value > to_beat else Peak()


def _lone_hit(pairs: Pairs) -> Peak:
    """Return any oblique shift of the first pair that has a hit. Voting would miss a shift with only one."""
    second = int(pairs.skipped[0])
    f, g = pairs.firsts[0].tolist(), pairs.seconds[second].tolist()
    for i, j in product(range(min(3, len(f))), repeat=2):
        if (u := j - i) and (v := g[j] - f[i]):
            return Peak(sum(0 <= x + u < len(g) and g[x + u] == y + v for x, y in enumerate(f)), 0, second, u, v)
    return Peak()


def _raised(peak: Peak, pairs: Pairs, begin: int, end: int) -> Peak:
    """Return the peak, or a better one from the pairs whose second member is in `pairs.seconds[begin:end]`."""
    firsts, block, skipped = in_block = pairs.with_seconds(begin, end)
    index, first = _Index(block, 0, _widest_spacing(peak.value)), 0
    while first < len(firsts):
        index.drop_before(int(skipped[first]))
        alike = int(skipped.searchsorted(index.dropped, "right"))  # Up to here, the firsts skip the same members.
        stop = min(alike, first + in_block.firsts_per_call)
        if better := index.better_shift(firsts[:stop], first, peak.value):
            peak, first = better._replace(second=begin + better.second), better.first
            spacing = _widest_spacing(peak.value)
            saving = (len(firsts) - first) * (1 - index.spacing / spacing)
            if saving > REINDEXING_COST or spacing >= 2 * index.spacing:
                index = _Index(block, index.dropped, spacing)
        else:
            first = stop
        stop_if_abandoned()
    return peak


def _widest_spacing(peak: int) -> int:
    """Return the widest spacing at which a shift that beats the peak is still sure of LEAST_VOTES, or else 1."""
    spacing = max(1, peak + 1 - LEAST_VOTES)
    return spacing + (_sure_votes(peak, spacing + 1) >= LEAST_VOTES)


@cache
def _sure_votes(peak: int, spacing: int) -> int:
    """Return the fewest pairs that share a class, when peak + 1 dots are spread over `spacing` classes."""
    each, extra = divmod(peak + 1, spacing)
    return spacing * comb(each, 2) + extra * each


class _Index:
    """The vectors of `block[dropped:]` whose widths are multiples of the spacing, and a table for their votes."""

    def __init__(self, block: Rows, dropped: int, spacing: int) -> None:
        self.block, self.dropped, self.spacing = block, dropped, spacing
        order = block.shape[1]
        sizes = np.zeros(2 * order * ((order - 1) // spacing), np.uint32)
        advance_cursors(block, dropped, len(block), spacing, sizes, _NO_KEYS)
        begins = np.cumsum(sizes, dtype=np.uint32) - sizes
        ends, keys = begins.copy(), np.empty(int(sizes.sum()) + STROKE, np.uint32)
        advance_cursors(block, dropped, len(block), spacing, ends, keys)
        self._buckets = begins, ends, keys
        self._keys_per_member = len(keys) // (len(block) - dropped)
        self._ballots = np.empty(BALLOTS_TO_COUNT + int(sizes.max(initial=0)) + STROKE, np.uint32)
        self._votes, self._found = np.empty(self._counters(), np.uint8), np.zeros(5, np.int64)

    def drop_before(self, member: int) -> None:
        """Take the members before this one out of the index."""
        if member > self.dropped:
            advance_cursors(self.block, self.dropped, member, self.spacing, self._buckets[0], _NO_KEYS)
            self.dropped = member

    def better_shift(self, firsts: Rows, begin: int, to_beat: int) -> Peak | None:
        """Return the first value above `to_beat` that one of `firsts[begin:]` reaches with a member, or None."""
        enough, self._found[:2] = min(_sure_votes(to_beat, self.spacing), _FULL_COUNTER), (to_beat, begin)
        room = self._ballots, self._votes[: self._counters()]
        beaten = find_better_shift(firsts, self.block, self.spacing, self._buckets, *room, enough, self._found)
        return Peak(*self._found.tolist()) if beaten else None

    def _counters(self) -> int:
        """Return a power of two near the number of keys left. Then few shifts get enough votes by sharing a counter."""
        return 1 << (3 * self._keys_per_member * (len(self.block) - self.dropped) // 4).bit_length()

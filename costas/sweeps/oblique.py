"""The greatest cross-correlation at oblique shifts, for any family. This file drives the kernels in votes.py."""

from itertools import product
from math import comb

import numpy as np

from ..runtime.executor import stop_if_abandoned
from .pairs import Pairs, Record, Rows
from .votes import advance_cursors, find_better_shift

LEAST_VOTES = 4
"""Asking for fewer votes allows a wider spacing, but sends more shifts to be counted exactly."""

REINDEXING_COST = 4
"""Indexing a block takes about as long as measuring this many members against it."""

BLOCK_KEYS = 350_000
"""How many keys a block should have. A larger block shares each look-up more widely, but outgrows the cache."""

FEWEST_IN_BLOCK, MOST_IN_BLOCK = 32, 128

_FULL_COUNTER = np.iinfo(np.uint8).max
_NO_KEYS = np.zeros(0, np.uint32)


def block_size(order: int, record: int) -> int:
    """Return how many members to index together."""
    wanted = max(FEWEST_IN_BLOCK, 2 * _widest_spacing(record) * BLOCK_KEYS // order**2)
    return max(1, min(wanted, MOST_IN_BLOCK, 2**26 // order**2))  # The last limit bounds the memory and the keys.


def oblique_record(pairs: Pairs) -> Record:
    """Return the record over the shifts (u, v) with u ≠ 0 and v ≠ 0."""
    if not len(pairs.firsts):
        return Record()
    # The lower the record, the more a pair costs. So a few pairs go first, to set one.
    begin, order = int(pairs.skipped[0]), pairs.seconds.shape[1]
    sample = pairs._replace(firsts=pairs.firsts[:2], skipped=pairs.skipped[:2])
    record = _raised(_lone_hit(pairs), sample, begin, begin + min(block_size(order, 0), 4))
    while begin < len(pairs.seconds):
        end = begin + block_size(order, record.value)
        record, begin = _raised(record, pairs, begin, end), end
    return record


def _lone_hit(pairs: Pairs) -> Record:
    """Return any oblique shift of the first pair that has a hit. Voting would miss a shift with only one."""
    second = int(pairs.skipped[0])
    f, g = pairs.firsts[0].tolist(), pairs.seconds[second].tolist()
    for i, j in product(range(min(3, len(f))), repeat=2):
        if (u := j - i) and (v := g[j] - f[i]):
            return Record(sum(0 <= x + u < len(g) and g[x + u] == y + v for x, y in enumerate(f)), 0, second, u, v)
    return Record()


def _raised(record: Record, pairs: Pairs, begin: int, end: int) -> Record:
    """Return the record, or a better one from the pairs whose second member is in `pairs.seconds[begin:end]`."""
    firsts, block, skipped = pairs.with_seconds(begin, end)
    index = _Index(block, 0, _widest_spacing(record.value))
    for first, f in enumerate(firsts):
        index.drop_before(int(skipped[first]))
        while better := index.better_shift(f, record.value):
            value, member, u, v = better
            record, spacing = Record(value, first, begin + member, u, v), _widest_spacing(value)
            saving = (len(firsts) - first) * (1 - index.spacing / spacing)
            if saving > REINDEXING_COST or spacing >= 2 * index.spacing:
                index = _Index(block, index.dropped, spacing)
        stop_if_abandoned()
    return record


def _widest_spacing(record: int) -> int:
    """Return the widest spacing at which a shift that beats the record is still sure of LEAST_VOTES, or else 1."""
    spacing = max(1, record + 1 - LEAST_VOTES)
    return spacing + (_sure_votes(record, spacing + 1) >= LEAST_VOTES)


def _sure_votes(record: int, spacing: int) -> int:
    """Return the fewest pairs that share a class, when record + 1 dots are spread over `spacing` classes."""
    each, extra = divmod(record + 1, spacing)
    return spacing * comb(each, 2) + extra * each


class _Index:
    """The vectors of `block[dropped:]` whose widths are multiples of the spacing, and a table for their votes."""

    def __init__(self, block: Rows, dropped: int, spacing: int) -> None:
        self.block, self.dropped, self.spacing = block, dropped, spacing
        order = block.shape[1]
        sizes = np.zeros(2 * order * ((order - 1) // spacing), np.uint32)
        advance_cursors(block, dropped, len(block), spacing, sizes, _NO_KEYS)
        begins = np.cumsum(sizes, dtype=np.uint32) - sizes
        ends, keys = begins.copy(), np.empty(sizes.sum(), np.uint32)
        advance_cursors(block, dropped, len(block), spacing, ends, keys)
        self._buckets = begins, ends, keys
        self._keys_per_member = len(keys) // (len(block) - dropped)
        self._votes, self._found = np.empty(self._counters(), np.uint8), np.zeros(5, np.int64)

    def drop_before(self, member: int) -> None:
        """Take the members before this one out of the index."""
        if member > self.dropped:
            advance_cursors(self.block, self.dropped, member, self.spacing, self._buckets[0], _NO_KEYS)
            self.dropped = member

    def better_shift(self, f: Rows, record: int) -> list[int] | None:
        """Return a value above the record that `f` reaches with a member, that member, u and v. Or return None."""
        enough, self._found[0] = min(_sure_votes(record, self.spacing), _FULL_COUNTER), record
        votes = self._votes[: self._counters()]
        if find_better_shift(f, self.block, self.spacing, self._buckets, votes, enough, self._found):
            return list(self._found[:4].tolist())
        return None

    def _counters(self) -> int:
        """Return a power of two near the number of keys left. Then few shifts get enough votes by sharing a counter."""
        return 1 << (3 * self._keys_per_member * (len(self.block) - self.dropped) // 4).bit_length()

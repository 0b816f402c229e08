"""The family sweep's kernels: the greatest cross-correlation in each region, over many pairs.

    records[region] = value, first member, second member, u, v

The two axes take linear time. For the oblique shifts, nearly every pair sets no record and only has to
be shown not to. Cut g into a few vertical strips. A shift that beats the record lines up so many dots
that, by the pigeonhole principle, a known number of pairs of them share a strip, and each such pair is
a vector that f has too. So each vector within a strip is looked up in f and votes for its shift, and
only a shift with enough votes is counted exactly. With k strips that is n²/2k steps in place of n².

A dot (x, y) has the key 2nx + y, so that a vector or a shift is a difference of keys. Votes are hashed,
which can only add to them. `starts[vector]` holds the key at which the vector first starts in f, above
two flags, and `following[vector's width, x]` chains any further starts. The keys of g are dealt out
one from each strip in turn, so the pairs of one width, in all k strips, are one long loop over keys that
lie k·width places apart.
"""

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..arrays.shapes import Integers
from ..runtime.jit import kernel

ORIGIN, HORIZONTAL, VERTICAL, OBLIQUE = range(4)
PRESENT, REPEATED = 1, 2
LEAST_VOTES = 4
"""Asking for fewer allows narrower strips, but sends more shifts to be counted exactly."""

Words = NDArray[np.int32]
Rows = NDArray[np.int16]


@kernel
def _strips(record: int) -> tuple[int, int]:
    """Return the most strips of use, and the votes that a shift with more than `record` hits must get."""
    most, votes = 1, max(1, record * (record + 1) // 2)
    for strips in range(2, record):
        each, extra = divmod(record + 1, strips)
        pairs = strips * each * (each - 1) // 2 + extra * each
        if pairs >= LEAST_VOTES:
            most, votes = strips, pairs
    return most, min(votes, 255)


@kernel
def _deal(rows: Rows, strips: int, keys: Words) -> None:
    n, x = len(rows), 0
    for strip in range(strips):
        for place in range(strip, n, strips):
            keys[at(place)] = 2 * n * x + rows[at(x)]
            x += 1


@kernel
def _index_vectors(keys: Integers, width: int) -> tuple[Words, Words]:
    n = len(keys)
    starts, following = np.zeros(2 * n * (width + 1), np.int32), np.full((width, n), -1, np.int32)
    for gap in range(1, width):
        for x in range(n - gap - 1, -1, -1):
            vector = keys[x + gap] - keys[x]
            later = starts[vector]
            if later & PRESENT:
                following[gap, x] = (later >> 2) // (2 * n)
            starts[vector] = keys[x] << 2 | PRESENT | (REPEATED if later & PRESENT else 0)
    return starts, following


@kernel
def _count_shift(members: Rows, first: int, second: int, u: int, v: int, records: Integers) -> None:
    if u and v:
        hits, rise = np.int16(0), np.int16(v)  # Numba would widen every sum, and fit fewer in a vector.
        for i in range(max(-u, 0), members.shape[1] - max(u, 0)):
            hits = np.int16(hits + (np.int16(members[at(second), at(i + u)] - members[at(first), at(i)]) == rise))
        if hits > records[OBLIQUE, 0]:
            records[OBLIQUE] = np.int64(hits), first, second, u, v


@kernel
def _count_axes(members: Rows, first: int, second: int, columns: Integers, counts: Integers, records: Integers) -> None:
    n = members.shape[1]
    counts[:] = 0
    for x in range(n):
        row = members[at(second), at(x)]
        counts[0, at(n + x - columns[at(row - 1)])] += 1
        counts[1, at(n + row - members[at(first), at(x)])] += 1
    if counts[0, n] > records[ORIGIN, 0]:
        records[ORIGIN] = counts[0, n], first, second, 0, 0
    for shift in range(1 - n, n):
        if shift and counts[0, at(n + shift)] > records[HORIZONTAL, 0]:
            records[HORIZONTAL] = counts[0, n + shift], first, second, shift, 0
        if shift and counts[1, at(n + shift)] > records[VERTICAL, 0]:
            records[VERTICAL] = counts[1, n + shift], first, second, 0, shift


@kernel
def _look_up(keys: Words, apart: int, starts: Words, ballots: Words) -> tuple[int, int]:
    """Cast a ballot for each vector that f has, between keys so far apart. Return how many, and the flags met."""
    cast = flags = 0
    for place in range(len(keys) - apart):
        key = keys[at(place)]
        entry = starts[at(keys[at(place + apart)] - key)]
        ballots[at(cast)] = key - (entry >> 2)
        cast += entry & PRESENT
        flags |= entry
    return cast, flags


@kernel
def _tally(ballots: Words, cast: int, votes: NDArray[np.uint8], enough: int) -> int:
    """Count ballots. Put the shifts that have enough votes at the front, and return how many they are."""
    mask, elected = len(votes) - 1, 0
    for index in range(cast):
        shift = ballots[at(index)]
        slot = at(shift & mask)
        tally = votes[slot] + 1
        if tally < enough:
            votes[slot] = tally
        else:
            ballots[at(elected)] = shift
            elected += 1
    return elected


@kernel
def sweep_pairs(members: Rows, first: int, begin: int, end: int, records: Integers) -> None:
    """Raise the records by the pairs of members[first] with each of members[begin:end]."""
    n = members.shape[1]
    own_keys, columns = 2 * n * np.arange(n) + members[first], np.argsort(members[first])
    starts, following = _index_vectors(own_keys, -(-n // _strips(records[OBLIQUE, 0])[0]))
    votes = np.zeros(1 << int(np.log2(n * n + 64)) - 1, np.uint8)
    counts, keys, ballots = np.zeros((2, 2 * n), np.int64), np.empty(n, np.int32), np.empty(n * n, np.int32)
    for second in range(begin, end):
        _count_axes(members, first, second, columns, counts, records)
        for x in range(1, min(n, 3) if not records[OBLIQUE, 0] else 0):  # A lone hit casts no vote: find one.
            _count_shift(members, first, second, x, members[second, x] - members[first, 0], records)
            _count_shift(members, first, second, -x, members[second, 0] - members[first, x], records)
        strips, enough = _strips(records[OBLIQUE, 0])
        _deal(members[second], strips, keys)
        votes[:] = 0
        for apart in range(strips, n, strips):
            cast, flags = _look_up(keys, apart, starts, ballots)
            for place in range(n - apart if flags & REPEATED else 0):
                entry = starts[at(keys[at(place + apart)] - keys[at(place)])]
                start = following[at(apart // strips), at((entry >> 2) // (2 * n))] if entry & REPEATED else -1
                while start >= 0:
                    ballots[at(cast)] = keys[at(place)] - own_keys[at(start)]
                    cast, start = cast + 1, following[at(apart // strips), at(start)]
            for index in range(_tally(ballots, cast, votes, enough)):
                u = (ballots[index] + n) // (2 * n)
                _count_shift(members, first, second, u, ballots[index] - 2 * n * u, records)

"""The family sweep's kernels: the greatest cross-correlation in each region, over many pairs.

    records[region] = value, first member, second member, u, v

The two axes take linear time. For the oblique shifts, nearly every pair sets no record and only has to
be shown not to. Cut g into a few vertical strips. A shift that beats the record lines up so many dots
that, by the pigeonhole principle, a known number of pairs of them share a strip, and each such pair is
a vector that f has too. So each vector within a strip is looked up in f and votes for its shift, and
only a shift with enough votes is counted exactly. With k strips that is n²/2k steps in place of n².

A dot (x, y) has the key 2nx + y, so that a vector or a shift is a difference of keys. Votes are hashed,
which can only add to them. `starts[vector]` holds the key at which the vector first starts in f, above
two flags, and `following[vector's width, x]` chains any further starts. A ballot is a shift above the
same two bits. A vector that f lacks casts a void one, each for a different shift: that is quicker than
a branch, or than waiting on one counter.
"""

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..jit import kernel

ORIGIN, HORIZONTAL, VERTICAL, OBLIQUE = range(4)
PRESENT, REPEATED = 1, 2
BALLOT_BOX = 1024
LEAST_VOTES = 7
"""Four dots in one strip cast six votes, and that is common: ask for more."""

Table = NDArray[np.int64]
Words = NDArray[np.int32]


@kernel
def _strips(record: int, n: int) -> tuple[int, int]:
    """Return the narrowest useful strip, and the votes that a shift with more than `record` hits must get."""
    width, votes = n, max(1, record * (record + 1) // 2)
    for strips in range(2, record):
        each, extra = divmod(record + 1, strips)
        pairs = strips * each * (each - 1) // 2 + extra * each
        if pairs >= LEAST_VOTES:
            width, votes = -(-n // strips), pairs
    return width, min(votes, 255)


@kernel
def _index_vectors(keys: Table, width: int) -> tuple[Words, Words]:
    n = len(keys)
    starts, following = np.empty(2 * n * (width + 1), np.int32), np.full((width, n), -1, np.int32)
    for vector in range(len(starts)):
        starts[vector] = vector << 2
    for gap in range(1, width):
        for x in range(n - gap - 1, -1, -1):
            vector = keys[x + gap] - keys[x]
            later = starts[vector]
            if later & PRESENT:
                following[gap, x] = (later >> 2) // (2 * n)
            starts[vector] = keys[x] << 2 | PRESENT | (REPEATED if later & PRESENT else 0)
    return starts, following


@kernel
def _count_shift(members: Table, first: int, second: int, u: int, v: int, records: Table) -> None:
    if u and v:
        hits = 0
        for i in range(max(-u, 0), members.shape[1] - max(u, 0)):
            hits += members[at(second), at(i + u)] - members[at(first), at(i)] == v
        if hits > records[OBLIQUE, 0]:
            records[OBLIQUE] = hits, first, second, u, v


@kernel
def _count_axes(members: Table, first: int, second: int, columns: Table, counts: Table, records: Table) -> None:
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
def _look_up(keys: Words, x: int, count: int, starts: Words, ballots: Words, cast: int) -> int:
    """Add a ballot for the vector from dot x to each of the next `count` dots. Return the flags met."""
    key, flags = keys[at(x)], 0
    for index in range(count):
        entry = starts[at(keys[at(x + 1 + index)] - key)]
        ballots[at(cast + index)] = (key << 2 | PRESENT | REPEATED) - entry
        flags |= entry
    return flags


@kernel
def _tally(ballots: Words, cast: int, votes: NDArray[np.uint8], enough: int) -> int:
    """Count ballots. Put the shifts that have enough votes at the front, and return how many they are."""
    mask, elected = len(votes) - 1, 0
    for index in range(cast):
        ballot = ballots[at(index)]
        slot = at(ballot >> 2 & mask)
        tally = votes[slot] + (~ballot & PRESENT)
        if tally < enough:
            votes[slot] = tally
        else:
            ballots[at(elected)] = ballot >> 2
            elected += 1
    return elected


@kernel
def sweep_pairs(members: Table, first: int, begin: int, end: int, records: Table) -> None:
    """Raise the records by the pairs of members[first] with each of members[begin:end]."""
    n = members.shape[1]
    ramp, columns = 2 * n * np.arange(n), np.argsort(members[first])
    own_keys, keys = ramp + members[first], np.empty(n, np.int32)
    starts, following = _index_vectors(own_keys, _strips(records[OBLIQUE, 0], n)[0])
    votes = np.zeros(1 << int(np.log2(n * n + 64)) - 1, np.uint8)
    counts, ballots = np.zeros((2, 2 * n), np.int64), np.empty(BALLOT_BOX + n * n, np.int32)
    for second in range(begin, end):
        _count_axes(members, first, second, columns, counts, records)
        for x in range(1, min(n, 3) if not records[OBLIQUE, 0] else 0):  # A lone hit casts no vote: find one.
            _count_shift(members, first, second, x, members[second, x] - members[first, 0], records)
            _count_shift(members, first, second, -x, members[second, 0] - members[first, x], records)
        width, enough = _strips(records[OBLIQUE, 0], n)
        votes[:] = 0
        for x in range(n):
            keys[x] = ramp[x] + members[second, x]
        cast = stop = 0
        for x in range(n):
            stop = min(n, x + width) if x == stop else stop
            flags = _look_up(keys, x, stop - x - 1, starts, ballots, cast)
            cast += stop - x - 1
            for gap in range(1, stop - x if flags & REPEATED else 0):
                entry = starts[at(keys[at(x + gap)] - keys[at(x)])]
                start = following[at(gap), at((entry >> 2) // (2 * n))] if entry & REPEATED else -1
                while start >= 0:
                    ballots[at(cast)] = keys[at(x)] - own_keys[at(start)] << 2
                    cast, start = cast + 1, following[at(gap), at(start)]
            if cast >= BALLOT_BOX or x == n - 1:
                for index in range(_tally(ballots, cast, votes, enough)):
                    u = (ballots[index] + n) // (2 * n)
                    _count_shift(members, first, second, u, ballots[index] - 2 * n * u, records)
                cast = 0

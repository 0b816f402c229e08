"""The kernels that look for an oblique shift that beats a record.

Nearly every pair (f, g) sets no record, and only has to be shown not to. Sort the columns into k classes by their
remainder modulo k, the spacing. If a shift lines up more dots than the record, then by the pigeonhole principle a
known number of pairs of those dots share a class. Each such pair is a vector whose width is a multiple of k, and
which f and g both hold. So every common vector of such a width votes for the shift that lines it up, and only a
shift with enough votes is counted exactly. That takes about n²/5k votes, where counting every shift takes n² steps.

The vectors of a whole block of members g are indexed together, so one look-up finds all the g that hold a vector of f:

    the bucket of a vector    2n·(width/k − 1) + n + height
    keys[begins[b]:ends[b]]   the dots at which the vector of bucket b starts, member after member
    the key of a dot          (member·n + column)·n + row

A vote goes to the difference of two keys, modulo the size of the table of votes. Different shifts can therefore share
a counter, which can only add to their votes.
"""

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..arrays.shapes import Integers
from ..runtime.jit import lean_kernel
from .pairs import Rows

Words = NDArray[np.uint32]
Votes = NDArray[np.uint8]

_KEYS_IN_A_CACHE_LINE = 16


@lean_kernel
def advance_cursors(members: Rows, begin: int, end: int, spacing: int, cursors: Words, keys: Words) -> None:
    """For each vector of `members[begin:end]`, move its bucket's cursor on by one.

    Unless `keys` is empty, first write the key of the vector's starting dot at the cursor. So this one loop counts the
    buckets' sizes, fills the buckets, and drops members from their fronts.
    """
    n, filling = members.shape[1], len(keys) > 0
    for multiple in range(1, (n - 1) // spacing + 1):
        width, level = multiple * spacing, (2 * multiple - 1) * n
        for member in range(begin, end):
            for x in range(n - width):
                y = members[at(member), at(x)]
                bucket = at(level + members[at(member), at(x + width)] - y)
                if filling:
                    keys[cursors[bucket]] = (member * n + x) * n + y
                cursors[bucket] += 1


@lean_kernel
def find_better_shift(
    f: Rows,
    block: Rows,
    spacing: int,
    index: tuple[Words, Words, Words],
    votes: Votes,
    enough: int,
    found: Integers,
) -> bool:
    """Look for a member of the block and an oblique shift at which it meets `f` more than `found[0]` times.

    Stop at the first one, put its value, the member, u and v in `found[:4]`, and return True. `found[4]` is scratch.
    """
    n, mask = len(f), at(len(votes) - 1)
    begins, ends, keys = index
    for slot in range(len(votes)):
        votes[at(slot)] = 0
    for multiple in range(1, (n - 1) // spacing + 1):
        width, level = multiple * spacing, (2 * multiple - 1) * n
        # The buckets of this width will be read at random. Reading them in sequence first fills the cache faster.
        for place in range(at(begins[level - n]), at(ends[level + n - 1]), at(_KEYS_IN_A_CACHE_LINE)):
            found[4] += keys[place]
        for x in range(n - width):
            y = f[at(x)]
            bucket, own_key = at(level + f[at(x + width)] - y), at(x * n + y)
            for place in range(at(begins[bucket]), at(ends[bucket])):
                counter = (keys[place] - own_key) & mask
                if votes[counter] + 1 < enough:
                    votes[counter] += 1
                    continue
                key = np.int64(keys[place])
                member, u, v = key // (n * n), key // n % n - x, key % n - y
                if u == 0 or v == 0:
                    continue
                # The casts keep Numba from widening to 64 bits, which would fit fewer values in a vector register.
                hits, rise = np.int16(0), np.int16(v)
                for i in range(-u if u < 0 else 0, n if u < 0 else n - u):
                    hits = np.int16(hits + (np.int16(block[at(member), at(i + u)] - f[at(i)]) == rise))
                if hits > found[0]:
                    found[0], found[1], found[2], found[3] = hits, member, u, v
                    return True
    return False

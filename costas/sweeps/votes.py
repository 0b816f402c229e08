"""The kernels that look for an oblique shift that beats the peak so far.

Nearly every pair (f, g) stays below that peak, and only has to be shown to. Sort the columns into k classes by their
remainder modulo k, the spacing. If a shift lines up more dots than the peak, then by the pigeonhole principle a
known number of pairs of those dots share a class. Each such pair is a vector whose width is a multiple of k, and
which f and g both hold. So every common vector of such a width votes for the shift that lines it up, and only a
shift with enough votes is counted exactly. That takes about n²/5k votes, where counting every shift takes n² steps.

The vectors of a whole block of members g are indexed together, so one look-up finds all the g that hold a vector of f:

    the bucket of a vector    2n·(width/k − 1) + n + height
    keys[begins[b]:ends[b]]   the dots at which the vector of bucket b starts, member after member
    the key of a dot          (member·r + column)·r + row, where r = 2n + 1
    a ballot                  (member·r + n + u)·r + n + v, which is the difference of two keys, plus a constant

Buckets are short and of any length, so a loop over each would mostly wait for its end to be mispredicted. Instead the
ballots of many buckets are first written out in one list, a fixed number at a stroke, and then counted in one loop.
A ballot's counter is its remainder modulo the size of the table of votes. Different shifts can therefore share a
counter, which can only add to their votes.
"""

from typing import Any

import numpy as np
from llvmlite import ir
from numba import config, types
from numba import uint64 as at
from numba.core import cgutils
from numba.extending import intrinsic
from numpy.typing import NDArray

from ..arrays.shapes import Integers
from ..runtime.jit import lean_kernel
from .pairs import Rows

Words = NDArray[np.uint32]
Votes = NDArray[np.uint8]

Index = tuple[Words, Words, Words]
"""`begins`, `ends` and `keys`."""

STROKE = 16
"""How many ballots are written at once. The lists of keys and of ballots need that much room past their ends."""

BALLOTS_TO_COUNT = 1024
"""The ballots are counted as soon as there are this many."""


_WORDS_IN_A_CACHE_LINE = 16
_WORD = ir.IntType(32)


def _address(context: Any, builder: Any, kind: Any, words: Any, index: Any) -> Any:
    return builder.gep(context.make_array(kind)(context, builder, words).data, [index])


@intrinsic  # type: ignore[untyped-decorator]
def _write_ballots(_: Any, ballots: Any, count: Any, keys: Any, place: Any, offset: Any) -> Any:
    """Do `ballots[count : count + STROKE] = keys[place : place + STROKE] + offset`, as one vector operation."""

    def emit(context: Any, builder: Any, _: Any, values: Any) -> None:
        vector = ir.VectorType(_WORD, STROKE)
        target = builder.bitcast(_address(context, builder, ballots, *values[:2]), vector.as_pointer())
        source = builder.bitcast(_address(context, builder, keys, *values[2:4]), vector.as_pointer())
        zeros = ir.Constant(vector, None)
        offsets = builder.shuffle_vector(builder.insert_element(zeros, values[4], _WORD(0)), zeros, zeros)
        builder.store(builder.add(builder.load(source, align=4), offsets), target, align=4)

    return types.void(ballots, types.int64, keys, types.int64, types.uint32), emit


@intrinsic  # type: ignore[untyped-decorator]
def _prefetch(_: Any, words: Any, place: Any) -> Any:
    """Ask the processor to bring `words[place]` into its nearest cache, without waiting for it."""

    def emit(context: Any, builder: Any, _: Any, values: Any) -> None:
        address = builder.bitcast(_address(context, builder, words, *values), cgutils.voidptr_t)
        kind = ir.FunctionType(ir.VoidType(), [address.type, _WORD, _WORD, _WORD])
        for_reading, nearest, as_data = _WORD(0), _WORD(3), _WORD(1)
        prefetch = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        builder.call(prefetch, [address, for_reading, nearest, as_data])

    return types.void(words, types.int64), emit


if config.DISABLE_JIT:  # Python cannot call an intrinsic.

    def _write_ballots(ballots: Words, count: int, keys: Words, place: int, offset: int) -> None:
        ballots[count : count + STROKE] = keys[place : place + STROKE] + offset

    def _prefetch(words: Words, place: int) -> None:
        """Do nothing, as only speed depends on it."""


@lean_kernel
def advance_cursors(members: Rows, begin: int, end: int, spacing: int, cursors: Words, keys: Words) -> None:
    """For each vector of `members[begin:end]`, move its bucket's cursor on by one.

    Unless `keys` is empty, first write the key of the vector's starting dot at the cursor. So this one loop counts the
    buckets' sizes, fills the buckets, and drops members from their fronts.
    """
    n, filling = members.shape[1], len(keys) > 0
    radix = 2 * n + 1
    for multiple in range(1, (n - 1) // spacing + 1):
        width, level = multiple * spacing, (2 * multiple - 1) * n
        for member in range(begin, end):
            for x in range(n - width):
                y = np.int64(members[at(member), at(x)])
                bucket = at(level - y + members[at(member), at(x + width)])
                if filling:
                    keys[cursors[bucket]] = (member * radix + x) * radix + y
                cursors[bucket] += 1


@lean_kernel
def find_better_shift(
    firsts: Rows, block: Rows, spacing: int, index: Index, ballots: Words, votes: Votes, enough: int, found: Integers
) -> bool:
    """Look for a first member, one of the block, and an oblique shift at which they meet more than `found[0]` times.

    Begin with `firsts[found[1]]`. Stop at the first such shift, put its value, the two members, u and v in `found`,
    and return True.
    """
    n, mask = block.shape[1], at(len(votes) - 1)
    radix = 2 * n + 1
    begins, ends, keys = index
    for first in range(found[1], len(firsts)):
        for slot in range(len(votes)):
            votes[at(slot)] = 0
        for multiple in range(1, (n - 1) // spacing + 1):
            width, level = multiple * spacing, (2 * multiple - 1) * n
            # The buckets of this width will be read at random. Asking for them in sequence fills the cache faster.
            for place in range(at(level - n), at(level + n), at(_WORDS_IN_A_CACHE_LINE)):
                _prefetch(begins, place)
                _prefetch(ends, place)
            for place in range(at(begins[at(level - n)]), at(ends[at(level + n - 1)]), at(_WORDS_IN_A_CACHE_LINE)):
                _prefetch(keys, place)
            x = 0
            while x < n - width:
                count = 0
                while x < n - width and count < BALLOTS_TO_COUNT:
                    y = np.int64(firsts[at(first), at(x)])
                    bucket = at(level - y + firsts[at(first), at(x + width)])
                    offset = np.uint32((n - x) * radix + n - y)
                    begin = np.int64(begins[bucket])
                    size, done = ends[bucket] - begin, STROKE
                    _write_ballots(ballots, count, keys, begin, offset)
                    while done < size:
                        _write_ballots(ballots, count + done, keys, begin + done, offset)
                        done += STROKE
                    count, x = count + size, x + 1
                for place in range(count):
                    ballot = ballots[at(place)]
                    if votes[ballot & mask] + 1 < enough:
                        votes[ballot & mask] += 1
                        continue
                    upper = np.uint32(ballot // np.uint32(radix))
                    member = np.int64(upper // np.uint32(radix))
                    u, v = upper - member * radix - n, np.int64(ballot) - upper * radix - n
                    if u == 0 or v == 0:
                        continue
                    # The casts keep Numba from widening to 64 bits, which would fit fewer values in a vector register.
                    hits, rise = np.int16(0), np.int16(v)
                    for i in range(-u if u < 0 else 0, n if u < 0 else n - u):
                        hits = np.int16(
                            hits + (np.int16(block[at(member), at(i + u)] - firsts[at(first), at(i)]) == rise)
                        )
                    if hits > found[0]:
                        found[0], found[1], found[2], found[3], found[4] = hits, first, member, u, v
                        return True
    return False

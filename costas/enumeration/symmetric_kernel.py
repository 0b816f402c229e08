"""The kernels of the search for arrays that equal their transpose.

Dots go in as mirror pairs (x, y), (y, x), always in the column with the fewest open cells. The state:

    rows[x]             the row of column x's dot, from 0
    masks[depth, x]     the rows still open in column x
    gaps[31 + dx]       bit 31 + dy is set if (dx, dy) is a difference of two dots
    sums[sx]            bit sy is set if (sx, sy) is a sum of two dots
    trail[depth]        the EMPTY columns, the COLUMN being filled, and its UNTRIED rows

No difference or sum occurs twice, so the same exclusive-or both enters a dot and takes it back.
Indices are unsigned, which spares Numba's test for negative ones.
"""

from typing import NamedTuple

import numpy as np
from numba import uint64 as at
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.typing import NDArray

from ..runtime.jit import kernel

EMPTY, COLUMN, UNTRIED = range(3)

Words = NDArray[np.int64]


class State(NamedTuple):
    """The arrays that the top of this file describes."""

    rows: Words
    masks: Words
    gaps: Words
    sums: Words
    trail: Words


@kernel
def _toggle_dot(rows: Words, gaps: Words, sums: Words, others: int, x: int, y: int) -> None:
    """Enter or take back the differences and sums of a dot with the dots in the columns `others`, a bit mask."""
    sums[at(2 * x)] ^= 1 << (2 * y)
    while others:
        a = trailing_zeros(others)
        b = rows[at(a)]
        others &= others - 1
        gaps[at(31 + x - a)] ^= 1 << (31 + y - b)
        gaps[at(31 + a - x)] ^= 1 << (31 + b - y)
        sums[at(x + a)] ^= 1 << (y + b)


@kernel
def _toggle_pair(rows: Words, gaps: Words, sums: Words, others: int, x: int, y: int) -> None:
    """Enter or take back a dot and its mirror image."""
    _toggle_dot(rows, gaps, sums, others, x, y)
    if x != y:
        _toggle_dot(rows, gaps, sums, others | (1 << x), y, x)


@kernel
def _bit_count(mask: int) -> int:
    count = 0
    while mask:
        mask &= mask - 1
        count += 1
    return count


@kernel
def place(rows: Words, masks: Words, gaps: Words, sums: Words, trail: Words, depth: int, y: int) -> None:
    """Put a mirror pair in row y of the column at `depth`, and prepare the next depth."""
    n, x, empty = len(rows), trail[at(depth), COLUMN], trail[at(depth), EMPTY]
    rows[at(x)], rows[at(y)] = y, x
    _toggle_pair(rows, gaps, sums, ((1 << n) - 1) & ~empty, x, y)
    empty &= ~((1 << x) | (1 << y))
    # A cell in line with a dot along either diagonal would have a mirror image with the same vector.
    diagonals = 0 if x == y else (1 << (31 + y - x)) | (1 << (31 + x - y))
    # Go on in the column with the fewest open cells, the most central among equals. A cost below 64 means none.
    best, best_column, left = 1 << 30, 0, empty
    while left and best >= 64:
        c = trailing_zeros(left)
        left &= left - 1
        banned = (gaps[at(31 + c - x)] >> (31 - y)) | (gaps[at(31 + c - y)] >> (31 - x))
        banned |= (sums[at(c + x)] >> y) | (sums[at(c + y)] >> x)
        banned |= (diagonals >> (31 - c)) | ((1 << (x + y)) >> c)
        mask = masks[at(depth + 1), at(c)] = masks[at(depth), at(c)] & empty & ~banned
        cost = 64 * _bit_count(mask) + abs(2 * c - n + 1)
        if cost < best:
            best, best_column = cost, c
    trail[at(depth + 1), EMPTY], trail[at(depth + 1), COLUMN] = empty, best_column
    untried = masks[at(depth + 1), at(best_column)] if empty else 0
    # The sums that a cell makes with itself and with its mirror image must be new as well.
    left = untried
    while left:
        row = trailing_zeros(left)
        left &= left - 1
        used = (sums[at(2 * best_column)] >> (2 * row)) | (sums[at(best_column + row)] >> (best_column + row))
        untried ^= (used & 1) << row
    trail[at(depth + 1), UNTRIED] = untried


@kernel
def run(state: State, top: int, depth: int, steps: int) -> int:
    """Search below depth `top`, resuming at `depth`, and return the depth reached.

    It pauses after `steps`, or with a whole array in `rows`. A depth below `top` means it is over.
    """
    rows, masks, gaps, sums, trail = state
    everything = (1 << len(rows)) - 1
    for _ in range(steps):
        untried = trail[at(depth), UNTRIED]
        if untried:
            trail[at(depth), UNTRIED] = untried & (untried - 1)
            place(rows, masks, gaps, sums, trail, depth, trailing_zeros(untried))
            depth += 1
            if not trail[at(depth), EMPTY]:
                break
        else:
            depth -= 1
            if depth < top:
                break
            x = trail[at(depth), COLUMN]
            _toggle_pair(rows, gaps, sums, everything & ~trail[at(depth), EMPTY], x, rows[at(x)])
    return depth

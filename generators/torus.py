"""Where a periodic array with one added dot can be cut open into a Costas array.

The periodic dots repeat no toroidal vector, so each repeat involves the added dot, at (0, 0): the vector
from it to a dot (w, h) occurs again from some dot (x, y). Once the torus is cut, the two are still equal
if the vertical cut parts both or neither, and so does the horizontal one. Each repeat therefore rules
out whole rectangles of cuts, and a dozen or so rule out all of them nearly always.

A cut is named by where it leaves the added dot: a column and a row, from 0. The few repeats that these
kernels leave out can only rule out more, so the caller gives each remaining cut the full Costas check.
"""

import numpy as np
from numpy.typing import NDArray

from costas import kernel

Integers = NDArray[np.int64]


@kernel
def repeats(rows: Integers, height: int) -> Integers:
    """Return (w, h, x, y) for the repeats on the torus whose column k has its dot in rows[k], k ≥ 1."""
    width, count = len(rows), 0
    found = np.empty((width, 4), np.int64)
    for w in range(1, width):
        for x in range(1, width):
            end = x + w if x + w < width else x + w - width
            rise = rows[end] - rows[x]
            if end and (rise == rows[w] or rise + height == rows[w]):
                found[count, 0], found[count, 1], found[count, 2], found[count, 3] = w, rows[w], x, rows[x]
                count += 1
                break
    return found[:count]


@kernel
def _alike(cut: int, start: int, length: int, period: int) -> tuple[bool, int]:
    """Tell whether a cut treats the spans from 0 and from `start` alike, and for how many cuts that lasts."""
    other = cut + start if cut + start < period else cut + start - period
    first, second = period - length - cut, period - length - other
    lasts = min(first if first > 0 else period - cut, second if second > 0 else period - other)
    return (first > 0) == (second > 0), lasts


@kernel
def open_cuts(
    found: Integers, width: int, height: int, across: int, downs: Integers, columns: int
) -> list[tuple[int, int, int]]:
    """Return (down, column, row) for each cut that no repeat rules out, among the first `columns` columns.

    The torus is first stretched by the unit `across` horizontally, and by each of `downs` vertically.
    """
    spans = found[:, 0] * across % width
    sequence = np.argsort(np.minimum(spans, width - spans))  # A narrow vector rules out the most.
    spans, starts = spans[sequence], found[sequence, 2] * across % width
    rises, levels = np.empty(len(found), np.int64), np.empty(len(found), np.int64)
    stack = np.empty((8 * len(found) + 1, 5), np.int64)
    cuts = [(0, 0, 0) for _ in range(0)]
    for down in downs:
        stretched, size = 0, 0
        left, right, top, bottom, k = 0, columns, 0, height, 0
        while True:
            ruled_out = False
            while k < len(found) and not ruled_out:
                if k == stretched:
                    rises[k], levels[k] = (
                        found[sequence[k], 1] * down % height,
                        found[sequence[k], 3] * down % height,
                    )
                    stretched += 1
                ruled_out, lasts = _alike(left, starts[k], spans[k], width)
                if left + lasts < right:
                    stack[size] = left + lasts, right, top, bottom, k
                    right, size = left + lasts, size + 1
                if ruled_out:
                    ruled_out, lasts = _alike(top, levels[k], rises[k], height)
                    if top + lasts < bottom:
                        stack[size] = left, right, top + lasts, bottom, k
                        bottom, size = top + lasts, size + 1
                k += 1
            if not ruled_out:
                cuts.extend([(down, column, row) for column in range(left, right) for row in range(top, bottom)])
            if not size:
                break
            size -= 1
            left, right, top = stack[size, 0], stack[size, 1], stack[size, 2]
            bottom, k = stack[size, 3], stack[size, 4]
    return cuts

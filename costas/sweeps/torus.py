"""The greatest cross-correlations among the members that multipliers make out of one member f.

Let shifts wrap around the torus. The dots that a wrapped shift lines up include those of the plain shifts that it
stands for, so its count is an upper bound on theirs. And a multiplier only renames the wrapped shifts, each within its
region: the dots that one lines up between f and g become the dots that another lines up between their images.

Every pair of these members is an image of some pair (f, g). So only those pairs are counted, on the torus. Where a
wrapped shift has more hits than the peak so far, its dots are carried to every image, and counted without wrapping.
"""

from collections.abc import Iterator

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..arrays.shapes import Integers
from ..runtime.executor import stop_if_abandoned
from ..runtime.jit import lean_kernel
from .multipliers import Axis, ScaledMembers
from .pairs import Peak, Rows

Counts = NDArray[np.int16]

Circle = tuple[int, Rows]
"""The period and the moves of an axis."""

Scratch = tuple[Counts, Counts, Rows, Rows]
"""Room for the count of each wrapped v, the wrapped v of each column, the hits of one v, and the rows of some hits."""


def partners(torus: ScaledMembers) -> Integers:
    """Return the multipliers that make each g to be counted, as rows of two indices.

    The pairs (f, m·f) and (m⁻¹·f, f) are images of each other, so one of m and its inverse is enough.
    """
    undone = torus.images[np.ix_(torus.columns.inverses, torus.rows.inverses)]
    wanted = (torus.images <= undone) & (torus.images != torus.images[0, 0])
    _, distinct = np.unique(torus.images[wanted], return_index=True)
    return np.argwhere(wanted)[distinct]


def torus_peaks(members: Rows, torus: ScaledMembers, multipliers: Integers) -> list[Peak]:
    """Return each region's peak over all the images of the pairs (f, g), for the g that these multipliers make."""
    f, others = members[torus.images[0, 0]].copy(), members[torus.images[tuple(multipliers.T)]]
    level, raised = _wrapped_counts(f, others, torus)
    # What Dask delivers is read-only, and Numba would compile the kernels again for that. So they are given copies.
    columns, rows = ((axis.period, axis.moves.copy()) for axis in (torus.columns, torus.rows))
    n = len(f)
    scratch = np.zeros(2 * n, np.int16), np.zeros(n, np.int16), np.zeros((n, 4), np.int16), np.zeros((n, 2), np.int16)

    def peak_of(bounds: Counts, *, rising: bool) -> Peak:
        best, found = Peak(), np.zeros(5, np.int64)
        for bound, row, wrapped_u in _falling(bounds):
            if bound <= best.value:
                break
            _raise_peak(f, others[row], wrapped_u, rising, columns, rows, scratch, found)
            if found[0] > best.value:
                value, across, down, u, v = found.tolist()
                j, k = multipliers[row]
                second = torus.images[_product(torus.columns, across, j), _product(torus.rows, down, k)]
                best = Peak(value, int(torus.images[across, down]), int(second), u, v)
            stop_if_abandoned()
        return best

    on_axis = np.arange(torus.columns.period) == 0
    return [
        peak_of(level * on_axis, rising=False),
        peak_of(level * ~on_axis, rising=False),
        peak_of(raised * on_axis, rising=True),
        peak_of(raised * ~on_axis, rising=True),
    ]


def repeats_no_vector(members: Rows, torus: ScaledMembers) -> bool:
    """Tell whether f repeats no vector even on the torus. Then none of its images repeats one."""
    itself = members[torus.images[:1, 0]]
    return bool(_wrapped_counts(itself[0], itself, torus)[1].max() <= 1)


def _wrapped_counts(f: Rows, others: Rows, torus: ScaledMembers) -> tuple[Counts, Counts]:
    """For each other member and each wrapped u, return the hits at v = 0, and the most at any other wrapped v."""
    level, raised = np.zeros((2, len(others), torus.columns.period), np.int16)
    counts = np.zeros(4 * len(f) + 1, np.int16)
    for row, g in enumerate(others):
        _count_wrapped(f, g, torus.rows.period, counts, level[row], raised[row])
        stop_if_abandoned()
    return level, raised


def _falling(bounds: Counts) -> Iterator[tuple[int, int, int]]:
    """Yield each positive entry of a table with its row and column, the greatest first."""
    bound = int(bounds.max(initial=0))
    while bound:
        for place in np.flatnonzero(bounds == bound).tolist():
            yield bound, place // bounds.shape[1], place % bounds.shape[1]
        bound = int(bounds[bounds < bound].max(initial=0))


def _product(axis: Axis, first: int, second: int) -> int:
    """Return the index of the product of two multipliers. Each is known by where it takes the first two indices."""
    return int((axis.moves[:, :2] == axis.moves[first, axis.moves[second, :2]]).all(axis=1).argmax())


@lean_kernel
def _count_wrapped(f: Rows, g: Rows, row_period: int, counts: Counts, level: Counts, raised: Counts) -> None:
    """Fill in one row of each table of `_wrapped_counts`. A rise d is counted at `counts[2n + d]`."""
    n, column_period = len(f), len(level)
    for u in range(column_period):
        for x in range(n - u):
            counts[at(2 * n + g[at(x + u)] - f[at(x)])] += 1
        for x in range(column_period - u, n):
            counts[at(2 * n + g[at(x + u - column_period)] - f[at(x)])] += 1
        most = np.int16(0)
        for v in range(1, row_period):
            hits = np.int16(counts[at(2 * n + v)] + counts[at(2 * n + v - row_period)])
            most = hits if hits > most else most
        level[u], raised[u] = counts[2 * n], most
        for place in range(n, 3 * n):
            counts[at(place)] = 0


@lean_kernel
def _raise_peak(
    f: Rows, g: Rows, u: int, rising: bool, columns: Circle, rows: Circle, scratch: Scratch, found: Integers
) -> None:
    """Update `found` by the images of each wrapped shift (u, v) of (f, g) that has more hits than `found[0]`.

    If `rising` is set, that is for every v but 0, and otherwise for 0 alone.
    """
    n, (column_period, column_moves), (row_period, row_moves) = len(f), columns, rows
    counts, rises, hits, kept = scratch
    for v in range(row_period):
        counts[at(v)] = 0
    for x in range(n):
        end = x + u if x + u < column_period else x + u - column_period
        rises[at(x)] = -1
        if end < n:
            rise = g[at(end)] - f[at(x)]
            rises[at(x)] = rise if rise >= 0 else rise + row_period
            counts[at(rises[at(x)])] += 1
    for v in range(1 if rising else 0, row_period if rising else 1):
        if counts[at(v)] > found[0]:
            size = int(np.int64(0))  # With a plain 0, Numba would compile `_unwrap` twice.
            for x in range(n):
                if rises[at(x)] == v:
                    end = x + u if x + u < column_period else x + u - column_period
                    hits[at(size), 0], hits[at(size), 1] = x, end
                    hits[at(size), 2], hits[at(size), 3] = f[at(x)], g[at(end)]
                    size += 1
            _unwrap(hits, size, column_moves, row_moves, kept, found)


@lean_kernel
def _unwrap(hits: Rows, size: int, column_moves: Rows, row_moves: Rows, kept: Rows, found: Integers) -> None:
    """Update `found`, which is a value, two multipliers, u and v, by the plain shifts of some hits in every image.

    A hit is its columns in f and in g, and then its rows. Along each axis, a wrapped shift stands for one plain shift
    forwards and one backwards. A shift of 0 is the same under every multiplier, and counts as backwards.
    """
    for across in range(len(column_moves) if hits[0, 0] != hits[0, 1] else 1):
        for forwards in range(2):
            count, u = 0, 0
            for hit in range(size):
                step = column_moves[at(across), at(hits[at(hit), 1])] - column_moves[at(across), at(hits[at(hit), 0])]
                if (step > 0) == forwards:
                    kept[at(count), 0], kept[at(count), 1] = hits[at(hit), 2], hits[at(hit), 3]
                    count, u = count + 1, step
            for down in range(len(row_moves) if hits[0, 2] != hits[0, 3] else 1):
                if count <= found[0]:
                    break
                rising, up, back = 0, 0, 0
                for hit in range(count):
                    step = row_moves[at(down), at(kept[at(hit), 1])] - row_moves[at(down), at(kept[at(hit), 0])]
                    if step > 0:
                        rising, up = rising + 1, step
                    else:
                        back = step
                value, v = (rising, up) if 2 * rising > count else (count - rising, back)
                if value > found[0]:
                    found[0], found[1], found[2], found[3], found[4] = value, across, down, u, v

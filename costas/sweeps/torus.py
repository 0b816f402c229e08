"""The greatest cross-correlation at oblique shifts, for a family that multipliers make out of its first member f.

Let shifts wrap around the torus. The dots that a wrapped shift lines up include those of the plain shifts that it
stands for, so its count is an upper bound on theirs. And a multiplier only renames the wrapped shifts: the dots that
one lines up between f and g become the dots that another lines up between their images.

Every pair of members is an image of some pair (f, g). So only those pairs are counted, on the torus. Where a wrapped
shift has more hits than the record, its few dots are carried to every image, and counted there without wrapping.
"""

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..arrays.shapes import Integers
from ..runtime.executor import stop_if_abandoned
from ..runtime.jit import lean_kernel
from .multipliers import Axis, Torus
from .pairs import Record, Rows


def torus_record(members: Rows, seconds: range, torus: Torus) -> Record:
    """Return the oblique record over all the images of the pairs made of the first member and one of `seconds`."""
    f, order = members[0].copy(), members.shape[1]
    others = [second for second in seconds if second]
    peaks, counts = np.zeros((len(others), torus.columns.period), np.int16), np.zeros(4 * order + 1, np.int16)
    for g, own_peaks in zip(members[others], peaks, strict=True):
        _find_peaks(f, g, torus.rows.period, counts, own_peaks)
        stop_if_abandoned()

    best, pair = Record(), [f, f]
    for peak in range(peaks.max(initial=0), 0, -1):
        for row, u in np.argwhere(peaks == peak).tolist():
            g = members[others[row]]
            for own, partners in _hits_above(best.value, f, g, u, torus):
                found, across, down = _best_image(torus, (own, partners), (f[own], g[partners]))
                if found.value > best.value:
                    best, pair = found, [torus.image(member, across, down) for member in (f, g)]
            if best.value == peak:
                break
            stop_if_abandoned()
        if best.value >= peak - 1:  # No lower peak can beat the record.
            break
    first, second = (int((members == member).all(axis=1).argmax()) for member in pair)
    return best._replace(first=first, second=second)


def _hits_above(record: int, f: Rows, g: Rows, u: int, torus: Torus) -> list[tuple[Integers, Integers]]:
    """For each wrapped shift (u, v ≠ 0) with more hits than the record, return the hits' columns in f and in g."""
    partners = (np.arange(len(f)) + u) % torus.columns.period
    own = np.flatnonzero(partners < len(f))
    partners = partners[own]
    rises = (g[partners] - f[own]) % torus.rows.period
    return [(own[rises == v], partners[rises == v]) for v in np.flatnonzero(np.bincount(rises) > record) if v]


def _best_image(torus: Torus, columns: tuple[Integers, Integers], rows: tuple[Rows, Rows]) -> tuple[Record, int, int]:
    """Return the plain shift that lines up the most of some hits in any image, and that image's two multipliers."""
    (us, has_u), (vs, has_v) = _plain_shifts(torus.columns, *columns), _plain_shifts(torus.rows, *rows)
    counts = has_u @ has_v.T
    i, j = divmod(int(counts.argmax()), len(vs))
    record = Record(int(counts[i, j]), u=int(us[i]), v=int(vs[j]))
    return record, i % len(torus.columns.moves), j % len(torus.rows.moves)


def _plain_shifts(axis: Axis, starts: Integers | Rows, ends: Integers | Rows) -> tuple[Integers, NDArray[np.int16]]:
    """Along one axis, a wrapped shift is one plain shift forwards and one backwards.

    Return the forward shift under each multiplier, then each backward one, and for each a row that marks its hits.
    """
    steps = axis.moves[:, ends] - axis.moves[:, starts]
    forwards = steps[:, 0] % axis.period
    return np.concatenate([forwards, forwards - axis.period]), np.concatenate([steps > 0, steps < 0]).astype(np.int16)


@lean_kernel
def _find_peaks(f: Rows, g: Rows, row_period: int, counts: NDArray[np.int16], peaks: NDArray[np.int16]) -> None:
    """Set `peaks[u]` to the most hits of any wrapped shift (u, v ≠ 0). A rise d is counted at `counts[2n + d]`."""
    n, column_period = len(f), len(peaks)
    for u in range(1, column_period):
        for x in range(n - u):
            counts[at(2 * n + g[at(x + u)] - f[at(x)])] += 1
        for x in range(column_period - u, n):
            counts[at(2 * n + g[at(x + u - column_period)] - f[at(x)])] += 1
        most = np.int16(0)
        for v in range(1, row_period):
            hits = np.int16(counts[at(2 * n + v)] + counts[at(2 * n + v - row_period)])
            most = hits if hits > most else most
        peaks[u] = most
        for place in range(n, 3 * n):
            counts[at(place)] = 0

"""Cross-correlation: at the shift (u, v), the number of i with g[i + u] = f[i] + v."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..errors import InputError
from ..runtime.jit import lean_kernel
from .shapes import Batch, Integers, PermutationLike, as_batch

MAX_SURFACE_ORDER = 5000
MOST_SHIFTS = 10_000


@dataclass(frozen=True)
class Correlation:
    """The greatest value, how many shifts (u, v) reach it, the first 10,000 of them, and the value at (0, 0)."""

    peak: int
    shift_count: int
    shifts: list[tuple[int, int]]
    origin: int


def correlate(f: PermutationLike, g: PermutationLike) -> Correlation:
    """Return the peak of the cross-correlation of two permutations of one order.

    Args:
        f: A 1-based permutation.
        g: Another. The value at the shift (u, v) is the number of i with g[i + u] = f[i] + v.

    Returns:
        The greatest value `peak`, the number of shifts that reach it, the first 10,000 of those `shifts`, and
        the value at the `origin`.

    Raises:
        InputError: One is not a permutation, or their orders differ.

    Examples:
        >>> correlate([1, 2, 4, 3], [3, 1, 2, 4])
        Correlation(peak=3, shift_count=1, shifts=[(1, 0)], origin=0)
    """
    (first,), (second,) = _alike([f], [g])
    n, peak, count = len(first), 0, 0
    shifts: list[tuple[int, int]] = []
    for u in range(1 - n, n):
        column = _column(first, second, u)
        if (highest := int(column.max())) > peak:
            peak, count, shifts = highest, 0, []
        if highest == peak:
            rises = np.flatnonzero(column == peak) + 1 - n
            count += len(rises)
            shifts += [(u, v) for v in rises[: MOST_SHIFTS - len(shifts)].tolist()]
    return Correlation(peak, count, shifts, int((first == second).sum()))


def correlation_surface(f: PermutationLike, g: PermutationLike) -> NDArray[np.int32]:
    """Return the cross-correlation of two permutations at every shift.

    Args:
        f: A 1-based permutation of order n.
        g: Another.

    Returns:
        A square of side 2n − 1, laid out as a picture: the value at (u, v) is at [v + n − 1, u + n − 1].

    Raises:
        InputError: One is not a permutation, their orders differ, or the order is above 5000.

    Examples:
        >>> correlation_surface([1, 2], [2, 1]).tolist()
        [[0, 1, 0], [1, 0, 1], [0, 1, 0]]
    """
    (first,), (second,) = _alike([f], [g])
    n = len(first)
    if n > MAX_SURFACE_ORDER:
        raise InputError(f"a whole surface is given up to order {MAX_SURFACE_ORDER}, not {n}")
    return np.stack([_column(first, second, u).astype(np.int32) for u in range(1 - n, n)], axis=1)


def peak_correlations(first: Any, second: Any) -> Integers:
    """Return the peak cross-correlation of many pairs of permutations at once.

    Args:
        first: 1-based permutations of one order, one to a row.
        second: As many again. Each is paired with the same row of `first`.

    Returns:
        The peak of each pair, over all shifts.

    Raises:
        InputError: A row is not a permutation, or the two batches differ in shape.

    Examples:
        >>> peak_correlations([[1, 2, 4, 3]], [[3, 1, 2, 4]]).tolist()
        [3]
    """
    first, second = _alike(first, second)
    if len(first) != len(second):
        raise InputError(f"the batches hold {len(first)} and {len(second)} arrays, and must match")
    rows, n = np.arange(len(first)), first.shape[1]
    return _peaks(first, second, np.stack([rows, rows]), (n - 1, n - 1, n))


def window_peaks(pool: Batch, one: int, others: Integers, delay: int, doppler: int, enough: int) -> Integers:
    """Return the peak of `pool[one]` against each of `pool[others]`, within |u| ≤ delay and |v| ≤ doppler.

    A pair is given up once it passes `enough`, so a value above that may be less than the true peak. The
    arguments are not checked.
    """
    pairs = np.empty((2, len(others)), np.int64)
    pairs[0], pairs[1] = one, others
    return _peaks(pool, pool, pairs, (int(delay), int(doppler), int(enough)))


def _peaks(first: Batch, second: Batch, pairs: Integers, limits: tuple[int, int, int]) -> Integers:
    peaks = np.empty(pairs.shape[1], np.int64)
    _fill_peaks(first, second, pairs, limits, np.empty(2 * first.shape[1], np.uint16), peaks)
    return peaks


def _alike(first: Any, second: Any) -> tuple[Batch, Batch]:
    batches = as_batch(first), as_batch(second)
    if batches[0].shape[1] != batches[1].shape[1]:
        raise InputError(f"the arrays have orders {batches[0].shape[1]} and {batches[1].shape[1]}, and must match")
    return batches


def _column(f: Integers, g: Integers, u: int) -> NDArray[np.intp]:
    """Return the cross-correlation at one delay, for each v from 1 − n to n − 1."""
    n = len(f)
    return np.bincount(g[max(u, 0) : n + min(u, 0)] - f[max(-u, 0) : n - max(u, 0)] + n - 1, minlength=2 * n - 1)


@lean_kernel
def _fill_peaks(
    first: Batch,
    second: Batch,
    pairs: Integers,
    limits: tuple[int, int, int],
    counts: NDArray[np.uint16],
    peaks: Integers,
) -> None:
    """Find the peak of each pair of rows, `first[pairs[0, k]]` and `second[pairs[1, k]]`.

    The limits are the delay, the Doppler shift and the value `enough` of `window_peaks`. At each delay, `counts`
    becomes the histogram of the rises. It is 16 bits wide, which makes it quick to clear and to scan.
    """
    n, (delay, doppler, enough) = first.shape[1], limits
    for pair in range(len(peaks)):
        f, g, peak = at(pairs[0, pair]), at(pairs[1, pair]), np.uint16(0)
        for step in range(2 * delay + 1):
            u = (step + 1) // 2 * (1 if step % 2 else -1)  # The widest overlaps come first.
            if n - abs(u) <= peak or peak > enough:
                break
            for index in range(at(2 * n)):
                counts[index] = 0
            f_start, g_start = at(max(-u, 0)), at(max(u, 0))
            for i in range(at(n - abs(u))):
                counts[at(second[g, g_start + i] - first[f, f_start + i] + n)] += 1
            for index in range(at(n - doppler), at(n + doppler + 1)):
                peak = max(peak, counts[index])
        peaks[pair] = peak

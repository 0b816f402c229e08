"""Cross-correlation: at the shift (u, v), the number of i with g[i + u] = f[i] + v."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..errors import InputError
from ..runtime.jit import kernel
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
    """Return the whole cross-correlation as a picture: the value at (u, v) is at [v + n − 1, u + n − 1]."""
    (first,), (second,) = _alike([f], [g])
    n = len(first)
    if n > MAX_SURFACE_ORDER:
        raise InputError(f"a whole surface is given up to order {MAX_SURFACE_ORDER}, not {n}")
    return np.stack([_column(first, second, u).astype(np.int32) for u in range(1 - n, n)], axis=1)


def peak_correlations(first: Any, second: Any) -> Integers:
    """Return the peak cross-correlation of each row of one batch with the same row of another."""
    first, second = _alike(first, second)
    if len(first) != len(second):
        raise InputError(f"the batches hold {len(first)} and {len(second)} arrays, and must match")
    return _paired_peaks(first, second)


def _alike(first: Any, second: Any) -> tuple[Batch, Batch]:
    batches = as_batch(first), as_batch(second)
    if batches[0].shape[1] != batches[1].shape[1]:
        raise InputError(f"the arrays have orders {batches[0].shape[1]} and {batches[1].shape[1]}, and must match")
    return batches


def _column(f: Integers, g: Integers, u: int) -> NDArray[np.intp]:
    n = len(f)
    return np.bincount(g[max(u, 0) : n + min(u, 0)] - f[max(-u, 0) : n - max(u, 0)] + n - 1, minlength=2 * n - 1)


@kernel
def _peak(f: Integers, g: Integers, delay: int, doppler: int, enough: int, counts: NDArray[np.int32]) -> int:
    """Return the peak within |u| ≤ delay and |v| ≤ doppler, or any value above `enough` once one is met."""
    n, peak = len(f), 0
    for step in range(2 * delay + 1):
        u = (step + 1) // 2 * (1 if step % 2 else -1)  # Widest overlaps first.
        if n - abs(u) <= peak or peak > enough:
            break
        counts[:] = 0
        for i in range(max(-u, 0), n - max(u, 0)):
            counts[at(g[at(i + u)] - f[at(i)] + n)] += 1
        for index in range(n - doppler, n + doppler + 1):
            peak = max(peak, counts[at(index)])
    return peak


@kernel
def _paired_peaks(first: Batch, second: Batch) -> Integers:
    count, n = first.shape
    counts, peaks = np.zeros(2 * n, np.int32), np.zeros(count, np.int64)
    for row in range(count):
        peaks[row] = _peak(first[row], second[row], n - 1, n - 1, n, counts)
    return peaks


@kernel
def window_peaks(pool: Batch, one: int, others: Integers, delay: int, doppler: int, enough: int) -> Integers:
    """Return the peak of pool[one] against each pool[others] in a window. Values above `enough` are lower bounds."""
    counts, peaks = np.zeros(2 * pool.shape[1], np.int32), np.zeros(len(others), np.int64)
    for index in range(len(others)):
        peaks[index] = _peak(pool[one], pool[others[index]], delay, doppler, enough, counts)
    return peaks

"""The kernel that finds the peak cross-correlation of many pairs of permutations."""

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..runtime.jit import lean_kernel
from .shapes import Batch, Integers


def window_peaks(pool: Batch, one: int, others: Integers, delay: int, doppler: int, enough: int) -> Integers:
    """Return the peak of `pool[one]` against each of `pool[others]`, within |u| ≤ delay and |v| ≤ doppler.

    A pair is given up once it passes `enough`, so a value above that may be less than the true peak. The
    arguments are not checked.
    """
    pairs = np.empty((2, len(others)), np.int64)
    pairs[0], pairs[1] = one, others
    return pair_peaks(pool, pool, pairs, (int(delay), int(doppler), int(enough)))


def pair_peaks(first: Batch, second: Batch, pairs: Integers, limits: tuple[int, int, int]) -> Integers:
    """Return the peak of each pair of rows. The arguments are those of `_fill_peaks`."""
    peaks = np.empty(pairs.shape[1], np.int64)
    _fill_peaks(first, second, pairs, limits, np.empty(2 * first.shape[1], np.uint16), peaks)
    return peaks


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

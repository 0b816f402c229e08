"""The peak sidelobe of the autocorrelation, χ(τ, 0), for many permutations at once.

Write a delay as τ = u + s, with u whole and 0 ≤ s ≤ 1. Integrating hop by hop leaves a polynomial in z = exp(2πis):

    n·χ(u + s, 0) = Σ (w[u, m] − w[u + 1, m]) · z^m / 2πi,    plus (1 − s) · Σ z^m if u = 0.

Both sums run over the rows m. If row m has its dot in column k, then w[u, m] adds up 1 / (f[j] − f[k]) over
j = k ± u, and w[0, m] is 0. So one FFT samples a whole hop of delay. A simple bound rules out most later hops, and
all of them for a large Costas array. There is no kernel here, so a build has nothing to compile.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from ..arrays.shapes import Batch, Integers, as_batch
from .quantities import Reals

SAMPLES_PER_LOBE = 8
"""A lobe is about 1/n of a hop wide. Sampled this finely, its top is missed by at most 2% of the highest value."""

CLOSE_TO_BEST = 0.9
"""Every sampled lobe with this share of the highest one's power is then measured exactly."""

BLOCK = 1 << 16
"""About how many numbers are worked on at a time, so that they stay in the processor's cache."""


class Sidelobes(NamedTuple):
    """For each permutation, its peak sidelobe in decibels, and the delay in hops at which that occurs."""

    db: Reals
    delay: Reals


def peak_sidelobes(arrays: Any) -> Sidelobes:
    """Return the peak sidelobe of each permutation's signal, at zero Doppler shift.

    It is the `peak_sidelobe_db` of `ambiguity`, without the cost of the other figures.

    Args:
        arrays: 1-based permutations of one order, one to a row. They need not be Costas arrays.

    Returns:
        Two ndarrays: `db`, the levels in decibels, and `delay`, their delays in hops. Order 1 has no sidelobe, and
        gets NaN in both.

    Raises:
        InputError: They are not permutations of one order.

    Examples:
        >>> peak_sidelobes([[4, 7, 1, 6, 5, 2, 3], [1, 7, 5, 2, 4, 3, 6]]).db.round(2).tolist()
        [-13.66, -15.86]
    """
    batch = as_batch(arrays)
    count, n = batch.shape
    heights, delays = np.full(count, np.nan), np.full(count, np.nan)
    if n > 1:
        rows = max(1, BLOCK // _steps_per_hop(n))
        for start in range(0, count, rows):
            block = slice(start, start + rows)
            heights[block], delays[block] = _highest_sidelobes(batch[block])
    return Sidelobes(20 * np.log10(heights / n), delays)


def _steps_per_hop(n: int) -> int:
    """Return how many samples to take in a hop: enough, and a number whose FFT is quick."""
    least = SAMPLES_PER_LOBE * max(n, 8)
    unit = 1 << (least.bit_length() - 3)
    return -(-least // unit) * unit


def _highest_sidelobes(batch: Batch) -> tuple[Reals, Reals]:
    """Return n·|χ| at each permutation's peak sidelobe, and its delay."""
    arrays, heights, delays = _first_hop_lobes(batch)
    best = _best_of_each(arrays, heights)
    heights, delays = heights[best], delays[best]

    suspects, hops = np.nonzero(_later_hop_bounds(batch) > heights[:, None])
    if not len(suspects):
        return heights, delays
    arrays, later_heights, later_delays = _later_hop_lobes(batch, suspects, hops + 1, heights)
    heights, delays = np.concatenate([heights, later_heights]), np.concatenate([delays, later_delays])
    best = _best_of_each(np.concatenate([np.arange(len(batch)), arrays]), heights)
    return heights[best], delays[best]


def _first_hop_lobes(batch: Batch) -> tuple[Integers, Reals, Reals]:
    """Return the array, height and delay of each high sidelobe at a delay of less than one hop."""
    count, n = batch.shape
    steps = _steps_per_hop(n)
    coefficients = -_weights(batch, np.ones(count, np.int64)) / (2 * np.pi)
    fading = 1 - np.arange(steps) / steps
    sums = np.fft.ifft(coefficients, steps, norm="forward")
    power = _power(fading * np.fft.ifft(np.ones(n), steps, norm="forward") - 1j * sums)
    arrays, places = _high_lobes(power, np.zeros(count))
    heights, delays = _measure_lobes(coefficients[arrays], power, arrays, places, steps, first_hop=True)
    return arrays, heights, delays


def _later_hop_lobes(batch: Batch, arrays: Integers, hops: Integers, known: Reals) -> tuple[Integers, Reals, Reals]:
    """Do the same in the given later hops of the given arrays, for lobes that might top the `known` heights."""
    steps = _steps_per_hop(batch.shape[1])
    coefficients = (_weights(batch[arrays], hops) - _weights(batch[arrays], hops + 1)) / (2 * np.pi)
    # The coefficients are real, so the second half of the hop mirrors the first.
    power = _power(np.fft.rfft(coefficients, steps))
    power = np.concatenate([power, power[:, -2:-1]], axis=1)
    rows, places = _high_lobes(power, known[arrays] ** 2)
    heights, shares = _measure_lobes(coefficients[rows], power, rows, places, steps, first_hop=False)
    return arrays[rows], heights, hops[rows] + shares


def _weights(batch: Batch, gaps: Integers) -> Reals:
    """Return w[u, m] for each permutation, with its own u ≥ 1 taken from `gaps`."""
    count, n = batch.shape
    padded = np.full((count, 3 * n), np.inf)  # A column beyond the array adds 1 / ∞.
    padded[:, n : 2 * n] = batch
    shifted, each = sliding_window_view(padded, n, axis=1), np.arange(count)
    weights = np.empty((count, n))
    weights[each[:, None], batch - 1] = 1 / (shifted[each, n + gaps] - batch) + 1 / (shifted[each, n - gaps] - batch)
    return weights


def _later_hop_bounds(batch: Batch) -> Reals:
    """Return a value that n·|χ| cannot pass in each hop u = 1, ..., n − 1.

    Two hops whose tones are d apart add at most 1 / πd, and hop u meets the pairs that are u or u + 1 columns apart.
    """
    count, n = batch.shape
    padded = np.full((count, 2 * n), np.inf, np.float32)
    padded[:, :n] = batch
    shifted = sliding_window_view(padded, n, axis=1)
    sums = np.zeros((count, n + 1))
    gaps = max(1, BLOCK // batch.size)
    for gap in range(1, n, gaps):
        terms = shifted[:, gap : gap + gaps, : n - gap] - padded[:, None, : n - gap]
        np.divide(1, np.abs(terms, out=terms), out=terms)
        sums[:, gap : gap + gaps] = np.einsum("agk->ag", terms)
    bounds: Reals = (sums[:, 1:-1] + sums[:, 2:]) * (1.01 / np.pi)  # The margin covers single precision.
    return bounds


def _high_lobes(power: Reals, known: Reals) -> tuple[Integers, Integers]:
    """Return the row and place of each local maximum that is close to its row's highest, and to the `known` power.

    A local maximum has a minimum before it, so the main lobe is never among them.
    """
    middle = power[:, 1:-1]
    tops = middle * ((middle > power[:, :-2]) & (middle >= power[:, 2:]))
    rows, places = np.nonzero(tops > CLOSE_TO_BEST * np.maximum(tops.max(axis=1), known)[:, None])
    return rows, places + 1


def _measure_lobes(
    coefficients: Reals, power: Reals, rows: Integers, places: Integers, steps: int, *, first_hop: bool
) -> tuple[Reals, Reals]:
    """Return the height of each sampled lobe and its s, from a parabola through three exact values at its top."""
    around = np.array([-1, 0, 1])
    shares = (places + _vertex(power[rows[:, None], places[:, None] + around])[0]) / steps
    step = 1 / (32 * steps)
    points = shares[:, None] + step * around
    powers_of_z = np.repeat(np.exp(2j * np.pi * points)[:, :, None], coefficients.shape[1], axis=2).cumprod(axis=2)
    values = -1j * np.einsum("lpm,lm->lp", powers_of_z, coefficients)
    if first_hop:
        values += (1 - points) * powers_of_z.sum(axis=2)
    offsets, tops = _vertex(_power(values))
    return np.sqrt(tops), shares + step * offsets


def _vertex(values: Reals) -> tuple[Reals, Reals]:
    """Return the place and height of the top of the parabola through each row's values at −1, 0 and 1."""
    before, middle, after = values.T
    slope, bend = (after - before) / 2, 2 * middle - before - after
    place = np.divide(slope, bend, out=np.zeros_like(slope), where=bend > 0)
    return place, middle + slope * place / 2


def _best_of_each(arrays: Integers, heights: Reals) -> Integers:
    """Return the index of each array's highest lobe. Of lobes that differ only by rounding, the first is taken."""
    ranking = np.lexsort((-heights.round(7), arrays))
    return ranking[np.unique(arrays[ranking], return_index=True)[1]]


def _power(values: NDArray[np.complex128]) -> Reals:
    return values.real**2 + values.imag**2

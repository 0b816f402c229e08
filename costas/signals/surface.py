"""The ambiguity function on a grid."""

from typing import Any, NamedTuple

import numpy as np

from ..arrays.correlation import correlation_surface
from ..arrays.shapes import PermutationLike
from .closed_form import Pair
from .description import Signal
from .grids import Grid, grid_for, samples_per_hop, work_for
from .pairs import SignalPair, pair_of
from .quantities import Reals
from .strips import strips

POINTS_AT_ONCE = 1 << 14


class Surface(NamedTuple):
    """The delays in hops, the Doppler shifts in 1/T, and |χ| at [doppler, delay]."""

    delay: Reals
    doppler: Reals
    magnitude: Reals


def ambiguity_surface(
    first: Signal | PermutationLike,
    second: Signal | PermutationLike | None = None,
    *,
    max_delay: float | None = None,
    max_doppler: float | None = None,
    delay_steps: int | None = None,
    doppler_steps: int | None = None,
    wideband: bool = False,
    **options: Any,
) -> Surface:
    """Return the magnitude of the ambiguity function on a grid that holds every whole shift within its reach.

    It is exact, except with smoothing, a ramp, or a chirp in the wideband function. Then it is within 0.001.

    Args:
        first: The signal a: a `Signal`, or a 1-based permutation, which need not be a Costas array.
        second: The signal b, with the same hop time and carrier. By default it is the first.
        max_delay: How far the delays reach on each side of 0, in hops. By default it is the signal's length.
        max_doppler: How far the Doppler shifts reach on each side of 0, in 1/T. By default it is the bandwidth.
        delay_steps: The points in each hop. By default there are 8 to a lobe, or fewer if the grid would be large.
        doppler_steps: The points in each 1/T, with the same default.
        wideband: Let a Doppler shift scale time, as it does in sonar. The signals then need a carrier.
        options: Keywords of `Signal`, such as `spacing`, with which to make signals of the permutations.

    Returns:
        Three ndarrays: `delay`, `doppler` and `magnitude[doppler, delay]`.

    Raises:
        InputError: An argument is unusable, or the grid is too large. The message then gives one that would fit.

    Examples:
        >>> surface = ambiguity_surface([1, 3, 2], max_doppler=1, delay_steps=1, doppler_steps=1)
        >>> surface.delay.tolist(), (3 * surface.magnitude[0]).round(9).tolist()
        ([-3.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0], [0.0, 1.0, 0.0, 0.0, 1.0, 0.0, 0.0])
    """
    pair = pair_of(first, second, wideband, **options)
    return surface_of(pair, grid_for(pair, max_delay, max_doppler, delay_steps, doppler_steps))


def surface_of(pair: SignalPair, grid: Grid) -> Surface:
    """Do the work of `ambiguity_surface`."""
    delay, doppler = (np.arange(-axis.side, axis.side + 1) / axis.steps for axis in grid)
    if pair.plain and grid.delay.steps == grid.doppler.steps == 1:
        return Surface(delay, doppler, _at_whole_shifts(pair.plain, grid.delay.side, grid.doppler.side))
    computed = len(doppler) // 2 + 1 if pair.is_symmetric else len(doppler)
    if pair.plain:
        magnitude = _by_strips(pair.plain, doppler, computed, grid.delay.side, grid.delay.steps)
    else:
        magnitude = np.zeros((len(doppler), len(delay)))
        by_points, by_fft = work_for(pair, grid)
        if by_fft < by_points:
            _fill_by_fft(pair, grid, doppler[:computed], magnitude)
        else:
            _fill_by_points(pair, delay, doppler[:computed], magnitude)
    magnitude[computed:] = magnitude[: len(doppler) - computed][::-1, ::-1]  # The half turn about the origin.
    return Surface(delay, doppler, magnitude)


def _at_whole_shifts(pair: Pair, delays: int, dopplers: int) -> Reals:
    """Return |χ| where it is a count of dots over n. This is the default grid of the largest orders."""
    middle = pair.order - 1
    down, across = min(dopplers, middle), min(delays, middle)
    counts = correlation_surface(pair.f, pair.g)[
        middle - down : middle + down + 1, middle - across : middle + across + 1
    ]
    return np.pad(counts, ((dopplers - down,), (delays - across,))) / pair.order


def _by_strips(pair: Pair, doppler: Reals, computed: int, delays: int, steps: int) -> Reals:
    """Return a row for each Doppler shift, with `delays` points on each side. Only the first `computed` are filled."""
    hops = np.arange(-delays // steps, delays // steps + 1)
    by_strip = np.empty((len(doppler) * len(hops), steps))
    for block, values in strips(pair, np.tile(hops, computed), np.repeat(doppler[:computed], len(hops)), steps):
        by_strip[block] = values
    start = -delays % steps
    return by_strip.reshape(len(doppler), -1)[:, start : start + 2 * delays + 1]


def _fill_by_points(pair: SignalPair, delay: Reals, doppler: Reals, magnitude: Reals) -> None:
    """Fill the first rows, a few points at a time so that Ctrl-C is heard."""
    count = len(doppler) * len(delay)
    for start in range(0, count, POINTS_AT_ONCE):
        rows, columns = np.divmod(np.arange(start, min(start + POINTS_AT_ONCE, count)), len(delay))
        magnitude[rows, columns] = pair.magnitude_at(delay[columns], doppler[rows])


def _fill_by_fft(pair: SignalPair, grid: Grid, doppler: Reals, magnitude: Reals) -> None:
    """Fill the first rows, and leave the zeros at the delays where the signals do not overlap."""
    steps = samples_per_hop(pair, grid)
    lags = np.arange(-grid.delay.side, grid.delay.side + 1) * (steps // grid.delay.steps)
    for out, (row, zero) in zip(magnitude, pair.rows(doppler, steps), strict=False):
        overlap = (-zero <= lags) & (lags < len(row) - zero)
        out[overlap] = row[zero + lags[overlap]]

"""The ambiguity function on a grid."""

import math
from typing import NamedTuple

import numpy as np

from ..arrays.correlation import correlation_surface
from ..arrays.shapes import PermutationLike
from ..errors import InputError
from .closed_form import Pair, as_pair
from .quantities import ROUNDING, counting_number, finite
from .sidelobes import SAMPLES_PER_LOBE, Reals
from .strips import strips

DEFAULT_DELAYS, DEFAULT_DOPPLERS = 1024, 512
"""About how many points the default grid has on each side of 0."""

MOST_POINTS = 200_000_000
MOST_STEPS = 1_000_000


class Surface(NamedTuple):
    """The delays in hops, the Doppler shifts in 1/T, and |χ| at [doppler, delay]."""

    delay: Reals
    doppler: Reals
    magnitude: Reals


def ambiguity_surface(
    first: PermutationLike,
    second: PermutationLike | None = None,
    *,
    max_delay: float | None = None,
    max_doppler: float | None = None,
    delay_steps: int | None = None,
    doppler_steps: int | None = None,
) -> Surface:
    """Return the exact magnitude of the ambiguity function on a grid that holds every whole shift within its reach.

    Args:
        first: The 1-based permutation of the signal a. It need not be a Costas array.
        second: That of the signal b, of the same order n. By default it is the first.
        max_delay: How far the delays reach on each side of 0, in hops. By default it is n.
        max_doppler: How far the Doppler shifts reach on each side of 0, in 1/T. By default it is n.
        delay_steps: The points in each hop. By default 8n, or fewer to keep to about 2,000 delays.
        doppler_steps: The points in each 1/T. By default 8n, or fewer to keep to about 1,000 Doppler shifts.

    Returns:
        Three ndarrays: `delay`, `doppler` and `magnitude[doppler, delay]`.

    Raises:
        InputError: They are not permutations of one order up to 2048, or the grid is unusable or too large.

    Examples:
        >>> surface = ambiguity_surface([1, 3, 2], max_doppler=1, delay_steps=1, doppler_steps=1)
        >>> surface.delay.tolist(), (3 * surface.magnitude[0]).round(9).tolist()
        ([-3.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0], [0.0, 1.0, 0.0, 0.0, 1.0, 0.0, 0.0])
    """
    pair = as_pair(first, second)
    delays, delay_steps = _axis(pair.order, max_delay, delay_steps, DEFAULT_DELAYS, "delay")
    dopplers, doppler_steps = _axis(pair.order, max_doppler, doppler_steps, DEFAULT_DOPPLERS, "Doppler")
    if (2 * dopplers + 1) * 2 * (delays + delay_steps) > MOST_POINTS:
        raise InputError(f"this grid needs more than {MOST_POINTS:,} points: take fewer steps, or a shorter reach")
    doppler = np.arange(-dopplers, dopplers + 1) / doppler_steps
    if delay_steps == doppler_steps == 1:
        magnitude = _at_whole_shifts(pair, delays, dopplers)
    else:
        magnitude = _magnitudes(pair, doppler, delays, delay_steps)
    return Surface(np.arange(-delays, delays + 1) / delay_steps, doppler, magnitude)


def _axis(n: int, reach: float | None, steps: int | None, default_points: int, name: str) -> tuple[int, int]:
    """Return the number of points on each side of 0, and the steps in each unit."""
    reach = n if reach is None else finite(reach, f"the {name} axis's reach")
    if not 0 <= reach <= MOST_POINTS:
        raise InputError(f"the {name} axis's reach must be from 0 to {MOST_POINTS}, not {reach:g}")
    if steps is None:
        steps = SAMPLES_PER_LOBE * n
        if steps * reach > default_points:
            steps = max(1, int(default_points / reach))
    steps = counting_number(steps, f"the number of {name} steps", MOST_STEPS)
    return math.floor(reach * steps * (1 + ROUNDING)), steps


def _at_whole_shifts(pair: Pair, delays: int, dopplers: int) -> Reals:
    """Return |χ| where it is a count of dots over n. This is the default grid of the largest orders."""
    counts = np.pad(correlation_surface(pair.f, pair.g), ((dopplers, dopplers), (delays, delays)))
    start = pair.order - 1
    return counts[start : start + 2 * dopplers + 1, start : start + 2 * delays + 1] / pair.order


def _magnitudes(pair: Pair, doppler: Reals, delays: int, steps: int) -> Reals:
    """Return |χ| at each Doppler shift, and at the delays from −delays / steps to delays / steps."""
    hops = np.arange(-delays // steps, delays // steps + 1)
    computed = len(doppler) // 2 + 1 if pair.is_auto else len(doppler)
    by_strip = np.empty((len(doppler) * len(hops), steps))
    for block, values in strips(pair, np.tile(hops, computed), np.repeat(doppler[:computed], len(hops)), steps):
        by_strip[block] = values
    start = -delays % steps
    magnitude = by_strip.reshape(len(doppler), -1)[:, start : start + 2 * delays + 1]
    magnitude[computed:] = magnitude[: len(doppler) - computed][::-1, ::-1]  # The half turn about the origin.
    return magnitude

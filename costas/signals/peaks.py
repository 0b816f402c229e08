"""Finding the highest point of a plain ambiguity function: sample it finely, then climb from the best samples."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.fft import next_fast_len

from ..arrays.correlation import correlation_surface
from ..arrays.shapes import Integers
from .closed_form import Pair, magnitude_at
from .quantities import Reals
from .sidelobes import SAMPLES_PER_LOBE
from .strips import strips

PLANE_SAMPLES_PER_LOBE = 3
"""Over the plane, in each direction. The best sample of a lobe then has about 90% of its height, or more."""

PLANE_POINTS = 60_000_000
"""How many points of the plane to sample, which takes about a second."""

FEWEST_SQUARES = 4
CLOSE_TO_BEST = 0.8
CLIMBERS = 256
CLIMBING_ROUNDS = 16
MOVES_IN_DELAY = np.array([(-1, 0), (0, 0), (1, 0)])
MOVES_IN_PLANE = np.array([(across, up) for across in (-1, 0, 1) for up in (-1, 0, 1)])


class Peak(NamedTuple):
    """A value of |χ|, and where it occurs."""

    magnitude: float
    delay: float
    doppler: float


class Margins(NamedTuple):
    """How far from each axis a point must be to count."""

    delay: float = 0
    doppler: float = 0


def highest_at_zero_doppler(pair: Pair) -> Peak:
    """Return the highest point of |χ(τ, 0)|."""
    hops = np.arange(-pair.order, pair.order)
    steps = next_fast_len(SAMPLES_PER_LOBE * pair.order)
    samples = _best_samples(pair, hops, np.zeros(len(hops)), steps, Margins())
    return climb(partial(magnitude_at, pair), samples, MOVES_IN_DELAY / steps, Margins())


def highest_in_plane(pair: Pair, margins: Margins) -> tuple[Peak, bool]:
    """Return the highest point outside the margins, and whether all of |τ|, |ν| ≤ n was searched.

    The plane is cut into squares with whole shifts at their corners. Where there are too many to search, those with
    the most coinciding dots at their corners are taken, and the result is a lower bound.
    """
    steps = next_fast_len(PLANE_SAMPLES_PER_LOBE * max(pair.order, 8))
    hops, shifts = _squares_by_promise(pair)
    count = max(FEWEST_SQUARES, PLANE_POINTS // steps**2)
    dopplers = (shifts[:count, None] + np.arange(steps + 1) / steps).ravel()
    samples = _best_samples(pair, np.repeat(hops[:count], steps + 1), dopplers, steps, margins)
    return climb(partial(magnitude_at, pair), samples, MOVES_IN_PLANE / steps, margins), count >= len(hops)


def _squares_by_promise(pair: Pair) -> tuple[Integers, Integers]:
    """Return the least delay and Doppler shift of each square, the most promising first."""
    n = pair.order
    counts = np.pad(correlation_surface(pair.f, pair.g), 1)
    first_hop = 0 if pair.is_auto else -n  # One signal's negative delays repeat its positive ones.
    counts = counts[:, first_hop + n :] ** 2
    promise = counts[:-1, :-1] + counts[:-1, 1:] + counts[1:, :-1] + counts[1:, 1:]
    # A square that starts at the highest count comes first, so the result is never below the peak of `correlate`.
    promise[counts[:-1, :-1] == counts.max()] += promise.max()
    rows, columns = np.unravel_index(np.argsort(-promise, axis=None, kind="stable"), promise.shape)
    return columns + first_hop, rows - n


def _best_samples(pair: Pair, hops: Integers, dopplers: Reals, steps: int, margins: Margins) -> Reals:
    """Return the delay and Doppler shift of the highest samples of some strips, one to a row."""
    found, best = [], 0.0
    shares = np.arange(steps) / steps
    for block, values in strips(pair, hops, dopplers, steps):
        values[np.abs(dopplers[block]) < margins.doppler] = -1
        values[np.ix_(hops[block] == 0, shares < margins.delay)] = -1
        best = max(best, highest := values.max())
        if highest >= CLOSE_TO_BEST * best:
            rows, places = np.nonzero(values >= CLOSE_TO_BEST * best)
            found.append(np.stack([hops[block][rows] + shares[places], dopplers[block][rows], values[rows, places]]))
    samples = np.concatenate(found, axis=1).T
    return samples[np.argsort(-samples[:, 2], kind="stable")[:CLIMBERS], :2]


def climb(magnitude: Callable[[Reals, Reals], Reals], points: Reals, moves: Reals, margins: Margins) -> Peak:
    """Move each point to the best of its neighbours, with shorter moves and fewer points in each round."""
    for _ in range(CLIMBING_ROUNDS):
        moves = moves * 0.6
        tried = points[:, None] + moves
        tried = np.copysign(np.maximum(np.abs(tried), margins), tried)
        heights = magnitude(tried[..., 0], tried[..., 1])
        kept = np.argsort(-heights.max(axis=1), kind="stable")[: max(8, len(points) // 2)]
        points = tried[kept, heights[kept].argmax(axis=1)]
    return Peak(float(heights.max()), *points[0].tolist())

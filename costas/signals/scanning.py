"""Finding the highest points for a signal that is not plain: scan rows of samples, then climb from the best."""

import math

import numpy as np
from scipy.fft import next_fast_len

from ..arrays.shapes import Integers
from .pairs import SignalPair
from .peaks import CLIMBERS, MOVES_IN_DELAY, MOVES_IN_PLANE, PLANE_SAMPLES_PER_LOBE, Margins, Peak, climb
from .quantities import Reals

PLANE_POINTS = 80_000_000
"""How many points of the plane to sample, which takes a few seconds."""

CUT_POINTS = 1 << 21
"""The cut at zero Doppler shift is sampled finely, as far as this many points allow."""

TERMS_PER_CLIMB = 1_000_000
"""Fewer points climb if one move of them all would take more terms than this."""

MOST_LAGS = 2048
"""Coinciding dots are counted at delays of up to this many hops."""


def zero_doppler_cut(pair: SignalPair) -> tuple[Reals, Reals]:
    """Return some evenly spaced delays, 4 to 64 in each lobe, and about |χ| at them."""
    lobes = max(pair.band, 16)
    steps = next_fast_len(math.ceil(np.clip(CUT_POINTS / (2 * pair.order), 4 * lobes, 64 * lobes)))
    ((cut, zero),) = pair.rows(np.zeros(1), steps)
    return (np.arange(len(cut)) - zero) / steps, cut


def highest_in_cut(pair: SignalPair, delays: Reals, cut: Reals, margin: float) -> Peak:
    """Return the highest point of a part of the cut at zero Doppler shift, at least `margin` from the delay 0."""
    tops = delays[_highest_tops(cut, _climbers(pair))]
    points = np.stack([tops, np.zeros(len(tops))], axis=1)
    return climb(pair.magnitude_at, points, MOVES_IN_DELAY * (delays[1] - delays[0]), Margins(margin))


def highest_in_rows(pair: SignalPair, margins: Margins) -> tuple[Peak, bool]:
    """Return the highest point outside the margins, and whether every Doppler shift within reach was searched.

    Where there are too many shifts, those around the one at which the most dots coincide are taken.
    """
    reach, count = pair.doppler_reach, _climbers(pair)
    steps = next_fast_len(math.ceil(PLANE_SAMPLES_PER_LOBE * max(pair.band, pair.fastest_beat(reach) / 2, 16)))
    gaps = math.ceil((reach - margins.doppler) * PLANE_SAMPLES_PER_LOBE * max(pair.doppler_lobes, 16))
    dopplers, doppler_step = np.linspace(margins.doppler, reach, gaps + 1, retstep=True)
    if not pair.is_symmetric:
        dopplers = np.concatenate([dopplers, -dopplers[dopplers > 0]])
    most = max(2, PLANE_POINTS // pair.row_length(reach, steps))
    if not (whole_plane := len(dopplers) <= most):
        dopplers = dopplers[np.argsort(np.abs(dopplers - _likeliest_shift(pair)), kind="stable")[:most]]

    best = np.empty((0, 3))
    for doppler, (row, zero) in zip(dopplers, pair.rows(dopplers, steps), strict=True):
        inside = int(margins.delay * steps)  # The last sample inside the margin stands for the margin itself.
        row[zero - inside + 1 : zero + inside] = 0
        if len(best) < count or row.max() > best[-1, 2]:
            tops = _highest_tops(row, count)
            found = np.stack([(tops - zero) / steps, np.full(len(tops), doppler), row[tops]], axis=1)
            best = np.concatenate([best, found])
            best = best[np.argsort(-best[:, 2], kind="stable")[:count]]
    return climb(pair.magnitude_at, best[:, :2], MOVES_IN_PLANE * (1 / steps, doppler_step), margins), whole_plane


def _highest_tops(values: Reals, count: int) -> Integers:
    """Return the indices of the highest local maxima."""
    tops = 1 + np.flatnonzero((values[1:-1] > values[:-2]) & (values[1:-1] >= values[2:]))
    return tops if len(tops) <= count else tops[np.argpartition(-values[tops], count)[:count]]


def _climbers(pair: SignalPair) -> int:
    return int(np.clip(TERMS_PER_CLIMB // pair.terms_per_point(pair.doppler_reach), 8, CLIMBERS))


def _likeliest_shift(pair: SignalPair) -> float:
    """Return the Doppler shift at which the most hops of a meet their tones in b, at a whole number of hops."""
    if pair.is_auto:
        return 0
    f, g = (signal.tones * signal.hop_time for signal in (pair.a, pair.b))
    best = (0, 0.0)
    for lag in range(-min(len(f), MOST_LAGS), min(len(g), MOST_LAGS)):
        own, other = f[max(0, -lag) :], g[max(0, lag) :]
        if (overlap := min(len(own), len(other))) > best[0]:
            shifts, counts = np.unique((other[:overlap] - own[:overlap]).round(3), return_counts=True)
            best = max(best, (int(counts.max()), float(shifts[counts.argmax()])))
    return best[1]

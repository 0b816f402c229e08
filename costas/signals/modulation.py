"""A signal's phase and amplitude at any moment. Times are in hops, and phases in turns."""

import math

import numpy as np

from ..arrays.shapes import Integers
from .description import Signal
from .quantities import Reals

GAUSSIAN_REACH = 7
"""Beyond this many standard deviations, the Gaussian filter's effect is below rounding error."""

SHARPEST_SMOOTHING = 1e30
"""A greater BT changes nothing more, but it could overflow."""


def turns_at(signal: Signal, hop: Integers, time: Reals) -> Reals:
    """Return the phase at some times. Each comes with its hop, since the phase may jump where two hops meet."""
    per_hop, share = signal.tones * signal.hop_time, time - hop
    turns: Reals = _starting_turns(per_hop, signal.phase)[hop] + per_hop[hop] * share
    if signal.chirp:
        turns += signal.chirp * signal.hop_time * share * (share - 1) / 2
    if signal.smooth is not None:
        # The filter leaves the phase as it is where it is prescribed: at the signal's start, or at each hop's.
        anchors, which = np.unique(hop * (signal.phase != "continuous"), return_inverse=True)
        turns += _smoothing(signal, signal.smooth, time)
        turns -= _smoothing(signal, signal.smooth, anchors.astype(float))[which]
    return turns


def amplitude_at(signal: Signal, time: Reals) -> Reals:
    """Return the amplitude at some times."""
    if not signal.ramp:
        return np.ones(len(time))
    seconds_to_end = np.minimum(time, len(signal.sequence) - time) * signal.hop_time
    amplitude: Reals = np.sin(np.pi / 2 * (np.clip(seconds_to_end, 0, signal.ramp) / signal.ramp)) ** 2
    return amplitude


def _starting_turns(per_hop: Reals, phase: str) -> Reals:
    """Return the phase at which each hop starts. Over a whole hop, a chirp adds nothing."""
    if phase == "continuous":
        return np.concatenate([[0], np.cumsum(per_hop[:-1] % 1)])
    return per_hop % 1 * np.arange(len(per_hop)) if phase == "coherent" else np.zeros(len(per_hop))


def _smoothing(signal: Signal, bt: float, time: Reals) -> Reals:
    """Return the phase that a Gaussian filter on the frequency adds, apart from a constant.

    The filter turns each jump in frequency into the normal distribution function Φ. At x standard deviations from a
    jump of 1, on either side, that adds σ·(φ(x) − x·Φ(−x)) to the phase. The first and last frequencies are taken to
    go on beyond the signal's ends. So a chirp has a corner at each end, which adds the integral of that expression.
    """
    from scipy.special import ndtr

    sigma = math.sqrt(math.log(2)) / (2 * math.pi * min(bt, SHARPEST_SMOOTHING))

    def normal(distance: Reals) -> tuple[Reals, Reals, Reals]:
        """Return x, φ(x) and Φ(−x)."""
        x = np.minimum(np.abs(distance) / sigma, 2 * GAUSSIAN_REACH)
        return x, np.exp(-x * x / 2) / math.sqrt(2 * math.pi), ndtr(-x)

    reach, chirp = round(GAUSSIAN_REACH * sigma), signal.chirp * signal.hop_time
    # jumps[k] is at the start of hop k, and the two ends have none.
    jumps = np.pad(np.diff(signal.tones * signal.hop_time) - chirp, 1)
    nearest, turns = np.rint(time).astype(np.int64), np.zeros(len(time))
    for offset in range(-reach, reach + 1):
        x, density, tail = normal(time - nearest - offset)
        turns += jumps.take(nearest + offset, mode="clip") * (sigma * (density - x * tail))
    for end in (0, len(signal.sequence)) if chirp else ():
        x, density, tail = normal(time - end)
        turns -= chirp * sigma**2 * ((x * x + 1) * tail - x * density) / 2
    return turns

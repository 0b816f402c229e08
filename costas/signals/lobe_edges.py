"""Where the main lobe falls to half power, and where it ends."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from .pairs import SignalPair
from .quantities import Reals

HALF_POWER = math.sqrt(0.5)
LEAST_RISE = 1e-10
"""A smaller rise between two samples of a cut is put down to rounding error."""


def doppler_lobe(pair: SignalPair, sign: int) -> tuple[float, float | None]:
    """Return how far the main lobe reaches on one side in Doppler shift, to half power and to its first minimum."""
    # Tones that are near 0 Hz on the air barely move, so a wideband lobe may last until time is scaled far.
    end = min(pair.carrier * (9 if sign > 0 else 0.9), (3 * pair.band if pair.wideband else 3 / pair.order))
    start = min(end, 1 / pair.doppler_lobes) / 16
    places = np.append(0, np.geomspace(start, end, math.ceil(20 * math.log(end / start))))

    def magnitude(shift: Reals) -> Reals:
        return pair.magnitude_at(0, sign * shift)

    return main_lobe(magnitude, places, magnitude(places))


def main_lobe(magnitude: Callable[[Reals], Reals], places: Reals, cut: Reals) -> tuple[float, float | None]:
    """Return where a cut falls to half power, and its first minimum if it has one, given its samples from 0."""

    def around(index: int) -> tuple[float, float]:
        return places[max(index - 2, 0)], places[min(index + 1, len(places) - 1)]

    half_power = first_place(lambda at: magnitude(at) < HALF_POWER, *around(int(np.argmax(cut < HALF_POWER))))
    if not (rises := np.diff(cut) > LEAST_RISE).any():
        return half_power, None
    start, end = around(int(rises.argmax()) + 1)
    step = 1e-5 * (end - start)
    return half_power, first_place(lambda at: magnitude(at + step) > magnitude(at - step), start, end)


def first_place(holds: Callable[[Reals], NDArray[np.bool_]], start: float, end: float) -> float:
    """Return the least place from `start` to `end` at which a condition holds, by scanning ever shorter stretches."""
    for _ in range(5):
        places = np.linspace(start, end, 65)
        first = 1 + int(np.argmax(np.append(holds(places[1:-1]), True)))
        start, end = places[first - 1], places[first]
    return float(end)

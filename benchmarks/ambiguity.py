"""The ambiguity surface against rad-lab's, on the same grid and on one core."""

from functools import partial
from typing import Any

import numpy as np

from costas import ambiguity_surface, generate, waveform

from .timing import timed

ORDERS = (30, 100)
SAMPLES_PER_TONE = 4
"""rad-lab sums over samples, so it needs several to a cycle of the highest tone to come near the integral."""

DOPPLER_SHIFTS = 301


def run() -> None:
    """Print both times and their ratio at each order."""
    from rad_lab.ambiguity import ambiguity_function

    for n in ORDERS:
        f, steps = next(generate("welch", n)).permutation, SAMPLES_PER_TONE * n
        # The Doppler shifts reach half-way to the edge of the plane, and most of them are not whole.
        reach, doppler_steps = n // 2, (DOPPLER_SHIFTS - 1) // n
        grid: dict[str, Any] = {"max_doppler": reach, "delay_steps": steps, "doppler_steps": doppler_steps}
        samples = waveform(f, hop_time=1, rate=steps)
        ambiguity_surface(f, max_doppler=0)
        ours, surface = timed(partial(ambiguity_surface, f, max_delay=n - 1 / steps, **grid), repeats=3)
        theirs, (delay, doppler, power) = timed(
            partial(ambiguity_function, samples, steps, reach, DOPPLER_SHIFTS), repeats=3
        )
        assert np.allclose(delay, surface.delay), "the delays differ"
        assert np.allclose(doppler, surface.doppler), "the Doppler shifts differ"
        # rad-lab's Doppler shift has the opposite sign.
        difference = np.abs(np.sqrt(power[::-1]) - surface.magnitude).max()
        assert difference < 0.1 / n, "the surfaces disagree"
        print(
            f"order {n}, {len(doppler)} × {len(delay)} points: {ours:.3f} s; rad-lab {theirs:.3f} s, "
            f"ratio {theirs / ours:.1f}; greatest difference {difference:.1e}"
        )

"""The shifts that count in a cross-correlation, and the hops of two sequences that coincide at each."""

from collections.abc import Iterator
from numbers import Integral
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..errors import InputError
from .sequences import GREATEST_TONE
from .shapes import Integers

ANY_SHIFT = 2 * GREATEST_TONE

RISES_AT_ONCE = 1 << 16
TALLIED_FROM = 500

Counts = Iterator[tuple[Integers, Integers, Integers]]


class Window(NamedTuple):
    """The shifts (u, v) with |u| ≤ delay and |v| ≤ doppler."""

    delay: int = ANY_SHIFT
    doppler: int = ANY_SHIFT

    @classmethod
    def of(cls, synchronised: bool, max_shift: tuple[int, int] | None) -> "Window":
        """Return the window that the options of these names give, or raise InputError."""
        if max_shift is None:
            return cls(0, 0) if synchronised else cls()
        if np.shape(max_shift) != (2,) or not all(isinstance(each, Integral) and each >= 0 for each in max_shift):
            raise InputError(f"the greatest shift is two whole numbers U,V, and neither may be negative: {max_shift}")
        if synchronised and any(max_shift):
            raise InputError("synchronised users have no shift: give either --synchronised or --max-shift")
        return cls(*(min(int(each), ANY_SHIFT) for each in max_shift))

    def reach(self, f: Integers, g: Integers) -> tuple[range, range]:
        """Return the values of u, and those of v, at which two sequences could overlap within the window."""
        lowest, highest = int(g.min() - f.max()), int(g.max() - f.min())
        return (
            range(max(1 - len(f), -self.delay), min(len(g) - 1, self.delay) + 1),
            range(max(lowest, -self.doppler), min(highest, self.doppler) + 1),
        )


def coincidences(f: Integers, g: Integers, window: Window) -> Counts:
    """Yield u, v and the number of i with g[i + u] = f[i] + v, for some shifts at a time, in rising order.

    Shifts at which no hops coincide may be left out.
    """
    is_narrow = np.ptp(f) + np.ptp(g) < 8 * len(f)
    return (_tallied if is_narrow and len(f) >= TALLIED_FROM else _sorted)(f, g, window)


def _tallied(f: Integers, g: Integers, window: Window) -> Counts:
    """Tally the rises g[i + u] − f[i] at one delay after another. This is the quicker way for long sequences."""
    (delays, rises), least = window.reach(f, g), g.min() - f.max()
    v, raised = np.arange(rises.start, rises.stop), g - least
    for u in delays if rises else ():
        start, stop = max(0, -u), min(len(f), len(g) - u)
        counts = np.bincount(raised[start + u : stop + u] - f[start:stop], minlength=rises.stop - least)
        yield np.broadcast_to(u, v.shape), v, counts[rises.start - least : rises.stop - least]


def _sorted(f: Integers, g: Integers, window: Window) -> Counts:
    """Sort the rises at many delays at once, and count the equal ones. The tones may be any distance apart."""
    delays, step = window.reach(f, g)[0], max(1, RISES_AT_ONCE // len(f))
    padded = np.pad(g, len(f), constant_values=2 * ANY_SHIFT)  # A rise to this tone is outside every window.
    for some in (delays[start : start + step] for start in range(0, len(delays), step)):
        overlap = slice(max(0, -some[-1]), len(g) - some[0])
        shifted = sliding_window_view(padded, len(f))[len(f) + some.start : len(f) + some.stop]
        rises = np.sort(shifted[:, overlap] - f[overlap])
        starts = np.flatnonzero(np.diff(rises, prepend=-2 * ANY_SHIFT))
        counts, v = np.diff(starts, append=rises.size), rises.ravel()[starts]
        inside = np.abs(v) <= window.doppler
        yield some.start + starts[inside] // rises.shape[1], v[inside], counts[inside]

"""The ambiguity function at any point. With hops of length 1, and tones that are 1 apart,

    χ(τ, ν) = (1/n) ∫ b(t + τ) · conj(a(t)) · exp(−2πiνt) dt.

Each hop of a overlaps two hops of the delayed b. Over an overlap the integrand is a single tone, whose integral is a
sinc. So χ is a sum of 2n sinc terms.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays.shapes import Integers, PermutationLike, as_batch
from ..errors import InputError
from .quantities import Reals

MAX_AMBIGUITY_ORDER = 2048
"""The function has about 4n⁴ lobes, and n² of them lie between any four neighbouring whole shifts."""

TERMS_AT_ONCE = 1 << 16


class Pair(NamedTuple):
    """The permutations of the signals a and b."""

    f: Integers
    g: Integers

    @property
    def order(self) -> int:
        return len(self.f)

    @property
    def is_auto(self) -> bool:
        """Whether the signals are the same. Then there is a main lobe, and |χ(−τ, −ν)| = |χ(τ, ν)|."""
        return bool((self.f == self.g).all())


def as_pair(first: PermutationLike, second: PermutationLike | None = None) -> Pair:
    """Check two permutations, or pair one with itself."""
    f, g = as_batch([first])[0], as_batch([first if second is None else second])[0]
    if len(f) != len(g):
        raise InputError(f"the arrays have orders {len(f)} and {len(g)}, and must match")
    if len(f) > MAX_AMBIGUITY_ORDER:
        raise InputError(
            f"the ambiguity function is given up to order {MAX_AMBIGUITY_ORDER}, not {len(f)}. "
            "`costas analyse` gives the peak sidelobe at any order"
        )
    return Pair(f, g)


def magnitude_at(pair: Pair, delay: ArrayLike, doppler: ArrayLike) -> Reals:
    """Return |χ| at some points. The delays and the Doppler shifts broadcast against each other."""
    delays, dopplers = np.broadcast_arrays(np.asarray(delay, float), np.asarray(doppler, float))
    points = np.stack([delays.ravel(), dopplers.ravel()], axis=1)
    blocks = np.array_split(points, 1 + len(points) * pair.order // TERMS_AT_ONCE)
    return np.concatenate([_sum_of_sincs(pair, block[:, :1], block[:, 1:]) for block in blocks]).reshape(delays.shape)


def _sum_of_sincs(pair: Pair, delay: Reals, doppler: Reals) -> Reals:
    """Return |χ| for a column of delays and a column of Doppler shifts."""
    n, hops = pair.order, np.arange(pair.order)
    whole, share = np.floor(delay).astype(np.int64), delay - np.floor(delay)
    total = np.zeros(len(delay), complex)
    for lag, start, length in ((whole, 0, 1 - share), (whole + 1, 1 - share, share)):
        other = hops + lag
        tone = pair.g[np.clip(other, 0, n - 1)]
        beat = tone - pair.f - doppler
        turns = tone * share - doppler * hops + beat * (start + length / 2)
        terms = length * np.sinc(beat * length) * np.exp(2j * np.pi * turns)
        total += terms.sum(axis=1, where=(other >= 0) & (other < n))
    return np.abs(total) / n

"""Two signals, and their ambiguity function at points or along rows. Delays are in hops, and frequencies in 1/T.

For the wideband function, the carriers of the two signals leave just exp(−2πiνt). So it is the narrowband integral
with a(t) replaced by √s · a(s·t), and the carrier itself is never sampled.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.fft import fft, ifft, next_fast_len

from ..arrays.sequences import permutation_in
from ..arrays.shapes import PermutationLike
from ..errors import InputError
from .closed_form import Pair, as_pair, magnitude_at
from .description import Signal, as_signal, options_of
from .pieces import Pieces, integrate, pieces_of, sample
from .quantities import ROUNDING, Reals, plain

MOST_LOBES = 2_200_000
"""The limit on a signal's length times its bandwidth. Its cut at zero Doppler shift then takes about a gigabyte."""

MOST_TERMS_PER_POINT = 300_000
"""The figures need a few thousand points, which then take about a minute."""

MOST_TURNS = 1e10
"""Up to this many turns of the centre, double precision keeps the phase far within the stated accuracy."""

LEAST_CARRIER = 1e-3
"""The least ratio of the carrier to the frequencies in the samples. Below it, the least shift scales time wildly."""


@dataclass(frozen=True)
class SignalPair:
    """The signals a and b, which have one hop time, and whether a Doppler shift scales time. See `pair_of`."""

    a: Signal
    b: Signal
    wideband: bool

    @cached_property
    def plain(self) -> Pair | None:
        """The permutations, if these are their plain signals, for which there are quicker methods."""
        f, g = permutation_in(self.a.sequence), permutation_in(self.b.sequence)
        are_plain = _has_plain_tones(self.a) and _has_plain_tones(self.b) and self.a.centre == self.b.centre
        return as_pair(f, g) if f and g and len(f) == len(g) and are_plain and not self.wideband else None

    @property
    def order(self) -> int:
        """The number of hops in the longer signal."""
        return max(len(self.a.sequence), len(self.b.sequence))

    @cached_property
    def is_auto(self) -> bool:
        """Whether the signals are the same, so that there is a main lobe."""
        same_steps = np.array_equal(np.diff(self.a.sequence), np.diff(self.b.sequence))
        return same_steps and options_of(self.a) == options_of(self.b)

    @property
    def is_symmetric(self) -> bool:
        """Whether |χ(−τ, −ν)| = |χ(τ, ν)|."""
        return self.is_auto and not self.wideband

    @property
    def is_exact(self) -> bool:
        """Whether the closed form holds, so that `magnitude_at` approximates nothing."""
        is_shaped = any(signal.smooth or signal.ramp for signal in (self.a, self.b))
        return not is_shaped and self.a.chirp == self.b.chirp and not (self.wideband and self.a.chirp)

    @cached_property
    def band(self) -> float:
        """The width of the band that holds both signals. A lobe is about 1 / band wide in delay."""
        if self.plain:
            return self.order
        a, b = self.a, self.b
        hertz = max(a.bandwidth, b.bandwidth, abs(a.centre - b.centre) + (a.bandwidth + b.bandwidth) / 2)
        return hertz * a.hop_time + max(0, 1 - min(a.spacing, b.spacing) * a.hop_time)  # No hop is narrower than 1/T.

    @property
    def highest(self) -> float:
        """How far from 0 the frequencies in the samples reach."""
        return max(abs(self.a.centre), abs(self.b.centre)) * self.a.hop_time + self.band / 2

    @property
    def carrier(self) -> float:
        """The carrier F. The narrowband function is the limit of the wideband one as it grows."""
        return (self.a.carrier or 0) * self.a.hop_time if self.wideband else math.inf

    @property
    def doppler_lobes(self) -> float:
        """How many lobes there are in 1/T of Doppler shift. Scaling time shifts the highest tones by more than ν."""
        return self.order * (1 + self.highest / self.carrier)

    @property
    def doppler_reach(self) -> float:
        """How far the Doppler shifts are followed by default: across the band, but not beyond half of the carrier."""
        return min(self.band, self.carrier / 2)

    def fastest_beat(self, doppler: float) -> float:
        """Return the highest frequency in the integrand, at Doppler shifts up to ± the given one."""
        return self.band + doppler * self.doppler_lobes / self.order

    @cached_property
    def _pieces(self) -> tuple[Pieces, Pieces]:
        first = pieces_of(self.a)
        return first, first if self.is_auto else pieces_of(self.b)

    def magnitude_at(self, delay: ArrayLike, doppler: ArrayLike) -> Reals:
        """Return |χ| at some points. The delays and the Doppler shifts broadcast against each other."""
        if self.plain:
            return magnitude_at(self.plain, delay, doppler)
        delays, dopplers = np.broadcast_arrays(np.asarray(delay, float), np.asarray(doppler, float))
        shifts = dopplers.flatten()
        return integrate(*self._pieces, delays.flatten(), shifts, 1 + shifts / self.carrier)[0].reshape(delays.shape)

    def terms_per_point(self, doppler: float) -> int:
        """Return about the most terms that `magnitude_at` adds for one point, at Doppler shifts up to ± this one."""
        shifts = np.array([-doppler, doppler], float)
        return 1 + integrate(*self._pieces, np.full(2, 0.1), shifts, 1 + shifts / self.carrier)[1] // 2

    def row_length(self, doppler: float, steps: int) -> int:
        """Return how many delays a row needs, at Doppler shifts up to ± the given one."""
        return math.ceil((len(self.a.sequence) / (1 - doppler / self.carrier) + len(self.b.sequence)) * steps) + 1

    def rows(self, dopplers: Reals, steps: int) -> Iterator[tuple[Reals, int]]:
        """Yield |χ| at each Doppler shift, for every multiple of 1 / steps in delay, with the index of the delay 0.

        The signals are sampled `steps` times in each hop, and correlated by FFT. Sampling in the middle of each step
        keeps the error below beat / steps².
        """
        size = next_fast_len(self.row_length(float(np.abs(dopplers).max()), steps))
        zero = size - len(self.b.sequence) * steps - 1

        def spectrum(pieces: Pieces, doppler: float, start: int) -> Any:
            samples = np.zeros(size, complex)
            sample(pieces, steps, doppler, 1 + doppler / self.carrier, samples[start:])
            return fft(samples, overwrite_x=True)

        second = spectrum(self._pieces[1], 0.0, zero)
        for doppler in dopplers.tolist():
            product = spectrum(self._pieces[0], doppler, 0)
            np.multiply(np.conjugate(product, out=product), second, out=product)
            yield np.abs(ifft(product, overwrite_x=True)) / steps, zero


def _has_plain_tones(signal: Signal) -> bool:
    is_shaped = signal.smooth or signal.chirp or signal.ramp or signal.phase == "restart"
    return not is_shaped and abs(signal.spacing * signal.hop_time - 1) < ROUNDING


def pair_of(
    first: Signal | PermutationLike, second: Signal | PermutationLike | None, wideband: bool, **options: Any
) -> SignalPair:
    """Check two signals, or pair one with itself. The options are those of `Signal`."""
    a = as_signal(first, options)
    b = a if second is None else as_signal(second, options)
    if len(a.sequence) != len(b.sequence) and not (a.hops or b.hops):
        raise InputError(f"the arrays have orders {len(a.sequence)} and {len(b.sequence)}, and must match")
    if (a.hop_time, a.carrier) != (b.hop_time, b.carrier):
        raise InputError("the two signals must have the same hop time and the same carrier")
    if wideband and not a.carrier:
        raise InputError("the wideband function needs a carrier above 0 (--carrier)")
    pair = SignalPair(a, b, bool(wideband))
    if not pair.plain:
        _refuse_too_large(pair)
    return pair


def _refuse_too_large(pair: SignalPair) -> None:
    hop_time = pair.a.hop_time
    if pair.order * pair.band > MOST_LOBES:
        raise InputError(
            f"this ambiguity function is too large to compute: the signal has {pair.order} hops of {plain(hop_time)} s "
            f"in a band of {pair.band / hop_time:.6g} Hz. Its length times its band may be up to {MOST_LOBES:,}, so a "
            f"band of {MOST_LOBES // pair.order / hop_time:.6g} Hz would fit. Is --hop-time right for the hertz?"
        )
    if pair.order * pair.highest > MOST_TURNS:
        raise InputError(
            "the centre is too far from 0 to keep the phase exact: give that frequency as the carrier. "
            f"A centre of {MOST_TURNS / 2 / pair.order / hop_time:.6g} Hz would fit"
        )
    if pair.carrier < LEAST_CARRIER * pair.highest:
        raise InputError(
            "the carrier is far below the frequencies of the signal itself. "
            f"The least carrier that would do is {plain(LEAST_CARRIER * pair.highest / hop_time * (1 + ROUNDING))}"
        )
    if (terms := pair.terms_per_point(pair.doppler_reach)) > MOST_TERMS_PER_POINT:
        raise InputError(
            "this ambiguity function is too large to compute, since the frequency changes so much within each hop. "
            f"About {int(0.9 * pair.order * MOST_TERMS_PER_POINT / terms)} of its {pair.order} hops would fit, and so "
            "would all of them with no smoothing and no chirp"
        )

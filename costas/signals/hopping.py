"""A permutation as a frequency-hopping signal, and its samples."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..arrays.shapes import Permutation, PermutationLike, as_permutation
from ..errors import InputError
from .quantities import ROUNDING, finite, plain, positive, round_up
from .sidelobes import Reals

SAMPLES_AT_ONCE = 1 << 16
MOST_SAMPLES = 10**12
"""Up to here, double precision keeps the phase to about a thousandth of a turn."""

LEAST_SMOOTHING = 0.01
"""At this BT, a jump in frequency is already spread over some fifty hops."""

GAUSSIAN_REACH = 7
"""Beyond this many standard deviations, the Gaussian filter's effect is below rounding error."""


@dataclass(frozen=True)
class Signal:
    """Hop k lasts from kT to (k + 1)T. Times are in seconds, and frequencies in hertz. `as_signal` checks them."""

    permutation: Permutation
    hop_time: float
    rate: float
    spacing: float
    centre: float
    smooth: float | None

    @property
    def bandwidth(self) -> float:
        """The width of the band, in which each tone has one spacing to itself."""
        return len(self.permutation) * self.spacing

    @cached_property
    def tones(self) -> Reals:
        """The frequency of each hop."""
        offsets: Reals = np.array(self.permutation) - (len(self.permutation) + 1) / 2
        return self.centre + offsets * self.spacing

    @property
    def sample_count(self) -> int:
        return self.first_sample(len(self.permutation))

    def first_sample(self, hop: int) -> int:
        """Return the index of the first sample at or after the start of a hop."""
        return round_up(hop * self.hop_time * self.rate)

    def blocks(self) -> Iterator[NDArray[np.complex64]]:
        """Yield all the samples, a block of bounded size at a time."""
        turns_per_hop = self.tones * self.hop_time
        turns_before = np.concatenate([[0], np.cumsum(turns_per_hop % 1)])
        for start in range(0, self.sample_count, SAMPLES_AT_ONCE):
            time = np.arange(start, min(start + SAMPLES_AT_ONCE, self.sample_count)) / (self.rate * self.hop_time)
            hop = np.minimum(time.astype(np.int64), len(self.permutation) - 1)
            turns = turns_before[hop] + turns_per_hop[hop] * (time - hop)
            if self.smooth is not None:
                turns += _smoothing(turns_per_hop, self.smooth, time)
                turns -= _smoothing(turns_per_hop, self.smooth, np.zeros(1))
            yield np.exp(2j * np.pi * (turns % 1)).astype(np.complex64)


def _smoothing(turns_per_hop: Reals, bt: float, time: Reals) -> Reals:
    """Return the turns of phase that a Gaussian filter on the frequency adds, at times given in hops.

    The filter turns each jump in frequency into the normal distribution function Φ. At x standard deviations from a
    jump of 1, on either side, that adds σ·(φ(x) − x·Φ(−x)) to the phase. The first and last tones are taken to go on
    beyond the signal's ends.
    """
    from scipy.special import ndtr

    sigma = math.sqrt(math.log(2)) / (2 * math.pi * bt)
    reach = round(GAUSSIAN_REACH * sigma)
    jumps = np.pad(np.diff(turns_per_hop), 1)  # jumps[k] is at the start of hop k, and the two ends have none.
    nearest, turns = np.rint(time).astype(np.int64), np.zeros(len(time))
    for offset in range(-reach, reach + 1):
        x = np.minimum(np.abs(time - nearest - offset) / sigma, 2 * GAUSSIAN_REACH)
        added = sigma * (np.exp(-x * x / 2) / math.sqrt(2 * math.pi) - x * ndtr(-x))
        turns += jumps.take(nearest + offset, mode="clip") * added
    return turns


def as_signal(
    permutation: PermutationLike,
    hop_time: float,
    rate: float,
    spacing: float | None,
    centre: float,
    smooth: float | None,
) -> Signal:
    """Check each part of a signal's description. Whether the rate is enough depends on how it is to be sampled."""
    hop_time, rate = positive(hop_time, "the hop time"), positive(rate, "the rate")
    spacing = 1 / hop_time if spacing is None else positive(spacing, "the spacing")
    if smooth is not None and (smooth := finite(smooth, "the smoothing")) < LEAST_SMOOTHING:
        raise InputError(f"the smoothing BT must be at least {LEAST_SMOOTHING}, not {plain(smooth)}")
    signal = Signal(as_permutation(permutation), hop_time, rate, spacing, finite(centre, "the centre"), smooth)
    if len(signal.permutation) * hop_time * rate > MOST_SAMPLES:
        raise InputError(f"this signal has more than {MOST_SAMPLES:,} samples. Is the hop time in seconds?")
    return signal


def refuse_aliasing(signal: Signal, *, real: bool = False) -> None:
    """Raise InputError unless the band lies within ± rate / 2, and above 0 if only the real part is to be kept."""
    half_band = signal.bandwidth / 2
    if real and signal.centre < half_band * (1 - ROUNDING):
        raise InputError(
            "a real signal cannot tell negative frequencies from positive ones, so its tones would alias. "
            f"The least centre that would do is {plain(half_band)} Hz (--centre), "
            f"and the least rate is then {plain(_least_rate(signal, half_band, real))}"
        )
    least = _least_rate(signal, signal.centre, real)
    if signal.rate < least * (1 - ROUNDING):
        raise InputError(
            f"a rate of {plain(signal.rate)} would alias: the signal spans {plain(signal.centre - half_band)} to "
            f"{plain(signal.centre + half_band)} Hz in hops of {plain(signal.hop_time)} s. "
            f"The least rate that would do is {plain(least)}"
        )


def _least_rate(signal: Signal, centre: float, whole: bool) -> float:
    """Return the least rate that holds the band and gives every hop a sample. A WAV file's rate must be whole."""
    least = max(2 * abs(centre) + signal.bandwidth, 1 / signal.hop_time)
    return round_up(least) if whole and math.isfinite(least) else least


def waveform(
    permutation: PermutationLike,
    *,
    hop_time: float,
    rate: float,
    spacing: float | None = None,
    centre: float = 0,
    smooth: float | None = None,
) -> NDArray[np.complex64]:
    """Return the samples of a permutation's signal. Its amplitude is 1, and its phase is continuous and starts at 0.

    Hop k has the tone `centre + (f[k] − (n + 1) / 2) · spacing`, and sample m is at the time m / rate.

    Args:
        permutation: A 1-based permutation f, of order n. It need not be a Costas array.
        hop_time: The length T of a hop, in seconds. It need not be a whole number of samples.
        rate: Samples a second.
        spacing: The distance between neighbouring tones, in hertz. By default it is 1/T.
        centre: The middle of the band, in hertz.
        smooth: The product BT of a Gaussian filter that rounds off the jumps in frequency. By default there is none.

    Returns:
        A complex64 ndarray. For a signal too long to hold in memory, use `write_waveforms`.

    Raises:
        InputError: An argument is unusable, or the rate would alias. The message then gives the least rate.

    Examples:
        >>> samples = waveform([1, 3, 2], hop_time=1e-3, rate=12_000)
        >>> len(samples), complex(samples[0])
        (36, (1+0j))
    """
    signal = as_signal(permutation, hop_time, rate, spacing, centre, smooth)
    refuse_aliasing(signal)
    samples = np.empty(signal.sample_count, np.complex64)
    for number, block in enumerate(signal.blocks()):
        samples[number * SAMPLES_AT_ONCE :][: len(block)] = block
    return samples

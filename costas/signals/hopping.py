"""A signal's samples, and the rate that they need."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays.shapes import PermutationLike
from ..errors import InputError
from .description import Signal, as_signal
from .modulation import amplitude_at, turns_at
from .quantities import ROUNDING, plain, positive, round_up

SAMPLES_AT_ONCE = 1 << 16
MOST_SAMPLES = 10**12
"""Up to here, double precision keeps the phase to about a thousandth of a turn."""


@dataclass(frozen=True)
class Samples:
    """A signal at the times m / rate. Whether the rate is enough is for `refuse_aliasing` to say."""

    signal: Signal
    rate: float

    def __post_init__(self) -> None:
        if self.signal.duration * self.rate > MOST_SAMPLES:
            raise InputError(f"this signal has more than {MOST_SAMPLES:,} samples. Is the hop time in seconds?")

    @property
    def count(self) -> int:
        return self.first_of(len(self.signal.sequence))

    def first_of(self, hop: int) -> int:
        """Return the index of the first sample at or after the start of a hop."""
        return round_up(hop * self.signal.hop_time * self.rate)

    def blocks(self) -> Iterator[NDArray[np.complex64]]:
        """Yield all the samples, a block of bounded size at a time."""
        signal = self.signal
        # Where the phase jumps, rounding error must not leave a hop's first sample in the hop before.
        nudge = 1 if signal.phase == "continuous" else 1 + ROUNDING
        for start in range(0, self.count, SAMPLES_AT_ONCE):
            time = np.arange(start, min(start + SAMPLES_AT_ONCE, self.count)) / (self.rate * signal.hop_time)
            hop = np.minimum((time * nudge).astype(np.int64), len(signal.sequence) - 1)
            block = np.exp(2j * np.pi * (turns_at(signal, hop, time) % 1))
            yield (block * amplitude_at(signal, time) if signal.ramp else block).astype(np.complex64)


def refuse_aliasing(samples: Samples, *, real: bool = False) -> None:
    """Raise InputError unless the band lies within ± rate / 2, and above 0 if only the real part is to be kept."""
    signal, half_band = samples.signal, samples.signal.bandwidth / 2
    if real and signal.centre < half_band * (1 - ROUNDING):
        raise InputError(
            "a real signal cannot tell negative frequencies from positive ones, so its tones would alias. "
            f"The least centre that would do is {plain(half_band)} Hz (--centre), "
            f"and the least rate is then {plain(_least_rate(signal, half_band, real))}"
        )
    least = _least_rate(signal, signal.centre, real)
    if samples.rate < least * (1 - ROUNDING):
        raise InputError(
            f"a rate of {plain(samples.rate)} would alias: the signal spans {plain(signal.centre - half_band)} to "
            f"{plain(signal.centre + half_band)} Hz in hops of {plain(signal.hop_time)} s. "
            f"The least rate that would do is {plain(least)}"
        )


def _least_rate(signal: Signal, centre: float, whole: bool) -> float:
    """Return the least rate that holds the band and gives every hop a sample. A WAV file's rate must be whole."""
    least = max(2 * abs(centre) + signal.bandwidth, 1 / signal.hop_time)
    return round_up(least) if whole and math.isfinite(least) else least


def timed_signal(given: Signal | PermutationLike, **options: Any) -> Signal:
    """Do as `as_signal` does, for the functions that name some options themselves, and have no default hop time."""
    unset = {"hop_time": None, "spacing": None, "centre": 0, "smooth": None}
    options = {name: value for name, value in options.items() if name not in unset or value != unset[name]}
    if not isinstance(given, Signal) and "hop_time" not in options:
        raise InputError("give the hop_time, in seconds")
    return as_signal(given, options)


def waveform(
    permutation: Signal | PermutationLike,
    *,
    hop_time: float | None = None,
    rate: float,
    spacing: float | None = None,
    centre: float = 0,
    smooth: float | None = None,
    **options: Any,
) -> NDArray[np.complex64]:
    """Return the samples of a signal. Sample m is at the time m / rate.

    Args:
        permutation: A `Signal`, which needs only the rate. Or a 1-based permutation, of which the other arguments
            make one.
        hop_time: The length T of a hop, in seconds. It need not be a whole number of samples.
        rate: Samples a second.
        spacing: The distance between neighbouring tones, in hertz. By default it is 1/T.
        centre: The middle of the band, in hertz.
        smooth: The product BT of a Gaussian filter that rounds off the jumps in frequency. By default there is none.
        options: Any other keywords of `Signal`, such as `chirp`.

    Returns:
        A complex64 ndarray. For a signal too long to hold in memory, use `write_waveforms`.

    Raises:
        InputError: An argument is unusable, or the rate would alias. The message then gives the least rate.

    Examples:
        >>> samples = waveform([1, 3, 2], hop_time=1e-3, rate=12_000)
        >>> len(samples), complex(samples[0])
        (36, (1+0j))
    """
    signal = timed_signal(permutation, hop_time=hop_time, spacing=spacing, centre=centre, smooth=smooth, **options)
    samples = Samples(signal, positive(rate, "the rate"))
    refuse_aliasing(samples)
    whole = np.empty(samples.count, np.complex64)
    for number, block in enumerate(samples.blocks()):
        whole[number * SAMPLES_AT_ONCE :][: len(block)] = block
    return whole

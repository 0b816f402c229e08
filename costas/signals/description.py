"""The one description of a signal, from which its samples, its files and its ambiguity function are all made."""

import math
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays.sequences import as_sequence
from ..arrays.shapes import PermutationLike, as_permutation
from ..errors import InputError
from .quantities import Reals, at_least, finite, plain, positive

PHASES = ("continuous", "restart", "coherent")

LEAST_SMOOTHING = 0.01
"""At this BT, a jump in frequency is already spread over some fifty hops."""


@dataclass(frozen=True, init=False)
class Signal:
    """A frequency-hopping signal. Times are in seconds, and frequencies in hertz.

    Hop k, counted from 0, lasts from kT to (k + 1)T. Its tone is `centre + (sequence[k] − middle) · spacing`, where
    the middle is midway between the lowest number of the sequence and the highest.

    Attributes:
        sequence: A 1-based permutation, which need not be a Costas array.
        hops: Whether the sequence may be any whole numbers instead, so that tones repeat or go unused.
        hop_time: The length T of a hop.
        spacing: The distance between neighbouring tones. By default it is 1/T.
        centre: The middle of the band in the samples.
        smooth: The product BT of a Gaussian filter that rounds off the jumps in frequency. By default there is none.
        chirp: How far the frequency rises during each hop, from half of this below the tone. It may be negative.
        phase: `continuous`; `restart`, to start each hop at phase 0; or `coherent`, to start it as if its tone had
            run since time 0.
        ramp: How long the amplitude takes to rise at the signal's start, and to fall at its end.
        carrier: The frequency that 0 Hz in the samples stands for. It changes no sample.

    Raises:
        InputError: An argument is unusable.

    Examples:
        >>> signal = Signal([0, 3, 3, 1], hops=True, hop_time=0.5, chirp=1)
        >>> signal.tones.tolist(), signal.duration, signal.bandwidth
        ([-3.0, 3.0, 3.0, -1.0], 2.0, 9.0)
    """

    sequence: tuple[int, ...]
    hops: bool
    hop_time: float
    spacing: float
    centre: float
    smooth: float | None
    chirp: float
    phase: str
    ramp: float
    carrier: float | None

    def __init__(
        self,
        sequence: PermutationLike,
        *,
        hops: bool = False,
        hop_time: float = 1,
        spacing: float | None = None,
        centre: float = 0,
        smooth: float | None = None,
        chirp: float = 0,
        phase: str = "continuous",
        ramp: float = 0,
        carrier: float | None = None,
    ) -> None:
        if phase not in PHASES:
            raise InputError(f"the phase must be one of {', '.join(PHASES)}, not {phase!r}")
        hop_time = positive(hop_time, "the hop time")
        vars(self).update(  # The class is frozen, so its fields cannot be assigned.
            sequence=as_sequence(sequence) if hops else as_permutation(sequence),
            hops=bool(hops),
            hop_time=hop_time,
            spacing=1 / hop_time if spacing is None else positive(spacing, "the spacing"),
            centre=finite(centre, "the centre"),
            smooth=None if smooth is None else at_least(smooth, LEAST_SMOOTHING, "the smoothing BT"),
            chirp=finite(chirp, "the chirp"),
            phase=str(phase),
            ramp=at_least(ramp, 0, "the ramp"),
            carrier=None if carrier is None else at_least(carrier, 0, "the carrier"),
        )
        frequencies = 2 * abs(self.centre) + self.bandwidth + (self.carrier or 0) + 1 / hop_time
        if not (math.isfinite(frequencies) and math.isfinite(self.duration)):
            raise InputError("this signal's times or frequencies are too large. Are they in seconds and hertz?")
        if self.ramp > self.duration / 2 and not math.isclose(self.ramp, self.duration / 2):
            raise InputError(
                f"the ramps at the two ends would overlap: the signal lasts {plain(self.duration)} s, "
                f"so the longest ramp that would do is {plain(self.duration / 2)}"
            )

    @property
    def duration(self) -> float:
        """The length of the whole signal."""
        return len(self.sequence) * self.hop_time

    @cached_property
    def bandwidth(self) -> float:
        """The width of the band: one spacing for each tone from the lowest to the highest, and the chirp."""
        return (max(self.sequence) - min(self.sequence) + 1) * self.spacing + abs(self.chirp)

    @cached_property
    def tones(self) -> Reals:
        """The frequency in the middle of each hop, without the carrier."""
        offsets: Reals = np.array(self.sequence) - (min(self.sequence) + max(self.sequence)) / 2
        return self.centre + offsets * self.spacing


def options_of(signal: Signal) -> dict[str, Any]:
    """Return all that describes a signal, apart from its sequence."""
    return {each.name: getattr(signal, each.name) for each in fields(signal) if each.name not in ("sequence", "hops")}


def as_signal(given: Signal | PermutationLike, options: dict[str, Any]) -> Signal:
    """Return a Signal as it is, or make one from a sequence and the keywords that a public function was given."""
    if not isinstance(given, Signal):
        return Signal(given, **options)
    if options:
        raise InputError(f"a Signal describes itself, so give {' and '.join(options)} to Signal, and not here")
    return given

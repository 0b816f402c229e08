"""Sidelobes: how high the signal's autocorrelation rises outside its main lobe."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from costas import Analysis, peak_sidelobes, transform

from .vectors import Integers


def _rounded(values: NDArray[np.float64], digits: int) -> list[float | None]:
    """Return JSON values. Order 1 has no sidelobe, and gets None."""
    return [None if math.isnan(value) else value for value in values.round(digits).tolist()]


def measure(batch: Integers) -> dict[str, Any]:
    """Return the peak sidelobes of each array and of its transpose, which between them cover its class."""
    levels, delays = peak_sidelobes(np.concatenate([batch, transform(batch, "transpose")]))
    own, transposed = np.split(levels, 2)
    return {
        "peak_db": _rounded(own, 2),
        "peak_delay": _rounded(delays[: len(batch)], 4),
        "transposed_peak_db": _rounded(transposed, 2),
        "class_peak_db": _rounded(np.minimum(own, transposed), 2),
    }


analysis = Analysis(
    name="sidelobes",
    title="Sidelobes",
    summary="The highest sidelobe of the array's signal at zero Doppler shift, at any delay.",
    description=(
        "Counting dots gives the ambiguity function only at whole shifts, where all Costas arrays look alike. "
        "Between those shifts they differ. The tones are 1/T apart for hops of length T, and the phase is continuous. "
        "Flips keep the sidelobes and transposing changes them, so the class's best value is given too."
    ),
    formula=r"\chi(\tau, 0) = \frac{1}{n} \int a(t + \tau) \, \overline{a(t)} \, dt",
    fields={
        "peak_db": "the peak sidelobe, in dB",
        "peak_delay": "the delay of the peak sidelobe, in hops",
        "transposed_peak_db": "the peak sidelobe of the transpose, in dB",
        "class_peak_db": "the lowest peak sidelobe of any array in the class, in dB",
    },
    measure=measure,
)

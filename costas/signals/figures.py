"""The figures by which an ambiguity function is judged."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..arrays.shapes import PermutationLike
from .closed_form import Pair, as_pair, magnitude_at
from .peaks import Margins, highest_at_zero_doppler, highest_in_plane
from .sidelobes import SAMPLES_PER_LOBE, Reals, peak_sidelobes
from .strips import strips

HALF_POWER = math.sqrt(0.5)


@dataclass(frozen=True, kw_only=True)
class Ambiguity:
    """Levels are 20·log10 |χ|, delays are in hops and Doppler shifts in 1/T. A figure that does not apply is None."""

    order: int
    kind: str
    """`auto` for one signal, or `cross` for two different ones, which have no main lobe."""
    peak_sidelobe_db: float | None = None
    """The highest level at zero Doppler shift, past the main lobe's first minimum if there is a main lobe."""
    peak_sidelobe_delay: float | None = None
    integrated_sidelobe_db: float | None = None
    """At zero Doppler shift, the energy outside the main lobe over the energy inside it."""
    delay_width: float | None = None
    """The main lobe's full width at half power."""
    doppler_width: float | None = None
    first_minimum_delay: float | None = None
    off_axis_db: float | None = None
    """The highest level at a delay past the first minimum and a Doppler shift past the first null, 1/n."""
    off_axis_delay: float | None = None
    off_axis_doppler: float | None = None
    highest_db: float = 0.0
    """The highest level anywhere. For one signal it is the top of the main lobe."""
    highest_delay: float = 0.0
    highest_doppler: float = 0.0
    whole_plane: bool = True
    """False if the last two levels were sought only around the shifts at which the most dots coincide."""


def ambiguity(first: PermutationLike, second: PermutationLike | None = None) -> Ambiguity:
    """Measure the ambiguity function of one permutation's signal, or the cross-ambiguity function of two.

    Args:
        first: The 1-based permutation of the signal a. It need not be a Costas array.
        second: That of the signal b, of the same order. By default it is the first.

    Returns:
        An object with the fields that `costas ambiguity --json` prints, such as `peak_sidelobe_db`,
        `integrated_sidelobe_db`, `delay_width`, `doppler_width` and `off_axis_db`.

    Raises:
        InputError: They are not permutations of one order up to 2048.

    Examples:
        >>> round(ambiguity([4, 7, 1, 6, 5, 2, 3]).peak_sidelobe_db, 2)
        -13.66
    """
    pair = as_pair(first, second)
    return _auto_figures(pair) if pair.is_auto else _cross_figures(pair)


def _cross_figures(pair: Pair) -> Ambiguity:
    on_axis = highest_at_zero_doppler(pair)
    in_plane, whole_plane = highest_in_plane(pair, Margins())
    highest = max(on_axis, in_plane)
    return Ambiguity(
        order=pair.order,
        kind="cross",
        peak_sidelobe_db=_decibels(on_axis.magnitude),
        peak_sidelobe_delay=on_axis.delay,
        highest_db=_decibels(highest.magnitude),
        highest_delay=highest.delay,
        highest_doppler=highest.doppler,
        whole_plane=whole_plane,
    )


def _auto_figures(pair: Pair) -> Ambiguity:
    n = pair.order
    doppler_width = 2 * _first_place(lambda doppler: magnitude_at(pair, 0, doppler) < HALF_POWER, 1 / n)
    delay_width = 2 * _first_place(lambda delay: magnitude_at(pair, delay, 0) < HALF_POWER, 1 / n)
    if n == 1:  # A single hop's autocorrelation is a triangle, which is all main lobe.
        return Ambiguity(
            order=1, kind="auto", delay_width=delay_width, doppler_width=doppler_width, first_minimum_delay=1.0
        )

    def is_rising(delay: Reals) -> NDArray[np.bool_]:
        return magnitude_at(pair, delay + 1e-7 / n, 0) > magnitude_at(pair, delay, 0)

    first_minimum = _first_place(is_rising, 3 / n)
    (peak_db,), (peak_delay,) = peak_sidelobes([pair.f])
    off_axis, whole_plane = highest_in_plane(pair, Margins(first_minimum, 1 / n))
    return Ambiguity(
        order=n,
        kind="auto",
        peak_sidelobe_db=float(peak_db),
        peak_sidelobe_delay=float(peak_delay),
        integrated_sidelobe_db=_integrated_sidelobes(pair, first_minimum),
        delay_width=delay_width,
        doppler_width=doppler_width,
        first_minimum_delay=first_minimum,
        off_axis_db=_decibels(off_axis.magnitude),
        off_axis_delay=off_axis.delay,
        off_axis_doppler=off_axis.doppler,
        whole_plane=whole_plane,
    )


def _first_place(holds: Callable[[Reals], NDArray[np.bool_]], end: float) -> float:
    """Return the least place from 0 to `end` at which a condition holds, by scanning ever shorter stretches."""
    start = 0.0
    for _ in range(5):
        places = np.linspace(start, end, 65)
        first = 1 + int(np.argmax(holds(places[1:])))
        start, end = places[first - 1], places[first]
    return float(end)


def _integrated_sidelobes(pair: Pair, first_minimum: float) -> float:
    """Return the integrated sidelobe level. The cut is even, so the positive delays are enough."""
    nodes, weights = np.polynomial.legendre.leggauss(32)
    inside = weights @ magnitude_at(pair, (nodes + 1) * first_minimum / 2, 0) ** 2 * first_minimum / 2
    steps = max(SAMPLES_PER_LOBE * pair.order, 1024)
    blocks = strips(pair, np.arange(pair.order), np.zeros(pair.order), steps)
    total = (sum((values**2).sum() for _, values in blocks) - 0.5) / steps  # The trapezium rule, from χ(0, 0) = 1.
    return 10 * math.log10(total / inside - 1)


def _decibels(magnitude: float) -> float:
    return 20 * math.log10(magnitude)

"""The figures by which an ambiguity function is judged."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays.shapes import PermutationLike
from .closed_form import Pair, magnitude_at
from .description import Signal
from .lobe_edges import HALF_POWER, doppler_lobe, first_place, main_lobe
from .pairs import SignalPair, pair_of
from .peaks import Margins, Peak, highest_at_zero_doppler, highest_in_plane
from .quantities import Reals
from .scanning import highest_in_cut, highest_in_rows, zero_doppler_cut
from .sidelobes import SAMPLES_PER_LOBE, peak_sidelobes
from .strips import strips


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
    """The highest level at a delay past the first minimum and a Doppler shift past the first null."""
    off_axis_delay: float | None = None
    off_axis_doppler: float | None = None
    highest_db: float = 0.0
    """The highest level anywhere. For one signal it is the top of the main lobe."""
    highest_delay: float = 0.0
    highest_doppler: float = 0.0
    whole_plane: bool = True
    """False if the last two levels were sought only around the shifts at which the most dots coincide."""


def ambiguity(
    first: Signal | PermutationLike,
    second: Signal | PermutationLike | None = None,
    *,
    wideband: bool = False,
    **options: Any,
) -> Ambiguity:
    """Measure the ambiguity function of one signal, or the cross-ambiguity function of two.

    Args:
        first: The signal a: a `Signal`, or a 1-based permutation, which need not be a Costas array.
        second: The signal b, with the same hop time and carrier. By default it is the first.
        wideband: Let a Doppler shift scale time, as it does in sonar. The signals then need a carrier.
        options: Keywords of `Signal`, such as `spacing`, with which to make signals of the permutations.

    Returns:
        An object with the fields that `costas ambiguity --json` prints, such as `peak_sidelobe_db`,
        `integrated_sidelobe_db`, `delay_width`, `doppler_width` and `off_axis_db`.

    Raises:
        InputError: An argument is unusable, two permutations differ in order, or the function is too large.

    Examples:
        >>> round(ambiguity([4, 7, 1, 6, 5, 2, 3]).peak_sidelobe_db, 2)
        -13.66
        >>> round(ambiguity(Signal([4, 7, 1, 6, 5, 2, 3], spacing=5)).peak_sidelobe_db, 2)
        -1.94
    """
    return figures_of(pair_of(first, second, wideband, **options))


def figures_of(pair: SignalPair) -> Ambiguity:
    """Do the work of `ambiguity`."""
    if pair.is_auto:
        return _plain_auto_figures(pair.plain) if pair.plain else _auto_figures(pair)
    if pair.plain:
        return _cross_figures(pair.order, highest_at_zero_doppler(pair.plain), *highest_in_plane(pair.plain, Margins()))
    on_axis = highest_in_cut(pair, *zero_doppler_cut(pair), margin=0)
    return _cross_figures(pair.order, on_axis, *highest_in_rows(pair, Margins()))


def _cross_figures(order: int, on_axis: Peak, in_plane: Peak, whole_plane: bool) -> Ambiguity:
    highest = max(on_axis, in_plane)
    return Ambiguity(
        order=order,
        kind="cross",
        peak_sidelobe_db=_decibels(on_axis.magnitude),
        peak_sidelobe_delay=on_axis.delay,
        highest_db=_decibels(highest.magnitude),
        highest_delay=highest.delay,
        highest_doppler=highest.doppler,
        whole_plane=whole_plane,
    )


def _auto_figures(pair: SignalPair) -> Ambiguity:
    delays, cut = zero_doppler_cut(pair)
    delays, cut = delays[delays >= 0], cut[delays >= 0]
    half_width, first_minimum = main_lobe(lambda delay: pair.magnitude_at(delay, 0), delays, cut)
    (above, null_above), (below, null_below) = doppler_lobe(pair, 1), doppler_lobe(pair, -1)
    figures = Ambiguity(order=pair.order, kind="auto", delay_width=2 * half_width, doppler_width=above + below)
    if first_minimum is None:  # The cut falls all the way, as a single tone's does.
        return replace(figures, first_minimum_delay=float(pair.order))

    peak = highest_in_cut(pair, delays, cut * (delays > first_minimum), first_minimum)
    # Each sample stands for the half step on either side of it.
    total, outside = np.interp([0, first_minimum], delays - delays[1] / 2, np.cumsum(cut[::-1] ** 2)[::-1])
    figures = replace(
        figures,
        peak_sidelobe_db=_decibels(peak.magnitude),
        peak_sidelobe_delay=peak.delay,
        integrated_sidelobe_db=10 * math.log10(outside / (total - outside)),
        first_minimum_delay=first_minimum,
    )
    if null_above is None or null_below is None or (null := max(null_above, null_below)) >= pair.doppler_reach:
        return figures
    off_axis, whole_plane = highest_in_rows(pair, Margins(first_minimum, null))
    return replace(
        figures,
        off_axis_db=_decibels(off_axis.magnitude),
        off_axis_delay=off_axis.delay,
        off_axis_doppler=off_axis.doppler,
        whole_plane=whole_plane,
    )


def _plain_auto_figures(pair: Pair) -> Ambiguity:
    n = pair.order
    doppler_width = 2 * first_place(lambda doppler: magnitude_at(pair, 0, doppler) < HALF_POWER, 0, 1 / n)
    delay_width = 2 * first_place(lambda delay: magnitude_at(pair, delay, 0) < HALF_POWER, 0, 1 / n)
    if n == 1:  # A single hop's autocorrelation is a triangle, which is all main lobe.
        return Ambiguity(
            order=1, kind="auto", delay_width=delay_width, doppler_width=doppler_width, first_minimum_delay=1.0
        )

    def is_rising(delay: Reals) -> NDArray[np.bool_]:
        return magnitude_at(pair, delay + 1e-7 / n, 0) > magnitude_at(pair, delay, 0)

    first_minimum = first_place(is_rising, 0, 3 / n)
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

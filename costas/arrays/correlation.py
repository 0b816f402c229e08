"""Cross-correlation: at the shift (u, v), the number of i with g[i + u] = f[i] + v."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from math import comb
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from .peaks import pair_peaks, window_peaks
from .sequences import as_sequence
from .shapes import Batch, Integers, PermutationLike, as_batch
from .shifts import Window, coincidences

MAX_SURFACE_ORDER = 5000
MOST_SHIFTS = 10_000
MOST_IN_A_SET = 2000


@dataclass(frozen=True)
class Correlation:
    """The greatest value, how many shifts (u, v) reach it, the first 10,000 of them, and the value at (0, 0)."""

    peak: int
    shift_count: int
    shifts: list[tuple[int, int]]
    origin: int


@dataclass(frozen=True)
class SetCorrelation:
    """The peak of every pair in a set, the greatest of them, and the first pair that has it, counted from 1."""

    peaks: list[list[int]]
    max: int
    worst: tuple[int, int]


@overload
def correlate(
    f: PermutationLike,
    g: PermutationLike,
    *,
    hops: bool = ...,
    synchronised: bool = ...,
    max_shift: tuple[int, int] | None = ...,
) -> Correlation: ...
@overload
def correlate(
    f: Iterable[PermutationLike], *, hops: bool = ..., synchronised: bool = ..., max_shift: tuple[int, int] | None = ...
) -> SetCorrelation: ...
def correlate(
    f: Any,
    g: PermutationLike | None = None,
    *,
    hops: bool = False,
    synchronised: bool = False,
    max_shift: tuple[int, int] | None = None,
) -> Correlation | SetCorrelation:
    """Return the peak of the cross-correlation of two permutations of one order, or of every pair in a set.

    Args:
        f: A 1-based permutation. Or, with no `g`, a set of 2 to 2,000 of them.
        g: Another. The value at the shift (u, v) is the number of i with g[i + u] = f[i] + v.
        hops: Take sequences of any lengths and any whole numbers, as they are written.
        synchronised: Count only the unshifted overlap.
        max_shift: Count only the shifts (u, v) with |u| ≤ U and |v| ≤ V, given as `(U, V)`.

    Returns:
        For two, the greatest value `peak`, the number of shifts that reach it, the first 10,000 of those `shifts`,
        and the value at the `origin`. A peak of 0 has no shifts. For a set, the square table `peaks`, its `max` off
        the diagonal, and the `worst` pair, counted from 1.

    Raises:
        InputError: One is not a permutation, their orders differ, or an option is unusable.

    Examples:
        >>> correlate([1, 2, 4, 3], [3, 1, 2, 4])
        Correlation(peak=3, shift_count=1, shifts=[(1, 0)], origin=0)
        >>> correlate([[0, 0, 5], [0, 7, 7, 12], [9]], hops=True)
        SetCorrelation(peaks=[[3, 3, 1], [3, 4, 1], [1, 1, 1]], max=3, worst=(1, 2))
    """
    window = Window.of(synchronised, max_shift)
    if g is None:
        return correlate_set(f, hops, window)
    first, second = _checked([f, g], hops)
    return _correlation(first, second, window)


def correlate_set(
    arrays: Any, hops: bool, window: Window, progress: Callable[[str], None] = lambda _: None
) -> SetCorrelation:
    """Do the work of `correlate` on a set, and report how many of its pairs are measured."""
    given = list(arrays)
    if len(given) < 2 or any(map(np.isscalar, given)):
        raise InputError("give two arrays, or a set of two or more")
    if len(given) > MOST_IN_A_SET:
        raise InputError(f"a table of pairs is given for up to {MOST_IN_A_SET:,} arrays, not {len(given):,}")
    members = _checked(given, hops)
    batch = None if hops else np.array(members)
    peaks = np.diag([len(each) for each in members])
    for one in range(1, len(members)):
        progress(f"{comb(one, 2):,} of {comb(len(members), 2):,} pairs measured")
        if batch is None:
            row: Any = [_correlation(members[one], other, window).peak for other in members[:one]]
        else:
            n = batch.shape[1]
            row = window_peaks(batch, one, np.arange(one), min(window.delay, n - 1), min(window.doppler, n - 1), n)
        peaks[one, :one] = peaks[:one, one] = row
    first, second = np.triu_indices(len(members), 1)
    worst = peaks[first, second].argmax()
    pair = int(first[worst]), int(second[worst])
    return SetCorrelation(peaks.tolist(), int(peaks[pair]), (pair[0] + 1, pair[1] + 1))


def correlation_surface(
    f: PermutationLike,
    g: PermutationLike,
    *,
    hops: bool = False,
    synchronised: bool = False,
    max_shift: tuple[int, int] | None = None,
) -> NDArray[np.int32]:
    """Return the cross-correlation of two permutations at every shift.

    Args:
        f: A 1-based permutation of order n.
        g: Another.
        hops: Take sequences of any lengths and any whole numbers. The surface then starts at the least shifts at
            which they can overlap: u = 1 − len(f), and v = min(g) − max(f).
        synchronised: Keep only the value at the origin.
        max_shift: Keep only the part with |u| ≤ U and |v| ≤ V, given as `(U, V)`.

    Returns:
        A square of side 2n − 1, laid out as a picture: the value at (u, v) is at [v + n − 1, u + n − 1].

    Raises:
        InputError: One is not a permutation, their orders differ, or the surface is larger than that of order 5000.

    Examples:
        >>> correlation_surface([1, 2], [2, 1]).tolist()
        [[0, 1, 0], [1, 0, 1], [0, 1, 0]]
    """
    (first, second), window = _checked([f, g], hops), Window.of(synchronised, max_shift)
    across, down = window.reach(first, second)
    if len(across) * len(down) > (2 * MAX_SURFACE_ORDER - 1) ** 2:
        raise InputError(
            f"a surface is given up to the size of order {MAX_SURFACE_ORDER}'s, and this one has {len(across):,} by "
            f"{len(down):,} shifts; --max-shift keeps a part of it"
        )
    surface = np.zeros((len(down), len(across)), np.int32)
    for u, v, counts in coincidences(first, second, window):
        surface[v - down.start, u - across.start] = counts
    return surface


def peak_correlations(first: Any, second: Any) -> Integers:
    """Return the peak cross-correlation of many pairs of permutations at once.

    Args:
        first: 1-based permutations of one order, one to a row.
        second: As many again. Each is paired with the same row of `first`.

    Returns:
        The peak of each pair, over all shifts.

    Raises:
        InputError: A row is not a permutation, or the two batches differ in shape.

    Examples:
        >>> peak_correlations([[1, 2, 4, 3]], [[3, 1, 2, 4]]).tolist()
        [3]
    """
    first, second = _alike(first, second)
    if len(first) != len(second):
        raise InputError(f"the batches hold {len(first)} and {len(second)} arrays, and must match")
    rows, n = np.arange(len(first)), first.shape[1]
    return pair_peaks(first, second, np.stack([rows, rows]), (n - 1, n - 1, n))


def _alike(first: Any, second: Any) -> tuple[Batch, Batch]:
    batches = as_batch(first), as_batch(second)
    _require_one_order(batch.shape[1] for batch in batches)
    return batches


def _checked(arrays: Iterable[Any], hops: bool) -> list[Integers]:
    """Return some permutations of one order as ndarrays, or with `hops` any sequences."""
    if hops:
        return [np.array(as_sequence(each), np.int64) for each in arrays]
    permutations = [as_batch([each])[0] for each in arrays]
    _require_one_order(map(len, permutations), "; with --hops, their lengths may differ")
    return permutations


def _require_one_order(orders: Iterable[int], hint: str = "") -> None:
    first, *others = dict.fromkeys(orders)
    if others:
        raise InputError(f"the arrays have orders {first} and {others[0]}, and must match{hint}")


def _correlation(f: Integers, g: Integers, window: Window) -> Correlation:
    peak, count = 0, 0
    shifts: list[tuple[int, int]] = []
    for u, v, counts in coincidences(f, g, window):
        if (highest := int(counts.max(initial=0))) > peak:
            peak, count, shifts = highest, 0, []
        if highest == peak > 0:
            reached = np.flatnonzero(counts == peak)
            count, listed = count + len(reached), reached[: MOST_SHIFTS - len(shifts)]
            shifts += zip(u[listed].tolist(), v[listed].tolist(), strict=True)
    return Correlation(peak, count, shifts, int((f[: len(g)] == g[: len(f)]).sum()))

"""Testing a stored bound, which says that no set of more than some size stays within a peak.

A build has no time to compile the designer's kernels, so this is a second and plainer search, on Python's integers.
It proves a bound again where the arrays are few. Elsewhere it only looks for a set that shows the bound to be false.
"""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from ..arrays.peaks import window_peaks
from ..arrays.shapes import Batch, Integers
from ..arrays.symmetry import INVERSE, canonical_batch, image_batch
from .budget import OutOfBudgetError
from .peak_table import symmetry_products

MOST_MEASURING = 25_000_000
"""The limit on pairs × order × peak², which is about how the time to measure every pair grows."""

MOST_STEPS = 20_000
"""How many arrays one search may sort into colours before it gives up. Counts, unlike times, repeat exactly."""


class FalseBoundError(Exception):
    """A set was found that is larger than the bound allows."""


def is_proved_again(classes: Batch, peak: int, size: int, sets: Sequence[Batch]) -> bool:
    """Test the bound that no more than `size` arrays stay within a peak, and tell whether that has proved it.

    Args:
        classes: One member of each class to choose from.
        peak: The limit on the cross-correlation. The peak 0 stands for disjoint arrays, where only the origin counts.
        size: The bound.
        sets: The stored sets. If the bound is false, a larger set is likely to be near one of them.

    Raises:
        FalseBoundError: There is a larger set.
    """
    count, order = classes.shape
    if peak == 0 and size >= order:  # Disjoint arrays have their first dots in different rows.
        return True
    if 8 * count**2 * order * max(peak, 2) ** 2 <= MOST_MEASURING:
        with suppress(OutOfBudgetError):
            _Search(classes, peak).rule_out(size + 1)
            return True
    if sets:
        with suppress(OutOfBudgetError):
            _Search(np.unique(canonical_batch(np.concatenate(sets))[0], axis=0), peak).rule_out(size + 1)
    full = [each for each in sets if len(each) == size]
    if any(_can_grow(each, classes, peak) for each in full):
        raise FalseBoundError
    return False


def _images(classes: Batch) -> Batch:
    return np.concatenate([image_batch(classes, symmetry) for symmetry in range(8)])


def _within(arrays: Batch, one: int, others: Integers, peak: int) -> Integers:
    """Return those of the other arrays that stay within the peak with one of them."""
    reach = arrays.shape[1] - 1 if peak else 0
    return others[window_peaks(arrays, one, others, reach, reach, peak) <= peak]


def _can_grow(chosen: Batch, classes: Batch, peak: int) -> bool:
    """Tell whether a set is within the peak, and still is with one more array from the classes."""
    if any(len(_within(chosen, one, np.arange(one), peak)) < one for one in range(1, len(chosen))):
        return False
    arrays = np.concatenate([chosen, _images(classes)])
    candidates = np.arange(len(chosen), len(arrays))
    for one in range(len(chosen)):
        candidates = _within(arrays, one, candidates, peak)
    return len(candidates) > 0


class _Search:
    """A complete search among all the images of some classes.

    A set of arrays is an integer, in which the bit k · count + c stands for the k-th image of class c. A symmetric
    array has two bits, but no set takes both, because its peak with itself is its order.
    """

    def __init__(self, classes: Batch, peak: int) -> None:
        arrays, self._count, self._steps = _images(classes), len(classes), 0
        fits = np.zeros((self._count, len(arrays)), np.bool_)
        for one in range(self._count):
            fits[one, _within(arrays, one, np.arange(len(arrays)), peak)] = True
        # Turning both arrays of a pair keeps their peak, so an image's partners are those of its class, turned.
        blocks = fits.reshape(self._count, 8, self._count)
        turned = (blocks[:, symmetry_products()[undo]].reshape(self._count, -1) for undo in INVERSE)
        rows = (row for each in turned for row in np.packbits(each, axis=1, bitorder="little"))
        self._partners = [int.from_bytes(row.tobytes(), "little") for row in rows]

    def rule_out(self, size: int) -> None:
        """Return if no set has this size. Raise FalseBoundError if one has, or OutOfBudgetError on giving up."""
        candidates = (1 << 8 * self._count) - 1
        for first in range(self._count):  # Any set can be turned so that it holds a class's first image.
            self._extend(candidates & self._partners[first], size - 1)
            candidates &= ~sum(1 << (image * self._count + first) for image in range(8))

    def _extend(self, candidates: int, needed: int) -> None:
        if needed == 0:
            raise FalseBoundError
        branches = self._left_after_colouring(candidates, needed - 1)
        while branches:
            one = branches.bit_length() - 1
            branches, candidates = branches ^ 1 << one, candidates ^ 1 << one
            self._extend(candidates & self._partners[one], needed - 1)

    def _left_after_colouring(self, left: int, colours: int) -> int:
        """Take out some groups in which no two arrays are partners. A set has at most one array from each."""
        for _ in range(colours):
            free = left
            while free:
                one = free.bit_length() - 1
                left ^= 1 << one
                free &= ~(self._partners[one] | 1 << one)
                self._steps += 1
        if self._steps > MOST_STEPS:
            raise OutOfBudgetError
        return left

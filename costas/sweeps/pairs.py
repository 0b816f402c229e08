"""The pairs of members that a task measures, and the best result among them."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..arrays.shapes import Integers

Rows = NDArray[np.int16]
"""Permutations of one order, one to a row. Here their values count from 0."""

SLICE_SIZE = 2 * 10**8
"""About how many pairs of dots one call of a kernel covers. Between calls, a task can be stopped."""


def row_keys(permutations: Rows | Integers) -> list[bytes]:
    """Return each permutation as a short string of bytes, by which it can be looked up."""
    compact = np.ascontiguousarray(permutations, dtype=np.int16)
    return list(compact.view(f"V{2 * compact.shape[1]}").ravel().tolist())


class Pairs(NamedTuple):
    """The pairs made of `firsts[i]` and each of `seconds[skipped[i]:]`. The numbers in `skipped` never fall."""

    firsts: Rows
    seconds: Rows
    skipped: Integers

    @property
    def firsts_per_call(self) -> int:
        """How many first members a kernel should be given at a time."""
        count, order = self.seconds.shape
        return max(1, SLICE_SIZE // (count * order**2))

    def with_seconds(self, begin: int, end: int) -> "Pairs":
        """Return the pairs whose second member is in `seconds[begin:end]`. Their first members keep their indices."""
        seconds = self.seconds[begin:end]
        count = np.searchsorted(self.skipped, begin + len(seconds))
        return Pairs(self.firsts[:count], seconds, np.maximum(self.skipped[:count] - begin, 0))


class Peak(NamedTuple):
    """The greatest cross-correlation in a region, with the two members and the shift (u, v) that reach it."""

    value: int = 0
    first: int = 0
    second: int = 0
    u: int = 0
    v: int = 0

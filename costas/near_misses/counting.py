"""Counting repeated vectors. This is the only kernel of the near misses that a build compiles."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..arrays.shapes import Integers
from ..runtime.jit import lean_kernel


class Tally(NamedTuple):
    """`repeats` counts each occurrence of a vector beyond its first, and `peak` is the most times that one occurs."""

    repeats: int
    peak: int


def tally(tones: Sequence[int] | Integers) -> Tally:
    """Count the vectors of a pattern that has one dot in each column, at the given rows.

    Examples:
        >>> tally([1, 2, 3, 4])
        Tally(repeats=3, peak=3)
    """
    rows = np.array(tones, np.int64)
    span = int(rows.max() - rows.min())
    return Tally(*_count(rows, span, np.zeros(2 * span + 1, np.int32)))


@lean_kernel
def _count(rows: Integers, span: int, counts: NDArray[np.int32]) -> tuple[int, int]:
    repeats = peak = 0
    for gap in range(1, len(rows)):
        for column in range(len(rows) - gap):
            counts[at(span + rows[at(column + gap)] - rows[column])] += 1
        repeats += len(rows) - gap
        for rise in range(len(counts)):
            repeats -= counts[rise] > 0
            peak = counts[rise] if counts[rise] > peak else peak
            counts[rise] = 0
    return repeats, peak


class RepeatedVector(NamedTuple):
    """A vector of `gap` columns right and `rise` rows down, with the columns, from 1, in which it starts."""

    gap: int
    rise: int
    columns: list[int]

    @property
    def squared_length(self) -> int:
        return self.gap**2 + self.rise**2


def shortest_repeats(permutation: Sequence[int], most: int) -> list[RepeatedVector]:
    """Return up to `most` of the vectors that a permutation repeats, the shortest first.

    Examples:
        >>> shortest_repeats([1, 2, 4, 3, 5], 1)
        [RepeatedVector(gap=1, rise=2, columns=[2, 4])]
    """
    rows, order = np.array(permutation), len(permutation)
    found: list[RepeatedVector] = []
    for gap in range(1, order):
        if len(found) == most and gap**2 >= found[-1].squared_length:
            break
        rises = rows[gap:] - rows[:-gap]
        for rise in (np.flatnonzero(np.bincount(rises + order) > 1) - order).tolist():
            found.append(RepeatedVector(gap, rise, (np.flatnonzero(rises == rise) + 1).tolist()))
            found = sorted(found, key=lambda vector: vector.squared_length)[:most]
    return found

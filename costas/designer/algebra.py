"""A starting set that is chosen by algebra, with no pair measured in full.

Over GF(q), with N = q − 1 and a primitive element g, the dots (i, j) of a Golomb array lie on a curve
α·g^(k·i) + β·g^(m·j) = 1. An exponential Welch array has j in place of the second power, which we count as m = 0, and a
logarithmic one has k = 0. Shifting an array, or cutting off its corners, changes only α and β.

Two such arrays over one field share about gcd(k − k', N) · gcd(m − m', N) / N dots at one shift. Golomb arrays also
share many unshifted dots if the field has subfields. At large orders, both are far more than chance gives. So we read
k and m off the pool's arrays, and take arrays one by one while both stay within a limit.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from ..algebra.arithmetic import prime_power, units
from ..algebra.fields import Field
from ..arrays.shapes import Batch, Integers
from ..arrays.symmetry import REVERSE_COLUMNS, REVERSE_ROWS, TRANSPOSE, image_batch
from ..catalogue.order import Mask
from .problem import Problem

DOTS_READ = 7
"""So many neighbouring dots fix an array's curve, and leave four equations to test it by."""

LEAST_LIMIT = 5
"""Chance alone gives a large set a higher peak than this, so a lower limit would gain nothing."""

LIMIT_OF_A_LINE = 10
"""A *line* is the arrays that share m, apart from its sign. Its pairs are of few kinds, so chance gives it a peak of
about 8, where it gives a mixed set about 11. Within this limit, a line is therefore the better choice."""


class Start(NamedTuple):
    """A set, in which each run of `together` arrays is closed under one subgroup of the symmetries."""

    arrays: Batch
    together: int = 1


def companions(problem: Problem, subgroup: tuple[int, ...] = (0, 3, 4, 7)) -> list[int]:
    """Return the usable symmetries of a subgroup. The default has no flip, since that only shifts a Welch array."""
    return [each for each in subgroup if each in problem.symmetries]


def algebraic_starts(problem: Problem, arrays: Batch) -> Iterator[Start]:
    """Yield sets of some arrays' images, the more promising first. There is none if too few arrays lie on curves."""
    curves = _Curves(problem, arrays)
    if not len(curves.m):
        return
    lines = np.minimum(curves.m % curves.periods, -curves.m % curves.periods)
    m = np.bincount(lines).argmax()
    flips = companions(problem, (0, 1, 2, 3) if m else (0, 3))
    yield from curves.least_set(range(LEAST_LIMIT, LIMIT_OF_A_LINE + 1), lines == m, flips)
    # The peaks to expect are divisors of N, or near them, or else small.
    limits = [d for d in range(LEAST_LIMIT, problem.order) if d < 20 or (curves.periods % d == 0).any()]
    yield from curves.least_set(limits, np.ones(len(lines), np.bool_), companions(problem))


class _Curves:
    """The arrays that lie on a curve, and their flips."""

    def __init__(self, problem: Problem, arrays: Batch) -> None:
        self._problem, self._arrays = problem, arrays
        fields = [Field(q) for q in range(problem.order, problem.order + 6) if prime_power(q)]
        found = [
            (row, flip, gf.q - 1, *_turned(k, m, flip))
            for gf in fields
            for row, (k, m) in dict(_exponents(arrays, gf)).items()
            for flip in problem.symmetries[:2]
        ]
        # Small exponents go first, because those between −d/2 and d/2 differ modulo every divisor from d up.
        found.sort(key=lambda each: sum(min(x % each[2], -x % each[2]) for x in each[3:]))
        self._rows, self._flips, self.periods, self._k, self.m = np.array(found, np.int64).reshape(-1, 5).T
        self._gcds = {gf.q - 1: np.gcd(np.arange(gf.q - 1), gf.q - 1) for gf in fields}

    def least_set(self, limits: Sequence[int], among: Mask, subgroup: list[int]) -> Iterator[Start]:
        """Yield a set of some of the arrays and their images under a subgroup, within the least limit that has one."""
        set_within = cache(lambda limit: self._set_within(limit, among.copy(), subgroup))
        place = bisect_left(limits, True, key=lambda limit: set_within(limit) is not None)
        if place < len(limits) and (found := set_within(limits[place])) is not None:
            yield Start(found, len(subgroup))

    def _set_within(self, limit: int, free: Mask, subgroup: list[int]) -> Batch | None:
        """Take arrays one by one while the peaks to expect are within a limit. Return them if they are enough."""
        users, step = self._problem.users, len(subgroup)
        chosen, count = np.empty((users + step, self._problem.order), np.uint16), 0
        while count < users and free.any():
            one = int(free.argmax())
            free[one] = False
            array = image_batch(self._arrays[[self._rows[one]]], int(self._flips[one]))
            chosen[count : count + step] = np.concatenate([image_batch(array, each) for each in subgroup])
            others = np.delete(chosen[: count + step], count, axis=0)
            if (others == chosen[count]).sum(axis=1).max(initial=0) <= limit:
                fits = self._expected(one, subgroup) <= limit
                if fits[one]:
                    free, count = free & fits, count + step
        return chosen[:users].astype(np.int64) if count >= users else None

    def _expected(self, one: int, subgroup: list[int]) -> Integers:
        """Return the peak to expect between each array and the images of one, apart from that one itself."""
        period, peaks = self.periods[one], np.zeros(len(self._rows), np.int64)
        for symmetry in subgroup:
            k, m = _turned(self._k[one], self.m[one], symmetry)
            shared = self._gcds[period][(self._k - k) % period] * self._gcds[period][(self.m - m) % period] // period
            shared[one] *= symmetry != 0
            peaks = np.maximum(peaks, shared)
        peaks[self.periods != period] = 0
        flipped = (self._rows == self._rows[one]) & (self._flips != self._flips[one])
        peaks[flipped] = np.minimum(peaks[flipped], period // 2)  # A flip shifts a Welch array by half a period.
        return peaks


def _turned(k: int, m: int, symmetry: int) -> tuple[int, int]:
    """Return the exponents of an array's image."""
    k, m = (m, k) if symmetry & TRANSPOSE else (k, m)
    return -k if symmetry & REVERSE_COLUMNS else k, -m if symmetry & REVERSE_ROWS else m


def _exponents(arrays: Batch, gf: Field) -> Iterator[tuple[int, tuple[int, int]]]:
    """Yield the row, and k and m, of each array whose middle dots lie on a curve over a field.

    On the curve, the differences between neighbouring values of g^(m·j) grow by the factor g^k.
    """
    period, middle = gf.q - 1, arrays.shape[1] // 2
    rows = arrays[:, middle : middle + DOTS_READ]
    hops, less_one = np.diff(rows), gf.log[gf.subtract(gf.exp, 1)]
    for m in [0] * (gf.degree == 1) + list(units(period)):
        logs = m * rows[:, :-1] + less_one[m * hops % period] if m else gf.log[hops % gf.q]
        k = np.diff(logs) % period
        yield from ((row, (int(k[row, 0]), m)) for row in np.flatnonzero((k == k[:, :1]).all(axis=1)).tolist())

"""A starting set that is chosen by algebra, with no pair measured in full.

Over GF(q), with N = q − 1 and a primitive element g, the dots (i, j) of a Golomb array lie on a curve
α·g^(k·i) + β·g^(m·j) = 1. An exponential Welch array has j in place of the second power, which we count as m = 0, and a
logarithmic one has k = 0. Shifting an array, or cutting off its corners, changes only α and β.

Two such arrays over one field share about gcd(k − k', N) · gcd(m − m', N) / N dots at one shift. Golomb arrays also
share many unshifted dots if the field has subfields. At large orders, both are far more than chance gives. So we read
k and m off the pool's arrays, and take arrays one by one while both stay within a limit.
"""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cache

import numpy as np

from ..algebra.arithmetic import prime_power, units
from ..algebra.fields import Field
from ..arrays.shapes import Batch, Integers
from ..arrays.symmetry import REVERSE_COLUMNS, REVERSE_ROWS, TRANSPOSE, image_batch
from .problem import Problem

DOTS_READ = 7
"""So many neighbouring dots fix an array's curve, and leave four equations to test it by."""

LEAST_LIMIT = 5
"""Chance alone gives a large set a higher peak than this, so a lower limit would gain nothing."""


def companions(problem: Problem) -> list[int]:
    """Return the symmetries whose images join the set together. A flip would not do: it only shifts a Welch array."""
    return [each for each in (0, 3, 4, 7) if each in problem.symmetries]


def algebraic_set(problem: Problem, arrays: Batch) -> Batch | None:
    """Return a set of some arrays' images, with companions side by side, or None if too few lie on curves."""
    curves = _Curves(problem, arrays)
    # The peaks to expect are divisors of N, or near them, or else small.
    limits = [d for d in range(LEAST_LIMIT, problem.order) if d < 20 or any(period % d == 0 for period in curves.gcds)]
    set_within = cache(curves.set_within)
    place = bisect_left(limits, True, key=lambda limit: set_within(limit) is not None)
    return set_within(limits[place]) if place < len(limits) else None


class _Curves:
    """The arrays that lie on a curve, and their flips. Each stands for its companions too."""

    def __init__(self, problem: Problem, arrays: Batch) -> None:
        self._problem, self._arrays, self._companions = problem, arrays, companions(problem)
        fields = [Field(q) for q in range(problem.order, problem.order + 6) if prime_power(q)]
        found = [
            (row, flip, gf.q - 1, *_turned(k, m, flip))
            for gf in fields
            for row, (k, m) in dict(_exponents(arrays, gf)).items()
            for flip in problem.symmetries[:2]
        ]
        # Small exponents go first, because those between −d/2 and d/2 differ modulo every divisor from d up.
        found.sort(key=lambda each: sum(min(x % each[2], -x % each[2]) for x in each[3:]))
        self._rows, self._flips, self._periods, self._k, self._m = np.array(found, np.int64).reshape(-1, 5).T
        self.gcds = {gf.q - 1: np.gcd(np.arange(gf.q - 1), gf.q - 1) for gf in fields}

    def set_within(self, limit: int) -> Batch | None:
        """Take arrays one by one while the peaks to expect are within a limit. Return them if they are enough."""
        users, step = self._problem.users, len(self._companions)
        chosen, count = np.empty((users + step, self._problem.order), np.uint16), 0
        free = np.ones(len(self._rows), np.bool_)
        while count < users and free.any():
            one = int(free.argmax())
            free[one] = False
            array = image_batch(self._arrays[[self._rows[one]]], int(self._flips[one]))
            chosen[count : count + step] = np.concatenate([image_batch(array, each) for each in self._companions])
            others = np.delete(chosen[: count + step], count, axis=0)
            if (others == chosen[count]).sum(axis=1).max(initial=0) <= limit:
                fits = self._expected(one) <= limit
                if fits[one]:
                    free, count = free & fits, count + step
        return chosen[:users].astype(np.int64) if count >= users else None

    def _expected(self, one: int) -> Integers:
        """Return the peak to expect between each array and the companions of one, apart from that one itself."""
        period, peaks = self._periods[one], np.zeros(len(self._rows), np.int64)
        for symmetry in self._companions:
            k, m = _turned(self._k[one], self._m[one], symmetry)
            shared = self.gcds[period][(self._k - k) % period] * self.gcds[period][(self._m - m) % period] // period
            shared[one] *= symmetry != 0
            peaks = np.maximum(peaks, shared)
        peaks[self._periods != period] = 0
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

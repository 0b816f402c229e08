"""A local search that measures a pair only when it must, for pools with too many pairs to measure them all.

It keeps a set whose peaks are all within the limit. It adds a candidate that clashes with no member. If there
is none, it swaps in a candidate that clashes with just one, and failing that it drops a member. A candidate
is given up at its first clash too many, and every measurement is remembered.
"""

import numpy as np
from numpy.typing import NDArray

from ..arrays.shapes import Batch, Integers
from ..arrays.symmetry import image_batch
from .budget import TURN, Budget
from .problem import Problem

STEP_COST = 60_000
CALL_COST = 20_000
TABU_STEPS = 7
"""A member that leaves the set may not come back for about this many moves."""


class SwapSearch:
    """Looks among some candidates for a set that is closed under a subgroup of the symmetries.

    Each candidate stands for all its images under the subgroup, which join and leave the set together.
    """

    def __init__(
        self, problem: Problem, candidates: Batch, subgroup: tuple[int, ...], chance: np.random.Generator
    ) -> None:
        self._problem, self._chance = problem, chance
        self._count, self._copies = len(candidates), len(subgroup)
        self._images = np.concatenate([image_batch(candidates, symmetry) for symmetry in subgroup])
        # The peak of each pair, or -1 until it is measured. The diagonal is for a candidate's own images.
        self._peaks = np.full((self._count, self._count), -1, np.min_scalar_type(-problem.order - 1))
        self._members: list[int] = []
        self._barred_until = np.zeros(self._count, np.int64)
        self._moves, self._limit, self._handful = 0, 0, 1

    def advance(self, limit: int, size: int, budget: Budget) -> Batch:
        """Search for one turn, and return the largest set seen in it. Stop early at `size` arrays."""
        if limit != self._limit:
            self._change_limit(limit)
        largest, end = list(self._members), budget.spent + TURN
        while budget.spent < end and len(largest) * self._copies < size:
            budget.spend(STEP_COST + len(self._members) * self._count)
            self._step(budget)
            if len(self._members) > len(largest):
                largest = list(self._members)
        rows = [member + copy * self._count for member in largest for copy in range(self._copies)]
        return self._images[rows]

    def _change_limit(self, limit: int) -> None:
        """Keep the members that still fit together."""
        if limit > self._limit:  # Measuring stopped at the old limit, so higher values may be too low.
            self._peaks[self._peaks > self._limit] = -1
        self._limit = limit
        members, self._members = self._members, []
        for member in members:
            if self._peaks[member, [member, *self._members]].max() <= limit:
                self._members.append(member)

    def _step(self, budget: Budget) -> None:
        """Try a handful of the candidates that have the fewest known clashes."""
        clashes = (self._peaks[self._members] > self._limit).sum(axis=0)
        clashes[(self._barred_until > self._moves) | (self._peaks.diagonal() > self._limit)] = 2
        clashes[self._members] = 2
        fewest = int(clashes.min())
        if fewest > 1:
            self._move(None, [self._members[self._chance.integers(len(self._members))]] if self._members else [])
            return
        handful = self._chance.permutation(np.flatnonzero(clashes == fewest))[: self._handful]
        fitting = self._without_new_clashes(handful, budget)
        if len(fitting):
            entering = int(fitting[0])
            self._move(entering, [each for each in self._members if self._peaks[entering, each] > self._limit])
        # The handful grows while it finds nothing, so that the work is done in few calls and little is wasted.
        most = max(1, TURN // (self._copies * self._problem.pair_cost))
        self._handful = max(1, self._handful // 2) if len(fitting) else min(most, 2 * self._handful)

    def _without_new_clashes(self, candidates: Integers, budget: Budget) -> Integers:
        """Measure the candidates against the members and their own images, and return those that pass."""
        for member in self._members:
            unknown = self._peaks[member, candidates] < 0
            if unknown.any():
                passes: NDArray[np.bool_] = ~unknown
                passes[unknown] = self._measure(member, candidates[unknown], budget) <= self._limit
                candidates = candidates[passes]
                if not len(candidates):
                    return candidates
        for position, candidate in enumerate(candidates.tolist()):
            own = self._peaks[candidate, candidate]
            if own >= 0 or self._measure(candidate, candidates[position : position + 1], budget, 1)[0] <= self._limit:
                return candidates[position:]
        return candidates[:0]

    def _measure(self, one: int, others: Integers, budget: Budget, first_copy: int = 0) -> Integers:
        """Return and remember the peaks of one candidate against the images of some others."""
        peaks = np.zeros(len(others), np.int64)
        for copy in range(first_copy, self._copies):
            within = peaks <= self._limit
            budget.spend(CALL_COST + int(within.sum()) * self._problem.pair_cost)
            measured = self._problem.peaks(self._images, one, others[within] + copy * self._count, self._limit)
            peaks[within] = np.maximum(peaks[within], measured)
        self._peaks[one, others] = self._peaks[others, one] = peaks
        return peaks

    def _move(self, entering: int | None, leaving: list[int]) -> None:
        self._moves += 1
        for member in leaving:
            self._members.remove(member)
            self._barred_until[member] = self._moves + TABU_STEPS + self._chance.integers(TABU_STEPS)
        if entering is not None:
            self._members.append(entering)

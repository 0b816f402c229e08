"""Looking for K arrays whose cross-correlations all stay within a limit: a clique, in a graph built as needed."""

import time

import numpy as np

from ..arrays.correlation import window_peaks
from ..arrays.shapes import Integers
from .pool import Pool
from .problem import Problem

STEP_COST = 2000
"""The fixed cost of a step, in the unit of effort: one comparison of two dots."""

DOTS_PER_CALL = 20_000_000


class OutOfBudgetError(Exception):
    """The time or the effort is spent."""


class Cliques:
    """Randomised depth-first search with restarts. A pass that is never cut short is a proof."""

    def __init__(self, problem: Problem, pool: Pool, seed: int) -> None:
        self.problem, self.pool = problem, pool
        self.chance = np.random.default_rng(seed)
        self.deadline = self.effort = float("inf")
        self._pair_cost = problem.order * min(problem.order, 2 * problem.delay + 1)
        self._steps = 0

    def worst(self, chosen: list[int]) -> int:
        """Return the greatest cross-correlation within a set."""
        later = np.array(chosen, dtype=np.int64)
        return max(int(self._peaks(one, later[k + 1 :], self.problem.order).max()) for k, one in enumerate(chosen[:-1]))

    def find(self, among: Integers, limit: int, symmetric: bool) -> list[int] | None:
        """Return a set within the limit, or None if there provably is none. `symmetric`: `among` is closed."""
        remaining, allowance = among, 4 * self.problem.users
        while len(remaining) >= self.problem.users:
            for root in self.chance.permutation(remaining)[:8].tolist():
                if root not in remaining:
                    continue
                self._steps = allowance
                others = self.chance.permutation(remaining[remaining != root])
                if found := self._extend([root], self._compatible(root, others, limit), limit):
                    return found
                if self._steps > 0:  # No set holds this array, nor then any of its images.
                    orbits = self.pool.orbits
                    remaining = remaining[orbits[remaining] != orbits[root] if symmetric else remaining != root]
                else:
                    allowance += allowance // 8
        return None

    def _extend(self, chosen: list[int], candidates: Integers, limit: int) -> list[int] | None:
        needed = self.problem.users - len(chosen)
        for position in range(len(candidates) - needed + 1):
            one = int(candidates[position])
            if needed == 1:
                return [*chosen, one]
            self._steps -= 1
            if self._steps <= 0:
                return None
            if found := self._extend([*chosen, one], self._compatible(one, candidates[position + 1 :], limit), limit):
                return found
        return None

    def _compatible(self, one: int, others: Integers, limit: int) -> Integers:
        kept, size = [others[:0]], max(1, DOTS_PER_CALL // self._pair_cost)
        for start in range(0, len(others) or 1, size):
            some = others[start : start + size]
            self.effort -= STEP_COST + len(some) * self._pair_cost
            if self.effort < 0 or time.monotonic() > self.deadline:
                raise OutOfBudgetError
            kept.append(some[self._peaks(one, some, limit) <= limit])
        return np.concatenate(kept)

    def _peaks(self, one: int, others: Integers, enough: int) -> Integers:
        return window_peaks(self.pool.arrays, one, others, self.problem.delay, self.problem.doppler, enough)

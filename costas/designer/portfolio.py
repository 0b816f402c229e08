"""Sharing the effort among the methods that look for a set of a given size within a given limit.

The swap searches begin, since they need no preparation. If the budget allows, every pair is then measured, and
the tabu searches and the complete search join in. A method gets more turns the nearer it has come to the goal.
Turns are counted in effort, so the seed alone fixes the course of the search.
"""

from dataclasses import dataclass
from math import inf
from typing import Protocol

import numpy as np

from ..arrays.shapes import Batch
from .budget import TURN, Budget
from .complete import CompleteSearch
from .disjoint import DisjointSearch
from .peak_table import PeakTable
from .pool import Pool, sample_size, some_images
from .problem import Problem
from .swaps import SwapSearch
from .tabu import TabuSearch

IDENTITY, HALF_TURN, FLIPS = (0,), (0, 3), (0, 1, 2, 3)
SUBGROUPS = (HALF_TURN, IDENTITY, (0, 1), (0, 2), (0, 4), FLIPS, (0, 3, 4, 7), (0, 3, 5, 6), tuple(range(8)))
"""The subgroups of the square's symmetries, but for (0, 7), which is (0, 4) seen in a mirror. The half turn is
first, because any Costas array has a peak of at most 2 with its half turn."""

SWAPPED = (HALF_TURN, IDENTITY, FLIPS)
"""The subgroups that get a swap search on the whole pool."""

LEAST_SHARE = 1 / 32
"""The share of a method that lags far behind, where the leading method has 1."""

COMPLETE_SHARE, DISJOINT_SHARE = 0.4, 3
"""The effort of a complete search, as a multiple of that of all the local searches. The one for disjoint arrays
gets more, because it also finds sets sooner than they do."""


class Method(Protocol):
    """A local search that can be paused."""

    def advance(self, limit: int, size: int, budget: Budget) -> Batch:
        """Search for one turn, and return the largest set seen in it."""


@dataclass
class _Standing:
    """What a method has spent and reached at the present limit."""

    method: Method
    spent: int = 0
    largest: int = 0


class Portfolio:
    """All the methods for one pool. They keep what they have learnt from one goal to the next."""

    def __init__(self, problem: Problem, pool: Pool, chance: np.random.Generator) -> None:
        self._problem, self._pool, self._chance = problem, pool, chance
        mixed = some_images(pool.representatives, problem.symmetries, sample_size(problem), chance)
        self._general = [SwapSearch(problem, mixed, subgroup, chance) for subgroup in self._usable(SWAPPED)]
        kindred = [chance.permutation(part)[: sample_size(problem)] for part in pool.kindred]
        special = [SwapSearch(problem, part, each, chance) for part in kindred for each in (HALF_TURN, IDENTITY)]
        self._standings = [_Standing(method) for method in (*special, *self._general)]
        self._table: PeakTable | None = None
        self._table_cost = PeakTable.cost(problem, len(pool.representatives)) if pool.whole else inf
        self._complete: CompleteSearch | DisjointSearch | None = None
        self._limit, self._proof_spent = -1, 0
        self._refuted: list[tuple[int, int]] = []

    def floor(self, size: int) -> int:
        """Return the least peak that the complete search has not ruled out for a set of this size."""
        return max((limit + 1 for limit, refuted_size in self._refuted if refuted_size <= size), default=0)

    def find(self, limit: int, size: int, budget: Budget, least: int = 0) -> Batch | None:
        """Return at least `size` arrays with all their peaks within the limit, or None if the pool has none.

        The complete search starts at the limit `least` and works upwards, which raises `floor` as it goes.

        Raises:
            OutOfBudgetError: The budget was spent before there was an answer.
        """
        if limit != self._limit:
            self._limit, self._proof_spent = limit, 0
            self._standings = [_Standing(each.method) for each in self._standings]
        while self.floor(size) <= limit:
            if self._table is None and self._table_is_due(budget):
                self.measure_all(budget)
            before, standing = budget.spent, self._next_in_turn(size)
            share = DISJOINT_SHARE if limit == 0 else COMPLETE_SHARE
            if self._table and self._proof_spent < share * sum(each.spent for each in self._standings):
                found = self._complete_turn(self._table, max(least, self.floor(size)), size, budget)
                self._proof_spent += budget.spent - before
            else:
                found = standing.method.advance(limit, size, budget)
                standing.spent += budget.spent - before
                standing.largest = max(standing.largest, len(found))
            if found is not None and len(found) >= size:
                self._standings.sort(key=lambda each: each is not standing)  # The winner goes first next time.
                return found
        return None

    def measure_all(self, budget: Budget) -> None:
        """Measure every pair, if the table fits in memory, and let the tabu searches take over the whole pool."""
        if self._table_cost < inf:
            self._table = PeakTable(self._problem, self._pool.representatives, budget)
            tabu = [TabuSearch(self._table, subgroup, self._chance) for subgroup in self._usable(SUBGROUPS)]
            special = [each.method for each in self._standings if each.method not in self._general]
            self._standings = [_Standing(method) for method in (*tabu, *special)]

    def prove(self, limit: int, size: int, budget: Budget) -> Batch | None:
        """Run the complete search alone, and return the set that it finds. If there is none, `floor` rises."""
        found = None
        while self._table and self.floor(size) <= limit and found is None:
            found = self._complete_turn(self._table, limit, size, budget)
        return found

    def _usable(self, subgroups: tuple[tuple[int, ...], ...]) -> list[tuple[int, ...]]:
        return [each for each in subgroups if max(each) in self._problem.symmetries]

    def _next_in_turn(self, size: int) -> _Standing:
        lead, step = max(each.largest for each in self._standings), max(1, size / 16)

        def share(standing: _Standing) -> float:
            return max(LEAST_SHARE, float(3 ** ((standing.largest - lead) / step)))

        return min(self._standings, key=lambda standing: standing.spent / share(standing))

    def _table_is_due(self, budget: Budget) -> bool:
        """Let the swap searches settle the easy cases first, and leave time to use the table."""
        return self._table_cost < 10 * (budget.spent + TURN) and budget.affords(1.3 * self._table_cost)

    def _complete_turn(self, table: PeakTable, limit: int, size: int, budget: Budget) -> Batch | None:
        if self._complete is None or (self._complete.limit, self._complete.size) != (limit, size):
            if limit == 0:
                self._complete = DisjointSearch(table, size, budget)
            else:
                self._complete = CompleteSearch(table, limit, size, budget)
        found = self._complete.advance(budget)
        if self._complete.refuted:
            self._refuted.append((limit, size))
        if found is not None:
            self._complete = None
        return found

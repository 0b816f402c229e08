"""The sets that the search starts from."""

import heapq

import numpy as np

from ..arrays.shapes import Batch
from .budget import Budget
from .pool import Pool, some_images
from .problem import Problem

CANDIDATES_PER_USER = 4


def ready_made(problem: Problem, pool: Pool, chance: np.random.Generator, budget: Budget) -> tuple[Batch, int]:
    """Return the best of the sets that need no search, and its peak.

    Every family is measured however long that takes, so that the designer is never worse than one of them.
    """
    users = problem.users
    best, peak = pool.representatives[:0], problem.order + 1
    starts = [*pool.families, *pool.kindred, _different(problem, pool, users, chance)]
    for number, start in enumerate(starts):
        if len(best) and number >= len(pool.families) and budget.is_late:
            break
        if len(start) >= users and (worst := problem.worst(start[:users], peak - 1)) < peak:
            best, peak = start[:users], worst
    return best, peak


def greedy(
    problem: Problem, pool: Pool, limit: int, chance: np.random.Generator, budget: Budget
) -> tuple[Batch, int] | None:
    """Build a set from a few random candidates, always adding one that raises its peak least.

    This comes near the best peak in one pass, where lowering the limit step by step would take many.

    Returns:
        The set and its peak, or None if that would be above the limit.
    """
    candidates = _different(problem, pool, CANDIDATES_PER_USER * problem.users, chance)
    members: list[int] = []
    peak, measured = 0, [0] * len(candidates)
    # Each candidate is queued by its peak against the members that it has been measured with, which can only rise.
    queue = [(0, candidate) for candidate in range(len(candidates))]
    while len(members) < problem.users:
        so_far, candidate = heapq.heappop(queue)
        if so_far > limit:
            return None
        unmeasured = np.array(members[measured[candidate] :], np.int64)
        if len(unmeasured):
            budget.spend(len(unmeasured) * problem.pair_cost)
            so_far = max(so_far, int(problem.peaks(candidates, candidate, unmeasured, limit).max()))
            measured[candidate] = len(members)
        if len(unmeasured) and so_far > peak:  # Another candidate may do better.
            heapq.heappush(queue, (so_far, candidate))
        else:
            members.append(candidate)
            peak = max(peak, so_far)
    return candidates[members], peak


def _different(problem: Problem, pool: Pool, count: int, chance: np.random.Generator) -> Batch:
    """Return `count` different arrays of the pool at random, or all if there are fewer."""
    # A symmetric array is drawn twice or, at the lowest orders, more often still.
    drawn = some_images(pool.representatives, problem.symmetries, 2 * count + 8, chance)
    return np.array(list({row.tobytes(): row for row in chance.permutation(drawn)}.values())[:count])

"""The sets that the search starts from."""

import heapq
from contextlib import suppress
from math import ceil, comb

import numpy as np

from ..arrays.shapes import Batch
from ..errors import InputError
from .algebra import Start, algebraic_starts
from .budget import MOST_SECONDS_OVER, QUICK, Budget, OutOfBudgetError
from .pool import SAMPLED_FROM, Pool, some_images
from .problem import Problem
from .sieve import suspects

CANDIDATES_PER_USER = 4

PACE = 2e9
"""About how much effort a core spends in a second."""


def _seconds_to_measure(problem: Problem, users: int, together: int) -> float:
    """Return about the most time that a set takes to measure and check, if its arrays come so many `together`."""
    return (comb(users, 2) * problem.pair_cost / together + users * problem.order**2 / 2) / PACE


def require_time(problem: Problem, seconds: float, together: int) -> None:
    """Raise InputError if just measuring one set could take far longer than a time limit."""
    if (needed := _seconds_to_measure(problem, problem.users, together)) > seconds + MOST_SECONDS_OVER:
        fitting = sum(_seconds_to_measure(problem, users, together) <= seconds for users in range(3, problem.users))
        raise InputError(
            f"just measuring {problem.users} arrays of order {problem.order} could take {needed:,.0f} s, and the time "
            f"limit is {seconds:g} s. About {2 + fitting} users would fit, and so would --time-limit {ceil(needed)}"
        )


def best_start(problem: Problem, pool: Pool, chance: np.random.Generator, budget: Budget) -> tuple[Batch, int]:
    """Return the best of the sets that need little or no search, and its peak. The first is measured in any case."""
    users, algebraic = problem.users, list[Start]()
    if problem.order >= SAMPLED_FROM:
        for start in algebraic_starts(problem, np.concatenate([*pool.kindred, pool.representatives])):
            algebraic = [start]
            if _seconds_to_measure(problem, users, start.together) <= budget.seconds + MOST_SECONDS_OVER:
                break
    plain = [*pool.families, *pool.kindred, _different(problem, pool, users, chance)]
    first, *others = algebraic + [Start(each[:users]) for each in plain if len(each) >= users]

    require_time(problem, budget.seconds, first.together)
    best, peak = first.arrays, _measured(problem, first, budget)
    for start in others:
        with suppress(OutOfBudgetError):
            if (worst := _measured(problem, start, budget, peak - 1)) < peak:
                best, peak = start.arrays, worst
    # A large algebraic set is too good for the greedy one to be worth its time.
    if peak > problem.lower_bound()[0] and (not algebraic or comb(users, 2) * problem.pair_cost < QUICK):
        with suppress(OutOfBudgetError):
            best, peak = greedy(problem, pool, peak - 1, chance, budget) or (best, peak)
    return best, peak


def _measured(problem: Problem, start: Start, budget: Budget, enough: int | None = None) -> int:
    """Return a set's peak. With `enough`, give up at any value above that, or raise OutOfBudgetError when late.

    Where images under a subgroup stand `together`, a symmetry turns every pair into one that holds the last of them.
    """
    arrays, together = start
    count, limit = len(arrays), problem.order if enough is None else enough
    rows = [row for row in range(count - 1, 0, -1) if (row + 1) % together == 0 or row >= count - count % together]
    worst, pairs, total = 0, 0, sum(rows)
    for row in rows:
        others = suspects(problem, arrays, row, worst)
        worst, pairs = int(problem.peaks(arrays, row, others, limit).max(initial=worst)), pairs + row
        if worst > limit:
            break
        if pairs * problem.pair_cost > QUICK:
            budget.report(f"measuring a starting set, {100 * pairs // total}% done")
            if enough is not None and budget.is_late:
                raise OutOfBudgetError
    return worst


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
    # A symmetric Costas array is drawn twice or, at the lowest orders, more often still. So may other permutations be.
    drawn = some_images(pool.representatives, problem.symmetries, (2 if problem.costas else 8) * count + 8, chance)
    return np.array(list({row.tobytes(): row for row in chance.permutation(drawn)}.values())[:count])

"""The designer: K known arrays of one order that interfere as little as possible.

`pool` gathers the arrays, and `portfolio` shares the effort among the methods: `swaps` measures pairs as it
goes, while `tabu` and `complete` work on the `peak_table`. `results` says what has been proved. The `records`
under data/designs/ are for the site, whose build tests their `bounds`; `design` always searches, and never reads them.
"""

import threading
from math import comb, inf

import numpy as np

from ..arrays.check import costas_mask
from ..arrays.shapes import Batch, Permutation
from ..catalogue.completeness import completeness_of
from ..catalogue.known import Catalogue
from ..errors import CostasError, InputError
from ..plugins.types import Generator
from .budget import Budget
from .pool import gather
from .portfolio import Portfolio
from .problem import Problem
from .results import Design, judged
from .starts import greedy, ready_made

LEAST_SECONDS_TO_GATHER = 2

_GATHERING = threading.Lock()
"""Searches may share the cores, but generators need not be safe on several threads."""


def design(
    order: int,
    users: int,
    *,
    synchronised: bool = False,
    max_shift: tuple[int, int] | None = None,
    min_hop: int = 0,
    time_limit: float = 10,
    seed: int = 0,
    effort: int | None = None,
) -> Design | None:
    """Choose known arrays for several users, with the least worst cross-correlation that can be found.

    Args:
        order: The number of time slots and of frequencies.
        users: How many arrays to choose, from 2 to 500.
        synchronised: Count only the unshifted overlap.
        max_shift: Count only the shifts (u, v) with |u| ≤ U and |v| ≤ V, given as `(U, V)`.
        min_hop: The least jump in frequency that an array may make.
        time_limit: When to stop searching, in seconds. With `math.inf`, it stops only at a set that is proved optimal.
        seed: Fixes the course of the search.
        effort: Stop after this many millions of dot comparisons, in place of the time limit. The result is then
            the same on every machine.

    Returns:
        The set, with its `arrays`, their worst cross-correlation `max`, a `lower_bound`, and whether it is
        `optimal`. None if the catalogue holds too few arrays; at a partial order, more are known than it holds.

    Raises:
        InputError: An argument is out of range.
        PluginError: A generator or a family is faulty.

    Examples:
        >>> best = design(6, 2)
        >>> best.max, best.optimal
        (2, True)
    """
    if not time_limit > 0:
        raise InputError(f"the time limit must be positive, not {time_limit}")
    if seed < 0:
        raise InputError(f"the seed must not be negative, as {seed} is")
    if effort is not None and not effort > 0:
        raise InputError(f"the effort must be positive, not {effort}")
    problem = Problem.of(order, users, synchronised, max_shift, min_hop)
    if effort is None:
        return solve(problem, Catalogue(), seconds=time_limit, seed=seed)
    return solve(problem, Catalogue(), effort=effort * 1_000_000, seed=seed)


def solve(
    problem: Problem,
    catalogue: Catalogue,
    *,
    seconds: float = inf,
    effort: float = inf,
    seed: int = 0,
    good_enough: int = 0,
) -> Design | None:
    """Search for a time, or for an effort in dot comparisons, or until the peak is down to `good_enough`.

    Return None if the catalogue has too few arrays.
    """
    budget, chance = Budget(effort=effort, seconds=seconds), np.random.default_rng(seed)

    def is_late() -> bool:
        return budget.elapsed > max(seconds / 2, LEAST_SECONDS_TO_GATHER)

    with _GATHERING, budget.running():
        catalogue.registry.all(Generator)
        completeness = completeness_of(catalogue, problem.order)
        # The families would bring back the arrays of a disabled generator.
        pool = gather(problem, catalogue, chance, is_late, families=not completeness.disabled)
    if pool.size < problem.users:
        return None

    portfolio, bound = Portfolio(problem, pool, chance), problem.lower_bound()[0]
    with budget.running():
        best, peak = ready_made(problem, pool, chance, budget)
        if peak > bound:
            best, peak = greedy(problem, pool, peak - 1, chance, budget) or (best, peak)
        while (
            peak > max(bound, good_enough)
            and (better := portfolio.find(peak - 1, problem.users, budget, bound)) is not None
        ):
            best = better[: problem.users]
            peak = problem.worst(best, peak)
            budget.spend(comb(problem.users, 2) * problem.pair_cost)
    return judged(problem, verified(best), peak, pool.size, portfolio.floor(problem.users), completeness)


def verified(batch: Batch) -> list[Permutation]:
    """Return the chosen arrays, or raise CostasError. The pool is too large to check, so only they are."""
    if not costas_mask(batch).all():
        raise CostasError("a generator supplied an array that is not Costas; `costas plugins --check` names it")
    return sorted(map(tuple, batch.tolist()))

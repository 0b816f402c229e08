"""One search, from gathering the pool to judging the set."""

import threading
from math import comb, inf

import numpy as np

from ..arrays.check import costas_mask
from ..arrays.shapes import Batch, Permutation, as_tuples
from ..catalogue.known import Catalogue
from ..errors import CostasError
from ..plugins.types import Generator
from .algebra import companions
from .budget import Budget, Watcher
from .pool import Pool, gather
from .portfolio import Portfolio
from .problem import Problem
from .results import Design, judged, judged_within, too_few, too_few_within
from .shortlist import Shortlist
from .starts import best_start, require_time

_GATHERING = threading.Lock()
"""Searches may share the cores, but generators need not be safe on several threads."""


def solve(
    problem: Problem,
    catalogue: Catalogue,
    *,
    seconds: float = inf,
    effort: float = inf,
    seed: int = 0,
    good_enough: int = 0,
    shortlist: Shortlist | None = None,
    watcher: Watcher | None = None,
) -> Design | None:
    """Search for a time, or for an effort in dot comparisons, or until the peak is down to `good_enough`.

    Return None if there are too few arrays, and tell the watcher how many.
    """
    budget, chance = Budget(effort=effort, seconds=seconds, watcher=watcher), np.random.default_rng(seed)
    require_time(problem, seconds, 1 if shortlist else len(companions(problem)))

    with _GATHERING, budget.running():
        catalogue.registry.all(Generator)
        completeness = catalogue.completeness(problem.order)
        if shortlist:
            problem, pool = shortlist.gather(problem, catalogue, chance, budget)
        else:  # The families would bring back the arrays of a disabled generator.
            pool = gather(problem, catalogue, chance, budget, families=not completeness.disabled)
    lacking = None if shortlist and shortlist.given is not None else completeness.note
    if pool.size < problem.users:
        if watcher and shortlist:
            watcher.note(too_few_within(problem, pool.size, shortlist.words, lacking))
        elif watcher:
            watcher.note(too_few(problem, pool.size, catalogue, completeness))
        return None

    best, peak, floor = _search(problem, pool, chance, budget, good_enough)
    if shortlist:
        return judged_within(problem, as_tuples(best), peak, pool.size, floor, shortlist.words, lacking)
    return judged(problem, verified(best), peak, pool.size, floor, completeness)


def _search(
    problem: Problem, pool: Pool, chance: np.random.Generator, budget: Budget, good_enough: int
) -> tuple[Batch, int, int]:
    """Return the best set found, its peak, and the least peak that a complete search has not ruled out."""
    portfolio, bound = Portfolio(problem, pool, chance), problem.lower_bound()[0]
    with budget.running():
        best, peak = best_start(problem, pool, chance, budget)
        while peak > max(bound, good_enough) and not budget.is_late:
            budget.report(f"the best peak so far is {peak}")
            if (better := portfolio.find(peak - 1, problem.users, budget, bound)) is None:
                break
            best = better[: problem.users]
            peak = problem.worst(best, peak - 2)  # No pair is above peak − 1, so the first to reach that settles it.
            budget.spend(comb(problem.users, 2) * problem.pair_cost)
    return best, peak, portfolio.floor(problem.users)


def verified(batch: Batch) -> list[Permutation]:
    """Return the chosen arrays, or raise CostasError. The pool is too large to check, so only they are."""
    if not costas_mask(batch).all():
        raise CostasError("a generator supplied an array that is not Costas; `costas plugins --check` names it")
    return sorted(map(tuple, batch.tolist()))

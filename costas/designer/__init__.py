"""The family designer: K known arrays of one order that interfere as little as possible."""

import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from math import inf

import numpy as np

from ..arrays.check import costas_mask
from ..arrays.shapes import Permutation
from ..catalogue.known import Catalogue
from ..errors import CostasError, InputError
from ..plugins.types import Generator
from .cliques import Cliques, OutOfBudgetError
from .pool import gather
from .problem import Problem

_GATHERING = threading.Lock()
"""Searches may share the cores, but generators need not be safe on several threads."""


@dataclass(frozen=True)
class Design:
    """The arrays and their worst cross-correlation. If `optimal`, `proof` says why no known arrays do better."""

    arrays: list[Permutation]
    max: int
    optimal: bool
    proof: str | None
    pool: int
    """How many arrays they were chosen from."""


def design(
    order: int,
    users: int,
    *,
    synchronised: bool = False,
    max_shift: tuple[int, int] | None = None,
    min_hop: int = 0,
    time_limit: float = 10,
    seed: int = 0,
) -> Design | None:
    """Choose `users` known arrays with the least worst cross-correlation, or return None if there are too few.

    Only the origin counts if `synchronised`, and only |u| ≤ U, |v| ≤ V given `max_shift=(U, V)`. Every
    hop is at least `min_hop`. The seed fixes the search, and the time limit, in seconds, where it stops.

    >>> best = design(6, 2)
    >>> best.max, best.optimal
    (2, True)
    """
    if not time_limit > 0 or seed < 0:
        raise InputError("the time limit must be positive, and the seed not negative")
    problem = Problem.of(order, users, synchronised, max_shift, min_hop)
    return solve(problem, Catalogue(), seconds=time_limit, seed=seed)


def solve(
    problem: Problem, catalogue: Catalogue, *, seconds: float = inf, effort: float = inf, seed: int = 0
) -> Design | None:
    """Search for a time or for an effort; the second gives the same answer on every machine."""
    start = time.monotonic()
    with _GATHERING:
        catalogue.registry.all(Generator)
        pool = gather(problem, catalogue, start + max(seconds / 2, 2))
    if len(pool.arrays) < problem.users:
        return None
    cliques, everything = Cliques(problem, pool, seed), np.arange(len(pool.arrays))
    families = [members for members in pool.families if len(members) >= problem.users]
    best = min((among[: problem.users].tolist() for among in [*families, everything]), key=cliques.worst)
    value, (floor, reason) = cliques.worst(best), problem.lower_bound()

    exhausted = False
    for number, among in enumerate([*families, everything]):
        last = number == len(families)
        share = 1 if last else 0.3 / len(families)
        cliques.deadline = start + seconds if last else min(start + seconds, time.monotonic() + share * seconds)
        cliques.effort = share * effort
        with suppress(OutOfBudgetError):
            while value > floor and (better := cliques.find(among, value - 1, last and pool.whole)):
                best, value = better, cliques.worst(better)
            exhausted = last and pool.whole

    if not costas_mask(pool.arrays[best]).all():
        raise CostasError("a generator supplied an array that is not Costas; `costas plugins --check` names it")
    searched = f"a complete search of the {len(pool.arrays)} arrays that this catalogue offers found no better set"
    proof = f"it meets the lower bound: {reason}" if value <= floor else searched if exhausted else None
    arrays = sorted(map(tuple, pool.arrays[best].tolist()))
    return Design(arrays, value, proof is not None, proof, len(pool.arrays))

"""A designed set, and what may truthfully be said of it."""

from dataclasses import dataclass
from typing import Literal

from ..arrays.shapes import Permutation
from ..catalogue.completeness import Completeness
from .problem import Problem

Scope = Literal["all", "known"]
"""The arrays that a proof covers: all Costas arrays of the order, or at an open order the known ones."""


@dataclass(frozen=True)
class Design:
    """A set of arrays for several users, and how good it is."""

    arrays: list[Permutation]
    max: int
    """The greatest cross-correlation of any two of the arrays."""
    optimal: bool
    """Whether `max` meets `lower_bound`, so that no known arrays do better."""
    proof: str | None
    """Why the set is optimal, if it is."""
    pool: int
    """How many arrays it was chosen from."""
    lower_bound: int = 0
    """No set has a lower `max` than this."""
    scope: Scope = "all"
    """Whether the bound holds for `all` Costas arrays of the order, or only for the `known` ones."""
    note: str | None = None
    """What the catalogue lacks of the order's known arrays, if it lacks any."""


def scope_of_search(completeness: Completeness) -> Scope | None:
    """Return what a complete search of the catalogue covers, or None if known arrays may be missing from it."""
    return "all" if completeness.holds_all else "known" if completeness.holds_all_known else None


def judged(
    problem: Problem, arrays: list[Permutation], peak: int, pool: int, floor: int, completeness: Completeness
) -> Design:
    """Return a set with its standing.

    Args:
        problem: What was asked.
        arrays: The set.
        peak: Its greatest cross-correlation.
        pool: How many arrays it was chosen from.
        floor: The least peak that a complete search of the catalogue's arrays has not ruled out. It counts for
            nothing if the catalogue lacks known arrays, since those might do better.
        completeness: What the catalogue holds of the order.
    """
    bound, reason = problem.lower_bound()
    proof = f"it meets the lower bound: {reason}"
    scope: Scope = "all"
    if floor > bound and (searched := scope_of_search(completeness)):
        bound, scope = floor, searched
        which = "known arrays" if scope == "known" else "arrays"
        hops = f" with hops of at least {problem.min_hop}" if problem.min_hop > 1 else ""
        proof = f"a complete search of all {pool:,} {which} of order {problem.order}{hops} found no better set"
    optimal = peak <= bound
    return Design(sorted(arrays), peak, optimal, proof if optimal else None, pool, bound, scope, completeness.note)

"""A designed set, and what may truthfully be said of it."""

from dataclasses import dataclass
from html import escape
from typing import Literal

from ..arrays.shapes import Permutation
from ..catalogue.completeness import Completeness
from ..catalogue.known import Catalogue
from ..formats.pictures import figure_html
from .problem import Problem

Scope = Literal["all", "known", "pool"]
"""The arrays that a proof covers: all Costas arrays of the order, the known ones, or those that the user allowed."""

MOST_PICTURES = 24


@dataclass(frozen=True)
class Design:
    """A set of arrays for several users, and how good it is."""

    arrays: list[Permutation]
    max: int
    """The greatest cross-correlation of any two of the arrays."""
    optimal: bool
    """Whether `max` meets `lower_bound`, so that no arrays within its `scope` do better."""
    proof: str | None
    """Why the set is optimal, if it is."""
    pool: int
    """How many arrays it was chosen from."""
    lower_bound: int = 0
    """No set has a lower `max` than this."""
    scope: Scope = "all"
    """Whether the bound holds for `all` Costas arrays of the order, only for the `known` ones, or for the `pool`."""
    note: str | None = None
    """What the catalogue lacks of the order's known arrays, if it lacks any."""

    @property
    def standing(self) -> str:
        """A sentence that gives the worst cross-correlation, and what has been proved of it."""
        among = {"all": "", "known": " among the known arrays", "pool": " within this pool"}[self.scope]
        unproved = f"the best found among {self.pool:,} arrays, with no proof; the lower bound{among} is"
        verdict = f"optimal{among}, since {self.proof}" if self.optimal else f"{unproved} {self.lower_bound}"
        return f"worst cross-correlation {self.max}: {verdict}"

    def _repr_html_(self) -> str:
        """Show the set in a notebook."""
        figures = (figure_html(array, f"user {user}") for user, array in enumerate(self.arrays[:MOST_PICTURES], 1))
        shown = f"the first {MOST_PICTURES} of {len(self.arrays)} arrays" if len(self.arrays) > MOST_PICTURES else None
        return "".join([*figures, *(f"<p>{escape(line)}</p>" for line in (shown, self.standing, self.note) if line)])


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
    scope = scope_of_search(completeness)
    floor = floor if scope else 0
    bound, proof = _bound(problem, peak, floor, f"{pool:,} {'known ' * (scope == 'known')}arrays")
    scope = scope if scope and bound > problem.lower_bound()[0] else "all"
    return Design(sorted(arrays), peak, proof is not None, proof, pool, bound, scope, completeness.note)


def judged_within(
    problem: Problem, arrays: list[Permutation], peak: int, pool: int, floor: int, words: str, note: str | None
) -> Design:
    """Do as `judged` does, for a pool that the user has narrowed. The words say how, and the note what it lacks."""
    bound, proof = _bound(problem, peak, floor, f"{pool:,} arrays", words)
    note = note if problem.costas else "some permutations of the pool are not Costas arrays; `costas check` names them"
    return Design(sorted(arrays), peak, proof is not None, proof, pool, bound, "pool", note)


def too_few(problem: Problem, count: int, catalogue: Catalogue, completeness: Completeness) -> str:
    """Say whether too few arrays exist, or are known, or are only in the catalogue."""
    few = f"fewer than {problem.users} Costas arrays{_of(problem)}"
    if completeness.note:
        return f"no set found: the catalogue holds {few}, namely {count}\n{completeness.note}"
    message = f"no such family: {few} {'exist' if completeness.holds_all else 'are known'}, namely {count}"
    is_empty = next(catalogue.stream(problem.order), None) is None
    return f"{message}\n{completeness.note_if_empty}" if is_empty else message


def too_few_within(problem: Problem, count: int, words: str, note: str | None) -> str:
    """Say how many arrays are left in a pool that the user has narrowed."""
    message = f"no set for {problem.users} users: the number of different arrays{_of(problem)}{words} is {count}"
    return f"{message}\n{note}" if note else message


def _bound(problem: Problem, peak: int, floor: int, arrays: str, words: str = "") -> tuple[int, str | None]:
    """Return the best lower bound, and the proof that a peak is optimal, if it is."""
    bound, reason = problem.lower_bound()
    proof = f"it meets the lower bound: {reason}"
    if floor > bound:
        bound, proof = floor, f"a complete search of all {arrays}{_of(problem)}{words} found no better set"
    return bound, proof if peak <= bound else None


def _of(problem: Problem) -> str:
    return f" of order {problem.order}" + f" with hops of at least {problem.min_hop}" * (problem.min_hop > 1)

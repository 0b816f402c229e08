"""A pool that the user has narrowed: the arrays that were given, or those that pass some filters."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays.check import costas_mask
from ..arrays.heads import as_bytes
from ..arrays.shapes import Batch, PermutationLike, as_batch, bare, in_pieces
from ..arrays.symmetry import image_batch
from ..catalogue.known import Catalogue
from ..catalogue.query import Query, Where
from ..errors import InputError, abridged
from .budget import Budget
from .pool import MOST_DOTS, Pool
from .problem import Problem

FIRST_PIECE, LARGEST_PIECE = 8, 1 << 14


@dataclass(frozen=True)
class Shortlist:
    """The given arrays, or else the catalogue's, as far as they pass the filters."""

    given: Batch | None
    where: Where

    @property
    def words(self) -> str:
        """What follows "the arrays" in a sentence about them."""
        return " in the pool" * (self.given is not None) + " that pass the filters" * bool(self.where)

    def gather(
        self, problem: Problem, catalogue: Catalogue, chance: np.random.Generator, budget: Budget
    ) -> tuple[Problem, Pool]:
        """Return the problem, told how symmetric the pool is and whether it is all Costas, and the pool."""
        query = Query(catalogue, problem.order, images=True, where=self.where)
        if self.given is None:
            arrays, whole = _passing(problem, query, chance, budget)
        else:
            arrays, whole = self.given[problem.allows(self.given)], True
            arrays = arrays[query.passes(arrays)] if self.where and len(arrays) else arrays
        arrays = arrays[np.unique(as_bytes(arrays), return_index=True)[1]]
        group, representatives = _up_to_symmetry(arrays, problem.symmetries)
        are_costas = self.given is None or bool(costas_mask(representatives).all())
        return replace(problem, group=group, costas=are_costas), Pool(representatives, len(arrays), whole, [], [])


def _passing(problem: Problem, query: Query, chance: np.random.Generator, budget: Budget) -> tuple[Batch, bool]:
    """Return the catalogue's arrays that pass, and whether those are all. If not, they are a fair sample."""
    selection = query.selection(problem.order)
    numbers, check = chance.permutation(len(selection)), budget.sifting(len(selection), problem.users)
    kept, count, tried = [np.empty((0, problem.order), np.int64)], 0, 0
    while tried < len(numbers):
        if count >= problem.users and (count * problem.order > MOST_DOTS or budget.is_late_to_gather):
            break
        # The pieces grow slowly, so that the last one cannot take much longer than the time allows.
        piece = numbers[tried : tried + min(FIRST_PIECE + tried // 4, LARGEST_PIECE)]
        for some in in_pieces(selection.filtered(piece).numbers, MOST_DOTS // problem.order):
            batch = selection.arrays(some)
            kept.append(batch[problem.allows(batch)])
            count += len(kept[-1])
        check(tried := tried + len(piece), count)
    return np.concatenate(kept), tried == len(numbers)


def given_arrays(pool: Iterable[PermutationLike], order: int | None, note: Callable[[str], None]) -> Batch:
    """Return a user's arrays of an order, which may be left out if they have only one. Raise InputError if need be."""
    arrays = list(map(bare, pool))
    if any(map(np.isscalar, arrays)):
        raise InputError("the pool must be a list of permutations; read_arrays reads them from a file")
    orders = sorted(set(map(len, arrays)))
    if order is None:
        if len(orders) != 1:
            raise InputError(f"give the order, since the pool holds these orders: {abridged(orders) or 'none'}")
        (order,) = orders
    kept = [each for each in arrays if len(each) == order]
    if len(kept) < len(arrays):
        note(f"{len(arrays) - len(kept):,} of the pool's {len(arrays):,} arrays are not of order {order}")
    return as_batch(kept) if kept else np.empty((0, order), np.int64)


def _up_to_symmetry(arrays: Batch, symmetries: range) -> tuple[int, Batch]:
    """Return how many of the first symmetries keep some sorted arrays (8, 4 or 1), and one array of each orbit."""
    keys, group, rows = as_bytes(arrays), 1, np.arange(len(arrays))
    is_first, representatives = np.ones(len(arrays), np.bool_), arrays
    for symmetry in symmetries[1:]:
        images = as_bytes(image_batch(arrays, symmetry))
        places = np.searchsorted(keys, images)
        if (keys.take(places, mode="clip") != images).any():
            break
        is_first &= rows <= places
        if symmetry in (3, 7):
            group, representatives = symmetry + 1, arrays[is_first]
    return group, representatives

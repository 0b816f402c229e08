"""The arrays that the designer chooses from, and the sets that it starts from."""

from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice

import numpy as np

from ..arrays.check import costas_mask
from ..arrays.shapes import Batch
from ..arrays.symmetry import TRANSPOSE, canonical_batch, image_batch, orbit_sizes
from ..catalogue.known import Catalogue
from ..plugins.family import MAX_FIELD, Family, field_sizes
from ..plugins.proving import proved_orbits
from ..plugins.registry import Installed
from ..plugins.running import census_of, checked_chunks, generated
from ..plugins.types import Candidate, Generator
from .budget import QUICK, Budget
from .problem import Problem
from .sampling import Sampler

MOST_DOTS = 4_000_000
"""A source is sampled if its arrays have more dots than this. Every known array fits to about order 150."""

MOST_CANDIDATES = 2048

SAMPLED_FROM = 64
"""Below this order every pair of the pool is soon measured, so a sample of one variant would add nothing."""


@dataclass(frozen=True)
class Pool:
    """Every array in a pool meets the problem's least hop."""

    representatives: Batch
    """One array from each orbit under the problem's symmetries. The pool is all their images."""
    size: int
    """How many different arrays there are to choose from."""
    whole: bool
    """Whether it holds every array of the catalogue that the problem allows."""
    kindred: list[Batch]
    """Parts of one construction, such as its lines, which are worth a search of their own."""
    families: list[Batch]
    """As many members as there are users, from each algebraic family that has so many."""


def gather(problem: Problem, catalogue: Catalogue, chance: np.random.Generator, budget: Budget, families: bool) -> Pool:
    """Collect the catalogue's arrays, or a sample of them if they are too many or take too long.

    A pool with fewer arrays than users is always whole. InputError is raised if finding out takes far too long.
    Set `families` to take in the members of the algebraic families as well.
    """
    gathering = _Gathering(problem, chance, budget)
    for _, batch in catalogue.stored(problem.order):
        gathering.arrays.add(batch)
    for installed in sorted(catalogue.constructions, key=lambda each: each.plugin.kind == "tested"):
        gathering.take(installed)
    starts = list(_family_members(problem, catalogue, budget)) if families else []
    arrays = gathering.arrays
    for batch in starts:
        arrays.add(batch)
    representatives = arrays.representatives()
    for batch in gathering.kindred:  # These count, but would make a sample lopsided, so they are added last.
        arrays.add(batch)
    return Pool(representatives, arrays.size, gathering.whole, gathering.kindred, starts)


def some_images(arrays: Batch, symmetries: range, count: int, chance: np.random.Generator) -> Batch:
    """Return `count` random images of some arrays under the symmetries, or all if there are fewer."""
    turns, rows = np.divmod(chance.permutation(len(arrays) * len(symmetries))[:count], len(arrays))
    return np.concatenate([image_batch(arrays[rows[turns == each]], each) for each in symmetries])


def sample_size(problem: Problem) -> int:
    """Return how many arrays a search that measures pairs as it goes can make use of."""
    return max(min(MOST_CANDIDATES, MOST_DOTS // 8 // problem.order), 3 * problem.users)


class _ArraySet:
    """A set of arrays that meet the least hop. It is closed under symmetry, and keeps one array of each orbit."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._orbit_sizes: dict[bytes, int] = {}
        self.size = 0

    def add(self, batch: Batch) -> None:
        """Add the classes of some arrays."""
        members = canonical_batch(batch)[0]
        if len(self._problem.symmetries) == 4:  # Without transposing, a class may fall into two orbits.
            transposed = image_batch(members, TRANSPOSE)
            members = np.concatenate([members, transposed[_times_among(transposed, members, range(4)) == 0]])
        fresh = {row.tobytes(): row for row in members[self._problem.allows(members)]}
        fresh = {key: row for key, row in fresh.items() if key not in self._orbit_sizes}
        if fresh:
            rows, symmetries = np.array(list(fresh.values())), self._problem.symmetries
            sizes = orbit_sizes(rows) if len(symmetries) == 8 else 4 // _times_among(rows, rows, symmetries)
            self._orbit_sizes.update(zip(fresh, sizes.tolist(), strict=True))
            self.size += int(sizes.sum())

    def copy(self) -> "_ArraySet":
        """Return an equal set."""
        other = copy(self)
        other._orbit_sizes = dict(self._orbit_sizes)
        return other

    def representatives(self) -> Batch:
        """Return them in an ordering that does not depend on which source gave which."""
        rows = np.frombuffer(bytearray().join(sorted(self._orbit_sizes)), np.int64)
        return rows.reshape(len(self._orbit_sizes), self._problem.order)


def _times_among(wanted: Batch, batch: Batch, symmetries: Iterable[int]) -> Batch:
    """Count, row by row, the symmetries that turn `batch` into `wanted`."""
    return np.asarray(np.sum([(image_batch(batch, each) == wanted).all(axis=1) for each in symmetries], axis=0))


class _Gathering:
    """A pool that is being filled from the constructions."""

    def __init__(self, problem: Problem, chance: np.random.Generator, budget: Budget) -> None:
        self.problem, self.chance, self._budget = problem, chance, budget
        self.arrays = _ArraySet(problem)
        self.kindred: list[Batch] = []
        self.whole = True

    def take(self, installed: Installed[Generator]) -> None:
        """Add all the arrays of a construction, or a sample of them."""
        problem, plugin = self.problem, installed.plugin
        self._budget.report(f"gathering the arrays of {installed.name}")
        # Testing candidates is slow at high orders, and gives too few arrays to matter to a sample.
        if self._has_enough and (self._budget.is_late_to_gather or (plugin.kind == "tested" and not self.whole)):
            self.whole = False
            return
        chunks = generated(installed, problem.order, verify=False)
        first = next(chunks, None)
        if first is None:
            return
        if plugin.select and plugin.kind == "guaranteed":
            longest = max(MOST_DOTS // 2 // problem.order, 3 * problem.users)
            sampler = Sampler(installed, problem.order, first.parameters[0], longest)
            self._keep_kindred(sampler)
            if self._is_too_large(installed) and self._take_sample(sampler):
                return
        if self._take_classes(installed):
            return
        before = self.arrays.size
        for batch, _ in chain([first], chunks):
            if self._has_enough and (
                self._budget.is_late_to_gather or (self.arrays.size - before) * problem.order > MOST_DOTS
            ):
                self.whole = False
                return
            self.arrays.add(batch)

    def _take_classes(self, installed: Installed[Generator]) -> bool:
        """Add a construction's classes from its orbits, and tell whether that will do.

        It will not if it has no orbits, or if they are too many: the pool then takes the first that it lists.
        """
        orbits = proved_orbits(installed, self.problem.order)
        if orbits is None:
            return False
        grown, tried = self.arrays.copy(), 0
        check = self._budget.sifting(8 * sum(map(len, orbits)), self.problem.users)
        for batch in chain.from_iterable(orbit.batches() for orbit in orbits):
            if grown.size >= self.problem.users and self._budget.is_late_to_gather:
                self.whole = False
                break
            grown.add(batch)
            check(tried := tried + 8 * len(batch), grown.size)
            if (grown.size - self.arrays.size) * self.problem.order > MOST_DOTS:
                return False
        self.arrays = grown
        return True

    @property
    def _has_enough(self) -> bool:
        return self.arrays.size >= self.problem.users

    def _is_too_large(self, installed: Installed[Generator]) -> bool:
        census = census_of(installed, self.problem.order)
        return census is not None and census.arrays * self.problem.order > MOST_DOTS

    def _keep_kindred(self, sampler: Sampler) -> None:
        parts = list(sampler.lines)
        if sampler.has_variants and self.problem.order >= SAMPLED_FROM:
            parts.append(sampler.sample(sample_size(self.problem), self.chance, one_variant=True))
        allowed = (part[self.problem.allows(part)] for part in parts)
        self.kindred += [part for part in allowed if 2 * len(part) >= self.problem.users and len(part) > 2]

    def _take_sample(self, sampler: Sampler) -> bool:
        """Add a sample, and tell whether it will do. It will not if the least hop rules out nearly all of it."""
        before = self.arrays.size
        self.arrays.add(sampler.sample(sample_size(self.problem), self.chance))
        will_do = self.arrays.size - before >= 8 * self.problem.users
        self.whole &= not will_do
        return will_do


def _family_members(problem: Problem, catalogue: Catalogue, budget: Budget) -> Iterator[Batch]:
    """Yield the first Costas members that meet the least hop, from each family with one for every user."""
    n = problem.order

    def first_members(family: Family, q: int) -> Iterator[Candidate]:
        return islice(family.members(q), max(2 * problem.users, MOST_DOTS // 128 // n))

    for installed in catalogue.registry.all(Family):
        for q in field_sizes(installed.plugin, range(n, min(n + 6, MAX_FIELD + 1))):
            members = np.empty((0, n), np.int64)
            for batch, _ in checked_chunks(installed, partial(first_members, installed.plugin, q), f"at {q}"):
                if batch.shape[1] != n or (problem.users * n * n > QUICK and budget.is_late_to_gather):
                    break
                allowed = batch[problem.allows(batch)]
                members = np.concatenate([members, allowed[costas_mask(allowed)]])
                if len(members) >= problem.users:
                    yield members[: problem.users]
                    break

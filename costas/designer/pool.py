"""The arrays that the designer chooses from, and the algebraic families that it starts from."""

import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays.check import costas_mask
from ..arrays.correlation import peak_correlations
from ..arrays.shapes import Batch, Integers
from ..arrays.symmetry import image_batch
from ..catalogue.known import Catalogue
from ..plugins.family import Family, field_sizes
from ..plugins.running import checked_chunks
from .problem import Problem

MOST_DOTS = 4_000_000
"""A pool stops growing at this size, which holds every known array to about order 150."""

FLIPS = (0, 3, 1, 2)
"""The half turn comes second, since any array and its half turn have a peak of 2."""


@dataclass(frozen=True)
class Pool:
    arrays: Batch
    whole: bool
    """Whether it holds every known array that the problem allows."""
    families: list[Integers]
    """The indices of each algebraic family's members."""
    orbits: Integers
    """For each array, the least index among its images under the problem's symmetries."""


def gather(problem: Problem, catalogue: Catalogue, deadline: float) -> Pool:
    index: dict[bytes, int] = {}

    def admit(batch: Batch) -> Batch:
        allowed = batch[problem.allows(batch)]
        keys = dict.fromkeys(row.tobytes() for row in allowed)
        return np.array([index.setdefault(key, len(index)) for key in keys], dtype=np.int64)

    families = [admit(batch[costas_mask(batch)]) for batch in _algebraic(problem, catalogue)]
    whole = True
    for batch in catalogue.stream(problem.order):
        if len(index) >= problem.users and (len(index) * problem.order > MOST_DOTS or time.monotonic() > deadline):
            whole = False
            break
        for symmetry in range(8):
            admit(image_batch(batch, symmetry))
        if problem.users <= len(FLIPS) and len(families) < 64:
            families.append(admit(_quietest_flips(batch)))
    arrays = np.frombuffer(bytearray().join(index), np.int64).reshape(len(index), problem.order)
    images = [[index.get(row.tobytes(), len(index)) for row in image_batch(arrays, s)] for s in problem.symmetries]
    return Pool(arrays, whole, families, np.array(images, dtype=np.int64).min(axis=0))


def _algebraic(problem: Problem, catalogue: Catalogue) -> Iterator[Batch]:
    """Yield each family of the order, and the cyclic shifts of its first member."""
    n = problem.order
    for installed in catalogue.registry.all(Family):
        for q in field_sizes(installed.plugin, range(n, n + 6)):
            batches: list[Batch] = []
            for batch, _ in checked_chunks(installed, partial(installed.plugin.members, q), f"at {q}"):
                if batch.shape[1] != n or sum(each.size for each in batches) > MOST_DOTS // 8:
                    break
                batches.append(batch)
            if batches:
                yield np.concatenate(batches)
                yield np.array([np.roll(batches[0][0], shift) for shift in range(n)])


def _quietest_flips(batch: Batch) -> Batch:
    """Return the four flips of the array that correlates least with its own: a good start for a few users."""
    some = batch[: max(1, MOST_DOTS // batch.shape[1] ** 2)]
    best = peak_correlations(some, image_batch(some, 1)).argmin()
    return np.concatenate([image_batch(some[best : best + 1], flip) for flip in FLIPS])

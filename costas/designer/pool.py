"""The arrays that the designer chooses from, and the algebraic families that it starts from."""

import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Batch
from ..catalogue import Catalogue
from ..permutations import costas_mask
from ..plugins.family import Family
from ..plugins.running import checked_chunks
from ..sweeps import field_sizes
from ..symmetry import image_batch
from .problem import Problem

MOST_DOTS = 4_000_000
"""A pool stops growing at this size, which holds every known array to about order 150."""


@dataclass(frozen=True)
class Pool:
    arrays: Batch
    whole: bool
    """Whether it holds every known array that the problem allows."""
    families: list[Batch]
    """The indices of each algebraic family's members."""
    orbits: Batch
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
    arrays = np.frombuffer(bytearray().join(index), np.int64).reshape(len(index), problem.order)
    images = [[index.get(row.tobytes(), len(index)) for row in image_batch(arrays, s)] for s in problem.symmetries]
    return Pool(arrays, whole, families, np.array(images, dtype=np.int64).min(axis=0))


def _algebraic(problem: Problem, catalogue: Catalogue) -> Iterator[Batch]:
    """Yield each family of the order, and the cyclic shifts and the flips of its first member."""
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
                yield np.concatenate([image_batch(batches[0][:1], flip) for flip in (0, 3, 1, 2)])

"""The Costas check: are all the vectors between dots different?"""

import numpy as np
from numpy.typing import NDArray

from .arrays import Batch, PermutationLike, as_batch
from .jit import kernel


def is_costas(permutation: PermutationLike) -> bool:
    """Tell whether a 1-based permutation is a Costas array.

    >>> is_costas([1, 3, 4, 2, 5]), is_costas([1, 2, 4, 3, 5])
    (True, False)
    """
    return bool(costas_mask(as_batch([permutation]))[0])


def repeated_vectors(permutation: PermutationLike, *, limit: int | None = None) -> list[tuple[int, int]]:
    """Return, sorted, each vector (columns right, rows down) that joins more than one pair of dots.

    A large random permutation has millions: `limit` keeps only the first so many.

    >>> repeated_vectors([1, 2, 4, 3, 5])
    [(1, 2), (2, 1)]
    """
    rows = as_batch([permutation])[0]
    repeated: list[tuple[int, int]] = []
    for gap in range(1, len(rows) - 1):
        counts = np.bincount(rows[gap:] - rows[:-gap] + len(rows))
        repeated += [(gap, rise - len(rows)) for rise in np.flatnonzero(counts > 1).tolist()]
        if limit is not None and len(repeated) >= limit:
            break
    return repeated[:limit]


@kernel
def costas_mask(batch: Batch) -> NDArray[np.bool_]:
    """Tell for each permutation of a batch whether it is a Costas array."""
    count, n = batch.shape
    mask = np.ones(count, np.bool_)
    seen = np.full(2 * n, -1, np.int64)  # For each rise, the last (array, gap) that had it.
    for index in range(count):
        rows = batch[index]
        # A repeat is a parallelogram, and its shorter side spans less than half the columns.
        for gap in range(1, (n + 1) // 2):
            stamp, clash = index * n + gap, False
            for column in range(n - gap):
                rise = n + rows[column + gap] - rows[column]
                clash |= seen[rise] == stamp
                seen[rise] = stamp
            if clash:
                mask[index] = False
                break
    return mask

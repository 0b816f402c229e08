"""The Costas check: are all the vectors between dots different?"""

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..runtime.jit import kernel
from .shapes import Batch, Integers, PermutationLike, as_batch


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
    return find_repeats(rows, len(rows) ** 2 if limit is None else limit)


@kernel
def find_repeats(rows: Integers, limit: int) -> list[tuple[int, int]]:
    """Return the first repeated vectors of one permutation."""
    n = len(rows)
    repeated, counts = [(0, 0) for _ in range(0)], np.zeros(2 * n, np.int64)
    for gap in range(1, n - 1):
        for column in range(n - gap):
            counts[at(n + rows[at(column + gap)] - rows[column])] += 1
        for rise in range(2 * n):
            if counts[rise] > 1:
                if len(repeated) >= limit:
                    return repeated
                repeated.append((gap, rise - n))
            counts[rise] = 0
    return repeated


@kernel
def costas_mask(batch: Batch) -> NDArray[np.bool_]:
    """Tell for each permutation of a batch whether it is a Costas array."""
    count, n = batch.shape
    mask = np.ones(count, np.bool_)
    rises, seen = np.empty(n, np.uint32), np.empty(2 * n, np.uint8)
    for index in range(count):
        # A repeat is a parallelogram, and its shorter side spans less than half the columns.
        for gap in range(1, (n + 1) // 2):
            for column in range(n - gap):
                rises[column] = n + batch[index, at(column + gap)] - batch[index, column]
            seen[:] = 0
            for column in range(n - gap):
                seen[rises[column]] = 1
            distinct = np.uint16(0)  # Narrow sums vectorise well, and MAX_ORDER fits.
            for rise in range(2 * n):
                distinct = np.uint16(distinct + seen[rise])
            if distinct < n - gap:
                mask[index] = False
                break
    return mask

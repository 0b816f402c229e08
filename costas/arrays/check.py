"""The Costas check: are all the vectors between dots different?

A vector is a *gap*, which counts columns to the right, and a *rise*, which counts rows down. The kernels index
with `at(...)`, an unsigned number, so that Numba does not test each index for being negative.
"""

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..runtime.jit import kernel
from .sequences import as_sequence, repeats_in
from .shapes import MAX_ORDER, Batch, Integers, PermutationLike, as_batch

GAPS_AT_ONCE = 4
"""The check takes this many column gaps in one pass over the dots, which spares it most of its reads."""

_SUM_OF_BYTES = np.uint64(0x0101010101010101)
"""Multiplying a word by this leaves the sum of its bytes in the top byte."""


def is_costas(permutation: PermutationLike) -> bool:
    """Tell whether a permutation is a Costas array: whether all the vectors between its dots differ.

    Args:
        permutation: The row of the dot in each column, counted from 1.

    Returns:
        True if no vector joins more than one pair of dots.

    Raises:
        InputError: The values are not a permutation of 1 to n.

    Examples:
        >>> is_costas([1, 3, 4, 2, 5]), is_costas([1, 2, 4, 3, 5])
        (True, False)
    """
    return bool(costas_mask(as_batch([permutation]))[0])


def repeated_vectors(
    permutation: PermutationLike, *, limit: int | None = None, hops: bool = False
) -> list[tuple[int, int]]:
    """Find the vectors that keep a permutation from being a Costas array.

    Args:
        permutation: The row of the dot in each column, counted from 1.
        limit: Stop after this many vectors. A large random permutation has millions.
        hops: Take any sequence of whole numbers, whose tones may repeat or go unused.

    Returns:
        Each vector (columns right, rows down) that joins more than one pair of dots, sorted.

    Raises:
        InputError: The values are not a permutation of 1 to n, or with `hops`, not whole numbers.

    Examples:
        >>> repeated_vectors([1, 2, 4, 3, 5])
        [(1, 2), (2, 1)]
        >>> repeated_vectors([0, 0, 7, 7], hops=True)
        [(1, 0), (2, 7)]
    """
    limit = MAX_ORDER**2 if limit is None else limit
    return repeats_in(as_sequence(permutation), limit) if hops else find_repeats(as_batch([permutation])[0], limit)


def costas_mask(batch: Batch) -> NDArray[np.bool_]:
    """Tell for each row of a batch whether it is a Costas array. The rows must be permutations."""
    mask = np.ones(len(batch), np.bool_)
    seen = np.zeros(2 * batch.shape[1] * GAPS_AT_ONCE, np.uint8)
    _clear_where_vectors_repeat(np.ascontiguousarray(batch), mask, seen, seen.view(np.uint64))
    return mask


@kernel
def find_repeats(rows: Integers, limit: int) -> list[tuple[int, int]]:
    """Return the repeated vectors of one permutation in sorted order, stopping after `limit` of them."""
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
def _clear_where_vectors_repeat(
    batch: Batch, mask: NDArray[np.bool_], seen: NDArray[np.uint8], seen_words: NDArray[np.uint64]
) -> None:
    """Set `mask` to False for each permutation that is not a Costas array.

    Each pair of dots marks its vector in `seen`, which has a byte for each rise and each gap of the present pass.
    If there are fewer marks than pairs, a vector was repeated. `seen_words` is the same memory, eight bytes at a time.
    """
    n = batch.shape[1]
    for index in range(len(batch)):
        rows = batch[index]
        # A repeat is a parallelogram, and its narrower side spans less than half of the columns.
        for gap in range(1, (n + 1) // 2, GAPS_AT_ONCE):
            with_every_gap = max(0, n - gap - GAPS_AT_ONCE + 1)
            for column in range(with_every_gap):
                offset = n - rows[at(column)]
                for extra in range(GAPS_AT_ONCE):
                    seen[at((offset + rows[at(column + gap + extra)]) * GAPS_AT_ONCE + extra)] = 1
            pairs = with_every_gap * GAPS_AT_ONCE
            for column in range(with_every_gap, n - gap):  # From the last columns, the wider gaps lead outside.
                offset = n - rows[at(column)]
                for extra in range(n - gap - column):
                    seen[at((offset + rows[at(column + gap + extra)]) * GAPS_AT_ONCE + extra)] = 1
                    pairs += 1
            marks = at(0)
            for word in range(len(seen_words)):
                marks += (seen_words[word] * _SUM_OF_BYTES) >> at(56)
                seen_words[word] = 0
            if marks < at(pairs):
                mask[index] = False
                break

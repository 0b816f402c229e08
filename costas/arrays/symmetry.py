"""The 8 symmetries of the square, and the canonical member of a class."""

from collections.abc import Sequence
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError, suggestion
from ..runtime.jit import kernel
from .shapes import Batch, Permutation, PermutationLike, as_batch

SYMMETRIES = (
    "identity",
    "flip-horizontal",
    "flip-vertical",
    "rotate-180",
    "transpose",
    "rotate-270",
    "rotate-90",
    "anti-transpose",
)
"""Rotations are counter-clockwise. In a symmetry's index, 4 transposes first, then 1 reverses the
columns and 2 reverses the rows."""

INVERSE = (0, 1, 2, 3, 4, 6, 5, 7)
"""The index of the symmetry that undoes each one."""


@overload
def transform(arrays: NDArray[np.integer[Any]], symmetry: str) -> Batch: ...
@overload
def transform(arrays: Sequence[int], symmetry: str) -> Permutation: ...
def transform(arrays: PermutationLike, symmetry: str) -> Batch | Permutation:
    """Return the image under a symmetry: a tuple for a sequence, an ndarray for an ndarray or a batch.

    >>> transform([1, 3, 4, 2, 5], "transpose")
    (1, 4, 2, 3, 5)
    """
    if symmetry not in SYMMETRIES:
        raise InputError(f"unknown symmetry '{symmetry}'. {suggestion(symmetry, SYMMETRIES)}")
    index = SYMMETRIES.index(symmetry)
    if isinstance(arrays, np.ndarray):
        return image_batch(as_batch(np.atleast_2d(arrays)), index).reshape(arrays.shape)
    return tuple(image_batch(as_batch([arrays]), index)[0].tolist())


def canonical(permutation: PermutationLike) -> Permutation:
    """Return the lexicographically least of a permutation's images.

    >>> canonical([5, 2, 4, 3, 1])
    (1, 3, 4, 2, 5)
    """
    return tuple(canonical_batch(as_batch([permutation]))[0][0].tolist())


def image_batch(batch: Batch, index: int) -> Batch:
    """Return the image of each permutation under SYMMETRIES[index]."""
    image = np.argsort(batch, axis=1) + 1 if index & 4 else batch
    image = image[:, ::-1] if index & 1 else image
    return np.array(batch.shape[1] + 1 - image if index & 2 else image, dtype=np.int64, order="C")


def orbit_sizes(batch: Batch) -> NDArray[np.int64]:
    """Return how many different images each permutation has."""
    fixing = sum((image_batch(batch, index) == batch).all(axis=1).astype(np.int64) for index in range(8))
    return 8 // np.asarray(fixing, dtype=np.int64)


def classes_of(batch: Batch) -> Batch:
    """Return the canonical members of the classes that a batch meets, sorted and without repeats."""
    return np.unique(canonical_batch(batch)[0], axis=0)


@kernel
def canonical_batch(batch: Batch) -> tuple[Batch, NDArray[np.int64]]:
    """Return each permutation's canonical member, and the index of the first symmetry that gives it."""
    count, n = batch.shape
    least = batch.copy()
    symmetry = np.zeros(count, np.int64)
    inverse = np.empty(n, np.int64)
    for row in range(count):
        for column in range(n):
            inverse[batch[row, column] - 1] = column + 1
        for index in range(1, 8):
            source = inverse if index & 4 else batch[row]
            for column in range(n):
                value = source[n - 1 - column] if index & 1 else source[column]
                value = n + 1 - value if index & 2 else value
                if symmetry[row] == index or value < least[row, column]:
                    symmetry[row] = index
                    least[row, column] = value
                elif value > least[row, column]:
                    break
    return least, symmetry

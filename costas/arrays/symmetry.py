"""The 8 symmetries of the square, and the canonical member of a class."""

from collections.abc import Sequence
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError, suggestion
from ..runtime.jit import kernel
from .shapes import Batch, HoldsPermutation, Integers, Permutation, PermutationLike, as_batch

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
"""The names of the 8 symmetries of the square. Rotations are counter-clockwise."""

# The index of a symmetry is the sum of the steps that make it up. They are taken in this sequence.
TRANSPOSE, REVERSE_COLUMNS, REVERSE_ROWS = 4, 1, 2

INVERSE = (0, 1, 2, 3, 4, 6, 5, 7)
"""The index of the symmetry that undoes each one."""


@overload
def transform(arrays: NDArray[np.integer[Any]], symmetry: str) -> Batch: ...
@overload
def transform(arrays: Sequence[int] | HoldsPermutation, symmetry: str) -> Permutation: ...
def transform(arrays: PermutationLike, symmetry: str) -> Batch | Permutation:
    """Flip, rotate or transpose an array.

    Args:
        arrays: A 1-based permutation, or an ndarray with one permutation in each row.
        symmetry: One of `SYMMETRIES`.

    Returns:
        The image: an ndarray of the same shape for an ndarray, and otherwise a tuple.

    Raises:
        InputError: The symmetry is unknown, or the values are not permutations of 1 to n.

    Examples:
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
    """Find the array that stands for a whole class: two arrays are equivalent if this is the same for both.

    Args:
        permutation: The row of the dot in each column, counted from 1.

    Returns:
        The lexicographically least of its images under the 8 symmetries.

    Raises:
        InputError: The values are not a permutation of 1 to n.

    Examples:
        >>> canonical([5, 2, 4, 3, 1])
        (1, 3, 4, 2, 5)
    """
    return tuple(canonical_batch(as_batch([permutation]))[0][0].tolist())


def image_batch(batch: Batch, index: int) -> Batch:
    """Return the image of each permutation under SYMMETRIES[index]."""
    image = np.argsort(batch, axis=1) + 1 if index & TRANSPOSE else batch
    image = image[:, ::-1] if index & REVERSE_COLUMNS else image
    return np.array(batch.shape[1] + 1 - image if index & REVERSE_ROWS else image, dtype=np.int64, order="C")


def images_of(batch: NDArray[np.integer[Any]], symmetries: Integers) -> Batch:
    """Return the image of each permutation under the symmetry with its own index."""
    images = batch.astype(np.int64)
    for index in set(symmetries.tolist()) - {0}:
        images[symmetries == index] = image_batch(images[symmetries == index], index)
    return images


def canonical_batch(batch: Batch) -> tuple[Batch, Integers]:
    """Return each permutation's canonical member, and the index of the first symmetry that gives it."""
    members, symmetries, _ = _least_images(batch)
    return members, symmetries


def orbit_sizes(batch: Batch) -> Integers:
    """Return how many different images each permutation has."""
    _, _, ties = _least_images(batch)
    return len(SYMMETRIES) // ties


def classes_of(batch: Batch) -> Batch:
    """Return the canonical members of the classes that a batch meets, sorted and without repeats."""
    return np.unique(canonical_batch(batch)[0], axis=0)


def _least_images(batch: Batch) -> tuple[Batch, Integers, Integers]:
    """Return each permutation's least image, the first symmetry that gives it, and how many symmetries do."""
    count, n = batch.shape
    least = np.array(batch, dtype=np.int64, order="C")
    symmetries, ties = np.zeros(count, np.int64), np.ones(count, np.int64)
    _replace_by_least_images(least, symmetries, ties, np.empty((2, n), np.int64))
    return least, symmetries, ties


@kernel
def _replace_by_least_images(least: Batch, symmetries: Integers, ties: Integers, sources: Batch) -> None:
    """Replace each row of `least` by its least image. `sources` is room for one permutation and its transpose.

    An image is worked out only as far as its first difference from the least one so far, unless it is less.
    """
    count, n = least.shape
    for row in range(count):
        for column in range(n):
            sources[0, column] = least[row, column]
            sources[1, least[row, column] - 1] = column + 1
        for index in range(1, 8):
            source, difference = index // TRANSPOSE, 0
            for column in range(n):
                value = sources[source, n - 1 - column if index & REVERSE_COLUMNS else column]
                value = n + 1 - value if index & REVERSE_ROWS else value
                if difference == 0:
                    difference = value - least[row, column]
                if difference > 0:
                    break
                least[row, column] = value
            if difference < 0:
                symmetries[row], ties[row] = index, 1
            elif difference == 0:
                ties[row] += 1

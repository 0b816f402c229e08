"""Counting the vectors between dots, on a torus or in the plane."""

import numpy as np
from numba import uint64 as at
from numpy.typing import ArrayLike, NDArray

from costas import SYMMETRIES, kernel, transform

Integers = NDArray[np.int64]

COMMON_MULTIPLICITIES = 4
"""A toroidal vector comes from at most four vectors of the plane, so in a Costas array it occurs at most four times."""


def multiplicities(batch: Integers, width: int, height: int) -> Integers:
    """Count how many nonzero vectors occur once, twice, and so on, when each array is drawn on a torus.

    Args:
        batch: Permutations of order n, one to a row.
        width: The torus's number of columns, at least n. A torus of twice the order is as good as the plane.
        height: Its number of rows, at least n.

    Returns:
        A row for each array, in which entry k is the number of vectors that occur k + 1 times.
    """
    return _counts(batch, width, height, stop_at_repeat=False)


def all_distinct(batch: Integers, width: int, height: int) -> NDArray[np.bool_]:
    """Tell for each array whether no vector repeats on the torus, that is, whether its dots are a Sidon set there."""
    return np.asarray(~_counts(batch, width, height, stop_at_repeat=True)[:, 1:].any(axis=1))


def _counts(batch: Integers, width: int, height: int, stop_at_repeat: bool) -> Integers:
    """Run the kernel. Its arrays are made here, since that saves most of the time that it would take to compile."""
    counts, rises, seen = np.zeros(batch.shape, np.int64), np.empty(width, np.int32), np.empty(height, np.int32)
    _count_vectors(batch, stop_at_repeat, counts, rises, seen)
    return counts


@kernel
def _count_vectors(
    batch: Integers, stop_at_repeat: bool, counts: Integers, rises: NDArray[np.int32], seen: NDArray[np.int32]
) -> None:
    """Add up `multiplicities` in `counts`, one gap between columns at a time.

    `rises` has a place for each column of the torus, and `seen` for each row.
    The loops are kept plain, and the numbers narrow, so that the compiler can use vector instructions.
    """
    n, width, height = batch.shape[1], rises.size, seen.size
    for index in range(batch.shape[0]):
        for gap in range(1, width // 2 + 1):
            direct, wrapped = n - gap if n > gap else 0, n + gap - width if n + gap > width else 0
            for x in range(direct):
                rises[x] = batch[index, at(x + gap)] - batch[index, x]
            for x in range(wrapped):  # These vectors leave by the right edge, and end in column x.
                rises[at(direct + x)] = batch[index, x] - batch[index, at(x + width - gap)]
            for rise in range(height):
                seen[rise] = 0
            for x in range(direct + wrapped):
                seen[at(rises[x] + (height if rises[x] < 0 else 0))] += 1

            mirrored = 1 if 2 * gap == width else 2  # The vectors of the gap width − gap are the negatives of these.
            left, times = direct + wrapped, 0
            while left and times < COMMON_MULTIPLICITIES:
                times, vectors = times + 1, np.int32(0)
                for rise in range(height):
                    vectors = np.int32(vectors + (seen[rise] == np.int32(times)))
                counts[index, times - 1] += mirrored * vectors
                left -= times * int(vectors)
            for rise in range(height if left else 0):
                if seen[rise] > COMMON_MULTIPLICITIES:
                    counts[index, seen[rise] - 1] += mirrored
            if stop_at_repeat and times > 1:
                break


def images(batch: Integers) -> dict[str, Integers]:
    """Return the image of a batch under each symmetry. It transposes only once, and the rest are flips."""
    found = []
    for start in (batch, transform(batch, "transpose")):
        upside_down = batch.shape[1] + 1 - start
        found += [start, start[:, ::-1], upside_down, upside_down[:, ::-1]]
    return {name: np.ascontiguousarray(image) for name, image in zip(SYMMETRIES, found, strict=True)}


def toroidal_table(permutation: tuple[int, ...]) -> Integers:
    """Return how often each toroidal vector (w, h) occurs, at [w − 1, h − 1]."""
    rows, n = np.array(permutation), len(permutation)
    counts = [np.bincount((np.roll(rows, -w) - rows) % n, minlength=n)[1:] for w in range(1, n)]
    return np.array(counts, dtype=np.int64).reshape(n - 1, n - 1)


def difference_triangle(permutation: ArrayLike) -> list[list[int]]:
    """Return, for each gap from 1 to n − 1, the rise between every two dots that many columns apart."""
    rows = np.asarray(permutation)
    return [(rows[gap:] - rows[:-gap]).tolist() for gap in range(1, len(rows))]

"""Counting the vectors between dots, on a torus or in the plane."""

import numpy as np
from numba import uint64 as at
from numpy.typing import ArrayLike, NDArray

from costas import kernel

Integers = NDArray[np.int64]


@kernel
def multiplicities(batch: Integers, width: int, height: int) -> Integers:
    """Return, for each array on a width × height torus, how many nonzero vectors occur 1, 2, ... n times.

    Column k of the result is for multiplicity k + 1. A torus of twice the order is as good as the plane.
    """
    count, n = batch.shape
    result, seen = np.zeros((count, n + 1), np.int64), np.zeros(height, np.int64)
    for index in range(count):
        rows = batch[index]
        for gap in range(1, width // 2 + 1):
            for x in range(n):
                end = x + gap if x + gap < width else x + gap - width
                if end < n:
                    rise = rows[at(end)] - rows[x]
                    seen[at(rise + (height if rise < 0 else 0))] += 1
            mirrored = 1 if 2 * gap == width else 2  # The vectors of the gap width − gap are the negatives.
            for rise in range(height):
                result[index, at(seen[rise])] += mirrored
                seen[rise] = 0
    return result[:, 1:].copy()


def all_distinct(batch: Integers, width: int, height: int) -> NDArray[np.bool_]:
    """Tell for each array whether no vector repeats on the torus: whether its dots are a Sidon set there."""
    return np.asarray(multiplicities(batch, width, height)[:, 1:].sum(axis=1) == 0)


def toroidal_table(permutation: tuple[int, ...]) -> Integers:
    """Return how often each toroidal vector (w, h) occurs, at [w − 1, h − 1]."""
    rows, n = np.array(permutation), len(permutation)
    counts = [np.bincount((np.roll(rows, -w) - rows) % n, minlength=n)[1:] for w in range(1, n)]
    return np.array(counts, dtype=np.int64).reshape(n - 1, n - 1)


def difference_triangle(permutation: ArrayLike) -> list[list[int]]:
    """Return, for each gap from 1 to n − 1, the rise between every two dots that many columns apart."""
    rows = np.asarray(permutation)
    return [(rows[gap:] - rows[:-gap]).tolist() for gap in range(1, len(rows))]

"""What the claims measure. A batch holds arrays of one order, one to a row, and the result has a value for each."""

import numpy as np
from numpy.typing import NDArray

from costas import SYMMETRIES, peak_correlations, transform

from ..vectors import Integers, all_distinct, multiplicities

Flags = NDArray[np.bool_]


def are_costas(batch: Integers) -> Flags:
    """Tell which rows are permutations that repeat no vector."""
    n = batch.shape[1]
    sound = np.asarray((np.sort(batch, axis=1) == np.arange(1, n + 1)).all(axis=1))
    sound[sound] = all_distinct(np.ascontiguousarray(batch[sound]), 2 * n, 2 * n)
    return sound


def are_sidon(columns: Integers, rows: Integers, width: int, height: int) -> Flags:
    """Tell which sets of dots have all their sums of two different, modulo (width, height).

    `columns` and `rows` hold a set's coordinates in each row. One of them may be a single row that all sets share.
    """
    first, second = np.triu_indices(rows.shape[-1])
    across, down = (columns[..., first] + columns[..., second]) % width, (rows[..., first] + rows[..., second]) % height
    return np.asarray(np.diff(np.sort(across * height + down), axis=-1).all(axis=-1))


def deficiencies(batch: Integers) -> Integers:
    """Return how many toroidal vectors each array lacks."""
    n = batch.shape[1]
    return np.asarray((n - 1) ** 2 - multiplicities(np.ascontiguousarray(batch), n, n).sum(axis=1))


def toroidal_vectors(batch: Integers) -> Flags:
    """Tell at [k, w − 1, h − 1] whether array k has the toroidal vector (w, h).

    This looks at every pair of dots both ways. The kernel behind `deficiencies` looks one way and doubles its count.
    """
    count, n = batch.shape
    present = np.zeros((count, n - 1, n), np.bool_)
    for width in range(1, n):
        present[np.arange(count)[:, None], width - 1, (np.roll(batch, -width, axis=1) - batch) % n] = True
    return present[:, :, 1:]


def peaks(first: Integers, second: Integers) -> Integers:
    """Return the peak cross-correlation of each array of one batch with its partner in the other."""
    return peak_correlations(first, second)


def image_peaks(batch: Integers, symmetry: str) -> Integers:
    """Return each array's peak cross-correlation with its image under a symmetry."""
    return peaks(batch, transform(batch, symmetry))


def shared_dots(batch: Integers, symmetry: str) -> Integers:
    """Return how many dots each array shares, unshifted, with its image under a symmetry."""
    return np.asarray((batch == transform(batch, symmetry)).sum(axis=1))


def are_symmetric(batch: Integers) -> Flags:
    """Tell which arrays are symmetric about one of the diagonals."""
    n = batch.shape[1]
    return np.asarray((shared_dots(batch, "transpose") == n) | (shared_dots(batch, "anti-transpose") == n))


def images(batch: Integers) -> Integers:
    """Return all eight images of each array, at [symmetry, array], with any repeats."""
    return np.stack([transform(batch, symmetry) for symmetry in SYMMETRIES])


def image_repeats(eight: Integers) -> Integers:
    """Return how many times each array's different images occur among the eight that `images` gives."""
    return np.asarray((eight == eight[0]).all(axis=2).sum(axis=0))

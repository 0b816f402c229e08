"""Sorting many long arrays without holding them.

An array's *head* is its first four entries, packed into one number that sorts as they do. Heads alone put most
of the arrays of a large order in sequence, so only those with equal heads have to be made and compared.
"""

from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from .shapes import Batch, Integers

HEAD_LENGTH = 4

SECOND_LOOK = 24
"""Arrays with equal heads are compared this far, before they are made in full. Many Welch arrays start alike."""

Heads = NDArray[np.uint64]


def heads_of(batch: Batch) -> Heads:
    """Return the head of each array."""
    heads = np.zeros(len(batch), np.uint64)
    for column in batch[:, :HEAD_LENGTH].T:
        heads = heads << np.uint64(16) | column.astype(np.uint64)
    return heads


def edges_of(batch: Batch) -> Heads:
    """Return four rows of heads: those of the arrays as they are read from the left, right, top and bottom."""
    transposed = np.empty_like(batch)
    np.put_along_axis(transposed, batch - 1, np.arange(1, batch.shape[1] + 1), axis=1)
    return np.array([heads_of(each) for each in (batch, batch[:, ::-1], transposed, transposed[:, ::-1])])


def image_heads(edges: Heads, order: int) -> Heads:
    """Turn the four rows of `edges_of` into eight: the heads of the images, in the sequence of SYMMETRIES."""
    upside_down = heads_of(np.full((1, min(order, HEAD_LENGTH)), order + 1)) - edges
    return np.concatenate([edges[:2], upside_down[:2], edges[2:], upside_down[2:]])


def ranked(
    heads: Heads, make: Callable[[Integers, int], Batch], order: int, dots_at_once: int
) -> tuple[Integers, NDArray[np.bool_]]:
    """Sort some arrays. Equal ones stay in their sequence.

    Args:
        heads: The head of each array.
        make: Takes the indices of some arrays and a length, and returns that many of their first entries.
        order: Their order.
        dots_at_once: About how many entries may be made at a time.

    Returns:
        The indices in sorted sequence, and for each whether its array differs from the one before.
    """
    sequence = np.argsort(heads)
    in_sequence = heads[sequence]
    differs = np.ones(len(heads) + 1, np.bool_)
    differs[1:-1] = in_sequence[1:] != in_sequence[:-1]
    for length in sorted({min(SECOND_LOOK, order), order}):
        tied = np.flatnonzero(~(differs[:-1] & differs[1:]))
        for places in _whole_runs(tied, differs[tied], max(1, dots_at_once // length)):
            indices = sequence[places]
            indices = np.sort(indices) if length == order else indices
            arrays = as_bytes(make(indices, length))
            ranks = np.argsort(arrays, kind="stable")
            sequence[places], arrays = indices[ranks], arrays[ranks]
            differs[places[1:]] = arrays[1:] != arrays[:-1]
    return sequence, differs[:-1]


def as_bytes(batch: Batch) -> NDArray[np.void]:
    """Return each array as one item of bytes, and these sort as the arrays do."""
    return np.ascontiguousarray(batch, ">u2").view(f"V{2 * batch.shape[1]}").ravel()


def _whole_runs(places: Integers, starts_run: NDArray[np.bool_], size: int) -> Iterator[Integers]:
    """Split some places into pieces of about a size, and never within a run."""
    starts = np.flatnonzero(starts_run)
    cuts = starts[np.unique(starts // size, return_index=True)[1]].tolist()
    return (places[begin:end] for begin, end in pairwise([*cuts, len(places)]))

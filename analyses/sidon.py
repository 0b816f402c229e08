"""The dots as a Sidon set: a set in which all sums of two elements differ."""

from collections.abc import Collection
from typing import Any

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from costas import Analysis, OrbitMembers, difference_set, kernel, sidon_witness, sum_set

from .orbits import distinct_on, wanted
from .vectors import Integers, all_distinct, multiplicities


def count_sums(batch: Integers) -> Integers:
    """Return the size of S + S in the plane, for each array's dots S."""
    sizes = np.zeros(len(batch), np.int64)
    _count_sums(batch, sizes, np.zeros(2 * batch.shape[1] + 1, np.uint8))
    return sizes


@kernel
def _count_sums(batch: Integers, sizes: Integers, seen: NDArray[np.uint8]) -> None:
    """Add up `sizes`, one column of S + S at a time. `total` is the sum of two columns, and `seen` marks rows."""
    n = batch.shape[1]
    for index in range(batch.shape[0]):
        for total in range(2 * n - 1):
            for x in range(total - n + 1 if total >= n else 0, total // 2 + 1):
                seen[at(batch[index, at(x)] + batch[index, at(total - x)])] = 1
            different = np.uint16(0)  # A narrow sum lets the compiler use vector instructions, and any order fits.
            for height in range(2 * n + 1):
                different = np.uint16(different + seen[height])
                seen[height] = 0
            sizes[index] += different


def _fixed_points(batch: Integers) -> list[list[int]]:
    fixed_points: list[list[int]] = [[] for _ in batch]
    for index, column in np.argwhere(batch == np.arange(1, batch.shape[1] + 1)).tolist():
        fixed_points[index].append(column + 1)
    return fixed_points


def measure(batch: Integers) -> dict[str, Any]:
    """Return the fields that `analysis` describes, with one value for each row of the batch."""
    n = batch.shape[1]
    sums = count_sums(batch)
    fixed_points = _fixed_points(batch)
    is_ruler = {marks: sidon_witness(list(marks)) is None for marks in set(map(tuple, fixed_points))}
    return {
        "is_sidon": sums == n * (n + 1) // 2,
        "sums": sums,
        "differences": multiplicities(batch, 2 * n, 2 * n).sum(axis=1) + 1,
        "welch_group": all_distinct(batch, n, n + 1),
        "golomb_group": all_distinct(batch, n + 1, n + 1),
        "fixed_points": fixed_points,
        "ruler": [is_ruler[tuple(marks)] for marks in fixed_points],
    }


def measure_orbit(members: OrbitMembers, fields: Collection[str]) -> dict[str, Any]:
    """Return the wanted fields for some members of an orbit. They are Sidon sets, and so is every part of them."""
    n, count = members.order, len(members)
    ways = {
        "is_sidon": lambda: np.full(count, True),
        "sums": lambda: np.full(count, n * (n + 1) // 2),
        "differences": lambda: np.full(count, n * (n - 1) + 1),
        "welch_group": lambda: distinct_on(members, n, n + 1),
        "golomb_group": lambda: distinct_on(members, n + 1, n + 1),
        "fixed_points": lambda: [marks for batch in members.batches() for marks in _fixed_points(batch)],
        "ruler": lambda: np.full(count, True),
    }
    return wanted(fields, ways)


def details(permutation: tuple[int, ...]) -> dict[str, Any]:
    """Return the sum set and the difference set, and for each group two equal sums if it has any."""
    n, dots = len(permutation), list(enumerate(permutation, 1))
    groups = {"plane": None, "welch_group": (n, n + 1), "golomb_group": (n + 1, n + 1)}
    witnesses = {name: sidon_witness(dots, moduli) for name, moduli in groups.items()}
    return {"sum_set": sum_set(dots), "difference_set": difference_set(dots), "witnesses": witnesses}


analysis = Analysis(
    name="sidon",
    title="Sidon sets",
    summary="Whether all sums of two dots differ, in the plane and in the groups of the two constructions.",
    description="A permutation is a Costas array exactly when its dots are a Sidon set in the plane.",
    formula=r"a + b = c + d \Rightarrow \{a, b\} = \{c, d\}",
    references=["dorado-munoz-2012", "liu-wang-2025"],
    fields={
        "is_sidon": "the dots are a Sidon set in Z²",
        "sums": "the size of the sum set S + S",
        "differences": "the size of the difference set S − S",
        "welch_group": "the dots are a Sidon set in Z(n) × Z(n + 1), as exponential Welch arrays are",
        "golomb_group": "the dots are a Sidon set in Z(n + 1) × Z(n + 1), as Golomb arrays are",
        "fixed_points": "the columns with a dot on the main diagonal",
        "ruler": "the fixed points are a Golomb ruler",
    },
    measure=measure,
    measure_orbit=measure_orbit,
    details=details,
)

"""The dots as a Sidon set: a set in which all sums of two elements differ."""

from typing import Any

import numpy as np

from costas import Analysis, difference_set, kernel, sidon_witness, sum_set

from .vectors import Integers, all_distinct, multiplicities


@kernel
def count_sums(batch: Integers) -> Integers:
    """Return the size of S + S in the plane, for each array's dots S."""
    count, n = batch.shape
    sizes, seen = np.zeros(count, np.int64), np.full(2 * n + 1, -1, np.int64)
    for index in range(count):
        for total in range(2 * n - 1):
            stamp = 2 * n * index + total
            for x in range(max(0, total - n + 1), total // 2 + 1):
                height = batch[index, x] + batch[index, total - x]
                sizes[index] += seen[height] != stamp
                seen[height] = stamp
    return sizes


def measure(batch: Integers) -> dict[str, Any]:
    n = batch.shape[1]
    sums = count_sums(batch)
    fixed_points = [(np.flatnonzero(row == np.arange(1, n + 1)) + 1).tolist() for row in batch]
    return {
        "is_sidon": sums == n * (n + 1) // 2,
        "sums": sums,
        "differences": multiplicities(batch, 2 * n, 2 * n).sum(axis=1) + 1,
        "welch_group": all_distinct(batch, n, n + 1),
        "golomb_group": all_distinct(batch, n + 1, n + 1),
        "fixed_points": fixed_points,
        "ruler": [sidon_witness(marks) is None for marks in fixed_points],
    }


def details(permutation: tuple[int, ...]) -> dict[str, Any]:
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
    details=details,
)

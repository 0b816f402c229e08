"""Deficiency: how many vectors are missing when the array is drawn on a torus."""

from collections.abc import Collection
from functools import cache
from hashlib import sha256
from typing import Any

import numpy as np

from costas import Analysis, OrbitMembers, kernel

from .orbit_multiplicities import orbit_multiplicities
from .orbits import distinct_on, upright, wanted
from .vectors import Integers, all_distinct, images, multiplicities, toroidal_table


def lower_bound(n: int) -> int:
    """Return the least deficiency that the bound of Panario, Stevens and Wang allows any permutation."""
    return 0 if n <= 2 else n - 1 if n % 2 else n - 3


@kernel
def _least_shifts(batch: Integers, least: Integers) -> None:
    """Lower each row of `least` to the least cyclic shift of the array that has its first dot in row 0."""
    count, n = batch.shape
    for index in range(count):
        for start in range(n):
            lower = False
            for x in range(n):
                row = batch[index, start + x if start + x < n else start + x - n] - batch[index, start]
                row += n if row < 0 else 0
                if lower or row < least[index, x]:
                    lower, least[index, x] = True, row
                elif row > least[index, x]:
                    break


def toroidal_classes(batch: Integers) -> list[str]:
    """Name each array's class under cyclic shifts and symmetries, by a hash of its least member, as a label does."""
    least = np.full_like(batch, batch.shape[1])
    for image in images(batch).values():
        _least_shifts(image, least)
    texts = [str(row)[1:-1].replace(" ", "") for row in (least + 1).tolist()]
    return [sha256(text.encode()).hexdigest()[:12] for text in texts]


def _missing(counts: Integers, n: int) -> Integers:
    return np.asarray((n - 1) ** 2 - counts.sum(axis=1))


def _equal_pairs(counts: Integers) -> Integers:
    return np.asarray(counts @ np.arange(counts.shape[1]).cumsum())


def _trimmed(counts: Integers) -> list[list[int]]:
    """Return each array's counts up to the last that is not zero."""
    greatest = ((counts > 0) * np.arange(1, counts.shape[1] + 1)).max(axis=1)
    return [row[:last].tolist() for row, last in zip(counts, greatest.tolist(), strict=True)]


def measure(batch: Integers) -> dict[str, Any]:
    """Return the fields that `analysis` describes, with one value for each row of the batch."""
    n = batch.shape[1]
    counts = multiplicities(batch, n, n)
    value = _missing(counts, n)
    return {
        "value": value,
        "lower_bound": [lower_bound(n)] * len(batch),
        "excess": value - lower_bound(n),
        "ambiguity": _equal_pairs(counts),
        "multiplicities": _trimmed(counts),
        "toroidal_class": toroidal_classes(batch),
        "circular": all_distinct(batch, n, n + 1) | all_distinct(batch, n + 1, n),
        "augmented_distinct": all_distinct(batch, n + 1, n + 1),
    }


def measure_orbit(members: OrbitMembers, fields: Collection[str]) -> dict[str, Any]:
    """Return the wanted fields for some members of an orbit. Each is the same for all the images of an array."""
    n, members = members.order, upright(members).members
    counts = cache(lambda: orbit_multiplicities(members))
    ways = {
        "toroidal_class": lambda: [name for batch in members.batches() for name in toroidal_classes(batch)],
        "circular": lambda: distinct_on(members, n, n + 1) | distinct_on(members, n + 1, n),
        "augmented_distinct": lambda: distinct_on(members, n + 1, n + 1),
        "lower_bound": lambda: np.full(len(members), lower_bound(n)),
        "value": lambda: _missing(counts(), n),
        "excess": lambda: _missing(counts(), n) - lower_bound(n),
        "ambiguity": lambda: _equal_pairs(counts()),
        "multiplicities": lambda: _trimmed(counts()),
    }
    return wanted(fields, ways)


def details(permutation: tuple[int, ...]) -> dict[str, Any]:
    """Return how often each toroidal vector occurs, and a list of those that do not."""
    table = toroidal_table(permutation)
    return {"toroidal_vectors": table, "missing_vectors": np.argwhere(table == 0) + 1}


analysis = Analysis(
    name="deficiency",
    title="Deficiency",
    summary="How many of the (n − 1)² possible toroidal vectors are missing when the array is drawn on a torus.",
    description=(
        "T(w, h) counts the dots from which another lies w columns right and h rows down, both modulo n. "
        "All Welch arrays of an order share one deficiency, and Golomb–Rickard arrays are within 1 of the bound."
    ),
    formula=r"D = \left|\{(w, h) \in \{1, \ldots, n-1\}^{2} \mid T(w, h) = 0\}\right|",
    references=["jedwab-wodlinger-2014", "panario-2011"],
    fields={
        "value": "the number of missing toroidal vectors",
        "lower_bound": "the bound for any permutation of this order: n − 1 if n is odd, else n − 3",
        "excess": "the distance from that bound",
        "ambiguity": "the number of pairs of equal toroidal vectors",
        "multiplicities": "how many toroidal vectors occur once, twice, and so on",
        "toroidal_class": "the same for two arrays just when cyclic shifts and symmetries turn one into the other",
        "circular": "with one blank row or column added, every toroidal vector occurs once, as for Welch arrays",
        "augmented_distinct": "with a blank row and column added, no toroidal vector repeats, as for Golomb arrays",
    },
    measure=measure,
    measure_orbit=measure_orbit,
    details=details,
)

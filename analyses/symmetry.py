"""Symmetry: which of the square's symmetries fix the array, and its other regularities."""

from itertools import compress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from costas import SYMMETRIES, Analysis, transform

from .vectors import Integers, images


def anti_reflective(batch: Integers) -> NDArray[np.bool_]:
    """Tell whether the right half of each array is its left half upside down."""
    n = batch.shape[1]
    if n % 2:
        return np.zeros(len(batch), np.bool_)
    return np.asarray((batch[:, : n // 2] + batch[:, n // 2 :] == n + 1).all(axis=1))


def measure(batch: Integers) -> dict[str, Any]:
    """Return the fields that `analysis` describes, with one value for each row of the batch."""
    n, image = batch.shape[1], images(batch)
    fixed = {symmetry: (image[symmetry] == batch).all(axis=1) for symmetry in SYMMETRIES}
    stabilisers = [list(compress(SYMMETRIES, row)) for row in np.column_stack(list(fixed.values())).tolist()]
    ends = batch[:, sorted({0, n - 1})]
    return {
        "orbit_size": [8 // len(stabiliser) for stabiliser in stabilisers],
        "stabiliser": stabilisers,
        "diagonal": fixed["transpose"] | fixed["anti-transpose"],
        "anti_reflective": anti_reflective(batch),
        "glide": anti_reflective(batch) | anti_reflective(image["transpose"]),
        "corner_dots": ((ends == 1) | (ends == n)).sum(axis=1),
    }


analysis = Analysis(
    name="symmetry",
    title="Symmetry",
    summary="How many different images the array has, which symmetries fix it, and whether it glides.",
    description="Past order 2, a Costas array has 8 images, or 4 if it is symmetric about a diagonal.",
    formula=r"|\text{orbit}| = \frac{8}{|\text{stabiliser}|}",
    references=["drakakis-2008"],
    fields={
        "orbit_size": "the number of arrays in the class",
        "stabiliser": "the symmetries that leave the array as it is",
        "diagonal": "symmetric about one of the diagonals",
        "anti_reflective": "the right half is the left half upside down",
        "glide": "the array or its transpose is anti-reflective",
        "corner_dots": "the number of dots in corners",
    },
    measure=measure,
    details=lambda permutation: {"images": {name: transform(permutation, name) for name in SYMMETRIES}},
)

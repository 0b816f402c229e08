"""Symmetry: which of the square's symmetries fix the array, and its other regularities."""

from collections.abc import Collection
from functools import cache
from itertools import compress
from typing import Any

import numpy as np

from costas import SYMMETRIES, Analysis, OrbitMembers, transform

from .orbits import Mask, Ways, by_batches, entries, shared_by_columns, wanted
from .vectors import Integers, images

_DIAGONALS = [SYMMETRIES.index("transpose"), SYMMETRIES.index("anti-transpose")]


def anti_reflective(batch: Integers) -> Mask:
    """Tell whether the right half of each array is its left half upside down."""
    n = batch.shape[1]
    if n % 2:
        return np.zeros(len(batch), np.bool_)
    return np.asarray((batch[:, : n // 2] + batch[:, n // 2 :] == n + 1).all(axis=1))


def _fixed(batch: Integers) -> Mask:
    """Tell whether each symmetry leaves each array as it is, with a row for each symmetry."""
    return np.array([(image == batch).all(axis=1) for image in images(batch).values()])


def _stabilisers(fixed: Mask) -> list[list[str]]:
    return [list(compress(SYMMETRIES, column)) for column in fixed.T.tolist()]


def measure(batch: Integers) -> dict[str, Any]:
    """Return the fields that `analysis` describes, with one value for each row of the batch."""
    n, fixed = batch.shape[1], _fixed(batch)
    ends = batch[:, sorted({0, n - 1})]
    return {
        "orbit_size": 8 // fixed.sum(axis=0),
        "stabiliser": _stabilisers(fixed),
        "diagonal": fixed[_DIAGONALS].any(axis=0),
        "anti_reflective": anti_reflective(batch),
        "glide": anti_reflective(batch) | anti_reflective(transform(batch, "transpose")),
        "corner_dots": ((ends == 1) | (ends == n)).sum(axis=1),
    }


def measure_orbit(members: OrbitMembers, fields: Collection[str]) -> dict[str, Any]:
    """Return the wanted fields for some members of an orbit. The first entries rule out nearly every symmetry."""
    n, transposes = members.order, members.transposed()
    fixed = cache(lambda: _fixed_members(members, transposes))
    reflects = cache(lambda: _anti_reflective_members(members))
    ways: Ways = {
        "orbit_size": lambda: 8 // fixed().sum(axis=0),
        "stabiliser": lambda: _stabilisers(fixed()),
        "diagonal": lambda: fixed()[_DIAGONALS].any(axis=0),
        "anti_reflective": reflects,
        "glide": lambda: reflects() | _anti_reflective_members(transposes),
        "corner_dots": lambda: np.isin(entries(members, sorted({1, n})), (1, n)).sum(axis=0),
    }
    return wanted(fields, ways)


def _fixed_members(members: OrbitMembers, transposes: OrbitMembers) -> Mask:
    """Do as `_fixed` does, and expand only the members whose first entry is also that of another image."""
    n = members.order
    ends = np.concatenate([entries(members, [1, n]), entries(transposes, [1, n])])
    in_doubt = (np.concatenate([ends[1:], n + 1 - ends]) == ends[0]).any(axis=0)
    fixed = np.zeros((len(SYMMETRIES), len(members)), np.bool_)
    fixed[0] = True
    if in_doubt.any():
        fixed[:, in_doubt] = by_batches(_fixed, members[in_doubt])
    return fixed


def _anti_reflective_members(members: OrbitMembers) -> Mask:
    """Do as `anti_reflective` does, and expand only the members whose first column passes."""
    n = members.order
    passes: Mask = entries(members, [1, 1 + n // 2]).sum(axis=0) == n + 1
    if passes.any():
        passes[passes] = shared_by_columns(anti_reflective, members[passes])
    return passes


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
    measure_orbit=measure_orbit,
    details=lambda permutation: {"images": {name: transform(permutation, name) for name in SYMMETRIES}},
)

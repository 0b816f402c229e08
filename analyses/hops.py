"""Hops: how far the frequency jumps from one time slot to the next."""

from collections.abc import Collection
from functools import cache
from typing import Any

import numpy as np

from costas import Analysis, OrbitMembers, transform

from .orbits import by_batches, wanted
from .vectors import Integers


def _extremes(batch: Integers) -> tuple[Integers, Integers]:
    """Return each array's least and greatest hop. Order 1 has no hop, and gets zeros."""
    hops = np.abs(np.diff(batch, axis=1)) if batch.shape[1] > 1 else np.zeros_like(batch)
    return hops.min(axis=1), hops.max(axis=1)


def measure(batch: Integers) -> dict[str, Any]:
    """Return the fields that `analysis` describes, with one value for each row of the batch."""
    least, greatest = _extremes(batch)
    transposed_least, transposed_greatest = _extremes(transform(batch, "transpose"))
    return {
        "min": least,
        "max": greatest,
        "class_min": np.maximum(least, transposed_least),
        "class_max": np.minimum(greatest, transposed_greatest),
    }


def measure_orbit(members: OrbitMembers, fields: Collection[str]) -> dict[str, Any]:
    """Return the wanted fields for some members of an orbit, whose transposes are read off a table too."""
    own = cache(lambda: by_batches(_extremes, members))
    transposed = cache(lambda: by_batches(_extremes, members.transposed()))
    ways = {
        "min": lambda: own()[0],
        "max": lambda: own()[1],
        "class_min": lambda: np.maximum(own()[0], transposed()[0]),
        "class_max": lambda: np.minimum(own()[1], transposed()[1]),
    }
    return wanted(fields, ways)


analysis = Analysis(
    name="hops",
    title="Frequency hops",
    summary="The least and the greatest jump in frequency between neighbouring time slots.",
    description="Flips keep the hops and transposing changes them, so the class's best values are given too.",
    formula=r"h_{i} = |f(i+1) - f(i)|",
    fields={
        "min": "the least hop",
        "max": "the greatest hop",
        "class_min": "the largest least hop of any array in the class",
        "class_max": "the smallest greatest hop of any array in the class",
    },
    measure=measure,
    measure_orbit=measure_orbit,
)

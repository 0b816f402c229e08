"""Cross-correlation of an array with each of its seven other images."""

from collections.abc import Collection
from typing import Any

import numpy as np

from costas import SYMMETRIES, Analysis, OrbitMembers, correlation_surface, peak_correlations, transform

from .orbit_peaks import correlations, suits
from .orbits import upright
from .vectors import Integers, difference_triangle, images

_OTHERS = {symmetry: symmetry.replace("-", "_") for symmetry in SYMMETRIES[1:]}
"""The symmetries other than the identity, each as it is spelled in the names of the fields."""

_KINDS = ("peak", "origin")
_HALF_TURN = SYMMETRIES.index("rotate-180")


def measure(batch: Integers) -> dict[str, Any]:
    """Return the fields that `analysis` describes, with one value for each row of the batch."""
    others = {_OTHERS[symmetry]: image for symmetry, image in images(batch).items() if symmetry in _OTHERS}
    peaks = {key: peak_correlations(batch, image) for key, image in others.items() if key != "rotate_270"}
    # A quarter turn of both arrays keeps their peak, and makes the one pair into the other.
    peaks["rotate_270"] = peaks["rotate_90"]
    at_origin = {f"origin_{key}": (batch == image).sum(axis=1) for key, image in others.items()}
    return {f"peak_{key}": peaks[key] for key in others} | at_origin


def measure_orbit(members: OrbitMembers, fields: Collection[str]) -> dict[str, Any]:
    """Return the wanted fields for some members of an orbit, from those of their upright images."""
    if not suits(members):
        return {}
    images, transposed, mirrored = upright(members)
    asked = {
        (kind, key): [SYMMETRIES.index(_seen_from(name, transposed, each)) for each in (False, True)]
        for name, key in _OTHERS.items()
        for kind in _KINDS
        if f"{kind}_{key}" in fields
    }
    needed = {kind: {each for key in _OTHERS.values() for each in asked.get((kind, key), [])} for kind in _KINDS}
    peaks, origins = correlations(images, needed["peak"] - {_HALF_TURN}, needed["origin"])
    # A shift's votes against the half turn are the ways to write one point as a sum of two dots: a + b and b + a.
    found = {"peak": peaks | {_HALF_TURN: np.full(len(members), 2)}, "origin": origins}
    return {
        f"{kind}_{key}": np.where(mirrored, found[kind][other], found[kind][usual])
        for (kind, key), (usual, other) in asked.items()
    }


def _seen_from(symmetry: str, transposed: bool, mirrored: bool) -> str:
    """Return the symmetry that correlates with an image of an array as the given one does with the array itself."""
    swaps = {"rotate-270": "rotate-90"}
    if transposed:
        swaps |= {"flip-horizontal": "flip-vertical", "flip-vertical": "flip-horizontal"}
    if mirrored:
        swaps |= {"transpose": "anti-transpose", "anti-transpose": "transpose"}
    return swaps.get(symmetry, symmetry)


def details(permutation: tuple[int, ...]) -> dict[str, Any]:
    """Return the difference triangle, and the whole correlation surface against each image."""
    rows = np.array(permutation)
    surfaces = {key: correlation_surface(rows, transform(rows, symmetry)) for symmetry, key in _OTHERS.items()}
    return {
        "difference_triangle": difference_triangle(rows),
        "autocorrelation": correlation_surface(rows, rows),
        "surfaces": surfaces,
    }


analysis = Analysis(
    name="cross-correlation",
    title="Cross-correlation",
    summary="How many dots line up with each flipped, rotated or transposed image: at most, and unshifted.",
    description=(
        "Theorems settle the flips and the half turn. No formula is known for the quarter turns and the "
        "transposes, so each order publishes their distributions. Rotations are counter-clockwise."
    ),
    formula=r"\Psi_{f,g}(u, v) = \left|\{i \mid g(i+u) = f(i) + v\}\right|",
    references=["drakakis-2008"],
    fields={
        **{f"peak_{key}": f"the peak against the {name} image" for name, key in _OTHERS.items()},
        **{f"origin_{key}": f"the value at the origin against the {name} image" for name, key in _OTHERS.items()},
    },
    measure=measure,
    measure_orbit=measure_orbit,
    details=details,
)

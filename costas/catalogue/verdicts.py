"""What `costas check` finds out about an array. This loads neither the catalogue nor Numba."""

from dataclasses import dataclass, field

from ..arrays.sequences import MOST_REPEATED_VECTORS, repeats_in
from ..arrays.shapes import Permutation
from .recipes import Recipe

MOST_DOTS_WITHOUT_KERNELS = 2000
"""NumPy checks this many dots in a small part of the time that Numba takes to load."""


@dataclass(slots=True)
class Verdict:
    """What is known of one permutation. The fields are those that `costas check --json` prints."""

    permutation: Permutation
    order: int
    is_costas: bool
    repeated_vectors: list[tuple[int, int]] = field(default_factory=list)
    label: str | None = None
    constructions: list[Recipe] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    """The stored lists and the imports that hold its class."""
    known: bool = False
    """Whether a construction or a list was found to give its class."""
    sporadic: bool | None = False
    """Whether no construction gives it. This is None if none was found, but not all could be tried."""
    possible_discovery: bool | None = False
    """Whether it is unknown, at an order that nobody has enumerated. This is None if it may be in a construction or
    a list that could not be tried."""


def refutations(arrays: list[Permutation]) -> list[Verdict] | None:
    """Return the verdicts on a few arrays if none is Costas, since those need no catalogue. Otherwise return None."""
    if sum(map(len, arrays)) > MOST_DOTS_WITHOUT_KERNELS:
        return None
    verdicts = []
    for array in arrays:
        if not (repeats := repeats_in(array, MOST_REPEATED_VECTORS)):
            return None
        verdicts.append(Verdict(array, len(array), False, repeats))
    return verdicts

"""W3: the Welch array of the root 2, less two corner dots (Golomb and Taylor, 1984).

If 2 is a primitive root of a prime p, the Welch array 1, 2, 4, ... has dots at (1, 1) and (2, 2). Removing
both, with their rows and columns, leaves a Costas array of order p − 3:

    f(i) = (2^(i+1) mod p) − 2,    for i = 1, ..., p − 3.
"""

import numpy as np

from costas import Field, Orbit, add_corner

from .construction import Construction, Parameters, Permutation
from .fields import Integers, roots
from .welch_w2 import solve_w2
from .windows import welch_windows


def welch_w3(gf: Field, a: int) -> Integers | None:
    """Return the array, or None if the primitive root a is not 2.

    >>> welch_w3(Field(11), a=2).tolist()
    [2, 6, 3, 8, 7, 5, 1, 4]
    """
    if a != 2:
        return None
    i = np.arange(1, gf.q - 2)
    return gf.power(2, i + 1) - 2


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the a that builds exactly f, or None. With one corner dot put back, f must be a W2 array."""
    return solve_w2(gf, add_corner(f, "top-left"))


def _orbit(gf: Field) -> Orbit:
    """Return the one array, if 2 is primitive."""
    return welch_windows(gf, [{"a": 2}] if 2 in roots(gf) else [], columns=1, rows=2)


W3 = Construction(excess=3, prime=True, parameters={"a": roots}, build=welch_w3, solve=_solve, orbit=_orbit)

generator = W3.generator(
    name="welch-w3",
    title="Welch W3",
    summary="The Welch array of the root 2, less its dots at (1, 1) and (2, 2).",
    formula=r"f(i) = (2^{i+1} \bmod p) - 2",
    conditions="The order is p − 3 for a prime p of which 2 is a primitive root.",
    references=["golomb-taylor-1984", "dorado-munoz-2012"],
)

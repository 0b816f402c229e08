"""W2: the Welch array with c = 0, less its corner dot (Golomb and Taylor, 1984).

Let a be a primitive root of a prime p. The Welch array a^0, a^1, ..., a^(p−2) has a dot at (1, 1). Removing
it, with its row and column, leaves a Costas array of order p − 2:

    f(i) = (a^i mod p) − 1,    for i = 1, ..., p − 2.
"""

import numpy as np

from costas import Field, Orbit, add_corner

from .construction import Construction, Parameters, Permutation
from .fields import Integers, roots
from .welch import solve_exponential
from .windows import inverted, welch_windows


def welch_w2(gf: Field, a: int) -> Integers:
    """Return the array of a primitive root.

    >>> welch_w2(Field(7), a=3).tolist()
    [2, 1, 5, 3, 4]
    """
    i = np.arange(1, gf.q - 1)
    return gf.power(a, i) - 1


def solve_w2(gf: Field, f: Permutation) -> Parameters | None:
    """Return the a that builds exactly f, or None. With the dot at (1, 1) put back, f must be a Welch array."""
    recipe = solve_exponential(gf, add_corner(f, "top-left"))
    return recipe and {"a": recipe["a"]}


def _orbit(gf: Field) -> Orbit:
    """Return one array of each class. Inverting a only reverses the columns."""
    return welch_windows(gf, [{"a": a} for a in roots(gf)], columns=0, rows=1, twin=inverted)


W2 = Construction(excess=2, prime=True, parameters={"a": roots}, build=welch_w2, solve=solve_w2, orbit=_orbit)

generator = W2.generator(
    name="welch-w2",
    title="Welch W2",
    summary="The Welch array with c = 0, less its dot at (1, 1).",
    formula=r"f(i) = (a^{i} \bmod p) - 1",
    conditions="The order is p − 2 for a prime p.",
    references=["golomb-taylor-1984", "dorado-munoz-2012"],
)

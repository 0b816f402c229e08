"""L2, the Lempel construction (Golomb, 1984).

Let a be a primitive element of GF(q). Put a dot at (i, j) whenever a^i + a^j = 1. That is,

    f(i) = log_a(1 − a^i),    for i = 1, ..., q − 2,

and it is a symmetric Costas array of order q − 2. This is the Golomb construction with b = a.
"""

import numpy as np

from costas import Field, Orbit

from .construction import Construction, Parameters, Permutation
from .fields import Integers, roots
from .golomb import solve_golomb
from .windows import golomb_windows, inverted


def lempel(gf: Field, a: int) -> Integers:
    """Return the array of a primitive element.

    >>> lempel(Field(11), a=2).tolist()
    [5, 3, 2, 7, 1, 8, 4, 6, 9]
    """
    i = np.arange(1, gf.q - 1)
    return gf.logarithm(gf.subtract(1, gf.power(a, i)), base=a)


def solve_lempel(gf: Field, f: Permutation) -> Parameters | None:
    """Return the a that builds exactly f, or None if f is not a Golomb array with b = a."""
    recipe = solve_golomb(gf, f)
    return {"a": recipe["a"]} if recipe and recipe["a"] == recipe["b"] else None


def _orbit(gf: Field) -> Orbit:
    """Return one array of each class. Inverting a only rotates an array by 180°."""
    return golomb_windows(gf, [{"a": a} for a in roots(gf)], columns=0, rows=0, twin=inverted)


L2 = Construction(excess=2, prime=False, parameters={"a": roots}, build=lempel, solve=solve_lempel, orbit=_orbit)

generator = L2.generator(
    name="lempel",
    title="Lempel (L2)",
    summary="The pairs of exponents at which two powers of one primitive element sum to 1.",
    formula=r"a^{i} + a^{f(i)} = 1",
    conditions="The order is q − 2 for a prime power q.",
    references=["golomb-1984", "dorado-munoz-2012"],
)

"""G3: a Golomb array less one corner dot (Golomb and Taylor, 1984).

Let a and b be primitive elements of GF(q) with a + b = 1. The Golomb array, which has a dot at (i, j) whenever
a^i + b^j = 1, then has one at (1, 1). Removing it, with its row and column, leaves a Costas array of order q − 3:

    f(i) = log_b(1 − a^(i+1)) − 1,    for i = 1, ..., q − 3.
"""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from costas import Field, Orbit, add_corner

from .construction import Construction, Parameters, Permutation
from .fields import Integers, complementary_roots_where, roots
from .golomb import solve_golomb
from .windows import golomb_windows, swapped


def applies(gf: Field, a: ArrayLike, b: ArrayLike) -> NDArray[np.bool_]:
    """Tell whether a + b = 1."""
    return np.asarray(gf.add(a, b) == 1)


def golomb_g3(gf: Field, a: int, b: int) -> Integers | None:
    """Return the array of two primitive elements, or None if they do not meet the condition.

    >>> golomb_g3(Field(7), a=3, b=5).tolist()
    [2, 3, 1, 4]
    """
    if not applies(gf, a, b):
        return None
    i = np.arange(1, gf.q - 2)
    return gf.logarithm(gf.subtract(1, gf.power(a, i + 1)), base=b) - 1


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the a and b that build exactly f, or None. With its dot put back, f must be a Golomb array."""
    return solve_golomb(gf, add_corner(f, "top-left"))


def _orbit(gf: Field) -> Orbit:
    """Return one array of each class. Swapping a and b only transposes an array."""
    return golomb_windows(gf, complementary_roots_where(applies, gf), columns=1, rows=1, twin=swapped)


G3 = Construction(
    excess=3,
    prime=False,
    parameters={"a": roots, "b": roots},
    build=golomb_g3,
    solve=_solve,
    recipes=partial(complementary_roots_where, applies),
    orbit=_orbit,
)

generator = G3.generator(
    name="golomb-g3",
    title="Golomb G3",
    summary="A Golomb array with a + b = 1, less its dot at (1, 1).",
    formula=r"a^{i+1} + b^{f(i)+1} = 1, \quad a + b = 1",
    conditions="The order is q − 3 for a prime power q.",
    references=["golomb-taylor-1984", "dorado-munoz-2012"],
)

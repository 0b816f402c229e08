"""G4: a Golomb array of characteristic 2, less two corner dots (Golomb and Taylor, 1984).

Let q be a power of 2, and let a and b be primitive elements of GF(q) with a + b = 1. Squaring gives a² + b² = 1.
So the Golomb array, which has a dot at (i, j) whenever a^i + b^j = 1, has dots at (1, 1) and (2, 2). Removing
both, with their rows and columns, leaves a Costas array of order q − 4:

    f(i) = log_b(1 − a^(i+2)) − 2,    for i = 1, ..., q − 4.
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
    """Tell whether q is a power of 2 and a + b = 1."""
    return np.asarray((gf.p == 2) & (gf.add(a, b) == 1))


def golomb_g4(gf: Field, a: int, b: int) -> Integers | None:
    """Return the array of two primitive elements, or None if they do not meet the condition.

    >>> golomb_g4(Field(16), a=2, b=3).tolist()  # These are the elements x and x + 1.
    [9, 2, 8, 5, 4, 6, 11, 3, 1, 12, 7, 10]
    """
    if not applies(gf, a, b):
        return None
    i = np.arange(1, gf.q - 3)
    return gf.logarithm(gf.subtract(1, gf.power(a, i + 2)), base=b) - 2


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the a and b that build exactly f, or None. With its dots put back, f must be a Golomb array."""
    return solve_golomb(gf, add_corner(add_corner(f, "top-left"), "top-left"))


def _orbit(gf: Field) -> Orbit:
    """Return one array of each class. Swapping a and b only transposes an array."""
    return golomb_windows(gf, complementary_roots_where(applies, gf), columns=2, rows=2, twin=swapped)


G4 = Construction(
    excess=4,
    prime=False,
    parameters={"a": roots, "b": roots},
    build=golomb_g4,
    solve=_solve,
    recipes=partial(complementary_roots_where, applies),
    orbit=_orbit,
)

generator = G4.generator(
    name="golomb-g4",
    title="Golomb G4",
    summary="A Golomb array of characteristic 2 with a + b = 1, less its dots at (1, 1) and (2, 2).",
    formula=r"a^{i+2} + b^{f(i)+2} = 1, \quad a + b = 1",
    conditions="The order is q − 4 for a power of two q.",
    references=["golomb-taylor-1984", "dorado-munoz-2012"],
)
